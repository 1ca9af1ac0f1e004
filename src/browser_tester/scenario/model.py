"""What a steps file describes."""

from __future__ import annotations

from collections.abc import Mapping
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from ..harness import Harness
from ..harness.vocabulary import Call
from ..snapshot.options import SnapshotOptions


class Step(NamedTuple):
    call: Call
    # In the steps file.
    line: int

    def perform(self, harness: Harness) -> Any:
        return attrgetter(self.call.name)(harness)(*self.call.args, **self.call.kwargs)


class Scenario(NamedTuple):
    """All that one run needs, with the settings of its file and its project folded in."""

    name: str
    # For a scenario of an app, which has no page on disk, this is its steps file.
    page: Path
    steps_file: Path
    line: int
    baseline: Path
    page_options: Mapping[str, Any]
    snapshot_options: SnapshotOptions
    setup: tuple[Step, ...]
    steps: tuple[Step, ...]
    # The past bug that it pins.
    bug: str | None = None
    # Why it is expected to fail.
    known_failure: str | None = None
    # A Python app, as `module:attribute`, and the path of it to load in place of a file.
    app: str | None = None
    start: str | None = None

    def load(self, harness: Harness) -> None:
        if self.start is None:
            harness.load_file(self.page)
        else:
            harness.load_app(self.app, self.start)
