"""What an animation changes, and for how long: https://drafts.csswg.org/web-animations-1/#keyframe-effects"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Literal, TypedDict

from ..css.declarations import Block, parse_value
from ..css.properties import properties
from ..dom.element import Element
from ..script.idl import Finite, PlatformObject, Writable, camel_case, constructor, interface, method
from ..script.values import JsObject, JsTypeError

_DEFAULT_TIMING = {
    "delay": 0,
    "direction": "normal",
    "duration": "auto",
    "easing": "linear",
    "end_delay": 0,
    "fill": "auto",
    "iteration_start": 0,
    "iterations": 1,
}
_NOT_PROPERTIES = ("offset", "easing", "composite")


class Timing(TypedDict, total=False):
    delay: Finite
    direction: Literal["normal", "reverse", "alternate", "alternate-reverse"]
    duration: float | str
    easing: str
    end_delay: Finite
    fill: Literal["none", "forwards", "backwards", "both", "auto"]
    iteration_start: Finite
    iterations: float


class AnimationOptions(Timing, total=False):
    id: str


@interface
class AnimationEffect(PlatformObject):
    def __init__(self, options: AnimationOptions | float | None) -> None:
        self.timing: dict[str, Any] = dict(_DEFAULT_TIMING)
        # The animation that plays the effect sets these.
        self.on_change: Callable[[], None] = lambda: None
        self.local_time: Callable[[], float | None] = lambda: None
        self.update_timing({"duration": options} if isinstance(options, int | float) else options)

    @property
    def duration(self) -> float:
        return 0 if self.timing["duration"] == "auto" else float(self.timing["duration"])

    @property
    def active_duration(self) -> float:
        return (
            self.duration * float(self.timing["iterations"])
            if self.duration and self.timing["iterations"]
            else 0
        )

    @property
    def end_time(self) -> float:
        return max(float(self.timing["delay"] + self.active_duration + self.timing["end_delay"]), 0)

    def progress(self) -> tuple[float, int] | None:
        """How far through which iteration the effect is, before easing. `None` while it has no effect."""
        time, timing = self.local_time(), self.timing
        if time is None:
            return None
        active = time - timing["delay"]
        is_over = active >= self.active_duration
        if (active < 0 or is_over) and timing["fill"] not in ("both", "forwards" if is_over else "backwards"):
            return None
        done = timing["iterations"] if is_over else max(active, 0) / (self.duration or 1)
        iteration, part = divmod(min(done, 1e15) + timing["iteration_start"], 1)
        if is_over and done and not part:
            iteration, part = iteration - 1, 1
        alternates = timing["direction"].startswith("alternate") and iteration % 2 == 1
        return 1 - part if alternates != timing["direction"].endswith("reverse") else part, int(iteration)

    @method
    def get_timing(self) -> dict[str, Any]:
        return {camel_case(name): value for name, value in self.timing.items()}

    @method
    def get_computed_timing(self) -> dict[str, Any]:
        progress, iteration = self.progress() or (None, None)
        return self.get_timing() | {
            "activeDuration": self.active_duration,
            "currentIteration": iteration,
            "duration": self.duration,
            "endTime": self.end_time,
            "fill": self.timing["fill"].replace("auto", "none"),
            "localTime": self.local_time(),
            "progress": progress,
        }

    @method
    def update_timing(self, timing: Timing | None = None) -> None:
        given: dict[str, Any] = {name: value for name, value in (timing or {}).items() if name in self.timing}
        for name in "duration", "iterations", "iteration_start":
            value = given.get(name, 0)
            if value != "auto" and (isinstance(value, str) or math.isnan(value) or value < 0):
                raise JsTypeError(f"{camel_case(name)} must be a number that is not negative.")
        if not parse_value("animation-timing-function", given.get("easing", "linear")):
            raise JsTypeError(f"'{given['easing']}' is not a valid value for easing.")
        self.timing |= given
        self.on_change()


@interface
class KeyframeEffect(AnimationEffect):
    target: Writable[Element | None]

    @constructor
    def __init__(
        self,
        target: Element | None,
        keyframes: JsObject | None,
        options: AnimationOptions | float | None = None,
    ) -> None:
        super().__init__(options)
        self.target = target
        self.set_keyframes(keyframes)

    @method
    def set_keyframes(self, keyframes: JsObject | None) -> None:
        kinds = list[dict[str, str | None]] | dict[str, list[str] | str]
        given = keyframes.convert(kinds) if isinstance(keyframes, JsObject) else []
        if isinstance(given, list):
            self._frames = [_frame(frame, index, len(given)) for index, frame in enumerate(given)]
            return
        merged: dict[float, dict[str, Any]] = {}
        for name, values in given.items():
            values = values if isinstance(values, list) else [values]
            for index, value in enumerate(() if name in _NOT_PROPERTIES else values):
                frame = _frame({name: value}, index, len(values))
                merged.setdefault(frame["computedOffset"], {}).update(frame)
        self._frames = [merged[offset] for offset in sorted(merged)]

    @method
    def get_keyframes(self) -> list[dict[str, Any]]:
        return self._frames

    def held_values(self) -> Block:
        """Those of the last keyframe that has been reached. Nothing is interpolated."""
        progress, block = self.progress(), Block()
        for frame in self._frames:
            if progress and frame["computedOffset"] <= progress[0]:
                for key, value in frame.items():
                    if name := _property(key):
                        block |= parse_value(name, value or "") or {}
        return block


def _property(key: str) -> str | None:
    return (
        None if key in _NOT_PROPERTIES else key if key.startswith("--") else properties().spellings.get(key)
    )


def _frame(given: dict[str, str | None], index: int, count: int) -> dict[str, Any]:
    try:
        offset = None if (text := given.get("offset")) is None else float(text)
    except ValueError:
        offset = math.nan
    if offset is not None and not 0 <= offset <= 1:
        raise JsTypeError("A keyframe's offset must be null or between 0 and 1.")
    spaced = index / (count - 1) if count > 1 else 1
    frame = {
        "offset": offset,
        "easing": given.get("easing") or "linear",
        "composite": given.get("composite") or "auto",
    }
    values = {key: value for key, value in given.items() if _property(key)}
    return {**frame, **values, "computedOffset": spaced if offset is None else offset}
