"""Finds the connected elements of one tree by id or name in constant time."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from .tree import tree_order_key

if TYPE_CHECKING:
    from .element import Element


class ElementIndex:
    def __init__(self) -> None:
        # By attribute and lower-cased value: quirks mode matches ids regardless of case.
        self._entries: dict[str, dict[str, dict[Element, None]]] = {"id": {}, "name": {}}
        self._unsorted: set[tuple[str, str]] = set()
        # Told of each element that gains (True) or loses an id or a name; the window's globals follow it.
        self.observer: Callable[[Element, str, str, bool], None] | None = None

    def add(self, element: Element) -> None:
        attrs = element.attrs
        if "id" in attrs:
            self.change(element, "id", None, attrs["id"])
        if "name" in attrs:
            self.change(element, "name", None, attrs["name"])

    def remove(self, element: Element) -> None:
        attrs = element.attrs
        if "id" in attrs:
            self.change(element, "id", attrs["id"], None)
        if "name" in attrs:
            self.change(element, "name", attrs["name"], None)

    def change(self, element: Element, attribute: str, old: str | None, new: str | None) -> None:
        entries = self._entries[attribute]
        if old:
            key = old.lower()
            del entries[key][element]
            if not entries[key]:
                del entries[key]
            if self.observer:
                self.observer(element, attribute, old, False)
        if new:
            key = new.lower()
            if key in entries:
                self._unsorted.add((attribute, key))
            entries.setdefault(key, {})[element] = None
            if self.observer:
                self.observer(element, attribute, new, True)

    def candidates(self, attribute: str, value: str) -> dict[Element, None]:
        """In tree order, the elements whose id or name is `value` in any letter case."""
        key = value.lower()
        entries = self._entries[attribute]
        if self._unsorted and (attribute, key) in self._unsorted and key in entries:
            self._unsorted.remove((attribute, key))
            entries[key] = dict.fromkeys(sorted(entries[key], key=tree_order_key))
        return entries.get(key, {})

    def unordered(self, attribute: str, value: str) -> dict[Element, None]:
        """Like `candidates`, without the cost of sorting."""
        return self._entries[attribute].get(value.lower(), {})

    def find(self, attribute: str, value: str) -> list[Element]:
        return [element for element in self.candidates(attribute, value) if element.attrs[attribute] == value]

    def first_with_id(self, id: str) -> Element | None:
        for element in self.candidates("id", id):
            if element.attrs["id"] == id:
                return element
        return None

    def elements_with(self, attribute: str) -> list[Element]:
        return [element for group in self._entries[attribute].values() for element in group]
