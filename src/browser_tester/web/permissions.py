"""Requests for notifications, the position, the camera and lasting storage. Each is recorded and refused."""

from __future__ import annotations

from typing import Any, Required, TypedDict

from ..dom.event_handlers import EventHandler, add_event_handlers
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import (
    Constant,
    Current,
    PlatformObject,
    Readonly,
    attribute,
    constructor,
    extends,
    interface,
    method,
)
from ..script.values import Callback, JsTypeError, Promise
from .navigator import Navigator

_STATES = {
    **dict.fromkeys("clipboard-read clipboard-write".split(), "granted"),
    **dict.fromkeys("camera geolocation microphone midi notifications persistent-storage".split(), "denied"),
}


class PermissionDescriptor(TypedDict):
    name: Required[str]


@interface
class PermissionStatus(EventTarget):
    name: Readonly[str]
    state: Readonly[str]
    onchange = EventHandler()


@interface
class Permissions(PlatformObject):
    """Simplified: the clipboard is granted, and all else is denied."""

    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope

    @method
    def query(self, descriptor: PermissionDescriptor) -> Promise[PermissionStatus]:
        if (name := descriptor["name"]) not in _STATES:
            raise JsTypeError(
                f"The provided value '{name}' is not a valid enum value of type PermissionName."
            )
        status = PermissionStatus(self._scope)
        status.name, status.state = name, _STATES[name]
        return Promise.resolved(status)


class NotificationOptions(TypedDict, total=False):
    body: str
    tag: str
    icon: str
    data: Any


@interface
class Notification(EventTarget):
    """Simplified: permission is denied. A notification is recorded as an effect, and gets `error`."""

    title: Readonly[str]
    body: Readonly[str] = ""
    tag: Readonly[str] = ""
    icon: Readonly[str] = ""
    data: Readonly[Any] = None
    permission: Constant = "denied"  # type: ignore[assignment]

    @constructor
    def __init__(
        self, scope: Current[GlobalScope], title: str, options: NotificationOptions | None = None
    ) -> None:
        super().__init__(scope)
        vars(self).update(options or {}, title=title)
        self._effects = scope.environment.effects
        self._effects.record("notification", title, body=self.body or None)
        scope.queue_task(lambda: self.fire("error"))

    @staticmethod
    @method
    def request_permission(scope: Current[GlobalScope], callback: Callback | None = None) -> Promise[str]:
        scope.environment.effects.record("request_permission", "notifications")
        if callback:
            scope.queue_task(lambda: callback("denied"))
        return Promise.resolved("denied")

    @method
    def close(self) -> None:
        self._effects.record("close_notification", self.title)


add_event_handlers(Notification, "click close error show")


@interface
class GeolocationPositionError(PlatformObject):
    PERMISSION_DENIED: Constant = 1
    POSITION_UNAVAILABLE: Constant = 2
    TIMEOUT: Constant = 3

    code: Readonly[int] = 1
    message: Readonly[str] = "User denied Geolocation"


@interface
class Geolocation(PlatformObject):
    """Simplified: permission is denied. To give a position, assign to `getCurrentPosition`."""

    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope
        self._last_id = 0
        self._waiting: dict[int, Callback | None] = {}

    @method
    def get_current_position(
        self, success: Callback, failure: Callback | None = None, options: Any = None
    ) -> None:
        self.watch_position(success, failure)

    @method
    def watch_position(self, success: Callback, failure: Callback | None = None, options: Any = None) -> int:
        self._scope.environment.effects.record("request_permission", "geolocation")
        self._last_id = watch = self._last_id + 1
        self._waiting[watch] = failure
        self._scope.queue_task(lambda: self._refuse(watch))
        return watch

    @method
    def clear_watch(self, watch: int) -> None:
        self._waiting.pop(watch, None)

    def _refuse(self, watch: int) -> None:
        if failure := self._waiting.pop(watch, None):
            failure(GeolocationPositionError())


class MediaStreamConstraints(TypedDict, total=False):
    audio: bool
    video: bool


@interface
class MediaDevices(EventTarget):
    """Simplified: the machine has no camera and no microphone."""

    ondevicechange = EventHandler()

    @method
    def enumerate_devices(self) -> Promise[list[object]]:
        return Promise.resolved([])

    @method
    def get_user_media(
        self, scope: Current[GlobalScope], constraints: MediaStreamConstraints | None = None
    ) -> Promise[None]:
        given = constraints or {}
        wanted = ["microphone"] * given.get("audio", False) + ["camera"] * given.get("video", False)
        if not wanted:
            reason = "At least one of audio and video must be requested"
            raise JsTypeError(f"Failed to execute 'getUserMedia' on 'MediaDevices': {reason}")
        scope.environment.effects.record("request_permission", *wanted)
        raise DOMException("Requested device not found", "NotFoundError")


@interface(exposed="all")
class StorageManager(PlatformObject):
    """Simplified: nothing counts against the quota, and persistence is refused."""

    def __init__(self, scope: GlobalScope) -> None:
        self._effects = scope.environment.effects

    @method
    def estimate(self) -> Promise[dict[str, int]]:
        return Promise.resolved({"quota": 10 * 2**30, "usage": 0})

    @method
    def persist(self) -> Promise[bool]:
        self._effects.record("request_permission", "persistent-storage")
        return Promise.resolved(False)

    @method
    def persisted(self) -> Promise[bool]:
        return Promise.resolved(False)


@extends(Navigator)
class _Devices(Navigator):
    @attribute
    def storage(self) -> StorageManager:
        return self.scope.service(StorageManager)

    @method
    def get_gamepads(self) -> list[None]:
        """Chromium's places for gamepads, with none plugged in."""
        return [None] * 8

    @attribute
    def permissions(self) -> Permissions:
        return self.scope.service(Permissions)

    @attribute
    def geolocation(self) -> Geolocation:
        return self.scope.service(Geolocation)

    @attribute
    def media_devices(self) -> MediaDevices:
        return self.scope.service(MediaDevices)
