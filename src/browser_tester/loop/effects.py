"""What a page did to the world outside it."""

from __future__ import annotations

import json


class Effects:
    """Feeds the `effects` channel of snapshots. A line must be the same on every run and machine."""

    def __init__(self) -> None:
        # A snapshot recorder puts a list here, and empties it at each step.
        self.recording: list[str] | None = None

    def record(self, action: str, *values: object, **details: object) -> None:
        """Add a line such as `confirm "Delete?" answer=true`. Details that are `None` are left out."""
        if self.recording is not None:
            named = (f"{name}={_show(value)}" for name, value in details.items() if value is not None)
            self.recording.append(" ".join([action, *map(_show, values), *named]))


def _show(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
