"""Picks the few paths that together show all that a search found, and writes them up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...errors import LimitExceeded, ScriptError
from ...harness.vocabulary import Call
from ...scenario.model import Scenario
from ...snapshot.quoting import shorten
from ..appending import Draft
from ..naming import name_from
from ..step_text import step_text
from .search import ESSENTIAL, USEFUL, Path, Search

_MOST_SCENARIOS = 30
# Up to this many, a scenario is kept even if it shows only a known change in a new situation.
_ROOM = 8
_TIMERS_TO_A_STEP = 6
# A path whose last move the page ignores is chosen last.
_COST_OF_SILENCE = 100
_LONGEST_NAME = 60


def drafts_of(search: Search, present: Sequence[Scenario]) -> list[Draft]:
    """Without what the scenarios that are `present` do already."""
    done = [[_spelled(step.call) for step in scenario.steps] for scenario in present]

    def is_new(path: Path) -> bool:
        return not any(steps[: len(path.calls)] == list(map(_spelled, path.calls)) for steps in done)

    paths = _cover(search.paths) or [Path()]
    names = _names([*paths, *(fault.path for fault in search.faults.values())])
    drafts = [_draft(name, path) for name, path in zip(names, paths, strict=False) if is_new(path)]
    for name, (path, error) in zip(names[len(paths) :], search.faults.values(), strict=True):
        if is_new(path) and isinstance(error, ScriptError) and not isinstance(error, LimitExceeded):
            reason = shorten(" ".join(error.description.split()), 200)
            drafts.append(_draft(name, path)._replace(known_failure=f"script error: {reason}"))
    return drafts


def _spelled(step: Call) -> str:
    return step_text(Call(step.name, (*step.args, *step.kwargs.values()), {}))


def _draft(name: str, path: Path) -> Draft:
    comments = [f"No mock answers {request}, so this shows it failing." for request in path.unanswered[:3]]
    return Draft(name, [step_text(step) for step in path.calls], comments=comments)


def _cover(paths: Sequence[Path]) -> list[Path]:
    """Each fact goes to the simplest path that shows it, so that a scenario is about one thing."""
    simplest_first = sorted(paths, key=_complexity)
    chosen = _without_repeats(_extended([], simplest_first, ESSENTIAL, 2 * _MOST_SCENARIOS))[:_MOST_SCENARIOS]
    order = {id(path): index for index, path in enumerate(paths)}
    return sorted(_extended(chosen, simplest_first, USEFUL, _ROOM), key=lambda path: order[id(path)])


def _extended(chosen: list[Path], paths: Sequence[Path], worth: int, room: int) -> list[Path]:
    """A path takes the place of one that it starts with."""
    shown = {fact for path in chosen for fact in path.facts}
    for path in paths:
        if any(fact not in shown and value >= worth for fact, value in path.facts.items()):
            others = [other for other in chosen if not _replaces(path, other)]
            if len(others) < room:
                chosen = [*others, path]
                shown.update(path.facts)
    return chosen


def _replaces(path: Path, other: Path) -> bool:
    is_longer = len(path.phrases) > len(other.phrases) and path.calls[: len(other.calls)] == other.calls
    return is_longer and (not _is_plain_submit(other) or path.phrases[1].startswith("waits"))


def _without_repeats(chosen: list[Path]) -> list[Path]:
    counts = Counter(fact for path in chosen for fact in path.facts)
    kept = []
    for path in reversed(chosen):
        if _is_plain_submit(path) or any(
            counts[f] == 1 and worth == ESSENTIAL for f, worth in path.facts.items()
        ):
            kept.append(path)
        else:
            counts.subtract(path.facts.keys())
    return kept[::-1]


def _is_plain_submit(path: Path) -> bool:
    """A reader looks for these by name, so they stay even where other scenarios show the same."""
    return len(path.phrases) == 1 and path.phrases[0].startswith("submits") and not path.rank


def _complexity(path: Path) -> float:
    length = 2 * len(path.phrases) + len(path.calls) / 4 + path.timers_run / _TIMERS_TO_A_STEP
    return length + path.rank + _COST_OF_SILENCE * (not path.is_answered)


def _names(paths: Sequence[Path]) -> list[str]:
    """As many of the last moves of a path as fit."""
    names: list[str] = []
    for phrases in (path.phrases for path in paths):
        options = [name_from(phrases[start:]) for start in range(len(phrases) or 1)]
        fitting = [name for name in options if len(name) <= _LONGEST_NAME] or options[-1:]
        names.append(next((name for name in fitting if name not in names), fitting[0]))
    return names
