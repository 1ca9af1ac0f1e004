"""Draws a scenario's steps: what each did, and both sides of those that differ from the baseline."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from html import escape
from itertools import zip_longest

from ..css.style_sheet import CSSStyleSheet, Styles, adopted_sheets
from ..css.syntax import parse_import
from ..harness import Harness
from ..harness.vocabulary import Call
from ..scenario.model import Scenario
from ..scenario.outcome import Mode, Outcome, Status, conclude
from ..scenario.running import Run, run
from ..snapshot.baseline import read_baseline
from ..snapshot.compare import Moment, moments
from ..snapshot.format import read_snapshot
from ..snapshot.labels import step_title
from ..snapshot.options import CHANNELS
from ..snapshot.quoting import shorten
from ..snapshot.report import Line, Style, counted
from ..snapshot.storage import FileProblem
from ..snapshot.tree import Damaged, Item
from .drawing import Marks, inert_page, marks_in
from .markup import block, text

# These bound the size of one scenario's part of the report.
_MOST_DRAWN_STEPS = 6
_MOST_DRAWN_CHARACTERS = 4_000_000
_STEPS_BEFORE, _MOST_STEPS = 50, 200
_MOST_LINES = 40
_LONGEST_LINE = 400


def check_with_timeline(scenario: Scenario) -> Outcome:
    """Replay a scenario. Unless it passes, its outcome has a timeline."""
    sheets: list[list[CSSStyleSheet]] = []

    def load(scenario: Scenario, harness: Harness) -> None:
        harness.observers.append(_SheetCollector(harness, sheets))
        scenario.load(harness)

    result = run(scenario, load)
    outcome = conclude(scenario, result, Mode.REPLAY)
    if outcome.status is Status.PASSED:
        return outcome
    return outcome._replace(timeline=_Timeline(scenario, result, sheets).markup())


class _SheetCollector:
    """A snapshot holds no CSS, so both sides are drawn with the sheets that the page has now."""

    def __init__(self, harness: Harness, sheets: list[list[CSSStyleSheet]]) -> None:
        self._page, self._sheets = harness.page, sheets

    def step_finished(self, call: Call) -> None:
        document = self._page.document
        owned = document.global_scope.service(Styles).sheets_of(document) if document.global_scope else []
        self._sheets.append([sheet for sheet in (*owned, *adopted_sheets(document)) if not sheet.disabled])


class _Timeline:
    def __init__(self, scenario: Scenario, result: Run, sheets: Sequence[Sequence[CSSStyleSheet]]) -> None:
        self._run, self._sheets = result, sheets
        self._expected, self._actual = _stored_moments(scenario), list(moments(result.frames))
        if result.failure:
            del self._expected[len(self._actual) :]
        self._drawn_steps = self._drawn_characters = 0

    def markup(self) -> str:
        pairs = list(zip_longest(self._expected or self._actual, self._actual))
        first = next((n for n, pair in enumerate(pairs) if _essence(pair[0]) != _essence(pair[1])), None)
        start = max((len(pairs) if first is None else first) - _STEPS_BEFORE, 0)
        rows = [_gap(start, "earlier")]
        for number, (expected, actual) in enumerate(pairs[start : start + _MOST_STEPS], start):
            if _essence(expected) != _essence(actual):
                rows.append(self._different(number, expected, actual, number == first))
            else:
                is_last = first is None and not self._run.failure and number == len(pairs) - 1
                rows.append(self._same(number, actual, is_last))
        rows.append(_gap(len(pairs) - start - _MOST_STEPS, "later"))
        if failure := self._run.failure:
            self._drawn_steps = 0
            last = len(self._actual) - 1
            page = self._figure("Before this step", last, self._actual[-1].state, {}) if self._actual else ""
            error = block(
                [("old", shorten(line, _LONGEST_LINE))] for line in str(failure.error).split("\n")[:8]
            )
            rows.append(
                _row("failed", failure.title, "failed", error * (first is not None or not page) + page, True)
            )
        return f'<ol class="timeline">{"".join(rows)}</ol>'

    def _same(self, number: int, moment: Moment, is_open: bool) -> str:
        channels = self._run.frames[number].channels
        body = self._figure("Actual", number, moment.state, {}) if is_open else ""
        body += "".join(_channel(name, block(_listed(lines))) for name, lines in channels.items())
        kind, note = ("same", "") if self._expected else ("unknown", "no baseline")
        return _row(kind, step_title(number, moment.step), note, body or _note("Nothing changed."), is_open)

    def _different(self, number: int, expected: Moment | None, actual: Moment | None, is_first: bool) -> str:
        if expected is None or actual is None:
            moment, note = (actual, "not in the baseline") if actual else (expected, "not taken")
            assert moment is not None
            return _row("differs", step_title(number, moment.step), note, "", False)
        names = [] if expected.state.digest == actual.state.digest else ["dom"]
        body = "" if expected.step == actual.step else _note(f"The baseline has {expected.step} here.")
        if self._drawn_steps < _MOST_DRAWN_STEPS and names:
            old = self._figure(
                "Expected", number, expected.state, marks_in(expected.state, actual.state, "gone")
            )
            new = self._figure("Actual", number, actual.state, marks_in(actual.state, expected.state, "new"))
            body += f'<div class="sides">{old}{new}</div>'
            self._drawn_steps += 1
        elif names:
            body += _note(f"Only the first {_MOST_DRAWN_STEPS} steps that differ are drawn.")
        for name in dict.fromkeys([*CHANNELS, *expected.channels, *actual.channels]):
            before, after = expected.channels.get(name, ()), actual.channels.get(name, ())
            if before != after:
                names.append(name)
                sides = block(_compared(before, after, "old")), block(_compared(after, before, "new"))
                body += _channel(name, f'<div class="sides">{"".join(sides)}</div>', "differs")
            elif after and name in self._run.frames[number].channels:
                body += _channel(name, block(_listed(after)))
        if is_first and "dom" not in names:
            body += self._figure("The page, which does not differ", number, actual.state, {})
        note = f"differs in {', '.join(names)}" if names else "another step"
        return _row(
            "differs first" if is_first else "differs", step_title(number, actual.step), note, body, is_first
        )

    def _figure(self, caption: str, number: int, state: Item, marks: Marks) -> str:
        if not state.children:
            return ""
        page = inert_page(state, "\n".join(map(_css_of, self._sheets[number])), marks)
        self._drawn_characters += len(page)
        frame = f'<iframe sandbox loading="lazy" title="{caption}" srcdoc="{escape(page)}"></iframe>'
        if self._drawn_characters > _MOST_DRAWN_CHARACTERS:
            frame = _note("This page is too large to draw.")
        counts = Counter(marks.values())
        key = "".join(f'<span class="key {mark}">{count:,} {mark}</span>' for mark, count in counts.items())
        return f'<figure><figcaption>{caption}{key}</figcaption><div class="window">{frame}</div></figure>'


def _stored_moments(scenario: Scenario) -> list[Moment]:
    try:
        stored = read_baseline(scenario.baseline)
        return [] if stored is None else list(moments(read_snapshot(stored)))
    except (Damaged, FileProblem):
        return []


def _essence(moment: Moment | None) -> object:
    return moment and (moment.step, moment.state.digest, moment.channels)


def _css_of(sheet: CSSStyleSheet) -> str:
    """With what it imports, which the page has already fetched. An empty one is filled by scripts."""
    rules = sheet.parsed.rules if "@import" in sheet.text else ()
    imports = (sheet.imported(parse_import(rule.prelude).url) for rule in rules if rule.kind == "import")
    own = sheet.text or "\n".join(rule.css_text for rule in sheet.css_rules.rules)
    css = "\n".join([*(_css_of(imported) for imported in imports if imported), own])
    return f"@media {media} {{{css}}}" if (media := sheet.media.media_text) else css


def _row(kind: str, title: str, note: str, body: str, is_open: bool) -> str:
    summary = f'<summary><code>{text(title)}</code><span class="verdict">{text(note)}</span></summary>'
    details = f'<details{" open" * is_open}>{summary}<div class="body">{body}</div></details>'
    return f'<li class="{kind}">{details}</li>'


def _gap(count: int, word: str) -> str:
    return f'<li class="unknown">{_note(counted(count, f"{word} step"))}</li>' if count > 0 else ""


def _note(words: str) -> str:
    return f'<p class="faint">{text(words)}</p>'


def _channel(name: str, content: str, note: str = "") -> str:
    return f'<section><h4>{text(name)} <span class="verdict">{note}</span></h4>{content}</section>'


def _listed(lines: Sequence[str]) -> Iterator[Line]:
    return _bounded([("", line) for line in lines], 0)


def _compared(lines: Sequence[str], other: Sequence[str], style: Style) -> Iterator[Line]:
    """Marks the lines that the other side lacks or, if only their order differs, those that have moved."""
    surplus = Counter(lines) - Counter(other)
    is_reordered = not surplus and len(lines) == len(other)
    marked: Line = []
    for index, line in enumerate(lines):
        is_marked = other[index] != line if is_reordered else surplus[line] > 0
        surplus[line] -= 1
        marked.append((style, f"{'-' if style == 'old' else '+'} {line}") if is_marked else ("", f"  {line}"))
    first = next((index for index, (mark, _) in enumerate(marked) if mark), 0)
    return _bounded(marked or [("faint", "  nothing")], max(first - _MOST_LINES // 2, 0))


def _bounded(lines: Line, start: int) -> Iterator[Line]:
    if start:
        yield [("faint", f"… {counted(start, 'line')}")]
    yield from ([(style, shorten(line, _LONGEST_LINE))] for style, line in lines[start : start + _MOST_LINES])
    if (rest := len(lines) - start - _MOST_LINES) > 0:
        yield [("faint", f"… and {counted(rest, 'more line')}")]
