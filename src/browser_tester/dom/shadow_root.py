"""https://dom.spec.whatwg.org/#interface-shadowroot"""

from __future__ import annotations

from typing import Literal

from ..script.idl import Readonly, interface
from .element import Element
from .element_index import ElementIndex
from .event import Event
from .event_target import EventTarget
from .fragment import DocumentFragment
from .node import Node
from .tree import descendant_elements, root_of


@interface
class ShadowRoot(DocumentFragment):
    host: Readonly[Element]
    mode: Readonly[str]
    is_shadow_root = True

    def __init__(self, host: Element, mode: Literal["open", "closed"]) -> None:
        """Create the root and attach it to `host`."""
        super().__init__(host.node_document)
        self.host = self.fragment_host = host
        self.mode = mode
        self.index = ElementIndex()
        self.tree_scope = self if host.is_connected else None
        host.attached_shadow, host.hosts_fragment = self, True
        for watcher in self.node_document.watchers:
            watcher.shadow_attached(host)

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        stays_inside = not event.composed and isinstance(origin, Node) and root_of(origin) is self
        return None if stays_inside else self.host

    def find_slot(self, node: Node) -> Element | None:
        """The slot that shows a child of the host."""
        if node.node_type not in (Node.ELEMENT_NODE, Node.TEXT_NODE):
            return None
        name = node.attrs.get("slot", "") if isinstance(node, Element) else ""
        slots = (element for element in descendant_elements(self) if element.is_html("slot"))
        return next((slot for slot in slots if slot.attrs.get("name", "") == name), None)
