"""Reading a page from disk."""

from __future__ import annotations

import stat
from pathlib import Path
from urllib.parse import quote

from ..dom.urls import DEFAULT_ORIGIN
from ..errors import HtmlParse, InvalidArgument
from .decoding import decode_html as decode_html

MAX_FILE_BYTES = 32 * 1024 * 1024


def read_page(path: Path) -> str:
    try:
        # Opening a pipe would wait for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise HtmlParse(f"cannot read {path}: it is not a file")
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise HtmlParse(f"cannot read {path}: {error.strerror}") from None
    except ValueError as error:
        raise HtmlParse(f"cannot read {str(path)!r}: {error}") from None
    if len(data) > MAX_FILE_BYTES:
        raise HtmlParse(too_large(str(path)))
    return decode_html(data, name=str(path))


def too_large(name: str) -> str:
    return f"{name} is larger than {MAX_FILE_BYTES // 2**20} MB, the limit for a page or a script"


def path_under_root(path: Path, root: Path) -> str:
    try:
        return path.resolve().relative_to(root.resolve()).as_posix()
    except ValueError:
        raise InvalidArgument(
            f"{path} is outside the root {root}: set the option root to a folder above it"
        ) from None


def url_of(relative_path: str) -> str:
    return f"{DEFAULT_ORIGIN}/{quote(relative_path)}"
