"""https://html.spec.whatwg.org/#the-label-element"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ...dom.collections import NodeList
from ...dom.element import Element, implements
from ...dom.event import Event
from ...dom.node import Node
from ...dom.tree import ancestors, descendant_elements, root_of, tree_order_key
from ...script.idl import attribute, interface
from ..element import HTMLElement
from ..focus import focusable_area, move_focus
from ..interactive import INTERACTIVE_CONTENT
from ..reflection import ReflectedString, element_with_id
from ..ui_events import PointerEvent
from .control import ListedElement
from .document_state import forms_state

if TYPE_CHECKING:
    from .form import HTMLFormElement

_INTERACTIVE = ", ".join(INTERACTIVE_CONTENT)

# What the click that a label sends to its control takes from the click on the label.
_FORWARDED_FIELDS = """is_trusted view detail ctrl_key shift_key alt_key meta_key screen_x screen_y client_x
    client_y button buttons pointer_id pointer_type""".split()


def _click_like(original: Event) -> PointerEvent:
    fields = {name: getattr(original, name) for name in _FORWARDED_FIELDS if hasattr(original, name)}
    return PointerEvent("click", bubbles=True, cancelable=True, composed=True, **{"pointer_id": -1} | fields)


class Labelable(HTMLElement):
    @property
    def is_labelable(self) -> bool:
        return True

    @attribute
    def labels(self) -> NodeList | None:
        return self._labels if self.is_labelable else None

    @cached_property
    def _labels(self) -> NodeList:
        return NodeList(lambda: labels_of(self))


def _is_labelable(element: Element | None) -> bool:
    return bool(getattr(element, "is_labelable", False))


def labels_of(control: Element) -> list[HTMLLabelElement]:
    around = [node for node in ancestors(control) if isinstance(node, HTMLLabelElement)]
    candidates = dict.fromkeys([*around, *_labels_by_target(root_of(control)).get(control.id, ())])
    labels = [label for label in candidates if label.control is control]
    return sorted(labels, key=tree_order_key) if len(labels) > 1 else labels


def _labels_by_target(root: Node) -> dict[str, list[HTMLLabelElement]]:
    state = forms_state(root.node_document)
    memo = state.memo("labels", (root.node_document.element_version, state.label_version))
    if root not in memo:
        memo[root] = {}
        for label in descendant_elements(root):
            if isinstance(label, HTMLLabelElement) and label.html_for:
                memo[root].setdefault(label.html_for, []).append(label)
    by_target: dict[str, list[HTMLLabelElement]] = memo[root]
    return by_target


@interface
@implements("label")
class HTMLLabelElement(HTMLElement):
    has_activation_behavior = True
    _is_forwarding = False

    html_for = ReflectedString("for")

    @attribute
    def control(self) -> Element | None:
        if "for" in self.attrs:
            found = element_with_id(self, self.attrs["for"])
            return found if _is_labelable(found) else None
        return next(filter(_is_labelable, descendant_elements(self)), None)

    @attribute
    def form(self) -> HTMLFormElement | None:
        control = self.control
        return control.form if isinstance(control, ListedElement) else None

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "for":
            forms_state(self.node_document).label_version += 1

    def focus(self, options: object = None) -> None:
        """In Chromium, a label that cannot take focus passes it to its control."""
        control = self.control
        if area := focusable_area(self) or (control and focusable_area(control)):
            move_focus(self.node_document, area)

    def activation_behavior(self, event: Event) -> None:
        control = self.control
        if not isinstance(control, HTMLElement) or control.is_actually_disabled:
            return
        if self._is_forwarding or self._was_aimed_elsewhere(event, control):
            return
        self._is_forwarding = True
        try:
            if area := focusable_area(control):
                move_focus(control.node_document, area)
            control.dispatch(_click_like(event))
        finally:
            self._is_forwarding = False

    def _was_aimed_elsewhere(self, event: Event, control: Element) -> bool:
        """Whether the click was on the control itself, or on other interactive content in the label."""
        element = event.target if isinstance(event.target, Element) else None
        is_taken = False
        while element is not None and element is not self:
            is_taken |= element is control or (
                isinstance(element, HTMLElement) and element.matches(_INTERACTIVE)
            )
            element = element.parent_element
        return is_taken and element is self
