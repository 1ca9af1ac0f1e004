"""https://w3c.github.io/FileAPI/#APIASynch"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..dom.event_handlers import add_event_handlers
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import Constant, Current, PlatformObject, Readonly, constructor, interface, method
from . import base64
from .blob import Blob
from .network.mime import parse_mime_type
from .progress_event import fire_progress
from .raw_values import array_buffer
from .text_codecs import decode_sniffing


def _text_of(blob: Blob, encoding: str) -> str:
    mime_type = parse_mime_type(blob.type)
    return decode_sniffing(
        blob.data, encoding or (mime_type.parameters.get("charset") if mime_type else None)
    )


def _data_url_of(blob: Blob) -> str:
    return f"data:{blob.type or 'application/octet-stream'};base64,{base64.encode(blob.data)}"


@interface(exposed="all")
class FileReader(EventTarget):
    EMPTY: Constant = 0
    LOADING: Constant = 1
    DONE: Constant = 2

    ready_state: Readonly[int] = 0
    result: Readonly[Any] = None
    error: Readonly[DOMException | None] = None

    @constructor
    def __init__(self, scope: Current[GlobalScope]) -> None:
        super().__init__(scope)
        self._global = scope
        self._attempt = 0

    @method
    def read_as_text(self, blob: Blob, encoding: str = "") -> None:
        self._read(blob, lambda: _text_of(blob, encoding))

    @method
    def read_as_data_url(self, blob: Blob) -> None:
        self._read(blob, lambda: _data_url_of(blob))

    @method
    def read_as_binary_string(self, blob: Blob) -> None:
        self._read(blob, lambda: blob.data.decode("latin-1"))

    @method
    def read_as_array_buffer(self, blob: Blob) -> None:
        self._read(blob, lambda: array_buffer(self._global.realm, blob.data))

    @method
    def abort(self) -> None:
        if self.ready_state == self.LOADING:
            self._attempt += 1
            self.result, self.error = None, DOMException("The read was aborted.", "AbortError")
            self._end("abort", 0)

    def _read(self, blob: Blob, convert: Callable[[], object]) -> None:
        if self.ready_state == self.LOADING:
            raise DOMException("The object is already busy reading Blobs.", "InvalidStateError")
        self.ready_state, self.result, self.error = self.LOADING, None, None
        attempt, size = self._attempt, blob.size

        def queue(task: Callable[[], None]) -> None:
            self._global.queue_task(lambda: task() if attempt == self._attempt else None)

        def finish() -> None:
            self.result = convert()
            self._end("load", size)

        queue(lambda: fire_progress(self, "loadstart", 0, size))
        if size:
            queue(lambda: fire_progress(self, "progress", size, size))
        queue(finish)

    def _end(self, type: str, size: int) -> None:
        self.ready_state = self.DONE
        fire_progress(self, type, size, size)
        if self.ready_state != self.LOADING:
            fire_progress(self, "loadend", size, size)


add_event_handlers(FileReader, "loadstart progress load abort error loadend")


@interface(exposed="worker")
class FileReaderSync(PlatformObject):
    @constructor
    def __init__(self) -> None:
        pass

    @method
    def read_as_text(self, blob: Blob, encoding: str = "") -> str:
        return _text_of(blob, encoding)

    @method
    def read_as_data_url(self, blob: Blob) -> str:
        return _data_url_of(blob)

    @method
    def read_as_binary_string(self, blob: Blob) -> str:
        return blob.data.decode("latin-1")

    @method
    def read_as_array_buffer(self, blob: Blob) -> bytes:
        return blob.data
