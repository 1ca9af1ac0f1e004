"""The small objects that audio and video elements hand out."""

from __future__ import annotations

from ...script.exceptions import DOMException
from ...script.idl import Constant, PlatformObject, Readonly, UnsignedLong, attribute, interface, method


@interface
class MediaError(PlatformObject):
    MEDIA_ERR_ABORTED: Constant = 1
    MEDIA_ERR_NETWORK: Constant = 2
    MEDIA_ERR_DECODE: Constant = 3
    MEDIA_ERR_SRC_NOT_SUPPORTED: Constant = 4

    code: Readonly[int] = 4
    message: Readonly[str]

    def __init__(self, message: str) -> None:
        self.message = message


@interface
class TimeRanges(PlatformObject):
    """No range, or one that starts at zero."""

    def __init__(self, until: float | None) -> None:
        self._until = until

    @attribute
    def length(self) -> int:
        return int(self._until is not None)

    @method
    def start(self, index: UnsignedLong) -> float:
        self.end(index)
        return 0

    @method
    def end(self, index: UnsignedLong) -> float:
        if self._until is None or index:
            raise DOMException(f"There is no range at index {index}.", "IndexSizeError")
        return self._until
