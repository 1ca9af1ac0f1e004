"""The global object of a window or a worker."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, ClassVar, TypeVar

from ..errors import PageClosed, ScriptError
from ..script.realm import Realm
from ..script.reports import report, thrown_value
from ..script.values import JsObject, ScriptException, Thrown
from .environment import Environment
from .event import ErrorEvent, Event, PromiseRejectionEvent
from .event_target import EventTarget

T = TypeVar("T")

# Called as each realm starts, before its first script.
REALM_HOOKS: list[Callable[[GlobalScope], None]] = []


class GlobalScope(EventTarget):
    """What every global object shares. `web/` adds the APIs, with `@extends`."""

    exposure: ClassVar[str]

    def __init__(self, environment: Environment) -> None:
        self.environment = environment
        self.loop = environment.loop
        self.is_closed = False
        self.running_realm: Realm | None = None
        self.current_event: Event | None = None
        self.on_dispose: list[Callable[[], object]] = []
        self._is_reporting = False
        self._services: dict[Callable[[Any], Any], Any] = {}
        environment.scopes.append(self)

    @property
    def scope(self) -> GlobalScope:
        return self

    @property
    def base_url(self) -> str:
        """What a relative URL in a script is resolved against."""
        raise NotImplementedError

    @property
    def realm(self) -> Realm:
        """Started on first use: a page without scripts never pays for one."""
        if self.is_closed and (self.running_realm is None or self.running_realm.is_closed):
            raise PageClosed("this belongs to a document that was closed or left: query the page again")
        if self.running_realm is None:
            self.running_realm = Realm(self, self.exposure, self.environment.watchdog)
            self.running_realm.start()
            for hook in REALM_HOOKS:
                hook(self)
            self.realm_started()
        return self.running_realm

    def realm_started(self) -> None:
        """A hook for what the global object needs beyond its interface."""

    def service(self, factory: Callable[[Any], T]) -> T:
        """This scope's one instance of a class such as `Navigator`, made on first use."""
        if factory not in self._services:
            self._services[factory] = factory(self)
        instance: T = self._services[factory]
        return instance

    def dispose(self) -> None:
        """End the scope. None of its scripts may be running."""
        if not self.is_closed:
            self.is_closed = True
            self.environment.scopes.remove(self)
            self.loop.discard(self)
            for callback in self.on_dispose:
                callback()
            if self.running_realm:
                self.running_realm.close()

    def queue_task(self, task: Callable[[], object]) -> None:
        if not self.is_closed:
            self.loop.queue_task(lambda: self.guard(task), self)

    def add_microtask(self, job: Callable[[], object]) -> None:
        if self.running_realm and not self.is_closed:
            self.running_realm.queue_microtask(job)
        else:
            self.queue_task(job)

    def guard(self, callback: Callable[..., object], *arguments: object, **keywords: object) -> Any:
        """Run a callback as a browser does: report what it throws, then run microtasks if no script is."""
        result = None
        try:
            result = callback(*arguments, **keywords)
        except ScriptException as error:
            self.report_exception(error)
        if (realm := self.running_realm) and not realm.depth and not self.environment.holds_microtasks:
            realm.run_microtasks()
        return result

    def end_task(self) -> None:
        if (realm := self.running_realm) and not realm.depth and not self.is_closed:
            realm.run_microtasks()
            while realm.report_rejections():
                realm.run_microtasks()

    def report_exception(self, error: ScriptException) -> None:
        """https://html.spec.whatwg.org/#report-an-exception"""
        fault = report(self.realm, error, self.environment.sources)
        event = ErrorEvent(
            "error",
            cancelable=True,
            message=f"Uncaught {fault.description}",
            filename=fault.file or "",
            lineno=fault.line or 0,
            colno=fault.column or 0,
            error=thrown_value(error),
        )
        if not self._is_reporting:
            self._is_reporting = True
            try:
                self.dispatch(event)
            finally:
                self._is_reporting = False
        if not event.default_prevented:
            self.pass_on_error(fault, event)

    def pass_on_error(self, fault: ScriptError, event: ErrorEvent) -> None:
        """No listener cancelled the error. A worker tells its owner."""
        self.environment.report(fault)

    def report_rejection(self, promise: JsObject, reason: object) -> None:
        event = PromiseRejectionEvent("unhandledrejection", cancelable=True, promise=promise, reason=reason)
        if self.dispatch(event):
            sources = self.environment.sources
            self.environment.report(report(self.realm, Thrown(reason), sources, "Unhandled rejection: "))
