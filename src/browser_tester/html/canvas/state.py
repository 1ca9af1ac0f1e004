"""https://html.spec.whatwg.org/#drawing-state"""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from typing import Any

from ...script.idl import Accessor, camel_case, method
from ...script.values import JsTypeError
from ..matrix import (
    IDENTITY,
    Cells,
    DOMMatrix,
    DOMMatrixInit,
    affine,
    cells_of,
    product,
    rotation,
    scaling,
    translation,
)
from .path import CanvasPath
from .styles import CanvasGradient, CanvasPattern, canvas_color, canvas_font


class _Setting(Accessor[Any]):
    """`accept` gives the value to keep, or `None` for one that the context ignores."""

    def __init__(self, default: object, accept: Callable[[Any], object], value_type: object = None) -> None:
        self.default, self.accept = default, accept
        self.value_type = value_type or type(default)

    def get(self, instance: DrawingState) -> Any:
        return instance.settings.get(self.name, self.default)

    def __set__(self, instance: DrawingState, value: object) -> None:
        accepted = self.accept(value)
        if accepted is not None and accepted != self.get(instance):
            instance.settings[self.name] = accepted
            instance.record_assignment(camel_case(self.name), accepted)


def _keyword(words: str) -> _Setting:
    """The first word is the default."""
    keywords = words.split()
    return _Setting(keywords[0], lambda value: value if value in keywords else None)


def _number(default: float, is_valid: Callable[[float], bool] = lambda _: True) -> _Setting:
    return _Setting(float(default), lambda value: value if math.isfinite(value) and is_valid(value) else None)


def _text(default: str, pattern: str) -> _Setting:
    return _Setting(default, lambda value: value if re.fullmatch(pattern, value) else None)


def _paint() -> _Setting:
    paints = str | CanvasGradient | CanvasPattern
    return _Setting("#000000", lambda value: canvas_color(value) if isinstance(value, str) else value, paints)


class DrawingState(CanvasPath):
    fill_style = _paint()
    stroke_style = _paint()
    global_alpha = _number(1, lambda value: 0 <= value <= 1)
    global_composite_operation = _keyword(
        """source-over source-in source-out source-atop destination-over destination-in destination-out
        destination-atop lighter copy xor multiply screen overlay darken lighten color-dodge color-burn
        hard-light soft-light difference exclusion hue saturation color luminosity"""
    )
    filter = _text("none", r"none|\s*[a-z-]+\(.*\)\s*")
    image_smoothing_enabled = _Setting(True, bool)
    image_smoothing_quality = _keyword("low medium high")
    line_width = _number(1, lambda value: value > 0)
    line_cap = _keyword("butt round square")
    line_join = _keyword("miter round bevel")
    line_dash_offset = _number(0)
    miter_limit = _number(10, lambda value: value > 0)
    shadow_blur = _number(0, lambda value: value >= 0)
    shadow_color = _Setting("rgba(0, 0, 0, 0)", canvas_color)
    shadow_offset_x = _number(0)
    shadow_offset_y = _number(0)
    font = _Setting("10px sans-serif", canvas_font)
    font_kerning = _keyword("auto normal none")
    direction = _keyword("ltr rtl")
    letter_spacing = _text("0px", r"-?\d*\.?\d+[a-z]+")
    word_spacing = _text("0px", r"-?\d*\.?\d+[a-z]+")
    text_align = _keyword("start end left right center")
    text_baseline = _keyword("alphabetic top hanging middle ideographic bottom")
    text_rendering = _keyword("auto optimizeSpeed optimizeLegibility geometricPrecision")

    def reset_state(self) -> None:
        # Whatever differs from its default, the line dash and the transform included.
        self.settings: dict[str, Any] = {}
        self._saved: list[dict[str, Any]] = []

    def record_assignment(self, name: str, value: object) -> None:
        raise NotImplementedError

    @method
    def save(self) -> None:
        self._saved.append(self.settings.copy())
        self.record("save")

    @method
    def restore(self) -> None:
        if self._saved:
            self.settings = self._saved.pop()
            self.record("restore")

    @method
    def reset(self) -> None:
        self.reset_state()
        self.record("reset")

    @method
    def get_line_dash(self) -> list[float]:
        return list(self.settings.get("line_dash", ()))

    @method
    def set_line_dash(self, segments: list[float]) -> None:
        if all(0 <= length < math.inf for length in segments):
            self.settings["line_dash"] = segments * (1 + len(segments) % 2)
            self.record("setLineDash", segments)

    # The transform

    def _transform_by(self, cells: Cells, name: str, *arguments: float, start: Cells | None = None) -> None:
        if all(map(math.isfinite, arguments)):
            self.settings["transform"] = product(start or self.settings.get("transform", IDENTITY), cells)
            self.record(name, *arguments)

    @method
    def get_transform(self) -> DOMMatrix:
        return DOMMatrix(self.settings.get("transform", IDENTITY))

    @method
    def scale(self, x: float, y: float) -> None:
        self._transform_by(scaling(x, y), "scale", x, y)

    @method
    def rotate(self, angle: float) -> None:
        self._transform_by(rotation(math.degrees(angle)), "rotate", angle)

    @method
    def translate(self, x: float, y: float) -> None:
        self._transform_by(translation(x, y), "translate", x, y)

    @method
    def transform(self, a: float, b: float, c: float, d: float, e: float, f: float) -> None:
        self._transform_by(affine(a, b, c, d, e, f), "transform", a, b, c, d, e, f)

    @method
    def set_transform(self, first: float | DOMMatrixInit | None = None, *rest: float) -> None:
        if len(rest) >= 5:
            letters = [first if isinstance(first, float) else math.nan, *rest[:5]]
        elif first is None or isinstance(first, dict):
            letters = DOMMatrix(cells_of(first)).letters
        else:
            raise JsTypeError("setTransform takes six numbers or a matrix.")
        self._transform_by(affine(*letters), "setTransform", *letters, start=IDENTITY)

    @method
    def reset_transform(self) -> None:
        self._transform_by(IDENTITY, "resetTransform", start=IDENTITY)
