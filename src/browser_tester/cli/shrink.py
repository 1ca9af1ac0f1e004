"""`bt shrink`"""

from typing import Annotated

import typer

from ..snapshot.report import Line, counted, text_lines
from ..snapshot.storage import shown_path
from .terminal import show

EXAMPLES = {
    "bt shrink fixtures/cart.html": "its first scenario that fails",
    "bt shrink fixtures/cart.html::uses-a-coupon --seconds 300": "one scenario, with more patience",
}

Target = Annotated[str, typer.Argument(metavar="PATH", help="A page or a steps file, or PATH::NAME.")]
Seconds = Annotated[float, typer.Option(min=0, metavar="N", help="Keep the best result after this long.")]


def command(path: Target, seconds: Seconds = 60) -> None:
    """Reduce a failing scenario to a small fixture that fails in the same way.

    It writes NAME.shrunk.html and its steps file beside the page, and changes no file that is there.
    """
    from ..upkeep.shrinking import shrink
    from .session import outcome_lines, selected

    result = shrink(selected([path], None).scenarios, seconds)
    sizes = ", ".join(f"{noun}: {old:,} -> {new:,}" for noun, (old, new) in result.sizes.items())
    lines: list[Line] = outcome_lines(result.outcome)
    lines += ([("good", "CREATED "), ("title", shown_path(file))] for file in result.files)
    lines += (line for note in result.notes for line in text_lines(note, "warning"))
    show([*lines, [("", sizes), ("faint", f" in {counted(result.runs, 'run')}")]])
