"""https://html.spec.whatwg.org/#the-label-element"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ...dom.collections import NodeList
from ...dom.element import Element, implements
from ...dom.event import Event
from ...dom.tree import descendant_elements, root_of
from ...script.idl import attribute, interface
from ..element import HTMLElement, synthetic_click
from ..focus import focusable_area, move_focus
from ..interactive import INTERACTIVE_CONTENT
from ..reflection import ReflectedString, element_with_id
from .control import ListedElement
from .document_state import forms_state

if TYPE_CHECKING:
    from .form import HTMLFormElement

_INTERACTIVE = ", ".join(INTERACTIVE_CONTENT)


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
    document, root = control.node_document, root_of(control)
    by_root = forms_state(document).memo("labels", (document.element_version, document.attribute_version))
    if root not in by_root:
        by_root[root] = {}
        for label in (root, *descendant_elements(root)):
            if isinstance(label, HTMLLabelElement):
                by_root[root].setdefault(label.control, []).append(label)
    labels: list[HTMLLabelElement] = by_root[root].get(control, [])
    return labels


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

    def activation_behavior(self, event: Event) -> None:
        control = self.control
        if control is None or self._is_forwarding or self._was_aimed_elsewhere(event, control):
            return
        self._is_forwarding = True
        try:
            if area := focusable_area(control):
                move_focus(control.node_document, area)
            synthetic_click(control, event.is_trusted)
        finally:
            self._is_forwarding = False

    def _was_aimed_elsewhere(self, event: Event, control: Element) -> bool:
        """Whether the click was on the control itself, or on other interactive content in the label."""
        element = event.target if isinstance(event.target, Element) else None
        is_taken = False
        while element is not None and element is not self:
            is_taken |= element is control or element.matches(_INTERACTIVE)
            element = element.parent_element
        return is_taken and element is self
