"""From the paths that a user names to steps files, and from a steps file to its page."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from ..snapshot.storage import FileProblem
from .names import folded
from .project import SETTINGS_FILE, project_of, real_path

STEPS_SUFFIX = ".bt.yaml"
PAGE_SUFFIXES = (".html", ".htm")

_NOT_SEARCHED = ("node_modules", "__pycache__", "site-packages", "build", "dist")


def is_steps_file(path: Path) -> bool:
    return path.name.lower().endswith(STEPS_SUFFIX)


def is_page(path: Path) -> bool:
    return path.suffix.lower() in PAGE_SUFFIXES


def default_folders() -> list[Path]:
    """What a command searches when it is given no path."""
    project = project_of(Path.cwd())
    return [project.root, project.fixtures] if project.fixtures.is_dir() else [project.root]


def steps_files_at(path: Path) -> list[Path]:
    """The steps files that a folder holds, in a fixed order, or the one that a file belongs to."""
    if not os.path.exists(path):
        raise FileProblem(path, "there is no such file or folder")
    path = real_path(path)
    if path.is_dir():
        return list(_search(path, project_of(path).fixtures))
    if is_steps_file(path):
        return [path]
    if not is_page(path):
        raise FileProblem(path, f"this is neither a page (.html) nor a steps file ({STEPS_SUFFIX})")
    if not (steps_file := steps_file_of(path)).exists():
        raise FileProblem(
            path, f"this page has no steps file: write {steps_file.name}, or run `bt record` on it"
        )
    return [steps_file]


def steps_file_of(page: Path) -> Path:
    """Where a page's steps file is, or would be."""
    names = (name for name in _namesakes(page.parent, page.stem) if is_steps_file(Path(name)))
    return page.with_name(next(names, page.stem + STEPS_SUFFIX))


def stem_of(steps_file: Path) -> Path:
    return steps_file.parent / steps_file.name[: -len(STEPS_SUFFIX)]


def page_of(steps_file: Path) -> Path | None:
    names = _namesakes(steps_file.parent, stem_of(steps_file).name)
    pages = [name for name in names if is_page(Path(name))]
    for rivals in (pages, [name for name in names if name not in pages]):
        if len(rivals) > 1:
            raise FileProblem(steps_file, f"{' and '.join(rivals)} would share their baselines: rename one")
    return steps_file.with_name(pages[0]) if pages else None


def _namesakes(folder: Path, stem: str) -> list[str]:
    """The pages and steps files with this stem, in any case."""
    try:
        found = _listing(folder, folder.stat().st_mtime_ns).get(folded(stem), [])
        likely = (*found, stem + STEPS_SUFFIX, stem + PAGE_SUFFIXES[0])
        if not found or any(os.path.lexists(folder / name) != (name in found) for name in likely):
            # A folder's time is too coarse to prove that nothing was added or removed.
            found = _listing.__wrapped__(folder, 0).get(folded(stem), [])
    except OSError as error:
        raise FileProblem(folder, f"cannot read this folder: {error.strerror}") from None
    return found


@lru_cache(maxsize=16)
def _listing(folder: Path, _modified: int) -> dict[str, list[str]]:
    by_stem: dict[str, list[str]] = {}
    for name in sorted(os.listdir(folder)):
        for suffix in (STEPS_SUFFIX, *PAGE_SUFFIXES):
            if name.lower().endswith(suffix):
                by_stem.setdefault(folded(name[: -len(suffix)]), []).append(name)
    return by_stem


def _search(top: Path, fixtures: Path) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        if Path(error.filename).is_relative_to(fixtures) or Path(error.filename) == top:
            raise FileProblem(Path(error.filename), f"cannot read this folder: {error.strerror}")

    for name, folders, files in os.walk(top, onerror=refuse):
        folder = Path(name)
        if folder != top and (SETTINGS_FILE in files or "pyvenv.cfg" in files):
            folders.clear()
            continue
        skipped = ("node_modules",) if folder.is_relative_to(fixtures) else _NOT_SEARCHED
        folders[:] = sorted(child for child in folders if child[0] != "." and child not in skipped)
        yield from (folder / f for f in sorted(files) if f[0] != "." and f.lower().endswith(STEPS_SUFFIX))
