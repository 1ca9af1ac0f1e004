"""Makes a test of each scenario in a steps file."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest
from syrupy.assertion import SnapshotAssertion

from ..scenario.finding import is_page, steps_file_of
from ..scenario.model import Scenario
from ..scenario.outcome import Status, unwritten_outcome
from ..scenario.running import run
from ..scenario.steps_file import read_steps_file
from ..snapshot.baseline import judge
from ..snapshot.report import render, text_lines
from ..snapshot.storage import FileProblem
from .extension import ScenarioExtension


def collector_for(path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    """A page that is named on the command line stands for its steps file."""
    if is_page(path):
        steps_file = steps_file_of(path)
        if not steps_file.exists() or parent.session.isinitpath(steps_file):
            return None
    return StepsFile.from_parent(parent, path=path)


class StepsFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        try:
            scenarios = read_steps_file(steps_file_of(self.path) if is_page(self.path) else self.path)
        except FileProblem as problem:
            # A collection error would stop the whole run.
            yield UnreadableFile.from_parent(self, name="(unreadable)", problem=problem)
            return
        for scenario in scenarios:
            item = ScenarioTest.from_parent(self, name=scenario.name, callobj=replay_scenario)
            item.scenario = scenario
            item.add_marker("bt")
            if scenario.app and _has_django_database(self.config):
                item.add_marker("django_db")
            yield item


def _has_django_database(config: pytest.Config) -> bool:
    """Whether pytest-django is at work. It refuses the database to a test without its mark."""
    conf = sys.modules.get("django.conf")
    return config.pluginmanager.hasplugin("django") and conf is not None and conf.settings.configured


class UnreadableFile(pytest.Item):
    def __init__(self, *, problem: FileProblem, **arguments: Any) -> None:
        super().__init__(**arguments)
        self._problem = problem

    def runtest(self) -> None:
        pytest.fail(render(text_lines(self._problem.describe())), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, (self._problem.line or 1) - 1, self.path.name


class ScenarioTest(pytest.Function):
    """A `Function`, as syrupy tracks no other kind of item."""

    scenario: Scenario

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.scenario.line - 1, f"{self.scenario.page.name}::{self.name}"


def replay_scenario(request: pytest.FixtureRequest, snapshot: SnapshotAssertion) -> None:
    scenario: Scenario = request.node.scenario
    frames, failure, _ = run(scenario)
    try:
        if failure or scenario.known_failure:
            verdict = judge(scenario.baseline, frames, is_complete=failure is None)
        else:
            assertion: Any = snapshot.use_extension(ScenarioExtension)
            if assertion == frames:
                return
            verdict = assertion.extension.verdict
            if (error := assertion.executions[0].exception) and verdict.kind != "newer":
                raise error
    except FileProblem as problem:
        raise pytest.fail.Exception(render(text_lines(problem.describe())), pytrace=False) from None
    outcome = unwritten_outcome(scenario, failure, verdict)
    if outcome.status is Status.KNOWN_FAILURE:
        pytest.xfail(render(outcome.lines).replace("\n", "; "))
    pytest.fail(render(outcome.lines), pytrace=False)
