"""https://drafts.csswg.org/css-view-transitions/"""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, Readonly, attribute, extends, interface, method
from ..script.values import UNDEFINED, Callback, JsObject, Promise
from .streams.queuing import attempt, upon


class _Transitions:
    def __init__(self, _scope: GlobalScope) -> None:
        self.active: ViewTransition | None = None


@interface
class ViewTransition(PlatformObject):
    """Simplified: nothing is drawn, so a transition finishes as soon as its callback has updated the page."""

    update_callback_done: Readonly[Promise[Any]]
    ready: Readonly[Promise[Any]]
    finished: Readonly[Promise[Any]]

    def __init__(self, scope: GlobalScope, update: Callback | None) -> None:
        self._owner = scope
        self.update_callback_done, self.ready, self.finished = Promise(), Promise(), Promise()
        scope.queue_task(lambda: upon(scope, attempt(update), self._updated, self._failed))

    @method
    def skip_transition(self) -> None:
        self._deactivate()
        self._reject_ready(DOMException("Transition was skipped", "AbortError"))

    def _deactivate(self) -> None:
        transitions = self._owner.service(_Transitions)
        if transitions.active is self:
            transitions.active = None

    def _reject_ready(self, reason: object) -> None:
        # A page need not wait for `ready`, so its rejection is no error.
        upon(self._owner, self.ready)
        self.ready.reject(reason)

    def _updated(self, _: object) -> None:
        self._deactivate()
        for promise in self.update_callback_done, self.ready, self.finished:
            promise.resolve(UNDEFINED)

    def _failed(self, reason: object) -> None:
        self._deactivate()
        # A promise that no script has asked for has no twin yet, and its rejection would go unreported.
        self._owner.realm.to_js(self.update_callback_done)
        self.update_callback_done.reject(reason)
        self._reject_ready(reason)
        self.finished.reject(reason)


@extends(Document)
class _ViewTransitions(Document):
    @attribute
    def active_view_transition(self) -> ViewTransition | None:
        return self.scope.service(_Transitions).active if self.scope and self.default_view else None

    @method
    def start_view_transition(self, update: JsObject | None = None) -> ViewTransition | None:
        """Takes the callback, or options with `update`."""
        if (window := self.default_view) is None:
            return None
        if update is not None and not update.is_callable:
            update = update.get("update", Callback | None)
        transitions = window.service(_Transitions)
        if transitions.active is not None:
            transitions.active.skip_transition()
        transitions.active = ViewTransition(window, update)
        return transitions.active
