"""The mouse: https://w3c.github.io/pointerevents/"""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from ...dom.element import Element
from ...dom.event_target import EventTarget, Listener
from ...dom.node import Node
from ...dom.selectors import PSEUDO_CLASSES
from ...html.dismissal import light_dismiss
from ...html.element import HTMLElement
from ...html.focus import flat_ancestors, focus_for_click
from ...html.ui_events import MouseEvent, PointerEvent
from ...html.window import Window
from ...script.exceptions import DOMException
from ...script.idl import extends, method

# A disabled control hears the pointer move, but no button.
_BUTTON_EVENTS = ("mousedown", "mouseup", "click", "dblclick")


class Pointer:
    """A service of the window."""

    def __init__(self, window: Window) -> None:
        self._window = window
        # From the element under the pointer up to the document.
        self.hovered: list[Node] = []
        self.pressed: list[Node] = []
        self._sends_mouse_events = True
        # Which element a script has asked to get all the pointer's events, and which has been told so.
        self.capturing: Element | None = None
        self._captor: Element | None = None

    def _update_capture(self) -> None:
        wanted = self.capturing if self.capturing and self.capturing.is_connected else None
        former, self._captor = self._captor, wanted
        if former is not wanted:
            if former:
                self.send(former, "lostpointercapture", cancelable=False)
            if wanted:
                self.send(wanted, "gotpointercapture", cancelable=False)

    def move_to(self, element: Element) -> None:
        self._update_capture()
        element = self._captor or element
        before = [node for node in self.hovered if node.is_connected]
        stayed = bool(self.hovered) and self.hovered[0].is_connected
        self.hovered = [*flat_ancestors(element), element.node_document]
        if self.hovered[:1] != before[:1] or not stayed:
            previous = before[0] if before else None
            for device in ("pointer", "mouse"):
                if previous and stayed:
                    self.send(previous, f"{device}out", related_target=element)
                self._cross(_only_in(before, self.hovered), before, f"{device}leave", element)
                self.send(element, f"{device}over", related_target=previous)
                self._cross(_only_in(self.hovered, before)[::-1], self.hovered, f"{device}enter", previous)
        self._send_both("move")

    def _cross(self, nodes: list[Node], line: list[Node], type: str, related: Node | None) -> None:
        """Like Chromium, send only what may be heard: an event for each ancestor takes quadratic time."""
        above = (self._window, *line, *filter(None, (node.parent_node for node in line)))
        is_captured = any(listener.capture for target in above for listener in _listeners(target, type))
        for node in nodes:
            if is_captured or _listeners(node, type):
                self.send(node, type, related_target=related)

    def press(self, count: int = 1) -> bool:
        """Returns false if a listener cancelled the press."""
        self.pressed = self.hovered
        self._sends_mouse_events = self.send(self._target(), "pointerdown")
        target = self._target()
        if not (self._sends_mouse_events and self.send(target, "mousedown", detail=count)):
            return False
        focus_for_click(target)
        return True

    def release(self, count: int = 1) -> None:
        self._update_capture()
        if self._captor:
            self.hovered = [*flat_ancestors(self._captor), self._captor.node_document]
        pressed, self.pressed = self.pressed, []
        if isinstance(target := self._target(), Element):
            light_dismiss(target)
        self._send_both("up", detail=count)
        self._sends_mouse_events = True
        self.capturing = None
        self._update_capture()
        # The click goes to what holds both ends of the press, unless the pressed element has gone.
        common = next((node for node in pressed if node in self.hovered), None)
        if common and pressed[0].is_connected:
            self.send(common, "click", detail=count)
            if count == 2:
                self.send(self._target(), "dblclick", detail=count)

    def click(self, element: Element, times: int = 1) -> None:
        """Tasks run between the moves. One of them may replace the document, which ends the gesture."""
        self.move_to(element)
        for count in range(1, times + 1):
            for move in (self.press, self.release):
                self._window.loop.run_tasks()
                if not self._window.is_closed:
                    move(count)

    def cancel(self) -> None:
        """A drag takes over from the pointer."""
        self.pressed, self.capturing = [], None
        self.send(self._target(), "pointercancel", cancelable=False)

    def _target(self) -> Node:
        """Without layout, whatever held a removed element takes its place under the pointer."""
        return next(node for node in self.hovered if node.is_connected)

    def _send_both(self, action: str, **mouse_fields: Any) -> None:
        self.send(self._target(), f"pointer{action}")
        if self._sends_mouse_events:
            self.send(self._target(), f"mouse{action}", **mouse_fields)

    def send(self, target: Node, type: str, **fields: Any) -> bool:
        if type in _BUTTON_EVENTS and is_disabled_control(target):
            return True
        spreads = not type.endswith(("enter", "leave"))
        changes_button = type.endswith(("down", "up", "click"))
        fields = {
            **dict.fromkeys(("bubbles", "cancelable", "composed"), spreads),
            "view": self._window,
            "buttons": int(bool(self.pressed)),
            **fields,
        }
        if "pointer" in type:
            fields |= {"is_primary": True, "pressure": 0.5 * bool(self.pressed), "button": changes_button - 1}
        if "pointer" in type or type == "click":
            event: MouseEvent = PointerEvent(type, pointer_id=1, pointer_type="mouse", **fields)
        else:
            event = MouseEvent(type, **fields)
        event.which = int(changes_button or bool(self.pressed))
        return target.dispatch(event)


def is_disabled_control(node: Node) -> bool:
    return isinstance(node, HTMLElement) and node.is_actually_disabled and not node.is_html("fieldset")


def _listeners(target: EventTarget, type: str) -> Collection[Listener]:
    return (target.listeners or {}).get(type, {}).values()


def _only_in(nodes: list[Node], others: list[Node]) -> list[Node]:
    excluded = set(others)
    return [node for node in nodes if node not in excluded]


def _pointer_of(element: Element) -> Pointer | None:
    window = element.node_document.default_view
    return window.service(Pointer) if window else None


@extends(Element)
class _PointerCapture(Element):
    @method
    def set_pointer_capture(self, pointer_id: int) -> None:
        if (pointer := _mouse(self, pointer_id)).pressed:
            pointer.capturing = self

    @method
    def release_pointer_capture(self, pointer_id: int) -> None:
        if (pointer := _mouse(self, pointer_id)).capturing is self:
            pointer.capturing = None

    @method
    def has_pointer_capture(self, pointer_id: int) -> bool:
        return pointer_id == 1 and (pointer := _pointer_of(self)) is not None and pointer.capturing is self


def _mouse(element: Element, pointer_id: int) -> Pointer:
    if pointer_id != 1 or (pointer := _pointer_of(element)) is None:
        raise DOMException("No active pointer with the given id is found.", "NotFoundError")
    return pointer


PSEUDO_CLASSES["hover"] = lambda element: (pointer := _pointer_of(element)) and element in pointer.hovered
PSEUDO_CLASSES["active"] = lambda element: (pointer := _pointer_of(element)) and element in pointer.pressed
