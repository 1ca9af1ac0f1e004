"""What all form controls share: https://html.spec.whatwg.org/#form-control-infrastructure"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Protocol, cast

from ...dom.document import Document
from ...dom.element import Element
from ...dom.event import Event
from ...dom.node import Node
from ...dom.tree import ancestors, children, root_of
from ...script.exceptions import DOMException
from ...script.idl import attribute, method
from ..element import HTMLElement
from ..focus import focusable_area, move_focus
from ..reflection import ReflectedBoolean, ReflectedString, element_with_id
from .document_state import forms_state
from .validity import Problems, ValidityState

if TYPE_CHECKING:
    from .form import HTMLFormElement


class Upload(Protocol):
    """A `File`, as far as forms need one."""

    @property
    def name(self) -> str: ...
    @property
    def type(self) -> str: ...
    @property
    def data(self) -> bytes: ...


Entry = tuple[str, str | Upload]

_GROUPING_ATTRIBUTES = frozenset(["id", "name", "form", "type", "required"])


def nearest(node: Node, *local_names: str) -> Element | None:
    """The closest ancestor that is one of these HTML elements."""
    parent = node.parent_element
    while parent is not None and not parent.is_html(*local_names):
        parent = parent.parent_element
    return parent


def first_legend(fieldset: Element) -> Element | None:
    return next((n for n in children(fieldset) if isinstance(n, Element) and n.is_html("legend")), None)


def is_disabled(element: Element) -> bool:
    """https://html.spec.whatwg.org/#concept-fe-disabled"""
    if "disabled" in element.attrs:
        return True
    child, parent = element, element.parent_element
    while parent is not None:
        if "disabled" in parent.attrs and parent.is_html("fieldset") and child is not first_legend(parent):
            return True
        child, parent = parent, parent.parent_element
    return False


def fire_input_and_change(control: Element) -> None:
    control.fire("input", bubbles=True, composed=True)
    control.fire("change", bubbles=True)


def show_picker(control: Element, is_mutable: bool) -> None:
    """No picker opens. Asking for one is an effect."""
    if not is_mutable:
        raise DOMException("A picker cannot be shown on an immutable control.", "InvalidStateError")
    if control.scope is not None:
        control.scope.environment.effects.record("show_picker", control.trace_label)


class ListedElement(HTMLElement):
    """An element that has a form owner and the constraint validation API."""

    tracks_connection = True
    custom_message = ""
    # The form that was open when the parser made the element, as in `<table><form><tr><td><input>`.
    parser_form_owner: HTMLFormElement | None = None

    name = ReflectedString()

    @attribute
    def form(self) -> HTMLFormElement | None:
        if "form" in self.attrs and self.tree_scope is not None:
            found = element_with_id(self, self.attrs["form"])
            return cast("HTMLFormElement", found) if found is not None and found.is_html("form") else None
        if self.parser_form_owner is not None and root_of(self.parser_form_owner) is root_of(self):
            return self.parser_form_owner
        return cast("HTMLFormElement | None", nearest(self, "form"))

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key in _GROUPING_ATTRIBUTES:
            if key == "form":
                self.parser_form_owner = None
            self._note_names()

    def adopting_steps(self, former_document: Document) -> None:
        super().adopting_steps(former_document)
        self._note_names()

    def connected_steps(self) -> None:
        super().connected_steps()
        self._note_names()

    def disconnected_steps(self) -> None:
        super().disconnected_steps()
        forms_state(self.node_document).version += 1
        if self.parser_form_owner is not None and root_of(self.parser_form_owner) is not root_of(self):
            self.parser_form_owner = None

    def _note_names(self) -> None:
        state, attrs = forms_state(self.node_document), self.attrs
        state.version += 1
        state.control_names.update((attrs.get("id", ""), attrs.get("name", "")))
        if "form" in attrs or self.parser_form_owner is not None:
            state.has_remote_controls = True

    # Constraint validation

    @attribute
    def will_validate(self) -> bool:
        return self.is_validated()

    @attribute
    def validity(self) -> ValidityState:
        return self._validity

    @cached_property
    def _validity(self) -> ValidityState:
        return ValidityState(self.problems)

    @attribute
    def validation_message(self) -> str:
        return next(iter(self.problems().values()), "") if self.is_validated() else ""

    @method
    def set_custom_validity(self, message: str) -> None:
        self.custom_message = message.replace("\r\n", "\n").replace("\r", "\n")

    @method
    def check_validity(self) -> bool:
        is_invalid = self.is_invalid
        if is_invalid:
            self.fire("invalid", cancelable=True)
        return not is_invalid

    @method
    def report_validity(self) -> bool:
        return validate([self], interactively=True)

    @property
    def is_invalid(self) -> bool:
        return self.is_validated() and bool(self.problems())

    def problems(self) -> Problems:
        custom: Problems = {"custom_error": self.custom_message} if self.custom_message else {}
        return custom | self.built_in_problems()

    # Hooks

    def is_validated(self) -> bool:
        """https://html.spec.whatwg.org/#candidate-for-constraint-validation"""
        return False

    def built_in_problems(self) -> Problems:
        return {}

    def reset_algorithm(self) -> None:
        """Go back to the state that the markup gives."""

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        """What the element adds to a submission."""
        return iter(())


def validate(controls: list[ListedElement], interactively: bool) -> bool:
    """Send `invalid` to each invalid control. Interactively, the first that no listener took gets focus."""
    is_valid, unhandled = True, []
    for control in controls:
        if control.is_invalid:
            is_valid = False
            if control.fire("invalid", cancelable=True):
                unhandled.append(control)
    if interactively and (first := next(filter(None, map(focusable_area, unhandled)), None)):
        move_focus(first.node_document, first)
    return is_valid


class Control(ListedElement):
    """A button, input, select or textarea."""

    has_activation_behavior = True
    # https://html.spec.whatwg.org/#user-validity
    user_validity = False

    disabled = ReflectedBoolean()

    @property
    def is_actually_disabled(self) -> bool:
        return is_disabled(self)

    @property
    def is_submit_button(self) -> bool:
        return False

    def is_validated(self) -> bool:
        return not is_disabled(self) and nearest(self, "datalist") is None

    def activation_behavior(self, event: Event) -> None:
        """Chromium lets a click that a control has no use for activate a link or button around it."""
        for ancestor in ancestors(self) if event.bubbles else ():
            is_summary_or_label = isinstance(ancestor, Element) and ancestor.is_html("label", "summary")
            if is_summary_or_label and self.is_focusable_by_default:
                return
            if ancestor.has_activation_behavior:
                ancestor.activation_behavior(event)
                return
