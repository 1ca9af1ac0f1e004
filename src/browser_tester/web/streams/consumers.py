"""The ways to read a whole stream: piping, teeing and iterating."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Required, TypedDict

from ...dom.abort import AbortSignal
from ...script.idl import PlatformObject, extends, interface, method, named
from ...script.values import UNDEFINED, JsTypeError, Promise
from .queuing import as_value, attempt, upon
from .readable import ReadableStream, ReadRequest
from .writable import WritableStream


class StreamPipeOptions(TypedDict, total=False):
    prevent_abort: bool
    prevent_cancel: bool
    prevent_close: bool
    signal: AbortSignal


class ReadableWritablePair(TypedDict):
    readable: Required[ReadableStream]
    writable: Required[WritableStream]


class ReadableStreamIteratorOptions(TypedDict, total=False):
    prevent_cancel: bool


class _Pipe:
    """https://streams.spec.whatwg.org/#readable-stream-pipe-to"""

    def __init__(self, source: ReadableStream, sink: WritableStream, options: StreamPipeOptions) -> None:
        if source.locked or sink.locked:
            raise JsTypeError("Cannot pipe from or to a locked stream")
        self.result: Promise[Any] = Promise()
        self._scope, self._source, self._sink, self._options = source.scope, source, sink, options
        self._reader, self._writer = source.get_reader(), sink.get_writer()
        self._last_write: Promise[Any] = Promise.resolved(UNDEFINED)
        self._is_ending = False
        source.is_disturbed = True
        if signal := options.get("signal"):
            if signal.aborted:
                self._fail(signal.reason, aborts=True, cancels=True)
                return
            signal.algorithms.append(lambda: self._fail(signal.reason, aborts=True, cancels=True))
        if source.state == "errored":
            self._fail(source.stored_error, aborts=True)
        elif source.state == "readable" and (sink.is_closing or sink.state == "closed"):
            self._fail(as_value(self._scope, JsTypeError("Destination stream closed")), cancels=True)
        upon(self._scope, self._writer.closed, rejected=partial(self._fail, cancels=True))
        upon(self._scope, self._reader.closed, self._source_closed, partial(self._fail, aborts=True))
        self._pump()

    def _pump(self) -> None:
        def read(_: object) -> None:
            if not self._is_ending:
                self._reader.request(ReadRequest(write, lambda: None, lambda _: None))

        def write(chunk: object) -> None:
            # The sink must not run inside the source's `enqueue`.
            written: Promise[Any] = Promise()
            self._last_write = written
            upon(self._scope, written)

            def send() -> None:
                written.resolve(self._sink.request_write(chunk))
                self._pump()

            self._scope.add_microtask(send)

        upon(self._scope, self._writer.ready, read)

    def _source_closed(self, _: object) -> None:
        sink = self._sink

        def close() -> object:
            if sink.state == "errored":
                return Promise.rejected(sink.stored_error)
            return UNDEFINED if sink.is_closing else sink.request_close()

        self._end(
            [] if self._options.get("prevent_close") else [close], lambda: self.result.resolve(UNDEFINED)
        )

    def _fail(self, reason: object, aborts: bool = False, cancels: bool = False) -> None:
        actions: list[Callable[[], object]] = []
        if aborts and not self._options.get("prevent_abort"):
            actions.append(lambda: self._sink.request_abort(reason))
        if cancels and not self._options.get("prevent_cancel"):
            source = self._source
            actions.append(lambda: source.cancel_source(reason) if source.state == "readable" else UNDEFINED)
        self._end(actions, lambda: self.result.reject(reason))

    def _end(self, actions: list[Callable[[], object]], settle: Callable[[], None]) -> None:
        """Wait for what was read to be written, take the actions, and let go of both streams."""
        if self._is_ending:
            return
        self._is_ending = True

        def release(settle: Callable[[], None]) -> None:
            self._writer.release_lock()
            self._reader.release_lock()
            settle()

        def wait(_: object) -> None:
            if outcomes:
                upon(self._scope, outcomes.pop(0), wait, lambda e: release(lambda: self.result.reject(e)))
            else:
                release(settle)

        def act(_: object) -> None:
            for action in actions:
                outcomes.append(action())
                upon(self._scope, outcomes[-1])
            wait(None)

        outcomes: list[object] = []
        if self._last_write.state == "pending" or self._sink.queue:
            upon(self._scope, self._last_write, act, act)
        else:
            act(None)


class _Tee:
    """https://streams.spec.whatwg.org/#readable-stream-tee"""

    def __init__(self, stream: ReadableStream) -> None:
        self._stream, self._reader = stream, stream.get_reader()
        self._is_reading = self._reads_again = False
        self._reasons: dict[int, object] = {}
        self._cancelled: Promise[Any] = Promise()
        self.branches = [
            ReadableStream(stream.scope, {"pull": self._pull, "cancel": partial(self._cancel, index)})
            for index in (0, 1)
        ]
        upon(stream.scope, self._reader.closed, rejected=self._fail)

    def _pull(self, _: object = None) -> None:
        self._reads_again = self._is_reading
        if not self._is_reading:
            self._is_reading = True
            later = self._stream.scope.add_microtask
            self._reader.request(
                ReadRequest(lambda c: later(lambda: self._share(c)), self._close, lambda _: None)
            )

    def _share(self, chunk: object) -> None:
        self._reads_again = False
        for branch in self.branches:
            if branch.controller.is_open:
                branch.controller.enqueue(chunk)
        self._is_reading = False
        if self._reads_again:
            self._pull()

    def _close(self) -> None:
        for branch in self.branches:
            if branch.controller.is_open:
                branch.controller.close()
        if len(self._reasons) < 2:
            self._cancelled.resolve(UNDEFINED)

    def _fail(self, reason: object) -> None:
        for branch in self.branches:
            branch.controller.error(reason)
        self._cancelled.resolve(UNDEFINED)

    def _cancel(self, index: int, reason: object) -> Promise[Any]:
        self._reasons[index] = reason
        if len(self._reasons) == 2:
            self._cancelled.resolve(self._stream.cancel_source([self._reasons[0], self._reasons[1]]))
        return self._cancelled


@interface(name="ReadableStream AsyncIterator", exposed="none")
class _Iterator(PlatformObject):
    def __init__(self, stream: ReadableStream, cancels: bool) -> None:
        self._scope, self._reader, self._cancels = stream.scope, stream.get_reader(), cancels
        self._previous: Promise[Any] | None = None

    @method
    @named("Symbol.asyncIterator")
    def iterate(self) -> _Iterator:
        return self

    @method
    def next(self) -> Promise[Any]:
        def read(result: Promise[Any]) -> None:
            def close() -> None:
                self._reader.release_lock()
                result.resolve({"value": UNDEFINED, "done": True})

            def fail(reason: object) -> None:
                self._reader.release_lock()
                result.reject(reason)

            if self._reader.stream is None:
                close()
            else:
                self._reader.request(
                    ReadRequest(lambda c: result.resolve({"value": c, "done": False}), close, fail)
                )

        return self._in_turn(read)

    @method
    def return_(self, value: Any = UNDEFINED) -> Promise[Any]:
        def stop(result: Promise[Any]) -> None:
            outcome = (
                attempt(self._reader.cancel, value) if self._cancels and self._reader.stream else UNDEFINED
            )
            self._reader.release_lock()
            upon(
                self._scope, outcome, lambda _: result.resolve({"value": value, "done": True}), result.reject
            )

        return self._in_turn(stop)

    def _in_turn(self, step: Callable[[Promise[Any]], None]) -> Promise[Any]:
        result: Promise[Any] = Promise()
        previous, self._previous = self._previous, result
        if previous and previous.state == "pending":
            upon(self._scope, previous, lambda _: step(result), lambda _: step(result))
        else:
            step(result)
        return result


@extends(ReadableStream)
class _Consumers(ReadableStream):
    @method
    def pipe_to(self, destination: WritableStream, options: StreamPipeOptions | None = None) -> Promise[None]:
        return _Pipe(self, destination, options or {}).result

    @method
    def pipe_through(
        self, transform: ReadableWritablePair, options: StreamPipeOptions | None = None
    ) -> ReadableStream:
        upon(self.scope, _Pipe(self, transform["writable"], options or {}).result)
        return transform["readable"]

    @method
    def tee(self) -> list[ReadableStream]:
        return tee(self)

    @method
    def values(self, options: ReadableStreamIteratorOptions | None = None) -> _Iterator:
        return _Iterator(self, not (options or {}).get("prevent_cancel"))

    @method
    @named("Symbol.asyncIterator")
    def iterate(self, options: ReadableStreamIteratorOptions | None = None) -> _Iterator:
        return self.values(options)


def tee(stream: ReadableStream) -> list[ReadableStream]:
    return _Tee(stream).branches
