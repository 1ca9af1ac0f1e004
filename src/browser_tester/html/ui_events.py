"""https://w3c.github.io/uievents/"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..dom.event import Event
from ..dom.event_target import EventTarget
from ..script.idl import Finite, Readonly, Short, UnsignedLong, UnsignedShort, interface, method

if TYPE_CHECKING:
    from .window import Window


@interface
class UIEvent(Event):
    view: Readonly[Window | None] = None
    detail: Readonly[int] = 0
    which: Readonly[UnsignedLong] = 0


class Modifiers(UIEvent):
    ctrl_key: Readonly[bool] = False
    shift_key: Readonly[bool] = False
    alt_key: Readonly[bool] = False
    meta_key: Readonly[bool] = False

    @method
    def get_modifier_state(self, key: str) -> bool:
        held = {"Control": self.ctrl_key, "Shift": self.shift_key, "Alt": self.alt_key, "Meta": self.meta_key}
        return held.get(key, False)


@interface
class FocusEvent(UIEvent):
    related_target: Readonly[EventTarget | None] = None


@interface
class InputEvent(UIEvent):
    data: Readonly[str | None] = None
    input_type: Readonly[str] = ""
    is_composing: Readonly[bool] = False


@interface
class KeyboardEvent(Modifiers):
    key: Readonly[str] = ""
    code: Readonly[str] = ""
    location: Readonly[UnsignedLong] = 0
    repeat: Readonly[bool] = False
    is_composing: Readonly[bool] = False
    char_code: Readonly[UnsignedLong] = 0
    key_code: Readonly[UnsignedLong] = 0


@interface
class MouseEvent(Modifiers):
    screen_x: Readonly[Finite] = 0
    screen_y: Readonly[Finite] = 0
    client_x: Readonly[Finite] = 0
    client_y: Readonly[Finite] = 0
    button: Readonly[Short] = 0
    buttons: Readonly[UnsignedShort] = 0
    related_target: Readonly[EventTarget | None] = None

    @property
    def is_activation(self) -> bool:
        return self.type == "click"


@interface
class PointerEvent(MouseEvent):
    pointer_id: Readonly[int] = 0
    pointer_type: Readonly[str] = ""
    is_primary: Readonly[bool] = False
