"""One request of a script, from its sending to the task that delivers the outcome."""

from __future__ import annotations

from collections.abc import Callable

from ...dom.scope import GlobalScope
from ..network import HttpReply, HttpRequest, Network, NetworkError

Outcome = HttpReply | NetworkError


def outcome_of(scope: GlobalScope, request: HttpRequest) -> Outcome:
    try:
        return scope.environment.service(Network).send(request)
    except NetworkError as error:
        return error.with_traceback(None)


class Transfer:
    """The request goes out at once. Outcomes arrive by their delays, then in the order of the requests."""

    def __init__(
        self, scope: GlobalScope, request: HttpRequest, deliver: Callable[[Outcome], object]
    ) -> None:
        self._scope = scope
        self._deliver = deliver
        self.outcome: Outcome | None = outcome_of(scope, request)
        self._timer = 0
        if delay := self.outcome.delay_ms:
            self._timer = scope.loop.schedule(lambda: scope.guard(self._arrive), delay, "request", scope)
        else:
            scope.queue_task(self._arrive)

    @property
    def is_delayed(self) -> bool:
        return bool(self._timer)

    def cancel(self) -> None:
        self.outcome = None
        self._scope.loop.cancel(self._timer)

    def _arrive(self) -> None:
        outcome, self.outcome = self.outcome, None
        if outcome is not None:
            self._deliver(outcome)
