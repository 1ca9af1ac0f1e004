"""The elements that only show a value: output, progress and meter."""

from __future__ import annotations

from ...dom.element import Element, implements
from ...script.idl import Finite, attribute, interface
from ..microsyntaxes import format_float, parse_float
from ..reflection import Reflected, ReflectedDouble, ReflectedTokens
from .control import ListedElement
from .label import Labelable


@interface
@implements("output")
class HTMLOutputElement(ListedElement, Labelable):
    _default_override: str | None = None

    html_for = ReflectedTokens("for")

    @attribute
    def type(self) -> str:
        return "output"

    @attribute
    def default_value(self) -> str:
        return self.text_content if self._default_override is None else self._default_override

    @default_value.setter
    def default_value(self, value: str) -> None:
        if self._default_override is None:
            self.text_content = value
        else:
            self._default_override = value

    @attribute
    def value(self) -> str:
        return self.text_content

    @value.setter
    def value(self, value: str) -> None:
        self._default_override = self.default_value
        self.text_content = value

    def reset_algorithm(self) -> None:
        self.text_content = self.default_value
        self._default_override = None


def _number(element: Element, attribute: str, default: float) -> float:
    number = parse_float(element.attrs.get(attribute))
    return default if number is None else number


def _clamp(number: float, low: float, high: float) -> float:
    return min(max(number, low), high)


@interface
@implements("progress")
class HTMLProgressElement(Labelable):
    max = ReflectedDouble(1, positive=True)

    @attribute
    def value(self) -> float:
        return _clamp(_number(self, "value", 0), 0, self.max)

    @value.setter
    def value(self, value: Finite) -> None:
        self.set_attr("value", format_float(value))

    @attribute
    def position(self) -> float:
        return self.value / self.max if "value" in self.attrs else -1


class _MeterPoint(Reflected[float]):
    """Each of a meter's numbers is kept within others: https://html.spec.whatwg.org/#the-meter-element"""

    value_type = Finite

    def get(self, instance: Element) -> float:
        least = _number(instance, "min", 0)
        most = max(_number(instance, "max", 1), least)
        low = _clamp(_number(instance, "low", least), least, most)
        points = {
            "min": least,
            "max": most,
            "low": low,
            "high": _clamp(_number(instance, "high", most), low, most),
            "value": _clamp(_number(instance, "value", 0), least, most),
            "optimum": _clamp(_number(instance, "optimum", (least + most) / 2), least, most),
        }
        return points[self.attribute]

    def __set__(self, instance: Element, value: float) -> None:
        instance.set_attr(self.attribute, format_float(value))


@interface
@implements("meter")
class HTMLMeterElement(Labelable):
    value = _MeterPoint()
    min = _MeterPoint()
    max = _MeterPoint()
    low = _MeterPoint()
    high = _MeterPoint()
    optimum = _MeterPoint()
