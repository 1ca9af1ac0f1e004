"""https://drafts.csswg.org/resize-observer/"""

from __future__ import annotations

from typing import Literal, TypedDict

from ..css.boxes import Boxes, Pair
from ..css.computed import Resolver
from ..css.dom_rect import DOMRectReadOnly
from ..css.restyling import Changes, Restyling
from ..css.visibility import has_box
from ..dom.element import Element
from ..html.window import Window
from ..script.idl import Current, PlatformObject, Readonly, constructor, interface, method
from ..script.values import Callback


class ResizeObserverOptions(TypedDict, total=False):
    box: Literal["content-box", "border-box", "device-pixel-content-box"]


@interface
class ResizeObserverSize(PlatformObject):
    inline_size: Readonly[float]
    block_size: Readonly[float]

    def __init__(self, size: Pair) -> None:
        self.inline_size, self.block_size = size


@interface
class ResizeObserverEntry(PlatformObject):
    target: Readonly[Element]
    content_rect: Readonly[DOMRectReadOnly]
    border_box_size: Readonly[list[ResizeObserverSize]]
    content_box_size: Readonly[list[ResizeObserverSize]]
    device_pixel_content_box_size: Readonly[list[ResizeObserverSize]]

    def __init__(self, target: Element, boxes: Boxes) -> None:
        self.target = target
        self.outer: Pair = (0, 0)
        self.inner: Pair = (0, 0)
        left = top = 0.0
        if target.is_connected and has_box(target, boxes.resolver):
            self.outer = boxes.size(target, 0), boxes.size(target, 1)
            self.inner = boxes.content_size(target, 0), boxes.content_size(target, 1)
            left, top = (boxes.length(target, f"padding-{side}") or 0 for side in ("left", "top"))
        self.content_rect = DOMRectReadOnly(left, top, *self.inner)
        self.border_box_size = [ResizeObserverSize(self.outer)]
        self.content_box_size = self.device_pixel_content_box_size = [ResizeObserverSize(self.inner)]


class _Resizes:
    def __init__(self, window: Window) -> None:
        self.observers: dict[ResizeObserver, None] = {}
        window.service(Restyling).followers.append(self._update)

    def _update(self, changes: Changes) -> None:
        for observer in tuple(self.observers):
            observer.update(changes)


@interface
class ResizeObserver(PlatformObject):
    """Simplified: it reports the sizes that CSS or `set_size` gives, since content takes up no room."""

    @constructor
    def __init__(self, window: Current[Window], callback: Callback) -> None:
        self._window, self._callback = window, callback
        self._watched_box: dict[Element, str] = {}
        self._reported: dict[Element, Pair] = {}

    @method
    def observe(self, target: Element, options: ResizeObserverOptions | None = None) -> None:
        box = (options or {}).get("box", "content-box")
        if self._watched_box.get(target) != box:
            self.unobserve(target)
            self._watched_box[target] = box
            self._window.service(_Resizes).observers[self] = None
            self._window.service(Restyling).mark(target)

    @method
    def unobserve(self, target: Element) -> None:
        self._watched_box.pop(target, None)
        self._reported.pop(target, None)

    @method
    def disconnect(self) -> None:
        self._watched_box, self._reported = {}, {}
        self._window.service(_Resizes).observers.pop(self, None)

    def update(self, changes: Changes) -> None:
        boxes, entries = Boxes(Resolver(self._window.document)), []
        for target in filter(changes.reach, self._watched_box):
            entry = ResizeObserverEntry(target, boxes)
            size = entry.outer if self._watched_box[target] == "border-box" else entry.inner
            if self._reported.get(target) != size:
                self._reported[target] = size
                entries.append(entry)
        if entries:
            self._window.guard(self._callback, entries, self, this=self)
