"""The channels that hold a state, which a frame lists only when it differs from the one before."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..harness import Harness
from .capture import roots_within
from .options import SnapshotOptions

_VALID = "no violations"


class StateChannel(NamedTuple):
    # At least one line, as a frame without any means that nothing changed.
    read: Callable[[Harness, SnapshotOptions], list[str]]
    # What it is before the load.
    initial: list[str]


def _timers(harness: Harness, options: SnapshotOptions) -> list[str]:
    loop = harness.environment.loop
    lines = [f"now_ms={loop.now_ms}"]
    for timer in sorted(loop.timers.values(), key=lambda timer: (timer.due_at, timer.order)):
        interval = "" if timer.interval_ms is None else f" interval_ms={timer.interval_ms}"
        lines.append(f"{timer.kind} id={timer.id} due_at={timer.due_at}{interval}")
    return lines


def _content(harness: Harness, options: SnapshotOptions) -> list[str]:
    from ..content_model import validate  # Its tables are slow to build, and the channel is opt-in.

    roots = roots_within(harness.page.document, options)
    return [str(found) for root in roots for found in validate(root, ignore=options.ignore)] or [_VALID]


STATE_CHANNELS = {
    "timers": StateChannel(_timers, ["now_ms=0"]),
    "content": StateChannel(_content, [_VALID]),
}
