"""An input's value as a number or a date: https://html.spec.whatwg.org/#common-input-element-apis"""

from __future__ import annotations

import math
from fractions import Fraction
from pathlib import Path

from ...script.exceptions import DOMException
from ...script.glue import Glue
from ...script.idl import attribute, extends, method
from ...script.values import JsObject, JsTypeError
from . import dates
from .input import HTMLInputElement
from .scales import Limits

_DATES = Glue(Path(__file__).with_name("js") / "dates.js")
_DATE_TYPES = ("date", "month", "week", "time")


def _limits(input: HTMLInputElement, complaint: str) -> Limits:
    if input.kind.scale is None:
        raise DOMException(complaint, "InvalidStateError")
    return Limits(input.kind.scale, input.attrs)


def step_by(input: HTMLInputElement, count: int) -> None:
    limits = _limits(input, "This form element is not steppable.")
    if limits.step is None:
        raise DOMException("This form element does not have an allowed value step.", "InvalidStateError")
    number = limits.stepped(limits.scale.parse(input.value), count)
    if number is not None and (text := limits.format(number)):
        input.value = text


def _number_of(input: HTMLInputElement) -> float:
    number = input.kind.scale.parse(input.value) if input.kind.scale else None
    return math.nan if number is None else float(number)


def _assign_number(input: HTMLInputElement, number: float) -> None:
    limits = _limits(input, "This input element does not support Number values.")
    input.value = "" if math.isnan(number) else limits.format(Fraction(repr(number)))


@extends(HTMLInputElement)
class _Numbers(HTMLInputElement):
    @attribute
    def value_as_number(self) -> float:
        return _number_of(self)

    @value_as_number.setter
    def value_as_number(self, number: float) -> None:
        if math.isinf(number):
            raise JsTypeError("The value provided is infinite.")
        _assign_number(self, number)

    @attribute
    def value_as_date(self) -> object:
        number = _number_of(self)
        if self.type not in _DATE_TYPES or math.isnan(number) or self.scope is None:
            return None
        ms = dates.start_of_month(int(number)) if self.type == "month" else number
        return self.scope.realm.exports(_DATES).get("dateAt")(float(ms))

    @value_as_date.setter
    def value_as_date(self, date: JsObject | None) -> None:
        ms = math.nan
        if date is not None:
            ms = self.scope.realm.exports(_DATES).get("timeOf")(date) if self.scope else math.nan
        if self.type not in _DATE_TYPES:
            raise DOMException("This input element does not support Date values.", "InvalidStateError")
        _assign_number(self, dates.month_of(int(ms)) if self.type == "month" and not math.isnan(ms) else ms)

    @method
    def step_up(self, count: int = 1) -> None:
        step_by(self, count)

    @method
    def step_down(self, count: int = 1) -> None:
        step_by(self, -count)
