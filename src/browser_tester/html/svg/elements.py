"""The interfaces of SVG elements that have methods: https://svgwg.org/svg2-draft/idl.html"""

from __future__ import annotations

import struct

from ...dom.element import FALLBACK_CLASSES, Element, implements
from ...dom.infra import SVG_NS, XLINK_NS, collapse_whitespace, utf16_length
from ...dom.tree import ancestors, descendant_elements
from ...script.exceptions import DOMException
from ...script.idl import Finite, attribute, interface, method, named
from ..canvas.styles import text_width
from ..element import HTMLOrSVGElement
from ..matrix import IDENTITY, Cells, DOMMatrix, DOMPoint, affine, applied, parse_transform, product
from ..microsyntaxes import parse_float
from .outlines import lines_of, onto_shape, outline
from .values import (
    Animated,
    SVGAnimatedString,
    SVGAnimatedTransformList,
    SVGRect,
    length_of,
    numbers_in,
    view_box,
)

_NOT_DRAWN = ("defs", "symbol")


def _single(number: float) -> float:
    """Browsers measure in single precision, which also hides how machines differ in the last digits."""
    return float(struct.unpack("f", struct.pack("f", max(-3e38, min(round(number, 9), 3e38))))[0]) + 0.0


@interface
class SVGElement(HTMLOrSVGElement):
    class_name = Animated(SVGAnimatedString, "class")  # type: ignore[assignment]

    @attribute
    @named("ownerSVGElement")
    def owner_svg_element(self) -> SVGSVGElement | None:
        parent = self.parent_element
        if parent is None or (self.local_name == "svg" and parent.local_name == "foreignObject"):
            return None
        return next((node for node in ancestors(self) if isinstance(node, SVGSVGElement)), None)

    @attribute
    def viewport_element(self) -> SVGSVGElement | None:
        return self.owner_svg_element


@interface
class SVGGraphicsElement(SVGElement):
    """Simplified: boxes and matrices come from attributes alone, with the outermost `<svg>` at (0, 0). The
    size of text is an estimate, and `<use>` has no box.
    """

    transform = Animated(SVGAnimatedTransformList, "transform")

    def own_matrix(self) -> Cells:
        return parse_transform(self.attrs.get("transform", "")) or IDENTITY

    def own_points(self) -> list[complex]:
        return [point for stroke in outline(self) for point in stroke]

    @method
    @named("getBBox")
    def get_bbox(self) -> SVGRect:
        points: list[tuple[float, ...]] = []
        pending: list[tuple[SVGGraphicsElement, Cells]] = [(self, IDENTITY)] if self.is_connected else []
        while pending:
            element, cells = pending.pop()
            points += [applied(cells, (point.real, point.imag, 0, 1)) for point in element.own_points()]
            for child in () if isinstance(element, SVGTextContentElement) else element.children:
                if isinstance(child, SVGGraphicsElement) and child.local_name not in _NOT_DRAWN:
                    pending.append((child, product(cells, child.own_matrix())))
        xs, ys = ([point[axis] for point in points] or [0] for axis in (0, 1))
        return SVGRect([_single(n) for n in (min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))])

    def _matrix_up_to(self, last: Element | None) -> DOMMatrix:
        cells = IDENTITY
        for node in (self, *ancestors(self)):
            if isinstance(node, SVGGraphicsElement):
                cells = product(node.own_matrix(), cells)
            if node is last:
                break
        return DOMMatrix(cells)

    @method
    @named("getCTM")
    def get_ctm(self) -> DOMMatrix:
        return self._matrix_up_to(self.owner_svg_element)

    @method
    @named("getScreenCTM")
    def get_screen_ctm(self) -> DOMMatrix:
        return self._matrix_up_to(None)


@interface
class SVGGeometryElement(SVGGraphicsElement):
    """Simplified: curves are measured as short straight lines, and a rectangle's corners as square."""

    @method
    def get_total_length(self) -> float:
        return _single(sum(abs(end - start) for start, end in lines_of(outline(self))))

    @method
    def get_point_at_length(self, distance: Finite) -> DOMPoint:
        strokes = outline(self)
        if not any(strokes):
            raise DOMException("The element's path is empty.", "InvalidStateError")
        point, left = strokes[-1][-1], max(distance, 0)
        for start, end in lines_of(strokes):
            if left < (length := abs(end - start)):
                point = onto_shape(self, start + (end - start) * left / length)
                break
            left -= length
        return DOMPoint(_single(point.real), _single(point.imag))


@interface
class SVGTextContentElement(SVGGraphicsElement):
    """Simplified: no font is read. A character is half of the nearest `font-size` attribute wide."""

    @property
    def _font_size(self) -> float:
        holder = self.closest("[font-size]")
        return (holder and parse_float(holder.attrs["font-size"])) or 16

    @method
    def get_number_of_chars(self) -> int:
        return utf16_length(collapse_whitespace(self.text_content))

    @method
    def get_computed_text_length(self) -> float:
        return text_width(collapse_whitespace(self.text_content), self._font_size)

    def own_points(self) -> list[complex]:
        width, size = self.get_computed_text_length(), self._font_size
        x, y = ([*numbers_in(self, name), 0][0] for name in "xy")
        x -= width * {"middle": 0.5, "end": 1}.get(self.attrs.get("text-anchor", ""), 0)
        return [complex(x, y - 0.8 * size), complex(x + width, y + 0.2 * size)] if width else []


@interface
@implements("a", SVG_NS)
class SVGAElement(SVGGraphicsElement):
    @property
    def link_address(self) -> str | None:
        return self.attrs.get("href", self.get_attribute_ns(XLINK_NS, "href"))

    @property
    def has_activation_behavior(self) -> bool:  # type: ignore[override]
        return self.link_address is not None


@interface
@implements("svg", SVG_NS)
class SVGSVGElement(SVGGraphicsElement):
    def own_matrix(self) -> Cells:
        """https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform"""
        x, y = (length_of(self, name) if self.owner_svg_element else 0 for name in "xy")
        box = view_box(self)
        has_size = self.owner_svg_element or not any(
            "%" in self.attrs.get(a, "%") for a in ("width", "height")
        )
        if box is None or not has_size:
            return affine(1, 0, 0, 1, x - (box[0] if box else 0), y - (box[1] if box else 0))
        width, height = length_of(self, "width"), length_of(self, "height")
        across, down = width / box[2], height / box[3]
        fit = self.attrs.get("preserveAspectRatio", "")
        if "none" not in fit:
            across = down = (max if "slice" in fit else min)(across, down)
        x += (width - box[2] * across) * (0 if "xMin" in fit else 1 if "xMax" in fit else 0.5)
        y += (height - box[3] * down) * (0 if "YMin" in fit else 1 if "YMax" in fit else 0.5)
        return affine(across, 0, 0, down, x - box[0] * across, y - box[1] * down)

    @method
    def get_element_by_id(self, id: str) -> Element | None:
        return next((element for element in descendant_elements(self) if element.attrs.get("id") == id), None)

    @method
    @named("createSVGPoint")
    def create_svg_point(self) -> DOMPoint:
        return DOMPoint()

    @method
    @named("createSVGMatrix")
    def create_svg_matrix(self) -> DOMMatrix:
        return DOMMatrix()

    @method
    @named("createSVGRect")
    def create_svg_rect(self) -> SVGRect:
        return SVGRect([0, 0, 0, 0])


FALLBACK_CLASSES[SVG_NS] = lambda _name: SVGElement
