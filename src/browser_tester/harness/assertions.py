"""Assertions on the page's state."""

from __future__ import annotations

from ..dom.element import Element
from ..errors import AssertionFailed
from .queries import Queries, snippet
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
    def assert_exists(self, selector: str) -> None:
        """Check that an element matches. Raises `SelectorNotFound` if none does."""
        __tracebackhide__ = True
        self.query(selector)
