"""What HTML adds to documents: https://html.spec.whatwg.org/#documents"""

from __future__ import annotations

from ..dom.document import Document
from ..dom.element import Element
from ..dom.infra import HTML_NS, collapse_whitespace
from ..dom.tree import children, descendant_elements
from ..script.idl import attribute, extends, interface
from .global_handlers import GlobalEventHandlers


@interface
class HTMLDocument(Document, GlobalEventHandlers):
    """The class of a window's document, as in Chromium."""


def _child_of_root(document: Document, *names: str) -> Element | None:
    root = document.document_element
    if root is None or not root.is_html("html"):
        return None
    return next((node for node in children(root) if isinstance(node, Element) and node.is_html(*names)), None)


def body_of(document: Document) -> Element | None:
    return _child_of_root(document, "body", "frameset")


def _title_element(document: Document) -> Element | None:
    return next((element for element in descendant_elements(document) if element.is_html("title")), None)


@extends(Document)
class _Accessors(Document):
    @attribute
    def head(self) -> Element | None:
        return _child_of_root(self, "head")

    @attribute
    def body(self) -> Element | None:
        return body_of(self)

    @attribute
    def title(self) -> str:
        element = _title_element(self)
        return collapse_whitespace(element.text_content) if element else ""

    @title.setter
    def title(self, value: str) -> None:
        element = _title_element(self)
        if element is None and self.head is not None:
            element = self.new_element(HTML_NS, "title")
            self.head.append_child(element)
        if element is not None:
            element.text_content = value
