"""https://streams.spec.whatwg.org/#ws"""

from __future__ import annotations

from collections import deque
from typing import Any, NamedTuple, Self

from ...dom.abort import AbortSignal
from ...dom.scope import GlobalScope
from ...script.idl import Current, PlatformObject, Readonly, attribute, constructor, interface, method
from ...script.values import UNDEFINED, JsObject, JsRangeError, JsTypeError, Promise, ScriptException
from .queuing import (
    Algorithms,
    Queue,
    QueuingStrategy,
    algorithms_of,
    as_value,
    attempt,
    quietly_rejected,
    upon,
)


class _Abort(NamedTuple):
    promise: Promise[Any]
    reason: object
    was_erroring: bool


@interface(exposed="all")
class WritableStream(PlatformObject):
    def __init__(self, scope: GlobalScope, sink: Algorithms, strategy: QueuingStrategy | None = None) -> None:
        self.scope = scope
        self.state = "writable"
        self.stored_error: object = UNDEFINED
        self.writer: WritableStreamDefaultWriter | None = None
        self.queue = Queue(scope, strategy, 1)
        self.has_backpressure = self.queue.desired_size <= 0
        self.controller = WritableStreamDefaultController(self)
        self._sink = sink
        self._writes: deque[Promise[Any]] = deque()
        self._close: Promise[Any] | None = None
        self._abort: _Abort | None = None
        # True until the sink has started, and while it writes or closes.
        self._is_busy = True
        started = sink["start"](self.controller) if "start" in sink else UNDEFINED
        upon(scope, started, self._resume, self._fail)

    @classmethod
    @constructor
    def construct(
        cls,
        scope: Current[GlobalScope],
        sink: JsObject | None = None,
        strategy: QueuingStrategy | None = None,
    ) -> Self:
        if isinstance(sink, JsObject) and sink.get("type") is not UNDEFINED:
            raise JsRangeError("Invalid type is specified")
        return cls(scope, algorithms_of(sink, "abort close start write"), strategy)

    @attribute
    def locked(self) -> bool:
        return self.writer is not None

    @property
    def is_closing(self) -> bool:
        return self._close is not None

    @method
    def get_writer(self) -> WritableStreamDefaultWriter:
        return WritableStreamDefaultWriter(self)

    @method
    def abort(self, reason: Any = UNDEFINED) -> Promise[None]:
        if self.locked:
            raise JsTypeError("Cannot abort a locked stream")
        return self.request_abort(reason)

    @method
    def close(self) -> Promise[None]:
        if self.locked:
            raise JsTypeError("Cannot close a locked stream")
        return self.request_close()

    def request_abort(self, reason: object) -> Promise[Any]:
        if self.state in ("writable", "erroring"):
            self.controller.signal.signal_abort(reason)
        if self.state in ("closed", "errored"):
            return Promise.resolved(UNDEFINED)
        if self._abort:
            return self._abort.promise
        abort = self._abort = _Abort(Promise(), reason, self.state == "erroring")
        self.start_erroring(reason)
        return abort.promise

    def request_close(self) -> Promise[Any]:
        if self.is_closing or self.state in ("closed", "errored"):
            return Promise.rejected(JsTypeError("Cannot close a writable stream that is closed or errored"))
        promise: Promise[Any] = Promise()
        self._close = promise
        if self.writer and self.state == "writable":
            self.writer.ready.resolve(UNDEFINED)
        self._advance()
        return promise

    def request_write(self, chunk: object) -> Promise[Any]:
        size = 1.0
        try:
            size = self.queue.size_of(chunk)
        except ScriptException as error:
            self.start_erroring(error)
        if self.state != "errored" and (self.is_closing or self.state == "closed"):
            return Promise.rejected(JsTypeError("Cannot write to a writable stream that is closed"))
        if self.state != "writable":
            return Promise.rejected(self.stored_error)
        promise: Promise[Any] = Promise()
        self._writes.append(promise)
        self.queue.push(chunk, size)
        self._update_backpressure()
        self._advance()
        return promise

    def start_erroring(self, reason: object) -> None:
        if self.state == "writable":
            self.state, self.stored_error = "erroring", as_value(self.scope, reason)
            if self.writer:
                self.writer.ready = quietly_rejected(self.scope, self.writer.ready, self.stored_error)
            self._advance()

    def _resume(self, _: object = None) -> None:
        self._is_busy = False
        self._advance()

    def _fail(self, reason: object) -> None:
        self.start_erroring(reason)
        self._resume()

    def _advance(self) -> None:
        if self._is_busy or self.state in ("closed", "errored"):
            return
        if self.state == "erroring":
            self._finish_erroring()
        elif self.queue:
            self._write_next()
        elif self._close:
            self._close_sink(self._close)

    def _write_next(self) -> None:
        promise, self._is_busy = self._writes.popleft(), True

        def written(_: object) -> None:
            promise.resolve(UNDEFINED)
            self.queue.pop()
            self._update_backpressure()
            self._resume()

        def failed(reason: object) -> None:
            promise.reject(reason)
            self._fail(reason)

        upon(
            self.scope, attempt(self._sink.get("write"), self.queue.peek(), self.controller), written, failed
        )

    def _close_sink(self, promise: Promise[Any]) -> None:
        def closed(_: object) -> None:
            self.state, self.stored_error = "closed", UNDEFINED
            for waiting in (promise, self._abort and self._abort.promise, self.writer and self.writer.closed):
                if waiting:
                    waiting.resolve(UNDEFINED)

        def failed(reason: object) -> None:
            promise.reject(reason)
            if self._abort:
                self._abort.promise.reject(reason)
                self._abort = None
            self._fail(reason)

        self._is_busy = True
        upon(self.scope, attempt(self._sink.get("close")), closed, failed)

    def _finish_erroring(self) -> None:
        self.state = "errored"
        self.queue.clear()
        while self._writes:
            self._writes.popleft().reject(self.stored_error)
        abort, self._abort = self._abort, None
        if abort and not abort.was_erroring:
            outcome = attempt(self._sink.get("abort"), abort.reason)
            upon(self.scope, outcome, lambda _: abort.promise.resolve(UNDEFINED), abort.promise.reject)
            abort.promise.when_settled(lambda _: self._reject_close())
            return
        if abort:
            abort.promise.reject(self.stored_error)
        self._reject_close()

    def _reject_close(self) -> None:
        if self._close:
            self._close.reject(self.stored_error)
        if self.writer:
            self.writer.closed = quietly_rejected(self.scope, self.writer.closed, self.stored_error)

    def _update_backpressure(self) -> None:
        is_full = self.queue.desired_size <= 0
        if self.state == "writable" and not self.is_closing and is_full != self.has_backpressure:
            self.has_backpressure = is_full
            if self.writer and is_full:
                self.writer.ready = Promise()
            elif self.writer:
                self.writer.ready.resolve(UNDEFINED)


@interface(exposed="all")
class WritableStreamDefaultController(PlatformObject):
    signal: Readonly[AbortSignal]

    def __init__(self, stream: WritableStream) -> None:
        self._stream = stream
        self.signal = AbortSignal(stream.scope)

    @method
    def error(self, reason: Any = UNDEFINED) -> None:
        self._stream.start_erroring(reason)


@interface(exposed="all")
class WritableStreamDefaultWriter(PlatformObject):
    closed: Readonly[Promise[Any]]
    ready: Readonly[Promise[Any]]

    @constructor
    def __init__(self, stream: WritableStream) -> None:
        if stream.locked:
            raise JsTypeError("The WritableStream is already locked to a writer")
        stream.writer = self
        self._stream: WritableStream | None = stream
        self.closed, self.ready = Promise(), Promise()
        if stream.state in ("erroring", "errored"):
            quietly_rejected(stream.scope, self.ready, stream.stored_error)
        elif stream.is_closing or not stream.has_backpressure:
            self.ready.resolve(UNDEFINED)
        if stream.state == "errored":
            quietly_rejected(stream.scope, self.closed, stream.stored_error)
        elif stream.state == "closed":
            self.closed.resolve(UNDEFINED)

    @attribute
    def desired_size(self) -> float | None:
        stream = self._held()
        return {"writable": stream.queue.desired_size, "closed": 0}.get(stream.state)

    @method
    def write(self, chunk: Any = UNDEFINED) -> Promise[None]:
        return self._held().request_write(chunk)

    @method
    def close(self) -> Promise[None]:
        return self._held().request_close()

    @method
    def abort(self, reason: Any = UNDEFINED) -> Promise[None]:
        return self._held().request_abort(reason)

    @method
    def release_lock(self) -> None:
        if stream := self._stream:
            error = as_value(stream.scope, JsTypeError("The writer has been released"))
            self.ready = quietly_rejected(stream.scope, self.ready, error)
            self.closed = quietly_rejected(stream.scope, self.closed, error)
            stream.writer = self._stream = None

    def _held(self) -> WritableStream:
        if self._stream is None:
            raise JsTypeError("The writer has been released")
        return self._stream
