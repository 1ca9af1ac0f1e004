"""The offset, client and scroll sizes and the rectangles: https://drafts.csswg.org/cssom-view/"""

from __future__ import annotations

import math
from collections.abc import Callable

from ..dom.element import Element
from ..html.element import HTMLElement
from ..script.idl import attribute, extends, method
from .boxes import Boxes, boxes_for
from .computed import parent_of
from .dom_rect import DOMRect, DOMRectList


def _measure(read: Callable[[Boxes, Element, int], float], axis: int) -> attribute:
    def getter(element: Element) -> int:
        boxes = boxes_for(element)
        return math.floor(read(boxes, element, axis) + 0.5) if boxes else 0

    return attribute(getter)


def _client_start(boxes: Boxes, element: Element, axis: int) -> float:
    return boxes.border(element, ("left", "top")[axis])


def _offset_parent(boxes: Boxes, element: Element) -> Element | None:
    value = boxes.resolver.value
    position = value(element, "position")
    parent = None if position == "fixed" or element.is_html("body") else parent_of(element)
    while parent is not None and not (
        parent.is_html("body")
        or (position == "static" and parent.is_html("td", "th", "table"))
        or value(parent, "position") != "static"
        or value(parent, "transform") != "none"
    ):
        parent = parent_of(parent)
    return parent


def _offset_start(boxes: Boxes, element: Element, axis: int) -> float:
    parent, place = _offset_parent(boxes, element), boxes.place(element, axis, False)
    if parent is None or (parent.is_html("body") and boxes.resolver.value(parent, "position") == "static"):
        return 0 if element.is_html("body") else place
    return place - boxes.place(parent, axis, False) - _client_start(boxes, parent, axis)


@extends(Element)
class _Measures(Element):
    client_left, client_top = _measure(_client_start, 0), _measure(_client_start, 1)
    client_width, client_height = _measure(Boxes.client_size, 0), _measure(Boxes.client_size, 1)
    scroll_width, scroll_height = _measure(Boxes.scroll_size, 0), _measure(Boxes.scroll_size, 1)

    @method
    def get_bounding_client_rect(self) -> DOMRect:
        boxes = boxes_for(self)
        return DOMRect(*boxes.rect(self)) if boxes else DOMRect()

    @method
    def get_client_rects(self) -> DOMRectList:
        boxes = boxes_for(self)
        return DOMRectList([DOMRect(*boxes.rect(self))] if boxes else [])


@extends(HTMLElement)
class _Offsets(HTMLElement):
    offset_left, offset_top = _measure(_offset_start, 0), _measure(_offset_start, 1)
    offset_width, offset_height = _measure(Boxes.size, 0), _measure(Boxes.size, 1)

    @attribute
    def offset_parent(self) -> Element | None:
        boxes = boxes_for(self)
        return _offset_parent(boxes, self) if boxes else None
