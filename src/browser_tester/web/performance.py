"""The page's clock, and marks and measures on it: https://w3c.github.io/user-timing/"""

from __future__ import annotations

from typing import Any, TypedDict

from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    Finite,
    PlatformObject,
    Readonly,
    attribute,
    constructor,
    extends,
    interface,
    method,
    replaceable,
)
from ..script.values import JsTypeError
from .structured_clone import deserialize, serialize

# The moments of `performance.timing`. A load takes no time on the fake clock, so they all coincide.
_LOAD_MOMENTS = """navigationStart fetchStart domainLookupStart domainLookupEnd connectStart connectEnd
requestStart responseStart responseEnd domLoading domInteractive domContentLoadedEventStart
domContentLoadedEventEnd domComplete loadEventStart loadEventEnd""".split()


class PerformanceMarkOptions(TypedDict, total=False):
    detail: Any
    start_time: Finite


class PerformanceMeasureOptions(TypedDict, total=False):
    detail: Any
    start: str | Finite
    duration: Finite
    end: str | Finite


@interface(exposed="all")
class PerformanceEntry(PlatformObject):
    name: Readonly[str]
    entry_type: Readonly[str]
    start_time: Readonly[float]
    duration: Readonly[float] = 0

    @method
    def to_json(self) -> dict[str, object]:
        return {
            "name": self.name,
            "entryType": self.entry_type,
            "startTime": self.start_time,
            "duration": self.duration,
        }


def _cloned(scope: GlobalScope, detail: object) -> object:
    return None if detail is None else deserialize(scope.realm, serialize(scope.realm, detail))


@interface(exposed="all")
class PerformanceMark(PerformanceEntry):
    entry_type = "mark"
    detail: Readonly[Any]

    @constructor
    def __init__(
        self, scope: Current[GlobalScope], name: str, options: PerformanceMarkOptions | None = None
    ) -> None:
        options = options or {}
        self.name, self.start_time = name, options.get("start_time", scope.loop.elapsed_ms)
        if self.start_time < 0:
            raise JsTypeError(f"'{name}' cannot have a negative start time.")
        self.detail = _cloned(scope, options.get("detail"))


@interface(exposed="all")
class PerformanceMeasure(PerformanceEntry):
    entry_type = "measure"
    detail: Readonly[Any]

    def __init__(self, name: str, start: float, end: float, detail: object) -> None:
        self.name, self.start_time, self.duration, self.detail = name, start, end - start, detail


@interface(exposed="all")
class Performance(EventTarget):
    """Simplified: marks and measures are the only entries, and the time origin outlives a navigation."""

    def __init__(self, scope: GlobalScope) -> None:
        super().__init__(scope)
        self._owner = scope
        self._loop = scope.loop
        # By type, then by name.
        self._entries: dict[str, dict[str, list[PerformanceEntry]]] = {"mark": {}, "measure": {}}

    @method
    def now(self) -> float:
        return self._loop.elapsed_ms

    @attribute
    def time_origin(self) -> float:
        return self._loop.origin_ms

    @attribute
    def timing(self) -> dict[str, int]:
        return dict.fromkeys(_LOAD_MOMENTS, self._loop.origin_ms)

    @method
    def mark(self, name: str, options: PerformanceMarkOptions | None = None) -> PerformanceEntry:
        return self._add(PerformanceMark(self._owner, name, options))

    @method
    def measure(
        self, name: str, start: PerformanceMeasureOptions | str | None = None, end_mark: str | None = None
    ) -> PerformanceEntry:
        options: PerformanceMeasureOptions = {"start": start} if isinstance(start, str) else start or {}
        if end_mark is not None:
            options["end"] = end_mark
        first, last = self._time(options.get("start", 0)), self._time(options.get("end", self.now()))
        if "duration" in options:
            if ("start" in options) == ("end" in options):
                raise JsTypeError("A duration needs either a start or an end.")
            duration = options["duration"]
            first, last = (first, first + duration) if "start" in options else (last - duration, last)
        return self._add(PerformanceMeasure(name, first, last, _cloned(self._owner, options.get("detail"))))

    @method
    def clear_marks(self, name: str | None = None) -> None:
        self._clear("mark", name)

    @method
    def clear_measures(self, name: str | None = None) -> None:
        self._clear("measure", name)

    @method
    def get_entries(self) -> list[PerformanceEntry]:
        return self._find(None, None)

    @method
    def get_entries_by_type(self, type: str) -> list[PerformanceEntry]:
        return self._find(type, None)

    @method
    def get_entries_by_name(self, name: str, type: str | None = None) -> list[PerformanceEntry]:
        return self._find(type, name)

    def _add(self, entry: PerformanceEntry) -> PerformanceEntry:
        self._entries[entry.entry_type].setdefault(entry.name, []).append(entry)
        return entry

    def _clear(self, type: str, name: str | None) -> None:
        if name is None:
            self._entries[type].clear()
        else:
            self._entries[type].pop(name, None)

    def _find(self, type: str | None, name: str | None) -> list[PerformanceEntry]:
        tables = [table for kind, table in self._entries.items() if type in (None, kind)]
        found = [
            e for table in tables for key in (table if name is None else [name]) for e in table.get(key, ())
        ]
        return sorted(found, key=lambda entry: entry.start_time)

    def _time(self, mark: str | float) -> float:
        if not isinstance(mark, str):
            return mark
        if mark in self._entries["mark"]:
            return self._entries["mark"][mark][-1].start_time
        if mark in _LOAD_MOMENTS:
            return 0
        raise DOMException(f"The mark '{mark}' does not exist.", "SyntaxError")


@extends(GlobalScope)
class _Performance(GlobalScope):
    @attribute
    @replaceable
    def performance(self) -> Performance:
        return self.service(Performance)
