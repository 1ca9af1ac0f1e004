"""Runs the chosen scenarios in one mode, and reports each as it ends."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Sequence
from typing import NoReturn

from ..scenario.outcome import Mode, Outcome, Status, check, target_of
from ..scenario.selection import Selection, select
from ..snapshot.report import Line, Style, counted, indented
from ..snapshot.storage import shown_path
from .terminal import show, show_error

_STYLES: dict[Status, Style] = {
    Status.PASSED: "good",
    Status.RECORDED: "good",
    Status.UPDATED: "warning",
    Status.KNOWN_FAILURE: "warning",
}


def selected(paths: Sequence[str], keywords: str | None) -> Selection:
    """Show the files that cannot be read, and exit if there is nothing to run."""
    scenarios, problems = selection = select(paths, keywords)
    for problem in problems:
        show_error(problem.describe())
    if not scenarios:
        if not problems:
            show_error(_nothing_found(paths, keywords))
        raise SystemExit(2)
    return selection


def run_session(
    mode: Mode, paths: Sequence[str], keywords: str | None, *, verbose: bool, exit_first: bool = False
) -> NoReturn:
    started = time.perf_counter()
    scenarios, problems = selected(paths, keywords)
    counts: Counter[Status] = Counter()
    for scenario in scenarios:
        outcome = check(scenario, mode)
        counts[outcome.status] += 1
        if verbose or outcome.status is not Status.PASSED:
            show(_outcome_lines(outcome))
        if exit_first and outcome.status.exit_code:
            break
    show([_summary(counts, len(problems), len(scenarios), time.perf_counter() - started)])
    raise SystemExit(2 if problems else max(status.exit_code for status in counts))


def _nothing_found(paths: Sequence[str], keywords: str | None) -> str:
    if keywords:
        return f"nothing to run: no scenario matches -k {keywords!r}"
    place = ", ".join(paths) or "this project"
    return f"nothing to run: there is no *.bt.yaml file in {place}. Start one with `bt record PAGE.html`"


def _outcome_lines(outcome: Outcome) -> list[Line]:
    scenario, status, lines = outcome
    title: Line = [
        (_STYLES.get(status, "bad"), status.word.upper()),
        ("", " "),
        ("title", target_of(scenario)),
    ]
    if status in (Status.RECORDED, Status.UPDATED):
        title.append(("faint", f" -> {shown_path(scenario.baseline)}"))
    return [title, *indented(lines), []] if lines else [title]


def _summary(counts: Counter[Status], problems: int, total: int, seconds: float) -> Line:
    parts: Line = [
        (_STYLES.get(status, "bad"), _tally(status, counts[status])) for status in Status if counts[status]
    ]
    if problems:
        parts.append(("bad", counted(problems, "unreadable file")))
    if counts.total() < total:
        parts.append(("warning", f"{total - counts.total():,} not run"))
    line: Line = []
    for part in parts:
        line += [("", ", "), part]
    return [*line[1:], ("faint", f" in {seconds:.2f} s")]


def _tally(status: Status, count: int) -> str:
    return counted(count, status.word) if status is Status.KNOWN_FAILURE else f"{count:,} {status.word}"
