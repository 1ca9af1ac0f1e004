"""https://dom.spec.whatwg.org/#ranges"""

from __future__ import annotations

from typing import TYPE_CHECKING, Required, TypedDict

from ..script.exceptions import DOMException
from ..script.idl import (
    Constant,
    Current,
    PlatformObject,
    Readonly,
    UnsignedLong,
    UnsignedShort,
    attribute,
    constructor,
    extends,
    interface,
    method,
)
from . import mutation
from .boundary import Boundary, point_key
from .character_data import CharacterData, Text
from .document import Document
from .fragment import DocumentFragment
from .node import Node
from .range_contents import Point, common_ancestor, node_length, process_contents, text_between
from .tree import index_of, root_of

if TYPE_CHECKING:
    from ..html.window import Window


@interface
class AbstractRange(PlatformObject):
    start_container: Readonly[Node]
    start_offset: Readonly[int]
    end_container: Readonly[Node]
    end_offset: Readonly[int]

    @attribute
    def collapsed(self) -> bool:
        return self.start_container is self.end_container and self.start_offset == self.end_offset


class StaticRangeInit(TypedDict):
    end_container: Required[Node]
    end_offset: Required[UnsignedLong]
    start_container: Required[Node]
    start_offset: Required[UnsignedLong]


@interface
class StaticRange(AbstractRange):
    @constructor
    def __init__(self, init: StaticRangeInit) -> None:
        for node in (init["start_container"], init["end_container"]):
            if node.node_type in (Node.DOCUMENT_TYPE_NODE, Node.ATTRIBUTE_NODE):
                raise DOMException("A doctype or an attribute cannot hold a range.", "InvalidNodeTypeError")
        vars(self).update(init)


def checked_point(node: Node, offset: int) -> Point:
    if node.node_type == Node.DOCUMENT_TYPE_NODE:
        raise DOMException("A doctype cannot hold a range.", "InvalidNodeTypeError")
    if offset > node_length(node):
        raise DOMException(f"The offset {offset} is greater than the node's length.", "IndexSizeError")
    return node, offset


def _point_beside(node: Node, after: bool) -> Point:
    if node.parent_node is None:
        raise DOMException("The node has no parent.", "InvalidNodeTypeError")
    return node.parent_node, index_of(node) + after


def compare_points(first: Point, second: Point) -> int:
    left, right = point_key(*first), point_key(*second)
    return (left > right) - (left < right)


@interface
class Range(AbstractRange):
    """Simplified: without layout, a range has no rectangles."""

    START_TO_START: Constant = 0
    START_TO_END: Constant = 1
    END_TO_END: Constant = 2
    END_TO_START: Constant = 3

    def __init__(self, start: Point, end: Point) -> None:
        self.start, self.end = Boundary(*start), Boundary(*end)

    @classmethod
    @constructor
    def create(cls, window: Current[Window]) -> Range:
        return cls((window.document, 0), (window.document, 0))

    start_container = property(lambda self: self.start.node)
    start_offset = property(lambda self: self.start.offset)
    end_container = property(lambda self: self.end.node)
    end_offset = property(lambda self: self.end.offset)

    @attribute
    def common_ancestor_container(self) -> Node:
        return common_ancestor(self.start.node, self.end.node)

    def shares_tree_with(self, node: Node) -> bool:
        return root_of(node) is root_of(self.start.node)

    def place(self, start: Point, end: Point) -> None:
        """Set both ends, which must be in order. Every move that a script asks for passes through here."""
        self.start.move_to(*start)
        self.end.move_to(*end)
        self.placed()

    def placed(self) -> None:
        """A selection replaces this on its range, to hear of moves."""

    @method
    def set_start(self, node: Node, offset: UnsignedLong) -> None:
        point, end = checked_point(node, offset), self.end.point
        self.place(point, end if self.shares_tree_with(node) and compare_points(point, end) <= 0 else point)

    @method
    def set_end(self, node: Node, offset: UnsignedLong) -> None:
        point, start = checked_point(node, offset), self.start.point
        is_in_order = self.shares_tree_with(node) and compare_points(start, point) <= 0
        self.place(start if is_in_order else point, point)

    @method
    def set_start_before(self, node: Node) -> None:
        self.set_start(*_point_beside(node, after=False))

    @method
    def set_start_after(self, node: Node) -> None:
        self.set_start(*_point_beside(node, after=True))

    @method
    def set_end_before(self, node: Node) -> None:
        self.set_end(*_point_beside(node, after=False))

    @method
    def set_end_after(self, node: Node) -> None:
        self.set_end(*_point_beside(node, after=True))

    @method
    def collapse(self, to_start: bool = False) -> None:
        point = (self.start if to_start else self.end).point
        self.place(point, point)

    @method
    def select_node(self, node: Node) -> None:
        self.place(_point_beside(node, after=False), _point_beside(node, after=True))

    @method
    def select_node_contents(self, node: Node) -> None:
        self.place(checked_point(node, 0), (node, node_length(node)))

    @method
    def compare_boundary_points(self, how: UnsignedShort, source: Range) -> int:
        if how > Range.END_TO_START:
            raise DOMException(f"{how} is not a way to compare ranges.", "NotSupportedError")
        self._require_same_tree(source.start.node)
        ours = self.end if how in (Range.START_TO_END, Range.END_TO_END) else self.start
        theirs = source.start if how in (Range.START_TO_START, Range.START_TO_END) else source.end
        return compare_points(ours.point, theirs.point)

    def _require_same_tree(self, node: Node) -> None:
        if not self.shares_tree_with(node):
            raise DOMException("The range is in another tree.", "WrongDocumentError")

    @method
    def delete_contents(self) -> None:
        self._cut(None)

    @method
    def extract_contents(self) -> DocumentFragment:
        fragment = DocumentFragment(self.start.node.node_document)
        self._cut(fragment)
        return fragment

    def _cut(self, fragment: DocumentFragment | None) -> None:
        gap = process_contents(self.start.point, self.end.point, fragment, removes=True)
        self.place(gap, gap)

    @method
    def clone_contents(self) -> DocumentFragment:
        fragment = DocumentFragment(self.start.node.node_document)
        process_contents(self.start.point, self.end.point, fragment, removes=False)
        return fragment

    @method
    def insert_node(self, node: Node) -> None:
        start, offset = self.start.point
        parent = start.parent_node if isinstance(start, Text) else start
        if parent is None or isinstance(parent, CharacterData) or start is node:
            raise DOMException("The range starts where the node cannot go.", "HierarchyRequestError")
        reference = start if isinstance(start, Text) else start.child_nodes.item(offset)
        mutation.ensure_validity(node, parent, reference)
        if isinstance(start, Text):
            reference = start.split_text(offset)
        if reference is node:
            reference = node.next_sibling
        if node.parent_node is not None:
            mutation.remove(node)
        end = node_length(parent) if reference is None else index_of(reference)
        end += node_length(node) if isinstance(node, DocumentFragment) else 1
        mutation.pre_insert(node, parent, reference)
        if self.collapsed:
            self.set_end(parent, min(end, node_length(parent)))

    @method
    def surround_contents(self, parent: Node) -> None:
        first, last = (n.parent_node if isinstance(n, Text) else n for n in (self.start.node, self.end.node))
        if first is not last:
            raise DOMException("The range holds part of a node that is not text.", "InvalidStateError")
        if parent.node_type in (Node.DOCUMENT_NODE, Node.DOCUMENT_TYPE_NODE, Node.DOCUMENT_FRAGMENT_NODE):
            raise DOMException(f"A '{parent.node_name}' cannot surround a range.", "InvalidNodeTypeError")
        fragment = self.extract_contents()
        mutation.replace_all(None, parent)
        self.insert_node(parent)
        parent.append_child(fragment)
        self.select_node(parent)

    @method
    def clone_range(self) -> Range:
        return Range(self.start.point, self.end.point)

    @method
    def detach(self) -> None:
        """Does nothing, by the standard."""

    @method
    def is_point_in_range(self, node: Node, offset: UnsignedLong) -> bool:
        return self.shares_tree_with(node) and self.compare_point(node, offset) == 0

    @method
    def compare_point(self, node: Node, offset: UnsignedLong) -> int:
        self._require_same_tree(node)
        point = checked_point(node, offset)
        return (
            -1
            if compare_points(point, self.start.point) < 0
            else max(compare_points(point, self.end.point), 0)
        )

    @method
    def intersects_node(self, node: Node) -> bool:
        return self.shares_tree_with(node) and (
            node.parent_node is None
            or (
                compare_points(_point_beside(node, after=False), self.end.point) < 0
                and compare_points(_point_beside(node, after=True), self.start.point) > 0
            )
        )

    @method
    def to_string(self) -> str:
        return text_between(self.start.point, self.end.point)


@extends(Document)
class _RangeFactory(Document):
    @method
    def create_range(self) -> Range:
        return Range((self, 0), (self, 0))
