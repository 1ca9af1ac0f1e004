"""Buttons that act on another element, by `commandfor` or `popovertarget`.

https://html.spec.whatwg.org/#attr-button-commandfor
https://html.spec.whatwg.org/#the-popover-target-attributes
"""

from __future__ import annotations

from contextlib import suppress

from ..dom.element import Element
from ..dom.event import Event
from ..dom.infra import ascii_lower
from ..dom.tree import is_host_including_ancestor
from ..script.exceptions import DOMException
from ..script.idl import Readonly, attribute, interface
from .element import HTMLElement
from .elements.dialog import HTMLDialogElement
from .popover import hide_popover, is_showing_popover, show_popover
from .reflection import ReflectedElement, ReflectedKeyword

_POPOVER_COMMANDS = {"toggle-popover": "toggle", "show-popover": "show", "hide-popover": "hide"}
_DIALOG_COMMANDS = ("show-modal", "close", "request-close")


@interface
class CommandEvent(Event):
    source: Readonly[Element | None] = None
    command: Readonly[str] = ""


class PopoverInvoker(HTMLElement):
    """A base class of `<button>` and `<input>`."""

    popover_target_element = ReflectedElement("popovertarget")
    popover_target_action = ReflectedKeyword("toggle show hide", "toggle")


class CommandInvoker(PopoverInvoker):
    """A base class of `<button>`."""

    command_for_element = ReflectedElement("commandfor")

    @attribute
    def command(self) -> str:
        return _command_of(self)

    @command.setter
    def command(self, value: str) -> None:
        self.set_attr("command", value)


def _command_of(button: Element) -> str:
    value = button.attrs.get("command", "")
    if value.startswith("--"):
        return value
    value = ascii_lower(value)
    return value if value in _POPOVER_COMMANDS or value in _DIALOG_COMMANDS else ""


def _command_target(button: Element) -> Element | None:
    return CommandInvoker.command_for_element.get(button) if button.is_html("button") else None


def invoked_popover(button: Element) -> HTMLElement | None:
    """The popover that a button shows or hides."""
    target = _command_target(button) or PopoverInvoker.popover_target_element.get(button)
    return target if isinstance(target, HTMLElement) and target.popover is not None else None


def run_invoker(button: Element, event_target: object = None) -> None:
    """The end of a button's activation behaviour, if it has neither submitted nor reset a form."""
    if (target := _command_target(button)) is not None:
        _run_command(button, target)
    elif (popover := invoked_popover(button)) is not None:
        is_inside = isinstance(event_target, Element) and is_host_including_ancestor(popover, event_target)
        # A click in a popover that sits inside its own button is not a click on the button.
        if not (is_inside and popover is not button and is_host_including_ancestor(button, popover)):
            _act_on_popover(popover, PopoverInvoker.popover_target_action.get(button), button)


def _run_command(button: Element, target: Element) -> None:
    command = _command_of(button)
    is_for_popover = command in _POPOVER_COMMANDS and isinstance(target, HTMLElement)
    is_for_dialog = command in _DIALOG_COMMANDS and isinstance(target, HTMLDialogElement)
    if not (is_for_popover or is_for_dialog or command.startswith("--")):
        return
    event = CommandEvent("command", cancelable=True, command=command, source=button)
    if not target.dispatch(event) or not target.is_connected:
        return
    if is_for_popover and isinstance(target, HTMLElement):
        _act_on_popover(target, _POPOVER_COMMANDS[command], button)
    elif isinstance(target, HTMLDialogElement) and not is_showing_popover(target):
        if command == "close":
            target.close(button.attrs.get("value"), source=button)
        elif command == "request-close":
            target.request_close(button.attrs.get("value"), source=button)
        elif command == "show-modal" and not target.open:
            with suppress(DOMException):
                target.show_modal(source=button)


def _act_on_popover(popover: HTMLElement, action: str, button: Element) -> None:
    if is_showing_popover(popover):
        if action != "show":
            hide_popover(popover, button)
    elif action != "hide":
        # A button has no script to throw to.
        with suppress(DOMException):
            show_popover(popover, button)
