"""What `js/stand_ins.js` needs to define a node's members one at a time."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

from .idl import INTERFACES, Interface
from .members import description_of, parent_of

# How many items each member takes in its list.
_STRIDES = {"readonly": 2, "writable": 2, "seldom": 2, "special": 1, "methods": 3}
# Through these a script would see the real prototype, or one of its constants.
_NEEDS_REAL_PROTOTYPE = ("constructor", "__proto__", "__lookupGetter__", "__lookupSetter__")


def _lineage(name: str) -> Iterator[dict[str, Any]]:
    """The descriptions that a stand-in has members from, the most derived first."""
    idl: Interface | None = INTERFACES[name]
    while idl is not None and idl.cls.uses_stand_ins:
        yield description_of(idl.name)
        idl = parent_of(idl)


@cache
def describe_stand_in(name: str) -> str | None:
    """As JSON, or `None` for an interface whose wrappers get the real prototype at once."""
    lineage = list(_lineage(name))
    if not lineage:
        return None
    unscopables = next((one["unscopables"] for one in lineage if one["unscopables"]), ())
    outline = {"parent": lineage[-1]["parent"], "unscopables": unscopables, "hooks": lineage[0].get("hooks")}
    return json.dumps({key: value for key, value in outline.items() if value is not None})


@cache
def _members(name: str) -> dict[str, tuple[str, list[Any]] | None]:
    members: dict[str, tuple[str, list[Any]] | None] = dict.fromkeys(_NEEDS_REAL_PROTOTYPE)
    for description in reversed(list(_lineage(name))):
        members |= dict.fromkeys(description["constants"])
        for group, stride in _STRIDES.items():
            items = description[group]
            for start in range(0, len(items), stride):
                key = items[start]["name"] if group == "special" else items[start]
                members[key] = (group, items[start : start + stride])
    return members


def describe_member(name: str, key: str) -> str | None:
    """One member as JSON; empty if there is no such member; `None` if only the real prototype will do."""
    return _describe_member(name, key) if key in _members(name) else ""


@cache
def _describe_member(name: str, key: str) -> str | None:
    member = _members(name)[key]
    return member and json.dumps({group: [] for group in _STRIDES} | {member[0]: member[1]})
