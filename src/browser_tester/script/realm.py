"""One JavaScript global environment, and the passage of values and exceptions in and out of it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache, partial
from pathlib import Path
from typing import Any, Protocol

from . import rejections
from .convert import converter_for
from .engine import JSError, Value, compile_script, new_context
from .glue import FILENAME, GLUE, Glue
from .idl import INTERFACES, PlatformObject, camel_case
from .members import describe
from .stand_ins import describe_member, describe_stand_in
from .thunks import thunk_for
from .values import (
    UNDEFINED,
    BadSyntax,
    JsError,
    JsObject,
    JsRangeError,
    JsTypeError,
    Promise,
    ScriptException,
    Thrown,
    Uint8Array,
    UndefinedType,
    Wrappable,
)
from .watchdog import Watchdog

_SCRIPTS = Path(__file__).with_name("js")
_BINDER_PARTS = ("helpers", "interfaces", "members", "stand_ins")
_PROXIES = Glue(_SCRIPTS / "proxies.js")
_PRIMITIVES = frozenset([str, bool, int, float, type(None), UndefinedType, Value])
# With no room left even for an error, the engine throws null.
_OUT_OF_MEMORY = ("InternalError: out of memory", "null", "<unknown JS error>")


class Scope(Protocol):
    """What a realm needs of its global object."""

    def report_exception(self, error: ScriptException) -> None: ...
    def report_rejection(self, promise: JsObject, reason: object) -> None: ...


class Realm:
    def __init__(self, scope: Scope, exposure: str, watchdog: Watchdog) -> None:
        self.scope: Any = scope
        # The exception of a thunk, on its way through the engine to `_take_pending`.
        self.pending: BaseException | None = None
        # Run before the current binding returns to its script: WebIDL's [CEReactions].
        self.reactions: list[Callable[[], None]] = []
        # How many calls from Python into scripts are under way.
        self.depth = 0
        self._abort: BaseException | None = None
        self._polls = 0
        self.watchdog = watchdog
        self._lazy_globals = _lazy_globals(exposure, len(INTERFACES) + len(GLUE))
        self._wrapped: list[Wrappable] = []
        self._objects: dict[int, JsObject] = {}
        # For each class that has been wrapped, its prototype, if a wrapper needs nothing else.
        self._prototypes: dict[type, Value | None] = {}
        self._exports: dict[Glue, JsObject] = {}
        self._resolvers: dict[Promise[Any], Value] = {}
        self.rejected_promises: dict[int, Value] = {}
        self.reasons: dict[JsObject, str] = {}
        self.context = new_context(watchdog.memory_limit, self._should_stop)
        self._tracks_rejections = rejections.is_available()
        if self._tracks_rejections:
            rejections.observe(self.context, self._track_rejection)

    def start(self) -> None:
        """Make the scope the global object. Separate from construction, as glue may ask it for its realm."""
        context = self.context
        host = {
            "describe": describe,
            "describeMember": describe_member,
            "describeStandIn": describe_stand_in,
            "link": self._link,
            "loadGlobal": self._load_global,
            "loadProxies": lambda: self.exports(_PROXIES).wrapper,
            "takePending": self._take_pending,
        }
        binder = context.eval_function(compile_script(context, _binder_source(), FILENAME))(host)
        self._binder = binder
        self._use, self._wrap, self._intern = binder["use"], binder["wrap"], binder["intern"]
        self._look_up, self._set_prototype = binder["lookUp"], binder["setPrototypeOf"]
        holder = context.new_host_object(self.scope)
        self.scope.wrapper = context.get_global()
        self._wrapped.append(self.scope)
        names = binder["installGlobal"](holder, self.scope.idl.name, " ".join(self._lazy_globals))
        self.global_names: JsObject = self.from_js(names)
        for glue in GLUE:
            if glue.eager:
                self.exports(glue)

    def close(self) -> None:
        """Drop every engine value that Python holds, which frees the engine and all that it holds in turn."""
        rejections.stop_observing(self.context)
        self.context.runtime.set_interrupt_handler(None)
        self.context.set_module_loader(None)
        for item in (*self._wrapped, *self._objects.values()):
            item.wrapper = None
        vars(self).clear()
        self.depth = 0

    @property
    def is_closed(self) -> bool:
        return "context" not in vars(self)

    # Running scripts

    def run_script(self, source: str, filename: str) -> Any:
        """Run a classic script and return its completion value. Raises `Thrown`."""
        try:
            compiled = compile_script(self.context, source, filename)
        except JSError as error:
            raise BadSyntax(self.uncaught(error).value) from None
        return self.from_js(self.enter(self.context.eval_function, compiled))

    def enter(self, run: Callable[..., Any], *arguments: object) -> Any:
        """Call a function of the engine that runs scripts, under the time limit. Raises `Thrown`."""
        self.depth += 1
        polls = self._polls
        try:
            with self.watchdog:
                result = run(*arguments)
        except JSError as error:
            self._abort = self._abort or self._engine_failure(str(error), self._polls - polls)
            self._raise_if_aborted()
            raise (self._take_thrown() if run is self._use else self.uncaught(error)) from None
        else:
            self._raise_if_aborted()
            return result
        finally:
            self.depth -= 1

    def use(self, helper: str, *arguments: object) -> Any:
        """Call one of the functions in `js/helpers.js`. Arguments and result are raw."""
        return self.enter(self._use, helper, *arguments)

    def call(self, function: JsObject, this: object, arguments: Iterable[object]) -> Any:
        to_js = self.to_js
        result = self.enter(self._use, "apply", function.wrapper, to_js(this), *map(to_js, arguments))
        if result is UNDEFINED:
            return result
        if not self._tracks_rejections and type(result) is Value and result.is_promise:
            self.rejected_promises[id(result)] = result
        return self.from_js(result)

    def exports(self, glue: Glue) -> JsObject:
        if glue not in self._exports:
            factory = self.context.eval_function(compile_script(self.context, glue.source, FILENAME))
            host = self.to_js(dict(glue.host(self.scope)))
            self._exports[glue] = self.from_js(self.use("apply", factory, None, host, self._binder["tools"]))
        return self._exports[glue]

    def run_reactions(self) -> None:
        reactions, self.reactions = self.reactions, []
        for reaction in reactions:
            reaction()

    def queue_microtask(self, job: Callable[[], object]) -> None:
        def run(_: object) -> None:
            try:
                job()
            except ScriptException as error:
                self.scope.report_exception(error)

        self.use("queueMicrotask", self.to_js(run))

    def when_settled(
        self, value: object, fulfilled: Callable[[Any], object], rejected: Callable[[Any], object]
    ) -> None:
        """`Promise.resolve(value).then(fulfilled, rejected)`"""
        self.use("then", *map(self.to_js, (value, fulfilled, rejected)))

    def run_microtasks(self) -> None:
        """A microtask checkpoint. It does nothing while a script is running."""
        if self.depth:
            return
        if self.reactions:
            self.run_reactions()
        if self.context.has_pending_job:
            self.enter(self._run_jobs)

    def _run_jobs(self) -> None:
        run_job = self.context.execute_pending_job
        while self._abort is None and run_job():
            pass

    def report_rejections(self) -> bool:
        """Report the promises that were rejected and have no handler. Returns whether there were any."""
        if not self.rejected_promises:
            return False
        rejected = [
            promise for promise in self.rejected_promises.values() if promise.promise_state == "rejected"
        ]
        self.rejected_promises = {
            k: p for k, p in self.rejected_promises.items() if p.promise_state == "pending"
        }
        for promise in map(self.from_js, rejected):
            self.when_settled(promise, lambda _: None, partial(self.scope.report_rejection, promise))
        return bool(rejected)

    def _track_rejection(self, key: int, promise: Value, is_handled: bool) -> None:
        if is_handled:
            self.rejected_promises.pop(key, None)
        else:
            self.rejected_promises[key] = promise

    # Values

    def to_js(self, value: Any) -> Any:
        if (prototype := self._prototypes.get(type(value))) is not None and value.wrapper is None:
            wrapper = value.wrapper = self.context.new_host_object(value)
            self._set_prototype(wrapper, prototype)
            self._wrapped.append(value)
            return wrapper
        if isinstance(value, PlatformObject):
            return self._wrap_object(value) if value.wrapper is None else value.wrapper
        if type(value) in _PRIMITIVES:
            return value
        if isinstance(value, Wrappable):
            if value.wrapper is not None:
                return value.wrapper
            return self._wrap_promise(value) if isinstance(value, Promise) else UNDEFINED
        if isinstance(value, list | tuple):
            return [self.to_js(item) for item in value]
        if isinstance(value, dict):
            return {key: self.to_js(item) for key, item in value.items()}
        if isinstance(value, Uint8Array):
            return self.use("builtin", "Uint8Array", value)
        if isinstance(value, str | bytes | int | float):
            return value
        if isinstance(value, Thrown):
            return self.to_js(value.value)
        if isinstance(value, JsError):
            error = self.use("builtin", value.name, str(value))
            if value.reason is not None:
                self.reasons[self.from_js(error)] = value.reason
            return error
        if callable(value):
            return self.use("hostFunction", partial(self._call_host, value))
        raise TypeError(f"a {type(value).__name__} cannot be passed to a script")

    def from_js(self, value: Any) -> Any:
        """A primitive, a platform object or a `JsObject`."""
        if type(value) is not Value:
            return value
        found = self._intern(value)
        if type(found) is not int:
            return found
        if found not in self._objects:
            self._objects[found] = JsObject(self, value)
        return self._objects[found]

    def convert(self, value: Any, annotation: Any) -> Any:
        return converter_for(annotation)(self, value)

    def raw(self, value: Any) -> Any:
        """An argument as the script passed it: the engine unwraps platform objects on their way in."""
        return value.wrapper if isinstance(value, PlatformObject) else value

    def unwrap(self, value: Any) -> Any:
        """The platform object behind a proxy or the global object."""
        return self._look_up(value) if type(value) is Value else value

    def receiver(self, this: Any, cls: type) -> Any:
        if type(this) is Value and cls is not type(self.scope):
            found = self._look_up(this)
        else:
            found = self.scope if this is None or this is UNDEFINED or type(this) is Value else this
        if not isinstance(found, cls):
            raise JsTypeError("Illegal invocation")
        return found

    def wrap_constructed(self, instance: PlatformObject, new_target: Value) -> Any:
        wrapper = self.to_js(instance)
        self.use("adoptPrototype", wrapper, new_target)
        return wrapper

    def _wrap_object(self, instance: PlatformObject) -> Any:
        holder = self.context.new_host_object(instance)
        proxy = self._wrap(holder, instance.idl.name)
        if type(instance) not in self._prototypes:
            self._prototypes[type(instance)] = self._binder["plainPrototype"](instance.idl.name)
        instance.wrapper = holder if proxy is None else proxy
        self._wrapped.append(instance)
        return instance.wrapper

    def _wrap_promise(self, promise: Promise[Any]) -> Any:
        resolvers = self._resolvers[promise] = self.use("withResolvers")
        promise.wrapper = resolvers["promise"]
        self._wrapped.append(promise)
        promise.when_settled(self._settle)
        return promise.wrapper

    def _settle(self, promise: Promise[Any]) -> None:
        if not self.is_closed:
            settle = self._resolvers.pop(promise)["resolve" if promise.state == "fulfilled" else "reject"]
            self.use("apply", settle, None, self.to_js(promise.result))

    # Calls from the engine

    def _link(self, number: int) -> Any:
        try:
            return partial(thunk_for(number), self)
        except BaseException as error:
            self.pending = error
            raise

    def _call_host(self, function: Callable[..., object], *arguments: object) -> Any:
        try:
            return self.to_js(function(*map(self.from_js, arguments)))
        except BaseException as error:
            self.pending = error
            raise

    def _load_global(self, name: str) -> Any:
        try:
            source = self._lazy_globals[name]
            if isinstance(source, Glue):
                return self.use("get", self.exports(source).wrapper, name)
            return self.use("interfaceObject", source)
        except BaseException as error:
            self._abort = error
            raise

    def _take_pending(self, is_wordless: bool) -> Any:
        """For `failure` in `binder.js`: what to throw, in a list; `None` to abort; undefined if not ours."""
        error, self.pending = self.pending, None
        if error is None and is_wordless:
            error = KeyboardInterrupt()  # It struck as a thunk was being entered, before the thunk's `try`.
        if isinstance(error, RecursionError) or (
            isinstance(error, JSError) and "stack overflow" in str(error)
        ):
            error = JsRangeError("Maximum call stack size exceeded")
        elif isinstance(error, MemoryError) or (isinstance(error, JSError) and str(error) in _OUT_OF_MEMORY):
            error = self.watchdog.out_of_memory()
        if error is not None and not isinstance(error, ScriptException):
            self._abort = error
        if self._abort is not None:
            return None
        if error is None:
            return UNDEFINED
        error.__traceback__ = None
        if self.reactions:
            self.run_reactions()
        return [self.to_js(error)]

    def _should_stop(self) -> bool:
        self._polls += 1
        try:
            self.watchdog.check()
        except BaseException as error:
            self._abort = self._abort or error
        return self._abort is not None

    # Exceptions

    def _raise_if_aborted(self) -> None:
        """A time-out, an interrupt or a bug of ours unwinds every call, whatever the scripts catch."""
        if (error := self._abort) is not None:
            if self.depth == 1:
                self._abort = None
                self.rejected_promises.clear()
            raise error

    def _engine_failure(self, text: str, polls: int) -> BaseException | None:
        if text == "InternalError: interrupted":
            # Ctrl-C struck as `_should_stop` was being entered, and the engine dropped the exception.
            return KeyboardInterrupt()
        if text == "null" and polls < 2:
            # Too little has run to fill the heap. Unless it was full before, a script has thrown null.
            usage = self.context.runtime.compute_memory_usage()
            if usage["malloc_size"] < usage["malloc_limit"] * 0.9:
                return None
        return self.watchdog.out_of_memory() if text in _OUT_OF_MEMORY else None

    def _take_thrown(self) -> Thrown:
        return Thrown(self.from_js(self._binder["takeThrown"]()))

    def uncaught(self, error: JSError) -> Thrown:
        """Recover the value that a whole script threw, of which the engine reports only the text."""
        text = str(error)
        value = self._binder["takeDescribedError"]()
        if value is UNDEFINED or self.use("string", self.raw(value)) != text:
            return Thrown(text)
        return Thrown(self.from_js(value))


@cache
def _binder_source() -> str:
    """`binder.js` with its parts, as one script: each separate one would cost every page a load."""
    binder, *parts = (
        (_SCRIPTS / f"{name}.js").read_text(encoding="utf-8") for name in ("binder", *_BINDER_PARTS)
    )
    members = ",\n".join(
        f"{camel_case(name)}: {part}" for name, part in zip(_BINDER_PARTS, parts, strict=True)
    )
    return f'"use strict";{binder}.bind(null, {{{members}}})'


@cache
def _lazy_globals(exposure: str, _declarations: int) -> dict[str, str | Glue]:
    """Where each global that is defined on first touch comes from: an interface's name, or a glue file."""
    exposed = [idl for idl in INTERFACES.values() if idl.exposed in (exposure, "all")]
    return {
        **{name: idl.name for idl in exposed for name in (idl.name, *idl.aliases)},
        **{name: glue for glue in GLUE for name in glue.global_names},
    }
