"""Making documents: https://dom.spec.whatwg.org/#interface-domimplementation"""

from __future__ import annotations

from ..script.idl import NullToEmpty, PlatformObject, attribute, extends, interface, method, named
from ..script.values import UNDEFINED, UndefinedType
from .document import Document
from .document_type import DocumentType
from .infra import HTML_NS, SVG_NS
from .names import valid_name

_CONTENT_TYPES: dict[str | None, str] = {HTML_NS: "application/xhtml+xml", SVG_NS: "image/svg+xml"}


@interface
class XMLDocument(Document):
    pass


@interface
class DOMImplementation(PlatformObject):
    # `html/` puts its own class here.
    html_document_class: type[Document] = Document

    def __init__(self, document: Document) -> None:
        self._document = document

    @method
    def create_document_type(self, name: str, public_id: str, system_id: str) -> DocumentType:
        return DocumentType(self._document, valid_name(name, "doctype"), public_id, system_id)

    @method
    def create_document(
        self, namespace: str | None, name: NullToEmpty, doctype: DocumentType | None = None
    ) -> XMLDocument:
        content_type = _CONTENT_TYPES.get(namespace, "application/xml")
        document = XMLDocument(self._document.global_scope, content_type=content_type)
        element = document.create_element_ns(namespace, name) if name else None
        for child in filter(None, (doctype, element)):
            document.append_child(child)
        return document

    @method
    @named("createHTMLDocument")
    def create_html_document(self, title: str | UndefinedType = UNDEFINED) -> Document:
        document = self.html_document_class(self._document.global_scope)
        html, head, body = (document.new_element(HTML_NS, name) for name in ("html", "head", "body"))
        if isinstance(title, str):
            head.append(element := document.new_element(HTML_NS, "title"))
            element.append(title)
        html.append(head, body)
        document.append_child(DocumentType(document, "html"))
        document.append_child(html)
        return document

    @method
    def has_feature(self) -> bool:
        """Always true, by the standard."""
        return True


@extends(Document)
class _Implementation(Document):
    _implementation: DOMImplementation | None = None

    @attribute
    def implementation(self) -> DOMImplementation:
        if self._implementation is None:
            self._implementation = DOMImplementation(self)
        return self._implementation
