"""https://html.spec.whatwg.org/#the-fieldset-element"""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING

from ...dom.collections import HTMLCollection, LiveQuery
from ...dom.element import implements
from ...dom.tree import descendant_elements
from ...script.idl import attribute, interface
from ..element import HTMLElement
from ..reflection import ReflectedBoolean, ReflectedString
from .control import ListedElement, is_disabled

if TYPE_CHECKING:
    from .form import HTMLFormElement


@interface
@implements("fieldset")
class HTMLFieldSetElement(ListedElement):
    disabled = ReflectedBoolean()

    @property
    def is_actually_disabled(self) -> bool:
        return is_disabled(self)

    @attribute
    def type(self) -> str:
        return "fieldset"

    def listed_elements(self) -> list[ListedElement]:
        return [element for element in descendant_elements(self) if isinstance(element, ListedElement)]

    @attribute
    def elements(self) -> HTMLCollection:
        return self._elements

    @cached_property
    def _elements(self) -> HTMLCollection:
        return HTMLCollection(LiveQuery(self, self.listed_elements, reads_attributes=False))


@interface
@implements("legend")
class HTMLLegendElement(HTMLElement):
    align = ReflectedString()

    @attribute
    def form(self) -> HTMLFormElement | None:
        parent = self.parent_node
        return parent.form if isinstance(parent, HTMLFieldSetElement) else None
