"""https://html.spec.whatwg.org/#2dcontext"""

from __future__ import annotations

from typing import TYPE_CHECKING, Literal, TypedDict

from ...dom.element import Element
from ...dom.scope import GlobalScope
from ...script.exceptions import DOMException
from ...script.idl import Current, Finite, Readonly, interface, method
from ...script.values import JsTypeError
from .log import DrawingLog
from .path import Path2D, check_radii
from .pixels import ImageBitmap, ImageData
from .state import DrawingState
from .styles import CanvasGradient, CanvasPattern, TextMetrics

if TYPE_CHECKING:
    from .element import HTMLCanvasElement

FillRule = Literal["nonzero", "evenodd"]


class ContextSettings(TypedDict, total=False):
    alpha: bool
    desynchronized: bool
    will_read_frequently: bool


@interface
class CanvasRenderingContext2D(DrawingState):
    """Simplified: no pixels are drawn. Each call is recorded as an effect, `getImageData` gives transparent
    black, and `isPointInPath` and `isPointInStroke` are absent.
    """

    canvas: Readonly[HTMLCanvasElement]

    def __init__(self, canvas: HTMLCanvasElement, settings: ContextSettings) -> None:
        self.canvas = canvas
        self._attributes = settings
        self._log = canvas.scope.environment.service(DrawingLog) if canvas.scope else None
        self.reset_state()

    def record(self, name: str, *arguments: object) -> None:
        """Optional arguments that are `None` were left out."""
        if self._log is not None:
            self._log.record(self.canvas.trace_label, name, tuple(a for a in arguments if a is not None))

    def record_assignment(self, name: str, value: object) -> None:
        if self._log is not None:
            self._log.record(self.canvas.trace_label, name, (value,), is_assignment=True)

    @method
    def get_context_attributes(self) -> dict[str, object]:
        return {
            "alpha": self._attributes.get("alpha", True),
            "colorSpace": "srgb",
            "desynchronized": self._attributes.get("desynchronized", False),
            "willReadFrequently": self._attributes.get("will_read_frequently", False),
        }

    @method
    def is_context_lost(self) -> bool:
        return False

    # Shapes

    @method
    def clear_rect(self, x: float, y: float, width: float, height: float) -> None:
        self.record("clearRect", x, y, width, height)

    @method
    def fill_rect(self, x: float, y: float, width: float, height: float) -> None:
        self.record("fillRect", x, y, width, height)

    @method
    def stroke_rect(self, x: float, y: float, width: float, height: float) -> None:
        self.record("strokeRect", x, y, width, height)

    @method
    def begin_path(self) -> None:
        self.record("beginPath")

    @method
    def fill(self, path: Path2D | FillRule | None = None, rule: FillRule | None = None) -> None:
        self.record("fill", path, rule)

    @method
    def stroke(self, path: Path2D | None = None) -> None:
        self.record("stroke", path)

    @method
    def clip(self, path: Path2D | FillRule | None = None, rule: FillRule | None = None) -> None:
        self.record("clip", path, rule)

    # Text

    @method
    def fill_text(self, text: str, x: float, y: float, max_width: float | None = None) -> None:
        self.record("fillText", text, x, y, max_width)

    @method
    def stroke_text(self, text: str, x: float, y: float, max_width: float | None = None) -> None:
        self.record("strokeText", text, x, y, max_width)

    @method
    def measure_text(self, text: str) -> TextMetrics:
        return TextMetrics(text, self.font)

    # Paints

    @method
    def create_linear_gradient(self, x0: Finite, y0: Finite, x1: Finite, y1: Finite) -> CanvasGradient:
        return CanvasGradient("linear", x0, y0, x1, y1)

    @method
    def create_radial_gradient(
        self, x0: Finite, y0: Finite, r0: Finite, x1: Finite, y1: Finite, r1: Finite
    ) -> CanvasGradient:
        check_radii(r0, r1)
        return CanvasGradient("radial", x0, y0, r0, x1, y1, r1)

    @method
    def create_conic_gradient(self, angle: Finite, x: Finite, y: Finite) -> CanvasGradient:
        return CanvasGradient("conic", angle, x, y)

    @method
    def create_pattern(self, image: Element | ImageBitmap, repetition: str | None) -> CanvasPattern:
        return CanvasPattern(_checked(image), repetition or "repeat")

    # Images

    @method
    def draw_image(self, image: Element | ImageBitmap, x: float, y: float, *rest: float) -> None:
        if len(rest) not in (0, 2, 6):
            raise JsTypeError("drawImage takes 3, 5 or 9 arguments.")
        self.record("drawImage", _checked(image), x, y, *rest)

    @method
    def create_image_data(
        self, scope: Current[GlobalScope], width: ImageData | int, height: int = 0
    ) -> ImageData:
        if isinstance(width, ImageData):
            return ImageData(scope, width.width, width.height)
        return ImageData(scope, abs(width), abs(height))

    @method
    def get_image_data(
        self, scope: Current[GlobalScope], x: int, y: int, width: int, height: int
    ) -> ImageData:
        return ImageData(scope, abs(width), abs(height))

    @method
    def put_image_data(self, data: ImageData, x: int, y: int, *dirty: int) -> None:
        self.record("putImageData", data, x, y, *dirty)


def _checked(image: Element | ImageBitmap) -> Element | ImageBitmap:
    """https://html.spec.whatwg.org/#check-the-usability-of-the-image-argument"""
    if isinstance(image, Element) and image.local_name not in ("canvas", "image", "img", "video"):
        raise JsTypeError("The provided value is not an image, a video, a canvas or a bitmap.")
    has_own_size = isinstance(image, ImageBitmap) or image.local_name == "canvas"
    if has_own_size and 0 in (getattr(image, "width", 0), getattr(image, "height", 0)):
        raise DOMException("The image source is closed, or has a width or height of 0.", "InvalidStateError")
    return image
