"""Attributes as nodes: https://dom.spec.whatwg.org/#interface-attr

An element keeps its attributes as text. A node for one is made only when a script asks.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Self

from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, Readonly, UnsignedLong, attribute, extends, interface, method
from .document import Document
from .element import Element
from .infra import ascii_lower
from .names import NamespacedKey, attribute_key, attribute_name, valid_name, validate_and_extract
from .node import Node


@interface
class Attr(Node):
    node_type = 2
    owner_element: Readonly[Element | None] = None
    specified: Readonly[bool] = True

    def __init__(self, document: Document, key: str, value: str = "") -> None:
        super().__init__(document)
        self.key = key
        # The value while no element has the attribute.
        self._own_value = value

    def copy(self, document: Document) -> Self:
        return type(self)(document, self.key, self.value)

    def detach(self, value: str) -> None:
        self.owner_element, self._own_value = None, value

    @attribute
    def namespace_uri(self) -> str | None:
        return self.key.namespace if isinstance(self.key, NamespacedKey) else None

    @attribute
    def prefix(self) -> str | None:
        return self.key.prefix if isinstance(self.key, NamespacedKey) else None

    @attribute
    def local_name(self) -> str:
        return self.key.local_name if isinstance(self.key, NamespacedKey) else self.key

    @attribute
    def name(self) -> str:
        return attribute_name(self.key)

    @attribute
    def value(self) -> str:
        return self._own_value if self.owner_element is None else self.owner_element.attrs[self.key]

    @value.setter
    def value(self, value: str) -> None:
        if self.owner_element is None:
            self._own_value = value
        else:
            self.owner_element.set_attr(self.key, value)

    @property
    def node_name(self) -> str:
        return self.name

    @property
    def node_value(self) -> str:
        return self.value

    @node_value.setter
    def node_value(self, value: str | None) -> None:
        self.value = value or ""

    @property
    def text_content(self) -> str:
        return self.value

    @text_content.setter
    def text_content(self, value: str | None) -> None:
        self.value = value or ""


def attribute_node(element: Element, key: str | None) -> Attr | None:
    if key is None or key not in element.attrs:
        return None
    if element.attribute_nodes is None:
        element.attribute_nodes = {}
    if key not in element.attribute_nodes:
        node = Attr(element.node_document, element.stored_key(key))
        node.owner_element = element
        element.attribute_nodes[key] = node
    return element.attribute_nodes[key]


@interface
class NamedNodeMap(PlatformObject):
    def __init__(self, element: _AttributeNodes) -> None:
        self._element = element

    def __iter__(self) -> Iterator[Attr]:
        return filter(None, [attribute_node(self._element, key) for key in self._element.attrs])

    @attribute
    def length(self) -> int:
        return len(self._element.attrs)

    @method
    def item(self, index: UnsignedLong) -> Attr | None:
        return attribute_node(self._element, next(islice(self._element.attrs, index, None), None))

    @method
    def get_named_item(self, name: str) -> Attr | None:
        return self._element.get_attribute_node(name)

    @method
    def get_named_item_ns(self, namespace: str | None, local_name: str) -> Attr | None:
        return self._element.get_attribute_node_ns(namespace, local_name)

    @method
    def set_named_item(self, attr: Attr) -> Attr | None:
        return self._element.set_attribute_node(attr)

    @method
    def set_named_item_ns(self, attr: Attr) -> Attr | None:
        return self._element.set_attribute_node(attr)

    @method
    def remove_named_item(self, name: str) -> Attr:
        return _remove(self._element, self.get_named_item(name))

    @method
    def remove_named_item_ns(self, namespace: str | None, local_name: str) -> Attr:
        return _remove(self._element, self.get_named_item_ns(namespace, local_name))

    def get_index(self, index: UnsignedLong) -> Attr | None:
        return self.item(index)

    def get_named(self, name: str) -> Attr | None:
        return self.get_named_item(name) if name in self.supported_names() else None

    def supported_names(self) -> list[str]:
        names = self._element.get_attribute_names()
        return [name for name in names if name == ascii_lower(name)] if self._element.folds_case else names


def _remove(element: Element, attr: Attr | None) -> Attr:
    if attr is None or attr.owner_element is not element:
        raise DOMException("The element does not have this attribute.", "NotFoundError")
    element.remove_attr(attr.key)
    return attr


@extends(Element)
class _AttributeNodes(Element):
    _attribute_map: NamedNodeMap | None = None

    @attribute
    def attributes(self) -> NamedNodeMap:
        if self._attribute_map is None:
            self._attribute_map = NamedNodeMap(self)
        return self._attribute_map

    @method
    def get_attribute_node(self, name: str) -> Attr | None:
        return attribute_node(self, self.find_attribute_key(name))

    @method
    def get_attribute_node_ns(self, namespace: str | None, local_name: str) -> Attr | None:
        return attribute_node(self, attribute_key(namespace, local_name))

    @method
    def set_attribute_node(self, attr: Attr) -> Attr | None:
        if attr.owner_element is self:
            return attr
        if attr.owner_element is not None:
            raise DOMException("The attribute belongs to another element.", "InUseAttributeError")
        value = attr.value
        if replaced := attribute_node(self, attr.key):
            replaced.detach(replaced.value)
            # Equal keys may differ in their prefix.
            self.attrs = {attr.key if key == attr.key else key: text for key, text in self.attrs.items()}
        self.attribute_nodes = {**(self.attribute_nodes or {}), attr.key: attr}
        attr.owner_element, attr.node_document = self, self.node_document
        self.set_attr(attr.key, value)
        return replaced

    @method
    def set_attribute_node_ns(self, attr: Attr) -> Attr | None:
        return self.set_attribute_node(attr)

    @method
    def remove_attribute_node(self, attr: Attr) -> Attr:
        return _remove(self, attr)


@extends(Document)
class _AttributeFactory(Document):
    @method
    def create_attribute(self, local_name: str) -> Attr:
        return Attr(self, valid_name(local_name, "attribute", self.is_html))

    @method
    def create_attribute_ns(self, namespace: str | None, name: str) -> Attr:
        namespace, prefix, local_name = validate_and_extract(namespace, name, "attribute")
        return Attr(self, attribute_key(namespace, local_name, prefix))
