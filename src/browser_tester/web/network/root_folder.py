"""Serves the files under the option `root`."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import unquote


def find_file(root: Path, url_path: str) -> Path | None:
    """The file at a URL's path, unless it is outside `root` or is, or is in, a dot-file."""
    parts = [part for part in unquote(url_path).replace("\\", "/").split("/") if part]
    try:
        root = root.resolve()
        path = root.joinpath(*parts).resolve()
        if not path.is_relative_to(root) or not path.is_file():
            return None
    except (OSError, ValueError):
        return None
    is_hidden = any(part.startswith(".") for part in (*parts, *path.relative_to(root).parts))
    return None if is_hidden else path
