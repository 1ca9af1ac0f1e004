"""Input values as numbers, with `min`, `max` and `step`.

https://html.spec.whatwg.org/#the-min-and-max-attributes. Fractions keep 0.1 + 0.2 on the step 0.1.
"""

from __future__ import annotations

import math
import sys
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import NamedTuple

from ...dom.infra import ascii_lower
from ...lazy import regex
from ..microsyntaxes import format_float
from . import dates
from .validity import Problems

Number = Fraction | int

_NUMBER = regex(r"-?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_LARGEST = int(sys.float_info.max)


def parse_number(text: str) -> Fraction | None:
    if _NUMBER.fullmatch(text) and math.isfinite(number := float(text)):
        return Fraction(repr(number))
    return None


def _format_number(number: Number, _step: Number) -> str:
    return format_float(float(number)) if -_LARGEST <= number <= _LARGEST else ""


class Scale(NamedTuple):
    parse: Callable[[str], Number | None]
    # Takes the number and the step. Gives the empty string for a number that the type cannot hold.
    format: Callable[[Number, Number], str]
    # Turns a value into what a validation message shows.
    show: Callable[[str], str] = str
    default_step: int = 1
    step_unit: int = 1
    default_base: int = 0
    # Where `step` is rounded to a whole number: as written, or once in milliseconds.
    rounds: str = ""
    default_range: tuple[int, int] | None = None
    is_periodic: bool = False


def _whole(format: Callable[[int], str]) -> Callable[[Number, Number], str]:
    return lambda number, _: format(math.floor(number))


def _timed(format: Callable[[int, int], str]) -> Callable[[Number, Number], str]:
    return lambda number, step: format(math.floor(number), int(step))


NUMBER = Scale(parse_number, _format_number)
RANGE = NUMBER._replace(default_range=(0, 100))
DATE = Scale(dates.parse_date, _whole(dates.format_date), dates.show_date, 1, dates.DAY, rounds="written")
MONTH = Scale(dates.parse_month, _whole(dates.format_month), dates.show_month, rounds="written")
WEEK = Scale(
    dates.parse_week, _whole(dates.format_week), dates.show_week, 1, dates.WEEK, -3 * dates.DAY, "written"
)
TIME = Scale(dates.parse_time, _timed(dates.format_time), dates.show_time, 60, 1000, 0, "scaled", None, True)
DATE_TIME = Scale(
    dates.parse_date_time, _timed(dates.format_date_time), dates.show_date_time, 60, 1000, 0, "scaled"
)


def _round(number: Number) -> int:
    return math.floor(number + Fraction(1, 2))


class Limits:
    """The values that an input's attributes allow."""

    def __init__(self, scale: Scale, attrs: Mapping[str, str]) -> None:
        self.scale = scale
        self.attrs = attrs
        self.minimum, self.maximum, default = (scale.parse(attrs.get(k, "")) for k in ("min", "max", "value"))
        self.base = next(base for base in (self.minimum, default, scale.default_base) if base is not None)
        if scale.default_range:
            self.minimum = scale.default_range[0] if self.minimum is None else self.minimum
            self.maximum = max(self.minimum, scale.default_range[1] if self.maximum is None else self.maximum)
        self.step = self._step(attrs.get("step", ""))

    def _step(self, text: str) -> Number | None:
        if ascii_lower(text) == "any":
            return None
        scale = self.scale
        step: Number = parse_number(text) or 0
        if step <= 0:
            step = scale.default_step
        if scale.rounds == "written":
            step = max(_round(step), 1)
        step *= scale.step_unit
        return max(_round(step), 1) if scale.rounds else step

    def format(self, number: Number) -> str:
        return self.scale.format(number, self.step or 60_000)

    def _steps(self, number: Number) -> Fraction:
        assert self.step
        return Fraction(number - self.base) / self.step

    def _on_step(self, number: Number, rounding: Callable[[Fraction], int]) -> Number:
        return self.base + rounding(self._steps(number)) * self.step if self.step else number

    def is_off_step(self, number: Number) -> bool:
        if not self.step or abs(steps := self._steps(number)) > 2**53:
            return False
        # Chromium forgives what single precision cannot tell apart.
        return abs(steps - _round(steps)) > (0 if self.scale.rounds else Fraction(1, 2**24))

    def clamp(self, number: Number | None) -> Number:
        """The nearest value that a range control can have. Without a number, its middle."""
        low, high = self.minimum, self.maximum
        assert low is not None and high is not None
        number = Fraction(low + high) / 2 if number is None else min(max(number, low), high)
        nearest = self._on_step(number, _round)
        nearest += (self.step or 0) * ((nearest < low) - (nearest > high))
        return nearest if low <= nearest <= high else number

    def stepped(self, current: Number | None, count: int) -> Number | None:
        """https://html.spec.whatwg.org/#dom-input-stepup. `None` leaves the value as it is."""
        assert self.step
        low = None if self.minimum is None else self._on_step(self.minimum, math.ceil)
        high = None if self.maximum is None else self._on_step(self.maximum, math.floor)
        if low is not None and high is not None and low > high:
            return None
        start = current or 0
        if count and self.is_off_step(start):
            number = self._on_step(start, math.floor if count > 0 else math.ceil) + count * self.step
        else:
            number = self._on_step(start + count * self.step, _round) if count else start
        number = number if low is None else max(number, low)
        number = number if high is None else min(number, high)
        return None if current is not None and (number - start) * count < 0 else number

    def problems(self, number: Number) -> Problems:
        problems = self._range_problems(number)
        if self.is_off_step(number):
            problems["step_mismatch"] = "Please enter a valid value. " + self._nearest_values(number)
        return problems

    def _show(self, number: Number) -> str:
        return (text := self.format(number)) and self.scale.show(text)

    def _range_problems(self, number: Number) -> Problems:
        low, high, is_date = self.minimum, self.maximum, bool(self.scale.rounds)
        problems = {}
        if low is not None and number < low:
            bound = (
                f"{self._show(low)} or later" if is_date else f"greater than or equal to {self._show(low)}"
            )
            problems["range_underflow"] = f"Value must be {bound}."
        if high is not None and number > high:
            shown = self._show(high)
            bound = f"{shown} or earlier" if is_date else f"less than or equal to {shown}"
            problems["range_overflow"] = f"Value must be {bound}."
        if low is None or high is None or low < high:
            return problems
        first, last = self._show(low), self._show(high)
        if low == high:
            message = f"Value must be {first}."
        elif self.scale.is_periodic:
            message = f"Value must be between {first} and {last}."
            problems = problems if len(problems) == 2 else {}
        elif is_date:
            message = f"Minimum date ({first}) must come before Maximum date ({last})."
        else:
            message = f"Minimum value ({first}) must be less than the maximum value ({last})."
        return dict.fromkeys(problems, message)

    def _nearest_values(self, number: Number) -> str:
        around = (self._on_step(number, math.floor), self._on_step(number, math.ceil))
        low = around[0] if self.minimum is None else self.minimum
        high = around[1] if self.maximum is None else self.maximum
        shown = [self._show(value) for value in around if low <= value <= high]
        if len(shown) == 2:
            return f"The two nearest valid values are {shown[0]} and {shown[1]}."
        return f"The nearest valid value is {shown[0] if shown else self._show(around[0])}."
