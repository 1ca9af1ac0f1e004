"""https://console.spec.whatwg.org/"""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..dom.environment import Environment
from ..dom.node import Node
from ..dom.scope import GlobalScope
from ..lazy import regex
from ..script.glue import Glue
from ..script.idl import Current, PlatformObject, extends, interface, method
from ..script.values import Thrown

_KEPT_MESSAGES = 10_000
_STACK_LINE = regex(r"^[ \t]+at .*(\n|\Z)", re.MULTILINE)
_FORMAT = Glue(
    Path(__file__).with_name("js") / "console.js",
    host=lambda _scope: {"label": lambda value: value.trace_label if isinstance(value, Node) else None},
)
# The methods that only print, and the level of each.
_LEVELS = {
    **{name: name for name in ("debug", "error", "info", "log", "warn")},
    **dict.fromkeys(("dir", "dirxml", "group", "group_collapsed", "table", "trace"), "log"),
}


@dataclass(frozen=True)
class ConsoleMessage:
    """One line that a page logged. `level` is "debug", "log", "info", "warn" or "error"."""

    level: str
    text: str


class ConsoleLog:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self._effects = environment.effects
        self.messages: deque[ConsoleMessage] = deque(maxlen=_KEPT_MESSAGES)

    def add(self, level: str, text: str) -> None:
        self.messages.append(ConsoleMessage(level, text))
        if level == "error":
            self._effects.record("console.error", _STACK_LINE.sub("", text).rstrip())


class _Tallies:
    def __init__(self, _scope: GlobalScope) -> None:
        self.counts: dict[str, int] = {}
        self.start_times: dict[str, int] = {}


def _print(scope: GlobalScope, level: str, values: Sequence[Any]) -> None:
    if len(values) == 1 and isinstance(values[0], str):
        scope.environment.service(ConsoleLog).add(level, values[0])
    elif values:
        scope.environment.service(ConsoleLog).add(level, scope.realm.exports(_FORMAT)(*values))


def _print_time(scope: GlobalScope, label: str, values: Sequence[Any]) -> None:
    start = scope.service(_Tallies).start_times.get(label)
    if start is None:
        _print(scope, "warn", [f"Timer '{label}' does not exist"])
    else:
        _print(scope, "log", [f"{label}: {scope.loop.now_ms - start} ms", *values])


@interface(name="console", exposed="all", namespace=True)
class Console(PlatformObject):
    """Simplified: messages are plain text, with no indentation for groups and no layout for tables."""

    @staticmethod
    @method
    def assert_(scope: Current[GlobalScope], condition: bool = False, *values: Any) -> None:
        if not condition:
            _print(scope, "error", ["Assertion failed:", *(values or ["console.assert"])])

    @staticmethod
    @method
    def count(scope: Current[GlobalScope], label: str = "default") -> None:
        counts = scope.service(_Tallies).counts
        counts[label] = counts.get(label, 0) + 1
        _print(scope, "log", [f"{label}: {counts[label]}"])

    @staticmethod
    @method
    def count_reset(scope: Current[GlobalScope], label: str = "default") -> None:
        scope.service(_Tallies).counts.pop(label, None)

    @staticmethod
    @method
    def time(scope: Current[GlobalScope], label: str = "default") -> None:
        scope.service(_Tallies).start_times.setdefault(label, scope.loop.now_ms)

    @staticmethod
    @method
    def time_log(scope: Current[GlobalScope], label: str = "default", *values: Any) -> None:
        _print_time(scope, label, values)

    @staticmethod
    @method
    def time_end(scope: Current[GlobalScope], label: str = "default") -> None:
        _print_time(scope, label, ())
        scope.service(_Tallies).start_times.pop(label, None)


def _printer(level: str | None) -> Any:
    def print_values(scope: Current[GlobalScope], *values: Any) -> None:
        if level:
            _print(scope, level, values)

    return staticmethod(method(print_values))


for _name, _level in _LEVELS.items():
    setattr(Console, _name, _printer(_level))
# These only change how developer tools show the log.
for _name in ("clear", "group_end", "profile", "profile_end", "time_stamp"):
    setattr(Console, _name, _printer(None))


@extends(GlobalScope)
class _ReportError(GlobalScope):
    @method
    def report_error(self, error: Any) -> None:
        self.report_exception(Thrown(error))
