"""Reads a `*.bt.yaml` file. A mistake in it is reported with its line and the fix."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any, get_type_hints

from ..errors import Error
from ..lazy import regex
from ..options import PageOptions
from ..snapshot.format import SUFFIX
from ..snapshot.options import SnapshotOptions
from ..snapshot.quoting import shorten
from ..snapshot.storage import FileProblem, merge_marker_line
from ..snapshot.yaml_nodes import YamlNode, YamlProblem, read_yaml
from .finding import page_of, stem_of
from .model import Scenario, Step
from .names import file_stem, folded, on_disk, suggestion
from .project import Project, project_of, real_path
from .steps import read_step
from .steps_text import read_steps_text
from .values import Values

MAX_STEPS = 100_000

_UNQUOTED_HASH = regex(r"""^[^"']*[\[{,:] *(#[^\s,\]}"']+)""")
# In the indentation, or after a dash or a key: as pasted from a web page, or typed with an input method.
_FALSE_SPACE = regex(r"^ *(?:-|(?:- +)?[\w.]+:)?([\xa0\u2002-\u200a\u202f\u3000])")


def read_steps_file(path: Path, project: Project | None = None) -> list[Scenario]:
    """Raises `FileProblem`, and no other error, for a file that cannot be used."""
    path = real_path(path)
    return parse_steps(read_steps_text(path), path, page_of(path), project or project_of(path))


def parse_steps(text: str, path: Path, page: Path | None, project: Project) -> list[Scenario]:
    """The scenarios that `text` would describe if it were the steps file at `path`."""
    lines = text.split("\n")
    try:
        return _Reader(path, page, project, lines).scenarios(_parse(text, lines))
    except YamlProblem as problem:
        source = lines[problem.line - 1].strip() if problem.line <= len(lines) else ""
        words = str(problem)
        if space := _FALSE_SPACE.search(lines[problem.line - 1] if source else ""):
            words = f"YAML does not take U+{ord(space[1]):04X} for a space: replace it with a plain one"
        raise FileProblem(path, words, problem.line, shorten(source, 160)) from None


def _parse(text: str, lines: Sequence[str]) -> YamlNode:
    if line := merge_marker_line(text):
        raise YamlProblem(line, "this file has merge conflict markers: resolve the conflict")
    if fence := re.match(r"\s*```", text):
        raise YamlProblem(fence[0].count("\n") + 1, "this is Markdown: remove the lines that start with ```")
    try:
        return read_yaml(text)
    except YamlProblem as problem:
        source = lines[min(problem.line, len(lines)) - 1]
        if str(problem).startswith("this is not YAML"):
            # The comment swallows a closing bracket, which is missed only on a later line.
            for line in range(min(problem.line, len(lines)), max(problem.line - 5, 0), -1):
                if match := _UNQUOTED_HASH.search(lines[line - 1]):
                    fix = f'YAML reads an unquoted # as a comment, so it needs quotes: write "{match[1]}"'
                    raise YamlProblem(line, fix) from None
            if re.match(r" *\t", source):
                raise YamlProblem(problem.line, "YAML is indented with spaces: replace the tab") from None
        raise


@cache
def _page_option_types() -> dict[str, Any]:
    return get_type_hints(PageOptions)


class _Reader:
    def __init__(self, path: Path, page: Path | None, project: Project, lines: Sequence[str]) -> None:
        self._project = project
        options = project.page_options_for(page or path, {})
        self._values = Values(
            lines, path.parent, project.root if path.is_relative_to(project.root) else path.parent
        )
        folder = project.baseline_folder(stem_of(path))
        self._blank = Scenario(
            "", page or path, path, 1, folder, options, SnapshotOptions(), (), (), app=project.app
        )
        # The keys that the file may have, for all its scenarios, and that each scenario may have too.
        self._settings: dict[str, Callable[[Scenario, YamlNode], Scenario]] = {
            "app": lambda scenario, node: scenario._replace(app=self._text(node, "app")),
            "start": lambda scenario, node: scenario._replace(start=self._text(node, "start")),
            "bug": lambda scenario, node: scenario._replace(bug=self._text(node, "bug")),
            "page": self._with_page_options,
            "setup": lambda scenario, node: scenario._replace(
                setup=scenario.setup + self._steps(node, "setup")
            ),
            "snapshot": self._with_snapshot_options,
        }

    def scenarios(self, root: YamlNode) -> list[Scenario]:
        entries = _mapping(root, "a steps file", [*self._settings, "scenarios"])
        shared = self._with_settings(self._blank, entries)
        listed = entries.get("scenarios", root)
        if listed is root or not isinstance(listed.value, dict) or not listed.value:
            raise YamlProblem(
                listed.line, "`scenarios:` must give at least one name, with its steps under it"
            )
        found: dict[str, Scenario] = {}
        for name, node in listed.value.items():
            line, stem = listed.keys[name].line, file_stem(name)
            if not name.strip():
                raise YamlProblem(line, "a scenario needs a name")
            if rival := found.get(folded(stem)):
                problem = f"{name!r} and {rival.name!r} would share a baseline on a case-insensitive disk"
                raise YamlProblem(line, f"{problem}: rename one")
            named = shared._replace(name=name, line=line, baseline=shared.baseline / on_disk(stem + SUFFIX))
            found[folded(stem)] = self._loadable(self._scenario(named, node))
        return list(found.values())

    def _scenario(self, scenario: Scenario, node: YamlNode) -> Scenario:
        what = f"the scenario {scenario.name!r}"
        if not isinstance(node.value, dict):
            return scenario._replace(steps=self._steps(node, what))
        if "steps" not in node.value:
            raise YamlProblem(
                node.line, f"{what} must be a list, with `- ` before each step, or have `steps:`"
            )
        entries = _mapping(node, what, [*self._settings, "known_failure", "steps"])
        if "known_failure" in entries:
            reason = self._values.convert(entries["known_failure"], str | bool, "known_failure")
            scenario = scenario._replace(
                known_failure="no reason given" if reason is True else reason or None
            )
        return self._with_settings(scenario, entries)._replace(steps=self._steps(entries["steps"], what))

    def _with_settings(self, scenario: Scenario, entries: dict[str, YamlNode]) -> Scenario:
        for key, apply in self._settings.items():
            if key in entries:
                scenario = apply(scenario, entries[key])
        return scenario

    def _text(self, node: YamlNode, what: str) -> str:
        text: str = self._values.convert(node, str, what)
        return text

    def _loadable(self, scenario: Scenario) -> Scenario:
        """Only a scenario with `start` keeps the project's app."""
        if scenario.start is not None:
            if scenario.app is None:
                problem = "`start` needs an app: add `app: package.module:app`, here or under [tool.bt]"
                raise YamlProblem(scenario.line, problem)
            return scenario._replace(page=scenario.steps_file)
        if scenario.app != self._project.app:
            raise YamlProblem(scenario.line, "`app` needs the path to load: add `start: /`")
        if scenario.page == scenario.steps_file:
            fix = f"put {stem_of(scenario.steps_file).name}.html beside it, or give an app's path as `start`"
            raise FileProblem(scenario.steps_file, f"its page is missing: {fix}")
        return scenario._replace(app=None)

    def _steps(self, node: YamlNode, what: str) -> tuple[Step, ...]:
        if node.is_empty:
            return ()
        if not isinstance(node.value, list):
            raise YamlProblem(node.line, f"{what} must be a list, with `- ` before each step")
        if len(node.value) > MAX_STEPS:
            raise YamlProblem(node.line, f"{what} has more than the limit of {MAX_STEPS:,} steps: split it")
        return tuple(read_step(member, self._values) for member in node.value)

    def _with_page_options(self, scenario: Scenario, node: YamlNode) -> Scenario:
        options = dict(scenario.page_options)
        for name, member in _mapping(node, "page", list(_page_option_types())).items():
            value = self._values.convert(member, _page_option_types()[name], f"the option {name}")
            options[name] = self._project.root / value if name == "root" and value is not None else value
            _checked(member, PageOptions.from_mapping, {name: options[name]})
        return scenario._replace(page_options=options)

    def _with_snapshot_options(self, scenario: Scenario, node: YamlNode) -> Scenario:
        options = scenario.snapshot_options
        for name, member in _mapping(node, "snapshot", SnapshotOptions._fields).items():
            value: Any = tuple(self._values.convert(member, list[str], name))
            _checked(member, SnapshotOptions.from_mapping, {name: value})
            options = options._replace(**{name: value})
        return scenario._replace(snapshot_options=options)


def _mapping(node: YamlNode, what: str, known: Sequence[str]) -> dict[str, YamlNode]:
    if node.is_empty:
        return {}
    if not isinstance(node.value, dict):
        raise YamlProblem(node.line, f"{what} must be a mapping, with keys such as `{known[-1]}:`")
    for key in node.value:
        if key not in known:
            raise YamlProblem(node.keys[key].line, f"{what} has no key {key!r}: {suggestion(key, known)}")
    return node.value


def _checked(node: YamlNode, check: Callable[[dict[str, Any]], object], options: dict[str, Any]) -> None:
    try:
        check(options)
    except Error as error:
        raise YamlProblem(node.line, str(error)) from None
