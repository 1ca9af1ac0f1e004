"""https://tc39.es/ecma402/#numberformat-objects"""

from __future__ import annotations

import re
from collections.abc import Callable
from decimal import Decimal
from functools import cached_property
from typing import Any

import icu

from ...script.values import JsRangeError, JsTypeError
from ._digits import Digits, format_decimal
from ._parts import Part, parts_of
from ._request import Request, numbering_system_of, present

UNITS = """acre bit byte celsius centimeter day degree fahrenheit fluid-ounce foot gallon gigabit gigabyte
gram hectare hour inch kilobit kilobyte kilogram kilometer liter megabit megabyte meter microsecond mile
mile-scandinavian milliliter millimeter millisecond minute month nanosecond ounce percent petabyte pound
second stone terabit terabyte week yard year""".split()

# Each table maps an option's values, the default first, to words of an ICU skeleton.
_CURRENCY_WIDTHS = {"symbol": "short", "code": "iso-code", "narrowSymbol": "narrow", "name": "full-name"}
_UNIT_WIDTHS = {"short": "short", "narrow": "narrow", "long": "full-name"}
_SIGNS = {
    "auto": ("auto", "accounting"),
    "never": ("never", "never"),
    "always": ("always", "accounting-always"),
    "exceptZero": ("except-zero", "accounting-except-zero"),
    "negative": ("negative", "accounting-negative"),
}
_GROUPINGS = {"auto": "auto", "min2": "min2", "always": "on-aligned", False: "off"}
# In the order of ICU's UNumberFormatFields.
_FIELDS = """integer fraction decimal exponentSeparator exponentMinusSign exponentInteger group currency
percentSign literal sign unit compact approximatelySign""".split()


def number_part_types(number: str, is_unit: bool = False) -> Callable[[int, int], str | None]:
    renamed = {
        "sign": "minusSign" if number.startswith("-") else "plusSign",
        "integer": {"NaN": "nan", "Infinity": "infinity"}.get(number.removeprefix("-"), "integer"),
        "percentSign": "unit" if is_unit else "percentSign",
    }
    return lambda category, field: (
        renamed.get(_FIELDS[field], _FIELDS[field]) if category == icu.UFieldCategory.NUMBER else None
    )


def _currency_digits(currency: str) -> int:
    formatter = icu.NumberFormatter.forSkeleton(f"currency/{currency} unit-width-hidden")
    return len(str(formatter.locale(icu.Locale("en")).formatInt(1)).partition(".")[2])


def _grouping(request: Request, default: str) -> str | bool:
    value = request.options.get("useGrouping", default)
    if value is True or not value:
        return "always" if value else False
    if value in ("true", "false") or "useGrouping" not in request.options:
        return default
    return request.choice("useGrouping", "auto", "min2", "always")


class NumberFormat:
    def __init__(self, request: Request) -> None:
        tag, self._locale = request.resolve(nu=request.numbering_system())
        self._style = style = request.choice("style", "decimal", "percent", "currency", "unit")
        self._stems = ["percent scale/100"] if style == "percent" else []
        currency, unit = self._read_currency(request), self._read_unit(request)
        notation = request.choice("notation", "standard", "scientific", "engineering", "compact")
        compact_display = request.choice("compactDisplay", "short", "long")
        is_compact = notation == "compact"
        fraction = (0, 0 if style == "percent" else 3)
        if currency and notation == "standard":
            fraction = (places := _currency_digits(currency["currency"]), places)
        digits = Digits(request, fraction, is_compact)
        grouping = _grouping(request, "min2" if is_compact else "auto")
        sign = request.choice("signDisplay", *_SIGNS)
        self._stems += [
            digits.skeleton,
            f"compact-{compact_display}" if is_compact else notation.replace("standard", "notation-simple"),
            f"group-{_GROUPINGS[grouping]}",
            f"sign-{_SIGNS[sign][currency.get('currencySign') == 'accounting']}",
        ]
        self._unlocalized = icu.NumberFormatter.forSkeleton(" ".join(self._stems))
        self._formatter = self._unlocalized.locale(self._locale)
        self._options = {
            "locale": tag,
            "numberingSystem": numbering_system_of(self._locale),
            "style": style,
            **currency,
            **unit,
            **digits.counts,
            "useGrouping": grouping,
            "notation": notation,
            "compactDisplay": compact_display if is_compact else None,
            "signDisplay": sign,
            **digits.rounding,
        }

    def _read_currency(self, request: Request) -> dict[str, str]:
        currency = request.text("currency")
        if currency is not None and not re.fullmatch("[A-Za-z]{3}", currency):
            raise JsRangeError(f"Invalid currency code : {currency}")
        display = request.choice("currencyDisplay", *_CURRENCY_WIDTHS)
        sign = request.choice("currencySign", "standard", "accounting")
        if self._style != "currency":
            return {}
        if currency is None:
            raise JsTypeError("Currency code is required with currency style.")
        self._stems.append(f"currency/{currency.upper()} unit-width-{_CURRENCY_WIDTHS[display]}")
        return {"currency": currency.upper(), "currencyDisplay": display, "currencySign": sign}

    def _read_unit(self, request: Request) -> dict[str, str]:
        unit = request.text("unit")
        if unit is not None and not all(part in UNITS for part in unit.split("-per-", 1)):
            raise JsRangeError(f"Invalid unit argument for Intl.NumberFormat() '{unit}'")
        display = request.choice("unitDisplay", *_UNIT_WIDTHS)
        if self._style != "unit":
            return {}
        if unit is None:
            raise JsTypeError("Unit is required with unit style.")
        self._stems.append(f"unit/{unit} unit-width-{_UNIT_WIDTHS[display]}")
        return {"unit": unit, "unitDisplay": display}

    def resolved_options(self) -> dict[str, object]:
        return present(self._options)

    def format(self, number: str) -> str:
        return str(format_decimal(self._formatter, number))

    def format_to_parts(self, number: str) -> list[Part]:
        types = number_part_types(number, self._style == "unit")
        return parts_of(format_decimal(self._formatter, number), types)

    def format_range(self, start: str, end: str) -> str:
        return str(self._range(start, end))

    def format_range_to_parts(self, start: str, end: str) -> list[Part]:
        first, last = (
            parts_of(self._range(start, end), number_part_types(number, self._style == "unit"), is_range=True)
            for number in (start, end)
        )
        return [b if b["source"] == "endRange" else a for a, b in zip(first, last, strict=True)]

    @cached_property
    def _range_formatter(self) -> Any:
        # ICU would scale a percentage twice where both ends look alike.
        unscaled = self._unlocalized.scale(icu.Scale.none())
        return icu.NumberRangeFormatter.withLocale(self._locale).numberFormatterBoth(unscaled)

    def _range(self, start: str, end: str) -> Any:
        if "NaN" in (start, end):
            raise JsRangeError("A range cannot start or end at NaN")
        ends = (
            float(Decimal(number).scaleb(2 if self._style == "percent" else 0)) for number in (start, end)
        )
        return self._range_formatter.formatDoubleRangeToValue(*ends)
