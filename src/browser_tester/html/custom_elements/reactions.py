"""Upgrades and lifecycle callbacks: https://html.spec.whatwg.org/#custom-element-reactions"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from ...dom.element import Element
from ...dom.names import NamespacedKey
from ...dom.node import Node
from ...dom.tree import shadow_including_subtree
from ...dom.watcher import TreeWatcher
from ...script.exceptions import DOMException
from ...script.values import JsObject, JsTypeError, ScriptException

if TYPE_CHECKING:
    from ...dom.document import Document


class Definition:
    def __init__(self, name: str, local_name: str, constructor: JsObject) -> None:
        self.name = name
        self.local_name = local_name
        self.constructor = constructor
        self.callbacks: dict[str, JsObject] = {}
        self.observed_attributes: frozenset[str] = frozenset()
        self.disabled_features: frozenset[str] = frozenset()
        self.is_form_associated = False
        # The elements being upgraded. `None` stands for one whose constructor has called `super()`.
        self.construction_stack: list[Element | None] = []

    @property
    def is_autonomous(self) -> bool:
        return self.name == self.local_name


def _queue_of(element: Element) -> deque[Callable[[], object]]:
    queue: deque[Callable[[], object]] = vars(element).setdefault("reaction_queue", deque())
    return queue


def enqueue(element: Element, definition: Definition, reaction: Callable[[], object]) -> None:
    realm = definition.constructor.realm
    if realm.is_closed:
        return
    queue = _queue_of(element)
    queue.append(reaction)

    def invoke() -> None:
        while queue:
            try:
                queue.popleft()()
            except ScriptException as error:
                realm.scope.report_exception(error)

    realm.reactions.append(invoke)


def enqueue_callback(element: Element, name: str, *arguments: object) -> None:
    definition = element.custom_definition
    if definition is not None and (callback := definition.callbacks.get(name)):
        enqueue(element, definition, partial(callback, *arguments, this=element))


def _enqueue_attribute_change(element: Element, key: str, old: str | None, new: str | None) -> None:
    name, namespace = (key.local_name, key.namespace) if isinstance(key, NamespacedKey) else (key, None)
    if element.custom_definition and name in element.custom_definition.observed_attributes:
        enqueue_callback(element, "attributeChangedCallback", name, old, new, namespace)


def upgrade(element: Element, definition: Definition) -> None:
    """https://html.spec.whatwg.org/#concept-upgrade-an-element"""
    if element.custom_state is not None:
        return
    element.custom_definition, element.custom_state = definition, "failed"
    realm = definition.constructor.realm
    # These wait in the element's own queue, which is being worked off: the constructor must not run them.
    outer, realm.reactions = realm.reactions, []
    for key, value in element.attrs.items():
        _enqueue_attribute_change(element, key, None, value)
    if element.is_connected:
        enqueue_callback(element, "connectedCallback")
    realm.reactions = outer
    definition.construction_stack.append(element)
    try:
        if element.attached_shadow and "shadow" in definition.disabled_features:
            raise DOMException("The element has a shadow root, which its class forbids.", "NotSupportedError")
        element.custom_state = "precustomized"
        if definition.constructor.construct() is not element:
            raise JsTypeError("A custom element's constructor must return the element that it upgrades.")
    except ScriptException:
        element.custom_definition, element.custom_state = None, "failed"
        _queue_of(element).clear()
        raise
    finally:
        definition.construction_stack.pop()
    become_custom(element)


# Called with each element that has just become a form-associated custom element.
FORM_ASSOCIATION_STEPS: list[Callable[[Element], None]] = []


def become_custom(element: Element) -> None:
    element.custom_state = "custom"
    # For what is cached about `:defined`.
    element.node_document.attribute_version += 1
    if element.custom_definition and element.custom_definition.is_form_associated:
        for steps in FORM_ASSOCIATION_STEPS:
            steps(element)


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
            _enqueue_attribute_change(element, key, old, new)


LIFECYCLE = _Lifecycle()
