"""https://w3c.github.io/IndexedDB/#key-construct"""

from __future__ import annotations

import json
from bisect import bisect_left, bisect_right
from operator import itemgetter
from pathlib import Path
from typing import Any

from ...dom.scope import GlobalScope
from ...script.exceptions import DOMException
from ...script.glue import Glue
from ...script.idl import Current, PlatformObject, Readonly, attribute, interface, method
from ...script.values import UNDEFINED

# The rank of its type and its content, so that Python orders keys as the standard does.
Key = tuple[int, Any]
KeyPath = str | list[str]
# A key, and the key of its record in the store.
Entry = tuple[Key, Key]

NUMBER, _DATE, _STRING, _BINARY, _ARRAY = range(1, 6)
_UNITS = ("utf-16-be", "surrogatepass")
_GLUE = Glue(Path(__file__).parents[1] / "js" / "database_keys.js")


def in_script(scope: GlobalScope, name: str, *arguments: object) -> Any:
    return scope.realm.exports(_GLUE).get(name)(*arguments)


def keys_in(scope: GlobalScope, value: object, spreads: bool = False) -> list[Key]:
    """The value as a key, if it is one. With `spreads`, each member of an array that is."""
    return [_from_pair(*pair) for pair in json.loads(in_script(scope, "pairs", value, spreads)) if pair]


def key_of(scope: GlobalScope, value: object) -> Key:
    for key in keys_in(scope, value):
        return key
    raise DOMException("The parameter is not a valid key.", "DataError")


def value_of(scope: GlobalScope, key: Key | None) -> Any:
    return UNDEFINED if key is None else in_script(scope, "valueOf", _to_pair(*key))


def shown(key: Key) -> object:
    """For an effect's line."""
    rank, content = key
    if rank == _ARRAY:
        return list(map(shown, content))
    if rank in (NUMBER, _DATE):
        return int(content) if content.is_integer() else content
    return content.hex() if rank == _BINARY else content.decode(*_UNITS)


def _from_pair(rank: int, content: Any) -> Key:
    if rank == _ARRAY:
        return rank, tuple(_from_pair(*pair) for pair in content)
    if rank == _STRING:
        return rank, content.encode(*_UNITS)
    return rank, bytes(content) if rank == _BINARY else float(content)


def _to_pair(rank: int, content: Any) -> list[Any]:
    if rank == _ARRAY:
        return [rank, [_to_pair(*key) for key in content]]
    return [rank, content.decode(*_UNITS) if rank == _STRING else content]


@interface(exposed="all")
class IDBKeyRange(PlatformObject):
    lower_open: Readonly[bool]
    upper_open: Readonly[bool]

    def __init__(
        self, scope: GlobalScope, low: Key | None, high: Key | None, opens: tuple[bool, bool] = (False, False)
    ) -> None:
        if low and high and (low > high or (low == high and any(opens))):
            raise DOMException("The lower key is greater than the upper key.", "DataError")
        self._scope, self._low, self._high = scope, low, high
        self.lower_open, self.upper_open = opens

    @classmethod
    def of(cls, scope: GlobalScope, query: object, is_required: bool = False) -> IDBKeyRange:
        if isinstance(query, IDBKeyRange):
            return query
        key = None if not is_required and (query is None or query is UNDEFINED) else key_of(scope, query)
        return cls(scope, key, key)

    def span(self, entries: list[Entry]) -> range:
        """The positions of the sorted entries that it includes."""
        start, stop = 0, len(entries)
        if self._low:
            start = (bisect_right if self.lower_open else bisect_left)(entries, self._low, key=itemgetter(0))
        if self._high:
            stop = (bisect_left if self.upper_open else bisect_right)(entries, self._high, key=itemgetter(0))
        return range(start, stop)

    @attribute
    def lower(self) -> Any:
        return value_of(self._scope, self._low)

    @attribute
    def upper(self) -> Any:
        return value_of(self._scope, self._high)

    @method
    def includes(self, value: Any) -> bool:
        key = key_of(self._scope, value)
        return bool(self.span([(key, key)]))

    @staticmethod
    @method
    def only(scope: Current[GlobalScope], value: Any) -> IDBKeyRange:
        return IDBKeyRange.of(scope, value, is_required=True)

    @staticmethod
    @method
    def lower_bound(scope: Current[GlobalScope], value: Any, is_open: bool = False) -> IDBKeyRange:
        return IDBKeyRange(scope, key_of(scope, value), None, (is_open, True))

    @staticmethod
    @method
    def upper_bound(scope: Current[GlobalScope], value: Any, is_open: bool = False) -> IDBKeyRange:
        return IDBKeyRange(scope, None, key_of(scope, value), (True, is_open))

    @staticmethod
    @method
    def bound(
        scope: Current[GlobalScope], low: Any, high: Any, lower_open: bool = False, upper_open: bool = False
    ) -> IDBKeyRange:
        return IDBKeyRange(scope, key_of(scope, low), key_of(scope, high), (lower_open, upper_open))
