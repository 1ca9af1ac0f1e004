"""https://drafts.fxtf.org/geometry/#DOMRect"""

from __future__ import annotations

from typing import Self, TypedDict

from ..dom.collections import FixedList
from ..script.idl import (
    PlatformObject,
    Readonly,
    Writable,
    attribute,
    constructor,
    interface,
    method,
)


class RectInit(TypedDict, total=False):
    x: float
    y: float
    width: float
    height: float


@interface(exposed="all")
class DOMRectReadOnly(PlatformObject):
    x: Readonly[float]
    y: Readonly[float]
    width: Readonly[float]
    height: Readonly[float]

    @constructor
    def __init__(self, x: float = 0, y: float = 0, width: float = 0, height: float = 0) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height

    @classmethod
    @method
    def from_rect(cls, other: RectInit | None = None) -> Self:
        return cls(**(other or {}))

    @attribute
    def top(self) -> float:
        return min(self.y, self.y + self.height)

    @attribute
    def right(self) -> float:
        return max(self.x, self.x + self.width)

    @attribute
    def bottom(self) -> float:
        return max(self.y, self.y + self.height)

    @attribute
    def left(self) -> float:
        return min(self.x, self.x + self.width)

    @method
    def to_json(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in "x y width height top right bottom left".split()}


@interface(exposed="all")
class DOMRect(DOMRectReadOnly):
    x: Writable[float]
    y: Writable[float]
    width: Writable[float]
    height: Writable[float]

    @constructor
    def __init__(self, x: float = 0, y: float = 0, width: float = 0, height: float = 0) -> None:
        super().__init__(x, y, width, height)

    @classmethod
    @method
    def from_rect(cls, other: RectInit | None = None) -> Self:
        return cls(**(other or {}))


@interface
class DOMRectList(FixedList[DOMRect]):
    pass
