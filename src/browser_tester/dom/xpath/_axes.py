"""The axes. Each gives its nodes nearest first."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from operator import attrgetter

from ..attr import Attr, attribute_node
from ..element import Element
from ..infra import XMLNS_NS
from ..node import Node
from ..tree import children, descendants, following_node, preceding_node, tree_order_key

REVERSE_AXES = ("ancestor", "ancestor-or-self", "preceding", "preceding-sibling")


def _repeat(step: Callable[[Node], Node | None], node: Node | None) -> Iterator[Node]:
    while node is not None:
        yield node
        node = step(node)


def _parent(node: Node) -> Node | None:
    return node.owner_element if isinstance(node, Attr) else node.parent_node


def in_tree(node: Node) -> Node:
    """The node, or the element of an attribute."""
    return node.owner_element or node if isinstance(node, Attr) else node


def _attributes(node: Node) -> list[Node]:
    found = [attribute_node(node, key) for key in node.attrs] if isinstance(node, Element) else []
    return [attr for attr in found if attr and attr.namespace_uri != XMLNS_NS]


def _preceding(node: Node) -> Iterator[Node]:
    above = set(_repeat(_parent, node))
    return (other for other in _repeat(preceding_node, in_tree(node)) if other not in above)


AXES: dict[str, Callable[[Node], Iterable[Node]]] = {
    "ancestor": lambda node: _repeat(_parent, _parent(node)),
    "ancestor-or-self": lambda node: _repeat(_parent, node),
    "attribute": _attributes,
    "child": children,
    "descendant": descendants,
    "descendant-or-self": lambda node: chain([node], descendants(node)),
    "following": lambda node: _repeat(
        following_node, following_node(in_tree(node), skip_children=not isinstance(node, Attr))
    ),
    "following-sibling": lambda node: _repeat(attrgetter("next_sibling"), node.next_sibling),
    # Browsers have no namespace nodes.
    "namespace": lambda _: (),
    "parent": lambda node: filter(None, [_parent(node)]),
    "preceding": _preceding,
    "preceding-sibling": lambda node: _repeat(attrgetter("previous_sibling"), node.previous_sibling),
    "self": lambda node: [node],
}


def _order_key(node: Node) -> list[int]:
    if isinstance(node, Attr) and (owner := node.owner_element):
        return [*tree_order_key(owner), -1, list(owner.attrs).index(node.key)]
    return tree_order_key(node)


def in_document_order(nodes: Iterable[Node]) -> list[Node]:
    return sorted(dict.fromkeys(nodes), key=_order_key)
