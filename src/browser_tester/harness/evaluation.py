"""Running a script of the test's own in the page."""

from __future__ import annotations

import json
from typing import Any

from ..errors import ScriptRuntime
from ..script.realm import Realm
from ..script.reports import report
from ..script.values import UNDEFINED, JsObject, Promise, ScriptException, Thrown
from .core import HarnessCore
from .vocabulary import step

_FILENAME = "<evaluate>"


class Evaluation(HarnessCore):
    @step
    def evaluate(self, source: str) -> Any:
        """Run JavaScript in the page and return its value as JSON would carry it. A promise is awaited."""
        __tracebackhide__ = True
        environment, realm = self.environment, self.page.window.realm
        environment.sources[_FILENAME] = source
        try:
            value = realm.run_script(source, _FILENAME)
            is_promise = isinstance(value, JsObject) and getattr(value.wrapper, "is_promise", False)
            return self._await(realm, value) if is_promise else _to_python(realm, value)
        except ScriptException as error:
            raise report(realm, error, environment.sources) from None

    def _await(self, realm: Realm, promise: JsObject) -> Any:
        outcome: Promise[Any] = Promise()

        # Converted at once: a task that follows may navigate away, which ends the realm.
        def fulfil(value: object) -> None:
            try:
                outcome.resolve(_to_python(realm, value))
            except Thrown as error:
                reject(error.value)

        def reject(reason: object) -> None:
            outcome.reject(report(realm, Thrown(reason), self.environment.sources))

        realm.when_settled(promise, fulfil, reject)
        self.environment.loop.run_tasks()
        if outcome.state == "pending":
            raise ScriptRuntime(
                "the promise that evaluate returned is still pending. If it waits for a timer, "
                "keep it in a variable, call advance_time or flush, and evaluate that variable"
            )
        if outcome.state == "rejected":
            raise outcome.result
        return outcome.result


def _to_python(realm: Realm, value: Any) -> Any:
    if type(value) is float and value.is_integer() and abs(value) <= 2**53:
        return int(value)
    if value is None or isinstance(value, str | int | float):
        return value
    text = realm.from_js(realm.use("stringify", realm.to_js(value)))
    return None if text is UNDEFINED else json.loads(text)
