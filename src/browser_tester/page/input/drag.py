"""Dragging with the mouse: https://html.spec.whatwg.org/#drag-and-drop-processing-model"""

from __future__ import annotations

from ...dom.element import Element
from ...html.focus import flat_ancestors
from ...html.ui_events import DragEvent
from ...html.window import Window
from ...web.data_transfer import DataTransfer
from .pointer import Pointer


def drag(window: Window, source: Element, target: Element) -> None:
    """A draggable element gets the drag events. Any other sees only the mouse go down, move and come up."""
    pointer, transfer = window.service(Pointer), DataTransfer()

    def send(element: Element, type: str) -> bool:
        cancelable = type not in ("dragleave", "dragend")
        event = DragEvent(
            type, bubbles=True, cancelable=cancelable, composed=True, view=window, data_transfer=transfer
        )
        event.buttons = int(type == "dragstart")
        return element.dispatch(event)

    pointer.move_to(source)
    may_start = pointer.press()
    dragged = next(
        (element for element in flat_ancestors(source) if getattr(element, "draggable", False)), None
    )
    if not (may_start and dragged and send(dragged, "dragstart")):
        pointer.move_to(target)
        pointer.release()
        return
    pointer.cancel()
    send(dragged, "drag")
    send(target, "dragenter")
    if send(target, "dragover"):
        send(dragged, "drag")
        send(target, "dragleave")
    else:
        send(target, "drop")
    send(dragged, "dragend")
