"""Cuts a page's source into parts that can be left out, so that the rest stays as it was written.

The cuts only approximate how HTML is parsed. That is safe, as each smaller page is tried before it is kept.
"""

from __future__ import annotations

import re
from collections.abc import Iterable

Span = tuple[int, int]

_ATTRIBUTE = re.compile(r"""\s+[^\s=>/]++(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?""")
_TOKEN = re.compile(
    r"""<!--.*?(?:-->|\Z) | <![^>]*>
    | <(?P<slash>/?)(?P<tag>[a-z][^\s/>]*+)(?:=\s*(?:"[^"]*"|'[^']*')|[^>])*+>?""",
    re.IGNORECASE | re.DOTALL | re.VERBOSE,
)
_VOID = "area base br col embed hr img input link meta source track wbr".split()
_RAW_TEXT = ("script", "style", "textarea", "title")
# The open elements that a start tag ends.
_ENDS = {
    "body": ("head",),
    "dd": ("dd", "dt"),
    "dt": ("dd", "dt"),
    "li": ("li",),
    "option": ("option",),
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": ("td", "th", "tr"),
    **dict.fromkeys("div dl form h1 h2 h3 h4 ol p pre section table ul".split(), ("p",)),
}


class Part:
    """An element, a text or a comment."""

    def __init__(self, tag: str, opening: Span) -> None:
        self.tag = tag
        self.opening = opening
        self.closing = (opening[1], opening[1])
        self.children: list[Part] = []

    @property
    def span(self) -> Span:
        return self.opening[0], self.closing[1]

    def attribute_spans(self, source: str) -> list[Span]:
        return [match.span() for match in _ATTRIBUTE.finditer(source, *self.opening)] if self.tag else []


def parts_of(source: str) -> list[Part]:
    """The outermost parts. The doctype is none, as a page without one behaves differently."""
    stack, at = [Part("", (0, 0))], 0

    def add_text(end: int) -> None:
        if source[at:end].strip():
            stack[-1].children.append(Part("", (at, end)))

    while match := _TOKEN.search(source, at):
        add_text(match.start())
        tag, (start, at) = (match["tag"] or "").lower(), match.span()
        if match["slash"]:
            if any(part.tag == tag for part in reversed(stack)):
                while (part := stack.pop()).tag != tag:
                    part.closing = (start, start)
                part.closing = (start, at)
        elif tag or match[0].startswith("<!--"):
            while stack[-1].tag in _ENDS.get(tag, ()):
                stack.pop().closing = (start, start)
            part = Part(tag, (start, at))
            stack[-1].children.append(part)
            if tag in _RAW_TEXT:
                end = re.compile(rf"</{tag}\b[^>]*>|\Z", re.IGNORECASE).search(source, at)
                assert end is not None
                part.closing, at = end.span(), end.end()
            elif tag and tag not in _VOID and not match[0].endswith("/>"):
                stack.append(part)
    add_text(len(source))
    for part in stack[1:]:
        part.closing = (len(source), len(source))
    return stack[0].children


def all_parts(source: str) -> list[Part]:
    parts = parts_of(source)
    for part in parts:
        parts += part.children
    return parts


def without(source: str, spans: Iterable[Span]) -> str:
    """A span that has its lines to itself takes them along."""
    kept, at = [], 0
    for start, end in sorted(spans):
        indent = start
        while indent > at and source[indent - 1] in " \t":
            indent -= 1
        if start < end and source[indent - 1 : indent] in ("", "\n") and source[end : end + 1] == "\n":
            start, end = indent, end + 1
        kept.append(source[at:start])
        at = max(at, end)
    return "".join([*kept, source[at:]])
