"""https://html.spec.whatwg.org/#the-slot-element"""

from __future__ import annotations

from typing import TypedDict

from ...dom.character_data import Text
from ...dom.element import Element, implements
from ...dom.node import Node
from ...dom.slots import assigned_nodes, flattened_nodes, signal_slot_change
from ...dom.tree import tree_order_key
from ...script.idl import attribute, interface, method
from ..element import HTMLElement


class AssignedNodesOptions(TypedDict, total=False):
    flatten: bool


@interface
@implements("slot")
class HTMLSlotElement(HTMLElement):
    manual_nodes: tuple[Node, ...] = ()

    @attribute
    def name(self) -> str:
        return self.attrs.get("name", "")

    @name.setter
    def name(self, value: str) -> None:
        self.set_attr("name", value)

    @method
    def assigned_nodes(self, options: AssignedNodesOptions | None = None) -> list[Node]:
        return flattened_nodes(self) if options and options.get("flatten") else assigned_nodes(self)

    @method
    def assigned_elements(self, options: AssignedNodesOptions | None = None) -> list[Node]:
        return [node for node in self.assigned_nodes(options) if isinstance(node, Element)]

    @method
    def assign(self, *nodes: Element | Text) -> None:
        wanted: dict[Node, None] = dict.fromkeys(nodes)
        slots = dict.fromkeys(filter(None, [self, *(getattr(node, "manual_slot", None) for node in nodes)]))
        before = {slot: assigned_nodes(slot) for slot in slots}
        for node in self.manual_nodes:
            vars(node)["manual_slot"] = None
        for slot in slots:
            slot.manual_nodes = tuple(node for node in slot.manual_nodes if node not in wanted)
        self.manual_nodes = tuple(wanted)
        for node in wanted:
            vars(node)["manual_slot"] = self
        for slot in sorted(
            (slot for slot in slots if assigned_nodes(slot) != before[slot]), key=tree_order_key
        ):
            signal_slot_change(slot)
