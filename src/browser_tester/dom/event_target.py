"""https://dom.spec.whatwg.org/#interface-eventtarget"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypedDict

from ..script.exceptions import DOMException
from ..script.idl import Current, PlatformObject, constructor, interface, method
from ..script.values import Callback, JsObject
from .dispatch import LEGACY_TYPES, dispatch
from .event import Event

if TYPE_CHECKING:
    from .abort import AbortSignal
    from .scope import GlobalScope


# https://dom.spec.whatwg.org/#default-passive-value
_PASSIVE_BY_DEFAULT = frozenset(["touchstart", "touchmove", "wheel", "mousewheel"])


# By event type: called when a listener is added, to start work that only pages which listen should pay for.
LISTENER_HOOKS: dict[str, Callable[[EventTarget], None]] = {}


_MODERN_TYPES = {legacy: modern for modern, legacy in LEGACY_TYPES.items()}


class EventListenerOptions(TypedDict, total=False):
    capture: bool


class AddEventListenerOptions(EventListenerOptions, total=False):
    once: bool
    passive: bool
    signal: AbortSignal


class Listener:
    __slots__ = ("callback", "capture", "has_run", "is_removed", "once", "passive")

    def __init__(self, callback: Any, capture: bool, once: bool, passive: bool) -> None:
        self.callback = callback
        self.capture = capture
        self.once = once
        self.passive = passive
        self.has_run = self.is_removed = False


@interface(exposed="all")
class EventTarget(PlatformObject):
    # By event type, then by callback and capture flag, in the order of registration.
    listeners: dict[str, dict[tuple[Any, bool], Listener]] | None = None
    has_activation_behavior = False
    is_shadow_root = False
    _scope: GlobalScope | None = None

    def __init__(self, scope: GlobalScope | None = None) -> None:
        self._scope = scope

    @classmethod
    @constructor
    def construct(cls, scope: Current[GlobalScope]) -> EventTarget:
        return cls(scope)

    @property
    def scope(self) -> GlobalScope | None:
        """The global object that the target belongs to. A tree that no page holds has none."""
        return self._scope

    @property
    def trace_label(self) -> str:
        return self.idl.name[0].lower() + self.idl.name[1:]

    @method
    def add_event_listener(
        self, type: str, callback: JsObject | Callback | None, options: AddEventListenerOptions | bool = False
    ) -> None:
        settings: AddEventListenerOptions = {"capture": options} if isinstance(options, bool) else options
        signal = settings.get("signal")
        if callback is None or (signal and signal.aborted):
            return
        if self.listeners is None:
            self.listeners = {}
        capture = settings.get("capture", False)
        listeners = self.listeners.setdefault(type, {})
        if (callback, capture) not in listeners:
            once = settings.get("once", False)
            passive = settings.get("passive", type in _PASSIVE_BY_DEFAULT and self.is_scroll_root)
            listeners[callback, capture] = listener = Listener(callback, capture, once, passive)
            if signal:
                signal.algorithms.append(lambda: self.remove_listener(type, listener))
            if hook := LISTENER_HOOKS.get(_MODERN_TYPES.get(type, type)):
                hook(self)

    @method
    def remove_event_listener(
        self, type: str, callback: JsObject | Callback | None, options: EventListenerOptions | bool = False
    ) -> None:
        capture = options if isinstance(options, bool) else options.get("capture", False)
        if self.listeners and (listener := self.listeners.get(type, {}).get((callback, capture))):
            self.remove_listener(type, listener)

    def remove_listener(self, type: str, listener: Listener) -> None:
        if self.listeners and not listener.is_removed:
            listener.is_removed = True
            del self.listeners[type][listener.callback, listener.capture]

    @method
    def dispatch_event(self, event: Event) -> bool:
        if event.is_dispatching or not event.is_initialized:
            state = "already being dispatched" if event.is_dispatching else "uninitialized"
            raise DOMException(f"The event is {state}.", "InvalidStateError")
        event.is_trusted = False
        return dispatch(self, event)

    def dispatch(self, event: Event) -> bool:
        """Send an event as the browser itself would. Returns false if a listener cancelled it."""
        if scope := self.scope:
            event.time_stamp = scope.loop.elapsed_ms
        return dispatch(self, event)

    def fire(self, type: str, **fields: Any) -> bool:
        return self.dispatch(Event(type, **fields))

    # Hooks of the dispatch algorithm

    @property
    def is_in_shadow_tree(self) -> bool:
        return False

    @property
    def is_scroll_root(self) -> bool:
        """Whether this is a window, a document, its root element or its body."""
        return self is self.scope

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        """The next target on the path of an event that was sent to `origin`."""
        return None

    def retargeted(self, observer: EventTarget) -> EventTarget:
        """This target, or the shadow host that hides it from `observer`."""
        return self

    def closed_roots(self) -> set[EventTarget]:
        """The closed shadow roots that this target is inside."""
        return set()

    def legacy_pre_activation_behavior(self) -> None:
        """Runs before the listeners of a click."""

    def legacy_canceled_activation_behavior(self) -> None:
        """Undoes `legacy_pre_activation_behavior` after a cancelled click."""

    def activation_behavior(self, event: Event) -> None:
        """The default action of a click, for a target with `has_activation_behavior`."""
