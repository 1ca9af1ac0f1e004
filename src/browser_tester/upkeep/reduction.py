"""Searches for the least steps and markup that show a symptom, by delta debugging."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeVar

from ..harness import Harness
from ..scenario.model import Scenario
from ..scenario.running import Run, run
from .markup_parts import Part, Span, all_parts, parts_of, without
from .symptoms import Symptom

T = TypeVar("T")

MAX_RUNS = 10_000


class Case(NamedTuple):
    """`setup` and `steps` are indexes into the scenario's. An app's scenario has no markup."""

    setup: tuple[int, ...]
    steps: tuple[int, ...]
    markup: str


class Reduction:
    def __init__(self, scenario: Scenario, markup: str, symptom: Symptom, seconds: float) -> None:
        self._scenario, self._symptom = scenario, symptom
        self._deadline = time.monotonic() + seconds
        self.best = Case(tuple(range(len(scenario.setup))), tuple(range(symptom.steps)), markup)
        self.runs = 0
        self.is_cut_short = False
        # Whether the symptom is that something does not happen, which an empty page would show too.
        self.is_an_absence = False

    def reduce(self) -> None:
        last = self.best.steps[-1:]
        scripts = [part.span for part in all_parts(self.best.markup) if part.tag == "script"]
        idle = self.best._replace(steps=last, markup=without(self.best.markup, scripts))
        self.is_an_absence = idle != self.best and self.shows(idle)
        steps = self._scenario.steps
        actions = [index for index in self.best.steps if not steps[index].call.name.startswith("assert_")]
        needed = {*last, *(actions[-1:] if self.is_an_absence else ())}
        previous = None
        while previous != self.best and not self.is_cut_short:
            previous = self.best
            self._drop_steps("steps", [index for index in self.best.steps if index not in needed])
            self._drop_steps("setup", self.best.setup)
            self._drop_parts()
            self._drop_tags()

    def run(self, case: Case) -> tuple[Scenario, Run]:
        def load(scenario: Scenario, harness: Harness) -> None:
            if scenario.start is None:
                harness.load_html(case.markup)
            else:
                scenario.load(harness)

        self.runs += 1
        scenario = self._scenario._replace(
            setup=tuple(self._scenario.setup[index] for index in case.setup),
            steps=tuple(self._scenario.steps[index] for index in case.steps),
        )
        return scenario, run(scenario, load)

    def shows(self, case: Case) -> bool:
        return self._symptom.shows_in(*self.run(case))

    def _drop_steps(self, field: str, indexes: Sequence[int]) -> None:
        case = self.best

        def case_without(dropped: set[int]) -> Case:
            kept = tuple(index for index in getattr(case, field) if index not in dropped)
            return case._replace(setup=kept) if field == "setup" else case._replace(steps=kept)

        self._drop(indexes, case_without)

    def _drop_parts(self) -> None:
        """From the outside in, a level at a time."""
        case, level = self.best, parts_of(self.best.markup)
        scripts = [
            part.span[0] for part in all_parts(case.markup) if part.tag == "script" and self.is_an_absence
        ]
        gone: list[Span] = []

        def case_without(parts: set[Part]) -> Case:
            return case._replace(markup=without(case.markup, [*gone, *(part.span for part in parts)]))

        while level and not self.is_cut_short:
            optional = [
                part for part in level if not any(part.span[0] <= at < part.span[1] for at in scripts)
            ]
            dropped = self._drop(optional, case_without)
            gone += (part.span for part in dropped)
            level = [child for part in level if part not in dropped for child in part.children]

    def _drop_tags(self) -> None:
        """The tags around what is needed, and then attributes."""
        wrappers = [part for part in all_parts(self.best.markup) if part.children]
        self._drop_spans([(part.opening, part.closing) for part in wrappers])
        markup = self.best.markup
        parts = [part for part in all_parts(markup) if not (part.tag == "script" and self.is_an_absence)]
        self._drop_spans([(span,) for part in parts for span in part.attribute_spans(markup)])

    def _drop_spans(self, groups: Sequence[tuple[Span, ...]]) -> None:
        case = self.best
        self._drop(
            groups,
            lambda dropped: case._replace(
                markup=without(case.markup, (s for group in dropped for s in group))
            ),
        )

    def _drop(self, units: Sequence[T], case_without: Callable[[set[T]], Case]) -> set[T]:
        """Try leaving out all the units, then each half of what could not go, and so on down to one."""
        dropped: set[T] = set()
        pending = [units] if units else []
        while pending:
            if self.runs >= MAX_RUNS or time.monotonic() >= self._deadline:
                self.is_cut_short = True
                break
            group = pending.pop()
            if self.shows(case := case_without(dropped.union(group))):
                self.best = case
                dropped.update(group)
            elif len(group) > 1:
                pending += (group[: len(group) // 2], group[len(group) // 2 :])
        return dropped
