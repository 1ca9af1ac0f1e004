"""Scroll positions and their events: https://drafts.csswg.org/cssom-view/#scrolling

Without layout the end of the content is unknown, so only a size from `set_size` limits a position.
"""

from __future__ import annotations

import math
from typing import Literal, TypedDict

from ..dom.document import Document
from ..dom.element import Element
from ..html.document import body_of
from ..html.window import Window
from ..script.idl import attribute, extends, method, named, replaceable
from ..script.values import UNDEFINED, UndefinedType
from .boxes import Boxes, Geometry, Pair, boxes_for
from .computed import parent_of

Alignment = Literal["start", "center", "end", "nearest"]


class ScrollOptions(TypedDict, total=False):
    behavior: Literal["auto", "instant", "smooth"]


class ScrollToOptions(ScrollOptions, total=False):
    left: float
    top: float


class ScrollIntoViewOptions(ScrollOptions, total=False):
    block: Alignment
    inline: Alignment


def scrolling_element(document: Document) -> Element | None:
    return body_of(document) if document.mode == "quirks" else document.document_element


def _scroller(element: Element | None) -> Element | None:
    """The element that the position is kept under: the root, for the page's own."""
    if element is None or not element.is_connected or element.node_document.default_view is None:
        return None
    document = element.node_document
    return document.document_element if element is scrolling_element(document) else element


def scroll_position(element: Element | None) -> Pair:
    scroller = _scroller(element)
    if scroller is None or scroller.scope is None:
        return 0, 0
    return scroller.scope.service(Geometry).scrolled.get(scroller, (0, 0))


def scroll(element: Element | None, left: float | None, top: float | None, is_recorded: bool = True) -> None:
    """`None` leaves an axis as it is. The events follow in a task, once for all the changes until then."""
    scroller, before = _scroller(element), scroll_position(element)
    wanted = [old if new is None else new for old, new in zip(before, (left, top), strict=True)]
    boxes = boxes_for(scroller) if scroller and tuple(wanted) != before else None
    if scroller is None or boxes is None:
        return
    x, y = (_clamped(boxes, scroller, axis, value) for axis, value in enumerate(wanted))
    window = scroller.node_document.default_view
    if (x, y) == before or window is None:
        return
    boxes.geometry.scrolled[scroller] = x, y
    if is_recorded:
        label = "window" if scroller is boxes.root else scroller.trace_label
        window.environment.effects.record("scroll", label, left=x, top=y)
    window.service(_ScrollEvents).add(scroller)
    boxes.geometry.changed()


def _clamped(boxes: Boxes, scroller: Element, axis: int, value: float) -> int:
    given = boxes.geometry.given.get(scroller)
    if given and given.scroll_size[axis] is not None:
        value = min(value, boxes.scroll_size(scroller, axis) - boxes.client_size(scroller, axis))
    return max(math.floor(value + 0.5), 0) if math.isfinite(value) else 0


class _ScrollEvents:
    def __init__(self, window: Window) -> None:
        self._window = window
        self._pending: dict[Element, None] = {}

    def add(self, scroller: Element) -> None:
        if not self._pending:
            self._window.queue_task(self._fire)
        self._pending[scroller] = None

    def _fire(self) -> None:
        scrollers, self._pending, document = self._pending, {}, self._window.document
        for type in "scroll", "scrollend":
            for scroller in scrollers:
                is_page = scroller is document.document_element
                (document if is_page else scroller).fire(type, bubbles=is_page)


def _target(x: ScrollToOptions | float | None, y: float | UndefinedType) -> tuple[float | None, float | None]:
    if not isinstance(y, UndefinedType):
        return 0 if x is None or isinstance(x, dict) else x, y
    return (x.get("left"), x.get("top")) if isinstance(x, dict) else (None, None)


def _scrolled_by(target: Element | Window) -> Element | None:
    return target if isinstance(target, Element) else target.document.document_element


@extends(Element, Window)
class _ScrollMethods(Element):
    @method
    def scroll(self, x: ScrollToOptions | float | None = None, y: float | UndefinedType = UNDEFINED) -> None:
        scroll(_scrolled_by(self), *_target(x, y))

    @method
    def scroll_to(
        self, x: ScrollToOptions | float | None = None, y: float | UndefinedType = UNDEFINED
    ) -> None:
        self.scroll(x, y)

    @method
    def scroll_by(
        self, x: ScrollToOptions | float | None = None, y: float | UndefinedType = UNDEFINED
    ) -> None:
        (left, top), (across, down) = scroll_position(_scrolled_by(self)), _target(x, y)
        scroll(_scrolled_by(self), left + (across or 0), top + (down or 0))


def scroll_into_view(element: Element, block: Alignment = "start", inline: Alignment = "nearest") -> None:
    """Only an element that `set_size` gave a place moves anything."""
    boxes = boxes_for(element)
    given = boxes and boxes.geometry.given.get(element)
    if not boxes or not given:
        return
    scroller = parent_of(element)
    while scroller is not None:
        is_page = scroller is boxes.root
        if is_page or boxes.resolver.value(scroller, "overflow-y") not in ("visible", "clip"):
            wanted: list[float | None] = [None, None]
            for axis, alignment in enumerate((inline, block)):
                if given.place[axis] is not None:
                    start = boxes.place(element, axis, True) - (
                        0 if is_page else boxes.place(scroller, axis, True)
                    )
                    room = (
                        boxes.viewport[axis] if is_page else boxes.client_size(scroller, axis)
                    ) - given.size[axis]
                    goals = {"start": 0, "center": room / 2, "end": room, "nearest": max(0, min(start, room))}
                    wanted[axis] = scroll_position(scroller)[axis] + start - goals[alignment]
            scroll(scroller, wanted[0], wanted[1], is_recorded=False)
        scroller = parent_of(scroller)


@extends(Element)
class _ElementScrolling(Element):
    @attribute
    def scroll_left(self) -> float:
        return scroll_position(self)[0]

    @scroll_left.setter
    def scroll_left(self, value: float) -> None:
        scroll(self, value, None)

    @attribute
    def scroll_top(self) -> float:
        return scroll_position(self)[1]

    @scroll_top.setter
    def scroll_top(self, value: float) -> None:
        scroll(self, None, value)

    @method
    def scroll_into_view(self, options: ScrollIntoViewOptions | bool = True) -> None:
        given: ScrollIntoViewOptions = (
            {"block": "start" if options else "end"} if isinstance(options, bool) else options
        )
        if self.is_connected and (window := self.node_document.default_view):
            window.environment.effects.record("scroll_into_view", self.trace_label)
            scroll_into_view(self, given.get("block", "start"), given.get("inline", "nearest"))

    @method
    def scroll_into_view_if_needed(self, center: bool = True) -> None:
        self.scroll_into_view({"block": "nearest"})


def _window_position(axis: int, js_name: str) -> attribute:
    def getter(window: Window) -> float:
        return scroll_position(window.document.document_element)[axis]

    return attribute(named(js_name)(replaceable(getter)))


@extends(Window)
class _WindowScrolling(Window):
    scroll_x, page_x_offset = _window_position(0, "scrollX"), _window_position(0, "pageXOffset")
    scroll_y, page_y_offset = _window_position(1, "scrollY"), _window_position(1, "pageYOffset")


@extends(Document)
class _DocumentScrolling(Document):
    @attribute
    def scrolling_element(self) -> Element | None:
        return scrolling_element(self)
