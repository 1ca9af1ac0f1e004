"""Finds the steps at which a run left its baseline."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from .format import Frame, Snapshot
from .patch import next_state
from .states import STATE_CHANNELS
from .tree import Item, document_of


class Moment(NamedTuple):
    """All that is known after one step."""

    step: str
    state: Item
    # Every channel but `dom`, with unchanged states carried forward.
    channels: Mapping[str, Sequence[str]]


class Divergence(NamedTuple):
    """Step 0 is the load. One side is `None` where the other has more steps."""

    number: int
    expected: Moment | None
    actual: Moment | None

    @property
    def is_other_step(self) -> bool:
        return self.expected is None or self.actual is None or self.expected.step != self.actual.step


def moments(frames: Snapshot) -> Iterator[Moment]:
    """Rebuild the whole state at each step. Raises `Damaged` at a change that does not fit."""
    moment = _start()
    for frame in frames:
        moment = _after(moment, frame, frame.state)
        yield moment


def divergences(expected: Snapshot, actual: Snapshot) -> Iterator[Divergence]:
    """Compares states, not the way that their changes are written. Ends where the steps themselves differ."""
    before = after = _start()
    for number, (old, new) in enumerate(zip_longest(expected, actual)):
        if old is None or new is None:
            yield Divergence(
                number, old and _after(before, old, old.state), new and _after(after, new, new.state)
            )
            return
        were_equal = before.state.digest == after.state.digest
        after = _after(after, new, new.state)
        is_same_change = were_equal and old.channels.get("dom") == new.channels.get("dom")
        before = _after(before, old, after.state if is_same_change else old.state)
        if (before.step, before.state.digest, before.channels) != (
            after.step,
            after.state.digest,
            after.channels,
        ):
            yield Divergence(number, before, after)
            if before.step != after.step:
                return


def _start() -> Moment:
    return Moment("", document_of(()), {name: channel.initial for name, channel in STATE_CHANNELS.items()})


def _after(previous: Moment, frame: Frame, known_state: Item | None) -> Moment:
    channels = {name: previous.channels[name] for name in STATE_CHANNELS} | dict(frame.channels)
    changes = channels.pop("dom", ())
    return Moment(frame.step, known_state or next_state(previous.state, changes), channels)
