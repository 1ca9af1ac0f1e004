"""A shape's outline as short straight lines, from which its length and its box follow."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator
from itertools import pairwise

from ...dom.element import Element
from ...lazy import regex
from .values import NUMBER, length_of, numbers_in

# Points are complex numbers. A stroke is drawn without lifting the pen.
Stroke = list[complex]

_STEPS = 64
_ARGUMENT_COUNTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7, "z": 0}
_COMMAND = regex(r"([mlhvcsqtaz])([^mlhvcsqtaz]*)", re.IGNORECASE)
# An arc's two flags need no separator.
_ARC = regex(r"[\s,]*".join([f"({NUMBER.pattern})"] * 3 + ["([01])"] * 2 + [f"({NUMBER.pattern})"] * 2))


def outline(element: Element) -> list[Stroke]:
    def point(x: str, y: str) -> complex:
        return complex(length_of(element, x), length_of(element, y))

    match element.local_name:
        case "path":
            return _path(element.attrs.get("d", ""))
        case "line":
            return [[point("x1", "y1"), point("x2", "y2")]]
        case "polyline" | "polygon":
            numbers = numbers_in(element, "points")
            points = [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=False)]
            return [points + points[: element.local_name == "polygon"]]
        case "circle" | "ellipse":
            radii = point("r", "r") if element.local_name == "circle" else point("rx", "ry")
            return [_ellipse(point("cx", "cy"), radii, 1, 0, math.tau)]
        case "rect" | "image" | "foreignObject":
            corner, size = point("x", "y"), point("width", "height")
            return [[corner, corner + size.real, corner + size, corner + size.imag * 1j, corner]]
    return []


def lines_of(strokes: list[Stroke]) -> list[tuple[complex, complex]]:
    return [line for stroke in strokes for line in pairwise(stroke)]


def _segments(data: str) -> Iterator[tuple[str, list[float]]]:
    for letter, text in _COMMAND.findall(data):
        count = _ARGUMENT_COUNTS[letter.lower()]
        words = [word for arc in _ARC.findall(text) for word in arc] if count == 7 else NUMBER.findall(text)
        if not count:
            yield letter, []
        for start in range(0, len(words) - count + 1, count) if count else ():
            yield letter, [float(word) for word in words[start : start + count]]
            letter = {"M": "L", "m": "l"}.get(letter, letter)


def _path(data: str) -> list[Stroke]:
    """https://svgwg.org/svg2-draft/paths.html#PathData"""
    strokes: list[Stroke] = []
    pen = control = 0j
    previous = ""
    for letter, numbers in _segments(data):
        kind, origin = letter.lower(), pen if letter.islower() else 0j
        pairs = numbers[5:] if kind == "a" else numbers
        points = [origin + complex(x, y) for x, y in zip(pairs[::2], pairs[1::2], strict=False)]
        if kind == "m":
            strokes.append([])
        elif not strokes:
            break
        if kind == "h":
            points = [complex(origin.real + numbers[0], pen.imag)]
        elif kind == "v":
            points = [complex(pen.real, origin.imag + numbers[0])]
        elif kind == "z":
            points = strokes[-1][:1]
        elif kind == "a":
            points = _arc(pen, points[0], *numbers[:5])
        elif kind in "csqt":
            if kind in "st":
                is_smooth = previous in (("c", "s") if kind == "s" else ("q", "t"))
                points.insert(0, 2 * pen - control if is_smooth else pen)
            control = points[-2]
            points = [_bezier([pen, *points], step / _STEPS) for step in range(1, _STEPS + 1)]
        strokes[-1] += points
        pen, previous = points[-1], kind
    return strokes


def _bezier(points: list[complex], t: float) -> complex:
    while len(points) > 1:
        points = [a + (b - a) * t for a, b in pairwise(points)]
    return points[0]


def _ellipse(centre: complex, radii: complex, tilt: complex, start: float, sweep: float) -> Stroke:
    angles = (start + sweep * step / (4 * _STEPS) for step in range(4 * _STEPS + 1))
    return [centre + tilt * complex(radii.real * math.cos(a), radii.imag * math.sin(a)) for a in angles]


def _arc(
    start: complex, end: complex, rx: float, ry: float, degrees: float, large: float, sweep: float
) -> Stroke:
    """https://svgwg.org/svg2-draft/implnote.html#ArcConversionEndpointToCenter, on the unit circle."""
    if not rx or not ry or start == end:
        return [end]
    tilt = cmath.rect(1, math.radians(degrees))
    chord = (start - end) / 2 / tilt
    half = complex(chord.real / abs(rx), chord.imag / abs(ry))
    growth = max(1, abs(half))
    half, radii = half / growth, complex(abs(rx), abs(ry)) * growth
    centre = half * (1j if large == sweep else -1j) * math.sqrt(max(0, 1 - abs(half) ** 2)) / abs(half)
    first = cmath.phase(half - centre)
    turn = (cmath.phase(-half - centre) - first) % math.tau
    middle = (start + end) / 2 + tilt * complex(centre.real * radii.real, centre.imag * radii.imag)
    return [*_ellipse(middle, radii, tilt, first, turn if sweep else turn - math.tau)[1:-1], end]
