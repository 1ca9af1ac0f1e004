"""https://html.spec.whatwg.org/#pixel-manipulation and https://html.spec.whatwg.org/#imagebitmap"""

from __future__ import annotations

import zlib

from ...dom.scope import GlobalScope
from ...script.exceptions import DOMException
from ...script.idl import Current, PlatformObject, Readonly, UnsignedLong, constructor, interface, method
from ...script.values import JsObject, JsRangeError

_MOST_PIXELS = 2**28


@interface(exposed="all")
class ImageData(PlatformObject):
    width: Readonly[int]
    height: Readonly[int]
    data: Readonly[JsObject]
    color_space: Readonly[str] = "srgb"

    @constructor
    def __init__(
        self,
        scope: Current[GlobalScope],
        first: JsObject | UnsignedLong,
        second: UnsignedLong,
        third: object = None,
    ) -> None:
        """Takes a width and a height, or else the data, a width and perhaps a height."""
        realm = scope.realm
        if isinstance(first, JsObject):
            length = len(first.convert(bytes))
            if not length or length % 4:
                raise DOMException(
                    "The input data length is not a positive multiple of 4.", "InvalidStateError"
                )
            if not second or length % (4 * second) or third not in (None, length // (4 * second)):
                raise DOMException(
                    "The input data length is not equal to (4 * width * height).", "IndexSizeError"
                )
            self.width, self.height, self.data = second, length // (4 * second), first
            return
        if not isinstance(first, int) or not first or not second:
            raise DOMException("The source width or height is zero or not a number.", "IndexSizeError")
        if first * second > _MOST_PIXELS:
            raise JsRangeError("Out of memory at ImageData creation")
        self.width, self.height = first, second
        self.data = realm.from_js(realm.use("builtin", "Uint8ClampedArray", 4 * first * second))

    @property
    def trace_label(self) -> str:
        return f"ImageData({self.width}x{self.height}, {zlib.crc32(self.data.convert(bytes)):08x})"


@interface(exposed="all")
class ImageBitmap(PlatformObject):
    """Simplified: has a size and no pixels."""

    width: Readonly[int]
    height: Readonly[int]

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height

    @property
    def trace_label(self) -> str:
        return f"ImageBitmap({self.width}x{self.height})"

    @method
    def close(self) -> None:
        self.width = self.height = 0
