"""Starts the fixture for a bug."""

from __future__ import annotations

import os
import re
from html import escape
from pathlib import Path
from typing import NamedTuple

from ..errors import InvalidArgument
from ..page.decoding import decode_html
from ..page.files import MAX_FILE_BYTES, url_of
from ..scenario.finding import STEPS_SUFFIX, is_page
from ..scenario.names import file_stem, folded
from ..scenario.project import Project
from ..snapshot.quoting import quote
from ..snapshot.storage import FileProblem, read_bytes, write_all_or_none
from .assets import assets_of

FOLDER = "regressions"

_BLANK_PAGE = """\
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>{title}</title>
<!-- The least markup and script that shows the bug. <script src="/PATH"> loads a file of the project. -->
"""
_SCENARIOS = """\
scenarios:
  load: []
  # Add the steps that show the bug, and assert what should happen:
  # reproduces:
  #   known_failure: not fixed yet
  #   steps:
  #     - click: "#send"
  #     - assert_text: ["#result", Sent]
"""


class NewFixture(NamedTuple):
    files: list[Path]
    steps_file: Path
    # What the page refers to, but will not get.
    out_of_reach: list[str]


def start_regression(project: Project, name: str, bug: str, source: Path | None) -> NewFixture:
    name = name.removesuffix(".html")
    if not re.fullmatch(r"\w([-\w .]*\w)?", name) or file_stem(name) != name:
        raise InvalidArgument(f"{name!r} cannot name a fixture: use letters, digits and -, as in empty-cart")
    if not bug.strip():
        raise InvalidArgument("--bug needs the address of the bug report")
    folder = project.fixtures / FOLDER
    page, steps_file, assets = (folder / f"{name}{suffix}" for suffix in (".html", STEPS_SUFFIX, ".assets"))
    taken = {folded(path.name) for path in (page, page.with_suffix(".htm"), steps_file, assets)}
    for path in folder.glob("*"):
        if folded(path.name) in taken:
            raise FileProblem(path, "this is already there: choose another name")

    lines = [f"bug: {quote(bug)}"]
    out_of_reach: list[str] = []
    files: dict[Path, str | bytes] = {page: _BLANK_PAGE.format(title=escape(name))}
    if source is not None:
        if not is_page(source):
            raise FileProblem(source, "--from takes a page (.html)")
        files[page] = data = read_bytes(source, MAX_FILE_BYTES)
        source, root = Path(os.path.realpath(source)), Path(project.page_options.get("root", project.root))
        if _is_served(source, root.resolve()):
            # The project's own scripts stay live, so that a fix in them reaches the fixture.
            lines.append("# The address of the original, so that the copy loads the same scripts and styles.")
            lines.append(f"page: {{url: {quote(url_of(source.relative_to(root.resolve()).as_posix()))}}}")
        else:
            copies, out_of_reach = assets_of(source, decode_html(data, name=str(source)))
            files.update({assets / path: content for path, content in copies.items()})
            if copies:
                lines.append(f"page: {{url: {quote(url_of(source.name))}}}")
                lines.append(
                    f"setup:\n  - map_url: [/, {quote(Path(os.path.relpath(assets, root)).as_posix())}]"
                )
    files[steps_file] = "\n".join([*lines, _SCENARIOS])
    write_all_or_none(files)
    return NewFixture(list(files), steps_file, out_of_reach)


def _is_served(path: Path, root: Path) -> bool:
    return path.is_relative_to(root) and not any(part[0] == "." for part in path.relative_to(root).parts)
