"""Dedicated workers: https://html.spec.whatwg.org/#workers"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, Literal, TypedDict

import ada_url

from ..dom.event import ErrorEvent
from ..dom.event_handlers import add_event_handlers
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..dom.urls import resolve_url
from ..errors import LimitExceeded, ScriptError, ScriptRuntime
from ..script.exceptions import DOMException
from ..script.idl import (
    Accessor,
    Current,
    PlatformObject,
    Readonly,
    USVString,
    attribute,
    constructor,
    interface,
    method,
    named,
)
from ..script.reports import report
from ..script.values import JsTypeError, ScriptException
from ..web.messaging import Transfer, deliver_message, pack_message
from ..web.network import NetworkError
from ..web.network.addresses import effective_origin
from ..web.origins import address_of
from .modules import MissingModule, ModuleMap
from .script_files import ScriptFiles, script_base_url

_MAX_WORKERS = 256


class WorkerOptions(TypedDict, total=False):
    type: Literal["classic", "module"]
    name: str


@interface(exposed="all")
class Worker(EventTarget):
    """Simplified: a worker takes turns with the page on one event loop, so it cannot be stopped mid-task."""

    @constructor
    def __init__(
        self, owner: Current[GlobalScope], url: USVString, options: WorkerOptions | None = None
    ) -> None:
        super().__init__(owner)
        address = _resolve(url, owner)
        if not address.startswith(("blob:", "data:")) and effective_origin(address) != effective_origin(
            address_of(owner)
        ):
            raise DOMException(
                f"A worker's script must be of the page's origin, unlike {address}.", "SecurityError"
            )
        if len(owner.environment.scopes) > _MAX_WORKERS:
            raise LimitExceeded(
                f"the page has {_MAX_WORKERS} workers, the limit: terminate those that are done"
            )
        self.owner = owner
        self.is_terminated = False
        self._inside = inside = DedicatedWorkerGlobalScope(self, address, options or {})
        owner.on_dispose.append(inside.dispose)
        # The script is fetched now, since a page may revoke a blob's URL as soon as it has its worker.
        try:
            inside.queue_task(inside.fetch_script())
        except NetworkError as error:
            self._fail(None if error.is_wanted else ScriptRuntime(f"a worker's script is missing: {error}"))
        except ScriptException as error:
            is_wanted = isinstance(error, MissingModule) and error.is_wanted
            self._fail(None if is_wanted else report(inside.realm, error, owner.environment.sources))

    def _fail(self, fault: ScriptError | None) -> None:
        self._inside.dispose()
        if fault:
            self.owner.environment.report(fault)
        self.owner.queue_task(partial(self.fire, "error", cancelable=True))

    @method
    def post_message(self, message: Any, transfer: Transfer = None) -> None:
        inside = self._inside
        inside.queue_task(partial(deliver_message, inside, pack_message(self.owner, message, transfer)))

    @method
    def terminate(self) -> None:
        self.is_terminated = True
        self._inside.dispose()

    def queue_task(self, task: Callable[[], object]) -> None:
        """What the worker has sent is lost if it is terminated first."""
        self.owner.queue_task(lambda: self.is_terminated or task())

    def announce_error(self, fault: ScriptError, original: ErrorEvent) -> None:
        """https://html.spec.whatwg.org/#runtime-script-errors-2"""
        fields = {name: getattr(original, name) for name in ("message", "filename", "lineno", "colno")}
        for target in (self, self.owner):
            if not target.dispatch(ErrorEvent("error", cancelable=True, error=None, **fields)):
                return
        self.owner.pass_on_error(fault, original)


@interface(exposed="worker")
class WorkerLocation(PlatformObject):
    def __init__(self, scope: GlobalScope) -> None:
        self.url = ada_url.URL(scope.base_url)

    @method
    def to_string(self) -> str:
        return self.url.href


class _UrlPart(Accessor[str]):
    value_type = str

    def get(self, instance: WorkerLocation) -> str:
        return str(getattr(instance.url, self.name))


for _name in "href origin protocol host hostname port pathname search hash".split():
    setattr(WorkerLocation, _name, _part := _UrlPart())
    _part.__set_name__(WorkerLocation, _name)


@interface(exposed="worker")
class WorkerGlobalScope(GlobalScope):
    exposure = "worker"
    address: str
    is_module: bool

    @property
    def base_url(self) -> str:
        return self.address

    @attribute
    @named("self")
    def global_object(self) -> WorkerGlobalScope:
        return self

    @attribute
    def location(self) -> WorkerLocation:
        return self.service(WorkerLocation)

    @method
    def import_scripts(self, *urls: USVString) -> None:
        if self.is_module:
            raise JsTypeError("A module worker cannot use importScripts: use import.")
        for address in [_resolve(url, self) for url in urls]:
            try:
                file = self.environment.service(ScriptFiles).fetch(address)
            except NetworkError as error:
                raise DOMException(f"A script is missing: {error}", "NetworkError") from None
            self.realm.run_script(file.text, file.name)


@interface(exposed="worker")
class DedicatedWorkerGlobalScope(WorkerGlobalScope):
    name: Readonly[str]

    def __init__(self, worker: Worker, address: str, options: WorkerOptions) -> None:
        super().__init__(worker.owner.environment)
        self.address = address
        self.name = options.get("name", "")
        self.is_module = options.get("type") == "module"
        self._worker = worker

    def fetch_script(self) -> Callable[[], object]:
        if self.is_module:
            return self.service(ModuleMap).prepare(self.address)
        file = self.environment.service(ScriptFiles).fetch(self.address)
        self.address = file.url
        return lambda: self.realm.run_script(file.text, file.name)

    @method
    def post_message(self, message: Any, transfer: Transfer = None) -> None:
        worker = self._worker
        worker.queue_task(partial(deliver_message, worker, pack_message(self, message, transfer)))

    @method
    def close(self) -> None:
        """The current task runs to its end, and no other starts."""
        self.loop.discard(self)
        self.loop.queue_task(self.dispose)

    def pass_on_error(self, fault: ScriptError, event: ErrorEvent) -> None:
        self._worker.queue_task(partial(self._worker.announce_error, fault, event))


add_event_handlers(Worker, "message messageerror error")
add_event_handlers(WorkerGlobalScope, "error languagechange rejectionhandled unhandledrejection")
add_event_handlers(DedicatedWorkerGlobalScope, "message messageerror")


def _resolve(url: str, scope: GlobalScope) -> str:
    if (address := resolve_url(url, script_base_url(scope))) is None:
        raise DOMException(f"'{url}' is not a valid URL at {scope.base_url}.", "SyntaxError")
    return address
