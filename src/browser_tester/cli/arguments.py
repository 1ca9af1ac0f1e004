"""The arguments that several commands take."""

from typing import Annotated

import typer

Paths = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="PATH",
        help="Folders, pages or steps files. PATH::NAME is one scenario. Default: the whole project.",
        show_default=False,
    ),
]
Keywords = Annotated[
    str | None,
    typer.Option(
        "-k",
        metavar="EXPRESSION",
        help="Only scenarios whose path or name matches, as in 'cart and not empty'.",
    ),
]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="List the scenarios that pass too.")]
ExitFirst = Annotated[bool, typer.Option("--exitfirst", "-x", help="Stop at the first scenario that fails.")]
Jobs = Annotated[
    int, typer.Option("--jobs", "-j", min=0, metavar="N", help="Run in N processes. 0: one for each core.")
]
