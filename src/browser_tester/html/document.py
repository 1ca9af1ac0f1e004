"""What HTML adds to documents: https://html.spec.whatwg.org/#documents"""

from __future__ import annotations

from ..dom import mutation
from ..dom.character_data import Text
from ..dom.collections import HTMLCollection, LiveQuery, NodeList
from ..dom.document import Document
from ..dom.element import Element
from ..dom.event_handlers import add_event_handlers
from ..dom.implementation import DOMImplementation
from ..dom.infra import HTML_NS, SVG_NS, ascii_lower, collapse_whitespace
from ..dom.tree import children, descendant_elements
from ..script.exceptions import DOMException
from ..script.idl import Accessor, NullToEmpty, attribute, extends, interface, method
from .element import HTMLElement
from .global_handlers import GLOBAL_EVENTS


@interface
class HTMLDocument(Document):
    """The class of a window's document, as in Chromium."""


DOMImplementation.html_document_class = HTMLDocument


def _child_of_root(document: Document, *names: str) -> Element | None:
    root = document.document_element
    if root is None or not root.is_html("html"):
        return None
    return next((node for node in children(root) if isinstance(node, Element) and node.is_html(*names)), None)


def body_of(document: Document) -> Element | None:
    return _child_of_root(document, "body", "frameset")


def _svg_root(document: Document) -> Element | None:
    root = document.document_element
    return root if root is not None and (root.namespace_uri, root.local_name) == (SVG_NS, "svg") else None


def _title_element(document: Document) -> Element | None:
    if root := _svg_root(document):
        return next((e for e in root.children if (e.namespace_uri, e.local_name) == (SVG_NS, "title")), None)
    return next((element for element in descendant_elements(document) if element.is_html("title")), None)


def _collection(names: str, needs: str = "") -> attribute:
    """A live collection of the elements with these names, and with the attribute `needs` if it is given."""

    tags = names.split()

    def fits(element: Element) -> bool:
        return element.is_html(*tags) and (not needs or needs in element.attrs)

    def find(document: Document) -> HTMLCollection:
        made: dict[tuple[str, str], HTMLCollection] = vars(document).setdefault("html_collections", {})
        if (names, needs) not in made:
            query = LiveQuery(document, lambda: filter(fits, descendant_elements(document)), bool(needs))
            made[names, needs] = HTMLCollection(query)
        return made[names, needs]

    return attribute(find)


class _BodyColor(Accessor[str]):
    """https://html.spec.whatwg.org/#dom-document-bgcolor"""

    value_type = NullToEmpty

    def __init__(self, body_attribute: str) -> None:
        self.body_attribute = body_attribute

    def get(self, instance: Document) -> str:
        body = _child_of_root(instance, "body")
        return body.attrs.get(self.body_attribute, "") if body else ""

    def __set__(self, instance: Document, value: str) -> None:
        if body := _child_of_root(instance, "body"):
            body.set_attr(self.body_attribute, value)


@extends(Document)
class _Accessors(Document):
    anchors = _collection("a", "name")
    embeds = _collection("embed")
    forms = _collection("form")
    images = _collection("img")
    links = _collection("a area", "href")
    plugins = _collection("embed")
    scripts = _collection("script")

    alink_color = _BodyColor("alink")
    bg_color = _BodyColor("bgcolor")
    fg_color = _BodyColor("text")
    link_color = _BodyColor("link")
    vlink_color = _BodyColor("vlink")

    is_in_design_mode = False

    @attribute
    def head(self) -> Element | None:
        return _child_of_root(self, "head")

    @attribute
    def body(self) -> Element | None:
        return body_of(self)

    @body.setter
    def body(self, value: HTMLElement | None) -> None:
        root, old = self.document_element, body_of(self)
        if value is None or not value.is_html("body", "frameset") or root is None:
            reason = "The new body must be a 'BODY' or 'FRAMESET' element, and the document needs a root."
            raise DOMException(reason, "HierarchyRequestError")
        if old is None:
            root.append_child(value)
        elif old is not value:
            root.replace_child(value, old)

    @attribute
    def title(self) -> str:
        element = _title_element(self)
        nodes = children(element) if element else ()
        return collapse_whitespace("".join(node.text for node in nodes if isinstance(node, Text)))

    @title.setter
    def title(self, value: str) -> None:
        element, root = _title_element(self), self.document_element
        if root is None or not (root.namespace_uri == HTML_NS or _svg_root(self)):
            return
        if element is None and _svg_root(self):
            mutation.insert(element := self.new_element(SVG_NS, "title"), root, root.first_child)
        elif element is None and self.head is not None:
            mutation.insert(element := self.new_element(HTML_NS, "title"), self.head, None)
        if element is not None:
            element.text_content = value

    @attribute
    def dir(self) -> str:
        root = self.document_element
        return root.dir if isinstance(root, HTMLElement) and root.is_html("html") else ""

    @dir.setter
    def dir(self, value: str) -> None:
        if (root := self.document_element) and root.is_html("html"):
            root.set_attr("dir", value)

    @attribute
    def design_mode(self) -> str:
        return "on" if self.is_in_design_mode else "off"

    @design_mode.setter
    def design_mode(self, value: str) -> None:
        if ascii_lower(value) in ("on", "off"):
            self.is_in_design_mode = ascii_lower(value) == "on"

    @attribute
    def hidden(self) -> bool:
        return self.default_view is None or self.default_view.is_hidden

    @attribute
    def visibility_state(self) -> str:
        return "hidden" if self.hidden else "visible"

    @method
    def get_elements_by_name(self, name: str) -> NodeList:
        def find() -> list[Element]:
            return [element for element in self.index.find("name", name) if element.namespace_uri == HTML_NS]

        return NodeList(LiveQuery(self, find))


add_event_handlers(Document, f"{GLOBAL_EVENTS} readystatechange visibilitychange")
