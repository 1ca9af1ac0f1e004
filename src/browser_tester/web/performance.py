"""https://w3c.github.io/hr-time/"""

from __future__ import annotations

from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..script.idl import attribute, extends, interface, method, replaceable


@interface(exposed="all")
class Performance(EventTarget):
    def __init__(self, scope: GlobalScope) -> None:
        super().__init__(scope)
        self._loop = scope.loop

    @method
    def now(self) -> float:
        return self._loop.elapsed_ms

    @attribute
    def time_origin(self) -> float:
        return self._loop.origin_ms


@extends(GlobalScope)
class _Performance(GlobalScope):
    @attribute
    @replaceable
    def performance(self) -> Performance:
        return self.service(Performance)
