"""`bt lint`"""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Annotated

import typer

from ..snapshot.report import Line, counted, indented, text_lines
from .arguments import Paths
from .terminal import show, show_error

if TYPE_CHECKING:
    from ..scenario.linting import Finding

EXAMPLES = {
    "bt lint": "every fixture, at every step",
    "bt lint index.html --json": "one page, for a program to read",
    "bt lint --ignore .ad --ignore empty-palpable=html": "less one subtree and one rule",
}

Ignore = Annotated[
    list[str] | None,
    typer.Option(metavar="[RULE=]SELECTOR", help="Leave out these elements and all in them. Repeatable."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print the findings as JSON.")]


def command(paths: Paths = None, ignore: Ignore = None, as_json: AsJson = False) -> None:
    """Check the DOM against HTML's content models, after every step.

    A page needs no steps file. Errors give exit code 1; warnings do not.
    """
    from ..scenario.linting import lint

    pages, findings, failures, problems = lint(paths or (), ignore or ())
    for message in (*(problem.describe() for problem in problems), *failures):
        show_error(message)
    if not pages and not problems:
        show_error(f"nothing to lint: there is no page in {', '.join(paths or ()) or 'this project'}")
    errors = sum(finding.severity == "error" for finding in findings)
    if as_json:
        listed = [finding._asdict() for finding in findings]
        print(
            json.dumps(
                {"pages": pages, "errors": errors, "warnings": len(findings) - errors, "findings": listed},
                indent=2,
            )
        )
    elif pages:
        tally = f"{counted(errors, 'error')}, {counted(len(findings) - errors, 'warning')}"
        summary: Line = [("bad" if errors else "good", tally), ("faint", f" in {counted(pages, 'page')}")]
        show([*(line for finding in findings for line in _finding_lines(finding)), summary])
    raise typer.Exit(2 if problems or not pages else 1 if errors or failures else 0)


def _finding_lines(finding: Finding) -> list[Line]:
    if finding.line:
        place = f"{finding.file}:{finding.line}:{finding.column}"
    else:
        place = "::".join(filter(None, (finding.file, finding.scenario))) + f", {finding.step}"
    title: Line = [
        ("title", f"{place}: "),
        ("bad" if finding.severity == "error" else "warning", f"{finding.severity}: "),
        ("", finding.message),
        ("faint", f" [{finding.rule}]"),
    ]
    return [title, *indented(text_lines(f"at {finding.path}", "subject") if finding.path else [])]
