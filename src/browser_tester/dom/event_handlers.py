"""`on*` attributes: https://html.spec.whatwg.org/#event-handler-attributes"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..script.idl import Accessor
from ..script.values import JsObject
from .dispatch import LEGACY_TYPES
from .event import ErrorEvent, Event
from .event_target import EventTarget

_MIXED_CASE_TYPES = {type.lower(): type for type in LEGACY_TYPES.values()}


class Handler:
    """The listener behind one `on*` attribute of one target. It keeps its place while its value changes."""

    def __init__(self) -> None:
        self.value: Any = None
        # For a handler in markup: compiles it, when first needed.
        self.compile: Callable[[], Any] | None = None

    def current_value(self) -> Any:
        if (compile_value := self.compile) is not None:
            self.compile = None
            self.value = compile_value()
        return self.value

    def __call__(self, event: Event) -> None:
        callback, target = self.current_value(), event.current_target
        if not isinstance(callback, JsObject):
            result = callback and callback(event)
        elif callback.realm.is_closed or not callback.is_callable:
            return
        elif isinstance(event, ErrorEvent) and event.type == "error" and target is callback.realm.scope:
            details = (event.message, event.filename, event.lineno, event.colno, event.error)
            result = callback(*details, this=target) is not True
        else:
            result = callback(event, this=target)
        event.take_handler_result(result)


def set_handler(target: EventTarget, type: str, value: Any, compile: Callable[[], Any] | None = None) -> None:
    handlers: dict[str, Handler] = vars(target).setdefault("event_handlers", {})
    event_type = _MIXED_CASE_TYPES.get(type, type)
    if value is None and compile is None:
        target.remove_event_listener(event_type, handlers.pop(type, None))
        return
    if type not in handlers:
        handlers[type] = Handler()
        target.add_event_listener(event_type, handlers[type])
    handlers[type].value, handlers[type].compile = value, compile


class EventHandler(Accessor[Any]):
    """Declares a handler by its name: `onload = EventHandler()`."""

    def target_of(self, instance: Any) -> EventTarget | None:
        target: EventTarget = instance
        return target

    def get(self, instance: Any) -> Any:
        handler = getattr(self.target_of(instance), "event_handlers", {}).get(self.name[2:])
        return handler and handler.current_value()

    def __set__(self, instance: Any, value: Any) -> None:
        if target := self.target_of(instance):
            set_handler(target, self.name[2:], value if callable(value) else None)


def add_event_handlers(cls: type, types: str, kind: type[EventHandler] = EventHandler) -> None:
    """Declare a handler for each word of `types`."""
    for event_type in types.split():
        handler = kind()
        handler.__set_name__(cls, f"on{event_type}")
        setattr(cls, handler.name, handler)
