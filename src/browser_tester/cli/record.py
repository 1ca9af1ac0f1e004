"""`bt record`"""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InvalidArgument
from ..snapshot.storage import shown_path
from .arguments import Keywords, Paths, Verbose
from .terminal import show

EXAMPLES = {
    "bt record fixtures/signup.html": "every scenario of one page",
    "bt record fixtures -k cart": "those with cart in their path or name",
    "bt record --app shop.wsgi:application /signup": "a page of a Python app",
}

App = Annotated[
    str | None,
    typer.Option(
        metavar="MODULE:ATTRIBUTE", help="A WSGI or ASGI app. Each PATH is then a path of it, or /."
    ),
]
Freeze = Annotated[
    bool,
    typer.Option(
        "--freeze", help="Save the page, its assets and the app's replies as a fixture that needs no app."
    ),
]


def command(
    paths: Paths = None,
    keywords: Keywords = None,
    app: App = None,
    freeze: Freeze = False,
    verbose: Verbose = False,
) -> None:
    """Write the baselines that are missing.

    A baseline that differs is shown and left as it is. A page without a steps file gets one.
    """
    from ..scenario import starting
    from ..scenario.outcome import Mode
    from .session import run_session

    targets = paths or []
    if app is None:
        if freeze:
            raise InvalidArgument("--freeze saves a page of an app: name the app with --app")
        for page in filter(starting.lacks_steps_file, map(Path, targets)):
            _show_created(starting.start_steps_file(page))
    elif freeze:
        from ..scenario import freezing

        frozen = [freezing.freeze(app, start) for start in targets or ["/"]]
        show([("good", "FROZE "), ("title", shown_path(path))] for path in frozen)
        targets = [str(path) for path in frozen]
    else:
        starts, targets = targets or ["/"], []
        for start in starts:
            path = starting.app_steps_file(start)
            if starting.start_app_steps_file(path, app, start):
                _show_created(path)
            targets.append(str(path))
    run_session(Mode.RECORD, targets, keywords, verbose=verbose)


def _show_created(path: Path) -> None:
    show([[("good", "CREATED "), ("title", shown_path(path)), ("faint", ": add your steps to it")]])
