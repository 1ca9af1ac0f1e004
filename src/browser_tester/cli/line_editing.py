"""Feeds a prompt from the keyboard, with history and completion, or from a pipe."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from .terminal import show

if TYPE_CHECKING:
    from ..recording.prompt import Prompt

_PROMPT = "bt> "


def read_lines(prompt: Prompt) -> None:
    """Returns at `done`, at the end of input, and on Ctrl-C."""
    is_typed = sys.stdin.isatty()
    if is_typed:
        _complete_from(prompt)
    try:
        while not prompt.is_finished:
            line = input(_PROMPT if is_typed else "")
            if not is_typed and line.strip():
                show([[("faint", _PROMPT), ("", line)]])
            if lines := prompt.answer(line):
                show(lines)
    except (EOFError, KeyboardInterrupt):
        if is_typed:
            with suppress(OSError):
                print()


@contextmanager
def ending_gently() -> Iterator[None]:
    """Closing the terminal, or `kill`, acts as Ctrl-C does, so that a recording is saved."""
    is_main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if is_main and hasattr(signal, name)]
    before = {number: signal.signal(number, signal.default_int_handler) for number in numbers}
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def _complete_from(prompt: Prompt) -> None:
    try:
        import readline
    except ImportError:  # Windows has none.
        return
    options: list[str] = []

    def complete(line: str, index: int) -> str | None:
        if index == 0:
            options[:] = prompt.completions(line)
        return options[index] if index < len(options) else None

    # A selector may hold any character, so the whole line is the word.
    readline.set_completer_delims("")
    readline.set_completer(complete)
    readline.parse_and_bind(
        "bind ^I rl_complete" if "libedit" in (readline.__doc__ or "") else "tab: complete"
    )
