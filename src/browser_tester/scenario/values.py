"""Converts a steps file's text to the type that a parameter is annotated with."""

from __future__ import annotations

import base64
import dataclasses
import json
import os
import re
import types
from collections import abc
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from ..errors import Error
from ..lazy import regex
from ..snapshot.quoting import shorten
from ..snapshot.storage import FileProblem, read_bytes
from ..snapshot.yaml_nodes import YamlNode, YamlProblem
from .names import suggestion

MAX_DATA_BYTES = 256 * 1024 * 1024

_NULLS = ("", "~", "null", "Null", "NULL")
_BOOLEANS = {"true": True, "false": False}
INTEGER = regex(r"[-+]?[0-9][0-9_]{0,40}")
DECIMAL = regex(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")
_JSON_SCALAR = regex(r"true|false|-?(0|[1-9][0-9]{0,40})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?")
LISTS: tuple[Any, ...] = (list, tuple, abc.Sequence, abc.Iterable)
MAPPINGS = (dict, abc.Mapping)
_WANTED = {
    str: "text",
    int: "a whole number",
    float: "a number",
    bool: "true or false",
    bytes: "text, {base64: ...} or {file: ...}",
    type(None): "null",
}


class _WrongShape(YamlProblem):
    """The node is not of this type at all, so another member of a union may take it."""

    def __init__(self, node: YamlNode, problem: str) -> None:
        super().__init__(node.line, problem)
        self.node = node


class Values:
    """The converter for one steps file. `{file: ...}` is looked for in `folder`, and never outside `root`."""

    def __init__(self, lines: Sequence[str], folder: Path, root: Path) -> None:
        self._lines = lines
        self._folder = folder
        self._root = root

    def convert(self, node: YamlNode, annotation: Any, what: str) -> Any:
        self.refuse_lost_hash(node, what)
        if annotation is str and isinstance(node.value, str) and not node.is_empty:
            return node.value
        origin, arguments, value = get_origin(annotation), get_args(annotation), node.value
        if origin in (Union, types.UnionType):
            return self._union(node, annotation, what)
        if annotation in (Any, object):
            return self._json(node, what)
        if annotation is bytes and isinstance(value, dict):
            return self._bytes(node, what)
        if origin in MAPPINGS and isinstance(value, dict):
            key_type, item_type = arguments
            return {
                self.convert(node.keys[key], key_type, what): self.convert(item, item_type, f"{what}: {key}")
                for key, item in value.items()
            }
        if origin is tuple and arguments[-1] is not ...:
            if isinstance(value, list) and len(value) == len(arguments):
                return tuple(self.convert(*pair, what) for pair in zip(value, arguments, strict=True))
        elif origin in LISTS:
            members = value if isinstance(value, list) else [node]
            return (tuple if origin is tuple else list)(self.convert(m, arguments[0], what) for m in members)
        elif is_record(annotation) and isinstance(value, dict):
            return self._record(node, annotation, what)
        elif isinstance(value, str) and not node.is_empty:
            for scalar in _scalars(value, annotation):
                return scalar
        raise _wrong(node, annotation, what)

    def refuse_lost_hash(self, node: YamlNode, what: str) -> None:
        """Without quotes, `#go` and the end of `form #go` are comments."""
        line = self._lines[node.line - 1] if node.is_plain and node.line <= len(self._lines) else ""
        if "#" in line and (match := re.search(rf"[-:] +({re.escape(node.value)} *(?<= )#[^\s#].*)", line)):
            fixed = json.dumps(match[1].rstrip(), ensure_ascii=False)
            problem = (
                f"YAML reads an unquoted # as the start of a comment, so {what} needs quotes: write {fixed}"
            )
            raise YamlProblem(node.line, problem)

    def _union(self, node: YamlNode, annotation: Any, what: str) -> Any:
        members = list(get_args(annotation))
        if type(None) in members and node.is_plain and node.value in _NULLS:
            return None
        if str in members and isinstance(node.value, str):
            # Any text would do as `str`, so another type gets only what is plainly its own.
            is_typed = node.is_plain and _JSON_SCALAR.fullmatch(node.value)
            members = [*(m for m in members if is_typed and m in (bool, int, float)), str]
        for member in sorted(members, key=lambda m: get_origin(m) in LISTS):
            try:
                return self.convert(node, member, what)
            except _WrongShape as problem:
                if problem.node is not node:
                    raise
        raise _wrong(node, annotation, what)

    def _json(self, node: YamlNode, what: str) -> Any:
        if isinstance(node.value, list):
            return [self.convert(member, Any, what) for member in node.value]
        if isinstance(node.value, dict):
            return {key: self.convert(member, Any, what) for key, member in node.value.items()}
        if node.is_plain and node.value in _NULLS:
            return None
        return json.loads(node.value) if node.is_plain and _JSON_SCALAR.fullmatch(node.value) else node.value

    def _bytes(self, node: YamlNode, what: str) -> bytes:
        if list(node.value) not in (["base64"], ["file"]):
            raise _wrong(node, bytes, what)
        [(kind, member)] = node.value.items()
        text = self.convert(member, str, f"{what}: {kind}")
        try:
            if kind == "base64":
                return base64.b64decode("".join(text.split()), validate=True)
            path = Path(os.path.realpath(self._folder / text))
            if not path.is_relative_to(os.path.realpath(self._root)):
                raise FileProblem(path, "this file is outside the root")
            return read_bytes(path, MAX_DATA_BYTES)
        except (ValueError, FileProblem) as error:
            raise YamlProblem(member.line, f"{what}: bad {kind}: {error}") from None

    def _record(self, node: YamlNode, cls: Any, what: str) -> Any:
        hints = get_type_hints(cls)
        fields = {field.name.removesuffix("_"): field for field in dataclasses.fields(cls) if field.init}
        given = {}
        for key, member in node.value.items():
            if key not in fields:
                raise YamlProblem(node.keys[key].line, f"{what} has no {key!r}: {suggestion(key, fields)}")
            given[fields[key].name] = self.convert(member, hints[fields[key].name], f"{what}: {key}")
        for key, field in fields.items():
            if key not in node.value and field.default is field.default_factory is dataclasses.MISSING:
                raise YamlProblem(node.line, f"{what} needs {key}")
        try:
            return cls(**given)
        except (Error, ValueError) as error:
            raise YamlProblem(node.line, f"{what}: {error}") from None


def takes_mapping(annotation: Any) -> bool:
    origin = get_origin(annotation)
    if origin in (Union, types.UnionType):
        return any(map(takes_mapping, get_args(annotation)))
    return origin in MAPPINGS or annotation in (Any, bytes) or is_record(annotation)


def is_record(annotation: Any) -> bool:
    return isinstance(annotation, type) and dataclasses.is_dataclass(annotation)


def _scalars(text: str, annotation: Any) -> list[Any]:
    """The value that a text stands for, or nothing."""
    if annotation is str:
        return [text]
    if annotation is bytes:
        return [text.encode(errors="replace")]
    if annotation is bool and text.lower() in _BOOLEANS:
        return [_BOOLEANS[text.lower()]]
    if annotation in (int, float) and INTEGER.fullmatch(text):
        return [int(text.replace("_", ""))]
    if annotation is float and DECIMAL.fullmatch(text):
        return [float(text)]
    choices = get_args(annotation) if get_origin(annotation) is Literal else ()
    return [
        choice for choice in choices if text == (choice if isinstance(choice, str) else json.dumps(choice))
    ]


def _wanted(annotation: Any) -> str:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, types.UnionType):
        return " or ".join(dict.fromkeys(map(_wanted, arguments)))
    if origin is Literal:
        return f"one of {', '.join(map(str, arguments))}"
    if origin is tuple and arguments[-1] is not ...:
        return f"a list of {len(arguments)} values"
    if origin in LISTS:
        return "a list"
    return "a mapping" if origin in MAPPINGS or is_record(annotation) else _WANTED.get(annotation, "text")


def _wrong(node: YamlNode, annotation: Any, what: str) -> _WrongShape:
    wanted = _wanted(annotation)
    if node.is_empty:
        problem = f"{what} has no value: give it {wanted}" + (', or "" for none' if wanted == "text" else "")
    elif isinstance(node.value, str):
        problem = f"{what} must be {wanted}, not {shorten(node.value, 60)!r}"
    else:
        shape = "a list" if isinstance(node.value, list) else "a mapping"
        problem = f"{what} must be {wanted}, not {shape}" + (": put it in quotes" if "text" in wanted else "")
    return _WrongShape(node, problem)
