"""https://drafts.csswg.org/cssom/#the-cssstyledeclaration-interface, and the `style` attribute."""

from __future__ import annotations

from typing import cast

from ..dom.element import Element
from ..html.element import HTMLOrSVGElement
from ..script.idl import (
    NullToEmpty,
    PlatformObject,
    UnsignedLong,
    attribute,
    extends,
    forwards,
    interface,
    method,
)
from .declarations import Block, parse_block, parse_value, serialize_block, value_in
from .properties import longhands_of, physical, properties, property_named
from .short_cuts import as_assigned


@interface
class CSSStyleDeclaration(PlatformObject):
    """Properties are named properties, as in Chromium: 700 accessors would cost every page milliseconds."""

    names_are_enumerable = True
    quirks = False

    def read(self) -> Block:
        raise NotImplementedError

    def write(self, block: Block) -> None:
        raise NotImplementedError

    def names(self) -> list[str]:
        return list(self.read())

    def value_of(self, name: str) -> str:
        return value_in(self.read(), name)

    @attribute
    def parent_rule(self) -> object:
        return None

    @attribute
    def css_text(self) -> str:
        return serialize_block(self.read())

    @css_text.setter
    def css_text(self, value: NullToEmpty) -> None:
        self.write(parse_block(value, self.quirks))

    @attribute
    def css_float(self) -> str:
        return self.value_of("float")

    @css_float.setter
    def css_float(self, value: NullToEmpty) -> None:
        self.assign("float", value)

    @attribute
    def length(self) -> int:
        return len(self.names())

    @method
    def item(self, index: UnsignedLong) -> str:
        return self.get_index(index) or ""

    def get_index(self, index: UnsignedLong) -> str | None:
        names = self.names()
        return names[index] if index < len(names) else None

    @method
    def get_property_value(self, property: str) -> str:
        name = property_named(property)
        return self.value_of(name) if name else ""

    @method
    def get_property_priority(self, property: str) -> str:
        block, longhands = self.read(), longhands_of(property_named(property) or "")
        return "important" if all(name in block and block[name].is_important for name in longhands) else ""

    @method
    def set_property(self, property: str, value: NullToEmpty, priority: NullToEmpty = "") -> None:
        if (name := property_named(property)) and priority.lower() in ("", "important"):
            self.assign(name, value, bool(priority))

    @method
    def remove_property(self, property: str) -> str:
        name = property_named(property)
        if name is None:
            return ""
        value = "" if name in properties().shorthands else self.value_of(name)
        self.assign(name, "")
        return value

    def assign(self, name: str, value: str, is_important: bool = False) -> None:
        block = self.read()
        if not value:
            longhands = longhands_of(name)
            changed = {key: declared for key, declared in block.items() if key not in longhands}
        else:
            changed = block | (parse_value(name, as_assigned(name, value), is_important, self.quirks) or {})
        if changed != block:
            twins = (key for key in block if key != name and physical(key) == physical(name))
            if name in changed and name in block and any(twins):
                # Of a logical property and its physical twin, the later one wins.
                changed[name] = changed.pop(name)
            self.write(changed)

    def supported_names(self) -> list[str]:
        return list(properties().script_names)

    def get_named(self, name: str) -> str | None:
        property = properties().spellings.get(name)
        return property and self.value_of(property)

    def set_named(self, name: str, value: NullToEmpty) -> bool:
        property = properties().spellings.get(name)
        if property is not None:
            self.assign(property, value)
        return property is not None


class InlineStyle(CSSStyleDeclaration):
    def __init__(self, element: Element) -> None:
        self.element = element
        # The block is kept with the text that it gave, since that text does not always give the block back.
        self._text: str | None = None
        self._block: Block = {}

    @property
    def quirks(self) -> bool:  # type: ignore[override]
        return self.element.node_document.mode == "quirks" or not self.element.folds_case

    def read(self) -> Block:
        text = self.element.attrs.get("style")
        return self._block if text is self._text else parse_block(text or "", self.quirks)

    def write(self, block: Block) -> None:
        self._text, self._block = serialize_block(block), block
        self.element.set_attr("style", self._text)


@extends(HTMLOrSVGElement)
class StyledElement(HTMLOrSVGElement):
    _inline_style: InlineStyle | None = None

    @attribute
    @forwards("cssText")
    def style(self) -> CSSStyleDeclaration:
        if self._inline_style is None:
            self._inline_style = InlineStyle(self)
        return self._inline_style


def inline_block(element: Element) -> Block:
    if "style" not in element.attrs or not isinstance(element, HTMLOrSVGElement):
        return {}
    return cast("StyledElement", element).style.read()
