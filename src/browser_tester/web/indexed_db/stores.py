"""https://w3c.github.io/IndexedDB/#object-store-interface"""

from __future__ import annotations

from functools import partial
from typing import Any, TypedDict

from ...script.exceptions import DOMException
from ...script.idl import Readonly, attribute, extends, interface, method
from ...script.values import UNDEFINED
from ..structured_clone import deserialize, serialize
from .cursors import Source
from .data import Index, Record, Store
from .keys import NUMBER, IDBKeyRange, Key, KeyPath, in_script, key_of, keys_in, shown, value_of
from .transactions import DOMStringList, IDBRequest, IDBTransaction


class IndexParameters(TypedDict, total=False):
    unique: bool
    multi_entry: bool


@interface(exposed="all")
class IDBIndex(Source):
    name: Readonly[str]
    object_store: Readonly[Source]
    key_path: Readonly[Any]
    unique: Readonly[bool]
    multi_entry: Readonly[bool]

    def __init__(self, holder: IDBObjectStore, name: str, index: Index) -> None:
        self.object_store = self.holder = holder
        self.name, self.within, self.entries = name, holder.within, index.entries
        self.key_path, self.unique, self.multi_entry = index.key_path, index.unique, index.multi_entry


@interface(exposed="all")
class IDBObjectStore(Source):
    """Simplified: stores and indexes cannot be renamed."""

    name: Readonly[str]
    transaction: Readonly[IDBTransaction]
    key_path: Readonly[Any]
    auto_increment: Readonly[bool]

    def __init__(self, transaction: IDBTransaction, name: str, store: Store) -> None:
        self.transaction = self.within = transaction
        self.name, self.store, self.entries, self.holder = name, store, store.entries, self
        self.key_path, self.auto_increment = store.key_path, store.auto_increment
        self._scope = transaction.owner

    @attribute
    def index_names(self) -> DOMStringList:
        return DOMStringList(self.store.indexes)

    @method
    def add(self, value: Any, key: Any = UNDEFINED) -> IDBRequest:
        return self.save(self, value, self._given_key(key), overwrites=False)

    @method
    def put(self, value: Any, key: Any = UNDEFINED) -> IDBRequest:
        return self.save(self, value, self._given_key(key), overwrites=True)

    def _given_key(self, key: object) -> Key | None:
        if key is not UNDEFINED and self.key_path is not None:
            raise DOMException(
                "The object store uses in-line keys and the key parameter was provided.", "DataError"
            )
        return None if key is UNDEFINED else key_of(self._scope, key)

    def save(self, source: object, value: object, key: Key | None, overwrites: bool) -> IDBRequest:
        self.within.require_active(writes=True)
        scope, store = self._scope, self.store
        clone = deserialize(scope.realm, serialize(scope.realm, value))
        inline = UNDEFINED if self.key_path is None else in_script(scope, "follow", clone, self.key_path)
        if inline is not UNDEFINED:
            key, expected = key_of(scope, inline), key
            if expected not in (None, key):
                raise DOMException("The value has another key than the cursor's.", "DataError")
        if key is None and not store.auto_increment:
            raise DOMException("The value has no key, and the store has no key generator.", "DataError")
        indexes = list(store.indexes.values())

        def run() -> object:
            chosen = key or (NUMBER, store.next_number)
            if key is None and self.key_path is not None:
                in_script(scope, "inject", clone, self.key_path, store.next_number)
            if not overwrites and chosen in store.records:
                raise DOMException("Key already exists in the object store.", "ConstraintError")
            index_keys = {index: self._index_keys(index, clone, chosen) for index in indexes}
            self._write(chosen, Record(serialize(scope.realm, clone), index_keys))
            if chosen[0] == NUMBER and store.next_number <= chosen[1] < 2**53:
                self.within.undo.append(partial(setattr, store, "next_number", store.next_number))
                store.next_number = chosen[1] // 1 + 1
            scope.environment.effects.record("database_put", self.name, key=shown(chosen))
            return value_of(scope, chosen)

        return self.within.request(source, run)

    def _index_keys(self, index: Index, value: object, primary_key: Key) -> list[Key]:
        found = in_script(self._scope, "follow", value, index.key_path)
        keys = list(dict.fromkeys(keys_in(self._scope, found, index.multi_entry)))
        if any(index.clashes(key, primary_key) for key in keys):
            raise DOMException("A key does not satisfy the uniqueness of an index.", "ConstraintError")
        return keys

    def _write(self, key: Key, record: Record | None) -> None:
        self.within.undo.append(partial(self.store.write, key, self.store.write(key, record)))

    @method
    def delete(self, query: Any) -> IDBRequest:
        return self._remove(IDBKeyRange.of(self._scope, query, is_required=True))

    @method
    def clear(self) -> IDBRequest:
        return self._remove(IDBKeyRange.of(self._scope, None))

    def _remove(self, keys: IDBKeyRange) -> IDBRequest:
        def run() -> object:
            span = keys.span(self.entries)
            for position in reversed(span):
                self._write(self.entries[position][0], None)
            self._scope.environment.effects.record("database_delete", self.name, records=len(span))
            return UNDEFINED

        self.within.require_active(writes=True)
        return self.within.request(self, run)

    @method
    def index(self, name: str) -> IDBIndex:
        if name not in self.store.indexes:
            raise DOMException("The specified index was not found.", "NotFoundError")
        return IDBIndex(self, name, self.store.indexes[name])

    @method
    def create_index(self, name: str, key_path: KeyPath, options: IndexParameters | None = None) -> IDBIndex:
        given, indexes = options or {}, self.store.indexes
        upgrade = self.within.connection.require_upgrade()
        if name in indexes:
            raise DOMException("An index with the specified name already exists.", "ConstraintError")
        index = indexes[name] = Index(key_path, given.get("unique", False), given.get("multi_entry", False))
        upgrade.undo.append(partial(indexes.pop, name))

        def fill() -> None:
            for key, (value, index_keys) in list(self.store.records.items()):
                own = self._index_keys(index, self.value_at(key), key)
                self._write(key, Record(value, index_keys | {index: own}))

        upgrade.request(None, fill)
        return self.index(name)

    @method
    def delete_index(self, name: str) -> None:
        upgrade, indexes = self.within.connection.require_upgrade(), self.store.indexes
        self.index(name)
        upgrade.undo.append(partial(indexes.__setitem__, name, indexes.pop(name)))


@extends(IDBTransaction)
class _Stores(IDBTransaction):
    @method
    def object_store(self, name: str) -> IDBObjectStore:
        stores = self.connection.database.stores
        if self.is_finished:
            raise DOMException("The transaction has finished.", "InvalidStateError")
        if name not in self.names or name not in stores:
            raise DOMException("The specified object store was not found.", "NotFoundError")
        return IDBObjectStore(self, name, stores[name])
