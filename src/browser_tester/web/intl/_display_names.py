"""https://tc39.es/ecma402/#intl-displaynames-objects"""

from __future__ import annotations

import re

import icu

from ...script.values import JsRangeError, JsTypeError
from ._phrases import field_text
from ._request import Request, parse_tag, present, tag_of

_CODES = {
    "language": r"[a-z]+(-[a-z0-9]{2,8})*",
    "region": r"[a-z]{2}|[0-9]{3}",
    "script": r"[a-z]{4}",
    "currency": r"[a-z]{3}",
    "calendar": r"[a-z0-9]{3,8}(-[a-z0-9]{3,8})*",
    "dateTimeField": "era|year|quarter|month|weekOfYear|weekday|day(Period)?|hour|minute|second|timeZoneName",
}
_ICU_NAMES = {
    "weekOfYear": "week",
    "dayPeriod": "dayperiod",
    "timeZoneName": "zone",
    "gregory": "gregorian",
    "ethioaa": "ethiopic-amete-alem",
}
# ICU's UDISPCTX_NO_SUBSTITUTE, which PyICU does not name.
_NO_SUBSTITUTE = 769


class DisplayNames:
    def __init__(self, request: Request) -> None:
        self._tag, self._locale = request.resolve()
        self._style = request.choice("style", "long", "short", "narrow")
        if "type" not in request.options:
            raise JsTypeError("Intl.DisplayNames needs the option type")
        self._type = request.choice("type", *_CODES)
        self._fallback = request.choice("fallback", "code", "none")
        self._dialect = request.choice("languageDisplay", "dialect", "standard")
        context = icu.UDisplayContext
        contexts = [
            context.LENGTH_FULL if self._style == "long" else context.LENGTH_SHORT,
            context.DIALECT_NAMES if self._dialect == "dialect" else context.STANDARD_NAMES,
            _NO_SUBSTITUTE,
        ]
        self._names = icu.LocaleDisplayNames.createInstance(self._locale, contexts)

    def resolved_options(self) -> dict[str, object]:
        options = {"locale": self._tag, "style": self._style, "type": self._type, "fallback": self._fallback}
        return present({**options, "languageDisplay": self._dialect if self._type == "language" else None})

    def of(self, code: str) -> str | None:
        if not re.fullmatch(_CODES[self._type], code, re.NOFLAG if self._type == "dateTimeField" else re.I):
            raise JsRangeError("invalid_argument")
        name, canonical = self._look_up(code)
        return name or (canonical if self._fallback == "code" else None)

    def _look_up(self, code: str) -> tuple[str | None, str]:
        names = self._names
        match self._type:
            case "language":
                return names.localeDisplayName(locale := parse_tag(code)), tag_of(locale)
            case "region":
                return names.regionDisplayName(code), code
            case "script":
                return names.scriptDisplayName(code.title()), code.title()
            case "calendar":
                return names.keyValueDisplayName("calendar", _ICU_NAMES.get(code, code)), code.lower()
            case "currency":
                name = icu.CurrencyUnit(code.upper()).getName(self._locale, icu.UCurrNameStyle.LONG_NAME)
                return (None if name == code.upper() else name), code.upper()
        return field_text(self._locale, _ICU_NAMES.get(code, code), self._style, "dn"), code
