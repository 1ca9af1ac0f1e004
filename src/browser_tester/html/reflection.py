"""Properties that mirror an attribute: https://html.spec.whatwg.org/#reflect"""

from __future__ import annotations

from typing import TypeVar

from ..dom.document import resolve_url
from ..dom.element import Element
from ..dom.infra import ascii_lower
from ..script.idl import Accessor, USVString

T = TypeVar("T")


class Reflected(Accessor[T]):
    """The attribute's name defaults to the property's, without underscores."""

    def __init__(self, attribute: str = "", js_name: str | None = None) -> None:
        self.attribute = attribute
        self.js_name = js_name

    def __set_name__(self, owner: type, name: str) -> None:
        super().__set_name__(owner, name)
        self.attribute = self.attribute or name.replace("_", "")


class ReflectedString(Reflected[str]):
    value_type: object = str

    def get(self, instance: Element) -> str:
        return instance.attrs.get(self.attribute, "")

    def __set__(self, instance: Element, value: str) -> None:
        instance.set_attr(self.attribute, value)


class ReflectedUrl(ReflectedString):
    value_type = USVString

    def get(self, instance: Element) -> str:
        value = instance.attrs.get(self.attribute)
        return "" if value is None else resolve_url(value, instance.node_document.base_url) or value


class ReflectedKeyword(ReflectedString):
    """An attribute limited to known values. `invalid` defaults to `missing`."""

    def __init__(
        self, keywords: str, missing: str = "", invalid: str | None = None, attribute: str = ""
    ) -> None:
        super().__init__(attribute)
        self.keywords = frozenset(keywords.split())
        self.missing = missing
        self.invalid = missing if invalid is None else invalid

    def get(self, instance: Element) -> str:
        value = instance.attrs.get(self.attribute)
        if value is None:
            return self.missing
        return keyword if (keyword := ascii_lower(value)) in self.keywords else self.invalid


class ReflectedBoolean(Reflected[bool]):
    value_type = bool

    def get(self, instance: Element) -> bool:
        return self.attribute in instance.attrs

    def __set__(self, instance: Element, value: bool) -> None:
        if value:
            instance.set_attr(self.attribute, "")
        else:
            instance.remove_attr(self.attribute)
