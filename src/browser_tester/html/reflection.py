"""Properties that mirror an attribute: https://html.spec.whatwg.org/#reflect"""

from __future__ import annotations

from typing import Any, TypeVar

from ..dom.element import Element
from ..dom.infra import WHITESPACE, ascii_lower, split_tokens
from ..dom.token_list import DOMTokenList
from ..dom.tree import descendant_elements, root_of
from ..dom.urls import resolve_url
from ..script.exceptions import DOMException
from ..script.idl import Accessor, Finite, NullToEmpty, UnsignedLong, USVString
from .microsyntaxes import format_float, parse_float, parse_integer, parse_non_negative_integer

T = TypeVar("T")

_MAX_LONG = 2**31 - 1


class Reflected(Accessor[T]):
    """The attribute's name defaults to the property's, without underscores."""

    def __init__(self, attribute: str = "", js_name: str | None = None) -> None:
        self.attribute = attribute
        self.js_name = js_name

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        self.attribute = self.attribute or name.replace("_", "").lower()


class ReflectedString(Reflected[str]):
    value_type: object = str

    def get(self, instance: Element) -> str:
        return instance.attrs.get(self.attribute, "")

    def __set__(self, instance: Element, value: str) -> None:
        instance.set_attr(self.attribute, value)


class ReflectedLegacyString(ReflectedString):
    """Assigning `null` sets the empty string."""

    value_type = NullToEmpty


class ReflectedUrl(ReflectedString):
    value_type = USVString

    def get(self, instance: Element) -> str:
        value = instance.attrs.get(self.attribute)
        if value is None:
            return ""
        return resolve_url(value, instance.node_document.base_url) or value.strip(WHITESPACE)


class ReflectedKeyword(ReflectedString):
    """An attribute limited to known values. `invalid` defaults to `missing`, and `empty` to `invalid`."""

    def __init__(
        self,
        keywords: str,
        missing: str = "",
        invalid: str | None = None,
        attribute: str = "",
        empty: str = "",
    ) -> None:
        super().__init__(attribute)
        self.keywords = frozenset(keywords.split())
        self.missing = missing
        self.invalid = missing if invalid is None else invalid
        self.empty = empty

    def get(self, instance: Element) -> str:
        value = instance.attrs.get(self.attribute)
        if value is None:
            return self.missing
        return keyword if (keyword := ascii_lower(value) or self.empty) in self.keywords else self.invalid


class ReflectedBoolean(Reflected[bool]):
    value_type = bool

    def get(self, instance: Element) -> bool:
        return self.attribute in instance.attrs

    def __set__(self, instance: Element, value: bool) -> None:
        if value:
            instance.set_attr(self.attribute, "")
        else:
            instance.remove_attr(self.attribute)


class ReflectedNullableString(Reflected[str | None]):
    value_type = str | None

    def get(self, instance: Element) -> str | None:
        return instance.attrs.get(self.attribute)

    def __set__(self, instance: Element, value: str | None) -> None:
        if value is None:
            instance.remove_attr(self.attribute)
        else:
            instance.set_attr(self.attribute, value)


class ReflectedNullableKeyword(ReflectedNullableString):
    """`null` without the attribute. An empty value means `empty`, which defaults to `invalid`."""

    def __init__(self, keywords: str, invalid: str, empty: str | None = None, attribute: str = "") -> None:
        super().__init__(attribute)
        self.states = {keyword: keyword for keyword in keywords.split()} | {"": empty or invalid}
        self.invalid = invalid

    def get(self, instance: Element) -> str | None:
        value = instance.attrs.get(self.attribute)
        return None if value is None else self.states.get(ascii_lower(value), self.invalid)


class ReflectedCrossOrigin(ReflectedNullableKeyword):
    def __init__(self) -> None:
        super().__init__("anonymous use-credentials", "anonymous")


class ReflectedReferrerPolicy(ReflectedKeyword):
    def __init__(self) -> None:
        super().__init__(
            """no-referrer no-referrer-when-downgrade same-origin origin strict-origin
            origin-when-cross-origin strict-origin-when-cross-origin unsafe-url"""
        )


class ReflectedInteger(Reflected[int]):
    """A `long`."""

    value_type: object = int

    def __init__(self, default: int = 0, attribute: str = "") -> None:
        super().__init__(attribute)
        self.default = default

    def get(self, instance: Element) -> int:
        number = parse_integer(instance.attrs.get(self.attribute))
        return self.default if number is None else number

    def __set__(self, instance: Element, value: int) -> None:
        instance.set_attr(self.attribute, str(value))


class ReflectedNonNegative(ReflectedInteger):
    """A `long` that refuses negative numbers, such as `maxLength`."""

    def __init__(self, default: int = -1, attribute: str = "") -> None:
        super().__init__(default, attribute)

    def get(self, instance: Element) -> int:
        number = parse_non_negative_integer(instance.attrs.get(self.attribute))
        return self.default if number is None else number

    def __set__(self, instance: Element, value: int) -> None:
        if value < 0:
            raise DOMException(f"The value provided ({value}) is not positive or 0.", "IndexSizeError")
        super().__set__(instance, value)


class ReflectedUnsigned(ReflectedInteger):
    """An `unsigned long`. A number below `minimum` stands for the default, as `rows="0"` does."""

    value_type = UnsignedLong

    def __init__(self, default: int = 0, minimum: int = 0, attribute: str = "") -> None:
        super().__init__(default, attribute)
        self.minimum = minimum

    def get(self, instance: Element) -> int:
        number = parse_integer(instance.attrs.get(self.attribute))
        return self.default if number is None or number < self.minimum else number

    def __set__(self, instance: Element, value: int) -> None:
        super().__set__(instance, value if self.minimum <= value <= _MAX_LONG else self.default)


class ReflectedPositive(ReflectedUnsigned):
    """An `unsigned long` that refuses zero, such as an input's `size`."""

    def __init__(self, default: int = 1, attribute: str = "") -> None:
        super().__init__(default, 1, attribute)

    def __set__(self, instance: Element, value: int) -> None:
        if value == 0:
            raise DOMException("The value provided is 0, which is an invalid size.", "IndexSizeError")
        super().__set__(instance, value)


class ReflectedClamped(ReflectedUnsigned):
    """An `unsigned long` that is read into a range, such as `colSpan`."""

    def __init__(self, default: int, lowest: int, highest: int) -> None:
        super().__init__(default)
        self.lowest, self.highest = lowest, highest

    def get(self, instance: Element) -> int:
        text = instance.attrs.get(self.attribute)
        number = parse_non_negative_integer(text)
        if number is None:
            return self.highest if (parse_float(text) or 0) > _MAX_LONG else self.default
        return min(max(number, self.lowest), self.highest)


class ReflectedDouble(Reflected[float]):
    """With `positive`, other numbers are ignored, as for a progress bar's `max`."""

    value_type = Finite

    def __init__(self, default: float = 0, positive: bool = False, attribute: str = "") -> None:
        super().__init__(attribute)
        self.default, self.positive = default, positive

    def get(self, instance: Element) -> float:
        number = parse_float(instance.attrs.get(self.attribute))
        return self.default if number is None or (self.positive and number <= 0) else number

    def __set__(self, instance: Element, value: float) -> None:
        if value > 0 or not self.positive:
            instance.set_attr(self.attribute, format_float(value))


class ReflectedTokens(Reflected[Any]):
    """A `DOMTokenList`, such as `relList`. Assigning to it sets the attribute."""

    value_type = USVString

    def __init__(self, attribute: str = "", supported: str | None = None) -> None:
        super().__init__(attribute)
        self.supported = None if supported is None else frozenset(supported.split())

    def get(self, instance: Element) -> DOMTokenList:
        state = vars(instance)
        if self.name not in state:
            state[self.name] = DOMTokenList(instance, self.attribute, self.supported)
        tokens: DOMTokenList = state[self.name]
        return tokens

    def __set__(self, instance: Element, value: str) -> None:
        instance.set_attr(self.attribute, value)


def element_with_id(near: Element, id: str) -> Element | None:
    """The first element with this id in the tree that holds `near`, even if that is in no document."""
    if near.tree_scope is not None:
        return near.tree_scope.index.first_with_id(id)
    root = root_of(near)
    candidates = (root, *descendant_elements(root)) if id else ()
    return next((e for e in candidates if isinstance(e, Element) and e.attrs.get("id") == id), None)


def _can_refer(source: Element, target: Element) -> bool:
    """A reference may lead out of a shadow tree, but not into one."""
    root, wanted = root_of(source), root_of(target)
    while root is not wanted and root.is_shadow_root and root.fragment_host:
        root = root_of(root.fragment_host)
    return root is wanted


def _assign_references(instance: Element, attribute: str, targets: list[Element] | None) -> None:
    if targets is None:
        instance.remove_attr(attribute)
    else:
        instance.set_attr(attribute, "")
        vars(instance).setdefault("explicit_references", {})[attribute] = targets


def _assigned_references(instance: Element, attribute: str) -> list[Element] | None:
    targets = vars(instance).get("explicit_references", {}).get(attribute)
    if targets is None or instance.attrs.get(attribute) != "":
        return None
    return [target for target in targets if _can_refer(instance, target)]


class ReflectedElement(Reflected[Element | None]):
    """An attribute that holds an id, such as `commandfor`."""

    value_type = Element | None

    def get(self, instance: Element) -> Element | None:
        assigned = _assigned_references(instance, self.attribute)
        if assigned is not None:
            return next(iter(assigned), None)
        return element_with_id(instance, instance.attrs.get(self.attribute, ""))

    def __set__(self, instance: Element, value: Element | None) -> None:
        _assign_references(instance, self.attribute, None if value is None else [value])


class ReflectedElements(Reflected[list[Element] | None]):
    """An attribute that holds a list of ids, such as `aria-labelledby`."""

    value_type = list[Element] | None

    def get(self, instance: Element) -> list[Element] | None:
        assigned = _assigned_references(instance, self.attribute)
        if assigned is not None or self.attribute not in instance.attrs:
            return assigned
        found = (element_with_id(instance, id) for id in split_tokens(instance.attrs[self.attribute]))
        return [element for element in found if element is not None]

    def __set__(self, instance: Element, value: list[Element] | None) -> None:
        _assign_references(instance, self.attribute, value)
