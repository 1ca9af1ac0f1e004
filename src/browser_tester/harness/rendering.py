"""Media queries, visibility, sizes and scrolling."""

from __future__ import annotations

import math

from ..css.boxes import Geometry, GivenBox
from ..css.media import MediaState
from ..css.scrolling import scroll, scroll_into_view
from ..css.visibility import why_hidden
from ..dom.element import Element
from ..errors import AssertionFailed, InvalidArgument, NotInteractable
from ..web.intersection_observer import Intersections, InView
from ..web.match_media import MediaQueryLists
from . import vocabulary
from .queries import Queries, snippet
from .vocabulary import step


class Rendering(Queries):
    @step
    def set_match_media_mock(self, query: str, matches: bool) -> None:
        """Choose the answer to a media query, for `matchMedia` and `@media` alike."""
        self.environment.service(MediaState).set_mock(query, matches)
        self._media_changed()

    @step
    def clear_match_media_mocks(self) -> None:
        """Forget the answers chosen with `set_match_media_mock`."""
        state = self.environment.service(MediaState)
        state.conditions = state.conditions._replace(mocks=())
        self._media_changed()

    @step
    def set_default_match_media_matches(self, matches: bool) -> None:
        """Make `matchMedia` give this answer where no mock does, instead of evaluating the query."""
        self.environment.service(MediaState).default = matches
        self._media_changed()

    @vocabulary.query
    def take_match_media_calls(self) -> list[str]:
        """The queries passed to `matchMedia` since the last call."""
        state = self.environment.service(MediaState)
        calls, state.calls = state.calls, []
        return calls

    def _media_changed(self) -> None:
        window = self.page.window
        window.service(MediaQueryLists).report_changes()
        window.service(Geometry).changed()

    @step
    def assert_visible(self, selector: str) -> None:
        """Check that neither `display` nor `visibility` hides an element."""
        __tracebackhide__ = True
        element = self.query(selector)
        if reason := why_hidden(element):
            raise AssertionFailed(
                "assert_visible", selector, "visible", f"hidden: {reason}", snippet(element)
            )

    @step
    def assert_hidden(self, selector: str) -> None:
        """Check that an element exists, and that `display` or `visibility` hides it."""
        __tracebackhide__ = True
        element = self.query(selector)
        if why_hidden(element) is None:
            raise AssertionFailed("assert_hidden", selector, "hidden", "visible", snippet(element))

    @step
    def set_size(
        self,
        selector: str,
        width: float,
        height: float,
        *,
        x: float | None = None,
        y: float | None = None,
        scroll_width: float | None = None,
        scroll_height: float | None = None,
    ) -> None:
        """Give an element a size in pixels, and perhaps a place on the page and the size of its content."""
        _check(
            "set_size", 0, width=width, height=height, scroll_width=scroll_width, scroll_height=scroll_height
        )
        _check("set_size", -math.inf, x=x, y=y)
        geometry = self.page.window.service(Geometry)
        geometry.given[self.query(selector)] = GivenBox(
            (width, height), (x, y), (scroll_width, scroll_height)
        )
        geometry.changed()

    @step
    def scroll_to(self, selector: str, top: float, left: float | None = None) -> None:
        """Scroll an element's content, or with `html` the page."""
        __tracebackhide__ = True
        _check("scroll_to", 0, top=top, left=left)
        scroll(self._visible(selector), left, top, is_recorded=False)

    @step
    def scroll_into_view(self, selector: str) -> None:
        """Bring an element into view, so that its intersection observers hear of it."""
        __tracebackhide__ = True
        element, window = self._visible(selector), self.page.window
        given = window.service(Geometry).given.get(element)
        if given and given.place != (None, None):
            window.service(Intersections).chosen.pop(element, None)
            scroll_into_view(element)
        else:
            window.service(Intersections).choose(element, 1)

    def _visible(self, selector: str) -> Element:
        __tracebackhide__ = True
        element = self.query(selector)
        if reason := why_hidden(element):
            raise NotInteractable(selector, reason, snippet(element))
        return element

    @step
    def set_intersecting(self, selector: str, intersecting: bool, ratio: float = 1.0) -> None:
        """Tell an element's intersection observers whether it is in view, and how much of it."""
        if not 0 <= ratio <= 1:
            raise InvalidArgument(f"set_intersecting: ratio must be from 0 to 1, not {ratio!r}")
        self.page.window.service(Intersections).choose(self.query(selector), ratio if intersecting else None)

    @step
    def set_default_intersecting(self, intersecting: bool) -> None:
        """Choose whether elements start in view when a page observes them. At first they do."""
        self.environment.service(InView).default = intersecting


def _check(name: str, lowest: float, **numbers: float | None) -> None:
    for parameter, value in numbers.items():
        if value is not None and not (math.isfinite(value) and value >= lowest):
            wanted = "a number of pixels" + (", 0 or more" if lowest == 0 else "")
            raise InvalidArgument(f"{name}: {parameter} must be {wanted}, not {value!r}")
