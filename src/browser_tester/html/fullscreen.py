"""https://fullscreen.spec.whatwg.org/. A request needs no gesture here, and the viewport keeps its size."""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from ..dom.element import Element
from ..dom.event_handlers import add_event_handlers
from ..script.idl import attribute, extends, method
from ..script.values import UNDEFINED, JsTypeError, Promise
from .top_layer import top_layer


def fullscreen_element(document: Document) -> Element | None:
    return next(
        (element for element in reversed(top_layer(document).fullscreen) if element.is_connected), None
    )


def _change(element: Element, enters: bool) -> Promise[Any]:
    promise: Promise[Any] = Promise()
    document, window = element.node_document, element.node_document.default_view
    assert window is not None

    def change() -> None:
        stack = top_layer(document).fullscreen
        stack[:] = [other for other in stack if other is not element and other.is_connected] + [
            element
        ] * enters
        promise.resolve(UNDEFINED)
        (element if element.is_connected else document).fire("fullscreenchange", bubbles=True, composed=True)

    window.environment.effects.record(
        "request_fullscreen" if enters else "exit_fullscreen", element.trace_label
    )
    window.queue_task(change)
    return promise


@extends(Element)
class _ElementFullscreen(Element):
    @method
    def request_fullscreen(self, options: Any = None) -> Promise[None]:
        if not self.is_connected or self.node_document.default_view is None or self.is_html("dialog"):
            raise JsTypeError("This element cannot be shown full screen.")
        return _change(self, enters=True)


@extends(Document)
class _DocumentFullscreen(Document):
    @attribute
    def fullscreen_enabled(self) -> bool:
        return self.default_view is not None

    @attribute
    def fullscreen_element(self) -> object:
        element = fullscreen_element(self)
        return element and element.retargeted(self)

    @method
    def exit_fullscreen(self) -> Promise[None]:
        if (element := fullscreen_element(self)) is None:
            raise JsTypeError("Document not active")
        return _change(element, enters=False)


add_event_handlers(Document, "fullscreenchange fullscreenerror")
