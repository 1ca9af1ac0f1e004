"""Finds the baselines that no scenario and no test has any more. In doubt, a file is no orphan."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..scenario.finding import STEPS_SUFFIX, steps_file_of
from ..scenario.model import Scenario
from ..scenario.project import OTHER_PAGES, PYTHON_TESTS, SETTINGS_FILE, Project
from ..scenario.selection import Selection
from ..scenario.steps_file import read_steps_file
from ..snapshot.baseline import read_baseline
from ..snapshot.format import FORMAT, SUFFIX, format_of
from ..snapshot.storage import FileProblem


class Orphans(NamedTuple):
    paths: list[Path]
    # With any of these, nobody knows which scenarios there are, so `paths` is empty.
    problems: list[FileProblem]


def find_orphans(project: Project, everything: Selection) -> Orphans:
    """`everything` is the selection of the whole project."""
    problems = list(everything.problems)
    claimed = {_identity(scenario.baseline) for scenario in everything.scenarios}
    read = {scenario.steps_file for scenario in everything.scenarios} | {problem.path for problem in problems}
    stored: list[Path] = []
    for folder, files in _stored(project.snapshots):
        place = _place_of(folder, project)
        if folder.is_relative_to(project.snapshots / PYTHON_TESTS):
            # Only running pytest would tell which tests a file has.
            stored += [] if os.path.lexists(place) else files
            continue
        stored += files
        try:
            # A search skips some folders, but a page in one can be recorded by name.
            claimed.update(_identity(scenario.baseline) for scenario in _unread(place, read, project))
        except FileProblem as problem:
            problems.append(problem)
    if problems:
        return Orphans([], problems)
    return Orphans([path for path in stored if _identity(path) not in claimed and _is_ours(path)], [])


def delete_orphan(path: Path, project: Project) -> None:
    """Folders that this leaves empty go too."""
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise FileProblem(path, f"cannot delete this file: {error.strerror}") from None
    with suppress(OSError):
        while (path := path.parent) != project.snapshots:
            path.rmdir()


def _stored(top: Path) -> Iterator[tuple[Path, list[Path]]]:
    for name, folders, files in os.walk(top):
        folder = Path(name)
        if folder != top and SETTINGS_FILE in files:
            folders.clear()
        elif folder != top and (found := [folder / f for f in sorted(files) if f.endswith(SUFFIX)]):
            yield folder, found
        folders.sort()


def _place_of(folder: Path, project: Project) -> Path:
    """The fixture, without its suffix, or the test file that a folder of baselines is for."""
    parts, base = folder.relative_to(project.snapshots).parts, project.fixtures
    if parts[0] in (OTHER_PAGES, PYTHON_TESTS):
        parts, base = parts[1:], project.root
    names = (re.sub("^%(25|2E|40)", lambda match: chr(int(match[1], 16)), part) for part in parts)
    return Path(os.path.normpath(base.joinpath(*names)))


def _unread(stem: Path, read: set[Path], project: Project) -> list[Scenario]:
    if Path(f"{stem}{STEPS_SUFFIX}") in read or not os.path.isdir(stem.parent):
        return []
    path = steps_file_of(Path(f"{stem}.html"))
    return read_steps_file(path, project) if path not in read and os.path.lexists(path) else []


def _identity(path: Path) -> object:
    """Equal for two spellings of one file, as on a case-insensitive disk."""
    try:
        status = path.stat()
    except OSError:
        return path
    return (status.st_dev, status.st_ino) if status.st_ino else path


def _is_ours(path: Path) -> bool:
    try:
        text = "" if path.is_symlink() else read_baseline(path) or ""
    except FileProblem:
        return False
    return format_of(text) == FORMAT and re.search(r"^steps:", text, re.MULTILINE) is not None
