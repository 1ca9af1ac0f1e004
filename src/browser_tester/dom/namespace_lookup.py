"""https://dom.spec.whatwg.org/#locate-a-namespace"""

from __future__ import annotations

from collections.abc import Iterator

from ..script.idl import extends, method
from .attr import Attr
from .document import Document
from .element import Element
from .infra import XML_NS, XMLNS_NS
from .names import NamespacedKey
from .node import Node


def _bindings(node: Node) -> Iterator[tuple[str | None, str | None]]:
    """Each prefix in scope with its namespace, nearest first."""
    element: Element | None
    if isinstance(node, Element):
        element = node
    elif isinstance(node, Document):
        element = node.document_element
    else:
        element = node.owner_element if isinstance(node, Attr) else node.parent_element
    while element is not None:
        if element.namespace_uri is not None:
            yield element.prefix, element.namespace_uri
        for key, value in element.attrs.items():
            if isinstance(key, NamespacedKey) and key.namespace == XMLNS_NS:
                yield key.prefix and key.local_name, value or None
        if element.parent_element is None:
            yield from (("xml", XML_NS), ("xmlns", XMLNS_NS))
        element = element.parent_element


@extends(Node)
class _NamespaceLookup(Node):
    @method
    def lookup_prefix(self, namespace: str | None) -> str | None:
        if not namespace or namespace in (XML_NS, XMLNS_NS):
            return None
        return next((prefix for prefix, bound in _bindings(self) if prefix and bound == namespace), None)

    @method
    def lookup_namespace_uri(self, prefix: str | None) -> str | None:
        return locate_namespace(self, prefix)

    @method
    def is_default_namespace(self, namespace: str | None) -> bool:
        return locate_namespace(self, None) == (namespace or None)


def locate_namespace(node: Node, prefix: str | None) -> str | None:
    return next((namespace for bound, namespace in _bindings(node) if bound == (prefix or None)), None)
