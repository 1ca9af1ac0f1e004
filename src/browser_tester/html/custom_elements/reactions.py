"""Definitions, and the queues of their callbacks: https://html.spec.whatwg.org/#custom-element-reactions"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from ...dom.element import Element
from ...dom.names import NamespacedKey
from ...script.values import JsObject, ScriptException

if TYPE_CHECKING:
    pass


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


def queue_of(element: Element) -> deque[Callable[[], object]]:
    queue: deque[Callable[[], object]] = vars(element).setdefault("reaction_queue", deque())
    return queue


def enqueue(element: Element, definition: Definition, reaction: Callable[[], object]) -> None:
    realm = definition.constructor.realm
    if realm.is_closed:
        return
    queue = queue_of(element)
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


def enqueue_attribute_change(element: Element, key: str, old: str | None, new: str | None) -> None:
    name, namespace = (key.local_name, key.namespace) if isinstance(key, NamespacedKey) else (key, None)
    if element.custom_definition and name in element.custom_definition.observed_attributes:
        enqueue_callback(element, "attributeChangedCallback", name, old, new, namespace)
