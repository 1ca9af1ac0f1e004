"""https://xhr.spec.whatwg.org/#interface-progressevent"""

from __future__ import annotations

from ..dom.event import Event
from ..dom.event_target import EventTarget
from ..script.idl import Finite, Readonly, interface


@interface(exposed="all")
class ProgressEvent(Event):
    length_computable: Readonly[bool] = False
    loaded: Readonly[Finite] = 0
    total: Readonly[Finite] = 0


def fire_progress(target: EventTarget, type: str, loaded: int = 0, total: int = 0) -> None:
    target.dispatch(ProgressEvent(type, length_computable=total > 0, loaded=loaded, total=total))
