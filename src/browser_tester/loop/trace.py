"""The log of events and timers."""

from __future__ import annotations

import sys
from collections import deque
from typing import Literal


class Trace:
    """Two readers share it: the user, through `enable_trace`, and a snapshot, which gets every line."""

    def __init__(self) -> None:
        self.enabled = False
        self.to_stderr = True
        self.categories = {"event": True, "timer": True}
        self.lines: deque[str] = deque(maxlen=10_000)
        # A snapshot recorder puts a list here, and empties it at each step.
        self.recording: list[str] | None = None

    @property
    def is_wanted(self) -> bool:
        return self.enabled or self.recording is not None

    def log(self, category: Literal["event", "timer"], text: str) -> None:
        line = f"[{category}] {text}"
        if self.recording is not None:
            self.recording.append(line)
        if self.enabled and self.categories[category]:
            self.lines.append(line)
            if self.to_stderr:
                print(line, file=sys.stderr)

    def set_limit(self, max_entries: int) -> None:
        self.lines = deque(self.lines, maxlen=max_entries)
