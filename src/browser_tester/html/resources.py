"""How images and media get their bytes from a network that sits in a higher layer."""

from __future__ import annotations

from collections.abc import Callable

from ..dom.element import Element
from ..dom.scope import GlobalScope

# Each takes the scope, a URL and what it is for, and gives `None` where nothing answers.
FETCHERS: list[Callable[[GlobalScope, str, str], bytes | None]] = []


def fetch_resource(scope: GlobalScope, url: str, destination: str) -> bytes | None:
    return next((body for fetch in FETCHERS if (body := fetch(scope, url, destination)) is not None), None)


class LoadQueue:
    """A service of the window. One task runs all waiting loads, so that many images count as one step."""

    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope
        self._waiting: dict[Element, Callable[[], object]] = {}

    def add(self, element: Element, load: Callable[[], object]) -> None:
        if not self._waiting:
            self._scope.queue_task(self._run)
        self._waiting[element] = load

    def _run(self) -> None:
        loads, self._waiting = self._waiting, {}
        for load in loads.values():
            if not self._scope.is_closed:
                load()
