"""What every part of the harness stands on: the page, and the frame around each step."""

from __future__ import annotations

import threading
import weakref
from collections.abc import Callable
from typing import Any, Protocol, Self, TypeVar

from ..discovery import load_web_platform
from ..dom.environment import Environment
from ..errors import AssertionFailed, PageClosed, ScriptError, SelectorNotFound
from ..html.focus import update_focus
from ..options import PageOptions
from ..page.page import Page
from ..web.network import Network
from .vocabulary import Call, query

T = TypeVar("T")
_MOST_ADVICE = 3


class StepObserver(Protocol):
    def step_finished(self, call: Call) -> None:
        """The step and all that it set off are done. Loading a page is reported too."""


class HarnessCore:
    def __init__(self, **options: Any) -> None:
        """Make an empty page. Set mocks, then call `load_html` or `load_file`."""
        load_web_platform()
        self.options = PageOptions.from_mapping(options)
        self.observers: list[StepObserver] = []
        self._page = Environment(self.options).service(Page)
        self._thread = threading.get_ident()
        self._is_in_step = False
        # Nothing in the page refers back to the harness, so a forgotten harness is collected and closes it.
        self._finalizer = weakref.finalize(self, self._page.close)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @query
    def close(self) -> None:
        """Free the page now. Closing twice is harmless."""
        self._finalizer()

    @property
    def harness(self) -> Self:
        return self

    @property
    def page(self) -> Page:
        if not self._finalizer.alive:
            raise PageClosed("this page is closed")
        if threading.get_ident() != self._thread:
            raise PageClosed("a page works only on the thread that made it: make another page on this thread")
        return self._page

    @property
    def environment(self) -> Environment:
        return self.page.environment

    def _perform(self, call: Call, action: Callable[[], T]) -> T:
        """Run a step, then the tasks that it queued, then raise the first script error if there was one."""
        __tracebackhide__ = True
        if self._is_in_step:
            return action()
        environment = self.environment
        environment.step_number += 1
        self._is_in_step = True
        try:
            with environment.watchdog:
                result = action()
                environment.loop.run_tasks()
                update_focus(self._page.document)
                environment.loop.run_tasks()
        except (AssertionFailed, SelectorNotFound) as error:
            # A page that catches a failed request shows no sign of why it is not as expected.
            for advice in list(environment.service(Network).log.advice)[-_MOST_ADVICE:]:
                error.add_note(f"Earlier: {advice}")
            raise
        finally:
            self._is_in_step = False
        for observer in self.observers:
            observer.step_finished(call)
        if environment.script_errors and self.options.script_errors == "raise":
            first, *others = self.take_script_errors()
            for other in others:
                first.add_note(f"Also: {other}")
            raise first
        return result

    @query
    def take_script_errors(self) -> list[ScriptError]:
        """The errors kept under `script_errors="collect"` since the last call."""
        environment = self.environment
        errors, environment.script_errors = environment.script_errors, []
        return errors
