"""Writes report lines: in colour on a terminal, and plain when piped or under `NO_COLOR`."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from typing import TextIO

from ..snapshot.report import Line, render, text_lines


def wants_color(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR"):
        return False
    return bool(os.environ.get("FORCE_COLOR")) or (stream.isatty() and os.environ.get("TERM") != "dumb")


def show(lines: Iterable[Line], stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    encoding = stream.encoding or "utf-8"
    text = render(lines, wants_color(stream))
    try:
        print(text.encode(encoding, "backslashreplace").decode(encoding), file=stream, flush=True)
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. The run goes on, for its files and its exit code.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def show_error(message: str) -> None:
    first, *rest = text_lines(message)
    show([[("bad", "error: "), *first], *rest], sys.stderr)
