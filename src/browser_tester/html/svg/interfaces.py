"""The interface of each SVG element, and the attributes that it gives as objects."""

from __future__ import annotations

from ...dom.element import implements
from ...dom.infra import SVG_NS
from ...script.idl import INTERFACES, interface
from .elements import SVGAElement, SVGSVGElement
from .values import Animated, SVGAnimatedLength, SVGAnimatedRect, SVGAnimatedString

_BOX = "x y width height"

# By the interface that they extend, without "SVG" and "Element". A name that starts with a capital letter is
# an interface that no tag has.
_TABLE = {
    "": {
        **dict.fromkeys("Animation ComponentTransferFunction clipPath desc metadata stop title".split(), ""),
        **dict.fromkeys("feDistantLight feMergeNode fePointLight feSpotLight".split(), ""),
        **dict.fromkeys(
            """feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
            feDisplacementMap feDropShadow feFlood feGaussianBlur feMerge feMorphology feOffset
            feSpecularLighting feTile feTurbulence""".split(),
            "result",
        ),
        "Gradient": "href",
        "feImage": "href result",
        "filter": "href",
        "marker": "viewBox refX refY",
        "mask": "",
        "mpath": "href",
        "pattern": f"{_BOX} href viewBox",
        "view": "viewBox",
    },
    "Animation": dict.fromkeys("animate animateMotion animateTransform set".split(), ""),
    "ComponentTransferFunction": dict.fromkeys("feFuncA feFuncB feFuncG feFuncR".split(), ""),
    "Gradient": {"linearGradient": "", "radialGradient": ""},
    "Graphics": {
        **dict.fromkeys("defs g switch".split(), ""),
        "foreignObject": _BOX,
        "image": f"{_BOX} href",
        "symbol": "viewBox",
        "use": f"{_BOX} href",
    },
    "Geometry": {
        **dict.fromkeys("path polygon polyline".split(), ""),
        "circle": "cx cy r",
        "ellipse": "cx cy rx ry",
        "line": "x1 y1 x2 y2",
        "rect": f"{_BOX} rx ry",
    },
    "TextContent": {"TextPositioning": "", "textPath": "href startOffset"},
    "TextPositioning": {"text": "", "tspan": ""},
}
_IRREGULAR_NAMES = {"mpath": "MPath", "tspan": "TSpan"}
_KINDS = {
    "href": SVGAnimatedString,
    "result": SVGAnimatedString,
    "target": SVGAnimatedString,
    "viewBox": SVGAnimatedRect,
}


def _add_attributes(cls: type, names: str) -> None:
    for name in names.split():
        descriptor = Animated(_KINDS.get(name, SVGAnimatedLength), name)
        descriptor.name = descriptor.js_name = name
        setattr(cls, name, descriptor)


def _declare(parent: str, tag: str, attributes: str) -> None:
    name = f"FE{tag[2:]}" if tag.startswith("fe") else _IRREGULAR_NAMES.get(tag, tag[0].upper() + tag[1:])
    cls = type(f"SVG{name}Element", (INTERFACES[f"SVG{parent}Element"].cls,), {"__module__": __name__})
    _add_attributes(cls, attributes)
    interface(implements(tag if tag[0].islower() else "", SVG_NS)(cls))


_add_attributes(SVGAElement, "href target")
_add_attributes(SVGSVGElement, f"{_BOX} viewBox")
for _parent, _rows in _TABLE.items():
    for _tag, _attributes in _rows.items():
        _declare(_parent, _tag, _attributes)
