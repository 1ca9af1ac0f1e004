"""https://dom.spec.whatwg.org/#interface-shadowroot"""

from __future__ import annotations

from typing import Literal, Required, TypedDict

from ..script.exceptions import DOMException
from ..script.idl import Readonly, attribute, extends, interface, method
from . import mutation
from .character_data import Text
from .element import Element
from .element_index import ElementIndex
from .event import Event
from .event_handlers import EventHandler
from .event_target import EventTarget
from .fragment import DocumentFragment
from .infra import HTML_NS
from .names import is_valid_custom_element_name
from .node import Node
from .slots import ASSIGNER, SlotIndex, shadow_root_of, slot_name_of
from .tree import root_of

_HOSTS = "article aside blockquote body div footer h1 h2 h3 h4 h5 h6 header main nav p section span".split()


class ShadowRootInit(TypedDict, total=False):
    clonable: bool
    delegates_focus: bool
    mode: Required[Literal["open", "closed"]]
    serializable: bool
    slot_assignment: Literal["manual", "named"]


@interface
class ShadowRoot(DocumentFragment):
    host: Readonly[Element]
    mode: Readonly[str]
    clonable: Readonly[bool] = False
    delegates_focus: Readonly[bool] = False
    serializable: Readonly[bool] = False
    slot_assignment: Readonly[str] = "named"
    onslotchange = EventHandler()

    is_shadow_root = True
    # Whether the parser made it, from a `<template shadowrootmode>`.
    is_declarative = False
    is_available_to_internals = False

    def __init__(self, host: Element, init: ShadowRootInit) -> None:
        """Create the root and attach it to `host`, without the checks of `attach_shadow`."""
        super().__init__(host.node_document)
        vars(self).update(init)
        self._init = init
        self.host = self.fragment_host = host
        self.index = ElementIndex()
        self.slots = SlotIndex(self)
        self.tree_scope = self if host.is_connected else None
        host.attached_shadow, host.hosts_fragment = self, True
        self.node_document.watch(ASSIGNER)
        for watcher in self.node_document.watchers:
            watcher.shadow_attached(host)

    def copy_onto(self, host: Element) -> ShadowRoot:
        root = ShadowRoot(host, self._init)
        root.is_declarative = self.is_declarative
        return root

    @attribute
    def active_element(self) -> object:
        document = self.node_document
        candidate = document.focused and document.focused.retargeted(self)
        return candidate if isinstance(candidate, Node) and root_of(candidate) is self else None

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        stays_inside = not event.composed and isinstance(origin, Node) and root_of(origin) is self
        return None if stays_inside else self.host

    def find_slot(self, node: Node) -> Element | None:
        """The slot that shows a child of the host."""
        if self.slot_assignment == "named":
            return self.slots.first(slot_name_of(node))
        slot: Element | None = getattr(node, "manual_slot", None)
        return slot if slot is not None and shadow_root_of(slot) is self else None


@extends(Element)
class _ShadowHost(Element):
    @method
    def attach_shadow(self, init: ShadowRootInit) -> ShadowRoot:
        name, registry = self.local_name, self.node_document.custom_elements
        if self.namespace_uri != HTML_NS or not (name in _HOSTS or is_valid_custom_element_name(name)):
            raise DOMException(f"A <{name}> cannot have a shadow root.", "NotSupportedError")
        definition = registry and registry.look_up(HTML_NS, name, self.is_value)
        if definition and "shadow" in definition.disabled_features:
            raise DOMException("The element's class forbids a shadow root.", "NotSupportedError")
        if (root := self.attached_shadow) is None:
            root = ShadowRoot(self, init)
            root.is_available_to_internals = self.custom_state in ("precustomized", "custom")
        elif root.is_declarative and root.mode == init["mode"]:
            mutation.replace_all(None, root)
            root.is_declarative = False
        else:
            raise DOMException("The element already has a shadow root.", "NotSupportedError")
        return root


@extends(Element, Text)
class _Slottable(Node):
    @attribute
    def assigned_slot(self) -> Element | None:
        root = self.parent_node.attached_shadow if self.parent_node else None
        return root.find_slot(self) if root and root.mode == "open" else None
