"""`bt record`"""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import InvalidArgument
from ..snapshot.storage import shown_path
from .arguments import Jobs, Keywords, Paths, Verbose
from .terminal import show

EXAMPLES = {
    "bt record fixtures/signup.html": "its scenarios; with no steps file, explore it",
    "bt record fixtures/signup.html --browser": "record what you do in a real browser",
    "bt record fixtures/signup.html::agrees --interactive": "type the steps of a new scenario",
    "bt record fixtures -k cart": "those with cart in their path or name",
    "bt record --app shop.wsgi:application /signup": "a page of a Python app",
}

Explore = Annotated[
    bool | None,
    typer.Option(
        "--explore/--no-explore",
        help="Add scenarios by trying the page's controls. Default: only for a page with no steps file.",
        show_default=False,
    ),
]
Browser = Annotated[bool, typer.Option("--browser", help="Add a scenario by using the page in Chromium.")]
Interactive = Annotated[
    bool, typer.Option("--interactive", help="Add a scenario by typing steps at a prompt.")
]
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
    explore: Explore = None,
    browser: Browser = False,
    interactive: Interactive = False,
    app: App = None,
    freeze: Freeze = False,
    jobs: Jobs = 1,
    verbose: Verbose = False,
) -> None:
    """Write the baselines that are missing.

    A baseline that differs is shown and left as it is. A page without a steps file is explored, and gets one.
    """
    from ..scenario import starting
    from ..scenario.outcome import Mode
    from .session import run_session

    ways = {"--explore": explore, "--browser": browser, "--interactive": interactive, "--freeze": freeze}
    chosen = [flag for flag, is_given in ways.items() if is_given]
    if len(chosen) > 1:
        raise InvalidArgument(f"{' and '.join(chosen)} cannot be used together")
    if freeze and app is None:
        raise InvalidArgument("--freeze saves a page of an app: name the app with --app")
    if (browser or interactive) and (len(paths or [app] * bool(app)) != 1 or keywords):
        raise InvalidArgument(
            f"{chosen[0]} adds one scenario: name one page, as PAGE or PAGE::NAME, without -k"
        )
    if explore and not (paths or app):
        raise InvalidArgument("--explore needs the pages to explore")

    targets = paths or [] if app is None else _app_targets(app, paths or ["/"], freeze)
    has_faults = False
    if browser or interactive:
        from .recorders import at_prompt, in_browser

        targets, has_faults = (in_browser if browser else at_prompt)(targets[0])
    elif explore is False:
        for page in filter(starting.lacks_steps_file, map(Path, targets)):
            _show_created(starting.start_steps_file(page))
    elif pages := [target for target in targets if explore or starting.lacks_steps_file(Path(target))]:
        from .recorders import by_exploring

        failed, has_faults = by_exploring(pages)
        if not (targets := [target for target in targets if target not in failed]):
            raise SystemExit(1)
    try:
        run_session(Mode.RECORD, targets, keywords, verbose=verbose, jobs=jobs)
    except SystemExit as end:
        raise SystemExit(end.code or int(has_faults)) from None


def _app_targets(app: str, starts: list[str], freeze: bool) -> list[str]:
    from ..scenario import freezing, starting
    from ..scenario.selection import SEPARATOR

    if freeze:
        frozen = [freezing.freeze(app, start) for start in starts]
        show([("good", "FROZE "), ("title", shown_path(path))] for path in frozen)
        return [str(path) for path in frozen]
    targets = []
    for start, separator, name in (text.partition(SEPARATOR) for text in starts):
        path = starting.app_steps_file(start)
        if starting.start_app_steps_file(path, app, start):
            _show_created(path)
        targets.append(f"{path}{separator}{name}")
    return targets


def _show_created(path: Path) -> None:
    show([[("good", "CREATED "), ("title", shown_path(path)), ("faint", ": add your steps to it")]])
