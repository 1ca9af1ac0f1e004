"""https://w3c.github.io/IntersectionObserver/"""

from __future__ import annotations

from bisect import bisect_right
from typing import TypedDict

from ..css.boxes import Boxes
from ..css.computed import Resolver
from ..css.dom_rect import DOMRectReadOnly
from ..css.restyling import Changes, Restyling
from ..css.shorthands import all_sides
from ..css.tokens import format_number, tokenize, unit_of
from ..css.visibility import has_box
from ..dom.document import Document
from ..dom.element import Element
from ..dom.environment import Environment
from ..dom.tree import is_host_including_ancestor
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import Current, Finite, PlatformObject, Readonly, constructor, interface, method
from ..script.values import Callback, JsRangeError

Rect = tuple[float, float, float, float]
_NO_RECT: Rect = (0, 0, 0, 0)


class InView:
    """A service of the environment: what is assumed of an element whose place nothing gives."""

    def __init__(self, environment: Environment) -> None:
        self.default = True
        self._environment = environment
        self._reporting_step: int | None = None

    def note_report(self) -> None:
        self._reporting_step = self._environment.step_number

    @property
    def has_reported(self) -> bool:
        """Whether this step has reported an intersection.

        What a page observes in answer starts out of view, or a list that grows whenever its end shows
        would grow for ever.
        """
        return self._reporting_step == self._environment.step_number


class Intersections:
    """A service of the window."""

    def __init__(self, window: Window) -> None:
        self.observers: dict[IntersectionObserver, None] = {}
        # How much of an element is in view, as a step said. `None` is out of view.
        self.chosen: dict[Element, float | None] = {}
        self.restyling = window.service(Restyling)
        self.restyling.followers.append(self._update)

    def choose(self, element: Element, ratio: float | None) -> None:
        """Observers hear of it even if it is no change, as when a person scrolls to a list's end again."""
        self.chosen[element] = ratio
        for observer in self.observers:
            observer.reported.pop(element, None)
        self.restyling.mark(element)

    def _update(self, changes: Changes) -> None:
        for observer in tuple(self.observers):
            observer.update(changes)


@interface
class IntersectionObserverEntry(PlatformObject):
    time: Readonly[float]
    target: Readonly[Element]
    is_intersecting: Readonly[bool]
    is_visible: Readonly[bool] = False
    intersection_ratio: Readonly[float]
    root_bounds: Readonly[DOMRectReadOnly]
    bounding_client_rect: Readonly[DOMRectReadOnly]
    intersection_rect: Readonly[DOMRectReadOnly]


class IntersectionObserverInit(TypedDict, total=False):
    root: Element | Document | None
    root_margin: str
    threshold: list[Finite] | Finite


@interface
class IntersectionObserver(PlatformObject):
    """Simplified: a rendered element counts as in view until a step says otherwise."""

    root: Readonly[Element | Document | None]
    root_margin: Readonly[str]
    thresholds: Readonly[list[float]]

    @constructor
    def __init__(
        self, window: Current[Window], callback: Callback, options: IntersectionObserverInit | None = None
    ) -> None:
        options = options or {}
        threshold, margin = (
            options.get("threshold", 0),
            tokenize(options.get("root_margin", "").strip() or "0px"),
        )
        self.thresholds = sorted(threshold if isinstance(threshold, list) else [threshold]) or [0]
        if not 0 <= self.thresholds[0] <= self.thresholds[-1] <= 1:
            raise JsRangeError("Threshold values must be numbers between 0 and 1.")
        if not 0 < len(margin) <= 4 or any(unit_of(token) not in ("px", "%") for token in margin):
            raise DOMException("rootMargin must be specified in pixels or percent.", "SyntaxError")
        self._margin = all_sides([(token.value, unit_of(token)) for token in margin])
        self.root_margin = " ".join(f"{format_number(value)}{unit}" for value, unit in self._margin)
        self.root = options.get("root")
        self._window, self._callback = window, callback
        # Whether each target is assumed to be in view.
        self._targets: dict[Element, bool] = {}
        # How many thresholds each target had reached when it was last reported.
        self.reported: dict[Element, int] = {}

    @method
    def observe(self, target: Element) -> None:
        assumed, intersections = self._window.environment.service(InView), self._window.service(Intersections)
        self._targets.setdefault(target, assumed.default and not assumed.has_reported)
        if assumed.has_reported:
            intersections.chosen.pop(target, None)
        intersections.observers[self] = None
        intersections.restyling.mark(target)

    @method
    def unobserve(self, target: Element) -> None:
        self._targets.pop(target, None)
        self.reported.pop(target, None)

    @method
    def disconnect(self) -> None:
        self._targets, self.reported = {}, {}
        self._window.service(Intersections).observers.pop(self, None)

    @method
    def take_records(self) -> list[IntersectionObserverEntry]:
        """Entries are delivered in the task that makes them, so none ever waits."""
        return []

    def update(self, changes: Changes) -> None:
        boxes = Boxes(Resolver(self._window.document))
        entries = [entry for t in self._targets if changes.reach(t) and (entry := self._new_entry(t, boxes))]
        if any(entry.is_intersecting for entry in entries):
            self._window.environment.service(InView).note_report()
        if entries:
            self._window.guard(self._callback, entries, self, this=self)

    def _new_entry(self, target: Element, boxes: Boxes) -> IntersectionObserverEntry | None:
        is_shown = target.is_connected and has_box(target, boxes.resolver)
        is_shown = is_shown and (self.root is None or is_host_including_ancestor(self.root, target))
        rect, bounds = (boxes.rect(target), self._bounds(boxes)) if is_shown else (_NO_RECT, _NO_RECT)
        chosen, given = self._window.service(Intersections).chosen, boxes.geometry.given.get(target)
        if is_shown and target not in chosen and given and given.place != (None, None):
            overlap, ratio = _overlap(rect, bounds)
        else:
            ratio = chosen.get(target, 1 if self._targets[target] else None) if is_shown else None
            overlap = _NO_RECT if ratio is None else (*rect[:3], rect[3] * ratio)
        reached = 0 if ratio is None else bisect_right(self.thresholds, ratio)
        if self.reported.get(target) == reached:
            return None
        self.reported[target] = reached
        entry = IntersectionObserverEntry()
        entry.time, entry.target = self._window.loop.elapsed_ms, target
        entry.is_intersecting, entry.intersection_ratio = reached > 0, ratio or 0
        entry.root_bounds, entry.bounding_client_rect = DOMRectReadOnly(*bounds), DOMRectReadOnly(*rect)
        entry.intersection_rect = DOMRectReadOnly(*overlap)
        return entry

    def _bounds(self, boxes: Boxes) -> Rect:
        x, y, width, height = (
            boxes.rect(self.root) if isinstance(self.root, Element) else (0, 0, *boxes.viewport)
        )
        top, right, bottom, left = (
            value * (height, width)[side % 2] / 100 if unit == "%" else value
            for side, (value, unit) in enumerate(self._margin)
        )
        return x - left, y - top, width + left + right, height + top + bottom


def _overlap(rect: Rect, bounds: Rect) -> tuple[Rect, float | None]:
    x, y = max(rect[0], bounds[0]), max(rect[1], bounds[1])
    width = min(rect[0] + rect[2], bounds[0] + bounds[2]) - x
    height = min(rect[1] + rect[3], bounds[1] + bounds[3]) - y
    if width < 0 or height < 0:
        return _NO_RECT, None
    area = rect[2] * rect[3]
    return (x, y, width, height), width * height / area if area else 1
