"""https://html.spec.whatwg.org/#the-htmlformcontrolscollection-interface"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from ...dom.collections import HTMLCollection, NodeList
from ...dom.element import Element
from ...script.idl import attribute, interface, method
from .input import HTMLInputElement


@interface
class RadioNodeList(NodeList):
    def _radios(self) -> Iterator[HTMLInputElement]:
        return (node for node in self if isinstance(node, HTMLInputElement) and node.type == "radio")

    @attribute
    def value(self) -> str:
        return next((radio.value for radio in self._radios() if radio.checked), "")

    @value.setter
    def value(self, value: str) -> None:
        if radio := next((radio for radio in self._radios() if radio.value == value), None):
            radio.checked = True


def by_name(elements: Sequence[Element]) -> dict[str, list[Element]]:
    found: dict[str, list[Element]] = {}
    for element in elements:
        for name in dict.fromkeys((element.attrs.get("id"), element.attrs.get("name"))):
            if name:
                found.setdefault(name, []).append(element)
    return found


@interface
class HTMLFormControlsCollection(HTMLCollection):
    def __init__(self, elements: Callable[[], Sequence[Element]]) -> None:
        """`elements` returns the same list until a control or a name changes."""
        super().__init__(elements)
        self._indexed: Sequence[Element] | None = None
        self._by_name: dict[str, list[Element]] = {}
        self._lists: dict[str, RadioNodeList] = {}

    def all_named(self, name: str) -> list[Element]:
        if (elements := self.elements()) is not self._indexed:
            self._indexed, self._by_name = elements, by_name(elements)
        return self._by_name.get(name, [])

    @method
    def named_item(self, name: str) -> Element | RadioNodeList | None:  # type: ignore[override]
        found = self.all_named(name)
        if len(found) < 2:
            return found[0] if found else None
        if name not in self._lists:
            self._lists[name] = RadioNodeList(lambda: self.all_named(name))
        return self._lists[name]
