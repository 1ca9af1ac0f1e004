"""Whether two nodes are alike, and which comes first: https://dom.spec.whatwg.org/#concept-node-equals"""

from __future__ import annotations

from ..script.idl import extends, method
from .attr import Attr
from .character_data import CharacterData
from .document_type import DocumentType
from .element import Element
from .node import Node
from .tree import ancestors, children, index_of


def _own_properties(node: Node) -> object:
    if isinstance(node, Element):
        return node.namespace_uri, node.prefix, node.local_name, node.attrs
    if isinstance(node, CharacterData):
        return node.node_name, node.text
    if isinstance(node, Attr):
        return node.key, node.value
    return (node.name, node.public_id, node.system_id) if isinstance(node, DocumentType) else None


def _path_from_root(node: Node) -> list[Node]:
    """An attribute counts as a child of its element."""
    path = [node, node.owner_element] if isinstance(node, Attr) and node.owner_element else [node]
    return [*path, *ancestors(path[-1])][::-1]


def _place_among_siblings(node: Node) -> tuple[bool, int]:
    if isinstance(node, Attr) and node.owner_element:
        return False, list(node.owner_element.attrs).index(node.key)
    return True, index_of(node)


def _arbitrary_rank(root: Node) -> int:
    """Orders separate trees by when they were first compared, as an address would differ between runs."""
    ranks: dict[Node, int] = vars(root.scope or root.node_document).setdefault("tree_ranks", {})
    return ranks.setdefault(root, len(ranks))


@extends(Node)
class _Comparisons(Node):
    @method
    def is_equal_node(self, other: Node | None) -> bool:
        if other is None:
            return False
        pending: list[tuple[Node, Node]] = [(self, other)]
        while pending:
            left, right = pending.pop()
            if left.node_type != right.node_type or _own_properties(left) != _own_properties(right):
                return False
            lefts, rights = list(children(left)), list(children(right))
            if len(lefts) != len(rights):
                return False
            pending += zip(lefts, rights, strict=True)
        return True

    @method
    def compare_document_position(self, other: Node) -> int:
        if other is self:
            return 0
        before, after = Node.DOCUMENT_POSITION_PRECEDING, Node.DOCUMENT_POSITION_FOLLOWING
        arbitrary = Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC
        ours, theirs = _path_from_root(self), _path_from_root(other)
        if ours[0] is not theirs[0]:
            order = after if _arbitrary_rank(ours[0]) < _arbitrary_rank(theirs[0]) else before
            return Node.DOCUMENT_POSITION_DISCONNECTED | arbitrary | order
        for our, their in zip(ours, theirs, strict=False):
            if our is not their:
                order = after if _place_among_siblings(our) < _place_among_siblings(their) else before
                return order | arbitrary if our.node_type == their.node_type == Node.ATTRIBUTE_NODE else order
        if len(ours) < len(theirs):
            return Node.DOCUMENT_POSITION_CONTAINED_BY | after
        return Node.DOCUMENT_POSITION_CONTAINS | before
