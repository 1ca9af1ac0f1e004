"""https://dom.spec.whatwg.org/#old-style-collections"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Generic, TypeVar

from ..script.idl import PlatformObject, UnsignedLong, attribute, interface, method
from .infra import HTML_NS

if TYPE_CHECKING:
    from .element import Element
    from .node import Node

T = TypeVar("T")


class FixedList(PlatformObject, Generic[T]):
    """A base class of the interfaces that show items which never change."""

    def __init__(self, items: Iterable[T]) -> None:
        self.items = tuple(items)

    @attribute
    def length(self) -> int:
        return len(self.items)

    @method
    def item(self, index: UnsignedLong) -> T | None:
        return self.items[index] if index < len(self.items) else None

    def get_index(self, index: UnsignedLong) -> T | None:
        return self.item(index)


class LiveQuery:
    """The elements that `find` gives, found again only after elements or attributes have changed."""

    def __init__(
        self, root: Node, find: Callable[[], Iterable[Element]], reads_attributes: bool = True
    ) -> None:
        self._root = root
        self._find = find
        self._reads_attributes = reads_attributes
        self._version: object = None
        self._elements: list[Element] = []

    def __call__(self) -> list[Element]:
        document = self._root.node_document
        version = (document, document.element_version, self._reads_attributes and document.attribute_version)
        if version != self._version:
            self._version, self._elements = version, list(self._find())
        return self._elements


@interface(iterable="values")
class NodeList(PlatformObject):
    def __init__(self, nodes: Callable[[], Sequence[Node]]) -> None:
        self.nodes = nodes

    @staticmethod
    def of(nodes: Sequence[Node]) -> NodeList:
        """A list that does not change."""
        return NodeList(lambda: nodes)

    def __iter__(self) -> Iterator[Node]:
        return iter(self.nodes())

    def __len__(self) -> int:
        return len(self.nodes())

    def __getitem__(self, index: int) -> Node:
        return self.nodes()[index]

    @attribute
    def length(self) -> int:
        return len(self.nodes())

    @method
    def item(self, index: UnsignedLong) -> Node | None:
        nodes = self.nodes()
        return nodes[index] if index < len(nodes) else None

    def get_index(self, index: UnsignedLong) -> Node | None:
        return self.item(index)


@interface
class HTMLCollection(PlatformObject):
    def __init__(self, elements: Callable[[], Sequence[Element]]) -> None:
        self.elements = elements

    def __iter__(self) -> Iterator[Element]:
        return iter(self.elements())

    def __len__(self) -> int:
        return len(self.elements())

    def __getitem__(self, index: int) -> Element:
        return self.elements()[index]

    @attribute
    def length(self) -> int:
        return len(self.elements())

    @method
    def item(self, index: UnsignedLong) -> Element | None:
        elements = self.elements()
        return elements[index] if index < len(elements) else None

    @method
    def named_item(self, name: str) -> Element | None:
        return next((element for element in self.elements() if name in _names_of(element)), None)

    def get_index(self, index: UnsignedLong) -> Element | None:
        return self.item(index)

    def get_named(self, name: str) -> object:
        return self.named_item(name)

    def supported_names(self) -> list[str]:
        return [name for element in self.elements() for name in _names_of(element)]


def _names_of(element: Element) -> list[str]:
    keys = ("id", "name") if element.namespace_uri == HTML_NS else ("id",)
    return [name for key in keys if (name := element.attrs.get(key))]
