"""What a document is told as it is shown, moved and left: https://html.spec.whatwg.org/#document-lifecycle"""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from ..dom.event import Event
from ..dom.urls import without_fragment
from ..html.window import Window
from ..script.idl import Readonly, USVString, attribute, extends, interface, named
from ..script.values import UNDEFINED
from ..web.structured_clone import deserialize
from .fragments import go_to_fragment
from .page import Page
from .session_history import Entry


@interface
class PopStateEvent(Event):
    state: Readonly[Any] = None


@interface
class HashChangeEvent(Event):
    old_url: Readonly[USVString] = ""
    new_url: Readonly[USVString] = ""


@interface
class PageTransitionEvent(Event):
    persisted: Readonly[bool] = False


@interface
class BeforeUnloadEvent(Event):
    is_constructible = False
    message = ""

    @attribute
    @named("returnValue")
    def return_message(self) -> str:
        return self.message

    @return_message.setter
    def return_message(self, value: str) -> None:
        self.message = value

    def take_handler_result(self, result: object) -> None:
        if result is not None and result is not UNDEFINED:
            self.prevent_default()
            assert self.current_target and self.current_target.scope
            realm = self.current_target.scope.realm
            self.message = self.message or realm.convert(realm.to_js(result), str)


class HistoryState:
    """A service of the window: its copy of the current entry's state."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self._entry: Entry | None = None
        self._state: object = None

    @property
    def state(self) -> object:
        """The same object until the entry changes."""
        entry = self._window.environment.service(Page).session.current
        if entry is not self._entry:
            self._entry, self._state = entry, entry.state and deserialize(self._window.realm, entry.state)
        return self._state


def announce_entry(window: Window, old_url: str) -> None:
    """Tell a document that another of its entries has become current."""
    new_url = window.document.address
    go_to_fragment(window.document)
    window.dispatch(PopStateEvent("popstate", state=window.service(HistoryState).state))
    if old_url != new_url and without_fragment(old_url) == without_fragment(new_url):
        window.queue_task(
            lambda: window.dispatch(HashChangeEvent("hashchange", old_url=old_url, new_url=new_url))
        )


def ask_to_leave(window: Window) -> None:
    """A page that asks whether to leave is recorded as having asked, and is left."""
    question = BeforeUnloadEvent("beforeunload", cancelable=True)
    if not window.dispatch(question) or question.message:
        window.environment.effects.record("confirm_leave")


def unload(window: Window) -> None:
    window.dispatch(PageTransitionEvent("pagehide", bubbles=True, cancelable=True))
    window.is_hidden = True
    window.document.fire("visibilitychange", bubbles=True)
    window.fire("unload")
    window.end_task()


@extends(Document)
class _Referrer(Document):
    @attribute
    def referrer(self) -> str:
        window = self.default_view
        return window.environment.service(Page).session.current.source.referrer if window else ""
