"""Text, comments and their kin: https://dom.spec.whatwg.org/#interface-characterdata"""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    NullToEmpty,
    Readonly,
    UnsignedLong,
    attribute,
    constructor,
    interface,
    method,
)
from . import mutation
from .boundary import boundaries_in
from .child_node import CHILD_UNSCOPABLES, NonDocumentTypeChildNode
from .infra import join_surrogates, utf16_length, utf16_slice
from .node import Node
from .tree import index_of

if TYPE_CHECKING:
    from ..html.window import Window
    from .document import Document


@interface(unscopables=CHILD_UNSCOPABLES)
class CharacterData(NonDocumentTypeChildNode, Node):
    __slots__ = ("text",)

    def __init__(self, document: Document, text: str = "") -> None:
        # `Node.__init__`, written out: the call would be a tenth of a node's cost.
        self.node_document = document
        self.parent_node = self.first_child = self.last_child = None
        self.previous_sibling = self.next_sibling = self.tree_scope = self.wrapper = None
        # Read this freely; write through `data`, which tells the watchers.
        self.text = text

    def copy(self, document: Document) -> Self:
        return type(self)(document, self.text)

    @attribute
    def data(self) -> str:
        return self.text

    @data.setter
    def data(self, value: NullToEmpty) -> None:
        self._store(value, 0, None, value)

    @property
    def node_value(self) -> str:
        return self.text

    @node_value.setter
    def node_value(self, value: str | None) -> None:
        self.data = value or ""

    @property
    def text_content(self) -> str:
        return self.text

    @text_content.setter
    def text_content(self, value: str | None) -> None:
        self.data = value or ""

    @attribute
    def length(self) -> int:
        return utf16_length(self.text)

    @method
    def substring_data(self, offset: UnsignedLong, count: UnsignedLong) -> str:
        return utf16_slice(self.text, offset, offset + self._clamp(offset, count))

    @method
    def append_data(self, data: str) -> None:
        self.replace_data(self.length, 0, data)

    @method
    def insert_data(self, offset: UnsignedLong, data: str) -> None:
        self.replace_data(offset, 0, data)

    @method
    def delete_data(self, offset: UnsignedLong, count: UnsignedLong) -> None:
        self.replace_data(offset, count, "")

    @method
    def replace_data(self, offset: UnsignedLong, count: UnsignedLong, data: str) -> None:
        count = self._clamp(offset, count)
        text = utf16_slice(self.text, 0, offset) + data + utf16_slice(self.text, offset + count)
        self._store(join_surrogates(text), offset, count, data)

    def _clamp(self, offset: int, count: int) -> int:
        if offset > self.length:
            raise DOMException(f"The offset {offset} is greater than the node's length.", "IndexSizeError")
        return min(count, self.length - offset)

    def _store(self, text: str, offset: int, count: int | None, inserted: str) -> None:
        old, self.text = self.text, text
        for watcher in self.node_document.watchers:
            removed = utf16_length(old) if count is None else count
            watcher.data_replaced(self, old, offset, removed, utf16_length(inserted))
        if self.parent_node is not None and self.parent_node.tracks_children:
            self.parent_node.children_changed_steps((), ())


@interface
class Text(CharacterData):
    node_type = 3

    @classmethod
    @constructor
    def create(cls, window: Current[Window], data: str = "") -> Text:
        return cls(window.document, data)

    @property
    def node_name(self) -> str:
        return "#text"

    @method
    def split_text(self, offset: UnsignedLong) -> Self:
        rest = type(self)(self.node_document, self.substring_data(offset, self.length))
        if (parent := self.parent_node) is not None:
            moved = [(boundary, boundary.offset) for boundary in boundaries_in(self)]
            self.delete_data(offset, self.length)
            mutation.insert(rest, parent, self.next_sibling)
            for boundary, former in moved:
                if former > offset:
                    boundary.move_to(rest, former - offset)
            for boundary in boundaries_in(parent):
                boundary.offset += boundary.offset == index_of(rest)
        else:
            self.delete_data(offset, self.length)
        return rest

    @attribute
    def whole_text(self) -> str:
        node: Node | None = self
        while node is not None and isinstance(node.previous_sibling, Text):
            node = node.previous_sibling
        parts = []
        while isinstance(node, Text):
            parts.append(node.text)
            node = node.next_sibling
        return join_surrogates("".join(parts))

    def absorb_following(self) -> None:
        """This node's share of `normalize`: take in the text nodes after it, or go if it is empty."""
        if not self.text:
            self.remove()
        while (parent := self.parent_node) is not None and type(following := self.next_sibling) is Text:
            length = self.length if following.boundaries or parent.boundaries else 0
            if following.text:
                self.append_data(following.text)
            for boundary in boundaries_in(following):
                boundary.move_to(self, length + boundary.offset)
            for boundary in boundaries_in(parent):
                if boundary.offset == index_of(following):
                    boundary.move_to(self, length)
            following.remove()


@interface
class CDATASection(Text):
    node_type = 4

    @property
    def node_name(self) -> str:
        return "#cdata-section"


@interface
class ProcessingInstruction(CharacterData):
    node_type = 7
    target: Readonly[str]

    def __init__(self, document: Document, target: str, text: str = "") -> None:
        super().__init__(document, text)
        self.target = target

    def copy(self, document: Document) -> Self:
        return type(self)(document, self.target, self.text)

    @property
    def node_name(self) -> str:
        return self.target


@interface
class Comment(CharacterData):
    node_type = 8

    @classmethod
    @constructor
    def create(cls, window: Current[Window], data: str = "") -> Comment:
        return cls(window.document, data)

    @property
    def node_name(self) -> str:
        return "#comment"
