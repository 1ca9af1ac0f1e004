"""https://html.spec.whatwg.org/#dom-parsing-and-serialization"""

from __future__ import annotations

from ..dom import mutation
from ..dom.element import Element
from ..dom.infra import HTML_NS
from ..dom.node import Node
from ..dom.serialization import serialize, serialize_children
from ..dom.shadow_root import ShadowRoot
from ..script.exceptions import DOMException
from ..script.idl import NullToEmpty, attribute, extends, method
from .parser import parse_fragment


def _context_for(parent: Node) -> Element:
    if parent.node_type == Node.DOCUMENT_NODE:
        raise DOMException("The element's parent is the document.", "NoModificationAllowedError")
    if isinstance(parent, Element) and not parent.is_html("html"):
        return parent
    return parent.node_document.new_element(HTML_NS, "body")


@extends(Element)
class _ElementMarkup(Element):
    @attribute
    def inner_html(self) -> str:
        return serialize_children(self)

    @inner_html.setter
    def inner_html(self, markup: NullToEmpty) -> None:
        mutation.replace_all(parse_fragment(self, markup), self.template_content or self)

    @attribute
    def outer_html(self) -> str:
        return serialize(self)

    @outer_html.setter
    def outer_html(self, markup: NullToEmpty) -> None:
        if (parent := self.parent_node) is not None:
            mutation.replace(self, parse_fragment(_context_for(parent), markup), parent)

    @method
    def insert_adjacent_html(self, where: str, markup: str) -> None:
        parent, _ = self.adjacent_position(where)
        if parent is None:
            raise DOMException("The element has no parent.", "NoModificationAllowedError")
        self.insert_adjacent(where, parse_fragment(_context_for(parent), markup))


@extends(ShadowRoot)
class _ShadowRootMarkup(ShadowRoot):
    @attribute
    def inner_html(self) -> str:
        return serialize_children(self)

    @inner_html.setter
    def inner_html(self, markup: NullToEmpty) -> None:
        mutation.replace_all(parse_fragment(self.host, markup), self)
