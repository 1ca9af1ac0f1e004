"""The ways in which `bt record` gets steps. Only that command imports this."""

from __future__ import annotations

import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from ..errors import InvalidArgument, ScriptError
from ..recording.appending import Draft, StepsFile
from ..recording.browser.recording import record
from ..recording.exploring.choosing import drafts_of
from ..recording.exploring.report import findings
from ..recording.exploring.search import Search
from ..recording.prompt import Prompt
from ..scenario.selection import SEPARATOR
from ..snapshot.report import Line, counted
from ..snapshot.storage import shown_path
from .line_editing import ending_gently, read_lines
from .terminal import show

_HEADING = "Written by `bt record`, which explored the page. Rename, edit and delete freely."


def by_exploring(targets: Sequence[str]) -> tuple[list[str], bool]:
    """Returns the targets that do not load, and whether any script failed."""
    failed, has_faults = [], False
    for target, file in [(target, StepsFile(Path(target))) for target in dict.fromkeys(targets)]:
        search = Search(file.blank)
        search.run()
        if search.load_error is None:
            drafts = drafts_of(search, file.scenarios)
            if drafts:
                unanswered = (
                    f"No mock answers {request} as the page loads."
                    for request in search.unanswered_at_load[:5]
                )
                file.append(drafts, [_HEADING, *unanswered])
            reached = search.listener_count - len(search.unreached)
            listeners = f"{reached} of {counted(search.listener_count, 'listener')} reached"
            figures = counted(search.trials, "attempt") + f", {listeners}" * bool(search.listener_count)
            show([[("good", "EXPLORED "), ("title", target), ("faint", f": {figures}")]])
            show(
                [_written(file, counted(len(drafts), "scenario"))]
                if drafts
                else [[("", "Nothing new was found.")]]
            )
        elif isinstance(search.load_error, ScriptError):
            show([[("bad", "FAILED "), ("title", target)]])
            failed.append(target)
        else:
            raise search.load_error
        if lines := findings(search, shown_path(file.path), shlex.quote(target)):
            show([*lines, []])
        has_faults |= bool(search.faults or search.load_error)
    return failed, has_faults


def at_prompt(target: str) -> tuple[list[str], bool]:
    """Returns the new scenario as a target, and whether anything was wrong."""
    file, name = _open(target)
    with Prompt(file.blank) as prompt, ending_gently():
        show(prompt.greeting())
        try:
            read_lines(prompt)
        finally:
            targets = _save(file, name, prompt.draft())
    return targets, prompt.has_refused and not sys.stdin.isatty()


def in_browser(target: str) -> tuple[list[str], bool]:
    """Returns the new scenario as a target, and whether it ends differently here."""
    file, name = _open(target)
    with ending_gently():
        recording = record(file.blank, lambda line: show([line]))
    targets = _save(file, name, recording.draft)
    show(recording.lines)
    return targets, recording.differs


def _open(target: str) -> tuple[StepsFile, str]:

    place, _, name = target.partition(SEPARATOR)
    file = StepsFile(Path(place))
    if file.has(name := name.strip()):
        raise InvalidArgument(f"{shown_path(file.path)} has a scenario {name!r} already: choose another name")
    return file, name


def _save(file: StepsFile, name: str, draft: Draft) -> list[str]:
    if not draft.steps:
        show([[("", "No step was taken, so nothing was written.")]])
        raise SystemExit(0)
    [scenario] = file.append([draft._replace(name=name or draft.name)])
    show([_written(file, f"{scenario.name}, with {counted(len(draft.steps), 'step')}")])
    return [f"{file.path}{SEPARATOR}{scenario.name}"]


def _written(file: StepsFile, what: str) -> Line:
    return [
        ("good", "EXTENDED " if file.scenarios else "CREATED "),
        ("title", shown_path(file.path)),
        ("faint", f": {what}"),
    ]
