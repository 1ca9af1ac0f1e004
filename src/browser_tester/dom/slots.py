"""Which slot shows which node: https://dom.spec.whatwg.org/#shadow-tree-slots"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, cast

from .character_data import Text
from .element import Element
from .mutation_observer import Notifications
from .node import Node
from .tree import children, descendant_elements, root_of, tree_order_key
from .watcher import TreeWatcher

if TYPE_CHECKING:
    from .shadow_root import ShadowRoot


def is_slot(node: Node) -> bool:
    return isinstance(node, Element) and node.is_html("slot")


def shadow_root_of(node: Node) -> ShadowRoot | None:
    root = root_of(node)
    return cast("ShadowRoot", root) if root.is_shadow_root else None


def slot_name_of(node: Node) -> str | None:
    """The name of the slot that a node asks for. Only elements and text can have one."""
    if isinstance(node, Element):
        return node.attrs.get("slot", "")
    return "" if isinstance(node, Text) else None


def assigned_nodes(slot: Element) -> list[Node]:
    if (root := shadow_root_of(slot)) is None:
        return []
    if root.slot_assignment == "manual":
        return [node for node in getattr(slot, "manual_nodes", ()) if node.parent_node is root.host]
    name = slot.attrs.get("name", "")
    if root.slots.first(name) is not slot:
        return []
    return [node for node in children(root.host) if slot_name_of(node) == name]


def flattened_nodes(slot: Element) -> list[Node]:
    """https://dom.spec.whatwg.org/#find-flattened-slotables"""
    found: list[Node] = []
    pending: list[Node] = [slot] if shadow_root_of(slot) else []
    while pending:
        node = pending.pop()
        if is_slot(node) and shadow_root_of(node):
            pending += reversed(flat_children(node))
        elif slot_name_of(node) is not None:
            found.append(node)
    return found


def flat_children(node: Node) -> list[Node]:
    """The children as they are shown: https://drafts.csswg.org/css-scoping/#flat-tree"""
    assigned = assigned_nodes(cast("Element", node)) if is_slot(node) else None
    return assigned or list(children(node.attached_shadow or node))


def flat_parent(node: Node) -> Node | None:
    """The parent as it is shown, or `None` for a node that no slot shows."""
    parent = node.parent_node
    if parent is None:
        return None
    if parent.attached_shadow is not None:
        return parent.attached_shadow.find_slot(node)
    if parent.is_shadow_root:
        return parent.fragment_host
    return None if is_slot(parent) and assigned_nodes(cast("Element", parent)) else parent


def signal_slot_change(slot: Element | None) -> None:
    if slot is not None and (scope := slot.scope) is not None:
        scope.service(Notifications).add_slot(slot)


class SlotIndex:
    """The slots of one shadow tree, by name and in tree order."""

    def __init__(self, root: ShadowRoot) -> None:
        self._root = root
        self._slots: dict[str | None, list[Element]] = {}

    def first(self, name: str | None) -> Element | None:
        slots = self._slots.get(name)
        return slots[0] if slots else None

    def update(self, added: Sequence[tuple[str, Element]], removed: Sequence[tuple[str, Element]]) -> None:
        former = {name: self.first(name) for name, _ in (*removed, *added)}
        for name, slot in removed:
            self._slots[name].remove(slot)
        for name, slot in added:
            self._slots.setdefault(name, []).append(slot)
        for name in {name for name, _ in added if len(self._slots[name]) > 1}:
            self._slots[name].sort(key=tree_order_key)
        host = self._root.host
        if self._root.slot_assignment == "manual":
            for _, slot in (*removed, *added):
                if any(node.parent_node is host for node in getattr(slot, "manual_nodes", ())):
                    signal_slot_change(slot)
            return
        for name, before in former.items():
            if before is not self.first(name) and name in map(slot_name_of, children(host)):
                signal_slot_change(before)
                signal_slot_change(self.first(name))


def _named_slots(nodes: Sequence[Node]) -> Iterator[tuple[str, Element]]:
    for node in nodes:
        if isinstance(node, Element):
            for element in (node, *descendant_elements(node)):
                if element.is_html("slot"):
                    yield element.attrs.get("name", ""), element


class _Assigner(TreeWatcher):
    """Keeps each `SlotIndex` true, and signals the slots whose nodes change."""

    follows_adoption = True

    def node_inserted(self, node: Node) -> None:
        self._child_changed(node, is_added=True)

    def node_removing(self, node: Node) -> None:
        self._child_changed(node, is_added=False)

    def _child_changed(self, node: Node, is_added: bool) -> None:
        parent = node.parent_node
        assert parent is not None
        if parent.attached_shadow is not None:
            signal_slot_change(parent.attached_shadow.find_slot(node))
        if root := shadow_root_of(parent):
            if isinstance(parent, Element) and is_slot(parent) and not assigned_nodes(parent):
                signal_slot_change(parent)
            if slots := list(_named_slots([node])):
                root.slots.update(slots if is_added else (), () if is_added else slots)

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        old, new = old or "", new or ""
        if key == "slot" and old != new:
            root = element.parent_node.attached_shadow if element.parent_node else None
            if root and root.slot_assignment == "named":
                signal_slot_change(root.slots.first(old))
                signal_slot_change(root.slots.first(new))
        elif key == "name" and old != new and is_slot(element) and (root := shadow_root_of(element)):
            root.slots.update([(new, element)], [(old, element)])


ASSIGNER = _Assigner()
