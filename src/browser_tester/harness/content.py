"""Checks against the HTML content models."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import AssertionFailed
from .queries import Queries, snippet
from .vocabulary import step

_MOST_SHOWN = 20


class Content(Queries):
    @step
    def assert_valid_content(self, selector: str, ignore: Sequence[str] = ()) -> None:
        """Check an element and all that it holds against HTML's content models."""
        __tracebackhide__ = True
        # Most pages never ask, so they do not pay for the import.
        from ..content_model import validate

        element = self.query(selector)
        if violations := [str(violation) for violation in validate(element, ignore=ignore)]:
            rest = len(violations) - _MOST_SHOWN
            shown = violations[:_MOST_SHOWN] + ([f"and {rest} more"] if rest > 0 else [])
            count = f"{len(violations)} violation{'s' * (len(violations) > 1)}"
            error = AssertionFailed(
                "assert_valid_content", selector, "no violations", count, snippet(element)
            )
            error.args = ("\n  ".join([str(error), *shown]),)
            raise error
