"""Reads the locales and options that a script passed: https://tc39.es/ecma402/#sec-resolvelocale"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping
from functools import cache
from typing import Any

import icu

from ...script.values import JsRangeError

_TAG = re.compile(
    r"([a-z]{2,3}|[a-z]{5,8})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?(-[a-z\d]{5,8}|-\d[a-z\d]{3})*"
    r"(-[a-wyz\d](-[a-z\d]{2,8})+)*(-x(-[a-z\d]{1,8})+)?",
    re.ASCII | re.IGNORECASE,
)
_KEYWORD_VALUE = re.compile(r"[a-z\d]{3,8}(-[a-z\d]{3,8})*", re.ASCII | re.IGNORECASE)


def parse_tag(tag: str) -> Any:
    try:
        if _TAG.fullmatch(tag):
            locale = icu.Locale.forLanguageTag(tag)
            locale.canonicalize()
            return locale
    except icu.ICUError:
        pass
    raise JsRangeError(f"Invalid language tag: {tag}")


def tag_of(locale: Any) -> str:
    return re.sub(r"(-k[a-z])-(true|yes)\b", r"\1", locale.toLanguageTag())


def keyword_of(locale: Any, key: str) -> str | None:
    """The value of an extension such as `-u-nu-arab`."""
    extension = re.search(r"-u((?:-\w{2,8})+)", locale.toLanguageTag().partition("-x-")[0])
    match = extension and re.search(rf"-{key}((?:-\w{{3,8}})*)(?!\w)", extension[1])
    return (match[1][1:] or "true") if match else None


@cache
def _available() -> frozenset[str]:
    tags = [name.replace("_", "-") for name in icu.Locale.getAvailableLocales()]
    return frozenset([*tags, *(re.sub(r"-[A-Z][a-z]{3}\b", "", tag) for tag in tags)])


def best_available(locale: Any, available: Collection[str] = ()) -> str | None:
    tag: str = locale.getBaseName().replace("_", "-")
    while tag and tag not in (available or _available()):
        tag = tag.rpartition("-")[0]
    return tag or None


@cache
def numbering_systems() -> list[str]:
    names = icu.NumberingSystem.getAvailableNames()
    return sorted(
        name for name in names if not icu.NumberingSystem.createInstanceByName(name).isAlgorithmic()
    )


def _text(value: object) -> str:
    return "null" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


class Request:
    def __init__(
        self, tags: list[str], options: Mapping[str, Any], default_locale: str, timezone: str
    ) -> None:
        self.locales = [parse_tag(tag) for tag in tags]
        self.options = options
        self.default_locale = icu.Locale.forLanguageTag(default_locale)
        self.timezone = timezone
        self.choice("localeMatcher", "lookup", "best fit")

    def text(self, name: str) -> str | None:
        return _text(self.options[name]) if name in self.options else None

    def flag(self, name: str) -> bool | None:
        return bool(self.options[name]) if name in self.options else None

    def optional_choice(self, name: str, *choices: str) -> str | None:
        value = self.text(name)
        if value is not None and value not in choices:
            raise JsRangeError(f"Value {value} out of range for Intl options property {name}")
        return value

    def choice(self, name: str, *choices: str) -> str:
        """The first choice is the default."""
        return self.optional_choice(name, *choices) or choices[0]

    def integer(self, name: str, lowest: int, highest: int) -> int | None:
        if name not in self.options:
            return None
        try:
            number = float(self.options[name] or 0)
        except ValueError:
            number = math.nan
        if not lowest <= number <= highest:
            raise JsRangeError(f"{name} value is out of range.")
        return int(number)

    def keyword(self, name: str) -> str | None:
        value = self.text(name)
        if value is not None and not _KEYWORD_VALUE.fullmatch(value):
            raise JsRangeError(f"Invalid {name} : {value}")
        return value and value.lower()

    def resolve(self, **keywords: tuple[str | None, Collection[str]]) -> tuple[str, Any]:
        """The tag to report and the locale to format in. Each keyword has an option and its valid values."""
        candidates = [*self.locales, self.default_locale, icu.Locale("en_US")]
        requested, base = next((locale, tag) for locale in candidates if (tag := best_available(locale)))
        reported = used = ""
        for key, (option, valid) in sorted(keywords.items()):
            extension = keyword_of(requested, key)
            value = option if option in valid else extension
            if value in valid:
                used += f"-{key}-{value}"
                reported += f"-{key}-{value}".removesuffix("-true") if value == extension else ""
        return base + (reported and f"-u{reported}"), icu.Locale.forLanguageTag(base + (used and f"-u{used}"))

    def numbering_system(self) -> tuple[str | None, Collection[str]]:
        return self.keyword("numberingSystem"), numbering_systems()


def narrowed(tag: str, available: Collection[str]) -> str:
    """The tag that a service reports when it has data for fewer locales than the formatters."""
    base, marker, extension = tag.partition("-u-")
    return (best_available(icu.Locale.forLanguageTag(base), available) or base) + marker + extension


def numbering_system_of(locale: Any) -> str:
    return str(icu.NumberingSystem.createInstance(locale).getName())


def present(options: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in options.items() if value is not None}
