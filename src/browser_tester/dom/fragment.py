"""https://dom.spec.whatwg.org/#interface-documentfragment"""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from ..script.idl import Current, constructor, interface, method
from .parent_node import PARENT_UNSCOPABLES, ParentNode, descendant_text, replace_with_text
from .tree import descendant_elements

if TYPE_CHECKING:
    from ..html.window import Window
    from .document import Document
    from .element import Element


@interface(unscopables=PARENT_UNSCOPABLES)
class DocumentFragment(ParentNode):
    node_type = 11

    @classmethod
    @constructor
    def create(cls, window: Current[Window]) -> DocumentFragment:
        return cls(window.document)

    def copy(self, document: Document) -> Self:
        return type(self)(document)

    @property
    def node_name(self) -> str:
        return "#document-fragment"

    @property
    def text_content(self) -> str:
        return descendant_text(self)

    @text_content.setter
    def text_content(self, value: str | None) -> None:
        replace_with_text(self, value)

    @method
    def get_element_by_id(self, id: str) -> Element | None:
        if self.tree_scope is not None:
            return self.tree_scope.index.first_with_id(id)
        return next((e for e in descendant_elements(self) if id and e.attrs.get("id") == id), None)
