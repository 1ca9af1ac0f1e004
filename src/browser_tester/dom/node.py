"""https://dom.spec.whatwg.org/#interface-node"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Self, TypedDict, cast

from ..script.exceptions import DOMException
from ..script.idl import Constant, Readonly, attribute, interface, method
from . import mutation
from .collections import NodeList
from .event_target import EventTarget
from .tree import ChildCache, descendants, is_inclusive_ancestor, root_of

if TYPE_CHECKING:
    from .boundary import Boundary
    from .character_data import Text
    from .document import Document
    from .element import Element
    from .event import Event
    from .fragment import DocumentFragment
    from .mutation_observer import Registration
    from .scope import GlobalScope
    from .shadow_root import ShadowRoot


class GetRootNodeOptions(TypedDict, total=False):
    composed: bool


@interface
class Node(EventTarget):
    # Walks meet nodes of many classes, and there a slot is read faster than an entry of `__dict__`.
    __slots__ = (
        "first_child",
        "last_child",
        "next_sibling",
        "node_document",
        "parent_node",
        "previous_sibling",
        "tree_scope",
        "wrapper",
    )

    ELEMENT_NODE: Constant = 1
    ATTRIBUTE_NODE: Constant = 2
    TEXT_NODE: Constant = 3
    CDATA_SECTION_NODE: Constant = 4
    ENTITY_REFERENCE_NODE: Constant = 5
    ENTITY_NODE: Constant = 6
    PROCESSING_INSTRUCTION_NODE: Constant = 7
    COMMENT_NODE: Constant = 8
    DOCUMENT_NODE: Constant = 9
    DOCUMENT_TYPE_NODE: Constant = 10
    DOCUMENT_FRAGMENT_NODE: Constant = 11
    NOTATION_NODE: Constant = 12
    DOCUMENT_POSITION_DISCONNECTED: Constant = 0x01
    DOCUMENT_POSITION_PRECEDING: Constant = 0x02
    DOCUMENT_POSITION_FOLLOWING: Constant = 0x04
    DOCUMENT_POSITION_CONTAINS: Constant = 0x08
    DOCUMENT_POSITION_CONTAINED_BY: Constant = 0x10
    DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: Constant = 0x20

    node_type: Readonly[int]
    # Only `mutation.py` writes the links.
    parent_node: Readonly[Node | None]
    first_child: Readonly[Node | None]
    last_child: Readonly[Node | None]
    previous_sibling: Readonly[Node | None]
    next_sibling: Readonly[Node | None]

    # The node's root while the node is connected, and else `None`.
    tree_scope: Document | ShadowRoot | None
    attached_shadow: ShadowRoot | None = None
    template_content: DocumentFragment | None = None
    # On a shadow root or a template's content: the element that owns it, which has `hosts_fragment` set.
    fragment_host: Element | None = None
    hosts_fragment = False
    cached_children: ChildCache | None = None
    uses_stand_ins = True
    # Whether `children_changed_steps` is called.
    tracks_children = False
    # True during `moveBefore`, which keeps the state that a removal would lose.
    is_moving = False
    # The ends of live ranges that are in this node.
    boundaries: dict[Boundary, None] | None = None
    registered_observers: dict[object, Registration] | None = None

    def __init__(self, document: Document) -> None:
        self.node_document = document
        self.parent_node = self.first_child = self.last_child = None
        self.previous_sibling = self.next_sibling = self.tree_scope = self.wrapper = None

    @property
    def scope(self) -> GlobalScope | None:
        return self.node_document.global_scope

    @property
    def trace_label(self) -> str:
        return self.node_name.lstrip("#")

    @attribute
    def node_name(self) -> str:
        raise NotImplementedError

    @attribute
    def base_uri(self) -> str:
        return self.node_document.base_url

    @attribute
    def is_connected(self) -> bool:
        return self.tree_scope is not None

    @attribute
    def owner_document(self) -> Document | None:
        return None if self.node_document is self else self.node_document

    @method
    def get_root_node(self, options: GetRootNodeOptions | None = None) -> Node:
        root = root_of(self)
        while options and options.get("composed") and root.is_shadow_root and root.fragment_host:
            root = root_of(root.fragment_host)
        return root

    @attribute
    def parent_element(self) -> Element | None:
        parent = self.parent_node
        return parent if parent is not None and parent.node_type == 1 else None  # type: ignore[return-value]

    @method
    def has_child_nodes(self) -> bool:
        return self.first_child is not None

    @attribute
    def child_nodes(self) -> NodeList:
        return self._child_node_list

    @cached_property
    def _child_node_list(self) -> NodeList:
        return NodeList(lambda: self.child_cache().nodes)

    def child_cache(self) -> ChildCache:
        if self.cached_children is None:
            self.cached_children = ChildCache(self)
        self.cached_children.was_read = True
        return self.cached_children

    @attribute
    def node_value(self) -> str | None:
        return None

    @node_value.setter
    def node_value(self, value: str | None) -> None:
        """The standard ignores this on nodes that have no value."""

    @attribute
    def text_content(self) -> str | None:
        return None

    @text_content.setter
    def text_content(self, value: str | None) -> None:
        """The standard ignores this on documents and doctypes."""

    @method
    def clone_node(self, deep: bool = False) -> Self:
        if self.is_shadow_root:
            raise DOMException("A shadow root cannot be cloned.", "NotSupportedError")
        return self.clone_into(self.node_document, deep)

    def clone_into(self, document: Document, deep: bool) -> Self:
        result = self.copy(document)
        # In tree order, which is the order that custom elements are upgraded in.
        pending: list[tuple[Node, Node]] = []
        self._start_clone(result, deep, pending)
        while pending:
            source, parent = pending.pop()
            duplicate = source.copy(parent.node_document)
            mutation.append_new(duplicate, parent)
            source._start_clone(duplicate, True, pending)
        return result

    def _start_clone(self, clone: Node, deep: bool, pending: list[tuple[Node, Node]]) -> None:
        """Add the children that are still to be copied to `pending`, each with its new parent."""
        self.cloning_steps(clone, deep)
        child = self.last_child if deep else None
        while child is not None:
            pending.append((child, clone))
            child = child.previous_sibling
        if (shadow := self.attached_shadow) is not None and shadow.clonable:
            shadow._start_clone(shadow.copy_onto(cast("Element", clone)), True, pending)

    @method
    def normalize(self) -> None:
        for node in [node for node in descendants(self) if node.node_type == Node.TEXT_NODE]:
            if node.parent_node is not None:
                cast("Text", node).absorb_following()

    @method
    def is_same_node(self, other: Node | None) -> bool:
        return self is other

    @method
    def contains(self, other: Node | None) -> bool:
        return is_inclusive_ancestor(self, other)

    @method
    def insert_before(self, node: Node, child: Node | None) -> Node:
        mutation.pre_insert(node, self, child)
        return node

    @method
    def append_child(self, node: Node) -> Node:
        mutation.pre_insert(node, self, None)
        return node

    @method
    def replace_child(self, node: Node, child: Node) -> Node:
        mutation.replace(child, node, self)
        return child

    @method
    def remove_child(self, child: Node) -> Node:
        if child.parent_node is not self:
            raise DOMException("The node to be removed is not a child of this node.", "NotFoundError")
        mutation.remove(child)
        return child

    # Hooks for subclasses, named as in the standard

    def copy(self, document: Document) -> Self:
        """This node alone, for another or the same document."""
        raise NotImplementedError

    def cloning_steps(self, clone: Node, deep: bool) -> None:
        """Copy what is neither an attribute nor a child."""

    def adopting_steps(self, former_document: Document) -> None:
        """The node has moved to another document."""

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        """With `tracks_children`: the children changed. Both lists are empty if only a child's text did."""

    # Events

    @property
    def is_in_shadow_tree(self) -> bool:
        return root_of(self).is_shadow_root

    @property
    def is_scroll_root(self) -> bool:
        root = self.node_document.document_element
        is_body = root is not None and self.parent_node is root and self.node_name.lower() == "body"
        return self is self.node_document or self is root or is_body

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        parent = self.parent_node
        if parent is not None and parent.attached_shadow is not None:
            return parent.attached_shadow.find_slot(self) or parent
        return parent

    def retargeted(self, observer: EventTarget) -> EventTarget:
        node = self
        while (root := root_of(node)).is_shadow_root and not _holds(root, observer):
            node = cast("Node", root.fragment_host)
        return node

    def closed_roots(self) -> set[EventTarget]:
        found: set[EventTarget] = set()
        node = self
        while (root := root_of(node)).is_shadow_root:
            if cast("ShadowRoot", root).mode == "closed":
                found.add(root)
            node = cast("Node", root.fragment_host)
        return found


def _holds(root: Node, target: EventTarget) -> bool:
    node = target if isinstance(target, Node) else None
    while node is not None and (tree := root_of(node)) is not root:
        node = tree.fragment_host if tree.is_shadow_root else None
    return node is not None
