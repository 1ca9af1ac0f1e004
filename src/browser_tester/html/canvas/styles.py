"""What a canvas fills, strokes and writes with: colours, gradients, patterns and fonts."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...css.colors import parse_color
from ...css.tokens import flatten, tokenize
from ...lazy import regex
from ...script.exceptions import DOMException
from ...script.idl import Finite, PlatformObject, Readonly, interface, method
from ..matrix import DOMMatrixInit
from ..microsyntaxes import format_float
from .log import describe

_FONT = regex(
    r"\s*((?:(?:normal|italic|oblique|small-caps|bold|bolder|lighter|[a-z-]*(?:condensed|expanded)|\d{1,4})\s+)*)"
    r"(\d*\.?\d+)(px|pt|em|rem|%)(?:\s*/\s*\S+)?\s+(\S.*)",
    re.IGNORECASE,
)
_LARGEST_FONT = 10_000
_PIXELS = {"px": 1, "pt": 4 / 3, "em": 10, "rem": 16, "%": 0.1}
_WEIGHTS = {"400": "", "normal": "", "700": "bold", "bolder": "bold", "lighter": "100", "oblique": "italic"}


@lru_cache(maxsize=1024)
def canvas_color(text: str) -> str | None:
    """https://html.spec.whatwg.org/#serialisation-of-a-color, or `None` for what is no colour."""
    tokens = tokenize(text)
    color = parse_color(tokens[0], is_computed=True) if len(tokens) == 1 and flatten(tokens) else None
    if color is not None and (opaque := re.fullmatch(r"rgb\((\d+), (\d+), (\d+)\)", color)):
        return "#" + bytes(map(int, opaque.groups())).hex()
    return "#000000" if color == "currentcolor" else color


@lru_cache(maxsize=256)
def canvas_font(text: str) -> str | None:
    if not (match := _FONT.fullmatch(text)):
        return None
    words = sorted(filter(None, (_WEIGHTS.get(w, w) for w in match[1].lower().split())), key="italic".__ne__)
    size = format_float(round(min(float(match[2]) * _PIXELS[match[3].lower()], _LARGEST_FONT), 4))
    families = (family.strip().strip("'\"") for family in match[4].split(","))
    names = ", ".join(
        name if re.fullmatch(r"[^\W\d][\w-]*|-[\w-]+", name) else f'"{name}"' for name in families
    )
    return " ".join([*words, f"{size}px", names])


def text_width(text: str, font_size: float) -> float:
    """An estimate: half an em for each character, and a whole one for a wide one."""
    return font_size * sum(1 if unicodedata.east_asian_width(c) in "WF" else 0.5 for c in text)


@interface(exposed="all")
class TextMetrics(PlatformObject):
    """Simplified: no font is read. A character is half an em wide, and an East Asian one a whole em."""

    width: Readonly[float]
    actual_bounding_box_left: Readonly[float] = 0
    actual_bounding_box_right: Readonly[float]
    actual_bounding_box_ascent: Readonly[float]
    actual_bounding_box_descent: Readonly[float]
    font_bounding_box_ascent: Readonly[float]
    font_bounding_box_descent: Readonly[float]

    def __init__(self, text: str, font: str) -> None:
        size = float(re.findall(r"([\d.e+-]+)px", font)[0])
        self.width = self.actual_bounding_box_right = text_width(text, size)
        self.font_bounding_box_ascent = self.actual_bounding_box_ascent = size * 0.8
        self.font_bounding_box_descent = self.actual_bounding_box_descent = size * 0.2


@interface(exposed="all")
class CanvasGradient(PlatformObject):
    def __init__(self, kind: str, *geometry: float) -> None:
        self._kind = kind
        self._parts: list[object] = [*geometry]

    @property
    def trace_label(self) -> str:
        return f"{self._kind}Gradient({describe(self._parts)[1:-1]})"

    @method
    def add_color_stop(self, offset: Finite, color: str) -> None:
        if not 0 <= offset <= 1:
            raise DOMException(
                f"The provided value ({offset}) is outside the range (0.0, 1.0).", "IndexSizeError"
            )
        if (parsed := canvas_color(color)) is None:
            raise DOMException(
                f"The value provided ('{color}') could not be parsed as a color.", "SyntaxError"
            )
        self._parts.append((offset, parsed))


@interface(exposed="all")
class CanvasPattern(PlatformObject):
    def __init__(self, image: object, repetition: str) -> None:
        if repetition not in ("repeat", "repeat-x", "repeat-y", "no-repeat"):
            raise DOMException(f"The provided type ('{repetition}') is not a repetition.", "SyntaxError")
        self._parts = [image, repetition]

    @property
    def trace_label(self) -> str:
        return f"pattern({describe(self._parts)[1:-1]})"

    @method
    def set_transform(self, transform: DOMMatrixInit | None = None) -> None:
        self._parts[2:] = [transform]
