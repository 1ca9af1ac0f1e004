"""Notices when a file that scenarios may read has changed."""

from __future__ import annotations

import os
import time
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from .finding import default_folders
from .project import project_of, real_path
from .selection import SEPARATOR

# Not logs and databases, which an app writes during a run.
_SUFFIXES = tuple(
    """.html .htm .xhtml .xml .svg .css .js .mjs .cjs .json .har .csv .yaml .toml .py .jinja .jinja2
    .j2""".split()
)
_SKIPPED = ("node_modules", "__pycache__", "site-packages")
_PAUSE_SECONDS = 0.2

_Stamps = dict[str, tuple[int, int]]


def changes(targets: Sequence[str], outputs: Collection[Path]) -> Iterator[list[Path]]:
    """First nothing, at once, and then the files that changed since the last time, for ever."""
    places = [real_path(Path(target.partition(SEPARATOR)[0])) for target in targets] or default_folders()
    folders = [place if place.is_dir() else place.parent for place in places]
    for project in map(project_of, places):
        folders += (project.root, project.snapshots)
    tops = {top for top in folders if not any(above in folders for above in top.parents)}
    ignored = {str(real_path(path)) for path in outputs}
    seen = _stamps(tops, ignored)
    yield []
    while True:
        previous = current = seen
        # An editor or a bundler writes in several steps, so wait until two looks agree.
        while current == seen or current != previous:
            time.sleep(_PAUSE_SECONDS)
            previous, current = current, _stamps(tops, ignored)
        changed, seen = {name for name, _ in current.items() ^ seen.items()}, current
        yield [Path(name) for name in sorted(changed)]


def _stamps(tops: Collection[Path], ignored: Collection[str]) -> _Stamps:
    stamps: _Stamps = {}
    for top in tops:
        for folder, children, files in os.walk(top):
            is_environment = "pyvenv.cfg" in files
            children[:] = [c for c in children if not (is_environment or c[0] == "." or c in _SKIPPED)]
            for name in files:
                path = os.path.join(folder, name)
                if name[0] != "." and name.lower().endswith(_SUFFIXES) and path not in ignored:
                    with suppress(OSError):
                        status = os.stat(path)
                        stamps[path] = (status.st_mtime_ns, status.st_size)
    return stamps
