"""Selectors that the author of one that found nothing may have meant."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable

from ..dom.document import Document
from ..dom.element import Element
from ..dom.infra import split_tokens
from ..errors import UnsupportedSelector
from ..html.accessible_name import accessible_name
from ..html.aria import role_of
from ..lazy import regex
from .locators import deep_elements, labels_of, locate, quote, texts_of

# An id, a class or a tag name; or an attribute's name and value.
_PART = regex(r"""\[([\w-]+)=["']?([^\]"']*)["']?\]|\[[^\]]*\]|(?<![:\w-])[\w-]+|[#.][\w-]+""")
_MAX_CANDIDATES = 2000


def suggest(document: Document, selector: str) -> str:
    near = [other for other in _variations(document, selector) if _finds(document, other)][:3]
    return f"did you mean {' or '.join(near)}?" if near else ""


def _finds(document: Document, selector: str) -> bool:
    try:
        return next(locate(document, selector), None) is not None
    except UnsupportedSelector:
        return False


def _closest(wanted: str, candidates: Iterable[str]) -> list[str]:
    by_lower = {candidate.lower(): candidate for candidate in candidates}
    pool = [text for text in by_lower if len(text) <= 3 * len(wanted) + 10][:_MAX_CANDIDATES]
    return [by_lower[text] for text in difflib.get_close_matches(wanted.lower(), pool, 3, 0.66)]


def _variations(document: Document, selector: str) -> list[str]:
    elements = deep_elements(document)
    engine, _, query = selector.partition("=")
    if engine in ("text", "label"):
        texts = (
            texts_of(document).values() if engine == "text" else (t for e in elements for t in labels_of(e))
        )
        return [f"{engine}={text}" for text in _closest(quote(query.strip("\"'")), map(quote, texts))]
    if engine == "role":
        peers = [element for element in elements if role_of(element) == query.partition("[")[0]]
        named = [f"role={role_of(peer)}[name={quote(accessible_name(peer))}]" for peer in peers[:200]]
        return _closest(selector, named or (f"role={role}" for role in map(role_of, elements) if role))
    return [
        selector[: part.start()] + other + selector[part.end() :]
        for part in _PART.finditer(selector)
        for other in _closest(part[0], _peers_of(part, elements))
        if other != part[0]
    ]


def _peers_of(part: re.Match[str], elements: list[Element]) -> Iterable[str]:
    """What the page has that could stand in the place of one part of a CSS selector."""
    for element in elements:
        if part[1]:
            if part[1] in element.attrs:
                yield f"[{part[1]}={quote(element.attrs[part[1]])}]"
        else:
            yield element.local_name
            yield from (f"#{id}" for id in split_tokens(element.id))
            yield from (f".{name}" for name in split_tokens(element.attrs.get("class", "")))
