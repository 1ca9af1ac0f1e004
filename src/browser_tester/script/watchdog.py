"""The time that one call into a page may take, and the memory that the page may gain."""

from __future__ import annotations

import gc
import math
import mmap
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from ..errors import LimitExceeded

_POLL_SECONDS = 0.02
# Python's collector rests for this much of a call. The nodes that a call builds are no garbage yet, and
# it would walk them again and again.
_COLLECTOR_REST_SECONDS = 0.5


class Watchdog:
    """Used as a context manager around a call; calls inside it share its deadline.

    The engine caps its own heap. Nodes live in Python's, so their memory is taken to be what the process
    grows by during the page's long calls.
    """

    def __init__(self, seconds: float, memory_limit: int) -> None:
        self.seconds = seconds
        self.memory_limit = memory_limit
        # Whatever loops or recurses for a page calls `check` once `monotonic()` has passed this.
        self.next_check = math.inf
        self._deadline = math.inf
        self._depth = 0
        self._last_size: int | None = None
        self._growth = 0
        self._holds_sigint = self._was_interrupted = False
        self._collector_wakes: float | None = None

    def __enter__(self) -> None:
        if not self._depth:
            now = monotonic()
            self._deadline, self.next_check, self._last_size = now + self.seconds, now + _POLL_SECONDS, None
            if gc.isenabled():
                self._collector_wakes = now + _COLLECTOR_REST_SECONDS
                gc.disable()
        self._depth += 1

    def __exit__(self, *_: object) -> None:
        self._depth -= 1
        if not self._depth:
            self.next_check = math.inf
            self._wake_collector()
            if self._holds_sigint:
                self._holds_sigint = self._was_interrupted = False
                signal.signal(signal.SIGINT, signal.default_int_handler)

    def _wake_collector(self) -> None:
        if self._collector_wakes is not None:
            self._collector_wakes = None
            gc.enable()

    @contextmanager
    def paused(self) -> Iterator[None]:
        """What happens inside, such as the user's own Python, is not charged to the page."""
        start = monotonic()
        self._wake_collector()
        try:
            yield
        finally:
            self._deadline += monotonic() - start
            self._last_size = None

    def check(self) -> None:
        now = monotonic()
        if now <= self.next_check:
            return
        if self._was_interrupted:
            raise KeyboardInterrupt
        self._hold_sigint()
        if now > (self._collector_wakes or now):
            self._wake_collector()
        if now > self._deadline:
            raise LimitExceeded(
                f"the page was stopped after {self.seconds:g} s in one call. "
                "If it is slow rather than stuck, raise the option time_limit"
            )
        size = _process_size()
        self._growth = max(0, self._growth + size - (self._last_size or size))
        self._last_size, self.next_check = size, now + _POLL_SECONDS
        if self._growth > self.memory_limit:
            self._growth = 0
            raise self.out_of_memory()

    def _hold_sigint(self) -> None:
        """Remember Ctrl-C during a long call: the engine drops an exception that strikes between bindings."""
        if self._holds_sigint or threading.current_thread() is not threading.main_thread():
            return
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            self._holds_sigint = True
            signal.signal(signal.SIGINT, self._interrupt)

    def _interrupt(self, *_: object) -> None:
        self._was_interrupted = True
        raise KeyboardInterrupt

    def out_of_memory(self) -> LimitExceeded:
        return LimitExceeded(
            f"the page used more than {self.memory_limit / 2**20:g} MB of memory. "
            "If it needs more, raise the option memory_limit"
        )


def _process_size() -> int:
    """Resident bytes: now on Linux, at the peak on macOS, and unknown (0) elsewhere."""
    if sys.platform == "darwin":
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    try:
        with open("/proc/self/statm", "rb") as file:
            return int(file.read().split()[1]) * mmap.PAGESIZE
    except OSError:
        return 0
