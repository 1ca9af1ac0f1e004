"""A baseline on disk, and its verdict on a snapshot."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Literal, NamedTuple

from ..lazy import collector_paused
from .compare import divergences
from .format import NewerFormat, Snapshot, read_snapshot, write_snapshot
from .report import Line
from .storage import decode, read_bytes, shown_path
from .tree import Damaged

MAX_BASELINE_BYTES = 256 * 1024 * 1024


class Verdict(NamedTuple):
    kind: Literal["matches", "missing", "differs", "damaged", "newer"]
    lines: tuple[Line, ...] = ()


def read_baseline(path: Path) -> str | None:
    if not os.path.exists(path):
        return None
    data = read_bytes(path, MAX_BASELINE_BYTES)
    try:
        return decode(data)
    except UnicodeError:
        # A file that was cut inside a character is then reported as truncated, and any other as different.
        return data.decode(errors="replace")


def judge(path: Path, frames: Snapshot, is_complete: bool = True) -> Verdict:
    """Compare with the baseline at `path`. Of a run that was cut short, only the steps that it took count."""
    return judge_text(path, read_baseline(path), frames, is_complete)


def judge_text(path: Path, stored: str | None, frames: Snapshot, is_complete: bool = True) -> Verdict:
    if stored is None:
        return Verdict("missing")
    if stored == write_snapshot(frames):
        return Verdict("matches")
    from .explain import explain

    try:
        with collector_paused():
            expected = read_snapshot(stored)
            lines = explain(divergences(expected if is_complete else expected[: len(frames)], frames))
    except Damaged as error:
        line: Line = [("", f"The baseline {shown_path(path)} cannot be used: {error}.")]
        return Verdict("newer" if isinstance(error, NewerFormat) else "damaged", (line,))
    return Verdict("differs" if lines else "matches", tuple(lines))
