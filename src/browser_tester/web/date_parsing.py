"""`Date.parse`: the standard's format, and the free forms that V8 accepts beside it.

https://tc39.es/ecma262/#sec-date-time-string-format
"""

from __future__ import annotations

import re
from collections import deque
from typing import NamedTuple

_ISO_DATE = r"(?!-000000)([+-]\d{6}|\d{4})(?!\d)(?:-(0[1-9]|1[0-2])(?!\d)(?:-(0[1-9]|[12]\d|3[01])(?!\d))?)?"
_ISO_TIME = r"t(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:(z)|([+-])([01]\d|2[0-3]):?([0-5]\d))?"
_TOKEN = r"[0-9]+|\s+|[^\x00-@\s]+|."
_MONTHS = {name: n for n, name in enumerate("jan feb mar apr may jun jul aug sep oct nov dec".split(), 1)}
_ZONE_HOURS = {
    **dict.fromkeys(("ut", "utc", "gmt", "z"), 0),
    "edt": -4,
    "est": -5,
    "cdt": -5,
    "cst": -6,
    "mdt": -6,
    "mst": -7,
    "pdt": -7,
    "pst": -8,
}


class ParsedDate(NamedTuple):
    time: int
    # Whether `time` is a wall clock's reading, as the text named no zone.
    is_local: bool


class _Invalid(Exception):
    pass


def parse_date(text: str) -> ParsedDate | None:
    text = text.lower()
    try:
        start = re.match(_ISO_DATE, text, re.ASCII)
        if start is None:
            return _FreeForm(text, []).parse()
        numbers, rest = [int(part) for part in start.groups() if part], text[start.end() :]
        if rest and not re.match(r"t(?![a-z])", rest):
            return _FreeForm(rest.removeprefix("-") if len(numbers) < 3 else rest, numbers).parse()
        return _iso(_day_start(*(*numbers, 1, 1)[:3]), rest)
    except _Invalid:
        return None


def _iso(day_start: int, rest: str) -> ParsedDate:
    if not rest:
        return ParsedDate(day_start, False)
    match = re.fullmatch(_ISO_TIME, rest, re.ASCII)
    if match is None:
        raise _Invalid
    hour, minute, second, fraction, zulu, sign, zone_hour, zone_minute = match.groups("")
    time = day_start + _time_of_day(int(hour), int(minute), int(second or 0), _milliseconds(fraction))
    offset = int(f"{sign}1") * (int(zone_hour) * 60 + int(zone_minute)) if sign else 0
    return ParsedDate(time - offset * 60_000, not (zulu or sign))


def _milliseconds(fraction: str) -> int:
    return int(f"{fraction}000"[:3])


def _day_start(year: int, month: int, day: int) -> int:
    if not (1 <= month <= 12 and 1 <= day <= 31):
        raise _Invalid
    # Years are counted from March here, so that the leap day comes last.
    year, month = divmod(year * 12 + month - 3, 12)
    days = year * 365 + year // 4 - year // 100 + year // 400 + (153 * month + 2) // 5 + day - 719_469
    return days * 86_400_000


def _time_of_day(hour: int, minute: int, second: int, millisecond: int) -> int:
    time = ((hour * 60 + minute) * 60 + second) * 1000 + millisecond
    if minute > 59 or second > 59 or millisecond > 999 or time > 86_400_000:
        raise _Invalid
    return time


def _is_number(token: str) -> bool:
    return "0" <= token[:1] <= "9"


def _value(digits: str) -> int:
    return int(digits.lstrip("0")[:9] or 0)


class _FreeForm:
    """Texts such as "Jan 5, 2024 3:04 PM GMT+0900 (JST)" and "2024/1/5 15:04"."""

    def __init__(self, text: str, date: list[int]) -> None:
        self._tokens: deque[str] = deque(re.findall(_TOKEN, text, re.DOTALL))
        self._date = date
        self._time: list[int] = []
        self._month = 0
        self._half_day: int | None = None
        self._has_read_number = bool(date)
        # The sign is 0 while there is no zone. The minute is `None` while it is still to come.
        self._zone_sign = self._zone_hour = 0
        self._zone_minute: int | None = 0

    def parse(self) -> ParsedDate:
        while self._tokens:
            token = self._tokens.popleft()
            is_utc = self._zone_sign and self._zone_hour == 0 and self._zone_minute == 0
            if _is_number(token):
                self._read_number(_value(token))
            elif token == "(":
                self._skip_comment()
            elif token >= "A" and not token.isspace():
                self._read_word(token)
            elif token in "+-" and (is_utc or self._time):
                self._read_offset(token)
            elif token in "+-)" and self._has_read_number:
                raise _Invalid
        offset = self._zone_sign * (self._zone_hour * 60 + (self._zone_minute or 0)) * 60_000
        return ParsedDate(self._day() + self._clock() - offset, not self._zone_sign)

    @property
    def _next(self) -> str:
        return self._tokens[0] if self._tokens else ""

    def _skip(self, symbol: str) -> bool:
        return self._next == symbol and bool(self._tokens.popleft())

    def _skip_comment(self) -> None:
        depth = 1
        while depth and self._tokens:
            depth += {"(": 1, ")": -1}.get(self._tokens.popleft(), 0)

    def _read_number(self, number: int) -> None:
        self._has_read_number = True
        time = self._time
        continues_time = number < (0, 60, 60, 1000, 0)[len(time)]
        if self._skip(":"):
            has_two_colons = self._skip(":")
            if len(time) == 4 or (has_two_colons and time):
                raise _Invalid
            time += [number, 0] if has_two_colons else [number]
            self._skip(".")
        elif self._skip(".") and continues_time:
            if not _is_number(self._next):
                raise _Invalid
            self._time = [*time, number, _milliseconds(self._tokens.popleft()), 0][:4]
        elif self._zone_minute is None and number < 60:
            self._zone_minute = number
        elif continues_time:
            self._time = [*time, number, 0, 0][:4]
            if self._next.strip() not in ("", "z", "+", "-"):
                raise _Invalid
        elif len(self._date) < 3:
            self._date.append(number)
            self._skip("-")
        else:
            raise _Invalid

    def _read_word(self, word: str) -> None:
        if word in ("am", "pm") and self._time:
            self._half_day = 12 if word == "pm" else 0
        elif word[:3] in _MONTHS:
            self._month = _MONTHS[word[:3]]
            self._skip("-")
        elif word in _ZONE_HOURS and self._has_read_number:
            hours = _ZONE_HOURS[word]
            self._zone_sign, self._zone_hour, self._zone_minute = -1 if hours else 1, abs(hours), 0
        elif self._has_read_number or _is_number(self._next):
            raise _Invalid

    def _read_offset(self, sign: str) -> None:
        self._zone_sign, self._has_read_number = int(f"{sign}1"), True
        digits = self._tokens.popleft() if _is_number(self._next) else ""
        if self._next == ":":
            self._zone_hour, self._zone_minute = _value(digits), None
        elif 1 <= len(digits) <= 4:
            self._zone_hour, self._zone_minute = divmod(int(digits), 100) if digits[2:] else (int(digits), 0)
        else:
            raise _Invalid

    def _day(self) -> int:
        if not self._date:
            raise _Invalid
        first, second, third = [*self._date, 1, 1][:3]
        may_be_day = 1 <= first <= 31
        if self._month:
            year, month, day = (second, self._month, first) if may_be_day else (first, self._month, second)
        else:
            year, month, day = (third, first, second) if may_be_day else (first, second, third)
        return _day_start(year + (2000 if 0 <= year < 50 else 1900 if 50 <= year < 100 else 0), month, day)

    def _clock(self) -> int:
        hour, minute, second, millisecond = [*self._time, 0, 0, 0, 0][:4]
        if self._half_day is not None:
            if hour > 12:
                raise _Invalid
            hour = hour % 12 + self._half_day
        return _time_of_day(hour, minute, second, millisecond)
