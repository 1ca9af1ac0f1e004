"""The real time that one call into a page may take."""

from __future__ import annotations

from time import monotonic

from ..errors import LimitExceeded


class Watchdog:
    """Used as a context manager around a call; calls inside it share its deadline."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._deadline = 0.0
        self._depth = 0

    def __enter__(self) -> None:
        if not self._depth:
            self._deadline = monotonic() + self.seconds
        self._depth += 1

    def __exit__(self, *_: object) -> None:
        self._depth -= 1

    def check(self) -> None:
        if self._depth and monotonic() > self._deadline:
            raise LimitExceeded(
                f"the page was stopped after {self.seconds:g} s in one call. "
                "If it is slow rather than stuck, raise the option time_limit"
            )
