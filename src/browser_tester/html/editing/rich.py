"""Typing in a `contenteditable` element: plain text and new lines, at the document's selection."""

from __future__ import annotations

import re

from ...dom.character_data import Text
from ...dom.element import Element
from ...dom.infra import utf16_length, utf16_slice
from ...dom.node import Node
from ...dom.range import Range
from ...dom.tree import descendants, index_of
from ...lazy import regex
from ..selection import Selection
from .text import last_character_length, send_input_event, send_text_input

_SPACES = regex("[ \xa0]+")
_NEW_LINES = ("insertParagraph", "insertLineBreak")


class RichEditor:
    def __init__(self, host: Element) -> None:
        self.element = host
        assert host.node_document.default_view is not None
        self._selection = host.node_document.default_view.service(Selection)

    def select_all(self) -> None:
        self._selection.select_all_children(self.element)

    def place_caret_at_end(self) -> None:
        node: Node = self.element
        while node.last_child is not None and not _is_break(node.last_child):
            node = node.last_child
        self._selection.collapse(node, node.length if isinstance(node, Text) else 0)

    def _range(self) -> Range:
        if not (self._selection.range_count and self.element.contains(self._selection.anchor_node)):
            self.place_caret_at_end()
        return self._selection.get_range_at(0)

    def insert(self, text: str, input_type: str = "insertText") -> None:
        data = None if input_type in _NEW_LINES else text
        if send_input_event(self.element, "beforeinput", input_type, data) and send_text_input(
            self.element, text
        ):
            self.replace_selection(text, input_type)

    def replace_selection(self, text: str, input_type: str) -> None:
        """The edit and its `input` event, without asking listeners first."""
        self._range().delete_contents()
        if input_type == "insertParagraph":
            self._start_line()
        elif input_type == "insertLineBreak":
            self._break_line()
        else:
            self._insert_text(text)
        send_input_event(self.element, "input", input_type, None if input_type in _NEW_LINES else text)

    def _insert_text(self, text: str) -> None:
        caret = self._range()
        node, offset = caret.start_container, caret.start_offset
        if not isinstance(node, Text):
            # An empty line holds a <br> only to keep its height.
            last = node.last_child
            if last and _is_break(last) and (last is node.first_child or offset == index_of(last)):
                node.remove_child(last)
            node, offset = Text(self.element.node_document), 0
            caret.insert_node(node)
        before, after = utf16_slice(node.text, 0, offset) + text, utf16_slice(node.text, offset)
        self._store(node, before + after, utf16_length(before))

    def _store(self, node: Text, text: str, caret: int) -> None:
        """Chromium writes a space that would collapse as a non-breaking one."""

        def balanced(run: re.Match[str]) -> str:
            spaces = " " if len(run[0]) == 1 and run.start() else ("\xa0 " * len(run[0]))[: len(run[0])]
            return spaces[:-1] + "\xa0" if run.end() == len(text) and node.next_sibling is None else spaces

        node.data = _SPACES.sub(balanced, text)
        self._selection.collapse(node, caret)

    def _break_line(self) -> None:
        caret, line_break = self._range(), self.element.node_document.create_element("br")
        caret.insert_node(line_break)
        parent = line_break.parent_node
        assert parent is not None
        for beside in line_break.previous_sibling, line_break.next_sibling:
            if isinstance(beside, Text) and not beside.text:
                beside.remove()
        # A last <br> starts no line, so it needs another.
        if line_break.next_sibling is None:
            parent.append_child(line_break.clone_node())
        self._selection.collapse(parent, index_of(line_break) + 1)

    def _start_line(self) -> None:
        host, rest = self.element, self._range().clone_range()
        line: Node = rest.start_container
        while line is not host and line.parent_node is not host and line.parent_node is not None:
            line = line.parent_node
        is_block = line is not host and isinstance(line, Element) and line.is_html("div", "p")
        rest.set_end(line if is_block else host, len((line if is_block else host).child_cache().nodes))
        new_line = host.node_document.create_element(line.node_name if is_block else "div")
        moved = rest.extract_contents()
        new_line.append_child(moved if moved.text_content else host.node_document.create_element("br"))
        host.insert_before(new_line, line.next_sibling if is_block else None)
        self._selection.collapse(new_line, 0)

    def delete(self, backwards: bool, input_type: str | None = None) -> None:
        host = self.element
        input_type = input_type or ("deleteContentBackward" if backwards else "deleteContentForward")
        if not send_input_event(host, "beforeinput", input_type):
            return
        before, caret = host.text_content, self._range()
        node, offset = caret.start_container, caret.start_offset
        if not caret.collapsed:
            caret.delete_contents()
        elif isinstance(node, Text):
            head, tail = utf16_slice(node.text, 0, offset), utf16_slice(node.text, offset)
            offset -= last_character_length(head) if backwards else 0
            self._store(node, utf16_slice(head, 0, offset) + (tail if backwards else tail[1:]), offset)
        if host.text_content != before:
            if not host.text_content and not any(isinstance(node, Element) for node in descendants(host)):
                host.replace_children(host.node_document.create_element("br"))
            send_input_event(host, "input", input_type)

    def move_caret(self, key: str, extends: bool) -> None:
        caret = self._range()
        node = caret.start_container
        if isinstance(node, Text):
            steps = {"ArrowLeft": -1, "ArrowRight": 1, "Home": -node.length, "End": node.length}
            offset = min(max(self._selection.focus_offset + steps.get(key, 0), 0), node.length)
            (self._selection.extend if extends else self._selection.collapse)(node, offset)


def _is_break(node: Node) -> bool:
    return isinstance(node, Element) and node.is_html("br")
