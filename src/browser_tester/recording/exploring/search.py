"""Decides what to try next. Every limit is a count, so the result is the same on any machine."""

from __future__ import annotations

import heapq
import math
import re
from collections import Counter
from collections.abc import Hashable, Iterable
from itertools import count
from typing import NamedTuple

from ...dom.element import Element
from ...errors import Error, LimitExceeded, ScriptError
from ...harness.vocabulary import Call
from ...scenario.model import Scenario
from ...web.network.log import RecordedRequest
from ..listeners import Hearing, Registration, place_of
from ..live_page import LivePage
from ..selectors import selector_for
from .moves import UNLIKELY, Act, Move, Planner
from .trials import Trial, attempt, waits
from .vocabulary import keys_of, vocabulary_of

_MOST_MOVES = 5
_TRIALS_BY_COST = ((1.5, 240), (2.5, 150), (4, 90), (10, 60), (20, 35), (math.inf, 20))
# The search ends early once this many trials in a row have shown nothing new.
_PATIENCE = 50
# In trials of a small page. Each of these adds the cost of one such page to a trial.
_SCRIPT_UNIT, _ELEMENT_UNIT = 60_000, 150
_MOST_ANSWERS = 3
# What a fact is worth, and how long a state waits to be explored, by the best fact found on reaching it.
ESSENTIAL, USEFUL = 2, 1
_DELAYS = {ESSENTIAL: 0.5, USEFUL: 1.25, 0: 2.5}
# They come from loading or leaving, or from a fault: not from anything that a step should do.
_NOT_FOR_STEPS = frozenset(
    """DOMContentLoaded beforeunload error load pagehide pageshow readystatechange rejectionhandled
    unhandledrejection unload""".split()
)
# Listing a state's moves costs as much as a trial, so for a dull state it waits for its turn as one.
_PLAN = Move("", "", (), UNLIKELY)


class Path(NamedTuple):
    """Moves from a fresh page, and what they showed."""

    calls: tuple[Call, ...] = ()
    phrases: tuple[str, ...] = ()
    # Each fact, with how much it is worth keeping.
    facts: dict[Hashable, int] = {}  # noqa: RUF012
    # How far its moves are from the obvious ones.
    rank: int = 0
    timers_run: int = 0
    unanswered: tuple[str, ...] = ()
    # Whether the page reacted to the last move.
    is_answered: bool = False


class Fault(NamedTuple):
    path: Path
    error: Error


class KnownListener(NamedTuple):
    target: str
    type: str
    place: str


class Search:
    def __init__(self, scenario: Scenario) -> None:
        self.paths: list[Path] = []
        self.faults: dict[str, Fault] = {}
        self.load_error: Error | None = None
        # By method and URL without its query.
        self.unanswered: dict[str, RecordedRequest] = {}
        self.trials = 0
        self.unanswered_at_load: tuple[str, ...] = ()
        self._scenario = scenario
        self._listeners: dict[Hashable, KnownListener] = {}
        self._facts: set[Hashable] = set()
        self._states: set[Hashable] = set()
        self._tries: Counter[str] = Counter()
        self._misses: Counter[str] = Counter()
        self._queue: list[tuple[float, int, float, Path, Move]] = []
        self._order = count()
        self._last_news = 0
        self._is_stopped = False

    @property
    def unreached(self) -> list[KnownListener]:
        return list(dict.fromkeys(known for key, known in self._listeners.items() if key not in self._facts))

    @property
    def listener_count(self) -> int:
        return len(self._listeners)

    @property
    def untried(self) -> int:
        """How many controls the limit left out altogether."""
        return len({move.key for *_, move in self._queue if not (self._tries[move.key] or move.rank > 0)})

    def run(self) -> None:
        with LivePage(self._scenario) as page:
            self.load_error = page.load()
            self.unanswered_at_load = self._note_requests(page)
            if self.load_error:
                return
            hearing = Hearing(page.document)
            self._address = _document_address(page)
            self._vocabulary = vocabulary_of(page, hearing, self._scenario)
            self._facts.update(self._heard(self._note_listeners(hearing)))
            code = sum(map(len, page.harness.environment.sources.values()))
            cost = 1 + code / _SCRIPT_UNIT + len(hearing.elements) / _ELEMENT_UNIT
            self._expand(page, hearing, Path(), 0, True)
        limit = next(trials for dearest, trials in _TRIALS_BY_COST if cost <= dearest)
        while (
            self._queue
            and self.trials < limit
            and self.trials < self._last_news + _PATIENCE
            and not self._is_stopped
        ):
            priority, order, base, path, move = heapq.heappop(self._queue)
            if (current := self._priority(base, move)) > priority:
                heapq.heappush(self._queue, (current, order, base, path, move))
            else:
                self._try(path, move, base)

    def _priority(self, base: float, move: Move) -> float:
        """What has never been tried comes first, and what keeps showing nothing new comes last."""
        tries = self._tries[move.key]
        return base + move.rank + (1 + tries / 4 + self._misses[move.key] / 2 if tries else 0)

    def _offer(self, path: Path, moves: Iterable[Move], base: float) -> None:
        for move in moves:
            heapq.heappush(self._queue, (self._priority(base, move), next(self._order), base, path, move))

    def _expand(self, page: LivePage, hearing: Hearing, path: Path, base: float, is_promising: bool) -> None:
        state = next((frame.state.digest for frame in reversed(page.frames) if frame.state), None)
        loop = page.harness.environment.loop
        key = (state, tuple(timer.due_at - loop.now_ms for timer in loop.pending()))
        if key not in self._states:
            self._states.add(key)
            self._offer(path, waits(page), base)
            if len(path.phrases) < _MOST_MOVES:
                self._offer(path, self._moves(page, hearing) if is_promising else [_PLAN], base)

    def _moves(self, page: LivePage, hearing: Hearing) -> Iterable[Move]:
        return Planner(hearing, self._vocabulary, keys_of(page, hearing)).moves()

    def _try(self, before: Path, move: Move, base: float) -> None:
        self.trials += 1
        with LivePage(self._scenario) as page:
            if page.load() or any(map(page.take, before.calls)):
                return
            if move is _PLAN:
                self._offer(before, self._moves(page, Hearing(page.document)), base)
                return
            self._tries[move.key] += 1
            page.harness.take_unanswered_requests()
            listening = self._note_listeners(Hearing(page.document))
            trial = attempt(page, move, before.calls)
            path = Path(
                (*before.calls, *trial.calls),
                (*before.phrases, move.phrase),
                before.facts,
                before.rank + max(move.rank, 0),
                before.timers_run + trial.timers_run,
                tuple(dict.fromkeys((*before.unanswered, *self._note_requests(page)))),
            )
            heard = self._heard(listening)
            self._offer_answers(before, move, trial, base)
            if trial.error:
                self._misses[move.key] += 4
                self._note_fault(path, trial.error, heard)
                return
            hearing = Hearing(page.document)
            is_here = _document_address(page) == self._address
            heard += self._heard(self._note_listeners(hearing)) if is_here else []
            facts = _facts_of(
                move, trial if is_here else trial._replace(reactions=trial.reactions[-1:]), heard
            )
            news = max((worth for fact, worth in facts.items() if fact not in self._facts), default=0)
            self._facts.update(facts)
            self._misses[move.key] += not news
            if news == ESSENTIAL or self._tries[move.key] == 1:
                self._last_news = self.trials
            if trial.reactions or trial.settings:
                path = path._replace(facts=before.facts | facts, is_answered=bool(trial.reactions))
                self.paths.append(path)
                if is_here and len(path.phrases) <= _MOST_MOVES:
                    self._expand(
                        page, hearing, path, base + _DELAYS[news] + (not trial.reactions), news == ESSENTIAL
                    )

    def _offer_answers(self, before: Path, move: Move, trial: Trial, base: float) -> None:
        """The same move again, with the other answer to its dialogs."""
        given = [act for act in move.acts if act.name.startswith("enqueue_")]
        if len(given) < min(len(trial.answers), _MOST_ANSWERS):
            answer: Act = trial.answers[len(given)]
            words = "" if given else "-and-declines" if answer.arguments == (False,) else "-and-accepts"
            acts = [*given, answer, *move.acts[len(given) :]]
            self._offer(before, [Move(f"{move.key} answered", move.phrase + words, acts, move.rank)], base)

    def _note_fault(self, path: Path, error: Error, heard: list[Hashable]) -> None:
        """Any other error means only that the move could not be made."""
        if isinstance(error, ScriptError):
            self._facts.update(heard)
            key = f"{error.file}:{error.line}" if error.line else re.sub(r"\d+|\?\S*", "", error.description)
            if key not in self.faults or len(path.calls) < len(self.faults[key].path.calls):
                self.faults[key] = Fault(path, error)
            # Meeting a limit can take its full time, and would again.
            self._is_stopped |= isinstance(error, LimitExceeded)

    def _note_requests(self, page: LivePage) -> tuple[str, ...]:
        names = []
        for request in page.harness.take_unanswered_requests():
            names.append(f"{request.method} {request.url.partition('?')[0]}")
            self.unanswered.setdefault(names[-1], request)
        return tuple(dict.fromkeys(names))

    def _note_listeners(self, hearing: Hearing) -> list[tuple[Hashable, Registration]]:
        """The same code on the same kind of element is one listener, however many rows have it."""
        found: list[tuple[Hashable, Registration]] = []
        for registration in hearing.registrations:
            target, type, _ = registration
            if type not in _NOT_FOR_STEPS:
                place = place_of(registration)
                if type == "invalid" and not place:
                    continue  # React adds one to every field.
                key = ("listener", re.sub(r"\d+", "", target.trace_label), type, place)
                if key not in self._listeners:
                    name = selector_for(target) if isinstance(target, Element) else target.trace_label
                    self._listeners[key] = KnownListener(name, type, place)
                found.append((key, registration))
        return found

    @staticmethod
    def _heard(listening: list[tuple[Hashable, Registration]]) -> list[Hashable]:
        return [key for key, registration in listening if registration.listener.has_run]


def _facts_of(move: Move, trial: Trial, heard: list[Hashable]) -> dict[Hashable, int]:
    facts: dict[Hashable, int] = {}
    if trial.reactions:
        facts[move.key] = USEFUL if move.rank > 0 or move.key in ("wait", "flush") else ESSENTIAL
        facts[move.key, frozenset(line.partition(": ")[0] for line in trial.reactions)] = USEFUL
    facts.update(dict.fromkeys((*trial.reactions, *heard), ESSENTIAL))
    facts.update(dict.fromkeys((("set", line.partition(": ")[0]) for line in trial.settings), ESSENTIAL))
    return facts


def _document_address(page: LivePage) -> str:
    return page.harness.page.window.filename
