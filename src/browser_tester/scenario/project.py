"""A project's root and its `[tool.bt]` settings, and where they put each baseline."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from ..errors import InvalidArgument
from ..options import PageOptions
from ..snapshot.storage import FileProblem, decode, read_bytes
from .names import folder_name, suggestion

SETTINGS_FILE = "pyproject.toml"
# Under `snapshots/`: the baselines of pages outside `fixtures/`, and those of tests written in Python.
OTHER_PAGES, PYTHON_TESTS = "@project", "@pytest"

_FOLDERS = ("fixtures", "snapshots")
_MAX_SETTINGS_BYTES = 16 * 1024 * 1024


class Project(NamedTuple):
    root: Path
    fixtures: Path
    snapshots: Path
    page_options: Mapping[str, Any]
    # The table `[tool.bt.lint]`, which its command checks.
    lint: Mapping[str, Any] = MappingProxyType({})
    # The app of the steps files that have `start` and name none.
    app: str | None = None

    def baseline_folder(self, stem: Path) -> Path:
        """`stem` is a fixture's path without its suffix."""
        if stem.is_relative_to(self.fixtures):
            return self._mirror(stem, self.fixtures, self.snapshots)
        return self._mirror(stem, self.root, self.snapshots / OTHER_PAGES)

    def test_baseline_folder(self, test_file: Path) -> Path:
        return self._mirror(real_path(test_file), self.root, self.snapshots / PYTHON_TESTS)

    def page_options_for(self, page: Path | None, given: Mapping[str, Any]) -> dict[str, Any]:
        """The options given, over the project's defaults. The root is the project's, if it holds the page."""
        is_inside = page is None or page.resolve().is_relative_to(self.root)
        return {"root": self.root if is_inside else None, **self.page_options, **given}

    @staticmethod
    def _mirror(path: Path, base: Path, target: Path) -> Path:
        return target.joinpath(*map(folder_name, Path(os.path.relpath(path, base)).parts))


def real_path(path: Path) -> Path:
    """Absolute, with links resolved in its folders. A file that is a link keeps its own name."""
    return (
        Path(os.path.realpath(path))
        if os.path.isdir(path)
        else Path(os.path.realpath(path.parent), path.name)
    )


def project_of(path: Path) -> Project:
    """The nearest project above a path, else above the working folder, else the working folder itself."""
    path, here = real_path(path), Path.cwd()
    for folder in (path, *path.parents, here, *here.parents):
        if os.path.isfile(folder / SETTINGS_FILE):
            return _read_project(folder / SETTINGS_FILE)
    return Project(here, here / "fixtures", here / "snapshots", {})


def _read_project(file: Path) -> Project:
    settings = dict(_read_settings(file))
    try:
        folders = [settings.pop(name, name) for name in _FOLDERS]
        if not all(isinstance(folder, str) and "\0" not in folder for folder in folders):
            raise InvalidArgument("fixtures and snapshots must be paths, in quotes")
        if isinstance(settings.get("page"), dict):
            settings.update(settings.pop("page"))
        if not isinstance(lint := settings.pop("lint", {}), dict):
            raise InvalidArgument("lint must be a table")
        if not isinstance(app := settings.pop("app", None), str | None):
            raise InvalidArgument('app must be text, such as "shop.wsgi:application"')
        known = [*_FOLDERS, "app", "page", "lint", *PageOptions.__annotations__]
        for name in settings:
            if name not in known:
                raise InvalidArgument(f"unknown setting {name!r}: {suggestion(name, known)}")
        if isinstance(settings.get("root"), str):
            settings["root"] = file.parent / settings["root"]
        PageOptions.from_mapping(settings)
    except InvalidArgument as error:
        raise FileProblem(file, f"in [tool.bt]: {error}") from None
    fixtures, snapshots = (Path(os.path.realpath(file.parent / folder)) for folder in folders)
    return Project(file.parent, fixtures, snapshots, settings, lint, app)


def _read_settings(file: Path) -> dict[str, Any]:
    import tomllib

    try:
        tools = tomllib.loads(decode(read_bytes(file, _MAX_SETTINGS_BYTES))).get("tool")
    except (ValueError, RecursionError) as error:
        raise FileProblem(file, f"this is not TOML: {error}") from None
    settings = tools.get("bt", {}) if isinstance(tools, dict) else {}
    if not isinstance(settings, dict):
        raise FileProblem(file, "[tool.bt] must be a table")
    return settings
