"""`bt prune`"""

from pathlib import Path
from typing import Annotated

import typer

from ..errors import Error
from ..snapshot.report import counted
from ..snapshot.storage import shown_path
from .terminal import show, show_error

EXAMPLES = {"bt prune": "list the orphans", "bt prune --yes": "delete them"}

Yes = Annotated[bool, typer.Option("--yes", "-y", help="Delete them.")]


def command(yes: Yes = False) -> None:
    """List or delete the baselines whose scenario is gone.

    It deletes only files that start as a baseline does, and nothing if a steps file cannot be read.
    """
    from ..scenario.project import project_of
    from ..scenario.selection import select
    from ..upkeep.orphans import delete_orphan, find_orphans

    project = project_of(Path.cwd())
    orphans, problems = find_orphans(project, select())
    for problem in problems:
        show_error(problem.describe())
    if problems:
        raise Error("nothing was pruned, since the scenarios of an unreadable file would look gone")
    for path in orphans:
        if yes:
            delete_orphan(path, project)
        show([[("warning", "DELETED " if yes else "ORPHANED "), ("title", shown_path(path))]])
    advice = ": delete with `bt prune --yes`" if orphans and not yes else ""
    show([[("", counted(len(orphans), "orphaned baseline") + (" deleted" if yes else advice))]])
