"""https://html.spec.whatwg.org/#validitystate"""

from __future__ import annotations

from collections.abc import Callable

from ...script.idl import PlatformObject, attribute, interface

# The message for each flag of `ValidityState` that is set. The first is the `validationMessage`.
Problems = dict[str, str]

VALUE_MISSING = "Please fill out this field."


def _flag(name: str) -> property:
    def is_set(self: ValidityState) -> bool:
        return name in self.problems()

    return attribute(is_set)


@interface
class ValidityState(PlatformObject):
    """Simplified: validation messages are Chromium's English ones in every locale."""

    def __init__(self, problems: Callable[[], Problems]) -> None:
        self.problems = problems

    value_missing = _flag("value_missing")
    type_mismatch = _flag("type_mismatch")
    pattern_mismatch = _flag("pattern_mismatch")
    too_long = _flag("too_long")
    too_short = _flag("too_short")
    range_underflow = _flag("range_underflow")
    range_overflow = _flag("range_overflow")
    step_mismatch = _flag("step_mismatch")
    bad_input = _flag("bad_input")
    custom_error = _flag("custom_error")

    @attribute
    def valid(self) -> bool:
        return not self.problems()
