"""Reads text files however an editor or git saved them, and writes them whole or not at all."""

from __future__ import annotations

import codecs
import os
import re
import stat
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from ..errors import Error
from ..lazy import regex

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MERGE_MARKER = regex(r"^(?:<{7}|>{7})(?: |$)", re.MULTILINE)


class FileProblem(Error):
    """A steps file, a baseline or the project's settings cannot be read or written."""

    def __init__(self, path: Path, problem: str, line: int | None = None, source: str = "") -> None:
        self.path = path
        self.problem = problem
        self.line = line
        # The text of that line.
        self.source = source
        super().__init__(self.describe())

    def describe(self) -> str:
        place = shown_path(self.path) + (f":{self.line}" if self.line else "")
        return f"{place}: {self.problem}" + (f"\n  {self.line} | {self.source}" if self.source else "")


def shown_path(path: Path) -> str:
    """The path as a person in the working folder would type it."""
    try:
        relative = os.path.relpath(path)
    except (OSError, ValueError):
        return str(path)
    return relative if len(relative) <= len(str(path)) else str(path)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise FileProblem(path, "this is not a file")
        if status.st_size > limit:
            raise FileProblem(path, f"this file is larger than the limit of {limit >> 20} MB")
        return path.read_bytes()
    except OSError as error:
        raise FileProblem(path, f"cannot read this file: {error.strerror}") from None


def decode(data: bytes) -> str:
    """UTF-8, or what a byte order mark or YAML's rule for zero bytes says. Lines end in LF."""
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if encoding is None:
        encoding = {0: "utf-16-be", 1: "utf-16-le"}.get(data[:2].find(0), "utf-8-sig")
    return with_line_feeds(data.decode(encoding))


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def merge_marker_line(text: str) -> int | None:
    match = _MERGE_MARKER.search(text)
    return None if match is None else text.count("\n", 0, match.start()) + 1


def write_atomically(path: Path, content: str | bytes) -> None:
    """A new file gets the usual permissions, and a replaced one keeps its own."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".bt-{os.urandom(8).hex()}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with open(temporary, "xb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(FileNotFoundError):
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(temporary, target)
    except OSError as error:
        raise FileProblem(path, f"cannot write this file: {error.strerror}") from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def write_all_or_none(files: Mapping[Path, str | bytes]) -> None:
    """For new files that are of use only together."""
    written = []
    try:
        for path, content in files.items():
            write_atomically(path, content)
            written.append(path)
    except BaseException:
        for path in written:
            with suppress(OSError):
                path.unlink()
        raise
