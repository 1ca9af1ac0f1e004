"""https://w3c.github.io/deviceorientation/"""

from __future__ import annotations

from typing import Any

from ..dom.event import Event
from ..script.idl import Finite, Readonly, interface


@interface
class DeviceOrientationEvent(Event):
    """Simplified: there are no sensors, so only a script sends one."""

    alpha: Readonly[Finite | None] = None
    beta: Readonly[Finite | None] = None
    gamma: Readonly[Finite | None] = None
    absolute: Readonly[bool] = False


@interface
class DeviceMotionEvent(Event):
    """Simplified: there are no sensors, so only a script sends one. Its readings are the objects given."""

    acceleration: Readonly[Any] = None
    acceleration_including_gravity: Readonly[Any] = None
    rotation_rate: Readonly[Any] = None
    interval: Readonly[Finite] = 0
