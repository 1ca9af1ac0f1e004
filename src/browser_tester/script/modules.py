"""ES modules in the engine. What to fetch, and when, is the business of `page/modules.py`.

The binding lets QuickJS resolve specifiers by a rule of its own, which knows neither URLs nor import maps.
The hook for that, and `import.meta`, are reached with ctypes, on the same terms as in `rejections.py`.

A graph is compiled apart, and enters a realm only when it is whole: QuickJS frees a module whose import
fails even if another module in a cycle still points to it.
"""

from __future__ import annotations

import ctypes
import json
import sys
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple
from weakref import WeakValueDictionary

from . import rejections
from .engine import Context, JSError, Value, new_context
from .glue import FILENAME
from .values import BadSyntax, JsObject, JsRangeError, ScriptException

if TYPE_CHECKING:
    from .realm import Realm


class _JSValue(ctypes.Structure):
    _fields_ = (("pointer", ctypes.c_void_p), ("tag", ctypes.c_int64))


_POINTER, _TEXT = ctypes.c_void_p, ctypes.c_char_p
_Normalizer = ctypes.PYFUNCTYPE(_POINTER, _POINTER, _TEXT, _TEXT, _POINTER)
_SIGNATURES: dict[str, tuple[Any, ...]] = {
    "JS_SetModuleLoaderFunc": (None, _POINTER, _Normalizer, _POINTER, _POINTER),
    "JS_ResolveModule": (ctypes.c_int, _POINTER, _JSValue),
    "JS_GetImportMeta": (_JSValue, _POINTER, _POINTER),
    "JS_PromiseResult": (_JSValue, _POINTER, _JSValue),
    "JS_SetPropertyStr": (ctypes.c_int, _POINTER, _JSValue, _TEXT, _JSValue),
    "js_strdup": (_POINTER, _POINTER, _TEXT),
}
_EMPTY = "<empty>"
_COMPILER_MEMORY = 2**30


class CompiledModule(NamedTuple):
    bytecode: bytes
    # The specifiers of its static imports, in order.
    specifiers: tuple[str, ...]


@cache
def _library() -> Any:
    library = ctypes.PyDLL(sys.modules[Value.__module__].__file__)
    for name, (result, *parameters) in _SIGNATURES.items():
        function = getattr(library, name)
        function.restype, function.argtypes = result, parameters
    return library


def is_available() -> bool:
    """That check covers the layout of the binding's objects, and whether its symbols are exported."""
    return rejections.is_available()


def _address(holder: object) -> int | None:
    return _POINTER.from_address(id(holder) + object.__basicsize__).value


def _raw(value: Value) -> _JSValue:
    return _JSValue.from_address(id(value) + object.__basicsize__)


class NameHook:
    """While this lives, `resolve(importer's name, specifier)` names the loaded module for each import."""

    def __init__(self, context: Context, resolve: Callable[[str, str], str]) -> None:
        self.resolve = resolve
        _hooks[id(self)] = self
        _library().JS_SetModuleLoaderFunc(_address(context.runtime), _normalize, None, id(self))


_hooks: WeakValueDictionary[int, NameHook] = WeakValueDictionary()


@_Normalizer  # type: ignore[untyped-decorator]
def _normalize(context: int, importer: bytes, specifier: bytes, key: int) -> Any:
    try:
        name = _hooks[key].resolve(importer.decode(errors="replace"), specifier.decode(errors="replace"))
    except BaseException:
        # No exception can cross C. The realm has kept a time-out, and raises it on the way out.
        name = "<interrupted>"
    return _library().js_strdup(context, name.encode())


def _encoded(source: str) -> Any:
    return source.encode("utf-8", "surrogatepass")


@lru_cache(maxsize=512)
def _compile_apart(source: str, name: str) -> CompiledModule:
    context = new_context(_COMPILER_MEMORY, lambda: False)
    specifiers: dict[str, None] = {}

    def note(_importer: str, specifier: str) -> str:
        specifiers[specifier] = None
        return _EMPTY

    context.compile("", _EMPTY, module=True)
    _hook = NameHook(context, note)
    return CompiledModule(
        context.compile(_encoded(source), name, module=True).write_object(), tuple(specifiers)
    )


def compile_module(realm: Realm, source: str, name: str) -> CompiledModule:
    """Raises `BadSyntax`."""
    try:
        return _compile_apart(source, name)
    except JSError:
        raise _syntax_error(realm, source, name) from None


def _syntax_error(realm: Realm, source: str, name: str) -> ScriptException:
    """Fail again in the realm, for an error object that its scripts can hold."""
    try:
        realm.context.compile(_encoded(source), name, module=True)
    except JSError as error:
        return BadSyntax(realm.uncaught(error).value)
    return JsRangeError(f"{name} cannot be compiled")


def add_module(realm: Realm, module: CompiledModule, meta: Mapping[str, object]) -> None:
    """Make a module known by its name, with these properties on its `import.meta`."""
    _set_meta(realm, realm.context.read_object(module.bytecode), meta)


def _set_meta(realm: Realm, module: Value, meta: Mapping[str, object]) -> None:
    target = _take(realm, _library().JS_GetImportMeta(_address(realm.context), _raw(module).pointer))
    for key, value in meta.items():
        realm.use("set", target, key, realm.to_js(value))


def _take(realm: Realm, raw: _JSValue) -> Any:
    """Hand a reference that the engine returned over to the binding."""
    holder = realm.context.new_object()
    _library().JS_SetPropertyStr(_address(realm.context), _raw(holder), b"value", raw)
    return holder["value"]


def run_inline_module(realm: Realm, module: CompiledModule, meta: Mapping[str, object]) -> JsObject:
    """Evaluate a module that nothing can import. Returns a promise; raises `Thrown` if linking fails."""
    value = realm.context.read_object(module.bytecode)
    _set_meta(realm, value, meta)
    _library().JS_ResolveModule(_address(realm.context), _raw(value))
    promise: JsObject = realm.from_js(realm.enter(realm.context.eval_function, value))
    return promise


def run_module(realm: Realm, name: str) -> JsObject:
    """Evaluate a module that was added. Returns a promise; raises `Thrown` if linking fails."""
    return run_inline_module(realm, _compile_apart(f"import {json.dumps(name)}", FILENAME), {})


def import_module(realm: Realm, name: str) -> JsObject:
    """The promise of the namespace of a module that was added."""
    promise: JsObject = realm.run_script("(name) => import(name)", FILENAME)(name)
    return promise


def when_evaluated(
    realm: Realm, evaluation: JsObject, fulfilled: Callable[[Any], object], rejected: Callable[[Any], object]
) -> None:
    """QuickJS never handles the promise of a module's own body, so its error would be reported twice."""

    def on_error(error: object) -> None:
        for promise in list(realm.rejected_promises.values()):
            result = _take(realm, _library().JS_PromiseResult(_address(realm.context), _raw(promise)))
            if realm.from_js(result) == error:
                realm.when_settled(promise, lambda _: None, lambda _: None)
        rejected(error)

    realm.when_settled(evaluation, fulfilled, on_error)


def add_thenable(realm: Realm, name: str, then: Callable[..., object]) -> None:
    """Add a module that makes `import()` wait: a promise resolved with its namespace calls `then`."""
    source = "export const then = import.meta.then"
    _set_meta(realm, realm.context.compile(source, name, module=True), {"then": then})
