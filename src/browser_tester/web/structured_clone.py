"""https://html.spec.whatwg.org/#safe-passing-of-structured-data

An interface is serializable if it has `serialization_steps()`, and transferable if it has `transfer_steps()`.
Each returns a function that makes the copy, given the scope that receives it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.glue import Glue
from ..script.idl import PlatformObject, extends, method
from ..script.realm import Realm
from ..script.values import JsObject

Maker = Callable[[GlobalScope], PlatformObject]

_GLUE = Glue(Path(__file__).with_name("js") / "structured_clone.js")


class Serialized(NamedTuple):
    """A value apart from any realm."""

    # JSON: the value, then one record for each object in it.
    records: str
    # The buffers and platform objects that the records refer to. Transferred platform objects come first.
    attachments: tuple[bytes | Maker, ...] = ()
    transferred_count: int = 0


def serialize(realm: Realm, value: object, transfer: Sequence[object] = ()) -> Serialized:
    """Raises a `DataCloneError` for a value that cannot be cloned."""
    if len(set(map(id, transfer))) < len(transfer):
        raise _refusal("A value is in the transfer list twice.")
    moved: list[Any] = [item for item in transfer if isinstance(item, PlatformObject)]
    for item in moved:
        if not hasattr(item, "transfer_steps"):
            raise _refusal(f"A {item.idl.name} object cannot be transferred.")
    copied: list[bytes | Maker] = []

    def attach(item: object, is_buffer: bool) -> int | None:
        if isinstance(item, JsObject):
            if not is_buffer:
                return None
            copied.append(item.convert(bytes))
        elif item in moved:
            return moved.index(item)
        else:
            copied.append(_maker(item))
        return len(moved) + len(copied) - 1

    def refuse(message: str) -> None:
        raise _refusal(message)

    buffers = [item for item in transfer if not isinstance(item, PlatformObject)]
    records = realm.exports(_GLUE).get("serialize")(value, buffers, attach, refuse)
    return Serialized(records, (*(item.transfer_steps() for item in moved), *copied), len(moved))


def deserialize(realm: Realm, serialized: Serialized) -> Any:
    return deserialize_with_transfer(realm, serialized)[0]


def deserialize_with_transfer(realm: Realm, serialized: Serialized) -> tuple[Any, list[Any]]:
    """The value, and the platform objects that were transferred with it."""
    made = [item if isinstance(item, bytes) else item(realm.scope) for item in serialized.attachments]
    value = realm.exports(_GLUE).get("deserialize")(serialized.records, made)
    return value, made[: serialized.transferred_count]


def _maker(item: Any) -> Maker:
    if isinstance(item, DOMException):
        message, name = item.message, item.name
        return lambda _scope: DOMException(message, name)
    if not hasattr(item, "serialization_steps"):
        raise _refusal(f"{item.idl.name} object could not be cloned.")
    maker: Maker = item.serialization_steps()
    return maker


def _refusal(message: str) -> DOMException:
    return DOMException(message, "DataCloneError")


class StructuredSerializeOptions(TypedDict, total=False):
    transfer: list[JsObject]


@extends(GlobalScope)
class _StructuredClone(GlobalScope):
    @method
    def structured_clone(self, value: Any, options: StructuredSerializeOptions | None = None) -> Any:
        return deserialize(self.realm, serialize(self.realm, value, (options or {}).get("transfer", ())))
