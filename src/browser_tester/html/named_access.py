"""Elements as properties of the window and the document, by id or name.

https://html.spec.whatwg.org/#named-access-on-the-window-object
https://html.spec.whatwg.org/#dom-document-nameditem
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from ..dom.collections import HTMLCollection
from ..dom.element import Element
from ..dom.tree import tree_order_key
from ..script.values import UNDEFINED, JsObject, Wrappable

if TYPE_CHECKING:
    from .window import Window

_NAMED_ELEMENTS = ("embed", "form", "iframe", "img", "object")


def _is_on_window(element: Element, attribute: str) -> bool:
    return attribute == "id" or element.is_html(*_NAMED_ELEMENTS)


def _is_on_document(element: Element, attribute: str) -> bool:
    if attribute == "name":
        return element.is_html(*_NAMED_ELEMENTS)
    return element.is_html("object") or (element.is_html("img") and "name" in element.attrs)


class _Names:
    """The named properties of one object."""

    def __init__(self, window: Window, holder: Wrappable, applies: Callable[[Element, str], bool]) -> None:
        self._realm = window.realm
        self._index = window.document.index
        self._holder = holder
        self.applies = applies
        self._defined: set[str] = set()
        self._resolve: JsObject | None = None

    def add(self, names: Iterable[str]) -> None:
        realm = self._realm
        if new := [name for name in names if name not in self._defined]:
            self._defined.update(new)
            self._resolve = self._resolve or realm.from_js(realm.to_js(self._value))
            realm.use("addNames", realm.to_js(self._holder), new, realm.to_js(self._resolve))

    def remove(self, name: str) -> None:
        holders = ((e, key) for key in ("id", "name") for e in self._index.unordered(key, name))
        if name in self._defined and not any(
            e.attrs.get(k) == name and self.applies(e, k) for e, k in holders
        ):
            self._defined.remove(name)
            self._realm.use("removeName", self._holder.wrapper, name)

    def _elements(self, name: str) -> list[Element]:
        found = {
            e: None for key in ("id", "name") for e in self._index.find(key, name) if self.applies(e, key)
        }
        return sorted(found, key=tree_order_key) if len(found) > 1 else list(found)

    def _value(self, name: str) -> object:
        elements = self._elements(name)
        if len(elements) > 1:
            return HTMLCollection(lambda: self._elements(name))
        return elements[0] if elements else UNDEFINED


class NamedAccess:
    def __init__(self, window: Window) -> None:
        self._window = window
        self._targets = (
            _Names(window, window.realm.global_names, _is_on_window),
            _Names(window, window.document, _is_on_document),
        )

    def install(self) -> None:
        index = self._window.document.index
        present = [(element, key) for key in ("id", "name") for element in index.elements_with(key)]
        for target in self._targets:
            target.add(element.attrs[key] for element, key in present if target.applies(element, key))
        index.observer = self._changed

    def _changed(self, element: Element, attribute: str, name: str, is_added: bool) -> None:
        for target in () if self._window.is_closed else self._targets:
            if not is_added:
                target.remove(name)
            elif target.applies(element, attribute):
                target.add((name,))
