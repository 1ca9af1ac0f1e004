"""A snapshot, and its text in a baseline file. docs/snapshots.md specifies the format."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..lazy import regex
from .storage import merge_marker_line
from .tree import Damaged, Item
from .yaml_nodes import YamlNode, YamlProblem, read_yaml

FORMAT = 1
SUFFIX = ".snap.yaml"

# Enough for the longest scenario, with every channel at every step.
_MAX_NODES = 2_000_000
_HEADER = regex(r"(?:(?:#.*|---)?\n)*format: *(\d{1,9}) *(?:#.*)?(?:\n|$)")
_END = regex(r"^end: true\b", re.MULTILINE)
_IS_PLAIN = regex(r"[a-z](?!.*(?:: | #|:$)).*").fullmatch


class Frame(NamedTuple):
    """The load, or one step."""

    step: str
    # The lines of each channel that has any.
    channels: Mapping[str, Sequence[str]]
    # The whole page after the step. A frame that was read from a file has only its changes.
    state: Item | None = None


Snapshot = Sequence[Frame]


class NewerFormat(Damaged):
    """Replacing such a baseline would throw away what a later version recorded."""


def write_snapshot(frames: Snapshot) -> str:
    parts = [f"format: {FORMAT}\nsteps:\n"]
    for step, channels, _ in frames:
        scalar = step if _IS_PLAIN(step) else "'{}'".format(step.replace("'", "''"))
        parts.append(f"  - step: {scalar}\n")
        for name, lines in channels.items():
            parts += (f"    {name}: |\n      ", "\n      ".join(lines), "\n")
        parts.append("\n")
    return "".join([*parts, "end: true\n"])


def format_of(text: str) -> int | None:
    """The format that a baseline's header declares, or `None` for any other file."""
    match = _HEADER.match(text)
    return int(match[1]) if match else None


def read_snapshot(text: str) -> list[Frame]:
    if line := merge_marker_line(text):
        raise Damaged(f"it has merge conflict markers, from line {line}")
    version = format_of(text)
    if version is not None and version > FORMAT:
        raise NewerFormat(f"it has format {version}, and this version of browser-tester reads up to {FORMAT}")
    if version != FORMAT and not f"format: {FORMAT}".startswith(text):
        raise Damaged(f"it does not start with `format: {FORMAT}`")
    if not _END.search(text):
        raise Damaged("it is truncated: its last line, `end: true`, is missing")
    try:
        root = read_yaml(text, _MAX_NODES).value
    except YamlProblem as problem:
        raise Damaged(f"line {problem.line}: {problem}") from None
    if list(root) != ["format", "steps", "end"] or not isinstance(root["steps"].value, list):
        raise Damaged("it must hold `format`, a list of `steps`, and `end`")
    return [_frame(node) for node in root["steps"].value]


def _frame(node: YamlNode) -> Frame:
    entries = node.value if isinstance(node.value, dict) else {}
    texts = {name: entry.value for name, entry in entries.items()}
    if "step" not in texts or not all(isinstance(text, str) for text in texts.values()):
        raise Damaged(f"line {node.line}: a step must hold its name and its channels, as text")
    step = texts.pop("step")
    return Frame(step, {name: text.rstrip("\n").split("\n") for name, text in texts.items() if text})
