"""What the `pages` fixture gives."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..harness import Harness
from ..scenario.project import project_of
from ..snapshot.options import SnapshotOptions
from ..snapshot.recorder import Recorder


class Pages:
    """Each method takes page options, over the project's defaults, and `snapshot` as a steps file does."""

    def __init__(self, test_file: Path) -> None:
        self._project = project_of(test_file)
        self._made: list[Harness] = []

    def new(self, *, snapshot: Mapping[str, Any] | None = None, **options: Any) -> Harness:
        """An empty page. Set mocks, then call its `load_html` or `load_file`."""
        __tracebackhide__ = True
        return self._make(None, snapshot, options)

    def from_html(self, html: str, *, snapshot: Mapping[str, Any] | None = None, **options: Any) -> Harness:
        __tracebackhide__ = True
        page = self._make(None, snapshot, options)
        page.load_html(html)
        return page

    def from_file(
        self, path: str | os.PathLike[str], *, snapshot: Mapping[str, Any] | None = None, **options: Any
    ) -> Harness:
        """A relative path starts at the project's root, wherever pytest was started."""
        __tracebackhide__ = True
        file = self._project.root / path
        page = self._make(file, snapshot, options)
        page.load_file(file)
        return page

    def from_app(
        self, app: Any, path: str = "/", *, snapshot: Mapping[str, Any] | None = None, **options: Any
    ) -> Harness:
        """`app` is a WSGI or ASGI app, or its name as `module:attribute`."""
        __tracebackhide__ = True
        page = self._make(None, snapshot, options)
        page.load_app(app, path)
        return page

    def close(self) -> None:
        while self._made:
            self._made.pop().close()

    def _make(
        self, file: Path | None, snapshot: Mapping[str, Any] | None, options: Mapping[str, Any]
    ) -> Harness:
        __tracebackhide__ = True
        snapshot_options = SnapshotOptions.from_mapping(snapshot or {})
        page = Harness(**self._project.page_options_for(file, options))
        self._made.append(page)
        Recorder(page, snapshot_options)
        return page
