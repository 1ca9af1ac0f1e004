"""https://html.spec.whatwg.org/#the-textarea-element"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...dom.character_data import Text
from ...dom.element import Element, implements
from ...dom.infra import utf16_length
from ...dom.node import Node
from ...dom.tree import children
from ...script.idl import NullToEmpty, attribute, interface
from ..reflection import ReflectedString, ReflectedUnsigned
from .control import Entry
from .text_control import TextControl
from .validity import VALUE_MISSING, Problems


@interface
@implements("textarea")
class HTMLTextAreaElement(TextControl):
    """Simplified: `wrap="hard"` adds no line breaks to a submission, as nothing is laid out."""

    tracks_children = True

    cols = ReflectedUnsigned(20, minimum=1)
    rows = ReflectedUnsigned(2, minimum=1)
    wrap = ReflectedString()

    @attribute
    def type(self) -> str:
        return "textarea"

    @attribute
    def default_value(self) -> str:
        return "".join(child.text for child in children(self) if isinstance(child, Text))

    @default_value.setter
    def default_value(self, value: str) -> None:
        self.text_content = value

    @attribute
    def value(self) -> str:
        return self._value

    @value.setter
    def value(self, value: NullToEmpty) -> None:
        self.assign_value(value)

    @attribute
    def text_length(self) -> int:
        return utf16_length(self._value)

    def sanitize(self, value: str) -> str:
        return value.replace("\r\n", "\n").replace("\r", "\n")

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        if not self.is_dirty:
            if added and removed:
                self.store_value("")
            self.store_value(self.sanitize(self.default_value))

    def cloning_steps(self, clone: Node, deep: bool) -> None:
        super().cloning_steps(clone, deep)
        assert isinstance(clone, TextControl)
        self.copy_value_to(clone)

    def reset_algorithm(self) -> None:
        self.assign_value(self.default_value)
        self.forget_edits()

    def built_in_problems(self) -> Problems:
        if self.required and not self._value and self.is_mutable:
            return {"value_missing": VALUE_MISSING}
        return self.length_problems()

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        if self.name:
            yield self.name, self._value
            yield from self.direction_entries()

    def live_state(self) -> dict[str, str | bool]:
        return super().live_state() | {"value": self._value}
