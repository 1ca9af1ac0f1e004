"""https://dom.spec.whatwg.org/#interface-event"""

from __future__ import annotations

import sys
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self, TypedDict

from ..script.idl import (
    Constant,
    Current,
    PlatformObject,
    Readonly,
    UnsignedLong,
    USVString,
    attribute,
    constructor,
    interface,
    method,
)
from ..script.members import resolve_annotation
from ..script.values import UNDEFINED, JsObject

if TYPE_CHECKING:
    from .event_target import EventTarget
    from .scope import GlobalScope


class PathEntry(NamedTuple):
    current: EventTarget
    # The target and the related target, as listeners on `current` see them.
    target: EventTarget
    related_target: EventTarget | None


@interface(exposed="all", own=("isTrusted",))
class Event(PlatformObject):
    """A subclass only lists its fields with their defaults: its constructor's dictionary follows from them.

    An event that Python makes is trusted; one that a script makes or sends is not.
    """

    NONE: Constant = 0
    CAPTURING_PHASE: Constant = 1
    AT_TARGET: Constant = 2
    BUBBLING_PHASE: Constant = 3

    type: Readonly[str]
    target: Readonly[EventTarget | None] = None
    current_target: Readonly[EventTarget | None] = None
    event_phase: Readonly[int] = 0
    bubbles: Readonly[bool] = False
    cancelable: Readonly[bool] = False
    composed: Readonly[bool] = False
    default_prevented: Readonly[bool] = False
    is_trusted: Readonly[bool] = True
    time_stamp: Readonly[float] = 0

    is_constructible: ClassVar[bool] = True
    related_target: EventTarget | None = None
    # What listeners see as the target: the document, for the window's `load`.
    target_override: EventTarget | None = None
    path: tuple[PathEntry, ...] = ()
    # If the path crosses a closed shadow root: for each target, the closed trees that held it at the start.
    closed_trees: dict[EventTarget, set[EventTarget]] | None = None
    is_initialized = True
    is_dispatching = False
    in_passive_listener = False
    propagation_stopped = False
    immediate_propagation_stopped = False
    # Whether the trace mentions the event even if no listener hears it.
    is_always_traced = False

    def __init__(self, type: str, **fields: Any) -> None:
        self.type = type
        for name, value in fields.items():
            setattr(self, name, value)

    def __init_subclass__(cls) -> None:
        if cls.is_constructible and "construct" not in vars(cls):
            cls.construct = vars(Event)["construct"]  # type: ignore[method-assign]

    @classmethod
    @constructor
    def construct(cls, scope: Current[GlobalScope], type: str, init: Any = UNDEFINED) -> Self:
        fields = scope.realm.convert(scope.realm.to_js(init), _init_dictionary(cls))  # type: ignore[arg-type]
        return cls(type, is_trusted=False, time_stamp=scope.loop.elapsed_ms, **fields)

    @property
    def is_activation(self) -> bool:
        """Whether the event triggers its target's activation behaviour: true of a mouse's click."""
        return False

    @attribute
    def src_element(self) -> EventTarget | None:
        return self.target

    @method
    def composed_path(self) -> list[EventTarget]:
        closed = self.closed_trees
        if not closed or self.current_target is None:
            return [entry.current for entry in self.path if self.current_target]
        return [entry.current for entry in self.path if closed[entry.current] <= closed[self.current_target]]

    @method
    def stop_propagation(self) -> None:
        self.propagation_stopped = True

    @method
    def stop_immediate_propagation(self) -> None:
        self.propagation_stopped = self.immediate_propagation_stopped = True

    @attribute
    def cancel_bubble(self) -> bool:
        return self.propagation_stopped

    @cancel_bubble.setter
    def cancel_bubble(self, value: bool) -> None:
        self.propagation_stopped |= value

    def take_handler_result(self, result: object) -> None:
        """https://html.spec.whatwg.org/#the-event-handler-processing-algorithm"""
        if result is False:
            self.prevent_default()

    @method
    def prevent_default(self) -> None:
        if self.cancelable and not self.in_passive_listener:
            self.default_prevented = True

    @attribute
    def return_value(self) -> bool:
        return not self.default_prevented

    @return_value.setter
    def return_value(self, value: bool) -> None:
        if not value:
            self.prevent_default()

    @method
    def init_event(self, type: str, bubbles: bool = False, cancelable: bool = False) -> None:
        if not self.is_dispatching:
            self.type, self.bubbles, self.cancelable = type, bubbles, cancelable
            self.is_initialized = True
            self.propagation_stopped = self.immediate_propagation_stopped = False
            self.default_prevented = self.is_trusted = False
            self.target = None

    # No browser has these four. The reference harness does.

    @attribute
    def target_id(self) -> str:
        return _attribute_of(self.target, "id")

    @attribute
    def target_name(self) -> str:
        return _attribute_of(self.target, "name")

    @attribute
    def current_target_id(self) -> str:
        return _attribute_of(self.current_target, "id")

    @attribute
    def current_target_name(self) -> str:
        return _attribute_of(self.current_target, "name")


def _attribute_of(target: EventTarget | None, name: str) -> str:
    return str(getattr(target, "attrs", {}).get(name, ""))


@cache
def _init_dictionary(cls: type) -> Any:
    """The `TypedDict` of a class's constructor: its `Readonly` fields, and those annotated `InitOnly`."""
    fields: dict[str, Any] = dict.fromkeys(("bubbles", "cancelable", "composed"), bool)
    for base in reversed(cls.__mro__):
        if base not in Event.__mro__:
            for name, annotation in vars(base).get("__annotations__", {}).items():
                if annotation.startswith(("Readonly[", "InitOnly[")):
                    fields[name] = resolve_annotation(annotation[9:-1], vars(sys.modules[base.__module__]))
    return TypedDict(f"{cls.__name__}Init", fields)  # type: ignore[operator]


@interface(exposed="all")
class CustomEvent(Event):
    detail: Readonly[Any] = None

    @method
    def init_custom_event(
        self, type: str, bubbles: bool = False, cancelable: bool = False, detail: Any = None
    ) -> None:
        if not self.is_dispatching:
            self.init_event(type, bubbles, cancelable)
            self.detail = detail


@interface(exposed="all")
class ErrorEvent(Event):
    message: Readonly[str] = ""
    filename: Readonly[USVString] = ""
    lineno: Readonly[UnsignedLong] = 0
    colno: Readonly[UnsignedLong] = 0
    error: Readonly[Any] = UNDEFINED


@interface(exposed="all")
class PromiseRejectionEvent(Event):
    promise: Readonly[JsObject | None] = None
    reason: Readonly[Any] = UNDEFINED
