"""https://html.spec.whatwg.org/#sequential-focus-navigation"""

from __future__ import annotations

import math

from ...dom.document import Document
from ...dom.element import Element
from ...dom.node import Node
from ...dom.slots import flat_children
from ...html.focus import focus_state, is_focusable
from ...html.microsyntaxes import parse_integer


def next_tab_stop(document: Document, backwards: bool) -> Element | None:
    """`None` past either end, where a browser would move on to its own controls."""
    start = document.focused or focus_state(document).starting_point
    order = _elements_in_tab_order(document)[:: -1 if backwards else 1]
    following = order[order.index(start) + 1 :] if isinstance(start, Element) and start in order else order
    return next((element for element in following if _is_tab_stop(element, document.focused)), None)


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
    group = radio_group(element)
    return focused not in group and all(radio is element or not radio.matches(":checked") for radio in group)


def radio_group(element: Element) -> list[Element]:
    """The radio buttons that share a name and a form with this one, in tree order."""
    name = element.attrs.get("name")
    if not (name and element.tree_scope and element.matches("input[type=radio]")):
        return []
    form = getattr(element, "form", None)
    namesakes = element.tree_scope.index.find("name", name)
    return [e for e in namesakes if e.matches("input[type=radio]") and getattr(e, "form", None) is form]
