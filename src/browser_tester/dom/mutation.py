"""https://dom.spec.whatwg.org/#mutation-algorithms: every change to the tree's shape passes through here."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, cast

from ..script.exceptions import DOMException
from .tree import children, descendants, is_host_including_ancestor, shadow_including_subtree

if TYPE_CHECKING:
    from .document import Document
    from .element import Element
    from .node import Node
    from .shadow_root import ShadowRoot

ELEMENT, ATTRIBUTE, TEXT, CDATA = 1, 2, 3, 4
INSTRUCTION, COMMENT, DOCUMENT, DOCTYPE, FRAGMENT = 7, 8, 9, 10, 11


def pre_insert(node: Node, parent: Node, child: Node | None) -> None:
    # The common case needs no checks: a new element or text goes to the end of an element that is not in it.
    if (
        child is None
        and node.parent_node is None
        and parent.node_type == ELEMENT
        and node.node_type in (ELEMENT, TEXT)
        and node.node_document is parent.node_document
        and node is not parent
        and (parent.parent_node is None or parent.tree_scope is not None or _is_leaf(node))
    ):
        append_new(node, parent)
    else:
        ensure_validity(node, parent, child)
        insert(node, parent, node.next_sibling if child is node else child)


def _is_leaf(node: Node) -> bool:
    return node.first_child is None and not node.hosts_fragment


def ensure_validity(node: Node, parent: Node, child: Node | None, replacing: bool = False) -> None:
    if parent.node_type not in (ELEMENT, DOCUMENT, FRAGMENT):
        raise _hierarchy_error("This node type does not support children.")
    # A node that is in no document cannot be above one that is.
    may_be_above = node.tree_scope is not None or parent.tree_scope is None
    if may_be_above and is_host_including_ancestor(node, parent):
        raise _hierarchy_error("The new child element contains the parent.")
    if child is not None and child.parent_node is not parent:
        raise DOMException("The reference node is not a child of this node.", "NotFoundError")
    kind, in_document = node.node_type, parent.node_type == DOCUMENT
    if kind in (ATTRIBUTE, DOCUMENT) or (kind in (TEXT, CDATA) if in_document else kind == DOCTYPE):
        raise _hierarchy_error(f"Nodes of type '{node.node_name}' may not be inserted here.")
    if in_document:
        _ensure_document_shape(node, parent, child, replacing)


def _ensure_document_shape(node: Node, document: Node, child: Node | None, replacing: bool) -> None:
    existing = list(children(document))
    at = len(existing) if child is None else existing.index(child)
    added = list(children(node)) if node.node_type == FRAGMENT else [node]
    result = [*existing[:at], *added, *existing[at + replacing :]]
    kinds = [item.node_type for item in result if item.node_type not in (COMMENT, INSTRUCTION)]
    if kinds not in ([], [DOCTYPE], [ELEMENT], [DOCTYPE, ELEMENT]):
        raise _hierarchy_error("A document holds at most one doctype, then at most one element.")


def _hierarchy_error(message: str) -> DOMException:
    return DOMException(message, "HierarchyRequestError")


def insert(node: Node, parent: Node, child: Node | None, removed: Sequence[Node] = ()) -> None:
    """Insert without checks. `removed` are the nodes that this one replaces, to report both at once."""
    if node.node_type == FRAGMENT:
        nodes: Sequence[Node] = list(children(node))
        replace_all(None, node)
    else:
        nodes = (node,)
        if node.parent_node is not None and remove(node):
            ensure_validity(node, parent, child)
    document = parent.node_document
    before = parent.last_child if child is None else child.previous_sibling
    connected: list[Element] = []
    for item in nodes:
        if item.node_document is not document:
            adopt(item, document)
        _link(item, parent, child)
        if item.node_type == ELEMENT:
            document.element_version += 1
        for watcher in document.watchers:
            watcher.node_inserted(item)
        if parent.tree_scope is not None:
            _connect(item, connected)
    if document.watchers or parent.tracks_children:
        _announce(parent, nodes, removed, before, child)
    for element in connected:
        if element.tree_scope is not None:
            element.post_connection_steps()


def append_new(node: Node, parent: Node) -> None:
    """A faster `insert`, for a node of the parent's document that has no parent and is no fragment."""
    document = parent.node_document
    if parent.tree_scope is not None or parent.tracks_children or parent.cached_children or document.watchers:
        insert(node, parent, None)
        return
    if (previous := parent.last_child) is None:
        parent.first_child = node
    else:
        previous.next_sibling, node.previous_sibling = node, previous
    node.parent_node, parent.last_child = parent, node
    if node.node_type == ELEMENT:
        document.element_version += 1


def _link(node: Node, parent: Node, child: Node | None) -> None:
    previous = parent.last_child if child is None else child.previous_sibling
    node.parent_node, node.previous_sibling, node.next_sibling = parent, previous, child
    if previous is None:
        parent.first_child = node
    else:
        previous.next_sibling = node
    if child is None:
        parent.last_child = node
        if parent.cached_children is not None:
            parent.cached_children.append(node)
    else:
        child.previous_sibling = node
        if parent.cached_children is not None and parent.cached_children.was_read:
            parent.cached_children.insert(node, child)
        else:
            parent.cached_children = None


def _connect(root: Node, connected: list[Element]) -> None:
    """Mark a subtree as in the document, and add the elements that care to `connected`."""
    first = len(connected)
    is_leaf = root.first_child is None and root.attached_shadow is None
    for node in (root,) if is_leaf else shadow_including_subtree(root):
        parent = node.parent_node
        scope = node.tree_scope = cast("ShadowRoot", node) if parent is None else parent.tree_scope
        if node.node_type == ELEMENT:
            element: Element = node  # type: ignore[assignment]
            if element.attrs and scope is not None:
                scope.index.add(element)
            if element.tracks_connection:
                connected.append(element)
    for element in connected[first:]:
        element.connected_steps()


def remove(node: Node, announce: bool = True) -> bool:
    """Returns whether listeners ran first, which may have changed the rest of the tree."""
    parent, document = node.parent_node, node.node_document
    assert parent is not None
    blurred = document.focused is not None and _release_focus_in(node)
    if node.parent_node is not parent:
        raise DOMException(
            "The node to be removed is no longer a child of this node. "
            "Perhaps it was moved in a 'blur' event handler?",
            "NotFoundError",
        )
    previous, following = node.previous_sibling, node.next_sibling
    _unlink(node, parent)
    if node.tree_scope is not None:
        _disconnect(node)
    if announce and (document.watchers or parent.tracks_children):
        _announce(parent, (), (node,), previous, following)
    return blurred


def _release_focus_in(node: Node) -> bool:
    """Chromium sends `change` and `blur` before it removes the focused element."""
    document = node.node_document
    holds_focus = node.tree_scope is not None and is_host_including_ancestor(node, document.focused)
    if holds_focus:
        document.release_focus()
    return holds_focus


def _unlink(node: Node, parent: Node) -> None:
    document = node.node_document
    for watcher in document.watchers:
        watcher.node_removing(node)
    previous, following = node.previous_sibling, node.next_sibling
    if previous is None:
        parent.first_child = following
    else:
        previous.next_sibling = following
    if following is None:
        parent.last_child = previous
    else:
        following.previous_sibling = previous
    node.parent_node = node.previous_sibling = node.next_sibling = None
    if parent.cached_children is not None:
        if previous is None or following is None or parent.cached_children.was_read:
            parent.cached_children.remove(node)
        else:
            parent.cached_children = None
    if node.node_type == ELEMENT:
        document.element_version += 1


def move(node: Node, parent: Node, child: Node | None) -> None:
    """https://dom.spec.whatwg.org/#move: the node stays connected, and keeps its focus and other state."""
    source = node.parent_node
    composed_root = node.get_root_node({"composed": True})
    if composed_root is not parent.get_root_node({"composed": True}) or source is None:
        raise _hierarchy_error("A node can be moved only within its own tree.")
    if node.node_type == DOCTYPE:
        raise _hierarchy_error("A doctype cannot be moved.")
    child = node.next_sibling if child is node else child
    ensure_validity(node, parent, child)
    document, siblings = node.node_document, (node.previous_sibling, node.next_sibling)
    node.is_moving = True
    _unlink(node, source)
    _announce(source, (), (node,), *siblings)
    _link(node, parent, child)
    document.element_version += 1
    for watcher in document.watchers:
        watcher.node_inserted(node)
    node.is_moving = False
    if (former := node.tree_scope) is not None and (scope := parent.tree_scope) is not None:
        for item in (node, *descendants(node)):
            item.tree_scope = scope
            if item.node_type == ELEMENT:
                former.index.remove(cast("Element", item))
                scope.index.add(cast("Element", item))
    _announce(parent, (node,), (), node.previous_sibling, child)


def _disconnect(root: Node) -> None:
    caring = []
    is_leaf = root.first_child is None and root.attached_shadow is None
    for node in (root,) if is_leaf else shadow_including_subtree(root):
        scope, node.tree_scope = node.tree_scope, None
        if node.node_type == ELEMENT:
            element: Element = node  # type: ignore[assignment]
            if element.attrs and scope is not None:
                scope.index.remove(element)
            if element.tracks_connection:
                caring.append(element)
    document = root.node_document
    if document.focused is not None and document.focused.tree_scope is None:
        document.focused = None
    for element in caring:
        element.disconnected_steps()


def _announce(
    parent: Node,
    added: Sequence[Node],
    removed: Sequence[Node],
    previous: Node | None,
    following: Node | None,
) -> None:
    if added or removed:
        for watcher in parent.node_document.watchers:
            watcher.children_changed(parent, added, removed, previous, following)
        if parent.tracks_children:
            parent.children_changed_steps(added, removed)


def replace(child: Node, node: Node, parent: Node) -> None:
    ensure_validity(node, parent, child, replacing=True)
    if parent.node_document.focused is not None and (_release_focus_in(child) or _release_focus_in(node)):
        ensure_validity(node, parent, child, replacing=True)
    following = node.next_sibling if child.next_sibling is node else child.next_sibling
    if node.parent_node is not None:
        remove(node)
    if child is node:
        insert(node, parent, following)
    else:
        remove(child, announce=False)
        insert(node, parent, following, (child,))


def replace_all(node: Node | None, parent: Node) -> None:
    focused = parent.node_document.focused
    if focused is not None and focused is not parent and is_host_including_ancestor(parent, focused):
        any(map(_release_focus_in, list(children(parent))))
    removed = list(children(parent)) if parent.first_child is not None else []
    parent.cached_children = None
    for child in removed:
        _unlink(child, parent)
        if child.tree_scope is not None:
            _disconnect(child)
    if node is None:
        _announce(parent, (), removed, None, None)
    else:
        insert(node, parent, None, removed)


def adopt(node: Node, document: Document) -> None:
    """Move a node without a parent, and all below it, to another document."""
    former = node.node_document
    for item in shadow_including_subtree(node):
        item.node_document = document
        for attr in (getattr(item, "attribute_nodes", None) or {}).values():
            attr.node_document = document
        item.adopting_steps(former)
    for watcher in former.watchers:
        if watcher.follows_adoption:
            document.watch(watcher)
        watcher.node_adopted(node, former)
