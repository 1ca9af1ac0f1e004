"""https://dom.spec.whatwg.org/#traversal"""

from __future__ import annotations

from collections.abc import Callable

from ..script.exceptions import DOMException
from ..script.idl import (
    Constant,
    PlatformObject,
    Readonly,
    UnsignedLong,
    UnsignedShort,
    Writable,
    attribute,
    extends,
    interface,
    method,
)
from ..script.values import JsObject, JsTypeError
from .document import Document
from .node import Node
from .tree import ancestors, following_node, is_inclusive_ancestor, preceding_node
from .watcher import TreeWatcher

ACCEPT, REJECT, SKIP = 1, 2, 3
_SHOW_ALL = 0xFFFFFFFF


@interface
class NodeFilter(PlatformObject):
    FILTER_ACCEPT: Constant = ACCEPT
    FILTER_REJECT: Constant = REJECT
    FILTER_SKIP: Constant = SKIP
    SHOW_ALL: Constant = _SHOW_ALL
    SHOW_ELEMENT: Constant = 0x1
    SHOW_ATTRIBUTE: Constant = 0x2
    SHOW_TEXT: Constant = 0x4
    SHOW_CDATA_SECTION: Constant = 0x8
    SHOW_ENTITY_REFERENCE: Constant = 0x10
    SHOW_ENTITY: Constant = 0x20
    SHOW_PROCESSING_INSTRUCTION: Constant = 0x40
    SHOW_COMMENT: Constant = 0x80
    SHOW_DOCUMENT: Constant = 0x100
    SHOW_DOCUMENT_TYPE: Constant = 0x200
    SHOW_DOCUMENT_FRAGMENT: Constant = 0x400
    SHOW_NOTATION: Constant = 0x800


class Traverser(PlatformObject):
    root: Readonly[Node]
    what_to_show: Readonly[int]
    filter: Readonly[JsObject | None]

    def __init__(self, root: Node, what_to_show: int, filter: JsObject | None) -> None:
        self.root = root
        self.what_to_show = what_to_show
        self.filter = filter
        self._is_filtering = False

    def judge(self, node: Node) -> int:
        if self._is_filtering:
            raise DOMException("The filter is already running.", "InvalidStateError")
        if not self.what_to_show >> (node.node_type - 1) & 1:
            return SKIP
        if (filter := self.filter) is None:
            return ACCEPT
        self._is_filtering = True
        try:
            if filter.is_callable:
                result = filter(node)
            elif isinstance(accept := filter.get("acceptNode"), JsObject) and accept.is_callable:
                result = accept(node, this=filter)
            else:
                raise JsTypeError("The filter has no acceptNode method.")
            return int(filter.realm.convert(filter.realm.to_js(result), UnsignedShort))
        finally:
            self._is_filtering = False


class _Place:
    """A place between two nodes, which follows removals."""

    def __init__(self, node: Node, is_before: bool) -> None:
        self.node, self.is_before = node, is_before

    def leave(self, removed: Node, root: Node) -> None:
        if not is_inclusive_ancestor(removed, self.node):
            return
        if self.is_before and (following := following_node(removed, root, skip_children=True)):
            self.node = following
        else:
            self.node, self.is_before = preceding_node(removed, root) or root, False


@interface
class NodeIterator(Traverser):
    def __init__(self, root: Node, what_to_show: int, filter: JsObject | None) -> None:
        super().__init__(root, what_to_show, filter)
        # The iterator's own place, then the one that the filter is judging.
        self.places = [_Place(root, is_before=True)]
        vars(root).setdefault("node_iterators", []).append(self)
        root.node_document.watch(_KEEPER)

    @attribute
    def reference_node(self) -> Node:
        return self.places[0].node

    @attribute
    def pointer_before_reference_node(self) -> bool:
        return self.places[0].is_before

    @method
    def next_node(self) -> Node | None:
        return self._traverse(following_node, ends_before=False)

    @method
    def previous_node(self) -> Node | None:
        return self._traverse(preceding_node, ends_before=True)

    def _traverse(self, step: Callable[[Node, Node], Node | None], ends_before: bool) -> Node | None:
        place = _Place(self.places[0].node, self.places[0].is_before)
        self.places.append(place)
        try:
            while node := step(place.node, self.root) if place.is_before == ends_before else place.node:
                place.node, place.is_before = node, ends_before
                if self.judge(node) == ACCEPT:
                    self.places[0] = place
                    return node
            return None
        finally:
            self.places.pop()

    @method
    def detach(self) -> None:
        """Does nothing, by the standard."""


class _IteratorKeeper(TreeWatcher):
    follows_adoption = True

    def node_removing(self, node: Node) -> None:
        for root in ancestors(node):
            for iterator in getattr(root, "node_iterators", ()):
                for place in iterator.places:
                    place.leave(node, root)


_KEEPER = _IteratorKeeper()


def _child(node: Node, forwards: bool) -> Node | None:
    return node.first_child if forwards else node.last_child


def _sibling(node: Node, forwards: bool) -> Node | None:
    return node.next_sibling if forwards else node.previous_sibling


@interface
class TreeWalker(Traverser):
    current_node: Writable[Node]

    def __init__(self, root: Node, what_to_show: int, filter: JsObject | None) -> None:
        super().__init__(root, what_to_show, filter)
        self.current_node = root

    def _visit(self, node: Node) -> int:
        """Judge a node, and move to it if it is accepted."""
        verdict = self.judge(node)
        if verdict == ACCEPT:
            self.current_node = node
        return verdict

    @method
    def parent_node(self) -> Node | None:
        node = self.current_node
        while node is not self.root and node.parent_node is not None:
            node = node.parent_node
            if self._visit(node) == ACCEPT:
                return node
        return None

    @method
    def first_child(self) -> Node | None:
        return self._traverse_children(forwards=True)

    @method
    def last_child(self) -> Node | None:
        return self._traverse_children(forwards=False)

    @method
    def previous_sibling(self) -> Node | None:
        return self._traverse_siblings(forwards=False)

    @method
    def next_sibling(self) -> Node | None:
        return self._traverse_siblings(forwards=True)

    def _traverse_children(self, forwards: bool) -> Node | None:
        node = _child(self.current_node, forwards)
        while node is not None:
            verdict = self._visit(node)
            if verdict == ACCEPT:
                return node
            following = _child(node, forwards) if verdict == SKIP else None
            while following is None and (following := _sibling(node, forwards)) is None:
                node = node.parent_node
                if node is None or node is self.root or node is self.current_node:
                    return None
            node = following
        return None

    def _traverse_siblings(self, forwards: bool) -> Node | None:
        node = self.current_node
        while node is not self.root:
            sibling = _sibling(node, forwards)
            while sibling is not None:
                node = sibling
                verdict = self._visit(node)
                if verdict == ACCEPT:
                    return node
                sibling = (None if verdict == REJECT else _child(node, forwards)) or _sibling(node, forwards)
            if node.parent_node is None:
                break
            node = node.parent_node
            if node is self.root or self.judge(node) == ACCEPT:
                break
        return None

    @method
    def previous_node(self) -> Node | None:
        node = self.current_node
        while node is not self.root:
            if node.previous_sibling is not None:
                node = node.previous_sibling
                while (verdict := self.judge(node)) != REJECT and node.last_child is not None:
                    node = node.last_child
            elif node.parent_node is not None:
                node = node.parent_node
                verdict = self.judge(node)
            else:
                break
            if verdict == ACCEPT:
                self.current_node = node
                return node
        return None

    @method
    def next_node(self) -> Node | None:
        node, verdict = self.current_node, ACCEPT
        while following := following_node(node, self.root, skip_children=verdict == REJECT):
            node = following
            if (verdict := self._visit(node)) == ACCEPT:
                return node
        return None


@extends(Document)
class _TraverserFactory(Document):
    @method
    def create_node_iterator(
        self, root: Node, what_to_show: UnsignedLong = _SHOW_ALL, filter: JsObject | None = None
    ) -> NodeIterator:
        return NodeIterator(root, what_to_show, filter)

    @method
    def create_tree_walker(
        self, root: Node, what_to_show: UnsignedLong = _SHOW_ALL, filter: JsObject | None = None
    ) -> TreeWalker:
        return TreeWalker(root, what_to_show, filter)
