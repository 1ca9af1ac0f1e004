"""https://w3c.github.io/touch-events/. The machine has no touch screen, so only scripts send these."""

from __future__ import annotations

from typing import Any, Required, TypedDict

from ..dom.collections import FixedList
from ..dom.event_target import EventTarget
from ..script.idl import (
    Finite,
    InitOnly,
    PlatformObject,
    Readonly,
    attribute,
    constructor,
    interface,
    named,
)
from .ui_events import Modifiers


class TouchInit(TypedDict, total=False):
    identifier: Required[int]
    target: Required[EventTarget]
    client_x: Finite
    client_y: Finite
    screen_x: Finite
    screen_y: Finite
    page_x: Finite
    page_y: Finite
    radius_x: Finite
    radius_y: Finite
    rotation_angle: Finite
    force: Finite


@interface
class Touch(PlatformObject):
    identifier: Readonly[int]
    target: Readonly[EventTarget]
    client_x: Readonly[float] = 0
    client_y: Readonly[float] = 0
    screen_x: Readonly[float] = 0
    screen_y: Readonly[float] = 0
    page_x: Readonly[float] = 0
    page_y: Readonly[float] = 0
    radius_x: Readonly[float] = 0
    radius_y: Readonly[float] = 0
    rotation_angle: Readonly[float] = 0
    force: Readonly[float] = 0

    @constructor
    def __init__(self, init: TouchInit) -> None:
        vars(self).update(init)


@interface
class TouchList(FixedList[Touch]):
    pass


@interface
class TouchEvent(Modifiers):
    touches: InitOnly[list[Touch] | None] = None
    target_touches: InitOnly[list[Touch] | None] = None
    changed_touches: InitOnly[list[Touch] | None] = None

    def __init__(self, type: str, **fields: Any) -> None:
        super().__init__(type, **fields)
        self._all, self._on_target, self._changed = (
            TouchList(touches or ()) for touches in (self.touches, self.target_touches, self.changed_touches)
        )

    @attribute
    @named("touches")
    def touch_list(self) -> TouchList:
        return self._all

    @attribute
    @named("targetTouches")
    def target_touch_list(self) -> TouchList:
        return self._on_target

    @attribute
    @named("changedTouches")
    def changed_touch_list(self) -> TouchList:
        return self._changed
