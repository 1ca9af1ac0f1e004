"""Dates and times as inputs write them: https://html.spec.whatwg.org/#dates-and-times

Each stands for a number: milliseconds since 1970 or since midnight, or months since 1970.
"""

from __future__ import annotations

import re
from datetime import date

DAY = 86_400_000
WEEK = 7 * DAY

_EPOCH = date(1970, 1, 1).toordinal()
# The calendar repeats every 400 years, which takes `date` beyond its year 9999.
_CYCLE_DAYS = 146_097
_EARLIEST, _LATEST = (1 - _EPOCH) * DAY, 8_640_000_000_000_000
_MONTH_NAMES = "January February March April May June July August September October November December".split()

_YEAR = "0*([0-9]{4,6})"


def _midnight(year: int, month: int, day: int) -> int:
    cycles, year = divmod(year - 1, 400)
    return (date(year + 1, month, day).toordinal() + cycles * _CYCLE_DAYS - _EPOCH) * DAY


def calendar_day(ms: int) -> tuple[int, date]:
    """Years to add to a date of the first cycle, and that date."""
    cycles, days = divmod(ms // DAY + _EPOCH - 1, _CYCLE_DAYS)
    return 400 * cycles, date.fromordinal(days + 1)


def _in_range(ms: int) -> int | None:
    return ms if _EARLIEST <= ms <= _LATEST else None


def parse_date(text: str) -> int | None:
    match = re.fullmatch(_YEAR + "-([0-9]{2})-([0-9]{2})", text)
    try:
        return _in_range(_midnight(*map(int, match.groups()))) if match else None
    except ValueError:
        return None


def format_date(ms: int) -> str:
    years, day = calendar_day(ms)
    return "" if _in_range(ms) is None else f"{years + day.year:04}-{day.month:02}-{day.day:02}"


def parse_month(text: str) -> int | None:
    ms = parse_date(text + "-01")
    return None if ms is None else month_of(ms)


def month_of(ms: int) -> int:
    years, day = calendar_day(ms)
    return (years + day.year - 1970) * 12 + day.month - 1


def start_of_month(months: int) -> int:
    return _midnight(1970 + months // 12, months % 12 + 1, 1)


def format_month(months: int) -> str:
    return format_date(start_of_month(months))[:-3]


def parse_week(text: str) -> int | None:
    match = re.fullmatch(_YEAR + "-W([0-9]{2})", text)
    if not match:
        return None
    cycles, year = divmod(int(match[1]) - 1, 400)
    try:
        monday = date.fromisocalendar(year + 1, int(match[2]), 1)
    except ValueError:
        return None
    return _in_range((monday.toordinal() + cycles * _CYCLE_DAYS - _EPOCH) * DAY)


def format_week(ms: int) -> str:
    years, day = calendar_day(ms)
    year, week, _ = day.isocalendar()
    return "" if _in_range(ms) is None else f"{years + year:04}-W{week:02}"


def parse_time(text: str) -> int | None:
    match = re.fullmatch(r"([01][0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9])(?:\.([0-9]{1,3}))?)?", text)
    if not match:
        return None
    hours, minutes, seconds, fraction = match.groups("0")
    return ((int(hours) * 60 + int(minutes)) * 60 + int(seconds)) * 1000 + int(fraction.ljust(3, "0"))


def format_time(ms: int, step: int = 60_000) -> str:
    """As short as can be, while it shows every unit that `step` can change."""
    minutes, rest = divmod(ms % DAY, 60_000)
    text = f"{minutes // 60:02}:{minutes % 60:02}:{rest // 1000:02}.{rest % 1000:03}"
    return text if rest % 1000 or step % 1000 else text[:8] if rest or step % 60_000 else text[:5]


def parse_date_time(text: str) -> int | None:
    day, _, time = text.replace(" ", "T").partition("T")
    midnight, since = parse_date(day), parse_time(time)
    return None if midnight is None or since is None else _in_range(midnight + since)


def format_date_time(ms: int, step: int = 60_000) -> str:
    return (day := format_date(ms)) and f"{day}T{format_time(ms, step)}"


# As Chromium shows them in English


def show_date(text: str) -> str:
    year, month, day = text.split("-")
    return f"{month}/{day}/{year}"


def show_month(text: str) -> str:
    year, month = text.split("-")
    return f"{_MONTH_NAMES[int(month) - 1]} {year}"


def show_week(text: str) -> str:
    year, week = text.split("-W")
    return f"Week {week}, {year}"


def show_time(text: str) -> str:
    hour = int(text[:2])
    return f"{hour % 12 or 12}{text[2:8]}\u202f{'AM' if hour < 12 else 'PM'}"


def show_date_time(text: str) -> str:
    day, time = text.split("T")
    return f"{show_date(day)}, {show_time(time)}"
