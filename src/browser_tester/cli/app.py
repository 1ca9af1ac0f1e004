"""The commands of `bt`, and its `--help` and `--version`."""

from __future__ import annotations

from importlib import import_module
from typing import Annotated

import typer

from .. import __version__

# In the order of `--help`. Each module has a function `command`, whose docstring is its help, and `EXAMPLES`.
# All are imported at every start, so each imports the runtime inside its function.
COMMANDS = (
    "record",
    "replay",
    "update",
    "review",
    "new",
    "listing",
    "prune",
    "shrink",
    "verify",
    "lint",
    "schema",
)

_EXAMPLES = {
    "bt record fixtures/signup.html": "store a baseline of every step",
    "bt replay": "did anything change, and at which step?",
    "bt update fixtures/signup.html": "yes, and on purpose",
}
_EXIT_CODES = (
    "Exit code 0: all is well. 1: a mismatch, a missing baseline or a failed step. "
    "2: bad usage, an unreadable file, or nothing to run."
)


def build_app() -> typer.Typer:
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    )
    app.callback(epilog=f"{_epilog(_EXAMPLES)}\n\n{_EXIT_CODES}")(_options)
    for name in COMMANDS:
        module = import_module(f"{__package__}.{name}")
        app.command(getattr(module, "NAME", name), epilog=_epilog(module.EXAMPLES))(module.command)
    return app


def _show_version(is_wanted: bool) -> None:
    if is_wanted:
        print(f"bt {__version__}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit."),
    ] = False,
) -> None:
    """Record-and-replay snapshot tests for web pages."""


def _epilog(examples: dict[str, str]) -> str:
    width = max(map(len, examples))
    # A line of \b keeps the paragraph after it from being wrapped.
    return "\b\nExamples:\n" + "\n".join(f"  {line:<{width}}  # {why}" for line, why in examples.items())
