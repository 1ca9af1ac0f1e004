"""https://html.spec.whatwg.org/#parsing-xhtml-documents, with expat. No external entity is ever read."""

from __future__ import annotations

from ...dom import mutation
from ...dom.character_data import CDATASection, Comment, ProcessingInstruction, Text
from ...dom.document import Document
from ...dom.document_type import DocumentType
from ...dom.element import Element
from ...dom.fragment import DocumentFragment
from ...dom.infra import HTML_NS, SVG_NS, XMLNS_NS
from ...dom.names import attribute_key
from ...dom.node import Node
from ...dom.tree import children
from ...lazy import regex
from ...script.exceptions import DOMException
from ..elements.script import ScriptElement
from ..parser import parse_fragment
from .serialization import declared_namespaces, escape_attribute

_SEPARATOR = "\x01"
_LONE_SURROGATE = regex("[\ud800-\udfff]")
# As Chromium words it: pages show this text, or search it.
_ERROR_STYLE = (
    "display: block; white-space: pre; border: 2px solid #c77; padding: 0 1em 0 1em; margin: 1em; "
    "background-color: #fdd; color: black"
)
_ERROR_CONTENT = (
    "<h3>This page contains the following errors:</h3>"
    '<div style="font-family:monospace;font-size:12px"></div>'
    "<h3>Below is a rendering of the page up to the first error.</h3>"
)


def parse_xml_document(document: Document, source: str) -> None:
    """Fill an empty document. One that is not well-formed gets a `<parsererror>`."""
    if (problem := _Builder(document).parse(source)) is None:
        return
    report = document.new_element(HTML_NS, "parsererror")
    report.set_attr("style", _ERROR_STYLE)
    report.append(parse_fragment(report, _ERROR_CONTENT))
    list(children(report))[1].text_content = f"{problem}\n"
    holder = root = document.document_element
    if holder is None or holder.namespace_uri == SVG_NS:
        html, holder = document.new_element(HTML_NS, "html"), document.new_element(HTML_NS, "body")
        html.append(holder)
        if root:
            holder.append(root)
        document.append(html)
    holder.prepend(report)


def parse_xml_fragment(context: Element, markup: str) -> DocumentFragment:
    """https://html.spec.whatwg.org/#xml-fragment-parsing-algorithm"""
    namespaces: dict[str | None, str] = {}
    element: Element | None = context
    while element is not None:
        namespaces = {element.prefix: element.namespace_uri or ""} | declared_namespaces(element) | namespaces
        element = element.parent_element
    declarations = "".join(
        f' xmlns{f":{prefix}" if prefix else ""}="{escape_attribute(namespace)}"'
        for prefix, namespace in namespaces.items()
        if namespace
    )
    fragment = DocumentFragment((context.template_content or context).node_document)
    if problem := _Builder(fragment).parse(f"<fragment{declarations}>{markup}</fragment>"):
        raise DOMException(f"The markup is not well-formed XML: {problem.partition(': ')[2]}.", "SyntaxError")
    assert fragment.first_child
    fragment.replace_children(*children(fragment.first_child))
    return fragment


def _split(name: str) -> tuple[str | None, str, str | None]:
    """The namespace, local name and prefix of a name as expat gives it."""
    parts = name.split(_SEPARATOR)
    return (None, name, None) if len(parts) == 1 else (parts[0], parts[1], parts[2] if parts[2:] else None)


class _Builder:
    def __init__(self, root: Node) -> None:
        self._open = [root]
        self._declarations: dict[str, str] = {}
        self._text: list[str] = []
        self._is_in_doctype = False

    def parse(self, source: str) -> str | None:
        """Returns what is wrong with the source, if anything."""
        from xml.parsers import expat

        parser = expat.ParserCreate(namespace_separator=_SEPARATOR)
        parser.namespace_prefixes = True
        parser.XmlDeclHandler = self._declare_xml
        parser.StartDoctypeDeclHandler, parser.EndDoctypeDeclHandler = self._start_doctype, self._end_doctype
        parser.StartNamespaceDeclHandler = self._declare_namespace
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text.append
        parser.SkippedEntityHandler = self._add_html_entity
        parser.StartCdataSectionHandler, parser.EndCdataSectionHandler = self._flush, self._end_cdata
        parser.CommentHandler = lambda data: self._add(Comment(self._document, data))
        parser.ProcessingInstructionHandler = lambda *parts: self._add(
            ProcessingInstruction(self._document, *parts)
        )
        try:
            parser.Parse(_LONE_SURROGATE.sub("\ufffd", source), True)
        except expat.ExpatError as error:
            return (
                f"error on line {error.lineno} at column {error.offset + 1}: {expat.ErrorString(error.code)}"
            )
        return None

    @property
    def _document(self) -> Document:
        return self._open[-1].node_document

    def _add(self, node: Node) -> None:
        if not self._is_in_doctype:
            self._flush()
            mutation.insert(node, self._open[-1], None)

    def _take_text(self) -> str:
        text = "".join(self._text)
        self._text.clear()
        return text

    def _flush(self) -> None:
        if self._text:
            mutation.insert(Text(self._document, self._take_text()), self._open[-1], None)

    def _end_cdata(self) -> None:
        self._add(CDATASection(self._document, self._take_text()))

    def _add_html_entity(self, name: str, _is_parameter: int) -> None:
        """A reference that only the external DTD could define. Browsers know those of XHTML's."""
        from html.entities import html5

        self._text.append(html5.get(f"{name};", ""))

    def _declare_xml(self, version: str, encoding: str | None, standalone: int) -> None:
        fields = {"version": version, "encoding": encoding, "standalone": {0: "no", 1: "yes"}.get(standalone)}
        written = "".join(f' {name}="{value}"' for name, value in fields.items() if value)
        vars(self._document)["xml_declaration"] = f"<?xml{written}?>"

    def _start_doctype(
        self, name: str, system_id: str | None, public_id: str | None, _has_subset: int
    ) -> None:
        self._add(DocumentType(self._document, name, public_id or "", system_id or ""))
        self._is_in_doctype = True

    def _end_doctype(self) -> None:
        self._is_in_doctype = False

    def _declare_namespace(self, prefix: str | None, namespace: str | None) -> None:
        self._declarations[attribute_key(XMLNS_NS, prefix or "xmlns", prefix and "xmlns")] = namespace or ""

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        element = self._document.new_element(*_split(name))
        if isinstance(element, ScriptElement):
            element.is_already_started = True
        own = {attribute_key(*_split(key)): value for key, value in attributes.items()}
        element.initialize_attributes(self._declarations | own)
        self._declarations = {}
        self._add(element)
        self._open.append(element.template_content or element)

    def _end(self, _name: str) -> None:
        self._flush()
        self._open.pop()
