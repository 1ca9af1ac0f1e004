"""The events of dialogs, popovers and `<details>`: https://html.spec.whatwg.org/#the-toggleevent-interface"""

from __future__ import annotations

from ..dom.element import Element
from ..dom.event import Event
from ..script.idl import Readonly, interface

_STATES = {False: "closed", True: "open"}


@interface
class ToggleEvent(Event):
    old_state: Readonly[str] = ""
    new_state: Readonly[str] = ""
    source: Readonly[Element | None] = None


def fire_before_toggle(element: Element, opens: bool, source: Element | None = None) -> bool:
    """Returns false if a listener forbade the opening. Closing cannot be cancelled."""
    states = {"old_state": _STATES[not opens], "new_state": _STATES[opens]}
    return element.dispatch(ToggleEvent("beforetoggle", cancelable=opens, source=source, **states))


def queue_toggle(element: Element, opens: bool, source: Element | None = None) -> None:
    """Changes in one task give one event, from the first state to the last."""
    if (scope := element.scope) is None:
        return
    state = vars(element)
    old_state = state["pending_toggle"].old_state if "pending_toggle" in state else _STATES[not opens]
    event = ToggleEvent("toggle", old_state=old_state, new_state=_STATES[opens], source=source)
    state["pending_toggle"] = event

    def fire() -> None:
        if state.get("pending_toggle") is event:
            del state["pending_toggle"]
            element.dispatch(event)

    scope.queue_task(fire)
