"""`getComputedStyle`: https://drafts.csswg.org/cssom/#resolved-values"""

from __future__ import annotations

import re
from functools import cache

from ..dom.element import Element
from ..dom.urls import resolve_url
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import extends, method
from .boxes import Boxes, line_width
from .cascade import Pseudo, Subject
from .computed import Resolver, parent_of
from .declarations import Block
from .properties import is_line_width, longhands_of, physical, properties
from .recombination import recombine
from .shorthands import words
from .style_declaration import CSSStyleDeclaration
from .syntax import split_list
from .tokens import format_number
from .transforms import as_matrix
from .visibility import REPLACED, has_box, resolver_for

_SIDES = ("top", "right", "bottom", "left")
_LOGICAL_SIDES = ("block-start", "block-end", "inline-start", "inline-end")
_PERCENTAGES = {"left": "0%", "top": "0%", "center": "50%", "right": "100%", "bottom": "100%"}
_POSITIONS = ("background-position-x", "background-position-y", "object-position")
# Computed shorthands that spell out every part.
_TEMPLATES = {
    "background": "{8} {0} {4} {5} {1} {2} / {3} {6} {7}",
    "flex-flow": "{0} {1}",
    "outline": "{0} {1} {2}",
    "list-style": "{0} {1} {2}",
    **{f"border-{side}": "{0} {1} {2}" for side in (*_SIDES, *_LOGICAL_SIDES)},
}


class ComputedStyle(CSSStyleDeclaration):
    def __init__(self, element: Element, pseudo: str) -> None:
        self._element = element
        self._subject: Subject = Pseudo(element, pseudo) if pseudo else element

    def read(self) -> Block:
        return {}

    def write(self, block: Block) -> None:
        raise DOMException("A computed style is read-only.", "NoModificationAllowedError")

    def assign(self, name: str, value: str, is_important: bool = False) -> None:
        self.write({})

    def names(self) -> list[str]:
        return _all_longhands() if self._element.is_connected else []

    def value_of(self, name: str) -> str:
        resolver = resolver_for(self._element)
        return "" if resolver is None or name == "all" else resolved_value(resolver, self._subject, name)


@cache
def _all_longhands() -> list[str]:
    return sorted(properties().initial.keys() - {"all"}, key=lambda name: (name.startswith("-"), name))


def resolved_value(resolver: Resolver, subject: Subject, name: str) -> str:
    if name.startswith("--"):
        return resolver.value(subject, name)
    if name not in properties().shorthands:
        return _longhand(resolver, subject, physical(name))
    values = {longhand: _longhand(resolver, subject, physical(longhand)) for longhand in longhands_of(name)}
    parts = list(values.values())
    if name == "font":
        values["font-weight"] = "normal" if values["font-weight"] == "400" else values["font-weight"]
        values["font-stretch"] = "normal" if values["font-stretch"] == "100%" else values["font-stretch"]
    elif name == "animation":
        return _animation(parts)
    elif name == "text-decoration" and parts[3] == _longhand(resolver, subject, "color"):
        values["text-decoration-color"] = "initial"
    elif name == "border":
        return " ".join(parts[index] for index in (0, 4, 8)) if recombine(name, values) else ""
    elif name in _TEMPLATES:
        return _TEMPLATES[name].format(*parts)
    return recombine(name, values)


def _animation(parts: list[str]) -> str:
    initials = ("0s", "ease", "0s", "1", "normal", "none", "running", "none")
    layers = zip(*map(split_list, parts[:8]), strict=False)
    texts = (
        " ".join(part for part, initial in zip(layer, initials, strict=True) if part != initial)
        for layer in layers
    )
    return ", ".join(text or "none" for text in texts)


def _pixels(value: float) -> str:
    return f"{format_number(value)}px"


def _longhand(resolver: Resolver, subject: Subject, name: str) -> str:
    value = resolver.value(subject, name)
    if "currentcolor" in value or (name == "caret-color" and value == "auto"):
        value = re.sub("currentcolor|^auto$", resolver.value(subject, "color"), value)
    if 'url("' in value:
        base = resolver.document.base_url
        value = re.sub(r'url\("([^"#]+)', lambda m: f'url("{resolve_url(m[1], base) or m[1]}', value)
    if name == "display":
        return resolver.display(subject)
    if name == "font-size":
        return _pixels(resolver.font_size(subject))
    if name == "line-height" and value[-1].isdigit():
        return _pixels(float(value) * resolver.font_size(subject))
    if name.endswith("opacity") and "(" not in value:
        return format_number(max(0, min(float(value), 1)))
    if is_line_width(name):
        style = resolver.value(subject, name.replace("width", "style"))
        return _pixels(0 if name.startswith("border") and style in ("none", "hidden") else line_width(value))
    if name in ("box-shadow", "text-shadow") and value != "none":
        color, count = resolver.value(subject, "color"), 4 if name == "box-shadow" else 3
        return ", ".join(_shadow(words(shadow), color, count) for shadow in split_list(value))
    if name in _POSITIONS:
        return re.sub(r"[a-z]+(?! \d)\b", lambda m: _PERCENTAGES.get(m[0], m[0]), value)
    if name in ("overflow-x", "overflow-y"):
        other = resolver.value(subject, "overflow-y" if name == "overflow-x" else "overflow-x")
        forced = {} if other in ("visible", "clip") else {"visible": "auto", "clip": "hidden"}
        return forced.get(value, value)
    if name == "content" and value == "normal" and isinstance(subject, Pseudo):
        return "none" if subject.name in ("before", "after") else value
    if name in ("min-width", "min-height") and value == "auto":
        parent = parent_of(subject)
        return value if parent and resolver.display(parent).endswith(("flex", "grid")) else "0px"
    if name == "animation-duration":
        return value.replace("auto", "0s")
    return _used(resolver, subject, name, value) if isinstance(subject, Element) else value


def _shadow(parts: list[str], color: str, count: int) -> str:
    color = parts.pop(0) if "(" in parts[0] else color
    inset = [parts.pop()] if parts[-1] == "inset" else []
    return " ".join([color, *[*parts, "0px", "0px"][:count], *inset])


def _used(resolver: Resolver, element: Element, name: str, value: str) -> str:
    """The values that a browser takes from layout."""
    is_auto_offset = value == "auto" and (name in _SIDES or name.startswith("margin-"))
    depends_on_box = (
        is_auto_offset or name in ("width", "height") or (name == "transform" and value != "none")
    )
    is_spacing = name.startswith(("margin-", "padding-"))
    if "%" in value and (is_spacing or name in _SIDES) and has_box(element, resolver):
        return _absolute(Boxes(resolver), element, name, is_spacing) or value
    if not depends_on_box:
        return value
    if not has_box(element, resolver):
        return "none" if name == "transform" else value
    boxes = Boxes(resolver)
    if name == "transform":
        return as_matrix(value, (boxes.size(element, 0), boxes.size(element, 1)))
    if is_auto_offset:
        return (
            value if name in _SIDES and resolver.value(element, "position") in ("static", "sticky") else "0px"
        )
    if resolver.display(element) == "inline" and element.local_name not in REPLACED:
        return value
    is_outer = resolver.value(element, "box-sizing") == "border-box"
    return _pixels((boxes.size if is_outer else boxes.content_size)(element, int(name == "height")))


def _absolute(boxes: Boxes, element: Element, name: str, is_spacing: bool) -> str | None:
    position, container = boxes.resolver.value(element, "position"), boxes.container(element)
    if position == "static" and not is_spacing:
        return None
    axis = int(name in ("top", "bottom"))
    measure = boxes.client_size if position == "absolute" else boxes.content_size
    length = boxes.length(element, name, measure(container, axis) if container else boxes.viewport[axis])
    return None if length is None else _pixels(length)


@extends(Window)
class _ComputedStyles(Window):
    @method
    def get_computed_style(self, element: Element, pseudo_element: str | None = None) -> CSSStyleDeclaration:
        pseudo = (pseudo_element or "").lower()
        is_pseudo = pseudo.startswith(":") or pseudo in ("before", "after")
        return ComputedStyle(element, pseudo.lstrip(":") if is_pseudo else "")
