"""https://w3c.github.io/IndexedDB/#transaction-construct"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from ...dom.collections import FixedList
from ...dom.event import Event
from ...dom.event_handlers import add_event_handlers
from ...dom.event_target import EventTarget
from ...dom.scope import GlobalScope
from ...script.exceptions import DOMException
from ...script.idl import Readonly, attribute, interface, method
from ...script.values import UNDEFINED

if TYPE_CHECKING:
    from .connections import IDBDatabase


@interface(exposed="all", iterable="values")
class DOMStringList(FixedList[str]):
    def __init__(self, names: Iterable[str]) -> None:
        super().__init__(sorted(names))

    @method
    def contains(self, name: str) -> bool:
        return name in self.items


@interface(exposed="all")
class IDBRequest(EventTarget):
    source: Readonly[object] = None
    transaction: Readonly[EventTarget | None] = None
    ready_state: Readonly[str] = "pending"
    error: Readonly[DOMException | None] = None

    _result: object = UNDEFINED

    @attribute
    def result(self) -> Any:
        if self.ready_state == "pending":
            raise DOMException("The request has not finished.", "InvalidStateError")
        return self._result

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        return self.transaction

    def settle(self, result: object = UNDEFINED, error: DOMException | None = None) -> None:
        if isinstance(result, list) and self.scope:
            result = self.scope.realm.from_js(self.scope.realm.to_js(result))
        self.ready_state, self._result, self.error = "done", result, error

    def fail(self, error: DOMException) -> bool:
        """Returns false if a listener cancelled the event."""
        self.settle(error=error)
        return self.fire("error", bubbles=True, cancelable=True)


add_event_handlers(IDBRequest, "error success")


@interface(exposed="all")
class IDBTransaction(EventTarget):
    """Simplified: a database runs one transaction at a time, even if they only read."""

    db: Readonly[EventTarget]
    mode: Readonly[str]
    error: Readonly[DOMException | None] = None

    def __init__(self, scope: GlobalScope, connection: IDBDatabase, names: Iterable[str], mode: str) -> None:
        super().__init__(scope)
        self.owner, self.names, self.mode = scope, names, mode
        self.db = self.connection = connection
        self.is_active, self.is_finished = True, False
        # What takes back each change so far.
        self.undo: list[Callable[[], object]] = []
        self.after_end: Callable[[bool], object] = lambda _is_committed: None
        self._requests: deque[tuple[IDBRequest, Callable[[], object]]] = deque()
        self._queue = connection.database.transactions
        self._queue.append(self)
        scope.queue_task(self._run_next if len(self._queue) == 1 else self._deactivate)

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        return self.db

    def require_active(self, writes: bool = False) -> None:
        if self.is_finished or not self.is_active:
            raise DOMException("The transaction is not active.", "TransactionInactiveError")
        if writes and self.mode == "readonly":
            raise DOMException("The transaction is read-only.", "ReadOnlyError")

    def request(
        self, source: object, operation: Callable[[], object], again: IDBRequest | None = None
    ) -> IDBRequest:
        self.require_active()
        request = again or IDBRequest(self.owner)
        request.source, request.transaction, request.ready_state = source, self, "pending"
        self._requests.append((request, operation))
        return request

    def _deactivate(self) -> None:
        self.is_active = False

    def _run_next(self) -> None:
        if self.is_finished:
            return
        if not self._requests:
            self.is_finished = True
            self._end("complete")
            return
        request, operation = self._requests.popleft()
        self.is_active = True
        try:
            request.settle(operation())
        except DOMException as error:
            # Work that has no request of the page's, such as filling an index, cannot be forgiven.
            if (request.source is None or request.fail(error)) and not self.is_finished:
                self._abort(error)
        else:
            if request.source is not None:
                self.notify(request, Event("success"))
        self.owner.queue_task(self._run_next)

    def notify(self, request: IDBRequest, event: Event) -> None:
        """A listener that throws aborts the transaction."""
        errors = self.owner.environment.script_errors
        before = len(errors)
        request.dispatch(event)
        if len(errors) > before and not self.is_finished:
            self._abort(DOMException("Uncaught exception in event handler.", "AbortError"))

    def roll_back(self) -> None:
        self.is_finished = True
        while self.undo:
            self.undo.pop()()

    def _abort(self, error: DOMException | None) -> None:
        self.error = error
        self.roll_back()

        def tell() -> None:
            for request, _ in self._requests:
                request.fail(DOMException("The transaction was aborted.", "AbortError"))
            self._end("abort")

        self.owner.queue_task(tell)

    def _end(self, type: str) -> None:
        self.leave_queue()
        self.fire(type, bubbles=type == "abort")
        self.after_end(type == "complete")
        self.connection.database.go_on()

    def leave_queue(self) -> None:
        was_first = self._queue[0] is self
        self._queue.remove(self)
        if was_first and self._queue:
            self._queue[0].owner.queue_task(self._queue[0]._run_next)

    @attribute
    def object_store_names(self) -> DOMStringList:
        return DOMStringList(self.names)

    @method
    def abort(self) -> None:
        if self.is_finished:
            raise DOMException("The transaction has finished.", "InvalidStateError")
        self._abort(None)

    @method
    def commit(self) -> None:
        if self.is_finished or not self.is_active:
            raise DOMException("The transaction is not active.", "InvalidStateError")
        self._deactivate()


add_event_handlers(IDBTransaction, "abort complete error")
