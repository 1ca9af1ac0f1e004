"""https://compression.spec.whatwg.org/"""

from __future__ import annotations

import zlib
from typing import Literal

from ...dom.scope import GlobalScope
from ...script.idl import Current, PlatformObject, constructor, interface
from ...script.values import JsTypeError, Uint8Array
from .transform import GenericTransformStream, TransformStreamDefaultController

Format = Literal["gzip", "deflate", "deflate-raw"]
# zlib chooses the container by this number.
_WINDOW_BITS = {"gzip": 31, "deflate": 15, "deflate-raw": -15}
# Data is inflated piece by piece, so that the page's memory limit can stop it.
_PIECE_BYTES = 65536


class _ByteTransform(PlatformObject, GenericTransformStream):
    def __init__(self, scope: GlobalScope) -> None:
        self._realm_scope = scope
        self.set_up(scope, {"transform": self._take, "flush": self.flush})

    def transform(self, data: bytes, controller: TransformStreamDefaultController) -> None:
        raise NotImplementedError

    def flush(self, controller: TransformStreamDefaultController) -> None:
        raise NotImplementedError

    def _take(self, chunk: object, controller: TransformStreamDefaultController) -> None:
        realm = self._realm_scope.realm
        self.transform(realm.convert(realm.to_js(chunk), bytes), controller)

    def emit(self, data: bytes, controller: TransformStreamDefaultController) -> None:
        if data:
            realm = self._realm_scope.realm
            controller.enqueue(realm.from_js(realm.to_js(Uint8Array(data))))
            realm.watchdog.check()


@interface(exposed="all")
class CompressionStream(_ByteTransform):
    """Simplified: Python's zlib may pack the same data into other bytes than Chromium's."""

    @constructor
    def __init__(self, scope: Current[GlobalScope], format: Format) -> None:
        super().__init__(scope)
        self._packer = zlib.compressobj(wbits=_WINDOW_BITS[format])

    def transform(self, data: bytes, controller: TransformStreamDefaultController) -> None:
        self.emit(self._packer.compress(data), controller)

    def flush(self, controller: TransformStreamDefaultController) -> None:
        self.emit(self._packer.flush(), controller)


@interface(exposed="all")
class DecompressionStream(_ByteTransform):
    @constructor
    def __init__(self, scope: Current[GlobalScope], format: Format) -> None:
        super().__init__(scope)
        self._unpacker = zlib.decompressobj(_WINDOW_BITS[format])

    def transform(self, data: bytes, controller: TransformStreamDefaultController) -> None:
        try:
            while piece := self._unpacker.decompress(data, _PIECE_BYTES):
                self.emit(piece, controller)
                data = self._unpacker.unconsumed_tail
        except zlib.error as error:
            raise JsTypeError(
                f"The compressed data was not valid: {str(error).rpartition(': ')[2]}."
            ) from None
        if self._unpacker.unused_data:
            raise JsTypeError("Junk found after end of compressed data.")

    def flush(self, controller: TransformStreamDefaultController) -> None:
        if not self._unpacker.eof:
            raise JsTypeError("Compressed input was truncated.")
