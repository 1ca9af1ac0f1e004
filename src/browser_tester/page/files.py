"""Reading a page from disk."""

from __future__ import annotations

from pathlib import Path
from urllib.parse import quote

from ..errors import HtmlParse, InvalidArgument

ORIGIN = "https://app.local"


def read_page(path: Path) -> str:
    try:
        return path.read_bytes().decode("utf-8-sig")
    except OSError as error:
        raise HtmlParse(f"cannot read {path}: {error.strerror}") from None


def path_under_root(path: Path, root: Path) -> str:
    try:
        return path.resolve().relative_to(root.resolve()).as_posix()
    except ValueError:
        raise InvalidArgument(
            f"{path} is outside the root {root}: set the option root to a folder above it"
        ) from None


def url_of(relative_path: str) -> str:
    return f"{ORIGIN}/{quote(relative_path)}"
