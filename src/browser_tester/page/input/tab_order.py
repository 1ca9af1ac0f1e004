"""https://html.spec.whatwg.org/#sequential-focus-navigation"""

from __future__ import annotations

import math

from ...dom.document import Document
from ...dom.element import Element
from ...dom.node import Node
from ...dom.slots import flat_children, flat_parent
from ...html.focus import focus_state, is_focusable
from ...html.forms.input import HTMLInputElement
from ...html.forms.radio import group_of
from ...html.microsyntaxes import parse_integer


def next_tab_stop(document: Document, backwards: bool) -> Element | None:
    """`None` past either end, where a browser would move on to its own controls."""
    start, is_after = (document.focused, False) if document.focused else _starting_point(document)
    order = _elements_in_tab_order(document)[:: -1 if backwards else 1]
    following = order[order.index(start) + (not (is_after and backwards)) :] if start in order else order
    return next((element for element in following if _is_tab_stop(element, document.focused)), None)


def _starting_point(document: Document) -> tuple[Element | None, bool]:
    """An element, and whether the point is just after it, where something has been removed."""
    path = focus_state(document).starting_point
    # The outermost element that has left its parent decides.
    depth = len(path) - 1
    while depth > 0 and flat_parent(path[depth - 1][0]) is path[depth][0]:
        depth -= 1
    if depth <= 0:
        return (path[0][0] if path else None), False
    before = path[depth - 1][1]
    while before is not None and not isinstance(before, Element):
        before = before.previous_sibling
    if before is None or not before.is_connected:
        return path[depth][0], True
    while inner := [child for child in flat_children(before) if isinstance(child, Element)]:
        before = inner[-1]
    return before, True


def _tab_index(element: Element) -> int:
    return parse_integer(element.attrs.get("tabindex")) or 0


def _elements_in_tab_order(document: Document) -> list[Element]:
    elements: list[Element] = []
    stack: list[Node] = [document]
    while stack:
        node = stack.pop()
        if isinstance(node, Element):
            elements.append(node)
        stack += reversed(flat_children(node))
    return sorted(elements, key=lambda element: max(_tab_index(element), 0) or math.inf)


def _is_tab_stop(element: Element, focused: Element | None) -> bool:
    delegates = element.attached_shadow is not None and element.attached_shadow.delegates_focus
    is_plain_dialog = element.is_html("dialog") and "tabindex" not in element.attrs
    if _tab_index(element) < 0 or delegates or is_plain_dialog or not is_focusable(element):
        return False
    # A radio group is one stop: its checked button, if it has one.
    group = group_of(element) if isinstance(element, HTMLInputElement) and element.type == "radio" else []
    return focused not in group and all(radio is element or not radio.checked for radio in group)
