"""https://webaudio.github.io/web-audio-api/#AudioParam"""

from __future__ import annotations

from bisect import bisect_left, bisect_right, insort
from collections.abc import Callable
from math import exp
from operator import attrgetter
from typing import NamedTuple, Self

from ...script.idl import Finite, PlatformObject, Readonly, attribute, interface, method
from ...script.values import JsRangeError

_TIME = attrgetter("time")


class _Change(NamedTuple):
    time: float
    value: float
    shape: str = "step"
    time_constant: float = 0


@interface
class AudioParam(PlatformObject):
    """Simplified: follows its schedule on the fake clock, in double precision and with no limits."""

    default_value: Readonly[float]

    def __init__(self, clock: Callable[[], float], default: float) -> None:
        self._clock = clock
        self.default_value = default
        self._changes = [_Change(0, default)]

    @attribute
    def value(self) -> Finite:
        return self.value_at(self._clock())

    @value.setter
    def value(self, value: Finite) -> None:
        self.set_value_at_time(value, self._clock())

    def value_at(self, time: float) -> float:
        index = bisect_right(self._changes, time, key=_TIME)
        last = self._changes[index - 1]
        if last.shape == "target":
            start = self._changes[index - 2].value
            return last.value + (start - last.value) * exp((last.time - time) / last.time_constant)
        if index < len(self._changes):
            coming = self._changes[index]
            progress = (time - last.time) / (coming.time - last.time)
            if coming.shape == "linear":
                return last.value + (coming.value - last.value) * progress
            if coming.shape == "exponential" and last.value * coming.value > 0:
                return float(last.value * (coming.value / last.value) ** progress)
        return last.value

    def _add(self, change: _Change) -> Self:
        if change.time < 0:
            raise JsRangeError(f"Time must be a finite non-negative number: {change.time}")
        insort(self._changes, change, key=_TIME)
        return self

    @method
    def set_value_at_time(self, value: Finite, time: Finite) -> AudioParam:
        return self._add(_Change(time, value))

    @method
    def linear_ramp_to_value_at_time(self, value: Finite, time: Finite) -> AudioParam:
        return self._add(_Change(time, value, "linear"))

    @method
    def exponential_ramp_to_value_at_time(self, value: Finite, time: Finite) -> AudioParam:
        if value == 0:
            raise JsRangeError("The target value of an exponential ramp cannot be 0.")
        return self._add(_Change(time, value, "exponential"))

    @method
    def set_target_at_time(self, value: Finite, time: Finite, time_constant: Finite) -> AudioParam:
        return self._add(_Change(time, value, "target" if time_constant > 0 else "step", time_constant))

    @method
    def cancel_scheduled_values(self, time: Finite) -> AudioParam:
        del self._changes[max(1, bisect_left(self._changes, time, key=_TIME)) :]
        return self

    @method
    def cancel_and_hold_at_time(self, time: Finite) -> AudioParam:
        held = self.value_at(max(time, 0))
        return self.cancel_scheduled_values(time).set_value_at_time(held, time)
