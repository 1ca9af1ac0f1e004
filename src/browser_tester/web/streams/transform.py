"""https://streams.spec.whatwg.org/#ts"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...dom.scope import GlobalScope
from ...script.idl import Current, PlatformObject, Readonly, attribute, constructor, interface, method
from ...script.values import UNDEFINED, JsObject, JsRangeError, JsTypeError, Promise, Thrown
from .queuing import Algorithms, QueuingStrategy, algorithms_of, as_value, attempt, upon
from .readable import ReadableStream
from .writable import WritableStream


class GenericTransformStream:
    readable: Readonly[ReadableStream]
    writable: Readonly[WritableStream]

    def set_up(
        self,
        scope: GlobalScope,
        transformer: Algorithms,
        writable_strategy: QueuingStrategy | None = None,
        readable_strategy: QueuingStrategy | None = None,
    ) -> None:
        controller = TransformStreamDefaultController(
            scope, transformer, writable_strategy, readable_strategy
        )
        self.readable, self.writable = controller.readable, controller.writable


@interface(exposed="all")
class TransformStream(PlatformObject, GenericTransformStream):
    @constructor
    def __init__(
        self,
        scope: Current[GlobalScope],
        transformer: JsObject | None = None,
        writable_strategy: QueuingStrategy | None = None,
        readable_strategy: QueuingStrategy | None = None,
    ) -> None:
        for name in ("readableType", "writableType"):
            if isinstance(transformer, JsObject) and transformer.get(name) is not UNDEFINED:
                raise JsRangeError(f"Invalid {name} was specified")
        algorithms = algorithms_of(transformer, "cancel flush start transform")
        self.set_up(scope, algorithms, writable_strategy, readable_strategy)


@interface(exposed="all")
class TransformStreamDefaultController(PlatformObject):
    def __init__(
        self,
        scope: GlobalScope,
        transformer: Algorithms,
        writable_strategy: QueuingStrategy | None,
        readable_strategy: QueuingStrategy | None,
    ) -> None:
        self._scope = scope
        self._transformer = transformer
        # Pending while the readable side wants nothing, and the writable side has to wait.
        self._demand: Promise[Any] = Promise()
        self._pulled: Promise[Any] = Promise()
        self._finished: Promise[Any] | None = None
        started: Promise[Any] = Promise()
        sink: Algorithms = {
            "start": lambda _: started,
            "write": self._write,
            "close": self._close,
            "abort": self._abort,
        }
        self.writable = WritableStream(scope, sink, writable_strategy)
        source: Algorithms = {"start": lambda _: started, "pull": self._pull, "cancel": self._cancel}
        self.readable = ReadableStream(scope, source, {"high_water_mark": 0, **(readable_strategy or {})})
        started.resolve(transformer["start"](self) if "start" in transformer else UNDEFINED)

    @attribute
    def desired_size(self) -> float | None:
        return self.readable.controller.desired_size

    @method
    def enqueue(self, chunk: Any = UNDEFINED) -> None:
        try:
            self.readable.controller.enqueue(chunk)
        except Thrown as error:
            self._stop_writing(error.value)
            raise
        if not self.readable.controller.wants_chunks and self._demand.state != "pending":
            self._demand = Promise()
            self._pulled.resolve(UNDEFINED)

    @method
    def error(self, reason: Any = UNDEFINED) -> None:
        self.readable.controller.error(reason)
        self._stop_writing(reason)

    @method
    def terminate(self) -> None:
        self._close_readable()
        self._stop_writing(as_value(self._scope, JsTypeError("The transform stream has been terminated")))

    def _close_readable(self) -> None:
        if self.readable.controller.is_open:
            self.readable.controller.close()

    def _stop_writing(self, reason: object) -> None:
        self.writable.start_erroring(reason)
        self._demand.resolve(UNDEFINED)

    def _pull(self, _: object) -> Promise[Any]:
        self._demand.resolve(UNDEFINED)
        self._pulled = Promise()
        return self._pulled

    def _write(self, chunk: object, _: object) -> Promise[Any]:
        result: Promise[Any] = Promise()

        def failed(reason: object) -> None:
            self.error(reason)
            result.reject(reason)

        def transform(_: object = None) -> None:
            if self.writable.state == "erroring":
                result.reject(self.writable.stored_error)
            else:
                algorithm = self._transformer.get("transform", lambda chunk, _: self.enqueue(chunk))
                upon(self._scope, attempt(algorithm, chunk, self), result.resolve, failed)

        if self._demand.state == "pending":
            upon(self._scope, self._demand, transform)
        else:
            transform()
        return result

    def _close(self) -> Promise[Any]:
        readable = self.readable
        return self._finish("flush", self, readable, self._close_readable, readable.controller.error)

    def _abort(self, reason: object) -> Promise[Any]:
        error = self.readable.controller.error
        return self._finish("cancel", reason, self.readable, lambda: error(reason), error)

    def _cancel(self, reason: object) -> Promise[Any]:
        stop = self._stop_writing
        return self._finish("cancel", reason, self.writable, lambda: stop(reason), stop)

    def _finish(
        self,
        algorithm: str,
        argument: object,
        other_side: ReadableStream | WritableStream,
        end: Callable[[], None],
        fail: Callable[[Any], None],
    ) -> Promise[Any]:
        """Tell the transformer that one side has ended, once, and then end the other."""
        if self._finished:
            return self._finished
        finished: Promise[Any] = Promise()
        self._finished = finished

        def fulfilled(_: object) -> None:
            if other_side.state == "errored":
                finished.reject(other_side.stored_error)
            else:
                end()
                finished.resolve(UNDEFINED)

        def rejected(reason: object) -> None:
            fail(reason)
            finished.reject(reason)

        upon(self._scope, attempt(self._transformer.get(algorithm), argument), fulfilled, rejected)
        return finished
