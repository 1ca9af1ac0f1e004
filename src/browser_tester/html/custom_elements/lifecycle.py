"""Upgrades and lifecycle callbacks: https://html.spec.whatwg.org/#upgrades"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...dom.element import Element
from ...dom.node import Node
from ...dom.tree import shadow_including_subtree
from ...dom.watcher import TreeWatcher
from ...script.exceptions import DOMException
from ...script.values import JsTypeError, ScriptException
from .form_associated import FormAssociatedElement
from .reactions import Definition, enqueue_attribute_change, enqueue_callback, queue_of

if TYPE_CHECKING:
    from ...dom.document import Document


def upgrade(element: Element, definition: Definition) -> None:
    """https://html.spec.whatwg.org/#concept-upgrade-an-element"""
    if element.custom_state is not None:
        return
    element.custom_definition, element.custom_state = definition, "failed"
    realm, former_class = definition.constructor.realm, type(element)
    # These wait in the element's own queue, which is being worked off: the constructor must not run them.
    outer, realm.reactions = realm.reactions, []
    for key, value in element.attrs.items():
        enqueue_attribute_change(element, key, None, value)
    if element.is_connected:
        enqueue_callback(element, "connectedCallback")
    realm.reactions = outer
    definition.construction_stack.append(element)
    try:
        if element.attached_shadow and "shadow" in definition.disabled_features:
            raise DOMException("The element has a shadow root, which its class forbids.", "NotSupportedError")
        element.custom_state = "precustomized"
        if definition.is_form_associated and definition.is_autonomous:
            FormAssociatedElement.convert(element)
        if definition.constructor.construct() is not element:
            raise JsTypeError("A custom element's constructor must return the element that it upgrades.")
    except ScriptException:
        element.custom_definition, element.custom_state = None, "failed"
        element.__class__ = former_class
        queue_of(element).clear()
        raise
    finally:
        definition.construction_stack.pop()
    become_custom(element)


def become_custom(element: Element) -> None:
    element.custom_state = "custom"
    # For what is cached about `:defined`.
    element.node_document.attribute_version += 1
    if isinstance(element, FormAssociatedElement):
        element.announce_changes()


def _elements_in(node: Node) -> Sequence[Element]:
    if node.first_child is None and node.attached_shadow is None:
        return (node,) if isinstance(node, Element) else ()
    return [item for item in shadow_including_subtree(node) if isinstance(item, Element)]


class _Lifecycle(TreeWatcher):
    follows_adoption = True

    def node_inserted(self, node: Node) -> None:
        if node.parent_node is None or node.parent_node.tree_scope is None or node.is_moving:
            return
        registry = node.node_document.custom_elements
        for element in _elements_in(node):
            if element.custom_state == "custom":
                enqueue_callback(element, "connectedCallback")
            elif registry is not None:
                registry.try_upgrade(element)

    def node_removing(self, node: Node) -> None:
        for element in _elements_in(node) if node.tree_scope is not None else ():
            if element.custom_state != "custom" or element.custom_definition is None:
                continue
            if not node.is_moving:
                enqueue_callback(element, "disconnectedCallback")
            elif "connectedMoveCallback" in element.custom_definition.callbacks:
                enqueue_callback(element, "connectedMoveCallback")
            else:
                enqueue_callback(element, "disconnectedCallback")
                enqueue_callback(element, "connectedCallback")

    def node_adopted(self, node: Node, former: Document) -> None:
        for element in _elements_in(node):
            if element.custom_state == "custom":
                enqueue_callback(element, "adoptedCallback", former, element.node_document)

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        if element.custom_state == "custom":
            enqueue_attribute_change(element, key, old, new)


LIFECYCLE = _Lifecycle()
