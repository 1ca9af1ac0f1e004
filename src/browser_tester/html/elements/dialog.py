"""https://html.spec.whatwg.org/#the-dialog-element"""

from __future__ import annotations

from ...dom.element import Element
from ...dom.infra import ascii_lower
from ...dom.tree import is_host_including_ancestor
from ...script.exceptions import DOMException
from ...script.idl import Writable, attribute, method, named
from ...script.values import UNDEFINED, UndefinedType
from ..element import HTMLElement
from ..focus import is_focusable, move_focus
from ..popover import hide_unrelated_popovers, initial_focus, is_showing_popover
from ..toggle import fire_before_toggle, queue_toggle
from ..top_layer import top_layer
from .interfaces import from_table


@from_table
class HTMLDialogElement(HTMLElement):
    open: bool
    return_value: Writable[str] = ""

    tracks_connection = has_live_state = True
    is_modal = False
    _previously_focused: Element | None = None
    _is_asking_to_close = False
    _is_dismissible = False

    @property
    def is_focusable_by_default(self) -> bool:
        return self.open

    @attribute
    def closed_by(self) -> str:
        value = ascii_lower(self.attrs.get("closedby", ""))
        if value in ("any", "closerequest", "none"):
            return value
        return "closerequest" if self.is_modal else "none"

    @closed_by.setter
    def closed_by(self, value: str) -> None:
        self.set_attr("closedby", value)

    @method
    def show(self) -> None:
        if self.open and self.is_modal:
            raise _invalid_state("The dialog is already open as a modal dialog.")
        if not self.open and fire_before_toggle(self, True) and not self.open:
            self._open(None)

    @method
    def show_modal(self, *, source: Element | None = None) -> None:
        if self.open and self.is_modal:
            return
        if reason := self._obstacle_to_modal():
            raise _invalid_state(reason)
        if fire_before_toggle(self, True, source) and not self._obstacle_to_modal():
            self._set_modal(True)
            self._open(source)

    @method
    @named("close")
    def close_for_script(self, return_value: str | UndefinedType = UNDEFINED) -> None:
        self.close(return_value if isinstance(return_value, str) else None)

    @method
    @named("requestClose")
    def request_close_for_script(self, return_value: str | UndefinedType = UNDEFINED) -> None:
        self.request_close(return_value if isinstance(return_value, str) else None)

    def close(self, return_value: str | None = None, *, source: Element | None = None) -> None:
        """`None` keeps the return value."""
        if not self.open:
            return
        fire_before_toggle(self, False, source)
        if not self.open:
            return
        queue_toggle(self, False, source)
        was_modal, previous = self.is_modal, self._previously_focused
        self._previously_focused = None
        self._set_modal(False)
        self.open = False
        if return_value is not None:
            self.return_value = return_value
        document = self.node_document
        has_focus = is_host_including_ancestor(self, document.focused)
        if previous is not None and is_focusable(previous) and (was_modal or has_focus):
            move_focus(document, previous)
        if scope := self.scope:
            scope.queue_task(self._announce_close)

    def request_close(self, return_value: str | None = None, *, source: Element | None = None) -> None:
        if not self.open or not self.is_connected or self._is_asking_to_close:
            return
        if self.node_document.default_view is None:
            return
        self._is_asking_to_close = True
        try:
            is_allowed = self.fire("cancel", cancelable=True)
        finally:
            self._is_asking_to_close = False
        if is_allowed:
            self.close(return_value, source=source)

    def _announce_close(self) -> None:
        # What is no longer shown cannot keep the focus.
        if not self.open and is_host_including_ancestor(self, self.node_document.focused):
            move_focus(self.node_document, None)
        self.fire("close")

    def _obstacle_to_modal(self) -> str | None:
        if self.open:
            return "The dialog is already open as a non-modal dialog."
        if not self.is_connected or self.node_document.default_view is None:
            return "The element is not in a Document."
        return "The dialog is already open as a Popover." if is_showing_popover(self) else None

    def _open(self, source: Element | None) -> None:
        document = self.node_document
        queue_toggle(self, True, source)
        self.open = True
        self._previously_focused = document.focused
        hide_unrelated_popovers(self)
        control = initial_focus(self, takes_any=True) or self
        if is_focusable(control):
            move_focus(document, control)

    def _set_modal(self, is_modal: bool) -> None:
        dialogs = top_layer(self.node_document).modal_dialogs
        if self in dialogs:
            dialogs.remove(self)
        if is_modal:
            dialogs.append(self)
        self.is_modal = is_modal

    def _set_dismissible(self, is_dismissible: bool) -> None:
        elements = top_layer(self.node_document).dismissible
        if self._is_dismissible:
            elements.remove(self)
        if is_dismissible:
            elements.append(self)
        self._is_dismissible = is_dismissible

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "open" and (old is None) != (new is None):
            self._set_dismissible(self.open and self.is_connected)

    def connected_steps(self) -> None:
        self._set_dismissible(self.open)

    def disconnected_steps(self) -> None:
        self._set_dismissible(False)
        self._set_modal(False)

    def live_state(self) -> dict[str, str | bool]:
        return {"modal": True} if self.is_modal else super().live_state()


def _invalid_state(message: str) -> DOMException:
    return DOMException(message, "InvalidStateError")
