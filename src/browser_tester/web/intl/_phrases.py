"""Lists and relative times: https://tc39.es/ecma402/#listformat-objects"""

from __future__ import annotations

import json
import math
from typing import Any

import icu

from ...script.values import JsRangeError
from ._number_format import number_part_types
from ._parts import Part, parts_of
from ._request import Request, numbering_system_of

_LIST_TYPES = {"conjunction": "AND", "disjunction": "OR", "unit": "UNITS"}
_LIST_WIDTHS = {"long": "WIDE", "short": "SHORT", "narrow": "NARROW"}
_TIME_UNITS = ("second", "minute", "hour", "day", "week", "month", "quarter", "year")


def field_text(locale: Any, field: str, style: str, path: str) -> str | None:
    """What ICU's data has for a calendar field, in the narrowest form that fits `style`."""
    bundle = icu.ResourceBundle("", locale)
    for suffix in {"narrow": ("-narrow", "-short", ""), "short": ("-short", ""), "long": ("",)}[style]:
        try:
            return str(bundle.getWithFallback(f"fields/{field}{suffix}/{path}").getString())
        except icu.ICUError:
            continue
    return None


class ListFormat:
    def __init__(self, request: Request) -> None:
        tag, locale = request.resolve()
        kind, style = request.choice("type", *_LIST_TYPES), request.choice("style", *_LIST_WIDTHS)
        self._options = {"locale": tag, "type": kind, "style": style}
        self._formatter = icu.ListFormatter.createInstance(
            locale,
            getattr(icu.UListFormatterType, _LIST_TYPES[kind]),
            getattr(icu.UListFormatterWidth, _LIST_WIDTHS[style]),
        )

    def resolved_options(self) -> dict[str, str]:
        return self._options

    def format(self, items_json: str) -> str:
        return "".join(part["value"] for part in self.format_to_parts(items_json))

    def format_to_parts(self, items_json: str) -> list[Part]:
        items = json.loads(items_json)
        if not items:
            return []
        return parts_of(
            self._formatter.formatStringsToValue(items), lambda _, field: "element" if field else None
        )


class RelativeTimeFormat:
    def __init__(self, request: Request) -> None:
        tag, self._locale = request.resolve(nu=request.numbering_system())
        self._options = {
            "locale": tag,
            "style": request.choice("style", "long", "short", "narrow"),
            "numeric": request.choice("numeric", "always", "auto"),
            "numberingSystem": numbering_system_of(self._locale),
        }
        numbers = icu.NumberFormat.createInstance(self._locale)
        # ICU's UNUM_MINIMUM_GROUPING_DIGITS_AUTO
        numbers.setMinimumGroupingDigits(-2)
        style = getattr(icu.UDateRelativeDateTimeFormatterStyle, self._options["style"].upper())
        context = icu.UDisplayContext.CAPITALIZATION_NONE
        self._formatter = icu.RelativeDateTimeFormatter(self._locale, numbers, style, context)

    def resolved_options(self) -> dict[str, str]:
        return self._options

    def format(self, number: str, unit: str) -> str:
        return "".join(part["value"] for part in self.format_to_parts(number, unit))

    def format_to_parts(self, number: str, unit: str) -> list[Part]:
        value, singular = float(number), unit.removesuffix("s")
        if singular not in _TIME_UNITS:
            raise JsRangeError(f"Invalid unit argument for format() '{unit}'")
        if not math.isfinite(value):
            raise JsRangeError(f"Invalid argument {number}")
        if word := self._word(value, singular):
            return [{"type": "literal", "value": word}]
        formatted = self._formatter.formatNumericToValue(
            value, getattr(icu.URelativeDateTimeUnit, singular.upper())
        )
        parts = parts_of(formatted, number_part_types(number))
        return [part if part["type"] == "literal" else {**part, "unit": singular} for part in parts]

    def _word(self, value: float, unit: str) -> str | None:
        """Such as "yesterday". ICU takes a value within 0.005 of a whole number for that number."""
        if self._options["numeric"] != "auto" or abs(value) > 2.1 or abs(value - round(value)) >= 0.005:
            return None
        return field_text(self._locale, unit, self._options["style"], f"relative/{round(value)}")
