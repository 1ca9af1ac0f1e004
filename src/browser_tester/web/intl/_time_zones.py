"""Time zones, from ICU's own copy of the IANA database. Times and offsets are in milliseconds."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import Any

import icu

from ...script.values import JsRangeError

_OFFSET = re.compile(r"([+-])([01][0-9]|2[0-3])(?::?([0-5][0-9]))?")
_AREAS = "Africa America Antarctica Arctic Asia Atlantic Australia Europe Indian Pacific".split()
_UTC_NAMES = re.compile(r"(Etc/)?(UTC|UCT|GMT[+-]?0?|Greenwich|Universal|Zulu)")


def icu_time(time: float) -> float:
    """PyICU takes seconds. The extra quarter of a millisecond survives the rounding on the way."""
    return (time + 0.25) / 1000


@lru_cache(maxsize=1024)
def zone_named(name: str) -> Any:
    return icu.TimeZone.createTimeZone(f"GMT{name}" if name[0] in "+-" else name)


def offset_at(name: str, time: float) -> int:
    return int(sum(zone_named(name).getOffset(icu_time(time), False)))


def local_offset(name: str, wall_time: float) -> int:
    """A wall clock's time that is skipped or repeated gets the offset from before the change."""
    former = icu.UTimeZoneLocalOption.FORMER
    return int(sum(zone_named(name).getOffsetFromLocal(icu_time(wall_time), former, former)))


def long_name(name: str, locale: str, time: float) -> str:
    zone = zone_named(name)
    is_summer = zone.getOffset(icu_time(time), False)[1] != 0
    return str(zone.getDisplayName(is_summer, icu.TimeZone.LONG, icu.Locale.forLanguageTag(locale)))


@cache
def _names() -> dict[str, str]:
    return {name.lower(): name for name in icu.TimeZone.createEnumeration()}


def primary_zones() -> list[str]:
    names = [name for name in _names().values() if name.partition("/")[0] in _AREAS]
    return [name for name in names if _primary_name(name) == name]


def canonical_zone(name: str) -> str:
    if offset := _OFFSET.fullmatch(name):
        return f"{offset[1]}{offset[2]}:{offset[3] or '00'}".replace("-00:00", "+00:00")
    known = _names().get(name.lower())
    if known is None:
        raise JsRangeError(f"Invalid time zone specified: {name}")
    return "UTC" if _UTC_NAMES.fullmatch(known) else _primary_name(known)


def _primary_name(name: str) -> str:
    """PyICU lacks `getCanonicalID`, but the way through a language tag and back drops an alias too."""
    locale = icu.Locale("en")
    locale.setKeywordValue("timezone", icu.TimeZone.getIanaID(name))
    primary: str = icu.Locale.forLanguageTag(locale.toLanguageTag()).getKeywordValue("timezone") or name
    return _names().get(primary.lower(), name)
