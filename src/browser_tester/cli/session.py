"""Runs the chosen scenarios in one mode, and reports each as it ends."""

from __future__ import annotations

import time
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import partial
from typing import NoReturn

from ..scenario.model import Scenario
from ..scenario.outcome import Mode, Outcome, Results, Status, check, target_of
from ..scenario.selection import Selection, select
from ..snapshot.report import Line, indented
from ..snapshot.storage import shown_path
from .terminal import ProgressBar, plain_warnings, show, show_error


def selected(paths: Sequence[str], keywords: str | None) -> Selection:
    """Show the files that cannot be read, and exit if there is nothing to run."""
    scenarios, problems = selection = select(paths, keywords)
    for problem in problems:
        show_error(problem.describe())
    if not scenarios:
        if not problems:
            show_error(nothing_found(paths, keywords))
        raise SystemExit(2)
    return selection


def run_session(
    mode: Mode,
    paths: Sequence[str],
    keywords: str | None,
    *,
    verbose: bool,
    exit_first: bool = False,
    jobs: int = 1,
) -> NoReturn:
    started = time.perf_counter()
    scenarios, problems = selected(paths, keywords)
    outcomes = run_all(scenarios, partial(check, mode=mode), jobs, verbose, exit_first)
    results = Results(outcomes, problems, len(scenarios), time.perf_counter() - started)
    show([results.summary()])
    raise SystemExit(results.exit_code)


def run_all(
    scenarios: Sequence[Scenario],
    work: Callable[[Scenario], Outcome],
    jobs: int,
    verbose: bool,
    exit_first: bool,
    is_silent: bool = False,
) -> list[Outcome]:
    """`jobs` is 0 for one on each core."""
    work = partial(_with_plain_warnings, work)
    if jobs == 1:
        coming = (work(scenario) for scenario in scenarios)
    else:
        from ..scenario.workers import count_cores, outcomes_in_parallel

        coming = outcomes_in_parallel(scenarios, work, jobs or count_cores())
    outcomes: list[Outcome] = []
    with closing(coming), closing(ProgressBar(len(scenarios))) as bar:
        for outcome in coming:
            outcomes.append(outcome)
            if not is_silent and (verbose or outcome.status is not Status.PASSED):
                bar.close()
                show(outcome_lines(outcome))
            if exit_first and outcome.status.exit_code:
                break
            bar.advance()
    return outcomes


def _with_plain_warnings(work: Callable[[Scenario], Outcome], scenario: Scenario) -> Outcome:
    """Each scenario warns afresh, so that the output does not depend on which process ran it."""
    with plain_warnings():
        return work(scenario)


def nothing_found(paths: Sequence[str], keywords: str | None) -> str:
    if keywords:
        return f"nothing to run: no scenario matches -k {keywords!r}"
    place = ", ".join(paths) or "this project"
    return f"nothing to run: there is no *.bt.yaml file in {place}. Start one with `bt record PAGE.html`"


def outcome_lines(outcome: Outcome) -> list[Line]:
    scenario, status, lines, *_ = outcome
    title: Line = [
        (status.style, status.word.upper()),
        ("", " "),
        ("title", target_of(scenario)),
    ]
    if status in (Status.RECORDED, Status.UPDATED):
        title.append(("faint", f" -> {shown_path(scenario.baseline)}"))
    return [title, *indented(lines), []] if lines else [title]
