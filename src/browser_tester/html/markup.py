"""https://html.spec.whatwg.org/#dom-parsing-and-serialization"""

from __future__ import annotations

from typing import Literal

from ..dom import mutation
from ..dom.character_data import Text
from ..dom.document import Document
from ..dom.element import Element
from ..dom.fragment import DocumentFragment
from ..dom.implementation import XMLDocument
from ..dom.infra import HTML_NS
from ..dom.node import Node
from ..dom.range import Range
from ..dom.serialization import serialize, serialize_children
from ..dom.shadow_root import ShadowRoot
from ..dom.tree import children
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    NullToEmpty,
    PlatformObject,
    attribute,
    constructor,
    extends,
    interface,
    method,
)
from .document import HTMLDocument
from .parser import parse_document, parse_fragment
from .window import Window
from .xml.parsing import parse_xml_document, parse_xml_fragment
from .xml.serialization import serialize_xml

SupportedType = Literal["text/html", "text/xml", "application/xml", "application/xhtml+xml", "image/svg+xml"]


def _parse(context: Element, markup: str) -> DocumentFragment:
    return (parse_fragment if context.node_document.is_html else parse_xml_fragment)(context, markup)


def _inner_markup(node: Node) -> str:
    if node.node_document.is_html:
        return serialize_children(node)
    return serialize_xml(children(node.template_content or node))


def _context_for(node: Node) -> Element:
    if isinstance(node, Element) and not (node.is_html("html") and node.node_document.is_html):
        return node
    return node.node_document.new_element(HTML_NS, "body")


def _require_parent_element(parent: Node | None) -> Node:
    if parent is None or parent.node_type == Node.DOCUMENT_NODE:
        raise DOMException("The element has no parent element.", "NoModificationAllowedError")
    return parent


def _join_with_next_text(node: Node | None) -> None:
    if isinstance(node, Text) and isinstance(following := node.next_sibling, Text):
        node.append_data(following.text)
        mutation.remove(following)


@extends(Element)
class _ElementMarkup(Element):
    @attribute
    def inner_html(self) -> str:
        return _inner_markup(self)

    @inner_html.setter
    def inner_html(self, markup: NullToEmpty) -> None:
        mutation.replace_all(_parse(self, markup), self.template_content or self)

    @attribute
    def outer_html(self) -> str:
        return serialize(self) if self.node_document.is_html else serialize_xml([self])

    @outer_html.setter
    def outer_html(self, markup: NullToEmpty) -> None:
        if self.parent_node is not None:
            parent = _require_parent_element(self.parent_node)
            context = parent if isinstance(parent, Element) else _context_for(parent)
            previous, following = self.previous_sibling, self.next_sibling
            mutation.replace(self, _parse(context, markup), parent)
            # Chromium joins the text at both seams, which the standard does not ask for.
            _join_with_next_text(following and following.previous_sibling)
            _join_with_next_text(previous)

    @method
    def insert_adjacent_html(self, where: str, markup: str) -> None:
        parent = _require_parent_element(self.adjacent_position(where)[0])
        self.insert_adjacent(where, _parse(_context_for(parent), markup))

    @method
    def set_html_unsafe(self, markup: str) -> None:
        mutation.replace_all(
            parse_fragment(self, markup, allows_shadow_roots=True), self.template_content or self
        )


@extends(ShadowRoot)
class _ShadowRootMarkup(ShadowRoot):
    @attribute
    def inner_html(self) -> str:
        return _inner_markup(self)

    @inner_html.setter
    def inner_html(self, markup: NullToEmpty) -> None:
        mutation.replace_all(_parse(self.host, markup), self)

    @method
    def set_html_unsafe(self, markup: str) -> None:
        mutation.replace_all(parse_fragment(self.host, markup, allows_shadow_roots=True), self)


@extends(Range)
class _RangeMarkup(Range):
    @method
    def create_contextual_fragment(self, markup: str) -> DocumentFragment:
        node = self.start.node
        context = _context_for(node if isinstance(node, Element) else node.parent_element or node)
        if not context.node_document.is_html:
            return parse_xml_fragment(context, markup)
        return parse_fragment(context, markup, scripts="run when inserted")


@extends(Document)
class _DocumentMarkup(Document):
    @staticmethod
    @method
    def parse_html_unsafe(window: Current[Window], markup: str) -> Document:
        document = HTMLDocument(window)
        parse_document(document, markup, allows_shadow_roots=True)
        return document


@interface
class DOMParser(PlatformObject):
    """Simplified: the text of an XML error is expat's, and differs from Chromium's."""

    @constructor
    def __init__(self, window: Current[Window]) -> None:
        self._window = window

    @method
    def parse_from_string(self, source: str, type: SupportedType) -> Document:
        is_html = type == "text/html"
        document = (HTMLDocument if is_html else XMLDocument)(
            self._window, self._window.document.address, type
        )
        if is_html:
            parse_document(document, source)
        else:
            parse_xml_document(document, source)
        return document


@interface
class XMLSerializer(PlatformObject):
    @constructor
    def __init__(self) -> None:
        """It has no state."""

    @method
    def serialize_to_string(self, root: Node) -> str:
        return serialize_xml([root])
