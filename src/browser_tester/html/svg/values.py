"""The objects that stand for SVG attributes: https://svgwg.org/svg2-draft/types.html#DOMInterfacesForTypes

Each reads its attribute afresh. No animation runs, so `animVal` equals `baseVal`.
"""

from __future__ import annotations

import re
from collections.abc import Callable

from ...dom.element import Element
from ...dom.infra import XLINK_NS
from ...dom.names import attribute_key
from ...lazy import regex
from ...script.exceptions import DOMException
from ...script.idl import (
    Accessor,
    Constant,
    Finite,
    PlatformObject,
    Readonly,
    UnsignedLong,
    attribute,
    interface,
    method,
)
from ..matrix import IDENTITY, DOMMatrix, parse_transform
from ..microsyntaxes import format_float, parse_float

NUMBER = regex(r"[-+]?(?:\d*\.\d+|\d+\.?)(?:[eE][-+]?\d{1,2})?")

# In the order of `unitType`, with each unit's size in pixels.
_UNITS = {
    "": 1,
    "%": 0,
    "em": 16,
    "ex": 8,
    "px": 1,
    "cm": 96 / 2.54,
    "mm": 9.6 / 2.54,
    "in": 96,
    "pt": 4 / 3,
    "pc": 16,
}
_TRANSFORM_TYPES = ("matrix", "translate", "scale", "rotate", "skewX", "skewY")


def numbers_in(element: Element, name: str) -> list[float]:
    return [float(number) for number in NUMBER.findall(element.attrs.get(name, ""))]


def view_box(element: Element) -> list[float] | None:
    box = numbers_in(element, "viewBox")
    return box if len(box) == 4 and box[2] > 0 and box[3] > 0 else None


def length_of(element: Element, name: str) -> float:
    """In user units. A percentage refers to the nearest viewport whose size the markup gives."""
    axis = 1 if name in ("y", "y1", "y2", "cy", "ry", "height") else 0
    share, current = 1.0, element
    while True:
        length = SVGLength(current, name)
        if length.unit != "%":
            return share * length.value_in_specified_units * _UNITS[length.unit]
        share *= length.value_in_specified_units / 100
        outer = current.parent_element and current.parent_element.closest("svg")
        if outer is None:
            return share * (300, 150)[axis]
        if box := view_box(outer):
            return share * box[2 + axis]
        current, name = outer, ("width", "height")[axis]


class _AttributeView(PlatformObject):
    def __init__(self, element: Element, name: str) -> None:
        self._element = element
        self._name = name


class Animated(Accessor[PlatformObject]):
    """Declares a property that gives one object for an attribute. Assigning to it does nothing."""

    def __init__(self, kind: Callable[[Element, str], PlatformObject], attribute: str) -> None:
        self.kind = kind
        self.attribute = attribute

    def get(self, instance: Element) -> PlatformObject:
        made: dict[str, PlatformObject] = vars(instance).setdefault("animated_values", {})
        if self.attribute not in made:
            made[self.attribute] = self.kind(instance, self.attribute)
        return made[self.attribute]

    def __set__(self, instance: Element, value: object) -> None:
        """A browser ignores this in sloppy code, and throws in strict code."""


@interface
class SVGAnimatedString(_AttributeView):
    @property
    def _key(self) -> str:
        legacy = attribute_key(XLINK_NS, "href")
        attrs = self._element.attrs
        return legacy if self._name == "href" and "href" not in attrs and legacy in attrs else self._name

    @attribute
    def base_val(self) -> str:
        return self._element.attrs.get(self._key, "")

    @base_val.setter
    def base_val(self, value: str) -> None:
        self._element.set_attr(self._key, value)

    @attribute
    def anim_val(self) -> str:
        return self.base_val


@interface
class SVGLength(_AttributeView):
    SVG_LENGTHTYPE_NUMBER: Constant = 1
    SVG_LENGTHTYPE_PERCENTAGE: Constant = 2
    SVG_LENGTHTYPE_PX: Constant = 5

    @property
    def unit(self) -> str:
        unit = NUMBER.sub("", self.value_as_string, count=1).strip()
        return unit if unit in _UNITS else ""

    @attribute
    def unit_type(self) -> int:
        return list(_UNITS).index(self.unit) + 1

    @attribute
    def value(self) -> float:
        return length_of(self._element, self._name)

    @value.setter
    def value(self, value: Finite) -> None:
        self.value_as_string = format_float(value)

    @attribute
    def value_in_specified_units(self) -> float:
        return parse_float(self.value_as_string) or 0

    @attribute
    def value_as_string(self) -> str:
        fills = self._element.local_name == "svg" and self._name in ("width", "height")
        return self._element.attrs.get(self._name, "100%" if fills else "0")

    @value_as_string.setter
    def value_as_string(self, value: str) -> None:
        self._element.set_attr(self._name, value)


class _BoxSide(Accessor[float]):
    value_type = Finite

    def __init__(self, index: int) -> None:
        self.index = index

    def get(self, instance: SVGRect) -> float:
        return instance.numbers[self.index]

    def __set__(self, instance: SVGRect, value: float) -> None:
        instance.numbers = [value if i == self.index else old for i, old in enumerate(instance.numbers)]


@interface
class SVGRect(PlatformObject):
    x = _BoxSide(0)
    y = _BoxSide(1)
    width = _BoxSide(2)
    height = _BoxSide(3)

    def __init__(self, numbers: list[float]) -> None:
        self.numbers = numbers


class _ViewBox(_AttributeView, SVGRect):
    @property
    def numbers(self) -> list[float]:
        numbers = numbers_in(self._element, self._name)
        return numbers if len(numbers) == 4 else [0, 0, 0, 0]

    @numbers.setter
    def numbers(self, numbers: list[float]) -> None:
        self._element.set_attr(self._name, " ".join(map(format_float, numbers)))


@interface
class SVGTransform(PlatformObject):
    """Simplified: read-only."""

    type: Readonly[int]
    matrix: Readonly[DOMMatrix]

    def __init__(self, text: str) -> None:
        name = text.partition("(")[0].strip()
        self.type = _TRANSFORM_TYPES.index(name) + 1 if name in _TRANSFORM_TYPES else 0
        self.matrix = DOMMatrix(parse_transform(text) or IDENTITY)


@interface
class SVGTransformList(_AttributeView):
    """Simplified: read-only. `consolidate` gives the product and leaves the list as it is."""

    def _items(self) -> list[str]:
        text = self._element.attrs.get(self._name, "")
        return re.findall(r"\w+\s*\([^)]*\)", text) if parse_transform(text) else []

    @attribute
    def length(self) -> int:
        return len(self._items())

    @attribute
    def number_of_items(self) -> int:
        return self.length

    def get_index(self, index: UnsignedLong) -> SVGTransform | None:
        items = self._items()
        return SVGTransform(items[index]) if index < len(items) else None

    @method
    def get_item(self, index: UnsignedLong) -> SVGTransform:
        if (item := self.get_index(index)) is None:
            raise DOMException(f"There is no transform at index {index}.", "IndexSizeError")
        return item

    @method
    def consolidate(self) -> SVGTransform | None:
        items = self._items()
        return SVGTransform(f"matrix(1 0 0 1 0 0) {' '.join(items)}") if items else None


class _AnimatedObject(PlatformObject):
    base_val: Readonly[PlatformObject]
    anim_val: Readonly[PlatformObject]
    kind: type[_AttributeView]

    def __init__(self, element: Element, name: str) -> None:
        self.base_val = self.anim_val = self.kind(element, name)


@interface
class SVGAnimatedLength(_AnimatedObject):
    kind = SVGLength


@interface
class SVGAnimatedRect(_AnimatedObject):
    kind = _ViewBox


@interface
class SVGAnimatedTransformList(_AnimatedObject):
    kind = SVGTransformList
