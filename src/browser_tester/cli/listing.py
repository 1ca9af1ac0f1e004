"""`bt list`"""

from __future__ import annotations

import os
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

import typer

from ..errors import Error
from ..snapshot.report import Line, counted, joined
from ..snapshot.storage import shown_path
from .arguments import Keywords, Paths
from .terminal import show, show_error

if TYPE_CHECKING:
    from ..scenario.model import Scenario

# A module named `list` would hide the built-in in its package.
NAME = "list"
EXAMPLES = {"bt list": "the whole project, with its orphans", "bt list fixtures/regressions": "the past bugs"}


def command(paths: Paths = None, keywords: Keywords = None) -> None:
    """Show fixtures, scenarios and bugs, and the baselines that are missing or orphaned.

    It runs nothing. Orphans are listed for the whole project only.
    """
    from ..scenario.project import project_of
    from ..scenario.selection import select
    from ..upkeep.orphans import find_orphans
    from .session import nothing_found

    scenarios, problems = selection = select(paths or (), keywords)
    orphans: list[Path] = []
    if not paths and not keywords:
        orphans, problems = find_orphans(project_of(Path.cwd()), selection)
    for problem in problems:
        show_error(problem.describe())
    if not (scenarios or orphans or problems):
        raise Error(nothing_found(paths or (), keywords))

    lines: list[Line] = []
    for page, group in groupby(scenarios, lambda scenario: scenario.page):
        members = [*group]
        shared_bug = members[0].bug if len({member.bug for member in members}) == 1 else None
        lines.append([("title", shown_path(page)), *_bug(shared_bug)])
        lines += (_scenario_line(member, shared_bug) for member in members)
    lines += ([("warning", "ORPHANED "), ("title", shown_path(path))] for path in orphans)
    counts = {
        "fixture": len({scenario.page for scenario in scenarios}),
        "scenario": len(scenarios),
        "bug": len({scenario.bug for scenario in scenarios if scenario.bug}),
        "known failure": sum(bool(scenario.known_failure) for scenario in scenarios),
        "missing baseline": sum(map(_lacks_baseline, scenarios)),
        "orphaned baseline": len(orphans),
        "unreadable file": len(problems),
    }
    show([*lines, joined(("", counted(count, noun)) for noun, count in counts.items() if count)])
    raise typer.Exit(2 if problems else 0)


def _scenario_line(scenario: Scenario, shared_bug: str | None) -> Line:
    line: Line = [("", f"  {scenario.name}"), ("faint", f"  {counted(len(scenario.steps), 'step')}")]
    if scenario.known_failure:
        line.append(("warning", f"  known failure: {scenario.known_failure}"))
    if _lacks_baseline(scenario):
        line.append(("bad", "  missing baseline"))
    return line if shared_bug else line + _bug(scenario.bug)


def _bug(bug: str | None) -> Line:
    return [("faint", "  bug: "), ("subject", bug)] if bug else []


def _lacks_baseline(scenario: Scenario) -> bool:
    return not scenario.known_failure and not os.path.exists(scenario.baseline)
