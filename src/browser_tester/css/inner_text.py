"""https://html.spec.whatwg.org/#the-innertext-idl-attribute"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial

from ..dom import mutation
from ..dom.character_data import Text
from ..dom.element import Element
from ..dom.fragment import DocumentFragment
from ..dom.infra import HTML_NS
from ..dom.node import Node
from ..dom.slots import flat_parent
from ..dom.tree import children, descendant_elements
from ..html.element import HTMLElement
from ..lazy import regex
from ..script.exceptions import DOMException
from ..script.idl import NullToEmpty, attribute, extends
from .computed import Resolver
from .visibility import REPLACED, is_displayed, is_rendered, resolver_for, shows_child

_SPACES = regex(r"[ \t\n\r]+")
_WORD_START = regex(r"(?<![\w'’])[^\W\d_]")
_ROW_GROUPS = ("table-row-group", "table-header-group", "table-footer-group")


class _Lines:
    """Collects text, collapsing white space as a line of text does."""

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self._breaks = 0
        self._is_at_start = True
        # A collapsible space that counts only if more follows on its line. It is empty if it is invisible.
        self._space: str | None = None
        # Such a space before a floated or positioned element, with its place among the pieces.
        self._kept_space: tuple[int, str] | None = None

    def write(self, text: str) -> None:
        if text:
            if self._breaks and self.pieces:
                self.pieces.append("\n" * self._breaks)
            self._breaks = 0
            self.pieces.append(text)

    def add_content(self, text: str = "") -> None:
        if self._kept_space is not None:
            self.pieces[self._kept_space[0] - 1] += self._kept_space[1]
        self._kept_space = None
        self.write((self._space or "") + text)
        self._space, self._is_at_start = None, False

    def add_collapsible(self, text: str, is_visible: bool) -> None:
        text = _SPACES.sub(" ", text)
        if text.startswith(" ") and not self._is_at_start and self._space is None:
            self._space = " " * is_visible
        if words := text.strip(" "):
            self.add_content(words * is_visible)
            self._space = " " * is_visible if text.endswith(" ") else None

    def end_line(self, separator: str = "", breaks: int = 0) -> None:
        self._space, self._kept_space, self._is_at_start = None, None, True
        self.write(separator)
        self._breaks = max(self._breaks, breaks)

    def interrupt(self) -> Callable[[], None]:
        """Returns what resumes the line."""
        space, was_at_start = self._space, self._is_at_start
        place = len(self.pieces)

        def resume() -> None:
            self._is_at_start = was_at_start or space is not None
            self._kept_space = (place, space) if space and place else None

        return resume

    def end_inline_box(self) -> None:
        self._space, self._is_at_start = None, False

    @property
    def last_character(self) -> str:
        return " " if self._is_at_start or self._space is not None or not self.pieces else self.pieces[-1][-1]


class _Collector:
    def __init__(self, resolver: Resolver) -> None:
        self._resolver = resolver
        self._lines = _Lines()
        # Nodes to visit, and what to do on leaving an element.
        self._pending: list[Node | Callable[[], None]] = []

    def collect(self, root: Element) -> str:
        self._descend(root)
        while self._pending:
            item = self._pending.pop()
            if isinstance(item, Text):
                self._add_text(item)
            elif isinstance(item, Element):
                self._enter(item)
            elif not isinstance(item, Node):
                item()
        return "".join(self._lines.pieces)

    def _descend(self, element: Element) -> None:
        if element.is_html("select", "optgroup", "option"):
            for option in (element, *descendant_elements(element)):
                if option.is_html("option"):
                    self._lines.end_line(breaks=1)
                    self._lines.end_line(_SPACES.sub(" ", option.text_content).strip(" "), 1)
            return
        shown = [child for child in children(element) if shows_child(element, child, self._resolver)]
        if element.attached_shadow or element.local_name == "slot":
            shown = [child for child in shown if flat_parent(child)]
        self._pending += reversed(shown)

    def _enter(self, element: Element) -> None:
        resolver, lines = self._resolver, self._lines
        if not is_displayed(element, resolver):
            return
        display, is_visible = resolver.display(element), resolver.value(element, "visibility") == "visible"
        if element.is_html("br"):
            lines.end_line("\n" * is_visible)
            return
        is_replaced = element.local_name in REPLACED or element.local_name == "svg"
        if display.startswith(("inline-", "-webkit-inline")) or (display == "inline" and is_replaced):
            lines.add_content()
            lines.end_line()
            self._pending.append(lines.end_inline_box)
        elif display.startswith("table-") and display != "table-caption":
            lines.end_line()
            separator = {"table-cell": "\t", "table-row": "\n"}.get(display, "")
            is_followed = separator and is_visible and self._has_next(element, display)
            self._pending.append(partial(lines.end_line, separator if is_followed else ""))
        elif display not in ("inline", "contents", "ruby", "ruby-text", "math") or element.is_html("p"):
            breaks = (2 if element.is_html("p") else 1) * is_visible
            if resolver.is_out_of_flow(element):
                # The line goes on around the element, so a space before it stays.
                self._pending.append(lines.interrupt())
            lines.end_line(breaks=breaks)
            self._pending.append(partial(lines.end_line, breaks=breaks))
        self._descend(element)

    def _has_next(self, element: Element, display: str) -> bool:
        """Whether another cell follows in the row, or another row in the table."""
        value, parent = self._resolver.value, element.parent_element
        starts = [element]
        if display == "table-row" and parent and value(parent, "display") in _ROW_GROUPS:
            starts.append(parent)
        for start in starts:
            sibling = start.next_element_sibling
            while sibling is not None:
                is_group = value(sibling, "display") in _ROW_GROUPS
                candidates = sibling.child_cache().elements if is_group else [sibling]
                if any(value(candidate, "display") == display for candidate in candidates):
                    return True
                sibling = sibling.next_element_sibling
        return False

    def _add_text(self, node: Text) -> None:
        parent, lines, value = flat_parent(node), self._lines, self._resolver.value
        assert isinstance(parent, Element)
        text, is_visible = node.text, value(parent, "visibility") == "visible"
        if not text.strip(" \t\n\r") and value(parent, "display").endswith(("table", "row", "group")):
            return
        match value(parent, "text-transform"):
            case "uppercase":
                text = text.upper()
            case "lowercase":
                text = text.lower()
            case "capitalize":
                before = lines.last_character
                text = _WORD_START.sub(lambda m: m[0].title() if m.start() else m[0], before + text)[1:]
        mode = value(parent, "white-space-collapse")
        for index, line in enumerate([text] if mode == "collapse" else text.split("\n")):
            if index:
                lines.end_line("\n" * is_visible)
            if mode in ("collapse", "preserve-breaks"):
                lines.add_collapsible(line, is_visible)
            elif line:
                lines.add_content(line * is_visible)


def _text_fragment(element: Element, text: str) -> DocumentFragment:
    document = element.node_document
    fragment = DocumentFragment(document)
    for index, line in enumerate(re.split(r"\r\n|[\r\n]", text)):
        if index:
            fragment.append_child(document.new_element(HTML_NS, "br"))
        if line:
            fragment.append_child(Text(document, line))
    return fragment


def _merge_with_next(node: Node | None) -> None:
    if isinstance(node, Text) and isinstance(following := node.next_sibling, Text):
        node.append_data(following.text)
        mutation.remove(following)


def inner_text(element: Element) -> str:
    resolver = resolver_for(element) if is_rendered(element) else None
    return element.text_content if resolver is None else _Collector(resolver).collect(element)


@extends(HTMLElement)
class _RenderedText(HTMLElement):
    @attribute
    def inner_text(self) -> str:
        return inner_text(self)

    @inner_text.setter
    def inner_text(self, value: NullToEmpty) -> None:
        if "\n" in value or "\r" in value:
            mutation.replace_all(_text_fragment(self, value), self)
        else:
            self.text_content = value

    @attribute
    def outer_text(self) -> str:
        return inner_text(self)

    @outer_text.setter
    def outer_text(self, value: NullToEmpty) -> None:
        parent, previous, following = self.parent_node, self.previous_sibling, self.next_sibling
        if parent is None:
            raise DOMException("The element has no parent.", "NoModificationAllowedError")
        mutation.replace(self, _text_fragment(self, value) if value else Text(self.node_document), parent)
        _merge_with_next(following and following.previous_sibling)
        _merge_with_next(previous)
