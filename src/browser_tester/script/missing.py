"""Recognises an error that comes from a browser API which this runtime lacks."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from ..lazy import regex
from .idl import INTERFACES
from .members import member_names

if TYPE_CHECKING:
    from .realm import Realm

_NOT_DEFINED = regex(r"ReferenceError: '?([\w$]+)'? is not defined")
_USED_UNDEFINED = regex(r"TypeError: (not a (function|constructor)|cannot (read|set) .* of undefined)")
_MEMBER = regex(r"\.\s*([A-Za-z_$][\w$]*)")
# The engine's column falls on, or just after, the access that gave undefined.
_REACH = 60


@cache
def _browser_names() -> dict[str, list[str]]:
    """For each name that Chromium defines, the interfaces that have it."""
    owners: dict[str, list[str]] = {}
    for line in Path(__file__).with_name("chromium_apis.txt").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            owner, *names = line.split()
            for name in names:
                owners.setdefault(name, []).append(owner)
    return owners


def explain_missing_api(realm: Realm, description: str, line: str, column: int) -> str | None:
    if found := _NOT_DEFINED.match(description):
        return _advice(found[1]) if "Window" in _browser_names().get(found[1], ()) else None
    if not _USED_UNDEFINED.match(description):
        return None
    nearby = [m for m in _MEMBER.finditer(line) if column - _REACH <= m.end() and m.start() <= column]
    for name in (match[1] for match in reversed(nearby[-2:])):
        owners = [owner for owner in _browser_names().get(name, ()) if owner in INTERFACES]
        if owners and not any(_provides(realm, owner, name) for owner in owners):
            return _advice(f"{owners[0]}.{name}" if len(owners) == 1 else name)
    return None


def _provides(realm: Realm, owner: str, name: str) -> bool:
    return name in member_names(owner) or (owner == "Window" and realm.scope.wrapper.has(name))


def _advice(api: str) -> str:
    return (
        f"Browsers have {api}, but this runtime lacks it. "
        "Test for it in the page, or define a stand-in before the script that needs it."
    )
