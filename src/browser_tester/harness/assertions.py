"""Assertions on the page's state."""

from __future__ import annotations

from ..dom.element import Element
from ..errors import AssertionFailed
from ..html.forms.input import HTMLInputElement
from ..html.microsyntaxes import format_float
from .queries import Queries, snippet, wrong_kind
from .vocabulary import step


def expect(assertion: str, selector: str, element: Element, expected: object, actual: object) -> None:
    __tracebackhide__ = True
    if actual != expected:
        raise AssertionFailed(assertion, selector, expected, actual, snippet(element))


class Assertions(Queries):
    @step
    def assert_text(self, selector: str, expected: str) -> None:
        """Check an element's `textContent`, exactly."""
        __tracebackhide__ = True
        element = self.query(selector)
        expect("assert_text", selector, element, expected, element.text_content)

    @step
    def assert_value(self, selector: str, expected: str) -> None:
        """Check a control's `value`, exactly."""
        __tracebackhide__ = True
        element = self.query(selector)
        value = getattr(element, "value", None)
        if not isinstance(value, str | int | float):
            raise wrong_kind(selector, "an element that has a value, such as input or select", element)
        actual = value if isinstance(value, str) else format_float(value)
        expect("assert_value", selector, element, expected, actual)

    @step
    def assert_checked(self, selector: str, expected: bool) -> None:
        """Check whether a checkbox or a radio button is checked."""
        __tracebackhide__ = True
        element = self.query(selector)
        if not (isinstance(element, HTMLInputElement) and element.is_checkable):
            raise wrong_kind(selector, "input[type=checkbox] or input[type=radio]", element)
        expect("assert_checked", selector, element, expected, element.checked)

    @step
    def assert_exists(self, selector: str) -> None:
        """Check that an element matches. Raises `SelectorNotFound` if none does."""
        __tracebackhide__ = True
        self.query(selector)
