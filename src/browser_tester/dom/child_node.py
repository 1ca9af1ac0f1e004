"""https://dom.spec.whatwg.org/#interface-childnode"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..script.idl import attribute, method
from . import mutation
from .node import Node

if TYPE_CHECKING:
    from .element import Element


# Hidden from `with`, so that `onclick="remove(this)"` calls the page's own function.
CHILD_UNSCOPABLES = ("after", "before", "remove", "replaceWith")


def to_single_node(items: Sequence[Node | str], owner: Node) -> Node:
    """https://dom.spec.whatwg.org/#converting-nodes-into-a-node"""
    document = owner.node_document
    nodes = [document.create_text_node(item) if isinstance(item, str) else item for item in items]
    if len(nodes) == 1:
        return nodes[0]
    fragment = document.create_document_fragment()
    for node in nodes:
        mutation.pre_insert(node, fragment, None)
    return fragment


class ChildNode(Node):
    @method
    def before(self, *nodes: Node | str) -> None:
        if (parent := self.parent_node) is not None:
            previous = self.previous_sibling
            while previous is not None and previous in nodes:
                previous = previous.previous_sibling
            node = to_single_node(nodes, self)
            mutation.pre_insert(node, parent, previous.next_sibling if previous else parent.first_child)

    @method
    def after(self, *nodes: Node | str) -> None:
        if (parent := self.parent_node) is not None:
            following = self._next_sibling_outside(nodes)
            mutation.pre_insert(to_single_node(nodes, self), parent, following)

    @method
    def replace_with(self, *nodes: Node | str) -> None:
        if (parent := self.parent_node) is not None:
            following = self._next_sibling_outside(nodes)
            node = to_single_node(nodes, self)
            if self.parent_node is parent:
                mutation.replace(self, node, parent)
            else:
                mutation.pre_insert(node, parent, following)

    @method
    def remove(self) -> None:
        if self.parent_node is not None:
            mutation.remove(self)

    def _next_sibling_outside(self, nodes: Sequence[Node | str]) -> Node | None:
        following = self.next_sibling
        while following is not None and following in nodes:
            following = following.next_sibling
        return following


class NonDocumentTypeChildNode(ChildNode):
    @attribute
    def previous_element_sibling(self) -> Element | None:
        node = self.previous_sibling
        while node is not None and node.node_type != 1:
            node = node.previous_sibling
        return node  # type: ignore[return-value]

    @attribute
    def next_element_sibling(self) -> Element | None:
        node = self.next_sibling
        while node is not None and node.node_type != 1:
            node = node.next_sibling
        return node  # type: ignore[return-value]
