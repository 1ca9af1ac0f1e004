"""https://streams.spec.whatwg.org/#rs"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from typing import Any, Literal, NamedTuple, Self, TypedDict

from ...dom.scope import GlobalScope
from ...script.idl import (
    Current,
    PlatformObject,
    Readonly,
    attribute,
    constructor,
    extends,
    interface,
    method,
)
from ...script.values import UNDEFINED, JsObject, JsTypeError, Promise, ScriptException, Thrown, Uint8Array
from ..blob import Blob
from .queuing import (
    Algorithms,
    Queue,
    QueuingStrategy,
    algorithms_of,
    as_value,
    attempt,
    completion_of,
    quietly_rejected,
    upon,
)


class ReadRequest(NamedTuple):
    on_chunk: Callable[[Any], object]
    on_close: Callable[[], object]
    on_error: Callable[[Any], object]


class ReadableStreamGetReaderOptions(TypedDict, total=False):
    mode: Literal["byob"]


@interface(exposed="all")
class ReadableStream(PlatformObject):
    """Simplified: a byte stream acts as an ordinary one, and has no reader of the mode `byob`."""

    def __init__(
        self, scope: GlobalScope, source: Algorithms, strategy: QueuingStrategy | None = None
    ) -> None:
        self.scope = scope
        self.state = "readable"
        self.stored_error: object = UNDEFINED
        self.reader: ReadableStreamDefaultReader | None = None
        self.is_disturbed = False
        self.controller = ReadableStreamDefaultController(self, source, Queue(scope, strategy, 1))
        self.controller.start()

    @classmethod
    @constructor
    def construct(
        cls,
        scope: Current[GlobalScope],
        source: JsObject | None = None,
        strategy: QueuingStrategy | None = None,
    ) -> Self:
        algorithms = algorithms_of(source, "cancel pull start")
        if isinstance(source, JsObject) and source.get("type") is not UNDEFINED:
            source.get("type", Literal["bytes"])
            strategy = {"high_water_mark": 0, **(strategy or {})}
        return cls(scope, algorithms, strategy)

    @classmethod
    def of_bytes(cls, scope: GlobalScope, data: bytes) -> Self:
        stream = cls(scope, {})
        if data:
            stream.controller.enqueue(scope.realm.from_js(scope.realm.to_js(Uint8Array(data))))
        stream.controller.close()
        return stream

    @attribute
    def locked(self) -> bool:
        return self.reader is not None

    @method
    def cancel(self, reason: Any = UNDEFINED) -> Promise[None]:
        if self.locked:
            raise JsTypeError("Cannot cancel a locked stream")
        return self.cancel_source(reason)

    @method
    def get_reader(
        self, options: ReadableStreamGetReaderOptions | None = None
    ) -> ReadableStreamDefaultReader:
        if options:
            raise JsTypeError("This runtime lacks readers of the mode byob.")
        return ReadableStreamDefaultReader(self)

    def cancel_source(self, reason: object) -> Promise[Any]:
        self.is_disturbed = True
        if self.state != "readable":
            return (
                Promise.resolved(UNDEFINED) if self.state == "closed" else Promise.rejected(self.stored_error)
            )
        self.finish()
        self.controller.queue.clear()
        return completion_of(self.scope, attempt(self.controller.source.get("cancel"), reason))

    def finish(self) -> None:
        self.state = "closed"
        if reader := self.reader:
            reader.closed.resolve(UNDEFINED)
            while reader.requests:
                reader.requests.popleft().on_close()

    def read_all(self, done: Callable[[bytes], object], failed: Callable[[Any], object]) -> None:
        """https://streams.spec.whatwg.org/#readablestreamdefaultreader-read-all-bytes"""
        reader, parts = self.get_reader(), []

        def keep(chunk: object) -> None:
            try:
                parts.append(self.scope.realm.convert(self.scope.realm.to_js(chunk), bytes))
            except JsTypeError:
                failed(JsTypeError("The stream's chunk is not a Uint8Array."))
            else:
                self.scope.add_microtask(lambda: reader.request(request))

        request = ReadRequest(keep, lambda: done(b"".join(parts)), failed)
        reader.request(request)


@interface(exposed="all")
class ReadableStreamDefaultController(PlatformObject):
    def __init__(self, stream: ReadableStream, source: Algorithms, queue: Queue) -> None:
        self.source = source
        self.queue = queue
        self._stream = stream
        self._is_started = self._is_pulling = self._pulls_again = self._is_closing = False

    def start(self) -> None:
        def started(_: object) -> None:
            self._is_started = True
            self.pull_if_needed()

        start = self.source.get("start")
        upon(self._stream.scope, start(self) if start else UNDEFINED, started, self.error)

    @attribute
    def desired_size(self) -> float | None:
        return {"errored": None, "closed": 0}.get(self._stream.state, self.queue.desired_size)

    @property
    def is_open(self) -> bool:
        return not self._is_closing and self._stream.state == "readable"

    @property
    def wants_chunks(self) -> bool:
        reader = self._stream.reader
        is_wanted = bool(reader and reader.requests) or self.queue.desired_size > 0
        return self.is_open and self._is_started and is_wanted

    @method
    def close(self) -> None:
        if not self.is_open:
            raise JsTypeError("Cannot close a readable stream that is closed or errored")
        self._is_closing = True
        if not self.queue:
            self._stream.finish()

    @method
    def enqueue(self, chunk: Any = UNDEFINED) -> None:
        if not self.is_open:
            raise JsTypeError("Cannot enqueue a chunk into a readable stream that is closed or errored")
        if (reader := self._stream.reader) and reader.requests:
            reader.requests.popleft().on_chunk(chunk)
        else:
            try:
                self.queue.push(chunk, self.queue.size_of(chunk))
            except ScriptException as error:
                reason = as_value(self._stream.scope, error)
                self.error(reason)
                raise Thrown(reason) from None
        self.pull_if_needed()

    @method
    def error(self, reason: Any = UNDEFINED) -> None:
        stream = self._stream
        if stream.state == "readable":
            self.queue.clear()
            stream.state, stream.stored_error = "errored", as_value(stream.scope, reason)
            if stream.reader:
                stream.reader.fail(stream.stored_error)

    def serve(self, request: ReadRequest) -> None:
        stream = self._stream
        assert stream.reader
        if not self.queue:
            stream.reader.requests.append(request)
            self.pull_if_needed()
            return
        chunk = self.queue.pop()
        if self._is_closing and not self.queue:
            stream.finish()
        else:
            self.pull_if_needed()
        request.on_chunk(chunk)

    def pull_if_needed(self) -> None:
        if "pull" not in self.source or not self.wants_chunks:
            return
        if self._is_pulling:
            self._pulls_again = True
            return

        def pulled(_: object) -> None:
            again, self._is_pulling, self._pulls_again = self._pulls_again, False, False
            if again:
                self.pull_if_needed()

        self._is_pulling = True
        upon(self._stream.scope, attempt(self.source["pull"], self), pulled, self.error)


@interface(exposed="all")
class ReadableStreamDefaultReader(PlatformObject):
    closed: Readonly[Promise[Any]]

    @constructor
    def __init__(self, stream: ReadableStream) -> None:
        if stream.locked:
            raise JsTypeError("The ReadableStream is already locked to a reader")
        stream.reader = self
        self.stream: ReadableStream | None = stream
        self.requests: deque[ReadRequest] = deque()
        self._scope = stream.scope
        self.closed = Promise.resolved(UNDEFINED) if stream.state == "closed" else Promise()
        if stream.state == "errored":
            self.fail(stream.stored_error)

    @method
    def read(self) -> Promise[Any]:
        result: Promise[Any] = Promise()
        self.request(
            ReadRequest(
                lambda chunk: result.resolve({"done": False, "value": chunk}),
                lambda: result.resolve({"done": True, "value": UNDEFINED}),
                result.reject,
            )
        )
        return result

    @method
    def cancel(self, reason: Any = UNDEFINED) -> Promise[None]:
        return self._held().cancel_source(reason)

    @method
    def release_lock(self) -> None:
        if self.stream:
            self.stream.reader = None
            self.stream = None
            self.fail(as_value(self._scope, JsTypeError("The reader has been released")))

    def request(self, request: ReadRequest) -> None:
        stream = self._held()
        stream.is_disturbed = True
        if stream.state == "readable":
            stream.controller.serve(request)
        elif stream.state == "closed":
            request.on_close()
        else:
            request.on_error(stream.stored_error)

    def fail(self, error: object) -> None:
        self.closed = quietly_rejected(self._scope, self.closed, error)
        while self.requests:
            self.requests.popleft().on_error(error)

    def _held(self) -> ReadableStream:
        if self.stream is None:
            raise JsTypeError("The reader has been released")
        return self.stream


@extends(Blob)
class _BlobStream(Blob):
    @method
    def stream(self, scope: Current[GlobalScope]) -> ReadableStream:
        return ReadableStream.of_bytes(scope, self.data)
