"""https://html.spec.whatwg.org/#the-button-element"""

from __future__ import annotations

from collections.abc import Iterator

from ...dom.element import Element, implements
from ...dom.event import Event
from ...dom.infra import ascii_lower
from ...script.idl import attribute, interface
from ..commands import CommandInvoker, PopoverInvoker, run_invoker
from ..reflection import ReflectedBoolean, ReflectedKeyword, ReflectedString
from .control import Control, Entry
from .encoding import ENCTYPES, URLENCODED
from .label import Labelable
from .submission import METHODS, ReflectedAction, submit_as_user


class Submitter(Control, PopoverInvoker):
    """A button or an input, which can override how its form is submitted."""

    form_action = ReflectedAction()
    form_enctype = ReflectedKeyword(ENCTYPES, invalid=URLENCODED)
    form_method = ReflectedKeyword(METHODS, invalid="get")
    form_no_validate = ReflectedBoolean()
    form_target = ReflectedString()

    def activate_as(self, type: str, event: Event) -> None:
        """The default action of a button of this type."""
        if self.is_actually_disabled:
            return
        form = self.form
        if form is not None and self.is_submit_button:
            submit_as_user(form, self)
        elif form is not None and type == "reset":
            form.reset()
        elif "commandfor" in self.attrs or "popovertarget" in self.attrs:
            run_invoker(self, event.target)
        else:
            Control.activation_behavior(self, event)


@interface
@implements("button")
class HTMLButtonElement(Submitter, CommandInvoker, Labelable):
    value = ReflectedString()

    @attribute
    def type(self) -> str:
        type = ascii_lower(self.attrs.get("type", ""))
        if type in ("submit", "reset", "button"):
            return type
        return "button" if "command" in self.attrs or "commandfor" in self.attrs else "submit"

    @type.setter
    def type(self, value: str) -> None:
        self.set_attr("type", value)

    @property
    def is_submit_button(self) -> bool:
        return self.type == "submit"

    def is_validated(self) -> bool:
        return self.is_submit_button and super().is_validated()

    def activation_behavior(self, event: Event) -> None:
        # In a form, a button without a type neither submits nor runs its command.
        is_ambiguous = self.type == "button" != ascii_lower(self.attrs.get("type", ""))
        if not (is_ambiguous and self.form):
            self.activate_as(self.type, event)

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        if self is submitter and self.name:
            yield self.name, self.value
