"""Boundary points, and how those of live ranges follow the tree: https://dom.spec.whatwg.org/#concept-range-bp

Each live point is listed on its node, so a change costs nothing for the ranges that are elsewhere.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .tree import descendants, index_of, tree_order_key
from .watcher import TreeWatcher

if TYPE_CHECKING:
    from .character_data import CharacterData
    from .node import Node


class Boundary:
    """One end of a live range."""

    __slots__ = ("node", "offset")

    def __init__(self, node: Node, offset: int) -> None:
        self.node = node
        self.move_to(node, offset)

    def move_to(self, node: Node, offset: int) -> None:
        self.release()
        if node.boundaries is None:
            node.boundaries = {}
        node.boundaries[self] = None
        node.node_document.watch(_KEEPER)
        self.node, self.offset = node, offset

    def release(self) -> None:
        """Stop following the tree."""
        if self.node.boundaries:
            self.node.boundaries.pop(self, None)

    @property
    def point(self) -> tuple[Node, int]:
        return self.node, self.offset


def point_key(node: Node, offset: int) -> list[int]:
    """Sorts the points of one tree."""
    return [*tree_order_key(node), offset]


def boundaries_in(node: Node) -> list[Boundary]:
    return list(node.boundaries or ())


class _Keeper(TreeWatcher):
    follows_adoption = True

    def node_inserted(self, node: Node) -> None:
        parent = node.parent_node
        if parent is not None and parent.boundaries and node.next_sibling is not None:
            index = index_of(node)
            for boundary in parent.boundaries:
                boundary.offset += boundary.offset > index

    def node_removing(self, node: Node) -> None:
        parent = node.parent_node
        assert parent is not None
        inside = [boundary for n in (node, *descendants(node)) if n.boundaries for boundary in n.boundaries]
        if inside or parent.boundaries:
            index = index_of(node)
            for boundary in parent.boundaries or ():
                boundary.offset -= boundary.offset > index
            for boundary in inside:
                boundary.move_to(parent, index)

    def data_replaced(self, node: CharacterData, old: str, offset: int, count: int, new_count: int) -> None:
        for boundary in node.boundaries or ():
            if boundary.offset > offset + count:
                boundary.offset += new_count - count
            elif boundary.offset > offset:
                boundary.offset = offset


_KEEPER = _Keeper()
