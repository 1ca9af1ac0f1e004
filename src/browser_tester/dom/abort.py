"""https://dom.spec.whatwg.org/#aborting-ongoing-activities"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..script.exceptions import DOMException
from ..script.idl import Current, PlatformObject, Readonly, UnsignedLongLong, constructor, interface, method
from ..script.values import UNDEFINED, Thrown
from .event_handlers import EventHandler
from .event_target import EventTarget
from .scope import GlobalScope


@interface(exposed="all")
class AbortSignal(EventTarget):
    aborted: Readonly[bool] = False
    reason: Readonly[Any] = UNDEFINED
    onabort = EventHandler()

    def __init__(self, scope: GlobalScope) -> None:
        super().__init__(scope)
        # Run on abort, before the event.
        self.algorithms: list[Callable[[], object]] = []
        self._sources: list[AbortSignal] | None = None
        self._dependents: list[AbortSignal] = []

    @classmethod
    @method
    def abort(cls, scope: Current[GlobalScope], reason: Any = UNDEFINED) -> AbortSignal:
        signal = cls(scope)
        signal.signal_abort(reason)
        return signal

    @classmethod
    @method
    def timeout(cls, scope: Current[GlobalScope], milliseconds: UnsignedLongLong) -> AbortSignal:
        signal = cls(scope)
        reason = DOMException("signal timed out", "TimeoutError")
        scope.loop.schedule(lambda: signal.signal_abort(reason), milliseconds, "abort_timeout", scope)
        return signal

    @classmethod
    @method
    def any(cls, scope: Current[GlobalScope], signals: list[AbortSignal]) -> AbortSignal:
        for signal in signals:
            if signal.aborted:
                return cls.abort(scope, signal.reason)
        result = cls(scope)
        sources = (
            s for signal in signals for s in ([signal] if signal._sources is None else signal._sources)
        )
        result._sources = list(dict.fromkeys(sources))
        for source in result._sources:
            source._dependents.append(result)
        return result

    @method
    def throw_if_aborted(self) -> None:
        if self.aborted:
            raise Thrown(self.reason)

    def signal_abort(self, reason: Any = UNDEFINED) -> None:
        if self.aborted:
            return
        if reason is UNDEFINED:
            reason = DOMException("signal is aborted without reason", "AbortError")
        signals = [self, *(signal for signal in self._dependents if not signal.aborted)]
        for signal in signals:
            signal.aborted, signal.reason = True, reason
        for signal in signals:
            while signal.algorithms:
                signal.algorithms.pop(0)()
            signal.fire("abort")


@interface(exposed="all")
class AbortController(PlatformObject):
    signal: Readonly[AbortSignal]

    @constructor
    def __init__(self, scope: Current[GlobalScope]) -> None:
        self.signal = AbortSignal(scope)

    @method
    def abort(self, reason: Any = UNDEFINED) -> None:
        self.signal.signal_abort(reason)
