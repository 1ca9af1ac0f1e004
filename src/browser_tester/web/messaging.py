"""Messages between ports, channels and windows: https://html.spec.whatwg.org/#comms"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import ada_url

from ..dom.environment import Environment
from ..dom.event import Event
from ..dom.event_handlers import EventHandler
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..dom.urls import origin_of
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import Current, PlatformObject, Readonly, USVString, constructor, extends, interface, method
from ..script.values import JsObject
from .origins import address_of
from .structured_clone import Serialized, StructuredSerializeOptions, deserialize_with_transfer, serialize

Transfer = list[JsObject] | StructuredSerializeOptions | None


class WindowPostMessageOptions(StructuredSerializeOptions, total=False):
    target_origin: USVString


@interface(exposed="all")
class MessageEvent(Event):
    data: Readonly[Any] = None
    origin: Readonly[USVString] = ""
    last_event_id: Readonly[str] = ""
    source: Readonly[EventTarget | None] = None
    ports: Readonly[Sequence[MessagePort]] = ()


def pack_message(scope: GlobalScope, message: object, transfer: Transfer) -> Serialized:
    """Serialize the arguments of a `postMessage`."""
    moved = transfer.get("transfer", []) if isinstance(transfer, dict) else transfer or []
    return serialize(scope.realm, message, moved)


def deliver_message(target: EventTarget, message: Serialized, **fields: object) -> None:
    """Send a `message` event now, with a copy of the data that belongs to the target's scope."""
    assert target.scope
    data, ports = deserialize_with_transfer(target.scope.realm, message)
    target.dispatch(MessageEvent("message", data=data, ports=ports, **fields))


class _End:
    """One end of a channel. It stays the same while a transfer gives it a new port."""

    def __init__(self) -> None:
        self.inbox: deque[Serialized] = deque()
        self.peer: _End | None = None
        self.port: MessagePort | None = None


class _StartingHandler(EventHandler):
    def __set__(self, instance: MessagePort, value: Any) -> None:
        super().__set__(instance, value)
        instance.start()


@interface(exposed="all")
class MessagePort(EventTarget):
    onmessage = _StartingHandler()
    onmessageerror = EventHandler()

    def __init__(self, scope: GlobalScope, end: _End) -> None:
        super().__init__(scope)
        self._owner = scope
        self._end = end
        self._is_started = False
        end.port = self

    @method
    def post_message(self, message: Any, transfer: Transfer = None) -> None:
        packed = pack_message(self._owner, message, transfer)
        if (peer := self._end.peer) is not None:
            peer.inbox.append(packed)
            if peer.port and peer.port._is_started:
                peer.port._owner.queue_task(peer.port._receive)

    @method
    def start(self) -> None:
        if not self._is_started:
            self._is_started = True
            for _ in self._end.inbox:
                self._owner.queue_task(self._receive)

    @method
    def close(self) -> None:
        end, self._end = self._end, _End()
        if end.peer:
            end.peer.peer = None

    def _receive(self) -> None:
        if self._end.inbox:
            deliver_message(self, self._end.inbox.popleft())

    def transfer_steps(self) -> Callable[[GlobalScope], MessagePort]:
        end, self._end = self._end, _End()
        end.port = None
        return lambda scope: MessagePort(scope, end)


@interface(exposed="all")
class MessageChannel(PlatformObject):
    port1: Readonly[MessagePort]
    port2: Readonly[MessagePort]

    @constructor
    def __init__(self, scope: Current[GlobalScope]) -> None:
        first, second = _End(), _End()
        first.peer, second.peer = second, first
        self.port1, self.port2 = MessagePort(scope, first), MessagePort(scope, second)


def _open_channels(_environment: Environment) -> dict[str, dict[BroadcastChannel, None]]:
    return {}


@interface(exposed="all")
class BroadcastChannel(EventTarget):
    name: Readonly[str]
    onmessage = EventHandler()
    onmessageerror = EventHandler()

    @constructor
    def __init__(self, scope: Current[GlobalScope], name: str) -> None:
        super().__init__(scope)
        self._owner = scope
        self.name = name
        self._members = scope.environment.service(_open_channels).setdefault(name, {})
        self._members[self] = None

    @method
    def post_message(self, message: Any) -> None:
        if self not in self._members:
            raise DOMException("Channel is closed", "InvalidStateError")
        packed, origin = pack_message(self._owner, message, None), origin_of(address_of(self._owner))
        for channel in self._members:
            if channel is not self:
                channel._owner.queue_task(partial(channel._receive, packed, origin))

    @method
    def close(self) -> None:
        self._members.pop(self, None)

    def _receive(self, message: Serialized, origin: str) -> None:
        if self in self._members:
            deliver_message(self, message, origin=origin)


@extends(Window)
class _PostMessage(Window):
    @method
    def post_message(
        self,
        message: Any,
        target: WindowPostMessageOptions | USVString = "/",
        transfer: list[JsObject] | None = None,
    ) -> None:
        if not isinstance(target, str):
            transfer, target = target.get("transfer"), target.get("target_origin", "/")
        if target not in ("*", "/") and not ada_url.check_url(target):
            raise DOMException(f"Invalid target origin '{target}' in a call to 'postMessage'.", "SyntaxError")
        packed, origin = pack_message(self, message, transfer), origin_of(self.document.address)
        if target in ("*", "/") or origin_of(target) == origin:
            self.queue_task(lambda: deliver_message(self, packed, origin=origin, source=self))
