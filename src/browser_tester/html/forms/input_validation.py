"""The constraints of an input, in the order in which Chromium reports them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import radio
from .addresses import email_mistake, split_addresses, url_mistake
from .pattern import pattern_allows
from .scales import Limits
from .validity import VALUE_MISSING, Problems

if TYPE_CHECKING:
    from .input import HTMLInputElement


def input_problems(input: HTMLInputElement) -> Problems:
    kind, value = input.kind, input.value
    messages = {
        "bad_input": kind.name == "number" and input.editing_value and not value and "Please enter a number.",
        "value_missing": _missing_value(input),
        "type_mismatch": value and _type_mistake(input, value),
        "pattern_mismatch": value and _breaks_pattern(input, value) and "Please match the requested format.",
    }
    problems = {flag: message for flag, message in messages.items() if isinstance(message, str) and message}
    if "pattern" in kind.features:
        problems |= input.length_problems()
    if kind.scale and not kind.scale.default_range and (number := kind.scale.parse(value)) is not None:
        problems |= Limits(kind.scale, input.attrs).problems(number)
    return problems


def _missing_value(input: HTMLInputElement) -> str | None:
    name = input.kind.name
    if name == "radio":
        is_missing = radio.is_group_required(input) and radio.checked_in_group(input) is None
        return "Please select one of these options." if is_missing else None
    if not input.required or "required" not in input.kind.features:
        return None
    if name == "checkbox":
        return None if input.checked else "Please check this box if you want to proceed."
    if name == "file":
        wanted = "one or more files" if input.multiple else "a file"
        return None if input.selected_files else f"Please select {wanted}."
    return VALUE_MISSING if not input.value and input.is_mutable else None


def _type_mistake(input: HTMLInputElement, value: str) -> str | None:
    if input.kind.name == "email":
        return email_mistake(value, input.multiple)
    return url_mistake(value) if input.kind.name == "url" else None


def _breaks_pattern(input: HTMLInputElement, value: str) -> bool:
    scope = input.scope
    if "pattern" not in input.attrs or "pattern" not in input.kind.features or not scope or scope.is_closed:
        return False
    values = split_addresses(value) if input.kind.name == "email" and input.multiple else [value]
    return not all(pattern_allows(scope.realm, input.attrs["pattern"], item) for item in values if item)
