"""Finding elements and reading the page."""

from __future__ import annotations

from ..dom.element import Element
from ..dom.serialization import markup_pieces, serialize
from ..errors import SelectorNotFound, TypeMismatch
from . import vocabulary
from .core import HarnessCore
from .locators import locate
from .suggestions import suggest

_SNIPPET_LENGTH = 200


class Queries(HarnessCore):
    @vocabulary.query
    def query(self, selector: str) -> Element:
        """The first element that matches. Raises `SelectorNotFound` if none does."""
        __tracebackhide__ = True
        element = next(locate(self.page.document, selector), None)
        if element is None:
            raise SelectorNotFound(selector, suggest(self.page.document, selector))
        return element

    @vocabulary.query
    def query_all(self, selector: str) -> list[Element]:
        """Every element that matches, in document order."""
        return list(locate(self.page.document, selector))

    @vocabulary.query
    def dump_dom(self, selector: str) -> str:
        """The markup of the first element that matches."""
        return serialize(self.query(selector))


def snippet(element: Element) -> str:
    """The start of an element's markup, on one line, for an error message."""
    text = ""
    for piece in markup_pieces([element]):
        text += piece
        if len(text) > 20 * _SNIPPET_LENGTH:
            break
    text = " ".join(text.split())
    return text if len(text) <= _SNIPPET_LENGTH else text[: _SNIPPET_LENGTH - 3] + "..."


def wrong_kind(selector: str, expected: str, element: Element) -> TypeMismatch:
    kind = element.attrs.get("type") if element.is_html("input") else None
    actual = f"input[type={kind}]" if kind else element.local_name
    return TypeMismatch(selector, expected, actual, snippet(element))
