"""https://html.spec.whatwg.org/#the-history-interface"""

from __future__ import annotations

from typing import Any

from ..dom.urls import origin_of, without_query
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, USVString, attribute, extends, interface, method
from ..web.structured_clone import serialize
from .documents import absolute_url
from .lifecycle import HistoryState
from .navigation import Navigable
from .page import Page
from .session_history import Entry


@interface
class History(PlatformObject):
    """Simplified: going back to another document loads it again. On `about:blank`, any URL can be pushed."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self._session = window.environment.service(Page).session
        self._navigable = window.environment.service(Navigable)

    @attribute
    def length(self) -> int:
        return len(self._session.entries)

    @attribute
    def state(self) -> object:
        return self._window.service(HistoryState).state

    @attribute
    def scroll_restoration(self) -> str:
        return self._session.current.scroll_restoration

    @scroll_restoration.setter
    def scroll_restoration(self, value: str) -> None:
        if value in ("auto", "manual"):
            self._session.current.scroll_restoration = value

    @method
    def go(self, delta: int = 0) -> None:
        if delta:
            self._navigable.traverse(delta)
        else:
            self._navigable.reload()

    @method
    def back(self) -> None:
        self.go(-1)

    @method
    def forward(self) -> None:
        self.go(1)

    @method
    def push_state(self, data: Any, unused: str, url: USVString | None = None) -> None:
        self._add_entry(data, url, replace=False)

    @method
    def replace_state(self, data: Any, unused: str, url: USVString | None = None) -> None:
        self._add_entry(data, url, replace=True)

    def _add_entry(self, data: object, url: str | None, replace: bool) -> None:
        window, address = self._window, self._window.document.address
        state = None if data is None else serialize(window.realm, data)
        target = absolute_url(url, window.base_url) if url else address
        if target is None or not _can_rewrite(address, target):
            raise DOMException(
                f"A history state object with URL '{target or url}' cannot be created in a document with "
                f"origin '{origin_of(address)}' and URL '{address}'.",
                "SecurityError",
            )
        self._navigable.add_entry(Entry(target, self._session.current.source, state), replace)
        window.environment.effects.record("history.replace" if replace else "history.push", target)


def _can_rewrite(address: str, target: str) -> bool:
    if address.startswith("about:") or without_query(address) == without_query(target):
        return True
    return (
        address.startswith("http") and target.startswith("http") and origin_of(address) == origin_of(target)
    )


@extends(Window)
class _WindowHistory(Window):
    @attribute
    def history(self) -> History:
        return self.service(History)
