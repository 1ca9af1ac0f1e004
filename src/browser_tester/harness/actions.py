"""The plain actions, which send only the events that they name. `page.user` acts as a person does."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..html.element import synthetic_click
from .queries import Queries
from .vocabulary import step


class Actions(Queries):
    @contextmanager
    def _as_one_task(self) -> Iterator[None]:
        """Microtasks run after all the events of the action, not between their listeners."""
        environment = self.environment
        outer, environment.holds_microtasks = environment.holds_microtasks, True
        try:
            yield
        finally:
            environment.holds_microtasks = outer

    @step
    def click(self, selector: str) -> None:
        """Send `click` and run its default action. A disabled control ignores it."""
        with self._as_one_task():
            synthetic_click(self.query(selector), is_trusted=True)
