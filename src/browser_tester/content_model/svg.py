"""The categories and content models of https://svgwg.org/svg2-draft/ and the filter and masking modules."""

from __future__ import annotations

from .spec import ContentModel, Contents

_SHAPES = "circle ellipse line path polygon polyline rect"

SVG_CATEGORIES = {
    "#SVGAnimation": "animate animateMotion animateTransform set",
    "#SVGBasicShapes": "circle ellipse line polygon polyline rect",
    "#SVGContainer": "a clipPath defs g marker mask pattern svg switch symbol",
    "#SVGDescriptive": "desc metadata title",
    "#SVGFilterPrimitive": """feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix
        feDiffuseLighting feDisplacementMap feDropShadow feFlood feGaussianBlur feImage feMerge feMorphology
        feOffset feSpecularLighting feTile feTurbulence""",
    "#SVGFont": "font font-face font-face-format font-face-name font-face-src font-face-uri hkern vkern",
    "#SVGGradient": "linearGradient radialGradient stop",
    "#SVGGraphics": f"{_SHAPES} foreignObject image text textPath tspan use",
    "#SVGGraphicsReferencing": "image use",
    "#SVGLightSource": "feDistantLight fePointLight feSpotLight",
    "#SVGNeverRendered": """clipPath defs desc linearGradient marker mask metadata pattern radialGradient
        script style symbol title""",
    "#SVGNone": "",
    "#SVGPaintServer": "linearGradient pattern radialGradient",
    "#SVGRenderable": f"{_SHAPES} a foreignObject g image svg switch text textPath tspan use",
    "#SVGShape": _SHAPES,
    "#SVGStructural": "defs g svg symbol use",
    "#SVGStructurallyExternal": "image use",
    "#SVGTextContent": "text textPath tspan",
    "#SVGTextContentChild": "textPath tspan",
}

_IN_GRAPHICS = "#SVGAnimation,#SVGDescriptive,clipPath,mask,script,style"
_IN_SHAPE = f"{_IN_GRAPHICS},#SVGPaintServer,marker"
_IN_PRIMITIVE = "#SVGDescriptive,animate,script,set"

SVG_MODELS: dict[str, ContentModel | Contents] = {
    "defs g marker mask pattern svg symbol": f"""{_IN_SHAPE},#SVGShape,#SVGStructural,a,filter,foreignObject,
        image,switch,text,view*""",
    "switch": "#SVGAnimation,#SVGDescriptive,#SVGShape,a,foreignObject,g,image,svg,switch,text,use*",
    "a": ContentModel("#SVGDescriptive* transparent", forbidden_descendants=["a"]),
    _SHAPES: f"{_IN_SHAPE}*",
    "image use": f"{_IN_GRAPHICS}*",
    "text": f"#text,#SVGTextContentChild,a,{_IN_SHAPE}*",
    "textPath tspan": "#text,#SVGDescriptive,#SVGPaintServer,a,animate,script,set,style,tspan*",
    "desc foreignObject metadata title": True,
    "script style": "#text*",
    "view": "#SVGAnimation,#SVGDescriptive,script,style*",
    "linearGradient radialGradient": "#SVGDescriptive,animate,animateTransform,script,set,stop,style*",
    "stop": "animate,script,set,style*",
    "clipPath": "#SVGAnimation,#SVGDescriptive,#SVGShape,script,text,use*",
    "animate animateTransform mpath set": "#SVGDescriptive,script*",
    "animateMotion": "#SVGDescriptive,script* mpath? #SVGDescriptive,script*",
    "filter": f"#SVGFilterPrimitive,{_IN_PRIMITIVE}*",
    """feBlend feColorMatrix feComposite feConvolveMatrix feDisplacementMap feDistantLight feDropShadow
    feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMergeNode feMorphology feOffset fePointLight
    feSpotLight feTile feTurbulence""": f"{_IN_PRIMITIVE}*",
    "feImage": f"{_IN_PRIMITIVE},animateTransform*",
    "feComponentTransfer": "#SVGDescriptive,feFuncA,feFuncB,feFuncG,feFuncR,script*",
    "feDiffuseLighting feSpecularLighting": "#SVGDescriptive,script* #SVGLightSource #SVGDescriptive,script*",
    "feMerge": "#SVGDescriptive,feMergeNode,script*",
}
