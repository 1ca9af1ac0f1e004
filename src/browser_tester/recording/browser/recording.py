"""One recording, from opening the browser to comparing how the two pages ended."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, NamedTuple

from ...chromium.launch import BrowserUnavailable, first_line, open_browser
from ...harness import Harness
from ...scenario.model import Scenario, Step
from ...snapshot.capture import capture
from ...snapshot.explain import explain_states
from ...snapshot.report import Line, indented
from ..appending import Draft
from ..live_page import LivePage
from ..naming import short_name_from
from ..step_text import step_text
from .transcribing import Transcript, merged

if TYPE_CHECKING:
    from playwright.sync_api import Browser

    from .watching import Watcher

_MOST_LISTED = 10


class Recording(NamedTuple):
    draft: Draft
    lines: list[Line]
    differs: bool


def record(scenario: Scenario, tell: Callable[[Line], None]) -> Recording:
    """Ctrl-C ends a recording as Finish does."""
    watcher = None
    try:
        with open_browser(headless=False) as browser, watched(browser, scenario) as watcher:
            tell([("", "Use the page, then press "), ("title", "Finish"), ("", " or close the window.")])
            watcher.watch()
    except BrowserUnavailable as error:
        if sys.platform != "linux" or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
            raise
        raise BrowserUnavailable(
            f"{error}\n--browser needs a display, and there is none: try --interactive"
        ) from None
    except (KeyboardInterrupt, Exception) as error:
        if watcher is None:
            raise
        if not (watcher.is_finished or isinstance(error, KeyboardInterrupt)):
            tell([("warning", f"The browser stopped: {first_line(error)}")])
    return conclude(scenario, watcher)


@contextmanager
def watched(browser: Browser, scenario: Scenario) -> Iterator[Watcher]:
    """The scenario's page in a new tab, with its mocks."""
    from playwright.sync_api import Error as PlaywrightError

    from ...chromium.tab import Tab
    from ...chromium.world import World
    from .watching import Watcher

    with LivePage(scenario, (), "collect") as ours, Harness(**scenario.page_options) as mocks:
        if error := ours.load():
            raise error
        for step in scenario.setup:
            step.perform(mocks)
        tab = Tab(browser, World(mocks, ours.harness))
        try:
            watcher = Watcher(tab, scenario.snapshot_options)
            tab.load()
            yield watcher
        finally:
            with suppress(PlaywrightError):
                tab.page.context.close()


def conclude(scenario: Scenario, watcher: Watcher) -> Recording:
    load, *reports = merged(watcher.log)
    ending = watcher.ending
    scenario = scenario._replace(setup=(*scenario.setup, *(Step(answer, 0) for answer in load["answers"])))
    with LivePage(scenario, (), "collect") as page:
        page.load()
        transcript = Transcript(page)
        transcript.write(reports)
        transcript.wait_until(ending.now if ending else watcher.now)
        state = capture(page.document, scenario.snapshot_options)
        transcript.wait_until(watcher.now)
        requests = dict.fromkeys(f"{one.method} {one.url}" for one in page.harness.take_unanswered_requests())
    steps, setup = ([step_text(step) for step in calls] for calls in (transcript.calls, load["answers"]))
    differences = (
        explain_states(ending.state, state) if ending and ending.state.digest != state.digest else []
    )
    lines: list[Line] = [[("good", "The steps end here as they did in the browser.")]]
    if ending is None:
        lines = [[("warning", "The browser closed before its page could be read. Compare with `bt verify`.")]]
    elif differences:
        note: Line = [("faint", "Each change reads from the browser's page to ours.")]
        lines = [
            [("bad", "The steps end differently here than in the browser:")],
            *indented([*differences, note]),
        ]
    lines += ([("warning", "No mock answered "), ("", request)] for request in list(requests)[:_MOST_LISTED])
    return Recording(Draft(short_name_from(transcript.phrases), steps, setup), lines, bool(differences))
