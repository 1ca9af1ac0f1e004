"""https://dom.spec.whatwg.org/#interface-documenttype"""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from ..script.idl import Readonly, interface
from .child_node import CHILD_UNSCOPABLES, ChildNode

if TYPE_CHECKING:
    from .document import Document


@interface(unscopables=CHILD_UNSCOPABLES)
class DocumentType(ChildNode):
    node_type = 10
    name: Readonly[str]
    public_id: Readonly[str]
    system_id: Readonly[str]

    def __init__(self, document: Document, name: str, public_id: str = "", system_id: str = "") -> None:
        super().__init__(document)
        self.name = name
        self.public_id = public_id
        self.system_id = system_id

    def copy(self, document: Document) -> Self:
        return type(self)(document, self.name, self.public_id, self.system_id)

    @property
    def node_name(self) -> str:
        return self.name
