"""The events of a person's input: https://w3c.github.io/uievents/ and https://w3c.github.io/pointerevents/"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ..dom.event import Event
from ..dom.event_target import EventTarget
from ..script.idl import (
    Constant,
    Finite,
    InitOnly,
    Readonly,
    Short,
    UnsignedLong,
    UnsignedShort,
    attribute,
    interface,
    method,
    named,
)

if TYPE_CHECKING:
    from .window import Window


@interface
class UIEvent(Event):
    view: Readonly[Window | None] = None
    detail: Readonly[int] = 0
    which: Readonly[UnsignedLong] = 0

    @method
    @named("initUIEvent")
    def init_ui_event(
        self,
        type: str,
        bubbles: bool = False,
        cancelable: bool = False,
        view: Window | None = None,
        detail: int = 0,
    ) -> None:
        if not self.is_dispatching:
            self.init_event(type, bubbles, cancelable)
            self.view, self.detail = view, detail


class Modifiers(UIEvent):
    ctrl_key: Readonly[bool] = False
    shift_key: Readonly[bool] = False
    alt_key: Readonly[bool] = False
    meta_key: Readonly[bool] = False
    modifier_alt_graph: InitOnly[bool] = False
    modifier_caps_lock: InitOnly[bool] = False
    modifier_num_lock: InitOnly[bool] = False

    @method
    def get_modifier_state(self, key: str) -> bool:
        return {
            "Control": self.ctrl_key,
            "Shift": self.shift_key,
            "Alt": self.alt_key,
            "Meta": self.meta_key,
            "AltGraph": self.modifier_alt_graph,
            "CapsLock": self.modifier_caps_lock,
            "NumLock": self.modifier_num_lock,
        }.get(key, False)


@interface
class FocusEvent(UIEvent):
    related_target: Readonly[EventTarget | None] = None


@interface
class InputEvent(UIEvent):
    data: Readonly[str | None] = None
    input_type: Readonly[str] = ""
    is_composing: Readonly[bool] = False
    data_transfer: Readonly[Any] = None


@interface
class CompositionEvent(UIEvent):
    data: Readonly[str] = ""

    @method
    def init_composition_event(
        self,
        type: str,
        bubbles: bool = False,
        cancelable: bool = False,
        view: Window | None = None,
        data: str = "",
    ) -> None:
        if not self.is_dispatching:
            self.init_ui_event(type, bubbles, cancelable, view)
            self.data = data


@interface
class KeyboardEvent(Modifiers):
    DOM_KEY_LOCATION_STANDARD: Constant = 0
    DOM_KEY_LOCATION_LEFT: Constant = 1
    DOM_KEY_LOCATION_RIGHT: Constant = 2
    DOM_KEY_LOCATION_NUMPAD: Constant = 3

    key: Readonly[str] = ""
    code: Readonly[str] = ""
    location: Readonly[UnsignedLong] = 0
    repeat: Readonly[bool] = False
    is_composing: Readonly[bool] = False
    char_code: Readonly[UnsignedLong] = 0
    key_code: Readonly[UnsignedLong] = 0

    def __init__(self, type: str, **fields: Any) -> None:
        super().__init__(type, **fields)
        self.which = self.key_code

    @method
    def init_keyboard_event(
        self,
        type: str,
        bubbles: bool = False,
        cancelable: bool = False,
        view: Window | None = None,
        key: str = "",
        location: UnsignedLong = 0,
        *modifiers: bool,
    ) -> None:
        if not self.is_dispatching:
            self.init_ui_event(type, bubbles, cancelable, view)
            self.key, self.location = key, location
            self.ctrl_key, self.alt_key, self.shift_key, self.meta_key, *_ = *modifiers, *[False] * 4


@interface
class MouseEvent(Modifiers):
    """Simplified: without layout, every coordinate is relative to the viewport."""

    screen_x: Readonly[Finite] = 0
    screen_y: Readonly[Finite] = 0
    client_x: Readonly[Finite] = 0
    client_y: Readonly[Finite] = 0
    movement_x: Readonly[int] = 0
    movement_y: Readonly[int] = 0
    button: Readonly[Short] = 0
    buttons: Readonly[UnsignedShort] = 0
    related_target: Readonly[EventTarget | None] = None

    keeps_fractions = False

    def __init__(self, type: str, **fields: Any) -> None:
        super().__init__(type, **fields)
        self.which = self.button + 1
        for name in () if self.keeps_fractions else ("screen_x", "screen_y", "client_x", "client_y"):
            if name in fields:
                setattr(self, name, math.floor(fields[name]))

    @property
    def is_activation(self) -> bool:
        return self.type == "click"

    @attribute
    def x(self) -> float:
        return self.client_x

    @attribute
    def y(self) -> float:
        return self.client_y

    @attribute
    def page_x(self) -> float:
        return self.client_x

    @attribute
    def page_y(self) -> float:
        return self.client_y

    @attribute
    def offset_x(self) -> float:
        return self.client_x

    @attribute
    def offset_y(self) -> float:
        return self.client_y

    @method
    def init_mouse_event(
        self,
        type: str,
        bubbles: bool = False,
        cancelable: bool = False,
        view: Window | None = None,
        detail: int = 0,
        screen_x: int = 0,
        screen_y: int = 0,
        client_x: int = 0,
        client_y: int = 0,
        ctrl_key: bool = False,
        alt_key: bool = False,
        shift_key: bool = False,
        meta_key: bool = False,
        button: Short = 0,
        related_target: EventTarget | None = None,
    ) -> None:
        if not self.is_dispatching:
            self.init_ui_event(type, bubbles, cancelable, view, detail)
            self.screen_x, self.screen_y, self.client_x, self.client_y = (
                screen_x,
                screen_y,
                client_x,
                client_y,
            )
            self.ctrl_key, self.alt_key, self.shift_key, self.meta_key = (
                ctrl_key,
                alt_key,
                shift_key,
                meta_key,
            )
            self.button, self.which, self.related_target = button, button + 1, related_target


@interface
class PointerEvent(MouseEvent):
    pointer_id: Readonly[int] = 0
    pointer_type: Readonly[str] = ""
    is_primary: Readonly[bool] = False
    width: Readonly[Finite] = 1
    height: Readonly[Finite] = 1
    pressure: Readonly[Finite] = 0
    tangential_pressure: Readonly[Finite] = 0
    tilt_x: Readonly[int] = 0
    tilt_y: Readonly[int] = 0
    twist: Readonly[int] = 0

    keeps_fractions = True


@interface
class WheelEvent(MouseEvent):
    DOM_DELTA_PIXEL: Constant = 0
    DOM_DELTA_LINE: Constant = 1
    DOM_DELTA_PAGE: Constant = 2

    delta_x: Readonly[Finite] = 0
    delta_y: Readonly[Finite] = 0
    delta_z: Readonly[Finite] = 0
    delta_mode: Readonly[UnsignedLong] = 0


@interface
class DragEvent(MouseEvent):
    data_transfer: Readonly[Any] = None
