"""Walks over the tree. None recurses, so depth is no limit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, cast

if TYPE_CHECKING:
    from .element import Element
    from .node import Node


def children(parent: Node) -> Iterator[Node]:
    child = parent.first_child
    while child is not None:
        yield child
        child = child.next_sibling


def ancestors(node: Node) -> Iterator[Node]:
    parent = node.parent_node
    while parent is not None:
        yield parent
        parent = parent.parent_node


def descendants(root: Node) -> Iterator[Node]:
    """In tree order, without `root`. The tree must not change during the walk."""
    node = root.first_child
    while node is not None:
        yield node
        following = node.first_child
        while following is None and node is not root:
            following, node = node.next_sibling, node.parent_node
            assert node is not None
        node = following


def descendant_elements(root: Node, local_name: str | None = None) -> Iterator[Element]:
    # The walk of `descendants`, repeated because every query runs through here.
    node = root.first_child
    while node is not None:
        if node.node_type == 1 and (local_name is None or node.local_name == local_name):  # type: ignore[attr-defined]
            yield node  # type: ignore[misc]
        following = node.first_child
        while following is None and node is not root:
            following, node = node.next_sibling, node.parent_node
            assert node is not None
        node = following


def following_node(node: Node, root: Node | None = None, skip_children: bool = False) -> Node | None:
    """The next node in tree order, without leaving `root`."""
    if node.first_child is not None and not skip_children:
        return node.first_child
    while node is not root and node.parent_node is not None:
        if node.next_sibling is not None:
            return node.next_sibling
        node = node.parent_node
    return None


def preceding_node(node: Node, root: Node | None = None) -> Node | None:
    """The previous node in tree order, without leaving `root`."""
    if node is root:
        return None
    if node.previous_sibling is None:
        return node.parent_node
    node = node.previous_sibling
    while node.last_child is not None:
        node = node.last_child
    return node


def shadow_including_subtree(root: Node) -> list[Node]:
    """`root` and all below it, each shadow tree before its host's children."""
    nodes: list[Node] = []
    later: list[Node] = []
    node: Node | None = root
    while node is not None:
        nodes.append(node)
        if node.next_sibling is not None and node is not root:
            later.append(node.next_sibling)
        if node.attached_shadow is not None:
            if node.first_child is not None:
                later.append(node.first_child)
            node = node.attached_shadow
        elif (node := node.first_child) is None and later:
            node = later.pop()
    return nodes


def root_of(node: Node) -> Node:
    if node.tree_scope is not None:
        return node.tree_scope
    while node.parent_node is not None:
        node = node.parent_node
    return node


def is_inclusive_ancestor(ancestor: Node, node: Node | None) -> bool:
    while node is not None and node is not ancestor:
        node = node.parent_node
    return node is not None


def is_host_including_ancestor(ancestor: Node, node: Node | None) -> bool:
    """Like `is_inclusive_ancestor`, also out of shadow roots and template contents."""
    while node is not None and node is not ancestor:
        node = node.parent_node or node.fragment_host
    return node is not None


def index_of(node: Node) -> int:
    if node.previous_sibling is None or node.parent_node is None:
        return 0
    cache = node.parent_node.child_cache()
    return len(cache.nodes) - 1 if node.next_sibling is None else cache.node_position(node)


def tree_order_key(node: Node) -> list[int]:
    """Sorts the nodes of one tree."""
    return [index_of(step) for step in reversed([node, *ancestors(node)])]


class ChildCache:
    """A parent's children as lists, built when an index is first needed.

    It follows each change for as long as it is read between changes, so that a loop which inserts or removes
    while it counts stays linear, and one that does not count pays nothing.
    """

    def __init__(self, parent: Node) -> None:
        self.nodes = list(children(parent))
        self.elements = cast("list[Element]", [node for node in self.nodes if node.node_type == 1])
        self.was_read = True
        self._node_positions: dict[Node, int] | None = None
        self._element_positions: dict[object, dict[Element, int]] = {}

    def node_position(self, node: Node) -> int:
        if self._node_positions is None:
            self._node_positions = {child: index for index, child in enumerate(self.nodes)}
        return self._node_positions[node]

    def element_positions(self, like: Element | None = None) -> dict[Element, int]:
        """The position of each child element, or of each that has the type of `like`."""
        key = like and (like.local_name, like.namespace_uri)
        if key not in self._element_positions:
            peers = (e for e in self.elements if not key or (e.local_name, e.namespace_uri) == key)
            self._element_positions[key] = {element: index for index, element in enumerate(peers)}
        return self._element_positions[key]

    def append(self, node: Node) -> None:
        if self._node_positions is not None:
            self._node_positions[node] = len(self.nodes)
        self.nodes.append(node)
        if node.node_type == 1:
            self.elements.append(cast("Element", node))
            self._element_positions = {}

    def insert(self, node: Node, child: Node) -> None:
        index = self.nodes.index(child)
        self.nodes.insert(index, node)
        if node.node_type == 1:
            following: Node | None = child
            while following is not None and following.node_type != 1:
                following = following.next_sibling
            place = self.elements.index(cast("Element", following)) if following else len(self.elements)
            self.elements.insert(place, cast("Element", node))
        self._changed()

    def remove(self, node: Node) -> None:
        lists: list[list[Any]] = [self.nodes, self.elements] if node.node_type == 1 else [self.nodes]
        for items in lists:
            del items[-1 if items[-1] is node else items.index(node)]
        self._changed()

    def _changed(self) -> None:
        self._node_positions, self._element_positions, self.was_read = None, {}, False
