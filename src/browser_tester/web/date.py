"""`Date` on the page's clock and in its time zone. The engine's own would read those of the host."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path

from ..dom.scope import GlobalScope
from ..script.glue import Glue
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
