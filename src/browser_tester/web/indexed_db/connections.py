"""Opening, upgrading and deleting databases: https://w3c.github.io/IndexedDB/#factory-interface"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Literal, TypedDict

from ...dom.environment import Environment
from ...dom.event import Event
from ...dom.event_handlers import add_event_handlers
from ...dom.event_target import EventTarget
from ...dom.scope import GlobalScope
from ...dom.urls import origin_of
from ...script.exceptions import DOMException
from ...script.idl import (
    PlatformObject,
    Readonly,
    UnsignedLongLong,
    attribute,
    extends,
    interface,
    method,
    named,
)
from ...script.values import JsTypeError, Promise
from .data import Database, Store
from .keys import KeyPath, key_of
from .stores import IDBObjectStore
from .transactions import DOMStringList, IDBRequest, IDBTransaction


class _Databases(dict[str, dict[str, Database]]):
    """A service of the environment: by origin, then by name."""

    def __init__(self, _environment: Environment) -> None:
        super().__init__()


class StoreParameters(TypedDict, total=False):
    key_path: KeyPath | None
    auto_increment: bool


@interface(exposed="all")
class IDBVersionChangeEvent(Event):
    old_version: Readonly[UnsignedLongLong] = 0
    new_version: Readonly[UnsignedLongLong | None] = None


@interface(exposed="all")
class IDBOpenDBRequest(IDBRequest):
    # Whether the other connections have been asked to close.
    has_asked = False


add_event_handlers(IDBOpenDBRequest, "blocked upgradeneeded")


@interface(exposed="all")
class IDBDatabase(EventTarget):
    name: Readonly[str]
    version: Readonly[int]

    def __init__(self, scope: GlobalScope, name: str, database: Database, version: int) -> None:
        super().__init__(scope)
        self.owner, self.name, self.database, self.version = scope, name, database, version
        self.upgrade: IDBTransaction | None = None
        database.connections.append(self)
        scope.on_dispose.append(self._abandon)

    def _abandon(self) -> None:
        for transaction in reversed(list(self.database.transactions)):
            if transaction.connection is self:
                transaction.roll_back()
                transaction.leave_queue()
        self.close()

    def require_upgrade(self) -> IDBTransaction:
        if self.upgrade is None or self.upgrade.is_finished:
            raise DOMException(
                "The database is not running a version change transaction.", "InvalidStateError"
            )
        self.upgrade.require_active()
        return self.upgrade

    @attribute
    def object_store_names(self) -> DOMStringList:
        return DOMStringList(self.database.stores)

    @method
    def create_object_store(self, name: str, options: StoreParameters | None = None) -> IDBObjectStore:
        upgrade, stores, given = self.require_upgrade(), self.database.stores, options or {}
        store = Store(given.get("key_path"), given.get("auto_increment", False))
        if name in stores:
            raise DOMException("An object store with the specified name already exists.", "ConstraintError")
        if store.auto_increment and (store.key_path == "" or isinstance(store.key_path, list)):
            raise DOMException("A key generator needs a key path that is one name.", "InvalidAccessError")
        stores[name] = store
        upgrade.undo.append(partial(stores.pop, name))
        return IDBObjectStore(upgrade, name, store)

    @method
    def delete_object_store(self, name: str) -> None:
        upgrade, stores = self.require_upgrade(), self.database.stores
        if name not in stores:
            raise DOMException("The specified object store was not found.", "NotFoundError")
        upgrade.undo.append(partial(stores.__setitem__, name, stores.pop(name)))

    @method
    def transaction(
        self, names: str | list[str], mode: Literal["readonly", "readwrite"] = "readonly", options: Any = None
    ) -> IDBTransaction:
        wanted = dict.fromkeys([names] if isinstance(names, str) else names)
        if self not in self.database.connections or (self.upgrade and not self.upgrade.is_finished):
            raise DOMException("The connection is closing, or is being upgraded.", "InvalidStateError")
        if not wanted.keys() <= self.database.stores.keys():
            raise DOMException("One of the specified object stores was not found.", "NotFoundError")
        if not wanted:
            raise DOMException("The storeNames parameter was empty.", "InvalidAccessError")
        return IDBTransaction(self.owner, self, wanted, mode)

    @method
    def close(self) -> None:
        if self in self.database.connections:
            self.database.connections.remove(self)
            self.owner.loop.queue_task(self.database.go_on)


add_event_handlers(IDBDatabase, "abort close error versionchange")


@interface(exposed="all")
class IDBFactory(PlatformObject):
    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope
        self._databases = scope.environment.service(_Databases).setdefault(origin_of(scope.base_url), {})

    @method
    def open(self, name: str, version: UnsignedLongLong | None = None) -> IDBOpenDBRequest:
        if version == 0:
            raise JsTypeError("The version provided must not be 0.")
        return self._enqueue(name, partial(self._open, name, version))

    @method
    def delete_database(self, name: str) -> IDBOpenDBRequest:
        return self._enqueue(name, self._delete)

    @method
    def databases(self) -> Promise[list[dict[str, object]]]:
        found = sorted(self._databases.items())
        return Promise.resolved(
            [{"name": name, "version": one.version} for name, one in found if one.version]
        )

    @method
    def cmp(self, first: Any, second: Any) -> int:
        one, other = key_of(self._scope, first), key_of(self._scope, second)
        return (one > other) - (one < other)

    def _enqueue(self, name: str, attempt: Callable[[Database, IDBOpenDBRequest], bool]) -> IDBOpenDBRequest:
        database, request = self._databases.setdefault(name, Database()), IDBOpenDBRequest(self._scope)
        database.waiting.append(lambda: self._scope.is_closed or attempt(database, request))
        self._scope.loop.queue_task(database.go_on)
        return request

    def _open(self, name: str, version: int | None, database: Database, request: IDBOpenDBRequest) -> bool:
        if any(transaction.mode == "versionchange" for transaction in database.transactions):
            return False
        old, new = database.version, version or database.version or 1
        if new < old:
            message = f"The requested version ({new}) is less than the existing version ({old})."
            request.fail(DOMException(message, "VersionError"))
            return True
        if new > old and not _is_alone(database, request, new):
            return False
        connection = IDBDatabase(self._scope, name, database, new)
        request.settle(connection)
        if new == old:
            request.fire("success")
            return True

        def finish(is_committed: bool) -> None:
            request.transaction = None
            if is_committed:
                request.fire("success")
            else:
                connection.close()
                request.fail(DOMException("The version change transaction was aborted.", "AbortError"))

        upgrade = IDBTransaction(self._scope, connection, database.stores, "versionchange")
        request.transaction = connection.upgrade = upgrade
        database.version, upgrade.after_end = new, finish
        upgrade.undo.append(partial(setattr, database, "version", old))
        upgrade.notify(request, IDBVersionChangeEvent("upgradeneeded", old_version=old, new_version=new))
        return True

    def _delete(self, database: Database, request: IDBOpenDBRequest) -> bool:
        if not _is_alone(database, request, None):
            return False
        old, database.version, database.stores = database.version, 0, {}
        request.settle()
        request.dispatch(IDBVersionChangeEvent("success", old_version=old))
        return True


def _is_alone(database: Database, request: IDBOpenDBRequest, version: int | None) -> bool:
    """Whether nothing else uses the database, once its connections have been asked to close."""
    event = partial(IDBVersionChangeEvent, old_version=database.version, new_version=version)
    if not request.has_asked:
        request.has_asked = True
        for connection in list(database.connections):
            connection.dispatch(event("versionchange"))
        if database.connections:
            request.dispatch(event("blocked"))
    return not (database.connections or database.transactions)


@extends(GlobalScope)
class _IndexedDb(GlobalScope):
    @attribute
    @named("indexedDB")
    def indexed_db(self) -> IDBFactory:
        return self.service(IDBFactory)
