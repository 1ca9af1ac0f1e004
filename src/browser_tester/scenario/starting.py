"""Gives a page its first steps file."""

from __future__ import annotations

import os
from pathlib import Path

from ..snapshot.storage import write_atomically
from .finding import is_page, steps_file_of

_LOAD_ALONE = """\
scenarios:
  load: []
  # Add scenarios like this one, then run `bt record` again:
  # sends:
  #   - type_text: ["#name", Taro]
  #   - click: "#send"
"""


def lacks_steps_file(path: Path) -> bool:
    return is_page(path) and os.path.isfile(path) and not os.path.lexists(steps_file_of(path))


def start_steps_file(page: Path) -> Path:
    """Write a steps file whose one scenario is the load alone."""
    path = steps_file_of(page)
    write_atomically(path, _LOAD_ALONE)
    return path
