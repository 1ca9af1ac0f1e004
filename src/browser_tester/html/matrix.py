"""Points and matrices: https://drafts.fxtf.org/geometry/"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Self, TypedDict

from ..lazy import regex
from ..script.exceptions import DOMException
from ..script.idl import (
    Accessor,
    PlatformObject,
    Readonly,
    Writable,
    attribute,
    constructor,
    interface,
    method,
    named,
)
from ..script.values import JsTypeError
from .microsyntaxes import format_float

# Sixteen numbers, column by column: m11, m12 ... m44.
Cells = tuple[float, ...]

IDENTITY: Cells = tuple(float(index % 5 == 0) for index in range(16))
_LETTERS = {"a": 0, "b": 1, "c": 4, "d": 5, "e": 12, "f": 13}
_CELL_NAMES = _LETTERS | {f"m{index // 4 + 1}{index % 4 + 1}": index for index in range(16)}
_FUNCTION = regex(r"\b(\w+)\s*\(([^()]*)\)[\s,]*")
_QUANTITY = regex(r"([-+]?(?:\d*\.\d+|\d+\.?)(?:e[-+]?\d+)?)([a-z%]*)")
_UNITS = {"": 1, "px": 1, "deg": 1, "rad": 180 / math.pi, "grad": 0.9, "turn": 360}

if TYPE_CHECKING:
    DOMMatrixInit = dict[str, float]
else:
    DOMMatrixInit = TypedDict("DOMMatrixInit", dict.fromkeys(_CELL_NAMES, float), total=False)


class DOMPointInit(TypedDict, total=False):
    x: float
    y: float
    z: float
    w: float


def affine(a: float, b: float, c: float, d: float, e: float, f: float) -> Cells:
    return (a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1)


def product(left: Cells, right: Cells) -> Cells:
    return (
        applied(left, right[:4])
        + applied(left, right[4:8])
        + applied(left, right[8:12])
        + applied(left, right[12:])
    )


def applied(cells: Cells, point: Sequence[float]) -> tuple[float, ...]:
    x, y, z, w = point
    return (
        cells[0] * x + cells[4] * y + cells[8] * z + cells[12] * w,
        cells[1] * x + cells[5] * y + cells[9] * z + cells[13] * w,
        cells[2] * x + cells[6] * y + cells[10] * z + cells[14] * w,
        cells[3] * x + cells[7] * y + cells[11] * z + cells[15] * w,
    )


def translation(x: float = 0, y: float = 0, z: float = 0) -> Cells:
    return (*IDENTITY[:12], x, y, z, 1)


def scaling(x: float = 1, y: float | None = None, z: float = 1) -> Cells:
    return (x, 0, 0, 0, 0, x if y is None else y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1)


def rotation(degrees: float, x: float = 0, y: float = 0) -> Cells:
    """About the point (x, y). Right angles are exact."""
    radians = math.radians(degrees) if math.isfinite(degrees) else math.nan
    sin, cos = math.sin(radians), math.cos(radians)
    if degrees % 90 == 0:
        sin, cos = round(sin), round(cos)
    return affine(cos, sin, -sin, cos, x - x * cos + y * sin, y - x * sin - y * cos)


def _skew(x: float = 0, y: float = 0) -> Cells:
    across, down = (math.tan(math.radians(angle)) if math.isfinite(angle) else math.nan for angle in (x, y))
    return affine(1, down, across, 1, 0, 0)


def _inverse(cells: Cells) -> Cells:
    rows = [[*cells[start : start + 4], *IDENTITY[start : start + 4]] for start in range(0, 16, 4)]
    for i in range(4):
        rows[i:] = sorted(rows[i:], key=lambda row: -abs(row[i]))
        if not (pivot := rows[i][i]):
            return (math.nan,) * 16
        top = [value / pivot for value in rows[i]]
        rows = [[value - row[i] * unit for value, unit in zip(row, top, strict=True)] for row in rows]
        rows[i] = top
    return tuple(value + 0.0 for row in rows for value in row[4:])


_FUNCTIONS: dict[str, Any] = {
    "matrix": affine,
    "matrix3d": lambda *cells: cells,
    "rotate": rotation,
    "rotatez": rotation,
    "scale": scaling,
    "scale3d": scaling,
    "scalex": lambda x: scaling(x, 1),
    "scaley": lambda y: scaling(1, y),
    "skew": _skew,
    "skewx": _skew,
    "skewy": lambda y: _skew(0, y),
    "translate": translation,
    "translate3d": translation,
    "translatex": translation,
    "translatey": lambda y: translation(0, y),
    "translatez": lambda z: translation(0, 0, z),
}


def parse_transform(text: str) -> Cells | None:
    """A transform list of CSS or SVG. `None` if it is invalid, or has a length that needs layout."""
    text, cells = text.lower().strip(), IDENTITY
    if text != "none" and _FUNCTION.sub("", text):
        return None
    for name, arguments in _FUNCTION.findall(text):
        try:
            step = _FUNCTIONS[name](*(float(n) * _UNITS[unit] for n, unit in _QUANTITY.findall(arguments)))
        except (KeyError, TypeError):
            return None
        if len(step) != 16:
            return None
        cells = product(cells, step)
    return cells


def cells_of(init: dict[str, float] | None) -> Cells:
    cells = list(IDENTITY)
    for name, value in (init or {}).items():
        cells[_CELL_NAMES[name]] = value
    return tuple(cells)


@interface(exposed="all")
class DOMPointReadOnly(PlatformObject):
    x: Readonly[float]
    y: Readonly[float]
    z: Readonly[float]
    w: Readonly[float]

    def __init__(self, x: float = 0, y: float = 0, z: float = 0, w: float = 1) -> None:
        self.x, self.y, self.z, self.w = x, y, z, w

    @classmethod
    @constructor
    def construct(cls, x: float = 0, y: float = 0, z: float = 0, w: float = 1) -> Self:
        return cls(x, y, z, w)

    @classmethod
    @method
    def from_point(cls, other: DOMPointInit | None = None) -> Self:
        return cls(**(other or {}))

    @method
    def matrix_transform(self, matrix: DOMMatrixInit | None = None) -> DOMPoint:
        return DOMPoint(*applied(cells_of(matrix), (self.x, self.y, self.z, self.w)))

    @method
    def to_json(self) -> dict[str, float]:
        return {"x": self.x, "y": self.y, "z": self.z, "w": self.w}


@interface(exposed="all", aliases=("SVGPoint",))
class DOMPoint(DOMPointReadOnly):
    x: Writable[float]
    y: Writable[float]
    z: Writable[float]
    w: Writable[float]

    construct = vars(DOMPointReadOnly)["construct"]
    from_point = vars(DOMPointReadOnly)["from_point"]


@interface(exposed="all")
class DOMMatrixReadOnly(PlatformObject):
    """Simplified: rotation is about the z axis only, and `is2D` follows from the values."""

    def __init__(self, cells: Cells = IDENTITY) -> None:
        self.cells = cells

    @classmethod
    @constructor
    def construct(cls, init: str | list[float] = "") -> Self:
        if isinstance(init, str):
            if (cells := parse_transform(init)) is None:
                raise DOMException(f"Failed to parse '{init}'.", "SyntaxError")
            return cls(cells)
        if len(init) not in (6, 16):
            raise JsTypeError("The sequence must contain 6 elements for a 2D matrix or 16 for a 3D matrix.")
        return cls(affine(*init) if len(init) == 6 else tuple(init))

    @classmethod
    @method
    def from_matrix(cls, other: DOMMatrixInit | None = None) -> Self:
        return cls(cells_of(other))

    @property
    def letters(self) -> list[float]:
        return [self.cells[index] for index in _LETTERS.values()]

    @attribute
    @named("is2D")
    def is_2d(self) -> bool:
        return all(cell == IDENTITY[i] for i, cell in enumerate(self.cells) if i not in _LETTERS.values())

    @attribute
    def is_identity(self) -> bool:
        return self.cells == IDENTITY

    def _times(self, cells: Cells) -> DOMMatrix:
        return DOMMatrix(product(self.cells, cells))

    @method
    def multiply(self, other: DOMMatrixInit | None = None) -> DOMMatrix:
        return self._times(cells_of(other))

    @method
    def translate(self, x: float = 0, y: float = 0, z: float = 0) -> DOMMatrix:
        return self._times(translation(x, y, z))

    @method
    def scale(
        self, x: float = 1, y: float | None = None, z: float = 1, ox: float = 0, oy: float = 0, oz: float = 0
    ) -> DOMMatrix:
        return self.translate(ox, oy, oz)._times(scaling(x, y, z)).translate(-ox, -oy, -oz)

    @method
    def rotate(self, x: float = 0, y: float | None = None, z: float | None = None) -> DOMMatrix:
        if y is None and z is None:
            return self._times(rotation(x))
        if x or y:
            raise DOMException("This runtime rotates about the z axis only.", "NotSupportedError")
        return self._times(rotation(z or 0))

    @method
    def skew_x(self, degrees: float = 0) -> DOMMatrix:
        return self._times(_skew(degrees))

    @method
    def skew_y(self, degrees: float = 0) -> DOMMatrix:
        return self._times(_skew(0, degrees))

    @method
    def flip_x(self) -> DOMMatrix:
        return self.scale(-1, 1)

    @method
    def flip_y(self) -> DOMMatrix:
        return self.scale(1, -1)

    @method
    def inverse(self) -> DOMMatrix:
        return DOMMatrix(_inverse(self.cells))

    @method
    def transform_point(self, point: DOMPointInit | None = None) -> DOMPoint:
        start = DOMPoint(**(point or {}))
        return DOMPoint(*applied(self.cells, (start.x, start.y, start.z, start.w)))

    @method
    def to_json(self) -> dict[str, float]:
        flags = {"is2D": self.is_2d, "isIdentity": self.is_identity}
        return {name: self.cells[index] for name, index in _CELL_NAMES.items()} | flags

    @method
    def to_string(self) -> str:
        if not all(map(math.isfinite, self.cells)):
            raise DOMException("A matrix with NaN or infinite values has no text.", "InvalidStateError")
        name, values = ("matrix", self.letters) if self.is_2d else ("matrix3d", list(self.cells))
        return f"{name}({', '.join(map(format_float, values))})"


@interface(exposed="all", aliases=("SVGMatrix", "WebKitCSSMatrix"))
class DOMMatrix(DOMMatrixReadOnly):
    construct = vars(DOMMatrixReadOnly)["construct"]
    from_matrix = vars(DOMMatrixReadOnly)["from_matrix"]

    def _become(self, other: DOMMatrixReadOnly) -> Self:
        self.cells = other.cells
        return self

    @method
    def multiply_self(self, other: DOMMatrixInit | None = None) -> Self:
        return self._become(self.multiply(other))

    @method
    def pre_multiply_self(self, other: DOMMatrixInit | None = None) -> Self:
        return self._become(DOMMatrix(product(cells_of(other), self.cells)))

    @method
    def translate_self(self, x: float = 0, y: float = 0, z: float = 0) -> Self:
        return self._become(self.translate(x, y, z))

    @method
    def scale_self(
        self, x: float = 1, y: float | None = None, z: float = 1, ox: float = 0, oy: float = 0, oz: float = 0
    ) -> Self:
        return self._become(self.scale(x, y, z, ox, oy, oz))

    @method
    def rotate_self(self, x: float = 0, y: float | None = None, z: float | None = None) -> Self:
        return self._become(self.rotate(x, y, z))

    @method
    def invert_self(self) -> Self:
        return self._become(self.inverse())


class _Cell(Accessor[float]):
    value_type = float

    def get(self, instance: DOMMatrixReadOnly) -> float:
        return instance.cells[_CELL_NAMES[self.name]]

    def __set__(self, instance: DOMMatrixReadOnly, value: float) -> None:
        index = _CELL_NAMES[self.name]
        instance.cells = (*instance.cells[:index], value, *instance.cells[index + 1 :])


def _add_cell(name: str) -> None:
    def read(matrix: DOMMatrixReadOnly) -> float:
        return cell.get(matrix)

    cell = _Cell()
    cell.__set_name__(DOMMatrix, name)
    setattr(DOMMatrix, name, cell)
    setattr(DOMMatrixReadOnly, name, attribute(read))


for _name in _CELL_NAMES:
    _add_cell(_name)
