"""https://html.spec.whatwg.org/#the-canvas-element"""

from __future__ import annotations

from binascii import b2a_base64

from ...dom.infra import ascii_lower
from ...script.idl import method
from ...script.values import JsObject
from ..element import HTMLElement
from ..elements.interfaces import from_table
from .blank_images import blank_image
from .context import CanvasRenderingContext2D, ContextSettings

# Chromium gives no image for a larger canvas.
_LONGEST_SIDE, _LARGEST_AREA = 65535, 2**28


@from_table
class HTMLCanvasElement(HTMLElement):
    """Simplified: only the `2d` context exists, and `toDataURL` and `toBlob` give a blank image of the right
    size.
    """

    width: int
    height: int
    _context: CanvasRenderingContext2D | None = None

    @method
    def get_context(self, kind: str, options: object = None) -> CanvasRenderingContext2D | None:
        if kind != "2d":
            return None
        if self._context is None:
            settings = (
                options.convert(ContextSettings) if isinstance(options, JsObject) else ContextSettings()
            )
            self._context = CanvasRenderingContext2D(self, settings)
        return self._context

    def encode(self, type: str) -> tuple[str, bytes] | None:
        """The media type and the file, unless the canvas has no pixels or too many."""
        width, height = self.width, self.height
        if not 0 < width * height <= _LARGEST_AREA or max(width, height) > _LONGEST_SIDE:
            return None
        return blank_image(ascii_lower(type), width, height)

    @method
    def to_data_url(self, type: str = "image/png") -> str:
        if (image := self.encode(type)) is None:
            return "data:,"
        return f"data:{image[0]};base64,{b2a_base64(image[1], newline=False).decode()}"

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key in ("width", "height") and self._context is not None:
            self._context.reset_state()
            self._context.record_assignment(key, getattr(self, key))
