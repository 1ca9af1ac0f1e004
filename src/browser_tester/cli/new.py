"""`bt new`"""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from ..snapshot.storage import shown_path
from .terminal import show

EXAMPLES = {
    "bt new empty-cart --bug https://example.com/issues/41": "with a blank page",
    "bt new empty-cart --bug https://example.com/issues/41 --from cart.html": "with a copy of one",
}

Name = Annotated[str, typer.Argument(metavar="NAME", help="The fixture's name, such as empty-cart.")]
Bug = Annotated[str, typer.Option(metavar="URL", help="The bug report. A failure prints it.")]
Source = Annotated[Path | None, typer.Option("--from", metavar="PAGE", help="A page to copy.")]


def command(name: Name, bug: Bug, source: Source = None) -> None:
    """Start a fixture for a bug, under fixtures/regressions/.

    A copied page of the project still loads the project's scripts. Any other brings copies of its own.
    """
    from ..scenario.project import project_of
    from ..upkeep.regressions import start_regression

    files, steps_file, out_of_reach = start_regression(project_of(Path.cwd()), name, bug, source)
    show([("good", "CREATED "), ("title", shown_path(path))] for path in files)
    for reference in out_of_reach:
        show(
            [
                [
                    ("warning", "warning: "),
                    ("", f"{reference} is above the page's folder, so it was not copied"),
                ]
            ]
        )
    advice = f"Add the steps that show the bug to {shown_path(steps_file)}, then: "
    show([[("faint", advice), ("title", f"bt record {shlex.quote(shown_path(files[0]))}")]])
