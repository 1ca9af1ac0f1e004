"""https://html.spec.whatwg.org/#element-internals"""

from __future__ import annotations

from pathlib import Path
from typing import Any, TypedDict

from ..dom.collections import NodeList
from ..dom.element import Element
from ..dom.selectors import PSEUDO_CLASSES
from ..dom.shadow_root import ShadowRoot
from ..dom.tree import is_host_including_ancestor
from ..html import aria  # noqa: F401 - it gives Element the properties that are copied below
from ..html.custom_elements.form_associated import FormAssociatedElement
from ..html.element import HTMLElement
from ..html.forms.validity import ValidityState
from ..script.exceptions import DOMException
from ..script.glue import Glue
from ..script.idl import Accessor, PlatformObject, USVString, attribute, extends, interface, method
from ..script.values import JsTypeError
from .blob import File
from .form_data import FormData

_STATES = Glue(Path(__file__).with_name("js") / "custom_state_set.js", global_names=("CustomStateSet",))


class ValidityStateFlags(TypedDict, total=False):
    bad_input: bool
    custom_error: bool
    pattern_mismatch: bool
    range_overflow: bool
    range_underflow: bool
    step_mismatch: bool
    too_long: bool
    too_short: bool
    type_mismatch: bool
    value_missing: bool


@interface
class ElementInternals(PlatformObject):
    """Simplified: the `aria*` properties only keep their values, and no form state is ever restored."""

    def __init__(self, element: HTMLElement) -> None:
        self._element = element
        self._states: object = None
        self.state_names: tuple[str, ...] = ()
        self.semantics: dict[str, Any] = {}

    @property
    def _control(self) -> FormAssociatedElement:
        if not isinstance(self._element, FormAssociatedElement):
            raise DOMException("The element is not a form-associated custom element.", "NotSupportedError")
        return self._element

    @attribute
    def shadow_root(self) -> ShadowRoot | None:
        root = self._element.attached_shadow
        return root if root and (root.is_available_to_internals or root.is_declarative) else None

    @attribute
    def states(self) -> object:
        if self._states is None and (scope := self._element.scope):
            self._states = scope.realm.exports(_STATES).get("create")(self._set_states)
        return self._states

    def _set_states(self, *names: str) -> None:
        self.state_names = names
        # For what is cached about `:state()`.
        self._element.node_document.attribute_version += 1

    @method
    def set_form_value(self, value: File | FormData | USVString | None, state: Any = None) -> None:
        self._control.submission_value = list(value.pairs()) if isinstance(value, FormData) else value

    @method
    def set_validity(
        self, flags: ValidityStateFlags | None = None, message: str = "", anchor: HTMLElement | None = None
    ) -> None:
        control = self._control
        problems = {name: message for name, is_set in (flags or {}).items() if is_set}
        if problems and not message:
            raise JsTypeError("The message must not be empty if a flag is set.")
        if anchor is not None and not is_host_including_ancestor(control, anchor):
            raise DOMException("The anchor is not inside the element.", "NotFoundError")
        control.declared_problems = problems

    @attribute
    def form(self) -> Element | None:
        return self._control.form

    @attribute
    def labels(self) -> NodeList | None:
        return self._control.labels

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


class _DefaultSemantic(Accessor[Any]):
    def __init__(self, name: str, value_type: Any) -> None:
        self.name, self.value_type = name, value_type

    def get(self, instance: ElementInternals) -> Any:
        return instance.semantics.get(self.name)

    def __set__(self, instance: ElementInternals, value: Any) -> None:
        instance.semantics[self.name] = value


ElementInternals.role = _DefaultSemantic("role", str | None)  # type: ignore[attr-defined]
for _name, _member in vars(Element).items():
    if _name.startswith("aria") and isinstance(_member, Accessor):
        setattr(ElementInternals, _name, _DefaultSemantic(_name, _member.value_type))


@extends(HTMLElement)
class _Internals(HTMLElement):
    attached_internals: ElementInternals | None = None

    @method
    def attach_internals(self) -> ElementInternals:
        definition = self.custom_definition
        if definition is None or not definition.is_autonomous:
            raise DOMException("Only an autonomous custom element has internals.", "NotSupportedError")
        if "internals" in definition.disabled_features:
            raise DOMException("The element's class forbids internals.", "NotSupportedError")
        if self.attached_internals is not None:
            raise DOMException("The element's internals are already attached.", "NotSupportedError")
        self.attached_internals = ElementInternals(self)
        return self.attached_internals


def _has_state(element: Element, name: str) -> bool:
    internals: ElementInternals | None = getattr(element, "attached_internals", None)
    return internals is not None and name in internals.state_names


PSEUDO_CLASSES["state()"] = _has_state
