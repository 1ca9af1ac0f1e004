"""Adds scenarios to a steps file, and leaves every byte that was there."""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ..scenario.finding import is_page, is_steps_file, page_of, steps_file_of
from ..scenario.model import Scenario
from ..scenario.names import file_stem, folded
from ..scenario.project import project_of, real_path
from ..scenario.steps_file import parse_steps
from ..scenario.steps_text import MAX_STEPS_FILE_BYTES
from ..snapshot.quoting import printable
from ..snapshot.storage import FileProblem, read_bytes, with_line_feeds, write_atomically
from .step_text import value_text

# With these codecs a byte order mark is a character, so it is written back as it was.
_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_MARK = "\ufeff"
_TRIAL_NAME = "a scenario that is yet to be recorded"


class Draft(NamedTuple):
    """A scenario to write. Each step is one line of YAML."""

    name: str
    steps: Sequence[str]
    setup: Sequence[str] = ()
    comments: Sequence[str] = ()
    known_failure: str | None = None


class StepsFile:
    """The steps file of a page, which need not exist yet. Making one checks that it can be added to."""

    def __init__(self, target: Path) -> None:
        if not os.path.isfile(target):
            raise FileProblem(target, "name one page" if os.path.isdir(target) else "there is no such file")
        target = real_path(target)
        if not (is_page(target) or is_steps_file(target)):
            raise FileProblem(target, "this is neither a page (.html) nor a steps file (.bt.yaml)")
        self.path = steps_file_of(target) if is_page(target) else target
        self._page = page_of(self.path)
        self._project = project_of(self.path)
        scenarios = self._parse(self._extended(self._read()[0], [Draft(_TRIAL_NAME, ())]))
        # `blank` has no steps, and the settings that a new scenario will get.
        *self.scenarios, self.blank = scenarios

    def has(self, name: str) -> bool:
        return _key(name) in {_key(scenario.name) for scenario in self.scenarios}

    def append(self, drafts: Sequence[Draft], heading: Sequence[str] = ()) -> list[Scenario]:
        """A name that is taken gets a number. `heading` starts a new file."""
        text, encoding = self._read()
        *present, _ = self._parse(self._extended(text, [Draft(_TRIAL_NAME, ())]))
        taken = {_key(scenario.name) for scenario in present}
        named = []
        for draft in drafts:
            name, number = draft.name, 1
            while _key(name) in taken:
                name = f"{draft.name}-{(number := number + 1)}"
            taken.add(_key(name))
            named.append(draft._replace(name=name))
        text = self._extended(text or "".join(f"{_comment(line)}\n" for line in heading), named)
        added = self._parse(text)[len(present) :]
        write_atomically(self.path, text.encode(encoding))
        return added

    def _read(self) -> tuple[str, str]:
        data = read_bytes(self.path, MAX_STEPS_FILE_BYTES) if os.path.lexists(self.path) else b""
        unmarked = {0: "utf-16-be", 1: "utf-16-le"}.get(data[:2].find(0), "utf-8")
        encoding = next((name for mark, name in _ENCODINGS if data.startswith(mark)), unmarked)
        try:
            return data.decode(encoding), encoding
        except UnicodeDecodeError:
            raise FileProblem(self.path, "to add scenarios to this file, save it as UTF-8") from None

    def _parse(self, text: str) -> list[Scenario]:
        return parse_steps(with_line_feeds(text.removeprefix(_MARK)), self.path, self._page, self._project)

    def _extended(self, text: str, drafts: Sequence[Draft]) -> str:
        body = text.removeprefix(_MARK)
        try:
            return text[: len(text) - len(body)] + _with_drafts(body, drafts)
        except (yaml.YAMLError, ValueError, RecursionError):
            self._parse(text)
            raise FileProblem(self.path, "cannot add to this file: write one key to a line") from None


def _key(name: str) -> str:
    return folded(file_stem(name))


def _with_drafts(text: str, drafts: Sequence[Draft]) -> str:
    line_end = match[0] if (match := re.search(r"\r\n?|\n", text)) else "\n"
    root: Any = yaml.compose(text, yaml.BaseLoader)
    if root is not None and not isinstance(root, yaml.MappingNode):
        raise ValueError
    key, listed = next(
        (pair for pair in (root.value if root else ()) if pair[0].value == "scenarios"), (None, None)
    )
    if listed is not None and getattr(listed, "flow_style", False):
        at = listed.end_mark.index - 1
        added = ", ".join(map(_flow_text, drafts))
        if listed.value:
            at, added = listed.value[-1][1].end_mark.index, f", {added}"
        return text[:at] + added + text[at:]
    if root is not None and root.flow_style:
        raise ValueError

    margin = root.start_mark.column if root else 0
    name_indent, dash_indent = margin + 2, 2
    if isinstance(listed, yaml.MappingNode):
        name_indent = listed.value[0][0].start_mark.column
        lists = (
            node for _, node in listed.value if isinstance(node, yaml.SequenceNode) and not node.flow_style
        )
        dashes = (node.start_mark.column for node in lists if text[node.start_mark.index] == "-")
        dash_indent = max(next(dashes, 2 * name_indent - margin) - name_indent, 0)
    lines = [] if key else [" " * margin + "scenarios:"]
    for index, draft in enumerate(drafts):
        lines += [""] * bool(index or isinstance(listed, yaml.MappingNode))
        lines += (" " * name_indent + line for line in _block_lines(draft, name_indent - margin, dash_indent))
    at = _end_of(text, listed or root, margin if key else -1)
    start = line_end if text[:at] and text[at - 1] not in "\r\n" else ""
    return text[:at] + start + "".join(line + line_end for line in lines) + text[at:]


def _end_of(text: str, node: Any, margin: int) -> int:
    """Where lines can follow a block. Comments at the margin that come before the next key are that key's."""
    if node is None:
        return len(text)
    at: int = node.end_mark.index
    if isinstance(node, yaml.ScalarNode):
        return match.end() if (match := re.compile(r"\r\n?|\n").search(text, at)) else len(text)
    if at == len(text):
        return at
    lines = text[: at - node.end_mark.column].splitlines(keepends=True)
    while lines and (not lines[-1].strip() or 0 <= lines[-1].find("#") <= margin):
        lines.pop()
    return sum(map(len, lines))


def _block_lines(draft: Draft, indent: int, dash_indent: int) -> list[str]:
    def listed(key: str, steps: Sequence[str]) -> list[str]:
        return [f"{key}:", *(f"{' ' * dash_indent}- {step}" for step in steps)] if steps else [f"{key}: []"]

    comments = [_comment(line) for line in draft.comments]
    if not (draft.setup or draft.known_failure):
        return [*comments, *listed(value_text(draft.name), draft.steps)]
    settings = [f"known_failure: {value_text(draft.known_failure)}"] if draft.known_failure else []
    settings += listed("setup", draft.setup) if draft.setup else ()
    inner = [*settings, *listed("steps", draft.steps)]
    return [*comments, f"{value_text(draft.name)}:", *(" " * indent + line for line in inner)]


def _flow_text(draft: Draft) -> str:
    def listed(steps: Sequence[str]) -> str:
        return "[" + ", ".join(f"{{{step}}}" if ":" in step else step for step in steps) + "]"

    failure = f"known_failure: {value_text(draft.known_failure)}, " if draft.known_failure else ""
    setup = f"setup: {listed(draft.setup)}, " if draft.setup else ""
    steps = listed(draft.steps)
    return f"{value_text(draft.name)}: " + (
        f"{{{failure}{setup}steps: {steps}}}" if failure or setup else steps
    )


def _comment(line: str) -> str:
    return f"# {printable(line)}".rstrip()
