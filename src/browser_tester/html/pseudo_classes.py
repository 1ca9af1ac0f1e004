"""https://html.spec.whatwg.org/#pseudo-classes, but for forms, focus, the pointer and `:target`."""

from __future__ import annotations

import unicodedata

from ..dom.character_data import Text
from ..dom.element import Element
from ..dom.infra import HTML_NS, SVG_NS, XLINK_NS, XML_NS, ascii_lower
from ..dom.node import Node
from ..dom.selectors import PSEUDO_CLASSES
from ..dom.tree import children
from .top_layer import top_layer

_STRONG_DIRECTIONS = {"L": "ltr", "R": "rtl", "AL": "rtl"}


def is_link(element: Element) -> bool:
    if (element.namespace_uri, element.local_name) == (SVG_NS, "a"):
        return "href" in element.attrs or element.has_attribute_ns(XLINK_NS, "href")
    return element.is_html("a", "area") and "href" in element.attrs


def _parent(node: Node) -> Element | None:
    parent = node.parent_node
    if parent is not None and parent.is_shadow_root:
        return parent.fragment_host
    return node.parent_element


def language_of(element: Element | None) -> str:
    while element is not None:
        language = element.get_attribute_ns(XML_NS, "lang")
        if language is not None or (language := element.attrs.get("lang")) is not None:
            return language
        element = _parent(element)
    return ""


def _has_language(element: Element, ranges: str) -> bool:
    language = f"{ascii_lower(language_of(element))}-"
    wanted = (ascii_lower(part).strip(" \"'") for part in ranges.split(","))
    return any(prefix and language.startswith(f"{prefix}-") for prefix in wanted)


def _own_direction(element: Element) -> str | None:
    value = ascii_lower(element.attrs.get("dir", "")) if element.namespace_uri == HTML_NS else ""
    return value if value in ("ltr", "rtl", "auto") else "auto" if element.is_html("bdi") else None


def _text_direction(text: str) -> str | None:
    return next(filter(None, (_STRONG_DIRECTIONS.get(unicodedata.bidirectional(c)) for c in text)), None)


def _content_direction(element: Element) -> str:
    if element.is_html("input", "textarea"):
        return _text_direction(getattr(element, "value", "")) or "ltr"
    pending = list(children(element))[::-1]
    while pending:
        node = pending.pop()
        if isinstance(node, Text) and (direction := _text_direction(node.text)):
            return direction
        if isinstance(node, Element) and not (
            _own_direction(node) or node.is_html("script", "style", "textarea")
        ):
            pending += list(children(node))[::-1]
    return "ltr"


def directionality(element: Element | None) -> str:
    """https://html.spec.whatwg.org/#the-directionality"""
    while element is not None:
        if direction := _own_direction(element):
            return _content_direction(element) if direction == "auto" else direction
        if element.is_html("input") and ascii_lower(element.attrs.get("type", "")) == "tel":
            break
        element = _parent(element)
    return "ltr"


def _is_fullscreen(element: Element) -> bool:
    return element.is_connected and element in top_layer(element.node_document).fullscreen


PSEUDO_CLASSES.update(
    {
        "any-link": is_link,
        "-webkit-any-link": is_link,
        "link": is_link,
        # A browser tells no script which links were visited.
        "visited": lambda _element: False,
        "lang()": _has_language,
        "dir()": lambda element, direction: directionality(element) == ascii_lower(direction),
        "open": lambda element: element.is_html("details", "dialog") and "open" in element.attrs,
        "modal": lambda element: getattr(element, "is_modal", False) or _is_fullscreen(element),
        "fullscreen": _is_fullscreen,
        "-webkit-full-screen": _is_fullscreen,
    }
)
