"""An element's size and place, as far as a step or its own CSS says. Content takes up no room."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..dom.element import Element
from ..dom.scope import GlobalScope
from ..html.microsyntaxes import parse_integer
from .calc import Metrics
from .computed import Resolver, compute, parent_of
from .visibility import REPLACED, has_box, resolver_for

# Each pair has the horizontal item first, and an axis is an index into it.
Pair = tuple[float, float]
_SIZES = ("width", "height")
_EDGES = (("left", "right"), ("top", "bottom"))
_NATURAL_SIZE = (300, 150)
_FILLS_ITS_PARENT = frozenset("block flex grid flow-root list-item".split())


class GivenBox(NamedTuple):
    """What the step `set_size` said. The place is measured from the page's top left corner."""

    size: Pair
    place: tuple[float | None, float | None]
    scroll_size: tuple[float | None, float | None]


class Geometry:
    """A service of the window: the sizes that steps gave, and how far things are scrolled."""

    def __init__(self, _scope: GlobalScope) -> None:
        self.given: dict[Element, GivenBox] = {}
        # The page's own position is under its root element.
        self.scrolled: dict[Element, Pair] = {}
        self.on_change: list[Callable[[], None]] = []

    def changed(self) -> None:
        for notify in self.on_change:
            notify()


class Boxes:
    """Serves one question."""

    def __init__(self, resolver: Resolver) -> None:
        assert resolver.document.global_scope
        self.resolver = resolver
        self.geometry = resolver.document.global_scope.service(Geometry)
        self.root = resolver.document.document_element
        self.viewport = resolver.conditions.viewport
        self._content: dict[tuple[Element, int], float | None] = {}

    def length(self, element: Element, name: str, whole: float | None = None) -> float | None:
        text = self.resolver.value(element, name)
        if "%" in text and whole is not None:
            text = compute(name, text, Metrics(whole=whole))
        return float(text[:-2]) if text.endswith("px") and " " not in text else None

    def border(self, element: Element, side: str) -> float:
        if self.resolver.value(element, f"border-{side}-style") in ("none", "hidden"):
            return 0
        return line_width(self.resolver.value(element, f"border-{side}-width"))

    def borders(self, element: Element, axis: int) -> float:
        return sum(self.border(element, side) for side in _EDGES[axis])

    def spacing(self, element: Element, kind: str, axis: int) -> float:
        return sum(self.length(element, f"{kind}-{side}") or 0 for side in _EDGES[axis])

    def frame(self, element: Element, axis: int) -> float:
        return self.borders(element, axis) + self.spacing(element, "padding", axis)

    def size(self, element: Element, axis: int) -> float:
        """Of the border box."""
        if given := self.geometry.given.get(element):
            return given.size[axis]
        return self.content_size(element, axis) + self.frame(element, axis)

    def content_size(self, element: Element, axis: int) -> float:
        chain: list[tuple[Element, Element | None]] = []
        current: Element | None = element
        while current is not None and (current, axis) not in self._content:
            container = self.container(current) if self._depends_on_container(current, axis) else None
            chain.append((current, container))
            current = container
        for current, container in reversed(chain):
            whole = self._content[container, axis] if container else self.viewport[axis]
            if container and whole is not None and self.resolver.value(current, "position") == "absolute":
                whole += self.spacing(container, "padding", axis)
            self._content[current, axis] = self._measure(current, axis, whole)
        return self._content[element, axis] or 0

    def _depends_on_container(self, element: Element, axis: int) -> bool:
        """Most boxes do not, which spares working out the styles of all their ancestors."""
        sizes = (self.resolver.value(element, prefix + _SIZES[axis]) for prefix in ("", "min-", "max-"))
        return any("%" in size for size in sizes) or self._stretches(element, axis)

    def container(self, element: Element) -> Element | None:
        value = self.resolver.value
        position, parent = value(element, "position"), parent_of(element)
        while parent is not None and (
            value(parent, "position") == "static"
            if position == "absolute"
            else self.resolver.display(parent) in ("inline", "contents")
        ):
            parent = parent_of(parent)
        return None if position == "fixed" else parent

    def _measure(self, element: Element, axis: int, whole: float | None) -> float | None:
        resolver, name, frame = self.resolver, _SIZES[axis], self.frame(element, axis)
        if given := self.geometry.given.get(element):
            return max(given.size[axis] - frame, 0)
        display, is_replaced = resolver.display(element), element.local_name in (*REPLACED, "svg")
        if display == "inline" and not is_replaced:
            return None
        included = frame if resolver.value(element, "box-sizing") == "border-box" else 0
        size, least, most = (self.length(element, prefix + name, whole) for prefix in ("", "min-", "max-"))
        if size is None and element.is_html("canvas", "iframe", "video"):
            natural = parse_integer(element.attrs.get(name))
            size = (_NATURAL_SIZE[axis] if natural is None or natural < 0 else natural) + included
        elif size is None and whole is not None and not is_replaced and self._stretches(element, axis):
            size = whole - self.spacing(element, "margin", axis) - frame + included
            if resolver.is_out_of_flow(element):
                size -= sum(self.length(element, side, whole) or 0 for side in _EDGES[axis])
        if size is None and not least:
            return None
        size = size or 0
        return max(max(size if most is None else min(size, most), least or 0) - included, 0)

    def _stretches(self, element: Element, axis: int) -> bool:
        resolver, parent = self.resolver, parent_of(element)
        if resolver.value(element, _SIZES[axis]) != "auto":
            return False
        if resolver.value(element, "position") in ("absolute", "fixed"):
            return all(resolver.value(element, side) != "auto" for side in _EDGES[axis])
        is_item = parent is not None and resolver.display(parent).endswith(("flex", "grid"))
        is_block = resolver.display(element) in _FILLS_ITS_PARENT and not element.is_html("button", "select")
        return axis == 0 and is_block and not is_item and not resolver.is_out_of_flow(element)

    def is_viewport(self, element: Element) -> bool:
        """Whether the element's client and scroll numbers are those of the window."""
        if element.node_document.mode == "quirks":
            return element.is_html("body") and element.parent_node is self.root
        return element is self.root

    def client_size(self, element: Element, axis: int) -> float:
        if self.is_viewport(element):
            return self.viewport[axis]
        if self._is_plain_inline(element):
            return 0
        return max(self.size(element, axis) - self.borders(element, axis), 0)

    def _is_plain_inline(self, element: Element) -> bool:
        is_sized = element.local_name in (*REPLACED, "svg") or element in self.geometry.given
        return not is_sized and self.resolver.display(element) == "inline"

    def scroll_size(self, element: Element, axis: int) -> float:
        given = self.geometry.given.get(element)
        extent = (given and given.scroll_size[axis]) or 0
        if self.root and (element is self.root or self.is_viewport(element)):
            pages = [
                self.root,
                *(child for child in self.root.child_cache().elements if child.is_html("body")),
            ]
            extent = max(extent, *(self.size(page, axis) for page in pages))
        return max(self.client_size(element, axis), extent)

    def place(self, element: Element, axis: int, scrolls: bool) -> float:
        """From the page's corner, or with `scrolls` from the window's. Siblings do not push each other."""
        total, current, is_placed = 0.0, element, False
        start = _EDGES[axis][0]
        while True:
            given, position = self.geometry.given.get(current), self.resolver.value(current, "position")
            container = self.container(current)
            if not is_placed and given and (place := given.place[axis]) is not None:
                total, is_placed = total + place, True
            if not is_placed:
                is_absolute = position in ("absolute", "fixed")
                is_moved = is_absolute or position == "relative"
                offset = self._offset(current, container, axis, is_absolute) if is_moved else 0
                total += offset + (self.length(current, f"margin-{start}") or 0)
                if container is not None:
                    padding = 0 if is_absolute else self.length(container, f"padding-{start}") or 0
                    total += self.border(container, start) + padding
            scroller = container if container is not self.root else None
            if container is None and position != "fixed":
                scroller = self.root
            if scrolls and scroller is not None:
                total -= self.geometry.scrolled.get(scroller, (0, 0))[axis]
            if container is None:
                return total
            current = container

    def _offset(self, element: Element, container: Element | None, axis: int, is_absolute: bool) -> float:
        """How far `left`, `right`, `top` and `bottom` move a positioned box."""
        start, end = _EDGES[axis]
        if all(self.resolver.value(element, side) == "auto" for side in (start, end)):
            return 0
        whole = self.client_size(container, axis) if container else self.viewport[axis]
        offset = self.length(element, start, whole)
        if offset is None and is_absolute and (far := self.length(element, end, whole)) is not None:
            return whole - far - self.size(element, axis) - self.spacing(element, "margin", axis)
        return offset or 0

    def rect(self, element: Element) -> tuple[float, float, float, float]:
        return (
            self.place(element, 0, True),
            self.place(element, 1, True),
            self.size(element, 0),
            self.size(element, 1),
        )


def line_width(text: str) -> float:
    width = float(text[:-2]) if text.endswith("px") else {"thin": 1, "thick": 5}.get(text, 3)
    return max(int(width), 1) if width else 0


def boxes_for(element: Element) -> Boxes | None:
    """`None` if the element has no box."""
    resolver = resolver_for(element)
    return Boxes(resolver) if resolver and has_box(element, resolver) else None
