"""Custom elements as form controls: https://html.spec.whatwg.org/#element-internals"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, TypedDict, cast

from ...dom.collections import NodeList
from ...dom.element import Element
from ...dom.selectors import PSEUDO_CLASSES
from ...dom.shadow_root import ShadowRoot
from ...dom.tree import is_host_including_ancestor
from ...script.exceptions import DOMException
from ...script.idl import PlatformObject, Readonly, UnsignedLong, USVString, attribute, extends, interface, method
from ...script.values import JsTypeError
from ..custom_elements.reactions import FORM_ASSOCIATION_STEPS, enqueue_callback
from ..element import HTMLElement
from .control import Entry, ListedElement, is_disabled, nearest
from .form import HTMLFormElement
from .label import Labelable
from .validity import Problems, ValidityState


class CustomControl(ListedElement, Labelable):
    """The class that a form-associated custom element changes to. Scripts still see an `HTMLElement`."""

    # A string, a `File`, a `FormData` or `None`
    submission_value: Any = None
    stated_problems: Problems | None = None
    _announced_form: HTMLFormElement | None = None
    _announced_disabled = False

    @property
    def is_actually_disabled(self) -> bool:
        return is_disabled(self)

    def is_validated(self) -> bool:
        return not (is_disabled(self) or "readonly" in self.attrs or nearest(self, "datalist"))

    def built_in_problems(self) -> Problems:
        return self.stated_problems or {}

    def reset_algorithm(self) -> None:
        enqueue_callback(self, "formResetCallback")

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        if isinstance(self.submission_value, list):
            yield from self.submission_value
        elif self.name and self.submission_value is not None:
            yield self.name, self.submission_value

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key in ("form", "disabled"):
            self.context_changed_steps()

    def connected_steps(self) -> None:
        super().connected_steps()
        self.context_changed_steps()

    def disconnected_steps(self) -> None:
        super().disconnected_steps()
        self.context_changed_steps()

    def context_changed_steps(self) -> None:
        if self.custom_state != "custom":
            return
        if self.form is not self._announced_form:
            self._announced_form = self.form
            enqueue_callback(self, "formAssociatedCallback", self.form)
        if is_disabled(self) != self._announced_disabled:
            self._announced_disabled = not self._announced_disabled
            enqueue_callback(self, "formDisabledCallback", self._announced_disabled)


def _become_control(element: Element) -> None:
    element.__class__ = CustomControl
    control = cast("CustomControl", element)
    control.note_names()
    # For what is cached about labels.
    control.node_document.element_version += 1
    control.context_changed_steps()


FORM_ASSOCIATION_STEPS.append(_become_control)


class ValidityStateFlags(TypedDict, total=False):
    value_missing: bool
    type_mismatch: bool
    pattern_mismatch: bool
    too_long: bool
    too_short: bool
    range_underflow: bool
    range_overflow: bool
    step_mismatch: bool
    bad_input: bool
    custom_error: bool


@interface(iterable="values")
class CustomStateSet(PlatformObject):
    """Simplified: `keys`, `entries` and `forEach` count from 0, as an array's do."""

    def __init__(self, element: Element) -> None:
        self._element = element
        self._states: list[str] = []

    @attribute
    def size(self) -> int:
        return len(self._states)

    @attribute
    def length(self) -> int:
        return len(self._states)

    def get_index(self, index: UnsignedLong) -> str | None:
        return self._states[index] if index < len(self._states) else None

    @method
    def has(self, state: str) -> bool:
        return state in self._states

    @method
    def add(self, state: str) -> CustomStateSet:
        self._store([*self._states, state])
        return self

    @method
    def delete(self, state: str) -> bool:
        was_present = self.has(state)
        self._store([other for other in self._states if other != state])
        return was_present

    @method
    def clear(self) -> None:
        self._store([])

    def _store(self, states: list[str]) -> None:
        self._states = list(dict.fromkeys(states))
        # For what is cached about `:state()`.
        self._element.node_document.attribute_version += 1


@interface
class ElementInternals(PlatformObject):
    """Simplified: it has no ARIA properties, and no state is ever restored."""

    states: Readonly[CustomStateSet]

    def __init__(self, element: HTMLElement) -> None:
        self._element = element
        self.states = CustomStateSet(element)

    @property
    def _control(self) -> CustomControl:
        if not isinstance(self._element, CustomControl):
            message = "The target element is not a form-associated custom element."
            raise DOMException(message, "NotSupportedError")
        return self._element

    @attribute
    def shadow_root(self) -> ShadowRoot | None:
        root = self._element.attached_shadow
        return root if root is not None and root.is_available_to_internals else None

    @attribute
    def form(self) -> HTMLFormElement | None:
        return self._control.form

    @attribute
    def labels(self) -> NodeList | None:
        return self._control.labels

    @method
    def set_form_value(self, value: PlatformObject | USVString | None, state: Any = None) -> None:
        kind = value.idl.name if isinstance(value, PlatformObject) else None
        if kind not in (None, "File", "FormData"):
            raise JsTypeError("The provided value is not of type '(File or FormData or USVString)'.")
        self._control.submission_value = list(cast("Any", value).pairs()) if kind == "FormData" else value

    @method
    def set_validity(
        self, flags: ValidityStateFlags | None = None, message: str = "", anchor: HTMLElement | None = None
    ) -> None:
        control = self._control
        problems = {flag: message for flag, is_set in (flags or {}).items() if is_set}
        if problems and not message:
            raise JsTypeError("The second argument should not be empty if a flag in the first is true.")
        if anchor is not None and not is_host_including_ancestor(control, anchor):
            raise DOMException("The anchor is not a descendant of the target element.", "NotFoundError")
        control.stated_problems, control.validation_anchor = problems, anchor

    @attribute
    def will_validate(self) -> bool:
        return self._control.will_validate

    @attribute
    def validity(self) -> ValidityState:
        return self._control.validity

    @attribute
    def validation_message(self) -> str:
        return next(iter(self._control.problems().values()), "")

    @method
    def check_validity(self) -> bool:
        return self._control.check_validity()

    @method
    def report_validity(self) -> bool:
        return self._control.report_validity()


@extends(HTMLElement)
class _Internals(HTMLElement):
    internals: ElementInternals | None = None

    @method
    def attach_internals(self) -> ElementInternals:
        definition = self.custom_definition
        if definition is None or not definition.is_autonomous:
            reason = "Unable to attach ElementInternals to non-custom elements."
        elif "internals" in definition.disabled_features:
            reason = "ElementInternals is disabled by disabledFeature static field."
        elif self.internals is not None:
            reason = "ElementInternals for the specified element was already attached."
        else:
            self.internals = ElementInternals(self)
            # During an upgrade the constructor uses its internals before the element counts as custom.
            if definition.is_form_associated:
                _become_control(self)
            return self.internals
        raise DOMException(reason, "NotSupportedError")


def _has_state(element: Element, state: str) -> bool:
    internals: ElementInternals | None = getattr(element, "internals", None)
    return internals is not None and internals.states.has(state.strip())


PSEUDO_CLASSES["state()"] = _has_state
