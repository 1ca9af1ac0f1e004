"""A file for a test to put in a file input."""

from __future__ import annotations

import builtins
import re
from dataclasses import dataclass, replace
from typing import Self

from ..errors import InvalidArgument
from ..web.blob import File
from ..web.clipboard import encode_text
from .vocabulary import check_fields


@dataclass(frozen=True)
class MockFile:
    """A page sees only the last part of `name`. A `size` of 0 stands for the length of `bytes`."""

    name: str
    size: int = 0
    mime_type: str = ""
    last_modified: int = 0
    webkit_relative_path: str = ""
    bytes: builtins.bytes = b""

    def __post_init__(self) -> None:
        check_fields(self)
        if not _base_name(self.name):
            raise InvalidArgument(f"MockFile: name must end in the name of a file, not {self.name!r}")
        if self.size < 0:
            raise InvalidArgument(f"MockFile: size must not be negative, but is {self.size}")
        object.__setattr__(self, "size", self.size or len(self.bytes))

    def with_bytes(self, data: builtins.bytes) -> Self:
        """A copy with this content."""
        return replace(self, bytes=data, size=0)

    def with_text(self, text: str) -> Self:
        """A copy with this content, in UTF-8."""
        if not isinstance(text, str):
            raise InvalidArgument(f"MockFile.with_text: text must be str, not {text!r}")
        return self.with_bytes(encode_text(text))


def _base_name(path: str) -> str:
    return re.split(r"[/\\]", path)[-1]


class _ChosenFile(File):
    """Its size may be more than its content, so that a test of a size limit needs no large file."""

    def __init__(self, mock: MockFile) -> None:
        super().__init__(mock.bytes, _base_name(mock.name), mock.mime_type, mock.last_modified)
        self.webkit_relative_path = mock.webkit_relative_path
        self._size = mock.size

    @property
    def size(self) -> int:
        return self._size


def file_for(mock: MockFile) -> File:
    return _ChosenFile(mock)
