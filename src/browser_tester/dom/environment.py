"""What the documents and workers of one page share, and what outlives a navigation."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from ..errors import ScriptError
from ..loop.effects import Effects
from ..loop.event_loop import EventLoop
from ..loop.random import Random
from ..loop.trace import Trace
from ..options import PageOptions
from ..script.watchdog import Watchdog

if TYPE_CHECKING:
    from .scope import GlobalScope

T = TypeVar("T")


class Environment:
    def __init__(self, options: PageOptions) -> None:
        self.options = options
        self.trace = Trace()
        self.effects = Effects()
        self.loop = EventLoop(options.now, self.trace, self._end_task)
        self.random = Random(options.random_seed)
        self.watchdog = Watchdog(options.time_limit, options.memory_limit)
        self.scopes: list[GlobalScope] = []
        self.script_errors: list[ScriptError] = []
        # The text of each file that scripts came from, by the name that stack traces give it.
        self.sources: dict[str, str] = {}
        # While set, microtasks wait for the end of the task, as they do when a script sends the events.
        self.holds_microtasks = False
        # Counts the harness's steps. What should hold for one step only keeps the number of that step.
        self.step_number = 0
        self._services: dict[Callable[[Environment], Any], Any] = {}

    def service(self, factory: Callable[[Environment], T]) -> T:
        """The page's one instance of a class such as the network or the cookie jar, made on first use."""
        if factory not in self._services:
            self._services[factory] = factory(self)
        instance: T = self._services[factory]
        return instance

    def report(self, error: ScriptError) -> None:
        """Keep a fault until the action ends. Then the option `script_errors` decides."""
        self.script_errors.append(error)
        self.effects.record("script_error", error.description)

    def _end_task(self) -> None:
        self.watchdog.check()
        for scope in tuple(self.scopes):
            scope.end_task()
