"""Documents as the bodies of an `XMLHttpRequest`."""

from __future__ import annotations

from ...dom.document import Document
from ...dom.implementation import XMLDocument
from ...dom.scope import GlobalScope
from ...dom.serialization import serialize_children
from ...html.document import HTMLDocument
from ...html.parser import parse_document
from ...html.window import Window
from ...html.xml.parsing import parse_xml_document
from ...html.xml.serialization import serialize_xml
from ..network.mime import MimeType


def document_body(document: Document) -> tuple[bytes, str]:
    if document.is_html:
        return serialize_children(document).encode(errors="replace"), "text/html;charset=UTF-8"
    return serialize_xml([document]).encode(errors="replace"), "application/xml;charset=UTF-8"


def parse_response(scope: GlobalScope, text: str, mime_type: MimeType, url: str) -> Document | None:
    """`None` for XML that is not well-formed."""
    if not isinstance(scope, Window):
        return None
    document: Document
    if mime_type.is_xml:
        document = XMLDocument(scope, url, mime_type.essence)
        parse_xml_document(document, text)
        return None if document.query_selector("parsererror") and "parsererror" not in text else document
    document = HTMLDocument(scope, url, mime_type.essence)
    parse_document(document, text)
    return document
