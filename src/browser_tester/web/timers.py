"""Timers, animation frames and microtasks, on the page's fake clock."""

from __future__ import annotations

from typing import Any

from ..dom.scope import GlobalScope
from ..html.window import Window
from ..script.idl import PlatformObject, Readonly, UnsignedLong, extends, interface, method
from ..script.values import Callback

_FRAME_MS = 16
_IDLE_PERIOD_MS = 50


def _start(
    scope: GlobalScope, kind: str, handler: Callback | str, delay: int, arguments: tuple[Any, ...]
) -> int:
    def run() -> None:
        if isinstance(handler, str):
            scope.guard(scope.realm.run_script, handler, "<timer>")
        else:
            scope.guard(handler, *arguments, this=scope)

    return scope.loop.schedule(run, delay, kind, scope)


def cancel_timer(scope: GlobalScope, timer_id: int, *kinds: str) -> None:
    """A script can cancel only its own timers, and only with the function that matches their kind."""
    timer = scope.loop.timers.get(timer_id)
    if timer and timer.owner is scope and timer.kind in kinds:
        scope.loop.cancel(timer_id)


@extends(GlobalScope)
class _Timers(GlobalScope):
    @method
    def set_timeout(self, handler: Callback | str, timeout: int = 0, *arguments: Any) -> int:
        return _start(self, "timeout", handler, timeout, arguments)

    @method
    def set_interval(self, handler: Callback | str, timeout: int = 0, *arguments: Any) -> int:
        return _start(self, "interval", handler, timeout, arguments)

    @method
    def clear_timeout(self, id: int = 0) -> None:
        cancel_timer(self, id, "timeout", "interval")

    @method
    def clear_interval(self, id: int = 0) -> None:
        cancel_timer(self, id, "timeout", "interval")

    @method
    def queue_microtask(self, callback: Callback) -> None:
        self.add_microtask(callback)


@extends(Window)
class _AnimationFrames(Window):
    @method
    def request_animation_frame(self, callback: Callback) -> int:
        """Frames fall on each multiple of 16 ms."""
        loop = self.loop
        delay = _FRAME_MS - loop.elapsed_ms % _FRAME_MS
        return loop.schedule(lambda: self.guard(callback, loop.elapsed_ms), delay, "animation_frame", self)

    @method
    def cancel_animation_frame(self, handle: UnsignedLong) -> None:
        cancel_timer(self, handle, "animation_frame")


@interface
class IdleDeadline(PlatformObject):
    """Simplified: the clock stands still in a callback, so each question uses up a millisecond instead."""

    did_timeout: Readonly[bool] = False
    _remaining = _IDLE_PERIOD_MS

    @method
    def time_remaining(self) -> float:
        self._remaining = max(self._remaining - 1, 0)
        return self._remaining


@extends(Window)
class _IdleCallbacks(Window):
    @method
    def request_idle_callback(self, callback: Callback, options: Any = None) -> int:
        """The page counts as idle a millisecond from now, so no `timeout` ever passes."""
        return self.loop.schedule(lambda: self.guard(callback, IdleDeadline()), 1, "idle_callback", self)

    @method
    def cancel_idle_callback(self, handle: UnsignedLong) -> None:
        cancel_timer(self, handle, "idle_callback")
