"""`Date` on the page's clock and in its time zone. The engine's own would read those of the host."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path

from ..dom.document import Document
from ..dom.scope import GlobalScope
from ..html.forms.dates import DAY, calendar_day
from ..script.glue import Glue
from ..script.idl import attribute, extends
from .date_parsing import parse_date

_MAX_TIME = 8_640_000_000_000_000


def _parse(timezone: str, text: str) -> float:
    parsed = parse_date(text)
    if parsed is None:
        return math.nan
    time, is_local = parsed
    if is_local and timezone != "UTC" and abs(time) < 2 * _MAX_TIME:
        from .intl._time_zones import local_offset

        time -= local_offset(timezone, time)
    return float(time) if abs(time) <= _MAX_TIME else math.nan


def _host(scope: GlobalScope) -> dict[str, object]:
    options, loop = scope.environment.options, scope.loop
    host: dict[str, object] = {
        "now": lambda: loop.now_ms,
        "parse": partial(_parse, options.timezone),
        "isUtc": options.timezone == "UTC",
        "zoneName": partial(_zone_name, options.timezone, options.locale),
    }
    if options.timezone != "UTC":
        from .intl import _time_zones

        host["offsetAt"] = partial(_time_zones.offset_at, options.timezone)
        host["localOffset"] = partial(_time_zones.local_offset, options.timezone)
    return host


def _zone_name(timezone: str, locale: str, time: float) -> str:
    if timezone == "UTC" and locale.partition("-")[0] == "en":
        return "Coordinated Universal Time"
    from .intl._time_zones import long_name

    return long_name(timezone, locale, time)


DATE = Glue(Path(__file__).with_name("js") / "date.js", host=_host, global_names=("Date",))


@extends(Document)
class _Modification(Document):
    @attribute
    def last_modified(self) -> str:
        """The present, as for a reply without `Last-Modified`. A file's time varies between checkouts."""
        time = self.scope.loop.now_ms if self.scope else 0
        if self.scope and (timezone := self.scope.environment.options.timezone) != "UTC":
            from .intl._time_zones import offset_at

            time += offset_at(timezone, time)
        years, day = calendar_day(time)
        minutes, seconds = divmod(time % DAY // 1000, 60)
        return f"{day:%m/%d}/{years + day.year:04} {minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
