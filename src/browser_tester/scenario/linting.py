"""Checks the content models of pages as they load, and after each step of their scenarios."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..content_model import HTML_SPEC, RULES, ContentModel, Spec, Violation, validate
from ..content_model.violations import Exemptions
from ..dom.element import Element
from ..errors import Error, HtmlParse, InvalidArgument
from ..harness import Harness
from ..harness.vocabulary import Call
from ..html.parser import markup_errors
from ..snapshot.labels import label_of, step_title
from ..snapshot.options import SnapshotOptions
from ..snapshot.recorder import LOAD
from ..snapshot.storage import FileProblem, shown_path
from .finding import steps_file_of
from .model import Scenario
from .project import SETTINGS_FILE, Project, project_of, real_path
from .selection import select
from .starting import lacks_steps_file


class Finding(NamedTuple):
    """It has a line and a column if it is in the page's markup, and else the step that brought it in."""

    file: str
    line: int | None
    column: int | None
    scenario: str | None
    step: str | None
    severity: str
    rule: str
    path: str | None
    message: str
    found: str | None = None
    allowed: str | None = None


class LintReport(NamedTuple):
    pages: int
    findings: list[Finding]
    # Scenarios that stopped early, so that their later steps went unchecked.
    failures: list[str]
    problems: list[FileProblem]


def lint(targets: Sequence[str] = (), ignore: Sequence[str] = ()) -> LintReport:
    """A page without a steps file is checked as it loads."""
    Exemptions(ignore)
    others = [target for target in targets if not lacks_steps_file(Path(target))]
    scenarios, problems = select(others) if others or not targets else ([], [])
    places = [Path(target) for target in targets] or [project_of(Path.cwd()).fixtures]
    scenarios += map(_load_alone, dict.fromkeys(page for place in places for page in _bare_pages(place)))
    pages: dict[object, _PageLint] = {}
    failures = []
    for scenario in scenarios:
        key = scenario.page if scenario.start is None else (scenario.app, scenario.start)
        if key not in pages:
            pages[key] = _PageLint(scenario, ignore)
        try:
            failure = pages[key].run(scenario)
        except HtmlParse as error:
            problems.append(FileProblem(scenario.page, str(error)))
        else:
            failures += [failure] if failure and not scenario.known_failure else []
    return LintReport(
        len(pages), [each for page in pages.values() for each in page.findings], failures, problems
    )


def _bare_pages(place: Path) -> Iterator[Path]:
    if lacks_steps_file(place):
        yield real_path(place)
    for folder, folders, files in os.walk(real_path(place)):
        is_skipped = "pyvenv.cfg" in files
        folders[:] = sorted(
            name for name in folders if name[0] != "." and name != "node_modules" and not is_skipped
        )
        yield from filter(lacks_steps_file, (Path(folder, name) for name in sorted(files) if name[0] != "."))


def _load_alone(page: Path) -> Scenario:
    project = project_of(page)
    options = project.page_options_for(page, {})
    return Scenario(
        "", page, steps_file_of(page), 1, project.baseline_folder(page), options, SnapshotOptions(), (), ()
    )


def _read_settings(project: Project) -> tuple[list[str], Spec]:
    """`[tool.bt.lint]`"""
    settings: Any = project.lint
    try:
        if not isinstance(settings, dict) or not set(settings) <= {"ignore", "elements"}:
            raise InvalidArgument("the settings are ignore and elements")
        ignore, elements = settings.get("ignore", []), settings.get("elements", {})
        if not isinstance(ignore, list) or not all(isinstance(entry, str) for entry in ignore):
            raise InvalidArgument("ignore must be a list of selectors")
        if not isinstance(elements, dict):
            raise InvalidArgument("elements must be a table of content models")
        Exemptions(ignore)
        return ignore, HTML_SPEC.extend({name: _model(name, given) for name, given in elements.items()})
    except Error as error:
        raise FileProblem(project.root / SETTINGS_FILE, f"in [tool.bt.lint]: {error}") from None


def _model(name: str, given: Any) -> ContentModel:
    try:
        return ContentModel(**given) if isinstance(given, dict) else ContentModel(given)
    except TypeError:
        fields = ", ".join(ContentModel.__annotations__)
        raise InvalidArgument(f"the table of {name} needs contents, and takes only {fields}") from None


class _PageLint:
    """The findings of one page, over all its scenarios."""

    def __init__(self, scenario: Scenario, ignore: Sequence[str]) -> None:
        configured, self._spec = _read_settings(project_of(scenario.page))
        self._ignore = [*configured, *ignore]
        self._file = shown_path(scenario.page)
        # What a line number counts in: for an app, the markup that it served.
        self._source = scenario.start or self._file
        self._findings: dict[object, Finding] = {}
        self._has_loaded = False

    @property
    def findings(self) -> list[Finding]:
        """Those in the markup by line, then the others as they came."""
        return sorted(self._findings.values(), key=lambda f: (f.line is None, f.line or 0, f.column or 0))

    def run(self, scenario: Scenario) -> str | None:
        """Returns why the scenario stopped, if it did."""
        with Harness(**scenario.page_options) as harness:
            watcher = _Watcher(self, harness, scenario)
            try:
                for step in scenario.setup:
                    step.perform(harness)
                harness.observers.append(watcher)
                scenario.load(harness)
                for number, step in enumerate(scenario.steps, 1):
                    watcher.title = step_title(
                        number, label_of(step.call, scenario.snapshot_options.redacted)
                    )
                    step.perform(harness)
            except HtmlParse:
                raise
            except Error as error:
                return (
                    f"{self._file}{f'::{scenario.name}' if scenario.name else ''}: {watcher.title}: {error}"
                )
        return None

    def violations(self, root: Element) -> list[Violation]:
        return validate(root, self._spec, ignore=self._ignore, warnings=True)

    def add(self, violation: Violation, scenario: Scenario, step: str) -> None:
        element = violation.element
        line, column = (step == LOAD and element.source_position) or (None, None)
        # A page that draws itself afresh at each step makes new elements for the same fault.
        place = (line, column) if line else violation.path.replace(":nth-of-type(1)", "")
        finding = Finding(
            file=self._source if line else shown_path(scenario.page),
            line=line,
            column=column,
            scenario=None if line else scenario.name or None,
            step=None if line else step,
            severity=violation.severity,
            rule=violation.rule,
            path=violation.path,
            message=violation.message,
            found=violation.found,
            allowed=violation.allowed,
        )
        self._findings.setdefault((place, violation.message), finding)

    def add_parse_errors(self, source: str, root: Element) -> None:
        if not self._has_loaded and not Exemptions(self._ignore).covers("parse-error", root):
            for error in markup_errors(source):
                origin = (self._source, error.line, error.column, None, None)
                self._findings[error] = Finding(
                    *origin, RULES["parse-error"], "parse-error", None, error.message
                )
        self._has_loaded = True


class _Watcher:
    """Checks one run after each of its steps, also after one that is about to raise a script's error."""

    def __init__(self, page: _PageLint, harness: Harness, scenario: Scenario) -> None:
        self.title = LOAD
        self._lint, self._page, self._scenario = page, harness.page, scenario
        self._seen: set[tuple[Element, str]] = set()

    def step_finished(self, call: Call) -> None:
        window = self._page.window
        if (root := window.document.document_element) is None:
            return
        if self.title == LOAD:
            self._lint.add_parse_errors(window.environment.sources[window.filename], root)
        for violation in self._lint.violations(root):
            if (violation.element, violation.message) not in self._seen:
                self._seen.add((violation.element, violation.message))
                self._lint.add(violation, self._scenario, self.title)
