"""https://html.spec.whatwg.org/#focus"""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from ..dom.element import Element
from ..dom.selectors import PSEUDO_CLASSES
from ..dom.tree import is_host_including_ancestor
from ..script.idl import attribute, extends, method
from .document import body_of
from .element import HTMLOrSVGElement
from .microsyntaxes import parse_integer
from .ui_events import FocusEvent


def is_focusable(element: Element) -> bool:
    if not isinstance(element, HTMLOrSVGElement) or not element.is_connected or element.is_actually_disabled:
        return False
    return element.is_focusable_by_default or parse_integer(element.attrs.get("tabindex")) is not None


def move_focus(document: Document, target: Element | None) -> None:
    """Focus `target`, or nothing, with the events of both ends."""
    previous = document.focused
    if previous is target:
        return
    if previous is not None:
        document.focused = None
        _fire(previous, "blur", target)
        _fire(previous, "focusout", target)
    # A listener may have focused something else, or removed the target.
    if target is not None and document.focused is None and target.is_connected:
        document.focused = target
        _fire(target, "focus", previous)
        if document.focused is target:
            _fire(target, "focusin", previous)


def _fire(element: Element, type: str, related: Element | None) -> None:
    view, bubbles = element.node_document.default_view, type in ("focusin", "focusout")
    element.dispatch(FocusEvent(type, bubbles=bubbles, composed=True, view=view, related_target=related))


@extends(HTMLOrSVGElement)
class _Focusable(HTMLOrSVGElement):
    @method
    def focus(self, options: Any = None) -> None:
        if is_focusable(self):
            move_focus(self.node_document, self)

    @method
    def blur(self) -> None:
        if self.node_document.focused is self:
            move_focus(self.node_document, None)


@extends(Document)
class _DocumentFocus(Document):
    @attribute
    def active_element(self) -> object:
        return self.focused.retargeted(self) if self.focused else body_of(self)


PSEUDO_CLASSES["focus"] = lambda element: element.node_document.focused is element
PSEUDO_CLASSES["focus-within"] = lambda element: is_host_including_ancestor(
    element, element.node_document.focused
)
