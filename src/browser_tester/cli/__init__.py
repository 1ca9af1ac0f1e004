"""The `bt` command. Each of its commands is a module here, listed in `app.py`."""

from __future__ import annotations

import gc
import sys
from collections.abc import Sequence

from ..errors import Error
from ..lazy import postpone_import
from .terminal import plain_warnings, show_error

_RUNNING = {"record", "replay", "update", "review", "shrink", "lint"}
_HELP = {"-h", "--help"}
# html5lib imports the first three for input and output that we never ask of it.
_RARELY_USED = ("http.client", "urllib.request", "xml.etree.ElementTree", "difflib")


def main(arguments: Sequence[str] | None = None) -> None:
    words = list(sys.argv[1:] if arguments is None else arguments)
    try:
        if arguments is None and _RUNNING.intersection(words[:1]) and not _HELP.intersection(words):
            _load_runtime()
        with plain_warnings():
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
    finally:
        if arguments is None:
            gc.freeze()  # The process is ending, and a last collection would only delay that.


def _load_runtime() -> None:
    """What is imported lives to the end, so the collector need not look at it, now or later."""
    gc.disable()
    for name in _RARELY_USED:
        postpone_import(name)
    from ..discovery import load_web_platform
    from ..html.parser import _parser  # noqa: F401
    from . import session  # noqa: F401

    load_web_platform()
    gc.freeze()
    gc.enable()


def _replay(paths: Sequence[str]) -> None:
    """The commonest call has no options to parse, and importing typer would be a large part of its time."""
    from ..scenario.outcome import Mode
    from .session import run_session

    run_session(Mode.REPLAY, paths, None, verbose=False)
