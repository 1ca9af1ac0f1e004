"""https://w3c.github.io/mathml-core/#dom-and-javascript"""

from __future__ import annotations

from ..dom.element import FALLBACK_CLASSES
from ..dom.infra import MATHML_NS
from ..script.idl import interface
from .element import HTMLOrSVGElement


@interface
class MathMLElement(HTMLOrSVGElement):
    pass


FALLBACK_CLASSES[MATHML_NS] = lambda _name: MathMLElement
