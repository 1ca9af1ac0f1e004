"""A list of transforms as one matrix: https://drafts.csswg.org/css-transforms-2/#serialization-of-the-computed-value"""

from __future__ import annotations

import math

from .tokens import format_number, significant, tokenize

# Sixteen numbers, column by column, as `matrix3d()` lists them.
Matrix = list[float]
_FLAT = (0, 1, 4, 5, 12, 13)
_IDENTITY = [float(index % 5 == 0) for index in range(16)]
_AXES = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1), "": (0, 0, 1)}


def as_matrix(text: str, size: tuple[float, float]) -> str:
    """`text` is a computed value. `size` is what its percentages are of."""
    result = _IDENTITY
    for function in tokenize(text):
        name = function.lower_name
        arguments = [token for token in significant(function.arguments) if token != ","]
        if any(token.type not in ("number", "dimension", "percentage") for token in arguments):
            return text
        values = [
            token.value * size[name == "translatey" or index] / 100
            if token.type == "percentage"
            else token.value
            for index, token in enumerate(arguments)
        ]
        step = [_entries(name, values).get(index, value) for index, value in enumerate(_IDENTITY)]
        result = [sum(result[k * 4 + i % 4] * step[i // 4 * 4 + k] for k in range(4)) for i in range(16)]
    numbers = [format_number(round(value, 12)) for value in result]
    if all(round(result[index], 12) == _IDENTITY[index] for index in range(16) if index not in _FLAT):
        return f"matrix({', '.join(numbers[index] for index in _FLAT)})"
    return f"matrix3d({', '.join(numbers)})"


def _entries(name: str, values: list[float]) -> dict[int, float]:
    """Where a function's matrix differs from the identity."""
    first = "xyz".find(name[-1]) if name[-1] in "xyz" else 0
    if name.startswith("matrix"):
        return dict(zip(_FLAT if name == "matrix" else range(16), values, strict=True))
    if name.startswith("translate"):
        return dict(enumerate(values, 12 + first))
    if name.startswith("scale"):
        factors = (values * 2)[:2] if name == "scale" else values
        return {axis * 5: factor for axis, factor in enumerate(factors, first)}
    if name.startswith("skew"):
        return {(4, 1)[axis]: math.tan(math.radians(angle)) for axis, angle in enumerate(values, first)}
    if name == "perspective":
        return {11: -1 / max(values[0], 1)}
    direction = values[:3] if name == "rotate3d" else _AXES[name.removeprefix("rotate")]
    if not (length := math.hypot(*direction)):
        return {}
    x, y, z = unit = [part / length for part in direction]
    cos, sin = math.cos(math.radians(values[-1])), math.sin(math.radians(values[-1]))
    cross = ((0, z, -y), (-z, 0, x), (y, -x, 0))
    return {
        column * 4 + row: unit[column] * unit[row] * (1 - cos)
        + cos * (row == column)
        + sin * cross[column][row]
        for column in range(3)
        for row in range(3)
    }
