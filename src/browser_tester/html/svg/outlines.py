"""A shape's outline as short straight lines, from which its length and its box follow."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import pairwise

from ...dom.element import Element
from ...lazy import regex
from .values import NUMBER, length_of, numbers_in

# Points are complex numbers. A stroke is drawn without lifting the pen.
Stroke = list[complex]

_STEPS = 256
_STRAIGHT_ENOUGH = 0.5
_ARGUMENT_COUNTS = {"m": 2, "l": 2, "h": 1, "v": 1, "c": 6, "s": 4, "q": 4, "t": 2, "a": 7, "z": 0}
_COMMAND = regex(r"([mlhvcsqtaz])([^mlhvcsqtaz]*)", re.IGNORECASE)
# An arc's two flags need no separator.
_ARC = regex(r"[\s,]*".join([f"({NUMBER.pattern})"] * 3 + ["([01])"] * 2 + [f"({NUMBER.pattern})"] * 2))


def _point(element: Element, x: str, y: str) -> complex:
    return complex(length_of(element, x), length_of(element, y))


def _centre_and_radii(element: Element) -> tuple[complex, complex]:
    radii = ("r", "r") if element.local_name == "circle" else ("rx", "ry")
    return _point(element, "cx", "cy"), _point(element, *radii)


def outline(element: Element) -> list[Stroke]:
    point = partial(_point, element)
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
            return [_ellipse(*_centre_and_radii(element))]
        case "rect" | "image" | "foreignObject":
            corner, size = point("x", "y"), point("width", "height")
            return [[corner, corner + size.real, corner + size, corner + size.imag * 1j, corner]]
    return []


def onto_shape(element: Element, point: complex) -> complex:
    """The lines of an ellipse are long enough for a point on one to be visibly inside it."""
    if element.local_name not in ("circle", "ellipse"):
        return point
    centre, radii = _centre_and_radii(element)
    if not (radii.real and radii.imag):
        return point
    return centre + (point - centre) / abs(
        _stretched(point - centre, complex(1 / radii.real, 1 / radii.imag))
    )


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


@lru_cache(maxsize=16)
def _path(data: str) -> list[Stroke]:
    """https://svgwg.org/svg2-draft/paths.html#PathData

    Pages ask one path for point after point, so the result is shared: do not change it.
    """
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
            points = _curve([pen, *points])
        strokes[-1] += points
        pen, previous = points[-1], kind
    return strokes


def _bezier(points: list[complex], t: float) -> complex:
    while len(points) > 1:
        points = [a + (b - a) * t for a, b in pairwise(points)]
    return points[0]


def _curve(points: list[complex]) -> Stroke:
    """A Bézier curve, without its first point."""
    return [_bezier(points, step / _STEPS) for step in range(1, _STEPS + 1)]


def _stretched(point: complex, radii: complex) -> complex:
    return complex(point.real * radii.real, point.imag * radii.imag)


def _ellipse(centre: complex, radii: complex) -> Stroke:
    """Chromium halves each quarter until it is nearly straight, and so finds a circle a little too short."""

    def at(quarter: int, t: float) -> complex:
        start, corner, end = (1 - t) ** 2, math.sqrt(2) * t * (1 - t), t**2
        on_circle = complex(start + corner, corner + end) / (start + corner + end)
        return centre + _stretched(on_circle * 1j**quarter, radii)

    def chords(quarter: int, first: float, last: float) -> Stroke:
        middle = (first + last) / 2
        bulge = at(quarter, middle) - (at(quarter, first) + at(quarter, last)) / 2
        if last - first > 1 / _STEPS and max(abs(bulge.real), abs(bulge.imag)) > _STRAIGHT_ENOUGH:
            return chords(quarter, first, middle) + chords(quarter, middle, last)
        return [at(quarter, last)]

    return [at(0, 0), *(point for quarter in range(4) for point in chords(quarter, 0, 1))]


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
    middle = (start + end) / 2 + tilt * _stretched(centre, radii)
    # Chromium measures cubic curves of at most a quarter turn in its place.
    turn = turn if sweep else turn - math.tau
    count = max(1, math.ceil(abs(turn) / (math.pi / 2 + 0.001)))
    handle, points = 4j / 3 * math.tan(turn / count / 4), []
    for a, b in pairwise(cmath.rect(1, first + turn * index / count) for index in range(count + 1)):
        controls = (a, a * (1 + handle), b * (1 - handle), b)
        points += _curve([middle + tilt * _stretched(point, radii) for point in controls])
    return [*points[:-1], end]
