"""https://tc39.es/ecma402/#pluralrules-objects"""

from __future__ import annotations

from typing import Any

import icu

from ...script.values import JsRangeError
from ._digits import Digits, format_decimal
from ._request import Request

_CATEGORIES = ("zero", "one", "two", "few", "many", "other")


def _ordinal_rules(language: str) -> Any:
    """PyICU offers only cardinal rules, so these are built from ICU's data."""
    data = icu.ResourceBundle("", icu.Locale("plurals"))
    try:
        rules = data.get("rules").get(data.get("locales_ordinals").get(language).getString())
    except icu.ICUError:
        return icu.PluralRules.createDefaultRules()
    return icu.PluralRules.createRules("; ".join(f"{rule.getKey()}: {rule.getString()}" for rule in rules))


class PluralRules:
    def __init__(self, request: Request) -> None:
        self._tag, self._locale = request.resolve()
        self._type = request.choice("type", "cardinal", "ordinal")
        self._digits = Digits(request, (0, 3), is_compact=False)
        self._unlocalized = icu.NumberFormatter.forSkeleton(self._digits.skeleton)
        self._formatter = self._unlocalized.locale(self._locale)
        if self._type == "ordinal":
            self._rules = _ordinal_rules(self._locale.getLanguage())
        else:
            self._rules = icu.PluralRules.forLocale(self._locale)

    def resolved_options(self) -> dict[str, object]:
        return {
            "locale": self._tag if self._tag in ("en-US", "pt-PT") else self._locale.getLanguage(),
            "type": self._type,
            "notation": "standard",
            **self._digits.counts,
            "pluralCategories": [name for name in _CATEGORIES if self._rules.isKeyword(name)],
            **self._digits.rounding,
        }

    def select(self, number: str) -> str:
        return str(self._rules.select(format_decimal(self._formatter, number)))

    def select_range(self, start: str, end: str) -> str:
        if "NaN" in (start, end):
            raise JsRangeError("A range cannot start or end at NaN")
        if self._type == "ordinal":
            return "other"
        formatter = icu.NumberRangeFormatter.withLocale(self._locale).numberFormatterBoth(self._unlocalized)
        return str(self._rules.select(formatter.formatDoubleRangeToValue(float(start), float(end))))
