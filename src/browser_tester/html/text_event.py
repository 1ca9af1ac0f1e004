"""https://w3c.github.io/uievents/#legacy-textevent-events"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..script.idl import Readonly, interface, method
from .ui_events import UIEvent

if TYPE_CHECKING:
    from .window import Window


@interface
class TextEvent(UIEvent):
    is_constructible = False

    data: Readonly[str] = ""

    @method
    def init_text_event(
        self,
        type: str,
        bubbles: bool = False,
        cancelable: bool = False,
        view: Window | None = None,
        data: str = "undefined",
    ) -> None:
        if not self.is_dispatching:
            self.init_ui_event(type, bubbles, cancelable, view)
            self.data = data
