"""Writes a step as a person would in a steps file."""

from __future__ import annotations

import base64
import dataclasses
import re
from collections.abc import Mapping
from typing import Any

from ..harness.vocabulary import Call

# Text that YAML reads back unchanged, even inside brackets.
_PLAIN = re.compile(r"[^\W_](?:[\w.@/+=-]| (?=\w))*")
_NOT_TEXT = ("null", "true", "false")
_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\t": "\\t"}


def step_text(call: Call) -> str:
    """One line, without its `- `. The call's arguments are all positional."""
    if not call.args:
        return call.name
    is_alone = len(call.args) == 1 and isinstance(call.args[0], str | int | None)
    return f"{call.name}: {value_text(call.args[0] if is_alone else call.args)}"


def value_text(value: Any) -> str:
    if isinstance(value, str):
        return _scalar(value)
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, bytes):
        is_text = value.isascii() and b"\0" not in value
        return value_text(value.decode() if is_text else {"base64": base64.b64encode(value).decode()})
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(value_text, value))}]"
    if dataclasses.is_dataclass(value):
        return value_text({name: member for name, member in vars(value).items() if member})
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_scalar(key)}: {value_text(item)}" for key, item in value.items()) + "}"
    return str(value)


def _scalar(text: str) -> str:
    if _PLAIN.fullmatch(text) and text.lower() not in _NOT_TEXT:
        return text
    if '"' in text and text.isprintable():
        return "'" + text.replace("'", "''") + "'"
    return '"' + "".join(map(_escaped, text)) + '"'


def _escaped(character: str) -> str:
    code = ord(character)
    if character in _ESCAPES or character.isprintable():
        return _ESCAPES.get(character, character)
    if 0xD800 <= code <= 0xDFFF:
        return "\\ufffd"  # YAML has no way to write half a surrogate pair.
    return f"\\u{code:04x}" if code <= 0xFFFF else f"\\U{code:08x}"
