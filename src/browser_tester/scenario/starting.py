"""Gives a page, or a path of an app, its first steps file."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from ..snapshot.storage import FileProblem, write_atomically
from .finding import STEPS_SUFFIX, is_page, steps_file_of
from .project import project_of
from .steps_file import read_steps_file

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


def app_steps_file(start: str) -> Path:
    """Where the fixture for a path of an app is, or would be: `/shop/cart` has `shop-cart.bt.yaml`."""
    name = "-".join(re.findall(r"\w+", start))[:60] or "index"
    return project_of(Path.cwd()).fixtures / (name + STEPS_SUFFIX)


def start_app_steps_file(path: Path, app: str, start: str) -> bool:
    """Write a steps file whose one scenario loads `start`, unless it is there. Return whether it is new."""
    if not os.path.lexists(path):
        app, start = (json.dumps(text, ensure_ascii=False) for text in (app, start))
        write_atomically(path, f"app: {app}\nstart: {start}\n{_LOAD_ALONE}")
        return True
    if not any((scenario.app, scenario.start) == (app, start) for scenario in read_steps_file(path)):
        raise FileProblem(path, f"this fixture is not for {start} of {app}: rename it, or edit its `start`")
    return False
