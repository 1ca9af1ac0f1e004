"""Writes report lines: in colour on a terminal, and plain when piped or under `NO_COLOR`."""

from __future__ import annotations

import os
import sys
import time
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO

from ..snapshot.report import Line, render, text_lines

if TYPE_CHECKING:
    from rich.progress import Progress


def wants_color(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    return bool(os.environ.get("FORCE_COLOR")) or (stream.isatty() and os.environ.get("TERM") != "dumb")


@contextmanager
def plain_warnings() -> Iterator[None]:
    """Without Python's file and line, and without colour, which a worker could not decide on."""
    with warnings.catch_warnings():
        warnings.showwarning = _show_warning
        yield


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    show_text(render(text_lines(f"warning: {message}")), sys.stderr)


def show(lines: Iterable[Line], stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    show_text(render(lines, wants_color(stream)), stream)


def show_text(text: str, stream: TextIO | None = None) -> None:
    """For text in which control characters are already escaped."""
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"
    try:
        print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. The run goes on, for its files and its exit code.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def show_error(message: str) -> None:
    first, *rest = text_lines(message)
    show([[("bad", "error: "), *first], *rest], sys.stderr)


class ProgressBar:
    """Appears on a terminal once a run has proved long, so that a short one does not import rich."""

    _DELAY_SECONDS, _REDRAW_SECONDS = 1.0, 0.1

    def __init__(self, total: int) -> None:
        self._total, self._done = total, 0
        self._is_wanted = all(stream.isatty() and wants_color(stream) for stream in (sys.stdout, sys.stderr))
        self._due = time.monotonic() + self._DELAY_SECONDS
        self._progress: Progress | None = None

    def advance(self) -> None:
        self._done += 1
        if self._is_wanted and self._done < self._total and time.monotonic() >= self._due:
            progress = self._progress = self._progress or self._new_progress()
            progress.update(progress.task_ids[0], completed=self._done, refresh=True)
            progress.start()
            self._due = time.monotonic() + self._REDRAW_SECONDS

    def close(self) -> None:
        """Erase it, until it next advances."""
        if self._progress is not None:
            self._progress.stop()

    def _new_progress(self) -> Progress:
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

        # Without a thread to refresh it, since a worker may yet be forked.
        columns = (BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
        progress = Progress(*columns, console=Console(stderr=True), auto_refresh=False, transient=True)
        progress.add_task("", total=self._total, completed=self._done)
        return progress


def ask(question: str) -> str | None:
    """A line from the user, or `None` at the end of input."""
    try:
        answer = input(question)
    except EOFError:
        answer = None
    if answer is None or not sys.stdin.isatty():
        print()
    return answer
