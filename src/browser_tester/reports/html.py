"""`bt replay --html`: one page that needs no other file, and has no script."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from importlib.resources import files
from pathlib import Path

from ..scenario.outcome import Outcome, Results, Status
from ..snapshot.report import Line, counted, joined, render, text_lines
from ..snapshot.storage import FileProblem, shown_path
from .drawing import POLICY
from .markup import block, spans, text

_START = '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="generator" content="bt">\n'
_ORDER = ("bad", "warning", "good")
# Beyond these, a failure is folded, and then has its message alone.
_MOST_OPEN = 10
_MOST_TIMELINE_CHARACTERS = 50_000_000


def refuse_other_page(path: Path) -> None:
    """`bt replay --html fixtures/cart.html` is an easy slip, and would destroy that page."""
    try:
        if os.path.isfile(path):
            with open(path, "rb") as file:
                if (start := file.read(1024)) and b'<meta name="generator" content="bt">' not in start:
                    raise FileProblem(path, "--html would overwrite this file, which is no report of bt")
    except OSError as error:
        raise FileProblem(path, f"cannot read this file: {error.strerror}") from None


def html_report(results: Results) -> str:
    tallies = sorted(results.tallies(), key=lambda tally: _ORDER.index(tally[0]))
    faults = [outcome for outcome in results.outcomes if outcome.status is not Status.PASSED]
    faults.sort(key=lambda outcome: not outcome.status.exit_code)
    passed = [outcome for outcome in results.outcomes if outcome.status is Status.PASSED]
    meter = "".join(
        f'<i class="{status.style}" style="flex:{count}"></i>'
        for status, count in sorted(results.counts().items(), key=lambda pair: _ORDER.index(pair[0].style))
        if count
    )
    unreadable = (
        _card(
            "bad", "unreadable", text(shown_path(problem.path)), block(text_lines(problem.describe())), True
        )
        for problem in results.problems
    )
    page = f"""{_START}<meta http-equiv="Content-Security-Policy" content="{POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>bt replay: {text(render([joined(tallies)]))}</title>
<style>
{files(__package__).joinpath("report.css").read_text("utf-8")}</style>
<header>
<h1>bt replay</h1>
<p>{" ".join(spans([tally]) for tally in tallies)} <span class="faint">{results.seconds:.2f} s</span></p>
<div class="meter">{meter}</div>
</header>
<main>
{"".join([*unreadable, *_fault_cards(faults), _passed_card(passed, is_open=not faults)])}</main>
"""
    # A page's text may hold half of a surrogate pair.
    return page.encode(errors="replace").decode()


def _fault_cards(outcomes: Sequence[Outcome]) -> Iterator[str]:
    size = 0
    for index, (scenario, status, lines, _, timeline) in enumerate(outcomes):
        size += len(timeline)
        if size > _MOST_TIMELINE_CHARACTERS:
            timeline = '<p class="faint">The report is full. Replay this scenario alone to see its steps.</p>'
        # The first line is the bug, which gets a link instead.
        message: Sequence[Line] = lines if scenario.bug is None else lines[1:]
        body = _bug(scenario.bug) + block(message) + timeline
        title = f'<span class="faint">{text(shown_path(scenario.page))}::</span><wbr>{text(scenario.name)}'
        yield _card(status.style, status.word, title, body, index < _MOST_OPEN and bool(status.exit_code))


def _bug(bug: str | None) -> str:
    if bug is None:
        return ""
    is_link = bug.startswith(("https://", "http://"))
    words = f'<a href="{text(bug)}" rel="noreferrer">{text(bug)}</a>' if is_link else text(bug)
    return f'<p class="bug">Pins the bug {words}</p>'


def _passed_card(outcomes: Sequence[Outcome], is_open: bool) -> str:
    by_page: dict[Path, list[str]] = {}
    for outcome in outcomes:
        by_page.setdefault(outcome.scenario.page, []).append(f"<span>{text(outcome.scenario.name)}</span>")
    rows = "".join(f"<dt>{text(shown_path(page))}<dd>{' '.join(names)}" for page, names in by_page.items())
    title = counted(len(outcomes), "scenario")
    return _card("good", "passed", title, f"<dl>{rows}</dl>", is_open) if outcomes else ""


def _card(style: str, word: str, title: str, body: str, is_open: bool) -> str:
    summary = f'<summary><span class="badge {style}">{word}</span><h2>{title}</h2></summary>'
    return f'<details class="card"{" open" * is_open}>{summary}<div class="body">{body}</div></details>\n'
