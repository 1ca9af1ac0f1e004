"""Finds the formatter for a script's locales and options. Formatters never change, so pages share them."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from ._collator import Collator
from ._date_time_format import DateTimeFormat
from ._display_names import DisplayNames
from ._locale import IntlFunctions, Locale
from ._number_format import NumberFormat
from ._phrases import ListFormat, RelativeTimeFormat
from ._plural_rules import PluralRules
from ._request import Request
from ._segmenter import Segmenter

_SERVICES: dict[str, Callable[[Request], object]] = {
    "Collator": Collator,
    "DateTimeFormat": DateTimeFormat,
    "DisplayNames": DisplayNames,
    "Intl": IntlFunctions,
    "ListFormat": ListFormat,
    "Locale": Locale,
    "NumberFormat": NumberFormat,
    "PluralRules": PluralRules,
    "RelativeTimeFormat": RelativeTimeFormat,
    "Segmenter": Segmenter,
    "toLocaleDateString": partial(DateTimeFormat, required="date", defaults="date"),
    "toLocaleString": partial(DateTimeFormat, required="any", defaults="all"),
    "toLocaleTimeString": partial(DateTimeFormat, required="time", defaults="time"),
}


def invoke(locale: str, timezone: str, name: str, settings: str, method: str, *arguments: object) -> object:
    """Call a method of a service. Without a method, only check the settings."""
    return _method(locale, timezone, name, settings, method)(*arguments)


@lru_cache(maxsize=256)
def _service(locale: str, timezone: str, name: str, settings: str) -> object:
    locales, options = json.loads(settings)
    return _SERVICES[name](Request(locales, options, locale, timezone))


@lru_cache(maxsize=256)
def _method(locale: str, timezone: str, name: str, settings: str, method: str) -> Any:
    service = _service(locale, timezone, name, settings)
    return getattr(service, re.sub("([A-Z])", r"_\1", method).lower()) if method else lambda: None
