"""`Intl.Locale`, and the functions that need only a list of locales: https://tc39.es/ecma402/#locale-objects"""

from __future__ import annotations

from collections.abc import Callable, Iterable

import icu

from ...script.values import JsRangeError
from ._collator import COLLATIONS
from ._date_time_format import CALENDARS, HOUR_LETTERS, default_hour_cycle
from ._number_format import UNITS
from ._request import Request, best_available, keyword_of, numbering_systems, tag_of
from ._time_zones import primary_zones

_KEYWORDS = {
    "calendar": "ca",
    "collation": "co",
    "hourCycle": "hc",
    "caseFirst": "kf",
    "numeric": "kn",
    "numberingSystem": "nu",
}
_SUBTAGS = {"language": "getLanguage", "script": "getScript", "region": "getCountry"}
_SUPPORTED_VALUES: dict[str, Callable[[], Iterable[str]]] = {
    "calendar": lambda: CALENDARS,
    "collation": lambda: COLLATIONS,
    "currency": lambda: (unit.getSubtype() for unit in icu.MeasureUnit.getAvailable("currency")),
    "numberingSystem": numbering_systems,
    "timeZone": primary_zones,
    "unit": lambda: UNITS,
}


class Locale:
    def __init__(self, request: Request) -> None:
        numeric = request.flag("numeric")
        keywords = {
            "ca": request.keyword("calendar"),
            "co": request.keyword("collation"),
            "hc": request.optional_choice("hourCycle", *HOUR_LETTERS),
            "kf": request.optional_choice("caseFirst", "upper", "lower", "false"),
            "kn": None if numeric is None else str(numeric).lower(),
            "nu": request.keyword("numberingSystem"),
        }
        builder = icu.LocaleBuilder().setLocale(request.locales[0])
        for name in _SUBTAGS:
            if subtag := request.text(name):
                getattr(builder, f"set{name.title()}")(subtag)
        for key, value in keywords.items():
            if value:
                builder.setUnicodeLocaleKeyword(key, value)
        try:
            self._locale = builder.build()
        except icu.ICUError:
            raise JsRangeError("Incorrect locale information provided") from None

    def to_string(self) -> str:
        return tag_of(self._locale)

    def field(self, name: str) -> str | bool | None:
        if name == "baseName":
            return tag_of(icu.Locale(self._locale.getBaseName()))
        if name in _SUBTAGS:
            return getattr(self._locale, _SUBTAGS[name])() or ("und" if name == "language" else None)
        value = keyword_of(self._locale, _KEYWORDS[name])
        return value in ("true", "yes") if name == "numeric" else value

    def maximize(self) -> str:
        locale = icu.Locale(self._locale.getName())
        locale.addLikelySubtags()
        return tag_of(locale)

    def minimize(self) -> str:
        locale = icu.Locale(self._locale.getName())
        locale.minimizeSubtags()
        return tag_of(locale)

    def get_hour_cycles(self) -> list[str]:
        return [keyword_of(self._locale, "hc") or default_hour_cycle(self._locale)]

    def get_text_info(self) -> dict[str, str]:
        scripts = icu.Script.getCode(icu.Locale.forLanguageTag(self.maximize()).getScript() or "Latn")
        return {"direction": "rtl" if scripts and icu.Script(scripts[0]).isRightToLeft() else "ltr"}

    def get_week_info(self) -> dict[str, object]:
        region = icu.Locale.forLanguageTag(self.maximize()).getCountry()
        first_day = icu.Calendar.createInstance(self._locale).getFirstDayOfWeek()
        # ICU counts days from Sunday, and the standard from Monday.
        return {"firstDay": (first_day + 5) % 7 + 1, "weekend": _WEEKENDS.get(region, [6, 7])}


# CLDR's exceptions to Saturday and Sunday. PyICU has no way to ask for them.
_WEEKENDS = {
    **{region: [5, 6] for region in "BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE".split()},
    "AF": [4, 5],
    "IN": [7],
    "IR": [5],
    "UG": [7],
}


class IntlFunctions:
    def __init__(self, request: Request) -> None:
        self._locales = {tag_of(locale): locale for locale in request.locales}
        self._first = (request.locales or [request.default_locale])[0]

    def canonical_locales(self) -> list[str]:
        return list(self._locales)

    def supported_locales(self) -> list[str]:
        return [tag for tag, locale in self._locales.items() if best_available(locale)]

    def supported_values(self, key: str) -> list[str]:
        if key not in _SUPPORTED_VALUES:
            raise JsRangeError(f"Invalid key : {key}")
        return sorted(_SUPPORTED_VALUES[key]())

    def lower_case(self, text: str) -> str:
        return str(icu.UnicodeString(text).toLower(self._first))

    def upper_case(self, text: str) -> str:
        return str(icu.UnicodeString(text).toUpper(self._first))
