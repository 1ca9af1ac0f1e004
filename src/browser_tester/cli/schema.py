"""`bt schema`"""

import json

from .terminal import show_text

EXAMPLES = {"bt schema > bt.schema.json": "for an editor to complete and check steps"}


def command() -> None:
    """Print the JSON Schema of steps files."""
    from ..scenario.schema import steps_file_schema

    show_text(json.dumps(steps_file_schema(), indent=2))
