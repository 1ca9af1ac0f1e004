"""Puts off work that most runs never need, or that can wait."""

from __future__ import annotations

import gc
import re
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec, module_from_spec
from typing import Any, AnyStr, cast


class _LazyPattern:
    def __init__(self, source: str | bytes, flags: int) -> None:
        self.pattern = source
        self._flags = flags

    def __getattr__(self, name: str) -> Any:
        value = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, value)
        return value


def regex(source: AnyStr, flags: int = 0) -> re.Pattern[AnyStr]:
    """`re.compile` for a module's constant: it compiles when a method is first called."""
    return cast("re.Pattern[AnyStr]", _LazyPattern(source, flags))


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes several objects for each element, and no cycle for the collector to find."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def postpone_import(name: str) -> None:
    """Let `import name` succeed at once, and run the module when one of its names is first read.

    `importlib.util.LazyLoader` does not serve: an import statement is enough to make it load.
    """
    if name in sys.modules or (spec := find_spec(name)) is None or (loader := spec.loader) is None:
        return
    module, lock, has_started = module_from_spec(spec), threading.RLock(), False

    def load(attribute: str) -> Any:
        nonlocal has_started
        with lock:
            if not has_started:
                has_started = True
                loader.exec_module(module)
        if attribute not in vars(module):
            raise AttributeError(f"module {name!r} has no attribute {attribute!r}")
        return vars(module)[attribute]

    vars(module)["__getattr__"] = load
    sys.modules[name] = module
    parent, _, child = name.rpartition(".")
    if parent:
        setattr(sys.modules[parent], child, module)
