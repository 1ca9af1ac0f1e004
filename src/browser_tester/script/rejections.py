"""Unhandled promise rejections, through a QuickJS hook that the binding does not offer.

The hook is reached with ctypes. It relies on two facts of the pinned binding: the extension exports
`JS_SetHostPromiseRejectionTracker`, and its `Runtime` and `Value` objects hold their C value first.
`is_available` checks both before any page depends on them.
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Callable
from functools import cache
from typing import Any

from .engine import Context, Value


class _JSValue(ctypes.Structure):
    _fields_ = (("pointer", ctypes.c_void_p), ("tag", ctypes.c_int64))


_OBJECT_TAG = -1
_FIRST_FIELD = object.__basicsize__
_Tracker = ctypes.PYFUNCTYPE(None, ctypes.c_void_p, _JSValue, _JSValue, ctypes.c_int, ctypes.c_void_p)

Observer = Callable[[int, Value, bool], None]
"""Takes a promise's identity, the promise, and whether it has just gained its first handler."""

_observers: dict[int, tuple[Context, Observer]] = {}


def _on_rejection(_context: int, promise: _JSValue, _reason: _JSValue, is_handled: int, key: int) -> None:
    context, observer = _observers[key]
    observer(promise.pointer, _borrow(context, promise), bool(is_handled))


_callback = _Tracker(_on_rejection)


def _borrow(context: Context, raw: _JSValue) -> Value:
    """A `Value` that owns a new reference to the object `raw`."""
    # The binding cannot wrap a raw value, so a spare `Value` points at it for the length of one copy.
    value = context.new_object()
    slot = _JSValue.from_address(id(value) + _FIRST_FIELD)
    original = slot.pointer
    holder = context.new_array()
    slot.pointer = raw.pointer
    try:
        holder.set(0, value)
    finally:
        slot.pointer = original
    borrowed: Value = holder.get(0)
    return borrowed


@cache
def _set_tracker() -> Any:
    library = ctypes.PyDLL(sys.modules[Value.__module__].__file__)
    function = library.JS_SetHostPromiseRejectionTracker
    function.argtypes = (ctypes.c_void_p, ctypes.c_void_p, ctypes.c_void_p)
    function.restype = None
    return function


def _runtime_pointer(context: Context) -> int | None:
    return ctypes.c_void_p.from_address(id(context.runtime) + _FIRST_FIELD).value


def observe(context: Context, observer: Observer) -> None:
    _observers[id(context)] = (context, observer)
    _set_tracker()(_runtime_pointer(context), ctypes.cast(_callback, ctypes.c_void_p), id(context))


def stop_observing(context: Context) -> None:
    if _observers.pop(id(context), None):
        _set_tracker()(_runtime_pointer(context), None, None)


@cache
def is_available() -> bool:
    if ctypes.sizeof(ctypes.c_void_p) != 8:  # 32-bit builds pack a value into one word.
        return False
    try:
        _set_tracker()
    except (AttributeError, OSError):
        return False
    context = Context()
    probe = context.new_object()
    if _JSValue.from_address(id(probe) + _FIRST_FIELD).tag != _OBJECT_TAG:
        return False
    seen: list[bool] = []
    observe(context, lambda _key, promise, is_handled: seen.append(promise.is_promise and not is_handled))
    context.eval("Promise.reject(1)")
    stop_observing(context)
    return seen == [True]
