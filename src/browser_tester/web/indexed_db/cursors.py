"""Reading a store or an index: https://w3c.github.io/IndexedDB/#cursor-construct"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from operator import itemgetter
from typing import TYPE_CHECKING, Any, Literal

from ...script.exceptions import DOMException
from ...script.idl import PlatformObject, Readonly, UnsignedLong, interface, method
from ...script.values import UNDEFINED, JsTypeError
from ..structured_clone import deserialize
from .keys import Entry, IDBKeyRange, Key, key_of, value_of
from .transactions import IDBRequest, IDBTransaction

if TYPE_CHECKING:
    from .stores import IDBObjectStore

Direction = Literal["next", "nextunique", "prev", "prevunique"]
_KEY = itemgetter(0)


class Source(PlatformObject):
    """What `IDBObjectStore` and `IDBIndex` share."""

    entries: list[Entry]
    within: IDBTransaction
    holder: IDBObjectStore

    def value_at(self, key: Key) -> Any:
        return deserialize(self.within.owner.realm, self.holder.store.records[key].value)

    def _key_value(self, key: Key) -> Any:
        return value_of(self.within.owner, key)

    def _read(self, query: Any, make: Callable[[Key], object], count: int | None = None) -> IDBRequest:
        """Without `count`, the first alone. A `count` of 0 is all."""
        keys = IDBKeyRange.of(self.within.owner, query, is_required=count is None)

        def read() -> object:
            span = keys.span(self.entries)[: 1 if count is None else count or None]
            found = [make(self.entries[position][1]) for position in span]
            return next(iter(found), UNDEFINED) if count is None else found

        return self.within.request(self, read)

    @method
    def get(self, query: Any) -> IDBRequest:
        return self._read(query, self.value_at)

    @method
    def get_key(self, query: Any) -> IDBRequest:
        return self._read(query, self._key_value)

    @method
    def get_all(self, query: Any = None, count: UnsignedLong = 0) -> IDBRequest:
        return self._read(query, self.value_at, count)

    @method
    def get_all_keys(self, query: Any = None, count: UnsignedLong = 0) -> IDBRequest:
        return self._read(query, self._key_value, count)

    @method
    def count(self, query: Any = None) -> IDBRequest:
        keys = IDBKeyRange.of(self.within.owner, query)
        return self.within.request(self, lambda: len(keys.span(self.entries)))

    @method
    def open_cursor(self, query: Any = None, direction: Direction = "next") -> IDBRequest:
        return IDBCursorWithValue(self, query, direction).request

    @method
    def open_key_cursor(self, query: Any = None, direction: Direction = "next") -> IDBRequest:
        return IDBCursor(self, query, direction).request


@interface(exposed="all")
class IDBCursor(PlatformObject):
    source: Readonly[Source]
    direction: Readonly[str]
    request: Readonly[IDBRequest]
    key: Readonly[Any] = UNDEFINED
    primary_key: Readonly[Any] = UNDEFINED

    def __init__(self, source: Source, query: Any, direction: str) -> None:
        self.source, self.direction = source, direction
        self._scope = source.within.owner
        self._keys = IDBKeyRange.of(self._scope, query)
        self._is_forward = direction.startswith("next")
        self._entry: Entry | None = None
        self.request = source.within.request(source, self._move)

    def _move(self, count: int = 1, to: Key | None = None) -> IDBCursor | None:
        for _ in range(count):
            self._entry = self._following(to)
            if self._entry is None:
                self.key = self.primary_key = UNDEFINED
                return None
        assert self._entry
        self.key, self.primary_key = (value_of(self._scope, key) for key in self._entry)
        if isinstance(self, IDBCursorWithValue):
            self.value = self.source.value_at(self._entry[1])
        return self

    def _following(self, to: Key | None) -> Entry | None:
        entries, is_unique = self.source.entries, self.direction.endswith("unique")
        span = self._keys.span(entries)
        past, upto = (bisect_right, bisect_left) if self._is_forward else (bisect_left, bisect_right)
        if to:
            edge = upto(entries, to, key=_KEY)
        elif self._entry:
            edge = past(entries, self._entry[0], key=_KEY) if is_unique else past(entries, self._entry)
        else:
            edge = span.start if self._is_forward else span.stop
        position = edge if self._is_forward else edge - 1
        if position not in span:
            return None
        return entries[bisect_left(entries, entries[position][0], key=_KEY) if is_unique else position]

    def _current(self) -> Entry:
        self.source.within.require_active()
        if self._entry is None or self.request.ready_state == "pending":
            raise DOMException(
                "The cursor is being iterated or has iterated past its end.", "InvalidStateError"
            )
        return self._entry

    @method
    def advance(self, count: UnsignedLong) -> None:
        if not count:
            raise JsTypeError("A count argument with value 0 (zero) was supplied, must be greater than 0.")
        self._current()
        self.source.within.request(self.source, lambda: self._move(count), self.request)

    @method
    def continue_(self, key: Any = UNDEFINED) -> None:
        here, to = self._current()[0], None if key is UNDEFINED else key_of(self._scope, key)
        if to and not (to > here if self._is_forward else to < here):
            raise DOMException("The key is not past this cursor's position.", "DataError")
        self.source.within.request(self.source, lambda: self._move(to=to), self.request)

    @method
    def update(self, value: Any) -> IDBRequest:
        return self.source.holder.save(self, value, self._current()[1], overwrites=True)

    @method
    def delete(self) -> IDBRequest:
        self._current()
        request = self.source.holder.delete(self.primary_key)
        request.source = self
        return request


@interface(exposed="all")
class IDBCursorWithValue(IDBCursor):
    value: Readonly[Any] = UNDEFINED
