"""Turns what a script threw into an error that a person can act on."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from ..errors import ScriptError, ScriptParse, ScriptRuntime
from ..lazy import regex
from .exceptions import DOMException
from .glue import FILENAME
from .missing import explain_missing_api
from .values import BadSyntax, JsError, JsObject, ScriptException, Thrown

if TYPE_CHECKING:
    from .realm import Realm

_FRAME = regex(r"^\s+at (?:(.*?) \()?(.+?):(\d+)(?::(\d+))?\)?$", re.MULTILINE)
_LINE_BREAK = regex(r"\r\n?|\n")
_EXCERPT_WIDTH = 100
_MAX_CALLERS = 6


class Frame(NamedTuple):
    function: str
    file: str
    line: int
    column: int


def thrown_value(error: ScriptException) -> object:
    return error.value if isinstance(error, Thrown) else error


def report(realm: Realm, error: ScriptException, sources: Mapping[str, str], prefix: str = "") -> ScriptError:
    """`sources` has the text of each file name that a stack trace can mention."""
    value = thrown_value(error)
    description = describe_value(realm, value)
    if isinstance(value, JsObject) and value in realm.reasons:
        description += f": {realm.reasons[value]}"
    kind = ScriptParse if isinstance(error, BadSyntax) else ScriptRuntime
    frames = _frames(realm, value)
    if not frames:
        return kind(prefix + description)
    # The top frame may be in code that has no file, such as that of `new Function`.
    place = next((frame for frame in frames if frame.file in sources), frames[0])
    lines = _LINE_BREAK.split(sources.get(place.file, ""), place.line)
    text = lines[place.line - 1] if place.line <= len(lines) else ""
    callers = frames[frames.index(place) + 1 :][:_MAX_CALLERS]
    details = [
        *_excerpt(text, place.line, place.column),
        *(f"  called from {frame.file}:{frame.line}:{frame.column}" for frame in callers),
    ]
    if hint := explain_missing_api(realm, description, text, place.column):
        details.append(f"  {hint}")
    return kind(
        prefix + description,
        file=place.file,
        line=place.line,
        column=place.column,
        details="\n".join(details),
    )


def describe_value(realm: Realm, value: object) -> str:
    if isinstance(value, JsError):
        return f"{value.name}: {value}"
    if isinstance(value, DOMException):
        return str(value)
    try:
        text: str = realm.use("string", realm.to_js(value))
        if text == "[object Object]":
            text = str(realm.use("stringify", realm.to_js(value)))
    except Thrown:
        return "a value that cannot be shown"
    return text


def _frames(realm: Realm, value: object) -> list[Frame]:
    if not isinstance(value, JsObject | DOMException):
        return []
    try:
        stack = realm.from_js(realm.use("get", realm.to_js(value), "stack"))
    except Thrown:
        return []
    found = _FRAME.findall(stack) if isinstance(stack, str) else []
    return [
        Frame(name, file, int(line), int(col or 1)) for name, file, line, col in found if file != FILENAME
    ]


def _excerpt(text: str, line: int, column: int) -> list[str]:
    if not text.strip():
        return []
    indent = len(text) - len(text.lstrip())
    start = indent if len(text) - indent <= _EXCERPT_WIDTH else max(indent, column - _EXCERPT_WIDTH // 2)
    gutter = f"  {line} | "
    shown = text[start : start + _EXCERPT_WIDTH].replace("\t", " ").rstrip()
    return [gutter + shown, " " * (len(gutter) + column - 1 - start) + "^"]
