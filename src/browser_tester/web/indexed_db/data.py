"""What a database holds, apart from any page."""

from __future__ import annotations

from bisect import bisect_left, insort
from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from ..structured_clone import Serialized
from .keys import Entry, Key, KeyPath

if TYPE_CHECKING:
    from .connections import IDBDatabase
    from .transactions import IDBTransaction


class Record(NamedTuple):
    value: Serialized
    index_keys: dict[Index, list[Key]]


class Index:
    def __init__(self, key_path: KeyPath, unique: bool, multi_entry: bool) -> None:
        self.key_path, self.unique, self.multi_entry = key_path, unique, multi_entry
        self.entries: list[Entry] = []

    def clashes(self, key: Key, primary_key: Key) -> bool:
        position = bisect_left(self.entries, (key,))
        others = self.entries[position : position + 1] if self.unique else ()
        return any(other == key and owner != primary_key for other, owner in others)


class Store:
    def __init__(self, key_path: KeyPath | None, auto_increment: bool) -> None:
        self.key_path, self.auto_increment = key_path, auto_increment
        self.next_number = 1.0
        self.records: dict[Key, Record] = {}
        self.entries: list[Entry] = []
        self.indexes: dict[str, Index] = {}

    def write(self, key: Key, record: Record | None) -> Record | None:
        """Replace or remove a record. Returns the former one."""
        if former := self.records.pop(key, None):
            for entries, entry in self._places(key, former):
                del entries[bisect_left(entries, entry)]
        if record:
            self.records[key] = record
            for entries, entry in self._places(key, record):
                insort(entries, entry)
        return former

    def _places(self, key: Key, record: Record) -> list[tuple[list[Entry], Entry]]:
        indexed = ((index.entries, (one, key)) for index, keys in record.index_keys.items() for one in keys)
        return [(self.entries, (key, key)), *indexed]


class Database:
    def __init__(self) -> None:
        # 0 until it is created.
        self.version = 0
        self.stores: dict[str, Store] = {}
        self.connections: list[IDBDatabase] = []
        # They run one at a time, from the left.
        self.transactions: deque[IDBTransaction] = deque()
        # Requests to open or delete it. Each returns whether it is done, and is tried again if not.
        self.waiting: deque[Callable[[], bool]] = deque()

    def go_on(self) -> None:
        while self.waiting and self.waiting[0]():
            self.waiting.popleft()
