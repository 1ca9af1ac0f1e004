"""Rounding, for numbers and plurals: https://tc39.es/ecma402/#sec-setnfdigitoptions"""

from __future__ import annotations

from typing import Any

from ...script.values import JsRangeError, JsTypeError
from ._request import Request

_ROUNDING_MODES = {
    "halfExpand": "half-up",
    "ceil": "ceiling",
    "floor": "floor",
    "expand": "up",
    "trunc": "down",
    "halfCeil": "half-ceiling",
    "halfFloor": "half-floor",
    "halfTrunc": "half-down",
    "halfEven": "half-even",
}
_INCREMENTS = (1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000)


def format_decimal(formatter: Any, number: str) -> Any:
    """`number` is as JavaScript writes it."""
    if number[-1].isdigit():
        return formatter.formatDecimalToValue(number.encode())
    return formatter.formatDoubleToValue(float(number))


class Digits:
    def __init__(self, request: Request, default_fraction: tuple[int, int], is_compact: bool) -> None:
        self._integer = request.integer("minimumIntegerDigits", 1, 21) or 1
        self._increment = request.integer("roundingIncrement", 1, 5000) or 1
        self._mode = request.choice("roundingMode", *_ROUNDING_MODES)
        self._priority = request.choice("roundingPriority", "auto", "morePrecision", "lessPrecision")
        self._trailing_zeros = request.choice("trailingZeroDisplay", "auto", "stripIfInteger")
        if self._increment not in _INCREMENTS:
            raise JsRangeError("roundingIncrement value is out of range.")
        if self._increment != 1:
            default_fraction = default_fraction[0], default_fraction[0]
        has_significant, has_fraction = (
            any(f"{end}imum{kind}Digits" in request.options for end in ("min", "max"))
            for kind in ("Significant", "Fraction")
        )
        self._significant = self._fraction = None
        if self._priority != "auto" or has_significant:
            self._significant = _bounds(request, "Significant", (1, 21), 1, 21)
        if self._priority != "auto" or not (has_significant or (is_compact and not has_fraction)):
            self._fraction = _bounds(request, "Fraction", default_fraction, 0, 100)
        if self._significant is None and self._fraction is None:
            self._significant, self._fraction, self._priority = (1, 2), (0, 0), "morePrecision"
        if self._increment != 1 and (self._significant or not self._fraction):
            raise JsTypeError("RoundingType is not fractionDigits")
        if self._increment != 1 and self._fraction and self._fraction[0] != self._fraction[1]:
            raise JsRangeError("maximumFractionDigits value is out of range.")

    @property
    def skeleton(self) -> str:
        """https://unicode-org.github.io/icu/userguide/format_parse/numbers/skeletons.html"""
        stems = []
        if self._fraction and self._increment != 1:
            places = self._fraction[1]
            stems.append(f"precision-increment/{self._increment / 10**places:.{places}f}")
        elif self._fraction:
            stems.append("." + ("0" * self._fraction[0]).ljust(self._fraction[1], "#"))
        if self._significant:
            priority = {"auto": "", "morePrecision": "r", "lessPrecision": "s"}[self._priority]
            stems.append(("@" * self._significant[0]).ljust(self._significant[1], "#") + priority)
        if self._trailing_zeros != "auto":
            stems.append("w")
        width = "0" * self._integer
        return f"{'/'.join(stems)} rounding-mode-{_ROUNDING_MODES[self._mode]} integer-width/*{width}"

    @property
    def counts(self) -> dict[str, object]:
        options: dict[str, object] = {"minimumIntegerDigits": self._integer}
        for kind, bounds in (("Fraction", self._fraction), ("Significant", self._significant)):
            if bounds:
                options[f"minimum{kind}Digits"], options[f"maximum{kind}Digits"] = bounds
        return options

    @property
    def rounding(self) -> dict[str, object]:
        return {
            "roundingIncrement": self._increment,
            "roundingMode": self._mode,
            "roundingPriority": self._priority,
            "trailingZeroDisplay": self._trailing_zeros,
        }


def _bounds(
    request: Request, kind: str, default: tuple[int, int], lowest: int, highest: int
) -> tuple[int, int]:
    least = request.integer(f"minimum{kind}Digits", lowest, highest)
    most = request.integer(f"maximum{kind}Digits", least or lowest, highest)
    if least is None:
        least = default[0] if most is None else min(default[0], most)
    return least, max(default[1], least) if most is None else most
