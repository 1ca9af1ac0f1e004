"""Takes one move on a fresh page, and boils what happened down to facts that can be compared."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...dom.element import Element
from ...errors import Error
from ...harness.locators import deep_elements
from ...harness.vocabulary import Call
from ...loop.event_loop import Timer
from ...snapshot.format import Frame
from ..listeners import Hearing
from ..live_page import LivePage, call
from ..naming import words_of
from ..selectors import finds_only, selector_for
from .moves import LIKELY, POSSIBLE, Act, Move, Place
from .values import text_for

# A timer that is due this soon is part of the move, as a debounce or a transition is.
_SOON_MS = 500
_MOST_SOON_ROUNDS = 4
# An interval is watched for a few ticks. Timers that end by themselves within many more are run out.
_FEW_TICKS, _MANY_TICKS, _MOST_TICKS = 3, 30, 500
_MOST_WAITS = 3

_FOCUS = re.compile(r".* focus: \w+ -> (true|false)")
_OWN_STATE = re.compile(r".* (?:value|checked|selected|files): .*")
_SETS_STATE = {
    "user.type": 1,
    "user.fill": 1,
    "user.clear": 1,
    "user.upload": 1,
    "user.check": 2,
    "user.select": 2,
}
_LINK_EFFECTS = ("location.", "navigation_unanswered", "scroll_into_view", "window.open")
_OLD_VALUE = re.compile(r""": (?:"(?:[^"\\]|\\.)*"|\w+) -> """)
_DIALOG = re.compile(r'(confirm|prompt) ("(?:[^"\\]|\\.)*")')


class Trial(NamedTuple):
    # The move's steps, with their selectors and the waits that they needed.
    calls: list[Call]
    # What the page did in answer.
    reactions: list[str]
    # What the move itself set, such as a field's value.
    settings: list[str]
    # The steps that would accept each dialog that was declined.
    answers: list[Act]
    timers_run: int
    error: Error | None


def attempt(page: LivePage, move: Move, earlier: Sequence[Call]) -> Trial:
    loop, first_frame = page.harness.environment.loop, len(page.frames)
    known_timers = set(loop.timers)
    calls: list[Call] = []
    error, timers_run = None, 0
    if move.acts and move.acts[0].name in ("advance_time", "flush"):
        error, timers_run = _wait(page, move.acts[0], calls)
    else:
        for step in _calls_of(page, move.acts):
            calls.append(step)
            if error := page.take(step):
                break
        error = error or _let_settle(page, known_timers, calls)
    frames = page.frames[first_frame:]
    typed = [c.args[1] for c in (*earlier, *calls) if c.name in ("user.type", "user.fill")]
    reactions, settings = _facts(frames, sorted(set(typed), key=lambda text: (-len(text), text)))
    for timer in loop.timers.values():
        if timer.id not in known_timers and timer.kind in ("timeout", "interval") and not timers_run:
            reactions.append(f"{timer.kind} {timer.interval_ms or timer.due_at - loop.now_ms}")
    return Trial(calls, reactions, settings, list(_answers(frames)), timers_run, error)


def waits(page: LivePage) -> Iterator[Move]:
    """Until each of the next few timers, as long as a faster one would not run too often meanwhile."""
    now, timers = page.harness.now_ms(), _noticeable_timers(page)
    periods = (16 if timer.kind == "animation_frame" else timer.interval_ms for timer in timers)
    longest = _MOST_TICKS * min(
        (max(period, 4) for period in periods if period is not None), default=math.inf
    )
    delays = (
        timer.due_at - now + (_FEW_TICKS - 1) * (timer.interval_ms or 0) * ((timer.interval_ms or 0) < 1000)
        for timer in timers
    )
    for index, delay in enumerate(sorted({delay for delay in delays if delay <= longest})[:_MOST_WAITS]):
        yield Move(
            "wait", "waits" + "-longer" * bool(index), [Act("advance_time", (delay,))], LIKELY - 1 + index
        )
    if any(timer.interval_ms is not None or timer.kind == "animation_frame" for timer in timers):
        yield Move("flush", "lets-timers-run", [Act("flush")], POSSIBLE)


def _noticeable_timers(page: LivePage) -> list[Timer]:
    """The end of a CSS transition is worth waiting for only if the page listens for it."""
    timers = sorted(
        page.harness.environment.loop.timers.values(), key=lambda timer: (timer.due_at, timer.order)
    )
    others = [timer for timer in timers if timer.kind != "transition"]
    if len(others) < len(timers) and any(
        one.type == "transitionend" for one in Hearing(page.document).registrations
    ):
        return timers
    return others


def _wait(page: LivePage, act: Act, calls: list[Call]) -> tuple[Error | None, int]:
    """Timers that do not end soon get a fixed time instead of `flush`."""
    if act.name == "advance_time":
        calls.append(call(act.name, *act.arguments))
        return page.take(calls[-1]), 1
    loop = page.harness.environment.loop
    start, count, error = loop.now_ms, 0, None
    while loop.timers and count < _MANY_TICKS and not error:
        error, count = page.take(call("run_next_timer")), count + 1
    if not error and loop.timers:
        error = page.take(call("run_due_timers"))
    calls.append(call("advance_time", loop.now_ms - start) if loop.timers else call("flush"))
    return error, count


def _calls_of(page: LivePage, acts: Sequence[Act]) -> Iterator[Call]:
    """An element that a step has replaced is taken to be what its selector finds now."""
    elements = deep_elements(page.document)
    places = (value for act in acts for value in act.arguments if isinstance(value, Place))
    selectors = {place: selector_for(elements[place.position]) for place in dict.fromkeys(places)}

    def written(place: Place, is_first: bool) -> str:
        element: Element = elements[place.position]
        is_shown = element.is_connected and element.node_document is page.document
        if not is_first and is_shown and not finds_only(page.document, selectors[place], element):
            return selector_for(element)
        return selectors[place]

    for index, (name, arguments) in enumerate(acts):
        yield call(
            name, *(written(value, not index) if isinstance(value, Place) else value for value in arguments)
        )


def _let_settle(page: LivePage, known_timers: set[int], calls: list[Call]) -> Error | None:
    loop = page.harness.environment.loop
    start, error, rounds = loop.now_ms, None, 0
    while rounds < _MOST_SOON_ROUNDS and not error:
        new = (t for t in _noticeable_timers(page) if t.id not in known_timers and t.interval_ms is None)
        due = [timer.due_at for timer in new if timer.due_at - loop.now_ms <= _SOON_MS]
        if not due:
            break
        error, rounds = page.take(call("advance_time", max(due) - loop.now_ms)), rounds + 1
    calls += [call("advance_time", loop.now_ms - start)] * bool(rounds)
    return error


def _facts(frames: Sequence[Frame], typed: Sequence[str]) -> tuple[list[str], list[str]]:
    reactions: list[str] = []
    settings: list[str] = []
    for frame in frames:
        name = frame.step.partition(" ")[0]
        lines = [line for line in frame.channels.get("dom", ()) if not _FOCUS.fullmatch(line)]
        own = [line for line in lines if _OWN_STATE.fullmatch(line)]
        if len(own) <= _SETS_STATE.get(name, 0):
            settings += own
            lines = [line for line in lines if line not in own]
        effects = frame.channels.get("effects", ())
        if (
            lines
            or not all(effect.startswith(_LINK_EFFECTS) for effect in effects)
            or "role=link" not in frame.step
        ):
            reactions += (*lines, *effects)
    return [_general(line, typed) for line in reactions], [_general(line, typed) for line in settings]


def _general(line: str, typed: Sequence[str]) -> str:
    """Without what differs between two runs of the same code: numbers, positions and what was typed."""
    line = _OLD_VALUE.sub(": ", line.strip(), 1)
    line = re.sub(
        r"(removed|moved|inserted)\b.*|(?<=^request )(\S+ [^?\s]+).*?( status=\d+)?$", r"\1\2\3", line
    )
    for text in typed:
        line = (
            re.sub(rf"(?<!\w){re.escape(text.strip())}(?!\w)", "0", line, flags=re.I)
            if text.strip()
            else line
        )
    line = re.sub(r"\b[0-9a-f]{8}-[0-9a-f-]{27}\b|:(?:nth-[\w-]+\(\d+\)|first-child|last-child)", "", line)
    return re.sub(r"(?<!status=)(?<!\d)-?\d[\d,.]*", "0", line)[:200]


def _answers(frames: Sequence[Frame]) -> Iterator[Act]:
    for line in (line for frame in frames for line in frame.channels.get("effects", ())):
        if match := _DIALOG.match(line):
            if match[1] == "confirm":
                yield Act("enqueue_confirm_response", (not line.endswith("answer=true"),))
            else:
                words = " ".join(words_of(json.loads(match[2]))).replace("how many", "count")
                yield Act("enqueue_prompt_response", (text_for(words)[0],))
