"""https://svgwg.org/svg2-draft/styling.html#InterfaceSVGStyleElement"""

from __future__ import annotations

from ...dom.element import implements
from ...dom.infra import SVG_NS
from ...script.idl import interface
from ..elements.style import StyleElement
from .elements import SVGElement


@interface
@implements("style", SVG_NS)
class SVGStyleElement(StyleElement, SVGElement):
    pass
