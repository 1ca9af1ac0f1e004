"""https://tc39.es/ecma402/#datetimeformat-objects"""

from __future__ import annotations

import re
from functools import cached_property, lru_cache
from typing import Any

import icu

from ...script.values import JsTypeError
from ._parts import Part, parts_of
from ._request import Request, keyword_of, numbering_system_of, present
from ._time_zones import canonical_zone, icu_time, zone_named

CALENDARS = """buddhist chinese coptic dangi ethioaa ethiopic gregory hebrew indian islamic islamic-civil
islamic-rgsa islamic-tbla islamic-umalqura iso8601 japanese persian roc""".split()
HOUR_LETTERS = {"h11": "K", "h12": "h", "h23": "H", "h24": "k"}

# Each option's values as pattern letters: https://unicode.org/reports/tr35/tr35-dates.html#Date_Field_Symbol_Table
_COMPONENTS = {
    "weekday": {"narrow": "EEEEE", "long": "EEEE", "short": "E"},
    "era": {"narrow": "GGGGG", "long": "GGGG", "short": "GGG"},
    "year": {"2-digit": "yy", "numeric": "y"},
    "month": {"narrow": "MMMMM", "long": "MMMM", "short": "MMM", "2-digit": "MM", "numeric": "M"},
    "day": {"2-digit": "dd", "numeric": "d"},
    "dayPeriod": {"narrow": "BBBBB", "long": "BBBB", "short": "B"},
    "hour": {"2-digit": "jj", "numeric": "j"},
    "minute": {"2-digit": "mm", "numeric": "m"},
    "second": {"2-digit": "ss", "numeric": "s"},
    "fractionalSecondDigits": {"3": "SSS", "2": "SS", "1": "S"},
    "timeZoneName": {
        "long": "zzzz",
        "short": "z",
        "longOffset": "OOOO",
        "shortOffset": "O",
        "longGeneric": "vvvv",
        "shortGeneric": "v",
    },
}
_DATE_OPTIONS = ("weekday", "year", "month", "day")
_TIME_OPTIONS = ("dayPeriod", "hour", "minute", "second", "fractionalSecondDigits")
_REQUIRED = {"date": _DATE_OPTIONS, "time": _TIME_OPTIONS, "any": _DATE_OPTIONS + _TIME_OPTIONS}
_DEFAULTS: dict[str, tuple[str, ...]] = {
    "date": ("year", "month", "day"),
    "time": ("hour", "minute", "second"),
}
_DEFAULTS["all"] = _DEFAULTS["date"] + _DEFAULTS["time"]
_STYLES = ("full", "long", "medium", "short")
_PART_TYPES = {
    letter: name
    for name, letters in {
        "era": "G",
        "year": "yYu",
        "relatedYear": "r",
        "yearName": "U",
        "month": "ML",
        "day": "d",
        "weekday": "Eec",
        "dayPeriod": "abB",
        "hour": "hHkK",
        "minute": "m",
        "second": "s",
        "fractionalSecond": "S",
        "timeZoneName": "zZOvVxX",
    }.items()
    for letter in letters
}
# The pattern letter of each of ICU's UDateFormatField numbers.
_FIELD_LETTERS = "GyMdkHmsSEDFwWahKzYeugAZvcLQqVUOXxrbB"
_PATTERN_PIECE = re.compile(r"'(?:[^']|'')*'|([A-Za-z])\1*|[^A-Za-z']+")
_SAME_FIELD = str.maketrans("LcehHkK", "MEEjjjj")
_EARLIEST_SECONDS = -9e12


@lru_cache(maxsize=64)
def _generator(locale_name: str) -> Any:
    return icu.DateTimePatternGenerator.createInstance(icu.Locale(locale_name))


def _fields(pattern: str) -> list[str]:
    return [piece[0] for piece in _PATTERN_PIECE.finditer(pattern) if piece[1]]


def _canonical_field(field: str) -> str:
    """The spelling that `_COMPONENTS` has for a field of a pattern."""
    field = field.translate(_SAME_FIELD)
    return {"E": "E", "G": "GGG", "B": "B"}.get(field[0], field) if len(field) <= 3 else field


def _hour_cycle_of(pattern: str) -> str | None:
    letters = {field[0] for field in _fields(pattern)}
    return next((cycle for cycle, letter in HOUR_LETTERS.items() if letter in letters), None)


def default_hour_cycle(locale: Any) -> str:
    return _hour_cycle_of(_generator(locale.getBaseName()).getBestPattern("j")) or "h23"


def _plain_spaces(text: str) -> str:
    """V8 undoes ICU's narrow spaces, such as the one before "PM", which broke too many sites."""
    return text.replace("\u202f", " ").replace("\u2009", " ")


class DateTimeFormat:
    """Without any of the `required` options, the `defaults` are shown."""

    def __init__(self, request: Request, required: str = "any", defaults: str = "date") -> None:
        hour12, cycle = request.flag("hour12"), request.optional_choice("hourCycle", *HOUR_LETTERS)
        self._tag, self._locale = request.resolve(
            ca=(request.keyword("calendar"), CALENDARS),
            hc=(cycle, HOUR_LETTERS if hour12 is None else ()),
            nu=request.numbering_system(),
        )
        if hour12 is None:
            self._cycle = keyword_of(self._locale, "hc") or default_hour_cycle(self._locale)
        else:
            self._cycle = "h23" if not hour12 else "h11" if self._locale.getCountry() == "JP" else "h12"
        zone = request.text("timeZone")
        self._zone = canonical_zone(request.timezone if zone is None else zone)
        request.choice("formatMatcher", "best fit", "basic")
        chosen = {name: request.optional_choice(name, *values) for name, values in _COMPONENTS.items()}
        self._styles = {name: request.optional_choice(name, *_STYLES) for name in ("dateStyle", "timeStyle")}
        if any(self._styles.values()):
            self._check_styles(chosen, required)
            self._formatter = self._from_styles()
        else:
            if not any(chosen[name] for name in _REQUIRED[required]):
                chosen |= dict.fromkeys(_DEFAULTS[defaults], "numeric")
            skeleton = "".join(_COMPONENTS[name][value] for name, value in chosen.items() if value)
            self._formatter = self._from_skeleton(skeleton)
        self._formatter.setCalendar(self._calendar(0))
        self._pattern = str(self._formatter.toPattern())

    def _check_styles(self, chosen: dict[str, str | None], required: str) -> None:
        if given := next((name for name, value in chosen.items() if value), None):
            raise JsTypeError(f"Invalid option : {given} cannot be used with dateStyle or timeStyle")
        if (refused := {"date": "timeStyle", "time": "dateStyle"}.get(required)) and self._styles[refused]:
            raise JsTypeError(f"Invalid option : {refused}")

    def _from_skeleton(self, skeleton: str) -> Any:
        letter = HOUR_LETTERS[self._cycle]
        match_hours = icu.UDateTimePatternMatchOptions.HOUR_FIELD_LENGTH
        pattern = _generator(self._locale.getName()).getBestPattern(
            skeleton.replace("j", letter), match_hours
        )
        pattern = _PATTERN_PIECE.sub(
            lambda piece: letter * len(piece[0]) if piece[1] and piece[1] in "hHkK" else piece[0], pattern
        )
        return icu.SimpleDateFormat(pattern, self._locale)

    def _from_styles(self) -> Any:
        date, time = (getattr(icu.DateFormat, (style or "none").upper()) for style in self._styles.values())
        formatter = icu.DateFormat.createDateTimeInstance(date, time, self._locale)
        if _hour_cycle_of(formatter.toPattern()) in (None, self._cycle):
            return formatter
        skeleton = icu.DateTimePatternGenerator.staticGetSkeleton(formatter.toPattern())
        return self._from_skeleton(re.sub("[hHkK]", "j", re.sub("[abB]", "", skeleton)))

    def _calendar(self, time: float) -> Any:
        calendar = icu.Calendar.createInstance(zone_named(self._zone), self._locale)
        if calendar.getType() in ("gregorian", "iso8601"):
            # JavaScript's dates never switch to the Julian calendar.
            calendar.setGregorianChange(_EARLIEST_SECONDS)
        calendar.setTime(icu_time(time))
        return calendar

    def resolved_options(self) -> dict[str, object]:
        calendar, cycle = self._calendar(0).getType(), _hour_cycle_of(self._pattern)
        options: dict[str, object] = {
            "locale": self._tag,
            "calendar": {"gregorian": "gregory", "ethiopic-amete-alem": "ethioaa"}.get(calendar, calendar),
            "numberingSystem": numbering_system_of(self._locale),
            "timeZone": self._zone,
            "hourCycle": cycle,
            "hour12": cycle and cycle in ("h11", "h12"),
        }
        fields = [_canonical_field(field) for field in _fields(self._pattern)]
        for name, values in () if any(self._styles.values()) else _COMPONENTS.items():
            for value, letters in values.items():
                if letters in fields:
                    options.setdefault(name, int(value) if value.isdigit() else value)
        return present(options | self._styles)

    def format(self, time: float) -> str:
        return _plain_spaces(self._formatter.format(icu_time(time)))

    def format_to_parts(self, time: float) -> list[Part]:
        """PyICU reports one field's place at a time."""
        spans = []
        for letter in dict.fromkeys(field[0] for field in _fields(self._pattern)):
            position = icu.FieldPosition(_FIELD_LETTERS.index(letter))
            self._formatter.format(icu_time(time), position)
            spans.append(
                (position.getBeginIndex(), position.getEndIndex(), _PART_TYPES.get(letter, "unknown"))
            )
        text, pieces, done = icu.UnicodeString(self.format(time)), [], 0
        for start, end, name in sorted(span for span in spans if span[1]):
            pieces += [("literal", text[done:start]), (name, text[start:end])]
            done = end
        pieces.append(("literal", text[done:]))
        return [{"type": name, "value": str(value)} for name, value in pieces if len(value)]

    @cached_property
    def _interval_formatter(self) -> Any:
        locale = (
            icu.LocaleBuilder().setLocale(self._locale).setUnicodeLocaleKeyword("hc", self._cycle).build()
        )
        skeleton = icu.DateTimePatternGenerator.staticGetSkeleton(self._pattern)
        return icu.DateIntervalFormat.createInstance(skeleton, locale)

    def format_range(self, start: float, end: float) -> str:
        return "".join(part["value"] for part in self.format_range_to_parts(start, end))

    def format_range_to_parts(self, start: float, end: float) -> list[Part]:
        value = self._interval_formatter.formatToValue(self._calendar(start), self._calendar(end))
        parts = parts_of(value, lambda _, field: _PART_TYPES.get(_FIELD_LETTERS[field]), is_range=True)
        if all(part["source"] == "shared" for part in parts):
            return [{**part, "source": "shared"} for part in self.format_to_parts(start)]
        return [{**part, "value": _plain_spaces(part["value"])} for part in parts]
