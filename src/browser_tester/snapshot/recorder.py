"""Follows a page, and keeps a frame for its load and for each step after it."""

from __future__ import annotations

import weakref
from contextlib import nullcontext

from ..errors import SelectorNotFound
from ..harness import Harness
from ..harness.vocabulary import Call
from ..lazy import collector_paused
from .capture import DomCapture, capture
from .changes import ChangeWriter
from .format import Frame
from .labels import label_of
from .options import CHANNELS, DEFAULT_CHANNELS, SnapshotOptions
from .quoting import printable
from .states import STATE_CHANNELS
from .tree import Item, tree_lines

LOAD = "load"


class Recorder:
    """Make one before the page loads."""

    def __init__(self, harness: Harness, options: SnapshotOptions | None = None) -> None:
        # The harness holds its observers, and closes its page when nothing holds it.
        self.harness: Harness = weakref.proxy(harness)
        self.options = options or SnapshotOptions()
        self.frames: list[Frame] = []
        self._redacted = self.options.redactor(harness.environment)
        self._channels = [name for name in CHANNELS if name in self.options.capture]
        self._states = {name: channel.initial for name, channel in STATE_CHANNELS.items()}
        self._logs: dict[str, list[str]] = {}
        self._capture: DomCapture | None = None
        self._writer: ChangeWriter | None = None
        if "trace" in self._channels:
            harness.environment.trace.recording = self._logs["trace"] = []
        if "effects" in self._channels:
            harness.environment.effects.recording = self._logs["effects"] = []
        harness.observers.append(self)

    def step_finished(self, call: Call) -> None:
        if not self.frames and call.name != LOAD:
            return
        channels, state = {}, None
        for name in self._channels:
            if name == "dom":
                state, lines = self._dom()
            elif name in self._logs:
                lines = [self._clean(line) for line in self._logs[name]]
                self._logs[name].clear()
            else:
                current = [
                    self._clean(line) for line in STATE_CHANNELS[name].read(self.harness, self.options)
                ]
                lines = [] if current == self._states[name] else current
                self._states[name] = current
            if lines:
                channels[name] = lines
        self.frames.append(Frame(label_of(call, self._redacted), channels, state))

    def snapshot(self) -> list[Frame]:
        """The frames so far."""
        is_limited = self.options.within and "dom" in self._channels
        if is_limited and not any("dom" in frame.channels for frame in self.frames):
            hint = "It is the snapshot option `within`, so no step recorded any part of the page."
            raise SelectorNotFound(", ".join(self.options.within), hint)
        return list(self.frames)

    def _dom(self) -> tuple[Item, list[str]]:
        document = self.harness.page.document
        is_new = self._capture is None or self._capture.document is not document
        if self._capture is None or is_new:
            self._capture = DomCapture(document, self.options)
            document.watchers.append(self._capture)
        with collector_paused() if is_new else nullcontext():
            state = self._capture.take()
        if self._writer is None or (is_new and state.children):
            self._writer = ChangeWriter(state)
            return state, list(tree_lines(state.children))
        return state, self._writer.advance(state)

    def _clean(self, line: str) -> str:
        line = printable(self._redacted(line))
        # Editors strip a space at the end of a line, and YAML takes one at the start for indentation.
        return line if line.strip(" ") == line else line.replace(" ", "\\u0020")


def snapshot_of(harness: Harness) -> list[Frame]:
    """Every step of a page that has a recorder. Of any other page, its present state alone."""
    for observer in harness.observers:
        if isinstance(observer, Recorder) and observer.frames:
            return observer.snapshot()
    state = capture(harness.page.document)
    channels = {"dom": list(tree_lines(state.children))}
    for name, (read, initial) in STATE_CHANNELS.items():
        if name in DEFAULT_CHANNELS and (lines := read(harness, SnapshotOptions())) != initial:
            channels[name] = lines
    return [Frame("state", {name: lines for name, lines in channels.items() if lines}, state)]
