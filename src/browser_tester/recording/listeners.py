"""What a page listens for, and where each listener was written."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..dom.document import Document
from ..dom.element import Element
from ..dom.event_handlers import Handler
from ..dom.event_target import EventTarget, Listener
from ..harness.locators import deep_elements
from ..html.focus import flat_ancestors
from ..script.glue import Glue
from ..script.values import JsObject, ScriptException

_GLUE = Glue(Path(__file__).with_name("js") / "listeners.js")
# A target with more types than this is a framework's root, which listens for all that there is.
_MOST_OWN_TYPES = 25
_REACT_TYPES = {"doubleclick": ("dblclick",), "change": ("change", "input")}


class Registration(NamedTuple):
    target: EventTarget
    type: str
    listener: Listener


class Hearing:
    """The listeners of a document as it is now, or of some of its elements."""

    def __init__(self, document: Document, elements: list[Element] | None = None) -> None:
        self.elements = deep_elements(document) if elements is None else elements
        self._window = window = document.default_view
        self.roots: list[EventTarget] = [document, window] if window else [document]
        self.registrations: list[Registration] = []
        self._types: dict[EventTarget, set[str]] = {}
        has_framework_root = elements is not None
        for element in (*self.elements, *self.roots):
            shadow = element.attached_shadow if isinstance(element, Element) else None
            for target in (element, shadow) if shadow else (element,):
                listeners = {type: found for type, found in (target.listeners or {}).items() if found}
                if len(listeners) > _MOST_OWN_TYPES:
                    has_framework_root = True
                elif listeners:
                    self._types.setdefault(element, set()).update(listeners)
                    for type, found in listeners.items():
                        self.registrations += (Registration(element, type, one) for one in found.values())
        if has_framework_root and window:
            self._add_react_handlers(window.realm.exports(_GLUE).get("reactHandlers"))

    def _add_react_handlers(self, handlers_of: JsObject) -> None:
        for element in self.elements:
            with suppress(ScriptException):
                for name in handlers_of(element).split() if element.wrapper is not None else ():
                    self._types.setdefault(element, set()).update(_REACT_TYPES.get(name, (name,)))

    def at(self, target: EventTarget) -> set[str]:
        """The types of event that a target itself listens for."""
        return self._types.get(target, set())

    def along(self, element: Element) -> set[str]:
        """Those that an element or anything above it listens for."""
        return set().union(*map(self.at, (*flat_ancestors(element), *self.roots)))

    def sources(self, *types: str) -> Iterator[str]:
        """The code of each listener for these types."""
        for target, type, listener in self.registrations if self._window else ():
            callback = listener.callback
            if type not in types:
                continue
            if isinstance(callback, Handler) and callback.value is None and isinstance(target, Element):
                yield target.attrs.get(f"on{type}", "")
            elif function := _function_of(listener):
                with suppress(ScriptException):
                    yield function.realm.exports(_GLUE).get("sourceOf")(function)


def place_of(registration: Registration) -> str:
    """As `file:line`, or empty if that is not known."""
    target, type, listener = registration
    if isinstance(target, Element) and isinstance(listener.callback, Handler) and f"on{type}" in target.attrs:
        window = target.node_document.default_view
        return f"{window.filename}:{target.source_position[0]}" if window and target.source_position else ""
    if function := _function_of(listener):
        with suppress(ScriptException):
            return str(function.realm.exports(_GLUE).get("placeOf")(function))
    return ""


def _function_of(listener: Listener) -> JsObject | None:
    callback = listener.callback
    function = callback.value if isinstance(callback, Handler) else callback
    return function if isinstance(function, JsObject) and not function.realm.is_closed else None
