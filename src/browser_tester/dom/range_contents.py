"""Copying and cutting what lies between two points: https://dom.spec.whatwg.org/#concept-range-extract"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from ..script.exceptions import DOMException
from . import mutation
from .character_data import CharacterData, Text
from .infra import join_surrogates, utf16_slice
from .node import Node
from .tree import ancestors, descendants, index_of

Point = tuple[Node, int]
# What the range holds of a node: all of it, some of its children, or its text between two offsets.
Piece = tuple[Node, Literal["whole", "part"] | tuple[int, int]]


def node_length(node: Node) -> int:
    return node.length if isinstance(node, CharacterData) else len(node.child_cache().nodes)


def common_ancestor(first: Node, second: Node) -> Node:
    above = {first, *ancestors(first)}
    return next(node for node in (second, *ancestors(second)) if node in above)


def _path_below(top: Node, node: Node) -> list[Node]:
    """From a child of `top` down to `node`."""
    path = [node, *ancestors(node)]
    return path[: path.index(top)][::-1]


def _pieces(start: Point, end: Point) -> Iterator[Piece]:
    """In tree order."""
    (first, first_offset), (last, last_offset) = start, end
    if first is last and isinstance(first, CharacterData):
        if first_offset < last_offset:
            yield first, (first_offset, last_offset)
        return
    top = common_ancestor(first, last)
    left, right = _path_below(top, first), _path_below(top, last)
    for node in left:
        yield node, (first_offset, node.length) if isinstance(node, CharacterData) else "part"
    for node in reversed(left):
        yield from _whole_children(node, first_offset, None)
        first_offset = index_of(node) + 1
    stops = [*map(index_of, right), last_offset]
    yield from _whole_children(top, first_offset, stops[0])
    for node, stop in zip(right, stops[1:], strict=True):
        yield node, (0, stop) if isinstance(node, CharacterData) else "part"
        yield from _whole_children(node, 0, stop)


def _whole_children(parent: Node, start: int, stop: int | None) -> list[Piece]:
    return [(child, "whole") for child in parent.child_cache().nodes[start:stop]]


def process_contents(start: Point, end: Point, fragment: Node | None, removes: bool) -> Point:
    """Put the contents in `fragment`, if there is one. Returns the point that their removal leaves."""
    pieces = list(_pieces(start, end))
    if fragment and any(node.node_type == Node.DOCUMENT_TYPE_NODE for node, _ in pieces):
        raise DOMException("The range holds a doctype.", "HierarchyRequestError")
    top = common_ancestor(start[0], end[0])
    gap = start if top is start[0] else (top, index_of(_path_below(top, start[0])[0]) + 1)
    copies: dict[Node | None, Node] = {}
    last = next(iter(_path_below(top, end[0])), None)
    if removes:
        # Chromium cuts both ends before it takes what lies between them, which observers can see.
        pieces.sort(key=lambda piece: piece[1] == "whole" and piece[0].parent_node is top)
    for node, share in pieces:
        target = copies.get(node.parent_node, fragment)
        if share == "whole" and removes:
            if node.parent_node is not None:
                mutation.remove(node)
            if target:
                mutation.insert(node, target, copies.get(last) if target is fragment else None)
        elif target:
            copy = copies[node] = node.clone_into(node.node_document, deep=share == "whole")
            if isinstance(copy, CharacterData) and isinstance(share, tuple):
                copy.text = utf16_slice(copy.text, *share)
            mutation.insert(copy, target, None)
        if removes and isinstance(node, CharacterData) and isinstance(share, tuple):
            node.delete_data(share[0], share[1] - share[0])
    return gap


def text_between(start: Point, end: Point) -> str:
    parts = []
    for node, share in _pieces(start, end):
        if share == "whole":
            parts += [item.text for item in (node, *descendants(node)) if isinstance(item, Text)]
        elif isinstance(node, Text) and isinstance(share, tuple):
            parts.append(utf16_slice(node.text, *share))
    return join_surrogates("".join(parts))
