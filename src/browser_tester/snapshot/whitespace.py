"""Keeps the white space that a reader sees, in one canonical place, and drops the rest.

It follows https://drafts.csswg.org/css-text-3/#white-space-processing with each element's default `display`.
A space at the edge of an inline element moves outside it, where it merges with its neighbours or, at the
edge of a block, vanishes.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Literal

from ..dom.element import Element
from ..dom.infra import HTML_NS, SVG_NS
from ..lazy import regex
from .tree import Item

# What lies at the edge of a piece of content. Where two edges meet, the greater wins.
TOUCH, SPACE, BREAK = range(3)

Flow = Literal["inline", "block", "atomic", "unrendered"]
# The values of `white-space-collapse`.
Spacing = Literal["collapse", "preserve", "preserve-breaks"]

_HTML_NAMES: dict[Flow, str] = {
    "block": """address article aside blockquote body br caption center col colgroup dd details dialog dir div
        dl dt fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr
        html legend li listing main menu nav ol optgroup option p plaintext pre search section summary table
        tbody td tfoot th thead title tr ul xmp""",
    "atomic": """audio button canvas embed iframe img input marquee meter object progress select textarea
        video""",
    "unrendered": "area base datalist link meta noembed noframes noscript param rp source template track",
}
_HTML_FLOWS = {name: flow for flow, names in _HTML_NAMES.items() for name in names.split()}
PREFORMATTED = frozenset({"listing", "plaintext", "pre", "xmp"})

_RUN = regex(r"[ \t\n\r\f]+")
_AROUND_BREAK = regex(r" ?\n ?")
_RUN_IN_LINE = regex(r"[ \t\r\f]+")


# An element as its parent's line of text meets it: its item, and its left and right edge. An unrendered one
# has no left edge. A named tuple would take several times as long to make, for each element of a page.
Piece = tuple[Item, int | None, int]

_EDGES: dict[Flow, tuple[int | None, int]] = {
    "inline": (TOUCH, TOUCH),
    "block": (BREAK, BREAK),
    "atomic": (TOUCH, TOUCH),
    "unrendered": (None, TOUCH),
}


def flow_of(element: Element) -> Flow:
    name = element.local_name
    if element.namespace_uri == HTML_NS:
        return _HTML_FLOWS.get(name, "inline")
    if name in ("svg", "math"):
        return "atomic"
    return "inline" if element.namespace_uri == SVG_NS and name in ("tspan", "textPath") else "block"


def collapse(text: str) -> str:
    return _RUN.sub(" ", text)


def lay_out(
    line: str, flow: Flow, spacing: Spacing, content: Iterable[str | Piece], quote: Callable[[str], str]
) -> Piece:
    """Make an element's item from its children: texts, of which no two are neighbours, and pieces."""
    items: list[Item] = []
    text, gap, first_edge = "", TOUCH, None
    for part in content:
        if isinstance(part, str):
            left = right = TOUCH
            if spacing == "collapse":
                spaced = part if part.isprintable() and "  " not in part else _RUN.sub(" ", part)
                part = spaced.strip(" ")
                if not part:
                    gap = gap or SPACE
                    continue
                left, right = int(spaced[0] == " "), int(spaced[-1] == " ")
            elif spacing == "preserve-breaks":
                part = _AROUND_BREAK.sub("\n", _RUN_IN_LINE.sub(" ", part))
        elif part[1] is None:
            if text:
                items.append(Item(quote(text)))
                text = ""
            items.append(part[0])
            continue
        else:
            left, right = part[1], part[2]
        if left > gap:
            gap = left
        if first_edge is None:
            first_edge = gap
        elif gap == SPACE:
            text += " "
        if isinstance(part, str):
            text += part
        else:
            if text:
                items.append(Item(quote(text)))
                text = ""
            items.append(part[0])
        gap = right
    if text:
        items.append(Item(quote(text)))
    item = Item(line, tuple(items))
    if flow == "inline":
        return item, gap if first_edge is None else first_edge, gap
    return item, *_EDGES[flow]


def lay_out_text(line: str, flow: Flow, spacing: Spacing, text: str, quote: Callable[[str], str]) -> Piece:
    """`lay_out` for the commonest content: one text, or none."""
    left, right = _EDGES[flow]
    if not text:
        return Item(line), left, right
    if text[0] != " " and text[-1] != " " and text.isprintable() and "  " not in text:
        return Item(line, (Item(quote(text)),)), left, right
    return lay_out(line, flow, spacing, (text,), quote)
