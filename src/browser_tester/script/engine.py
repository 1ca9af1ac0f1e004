"""The only module that imports QuickJS."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable
from typing import Any

from ..errors import EngineUnavailable

try:
    from quickjs import Context, JSError, Runtime, Undefined, UndefinedType, Value
except ImportError as error:
    raise EngineUnavailable(
        "the module `quickjs` is not the one from quickjs-bindings. The packages quickjs and quickjs-ng use "
        "the same import name: run `pip uninstall quickjs quickjs-ng`, then "
        "`pip install --force-reinstall quickjs-bindings==0.1.1`"
    ) from error

__all__ = ["Context", "JSError", "Runtime", "Undefined", "UndefinedType", "Value"]

_MEGABYTE = 1024 * 1024
_BYTECODE_CACHE_SIZE = 64 * _MEGABYTE
# In memory only: QuickJS does not check bytecode, so it must never come from a file.
_bytecode: dict[tuple[str, str], bytes] = {}
_bytecode_lock = threading.Lock()


def new_context(memory_limit: int, should_stop: Callable[[], bool]) -> Context:
    """A context on a runtime of its own, so that nothing carries over from another page."""
    runtime = Runtime()
    runtime.set_memory_limit(memory_limit)
    runtime.set_max_stack_size(_thread_stack_size() * 3 // 4)
    # Most pages end before they allocate this much, and so never pay for a cycle collection.
    runtime.set_gc_threshold(min(8 * _MEGABYTE, memory_limit // 4))
    runtime.set_interrupt_handler(should_stop)
    return runtime.new_context()


def compile_script(context: Context, source: str, filename: str) -> Value:
    """Compile a classic script, or load it from the cache. Raises `JSError` for bad syntax."""
    key = (source, filename)
    if (cached := _bytecode.get(key)) is not None:
        return context.read_object(cached)
    encoded: Any = source.encode("utf-8", "surrogatepass")  # As text, a lone surrogate is refused.
    compiled = context.compile(encoded, filename)
    with _bytecode_lock:
        _bytecode[key] = compiled.write_object()
        while len(_bytecode) > 512 or sum(map(len, _bytecode.values())) > _BYTECODE_CACHE_SIZE:
            del _bytecode[next(iter(_bytecode))]
    return compiled


def _thread_stack_size() -> int:
    if sys.platform == "win32":
        return _MEGABYTE
    import resource

    size = resource.getrlimit(resource.RLIMIT_STACK)[0]
    if threading.current_thread() is not threading.main_thread():
        # Reading the setting also resets it. Without a limit, glibc gives a thread 2 MB.
        chosen = threading.stack_size()
        threading.stack_size(chosen)
        size = chosen or (size if size > 0 else 2 * _MEGABYTE)
    return min(size, 8 * _MEGABYTE) if size > 0 else 8 * _MEGABYTE
