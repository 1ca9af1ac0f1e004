"""The `bt` command. Each of its commands is a module here, listed in `app.py`."""

from __future__ import annotations

import sys
from collections.abc import Sequence

from ..errors import Error
from .terminal import show_error


def main(arguments: Sequence[str] | None = None) -> None:
    words = list(sys.argv[1:] if arguments is None else arguments)
    try:
        if words[:1] == ["replay"] and not any(word.startswith("-") for word in words):
            _replay(words[1:])
        else:
            from .app import build_app

            build_app()(words, prog_name="bt")
    except Error as error:
        show_error(str(error))
        raise SystemExit(2) from None
    except KeyboardInterrupt:
        raise SystemExit(130) from None


def _replay(paths: Sequence[str]) -> None:
    """The commonest call has no options to parse, and importing typer would be a large part of its time."""
    from ..scenario.outcome import Mode
    from .session import run_session

    run_session(Mode.REPLAY, paths, None, verbose=False)
