"""https://dom.spec.whatwg.org/#mutation-observers"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import count
from typing import TYPE_CHECKING, Any, NamedTuple, TypedDict

from ..script.idl import Current, PlatformObject, Readonly, attribute, constructor, interface, method
from ..script.values import Callback, JsTypeError
from .collections import NodeList
from .names import NamespacedKey
from .node import Node
from .scope import GlobalScope
from .watcher import TreeWatcher

if TYPE_CHECKING:
    from .character_data import CharacterData
    from .element import Element


class MutationObserverInit(TypedDict, total=False):
    attribute_filter: list[str]
    attribute_old_value: bool
    attributes: bool
    character_data: bool
    character_data_old_value: bool
    child_list: bool
    subtree: bool


@interface
class MutationRecord(PlatformObject):
    type: Readonly[str]
    target: Readonly[Node]
    previous_sibling: Readonly[Node | None] = None
    next_sibling: Readonly[Node | None] = None
    attribute_name: Readonly[str | None] = None
    attribute_namespace: Readonly[str | None] = None
    old_value: Readonly[str | None] = None

    def __init__(
        self, type: str, target: Node, added: Sequence[Node] = (), removed: Sequence[Node] = (), **fields: Any
    ) -> None:
        self.type, self.target = type, target
        self._added, self._removed = NodeList.of(added), NodeList.of(removed)
        vars(self).update(fields)

    @attribute
    def added_nodes(self) -> NodeList:
        return self._added

    @attribute
    def removed_nodes(self) -> NodeList:
        return self._removed


class Registration(NamedTuple):
    observer: MutationObserver
    options: MutationObserverInit
    # The root of an observed subtree that the node has left. It is observed until the next delivery.
    source: Node | None


class Notifications:
    """The one microtask of a scope that delivers mutation records, and then `slotchange` events."""

    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope
        self._is_queued = False
        self._observers: dict[MutationObserver, None] = {}
        self._slots: dict[Element, None] = {}
        self.serial_numbers = count()

    def add_observer(self, observer: MutationObserver) -> None:
        self._observers[observer] = None
        self._queue()

    def add_slot(self, slot: Element) -> None:
        self._slots[slot] = None
        self._queue()

    def _queue(self) -> None:
        if not self._is_queued:
            self._is_queued = True
            self._scope.add_microtask(self._deliver)

    def _deliver(self) -> None:
        observers, slots = self._observers, self._slots
        self._is_queued, self._observers, self._slots = False, {}, {}
        for observer in sorted(observers, key=lambda observer: observer.serial_number):
            observer.deliver()
        for slot in slots:
            slot.fire("slotchange", bubbles=True)


@interface(aliases=("WebKitMutationObserver",))
class MutationObserver(PlatformObject):
    @constructor
    def __init__(self, scope: Current[GlobalScope], callback: Callback) -> None:
        self._scope = scope
        self._callback = callback
        self._notifications = scope.service(Notifications)
        self.serial_number = next(self._notifications.serial_numbers)
        self._records: list[MutationRecord] = []
        self._targets: dict[Node, None] = {}
        # Each node that is observed for now, with its registration's source.
        self._transients: dict[tuple[Node, Node], None] = {}

    @method
    def observe(self, target: Node, options: MutationObserverInit | None = None) -> None:
        options = _completed(options or {})
        if target in self._targets:
            self._drop_transients(lambda source: source is target)
        self._targets[target] = None
        self._register(target, options, None)
        target.node_document.watch(_RECORDER)

    def _register(self, node: Node, options: MutationObserverInit, source: Node | None) -> None:
        if node.registered_observers is None:
            node.registered_observers = {}
        node.registered_observers[self, source] = Registration(self, options, source)

    def follow(self, node: Node, options: MutationObserverInit, source: Node) -> None:
        self._transients[node, source] = None
        self._register(node, options, source)
        self._notifications.add_observer(self)

    def _drop_transients(self, is_dropped: Callable[[Node], bool] = lambda _: True) -> None:
        for node, source in [pair for pair in self._transients if is_dropped(pair[1])]:
            del self._transients[node, source]
            (node.registered_observers or {}).pop((self, source))

    @method
    def disconnect(self) -> None:
        self._drop_transients()
        for target in self._targets:
            (target.registered_observers or {}).pop((self, None))
        self._targets, self._records = {}, []

    @method
    def take_records(self) -> list[MutationRecord]:
        records, self._records = self._records, []
        return records

    def enqueue(self, record: MutationRecord) -> None:
        self._records.append(record)
        self._notifications.add_observer(self)

    def deliver(self) -> None:
        self._drop_transients()
        if records := self.take_records():
            self._scope.guard(self._callback, records, self, this=self)


def _completed(options: MutationObserverInit) -> MutationObserverInit:
    if "attribute_old_value" in options or "attribute_filter" in options:
        options.setdefault("attributes", True)
    if "character_data_old_value" in options:
        options.setdefault("character_data", True)
    if not (options.get("child_list") or options.get("attributes") or options.get("character_data")):
        raise JsTypeError("The options must set at least one of childList, attributes and characterData.")
    if not options.get("attributes") and (
        options.get("attribute_old_value") or "attribute_filter" in options
    ):
        raise JsTypeError("The options attributeOldValue and attributeFilter need attributes.")
    if not options.get("character_data") and options.get("character_data_old_value"):
        raise JsTypeError("The option characterDataOldValue needs characterData.")
    return options


def _registrations(target: Node | None) -> Iterator[tuple[Node, Registration]]:
    """Those that cover a node, each with the node that has it."""
    node = target
    while node is not None:
        if node.registered_observers:
            for registration in node.registered_observers.values():
                if node is target or registration.options.get("subtree"):
                    yield node, registration
        node = node.parent_node


def _interested(
    target: Node, kind: str, old_value_option: str = "", key: str | None = None
) -> dict[MutationObserver, bool]:
    """The observers of a change, and whether each wants the old value."""
    found: dict[MutationObserver, bool] = {}
    for _, (observer, options, _) in _registrations(target):
        if options.get(kind) and (key is None or key in options.get("attribute_filter", (key,))):
            found[observer] = found.get(observer) or bool(options.get(old_value_option))
    return found


class _Recorder(TreeWatcher):
    follows_adoption = True

    def node_removing(self, node: Node) -> None:
        for holder, (observer, options, source) in _registrations(node.parent_node):
            if options.get("subtree"):
                observer.follow(node, options, source or holder)

    def children_changed(
        self,
        parent: Node,
        added: Sequence[Node],
        removed: Sequence[Node],
        previous: Node | None,
        following: Node | None,
    ) -> None:
        siblings = {"previous_sibling": previous, "next_sibling": following}
        for observer in _interested(parent, "child_list"):
            observer.enqueue(MutationRecord("childList", parent, added, removed, **siblings))

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        for observer, wants_old in _interested(element, "attributes", "attribute_old_value", key).items():
            record = MutationRecord("attributes", element, old_value=old if wants_old else None)
            record.attribute_name = key
            if isinstance(key, NamespacedKey):
                record.attribute_name, record.attribute_namespace = key.local_name, key.namespace
            observer.enqueue(record)

    def data_replaced(self, node: CharacterData, old: str, offset: int, count: int, new_count: int) -> None:
        for observer, wants_old in _interested(node, "character_data", "character_data_old_value").items():
            observer.enqueue(MutationRecord("characterData", node, old_value=old if wants_old else None))


_RECORDER = _Recorder()
