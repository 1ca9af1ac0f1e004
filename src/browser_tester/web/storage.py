"""`localStorage` and `sessionStorage`: https://html.spec.whatwg.org/#webstorage"""

from __future__ import annotations

from collections.abc import Mapping

from ..dom.environment import Environment
from ..dom.event import Event
from ..dom.urls import origin_of
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import (
    PlatformObject,
    Readonly,
    UnsignedLong,
    USVString,
    attribute,
    extends,
    interface,
    method,
    replaceable,
)
from .network import Network

_QUOTA_CHARACTERS = 5 * 2**20


class StorageArea:
    """The entries of one origin. `name` is what scripts and effects call it."""

    def __init__(self, environment: Environment, name: str, entries: Mapping[str, str]) -> None:
        self._record = environment.effects.record
        self._name = name
        self.entries = dict(entries)
        self._size = sum(len(key) + len(value) for key, value in entries.items())
        self._keys: list[str] | None = None

    def keys(self) -> list[str]:
        if self._keys is None:
            self._keys = list(self.entries)
        return self._keys

    def set(self, key: str, value: str) -> None:
        old = self.entries.get(key)
        if old == value:
            return
        size = self._size + len(value) + (len(key) if old is None else -len(old))
        if size > _QUOTA_CHARACTERS:
            raise DOMException(f"Setting the value of '{key}' exceeded the quota.", "QuotaExceededError")
        self.entries[key], self._size = value, size
        if old is None:
            self._keys = None
        self._record(f"{self._name}.set", key, value)

    def remove(self, key: str) -> None:
        if key in self.entries:
            self._size -= len(key) + len(self.entries.pop(key))
            self._keys = None
            self._record(f"{self._name}.remove", key)

    def clear(self) -> None:
        if self.entries:
            self.entries, self._size, self._keys = {}, 0, None
            self._record(f"{self._name}.clear")


class StorageAreas:
    """A service of the environment. `about:blank` shares the areas of the page's first real origin."""

    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        self._areas: dict[tuple[str, str], StorageArea] = {}
        self._home = "null"

    def area(self, name: str, url: str) -> StorageArea:
        environment, origin = self._environment, origin_of(url)
        if self._home == "null":
            loaded = environment.service(Network).origin
            self._home = origin if loaded == "null" else loaded
        key = (name, "null" if origin == self._home else origin)
        if key not in self._areas:
            seed = environment.options.local_storage if key == ("local_storage", "null") else {}
            self._areas[key] = StorageArea(environment, name, seed)
        return self._areas[key]


@interface
class Storage(PlatformObject):
    """Simplified: keys keep the order in which they were added, where a browser's order is arbitrary."""

    names_are_enumerable = True

    def __init__(self, window: Window, name: str) -> None:
        self._area = window.environment.service(StorageAreas).area(name, window.document.address)

    @attribute
    def length(self) -> int:
        return len(self._area.entries)

    @method
    def key(self, index: UnsignedLong) -> str | None:
        keys = self._area.keys()
        return keys[index] if index < len(keys) else None

    @method
    def get_item(self, key: str) -> str | None:
        return self._area.entries.get(key)

    @method
    def set_item(self, key: str, value: str) -> None:
        self._area.set(key, value)

    @method
    def remove_item(self, key: str) -> None:
        self._area.remove(key)

    @method
    def clear(self) -> None:
        self._area.clear()

    def supported_names(self) -> list[str]:
        return self._area.keys()

    def get_named(self, name: str) -> str | None:
        return self._area.entries.get(name)

    def set_named(self, name: str, value: str) -> None:
        self._area.set(name, value)

    def delete_named(self, name: str) -> None:
        self._area.remove(name)


@interface
class StorageEvent(Event):
    key: Readonly[str | None] = None
    old_value: Readonly[str | None] = None
    new_value: Readonly[str | None] = None
    url: Readonly[USVString] = ""
    storage_area: Readonly[Storage | None] = None


def _local_storage(window: Window) -> Storage:
    return Storage(window, "local_storage")


def _session_storage(window: Window) -> Storage:
    return Storage(window, "session_storage")


@extends(Window)
class _WindowStorage(Window):
    """Unlike a browser, this lets a script assign a stand-in."""

    @attribute
    @replaceable
    def local_storage(self) -> Storage:
        return self.service(_local_storage)

    @attribute
    @replaceable
    def session_storage(self) -> Storage:
        return self.service(_session_storage)
