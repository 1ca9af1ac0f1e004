"""Shows a page to a person, runs its clock, and keeps a log of what they do."""

from __future__ import annotations

import json
import time
from pathlib import Path
from typing import Any, NamedTuple

from playwright.sync_api import Error as PlaywrightError

from ...chromium.mirror import capture_tab
from ...chromium.tab import Tab
from ...snapshot.options import SnapshotOptions
from ...snapshot.tree import Item

Report = dict[str, Any]

_WORLD = _DIALOG_EVENT = "browser-tester-recorder"
_BINDING = "reportToRecorder"
_TOOLBAR = "bt-toolbar"
_TICK_MS, _LONGEST_TICK_MS = 20, 250
# The clock rests this long after a typed character, so that a run of typing takes no time and is one step.
_TYPING_REST = 0.5
_CAPTURE_EVERY = 0.3
_NOT_STEPS = ("hover", "pointer", "finish")


class Ending(NamedTuple):
    state: Item
    now: int
    # How many reports of steps came before it.
    steps: int


class Watcher:
    """Make one before the tab loads."""

    def __init__(self, tab: Tab, options: SnapshotOptions) -> None:
        self.tab = tab
        # Each has the `time` of the tab's clock.
        self.log: list[Report] = []
        self.now = tab.world.harness.now_ms()
        self.is_finished = False
        self._options = options._replace(ignore=(*options.ignore, _TOOLBAR))
        self._ending: Ending | None = None
        self._steps = 0
        self._is_pressing = False
        self._rests_until = self._captured_at = 0.0
        self._ticked_at = time.monotonic()
        # Without a listener, Playwright would dismiss each dialog before the person saw it.
        tab.page.on("dialog", lambda _: None)
        tab.page.add_init_script(f"{_script('dialogs')}({json.dumps(_DIALOG_EVENT)});")
        names = ", ".join(map(json.dumps, (_BINDING, _DIALOG_EVENT)))
        source = f"{_script('watcher')}({_script('toolbar')}, {names});"
        protocol = tab.page.context.new_cdp_session(tab.page)
        protocol.on("Runtime.bindingCalled", lambda event: self._receive(json.loads(event["payload"])))
        protocol.send("Page.enable")
        protocol.send("Runtime.enable")
        protocol.send("Runtime.addBinding", {"name": _BINDING, "executionContextName": _WORLD})
        protocol.send("Page.addScriptToEvaluateOnNewDocument", {"source": source, "worldName": _WORLD})

    @property
    def ending(self) -> Ending | None:
        """The page as last seen, unless the person did something after that."""
        return self._ending if self._ending and self._ending.steps == self._steps else None

    def watch(self) -> None:
        """Until the person finishes, or closes the window."""
        try:
            while not self.is_finished:
                self.tick()
            self.tab.settle(50)
            self._capture()
        except PlaywrightError:
            if (
                not self.tab.page.is_closed()
                and (browser := self.tab.page.context.browser)
                and browser.is_connected()
            ):
                raise

    def tick(self) -> None:
        """The clock follows real time, but only while timers wait: other pauses then need no step."""
        self.tab.page.wait_for_timeout(_TICK_MS)
        has_timers = self.tab.call("hasTimers")
        before, self._ticked_at = self._ticked_at, time.monotonic()
        if self._is_pressing or self.is_finished:
            return
        if has_timers and self._ticked_at >= self._rests_until:
            target = self.now + min(round((self._ticked_at - before) * 100) * 10, _LONGEST_TICK_MS)
            while self.tab.call("runUntil", target) is None:
                self.tab.settle()
            self.now = target
        is_stale = self.ending is None or self.ending.now != self.now
        if is_stale and self._ticked_at - self._captured_at > _CAPTURE_EVERY:
            self._capture()

    def _capture(self) -> None:
        """A closed window cannot be asked, so this is done as the recording goes."""
        steps = self._steps
        self.tab.settle()
        self._ending = Ending(capture_tab(self.tab, self._options), self.now, steps)
        self._captured_at = time.monotonic()

    def _receive(self, report: Report) -> None:
        if self.is_finished:
            return
        kind = report["kind"]
        self._steps += kind not in _NOT_STEPS
        if kind == "finish":
            self.is_finished = True
        elif kind == "pointer":
            self._is_pressing = report["isDown"]
        else:
            self.log.append(report | {"time": self.now})
        if kind != "hover":
            is_typing = kind == "text" or (kind == "key" and self._rests_until > time.monotonic())
            self._rests_until = time.monotonic() + _TYPING_REST * is_typing


def _script(name: str) -> str:
    return (Path(__file__).with_name("js") / f"{name}.js").read_text("utf-8").rstrip()
