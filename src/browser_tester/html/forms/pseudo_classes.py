"""The pseudo-classes of form controls: https://html.spec.whatwg.org/#pseudo-classes"""

from __future__ import annotations

from collections.abc import Callable

from ...dom.element import Element
from ...dom.selectors import PSEUDO_CLASSES
from ..element import HTMLElement, is_editable
from . import radio
from .control import Control, ListedElement
from .fieldset import HTMLFieldSetElement
from .form import HTMLFormElement
from .input import HTMLInputElement
from .option import HTMLOptGroupElement, HTMLOptionElement
from .scales import Limits
from .text_control import TextControl

_CAN_BE_DISABLED = (Control, HTMLFieldSetElement, HTMLOptionElement, HTMLOptGroupElement)


def _is_checked(element: Element) -> bool:
    if isinstance(element, HTMLInputElement):
        return element.checked and element.is_checkable
    return isinstance(element, HTMLOptionElement) and element.selected


def _is_default(element: Element) -> bool:
    if isinstance(element, HTMLInputElement) and element.is_checkable:
        return element.default_checked
    if isinstance(element, Control) and element.is_submit_button:
        return element.form is not None and element.form.default_button is element
    return isinstance(element, HTMLOptionElement) and element.default_selected


def _is_indeterminate(element: Element) -> bool:
    if not isinstance(element, HTMLInputElement):
        return element.is_html("progress") and "value" not in element.attrs
    if element.type == "radio":
        return radio.checked_in_group(element) is None
    return element.type == "checkbox" and element.indeterminate


def _shows_placeholder(element: Element) -> bool:
    if not isinstance(element, TextControl):
        return False
    return "placeholder" in element.attrs and element.is_text_field and not element.editing_value


# Each of these stands for a pair of pseudo-classes, and gives `None` for an element that matches neither.


def _is_disabled(element: Element) -> bool | None:
    is_custom_control = isinstance(element, ListedElement) and element.custom_definition is not None
    if isinstance(element, HTMLElement) and (is_custom_control or isinstance(element, _CAN_BE_DISABLED)):
        return element.is_actually_disabled
    return None


def _is_required(element: Element) -> bool | None:
    if not isinstance(element, Control):
        return None
    if isinstance(element, HTMLInputElement) and "required" not in element.kind.features:
        return False
    return "required" in element.attrs and element.local_name != "button"


def _is_writable(element: Element) -> bool | None:
    if isinstance(element, HTMLInputElement):
        return "readonly" in element.kind.features and element.is_mutable
    if isinstance(element, TextControl):
        return element.is_mutable
    return is_editable(element) if isinstance(element, HTMLElement) else None


def _is_valid(element: Element) -> bool | None:
    if isinstance(element, HTMLFormElement | HTMLFieldSetElement):
        return not any(control.is_invalid for control in element.listed_elements())
    return not element.problems() if isinstance(element, ListedElement) and element.is_validated() else None


def _is_user_valid(element: Element) -> bool | None:
    is_judged = isinstance(element, Control) and element.user_validity and element.local_name != "button"
    return _is_valid(element) if is_judged else None


def _is_in_range(element: Element) -> bool | None:
    if not isinstance(element, HTMLInputElement) or not element.kind.scale or not element.is_validated():
        return None
    limits = Limits(element.kind.scale, element.attrs)
    if element.value and limits.minimum is None and limits.maximum is None:
        return None
    return element.built_in_problems().keys().isdisjoint(("range_underflow", "range_overflow"))


def _define_pair(when_true: str, when_false: str, test: Callable[[Element], bool | None]) -> None:
    PSEUDO_CLASSES[when_true] = test
    PSEUDO_CLASSES[when_false] = lambda element: test(element) is False


_define_pair("disabled", "enabled", _is_disabled)
_define_pair("required", "optional", _is_required)
_define_pair("read-write", "read-only", _is_writable)
_define_pair("valid", "invalid", _is_valid)
_define_pair("user-valid", "user-invalid", _is_user_valid)
_define_pair("in-range", "out-of-range", _is_in_range)
PSEUDO_CLASSES.update(
    {
        "checked": _is_checked,
        "default": _is_default,
        "indeterminate": _is_indeterminate,
        "placeholder-shown": _shows_placeholder,
        # No browser has this spelling. The reference harness does.
        "readonly": PSEUDO_CLASSES["read-only"],
        # There is no saved profile to fill anything in from.
        "autofill": lambda _: False,
        "-webkit-autofill": lambda _: False,
    }
)
