"""What comes of running a scenario against its baseline, in each mode."""

from __future__ import annotations

import shlex
import traceback
from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from ..errors import Error, HtmlParse
from ..snapshot.baseline import Verdict, judge
from ..snapshot.format import write_snapshot
from ..snapshot.quoting import shorten
from ..snapshot.report import Line, Style, counted, indented, joined, text_lines
from ..snapshot.storage import FileProblem, shown_path, write_atomically
from .model import Scenario
from .running import Failure, Run, run
from .selection import SEPARATOR

_LONGEST_ERROR_LINE = 400
_MOST_ERROR_LINES = 40


class Mode(Enum):
    """Its value is the kinds of verdict at which the baseline is written."""

    REPLAY = ()
    RECORD = ("missing",)
    UPDATE = ("missing", "differs", "damaged")


class Status(Enum):
    """Its value is its word in a report, and the exit code that it calls for."""

    PASSED = ("passed", 0)
    RECORDED = ("recorded", 0)
    UPDATED = ("updated", 0)
    KNOWN_FAILURE = ("known failure", 0)
    CHANGED = ("changed", 1)
    MISSING = ("not recorded", 1)
    FAILED = ("failed", 1)
    BROKEN = ("broken", 2)

    def __init__(self, word: str, exit_code: int) -> None:
        self.word = word
        self.exit_code = exit_code

    @property
    def key(self) -> str:
        """Its name in JSON and XML."""
        return self.name.lower()

    @property
    def style(self) -> Style:
        if self.exit_code:
            return "bad"
        return "good" if self in (Status.PASSED, Status.RECORDED) else "warning"

    def tally(self, count: int) -> str:
        return counted(count, self.word) if self is Status.KNOWN_FAILURE else f"{count:,} {self.word}"


class Outcome(NamedTuple):
    scenario: Scenario
    status: Status
    # What happened, and what to do about it.
    lines: Sequence[Line] = ()
    # How long its steps took.
    seconds: float = 0.0
    # Its steps as HTML, if a report asked for them.
    timeline: str = ""


class Results(NamedTuple):
    """Of a whole run."""

    outcomes: Sequence[Outcome]
    problems: Sequence[FileProblem]
    # How many scenarios were chosen, whether they ran or not.
    total: int
    seconds: float

    @property
    def not_run(self) -> int:
        return self.total - len(self.outcomes)

    @property
    def exit_code(self) -> int:
        return 2 if self.problems else max((outcome.status.exit_code for outcome in self.outcomes), default=0)

    def counts(self) -> dict[Status, int]:
        statuses = [outcome.status for outcome in self.outcomes]
        return {status: statuses.count(status) for status in Status}

    def tallies(self) -> Line:
        parts: Line = [(status.style, status.tally(n)) for status, n in self.counts().items() if n]
        if self.problems:
            parts.append(("bad", counted(len(self.problems), "unreadable file")))
        if self.not_run:
            parts.append(("warning", f"{self.not_run:,} not run"))
        return parts or [("warning", "0 scenarios")]

    def summary(self) -> Line:
        return [*joined(self.tallies()), ("faint", f" in {self.seconds:.2f} s")]


def check(scenario: Scenario, mode: Mode) -> Outcome:
    """Run a scenario, compare it with its baseline, and write that if the mode says so."""
    return conclude(scenario, run(scenario), mode)


def conclude(scenario: Scenario, result: Run, mode: Mode) -> Outcome:
    return _conclude(scenario, result, mode)._replace(seconds=result.seconds)


def _conclude(scenario: Scenario, result: Run, mode: Mode) -> Outcome:
    try:
        verdict = judge(scenario.baseline, result.frames, is_complete=result.failure is None)
        if result.failure or scenario.known_failure or verdict.kind not in mode.value:
            return unwritten_outcome(scenario, result.failure, verdict)
        write_atomically(scenario.baseline, write_snapshot(result.frames))
    except FileProblem as problem:
        return Outcome(scenario, Status.BROKEN, text_lines(problem.describe()))
    if verdict.kind == "missing":
        return Outcome(scenario, Status.RECORDED)
    return Outcome(scenario, Status.UPDATED, verdict.lines)


def unwritten_outcome(scenario: Scenario, failure: Failure | None, verdict: Verdict) -> Outcome:
    """The outcome of a run that leaves its baseline as it is."""
    return with_bug(_outcome(scenario, failure, verdict))


def with_bug(outcome: Outcome) -> Outcome:
    bug = outcome.scenario.bug
    if bug is None or outcome.status is Status.PASSED:
        return outcome
    return outcome._replace(lines=[[("warning", "bug: "), ("", bug)], *outcome.lines])


def target_of(scenario: Scenario) -> str:
    """The scenario as the command line names it."""
    return f"{shown_path(scenario.page)}{SEPARATOR}{scenario.name}"


def _outcome(scenario: Scenario, failure: Failure | None, verdict: Verdict) -> Outcome:
    if failure and (isinstance(failure.error, HtmlParse) or not isinstance(failure.error, Error)):
        return Outcome(scenario, Status.BROKEN, _failure_lines(scenario, failure))
    if scenario.known_failure and (failure or verdict.kind == "differs"):
        return Outcome(scenario, Status.KNOWN_FAILURE, text_lines(scenario.known_failure))
    if failure:
        return Outcome(scenario, Status.FAILED, [*verdict.lines, *_failure_lines(scenario, failure)])
    if verdict.kind == "newer":
        return Outcome(scenario, Status.BROKEN, [*verdict.lines, [("", "Upgrade browser-tester.")]])
    if verdict.kind == "damaged":
        advice = _advice("Restore it, or write it afresh", "update", scenario)
        return Outcome(scenario, Status.BROKEN, [*verdict.lines, advice])
    if scenario.known_failure:
        place = f"{shown_path(scenario.steps_file)}:{scenario.line}"
        text = f"It is marked as a known failure ({scenario.known_failure}), but it passes.\n"
        return Outcome(scenario, Status.FAILED, text_lines(f"{text}Remove `known_failure` at {place}."))
    if verdict.kind == "missing":
        missing: Line = [("", f"There is no baseline at {shown_path(scenario.baseline)}.")]
        return Outcome(scenario, Status.MISSING, [missing, _advice("To write it", "record", scenario)])
    if verdict.kind == "differs":
        advice = _advice("If this is intended", "update", scenario)
        return Outcome(scenario, Status.CHANGED, [*verdict.lines, advice])
    return Outcome(scenario, Status.PASSED)


def _advice(words: str, command: str, scenario: Scenario) -> Line:
    target = target_of(scenario)
    quoted = shlex.quote(f"./{target}" if target.startswith("-") else target)
    return [("faint", f"{words}: "), ("title", f"bt {command} {quoted}")]


def _failure_lines(scenario: Scenario, failure: Failure) -> list[Line]:
    error = failure.error
    if isinstance(error, Error):
        texts = "\n".join([str(error), *getattr(error, "__notes__", ())]).split("\n")
        if len(texts) > _MOST_ERROR_LINES:
            texts[_MOST_ERROR_LINES:] = [f"… and {len(texts) - _MOST_ERROR_LINES:,} more lines"]
        first, *rest = (shorten(text, _LONGEST_ERROR_LINE) for text in texts)
    else:
        first, rest = "This is a bug in browser-tester. Please report it:", traceback.format_exception(error)
    title: Line = [("title", failure.title)]
    if failure.line is not None:
        title.append(("faint", f"  ({shown_path(scenario.steps_file)}:{failure.line})"))
    details = [line for text in rest for line in text_lines(text.rstrip("\n"))]
    return [title, *indented([*text_lines(first, "old"), *details])]
