"""Says whether a smaller scenario still fails in the same way."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, Protocol

from ..errors import AssertionFailed, Error, ScriptError
from ..scenario.model import Scenario
from ..scenario.outcome import Mode, Status, conclude, target_of
from ..scenario.running import Failure, Run
from ..snapshot.baseline import read_baseline
from ..snapshot.compare import divergences
from ..snapshot.explain import explain
from ..snapshot.format import Frame, read_snapshot, write_snapshot
from ..snapshot.report import render
from ..snapshot.tree import Damaged


class Symptom(Protocol):
    # How many of the scenario's steps it takes to show. The last of them shows it.
    steps: int

    def shows_in(self, scenario: Scenario, result: Run) -> bool: ...

    def baseline_for(self, result: Run) -> str | None:
        """The baseline that a run which shows it needs in order to fail."""


def symptom_of(scenario: Scenario, result: Run) -> Symptom | None:
    """`None` if the scenario does not fail. Being marked as a known failure makes no difference."""
    outcome = conclude(scenario._replace(known_failure=None, bug=None), result, Mode.REPLAY)
    if result.failure:
        return _Error(scenario, result, result.failure)
    if outcome.status is Status.BROKEN:
        raise Error(f"{target_of(scenario)} cannot be shrunk:\n{render(outcome.lines)}")
    return _Mismatch(scenario, result) if outcome.status is Status.CHANGED else None


class _Error:
    """The same step raises the same error. An assertion also finds the same wrong value."""

    def __init__(self, scenario: Scenario, result: Run, failure: Failure) -> None:
        self.steps = min(len(result.frames), len(scenario.steps))
        self._essence = _essence(failure)

    def shows_in(self, scenario: Scenario, result: Run) -> bool:
        is_at_end = len(result.frames) >= len(scenario.steps)
        return result.failure is not None and is_at_end and _essence(result.failure) == self._essence

    def baseline_for(self, result: Run) -> None:
        return None


def _essence(failure: Failure) -> object:
    """Without line numbers, snippets and hints, which change as the page shrinks."""
    error = failure.error
    if isinstance(error, AssertionFailed):
        return failure.line, error.assertion, error.selector, error.expected, error.actual
    words = error.description if isinstance(error, ScriptError) else str(error)
    return failure.line, type(error), words.partition("\n")[0]


class _Edit(NamedTuple):
    """Turns some lines of a channel into those of the baseline. With no `actual` lines, it appends."""

    channel: str
    actual: list[str]
    expected: list[str]


class _Mismatch:
    """A baseline does not fit a smaller page. So each smaller page gets its own: what it does, with the
    first wrong lines put right. It fails in the same way if `bt replay` then reports the same difference.
    """

    def __init__(self, scenario: Scenario, result: Run) -> None:
        stored = read_snapshot(read_baseline(scenario.baseline) or "")
        first = next(divergences(stored, result.frames))
        self.steps = first.number
        if not first.is_other_step:
            frames = result.frames[: first.number + 1]
            for self._edits in _ways_to_edit(frames[-1], stored[first.number]):
                if report := self._report(frames):
                    self._wanted = report
                    return
        raise Error(f"{target_of(scenario)} has other steps than its baseline, so run `bt update` instead")

    def shows_in(self, scenario: Scenario, result: Run) -> bool:
        return result.failure is None and self._report(result.frames) == self._wanted

    def baseline_for(self, result: Run) -> str:
        return write_snapshot(self._corrected(result.frames) or ())

    def _report(self, frames: Sequence[Frame]) -> str:
        try:
            corrected = self._corrected(frames)
            return render(explain(divergences(corrected, frames))[1:]) if corrected else ""
        except Damaged:
            return ""

    def _corrected(self, frames: Sequence[Frame]) -> list[Frame] | None:
        channels = {name: list(lines) for name, lines in frames[-1].channels.items()}
        for channel, actual, expected in self._edits:
            lines = channels.setdefault(channel, [])
            starts = range(len(lines)) if actual else [len(lines)]
            at = next((start for start in starts if lines[start : start + len(actual)] == actual), None)
            if at is None:
                return None
            lines[at : at + len(actual)] = expected
        return [
            *frames[:-1],
            Frame(frames[-1].step, {name: lines for name, lines in channels.items() if lines}),
        ]


def _ways_to_edit(actual: Frame, expected: Frame) -> Iterator[list[_Edit]]:
    """The smallest first: one line, one run of lines, and then every channel whole."""
    wholes = [
        _Edit(name, list(actual.channels.get(name, ())), list(expected.channels.get(name, ())))
        for name in dict.fromkeys([*expected.channels, *actual.channels])
    ]
    wholes = [edit for edit in wholes if edit.actual != edit.expected]
    for channel, have, want in wholes[:1]:
        opcodes = SequenceMatcher(None, have, want).get_opcodes()
        _, start, end, wanted_start, wanted_end = next(code for code in opcodes if code[0] != "equal")
        if start == end and start and have[0].startswith("<"):
            # In a whole tree, missing lines belong after the line before them.
            start, wanted_start = start - 1, wanted_start - 1
        if end - start == wanted_end - wanted_start:
            yield [_Edit(channel, [have[start]], [want[wanted_start]])]
        yield [_Edit(channel, have[start:end], want[wanted_start:wanted_end])]
    yield wholes
