"""https://html.spec.whatwg.org/#building-paths"""

from __future__ import annotations

from ...script.exceptions import DOMException
from ...script.idl import PlatformObject, constructor, interface, method
from ...script.values import JsRangeError
from ..matrix import DOMMatrixInit, DOMPointInit
from .log import checksum, describe


def check_radii(*radii: float) -> None:
    for radius in radii:
        if radius < 0:
            raise DOMException(f"The radius provided ({describe(radius)}) is negative.", "IndexSizeError")


class CanvasPath(PlatformObject):
    def record(self, name: str, *arguments: object) -> None:
        raise NotImplementedError

    @method
    def close_path(self) -> None:
        self.record("closePath")

    @method
    def move_to(self, x: float, y: float) -> None:
        self.record("moveTo", x, y)

    @method
    def line_to(self, x: float, y: float) -> None:
        self.record("lineTo", x, y)

    @method
    def quadratic_curve_to(self, x1: float, y1: float, x: float, y: float) -> None:
        self.record("quadraticCurveTo", x1, y1, x, y)

    @method
    def bezier_curve_to(self, x1: float, y1: float, x2: float, y2: float, x: float, y: float) -> None:
        self.record("bezierCurveTo", x1, y1, x2, y2, x, y)

    @method
    def arc_to(self, x1: float, y1: float, x2: float, y2: float, radius: float) -> None:
        check_radii(radius)
        self.record("arcTo", x1, y1, x2, y2, radius)

    @method
    def rect(self, x: float, y: float, width: float, height: float) -> None:
        self.record("rect", x, y, width, height)

    @method
    def round_rect(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        radii: float | DOMPointInit | list[float | DOMPointInit] = 0,
    ) -> None:
        corners = radii if isinstance(radii, list) else [radii]
        if not 1 <= len(corners) <= 4 or any(not isinstance(r, dict) and r < 0 for r in corners):
            raise JsRangeError("roundRect takes one to four radii, none of them negative.")
        self.record("roundRect", x, y, width, height, radii)

    @method
    def arc(self, x: float, y: float, radius: float, start: float, end: float, reverse: bool = False) -> None:
        check_radii(radius)
        self.record("arc", x, y, radius, start, end, *[True] * reverse)

    @method
    def ellipse(
        self,
        x: float,
        y: float,
        rx: float,
        ry: float,
        tilt: float,
        start: float,
        end: float,
        reverse: bool = False,
    ) -> None:
        check_radii(rx, ry)
        self.record("ellipse", x, y, rx, ry, tilt, start, end, *[True] * reverse)


@interface(exposed="all")
class Path2D(CanvasPath):
    """Simplified: keeps only a checksum of its segments, which is what a snapshot shows."""

    @constructor
    def __init__(self, path: Path2D | str = "") -> None:
        self._checksum: int = checksum(path) if isinstance(path, str) else path._checksum

    @property
    def trace_label(self) -> str:
        return f"Path2D({self._checksum:08x})"

    def record(self, name: str, *arguments: object) -> None:
        self._checksum = checksum(name + describe(arguments), self._checksum)

    @method
    def add_path(self, path: Path2D, transform: DOMMatrixInit | None = None) -> None:
        self.record("addPath", path, transform)
