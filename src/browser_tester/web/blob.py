"""https://w3c.github.io/FileAPI/"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, Literal, Self, TypedDict

from ..lazy import regex
from ..script.idl import (
    Current,
    LongLong,
    PlatformObject,
    Readonly,
    UnsignedLong,
    USVString,
    attribute,
    constructor,
    interface,
    method,
)
from ..script.values import UNDEFINED, Promise, Uint8Array, UndefinedType

if TYPE_CHECKING:
    from ..dom.scope import GlobalScope

_PRINTABLE = regex("[ -~]*")


class BlobPropertyBag(TypedDict, total=False):
    endings: Literal["transparent", "native"]
    type: str


class FilePropertyBag(BlobPropertyBag, total=False):
    last_modified: LongLong


@interface(exposed="all")
class Blob(PlatformObject):
    type: Readonly[str]

    def __init__(self, data: bytes = b"", type: str = "") -> None:
        self.data = bytes(data)
        self.type = type.lower() if _PRINTABLE.fullmatch(type) else ""

    @classmethod
    @constructor
    def construct(
        cls,
        parts: list[Blob | bytes | USVString] = (),  # type: ignore[assignment]
        options: BlobPropertyBag | None = None,
    ) -> Self:
        options = options or {}
        return cls(_join(parts, options), options.get("type", ""))

    @attribute
    def size(self) -> int:
        return len(self.data)

    @method
    def slice(self, start: float = 0, end: float | UndefinedType = UNDEFINED, content_type: str = "") -> Blob:
        stop = None if isinstance(end, UndefinedType) else _clamp(end)
        return Blob(self.data[_clamp(start) : stop], content_type)

    @method
    def text(self) -> Promise[str]:
        return Promise.resolved(self.data.decode("utf-8-sig", "replace"))

    @method
    def array_buffer(self) -> Promise[bytes]:
        return Promise.resolved(self.data)

    @method
    def bytes_(self) -> Promise[Uint8Array]:
        return Promise.resolved(Uint8Array(self.data))

    def serialization_steps(self) -> Callable[[GlobalScope], Blob]:
        data, type = self.data, self.type
        return lambda _scope: Blob(data, type)


@interface(exposed="all")
class File(Blob):
    name: Readonly[str]
    last_modified: Readonly[int]
    webkit_relative_path: Readonly[str] = ""

    def __init__(self, data: bytes, name: str, type: str = "", last_modified: int = 0) -> None:
        super().__init__(data, type)
        self.name = name
        self.last_modified = last_modified

    @classmethod
    @constructor
    def construct_file(
        cls,
        scope: Current[GlobalScope],
        parts: list[Blob | bytes | USVString],
        name: USVString,
        options: FilePropertyBag | None = None,
    ) -> Self:
        options = options or {}
        modified = options.get("last_modified", scope.loop.now_ms)
        return cls(_join(parts, options), name, options.get("type", ""), modified)

    def serialization_steps(self) -> Callable[[GlobalScope], File]:
        fields = (self.data, self.name, self.type, self.last_modified)
        return lambda _scope: File(*fields)


@interface(exposed="all")
class FileList(PlatformObject):
    def __init__(self, files: Iterable[File] = ()) -> None:
        self.files = list(files)

    def __iter__(self) -> Iterator[File]:
        return iter(self.files)

    @attribute
    def length(self) -> int:
        return len(self.files)

    @method
    def item(self, index: UnsignedLong) -> File | None:
        return self.get_index(index)

    def get_index(self, index: UnsignedLong) -> File | None:
        return self.files[index] if index < len(self.files) else None

    def serialization_steps(self) -> Callable[[GlobalScope], FileList]:
        makers = [file.serialization_steps() for file in self.files]
        return lambda scope: FileList(make(scope) for make in makers)


def _join(parts: Iterable[Blob | bytes | str], options: BlobPropertyBag) -> bytes:
    def encode(text: str) -> bytes:
        # The native line ending is Linux's on every host, so that results do not depend on the host.
        return (re.sub("\r\n?", "\n", text) if options.get("endings") == "native" else text).encode()

    return b"".join(p.data if isinstance(p, Blob) else encode(p) if isinstance(p, str) else p for p in parts)


def _clamp(number: float) -> int:
    """https://webidl.spec.whatwg.org/#Clamp"""
    return 0 if number != number else round(max(-(2.0**53), min(number, 2.0**53)))
