"""Typing in an input or a textarea: https://w3c.github.io/input-events/"""

from __future__ import annotations

import re
import unicodedata

from ...dom.element import Element
from ...dom.infra import utf16_length, utf16_slice
from ...lazy import regex
from ..forms.text_control import TextControl
from ..text_event import TextEvent
from ..ui_events import InputEvent

_NOT_IN_NUMBERS = regex(r"[^-+.0-9eE]")
_JOINER = "\u200d"


def send_input_event(element: Element, type: str, input_type: str, data: str | None = None) -> bool:
    cancelable = type == "beforeinput"
    event = InputEvent(
        type, bubbles=True, cancelable=cancelable, composed=True, input_type=input_type, data=data
    )
    return element.dispatch(event)


def send_text_input(element: Element, text: str) -> bool:
    """Chromium's legacy `textInput`, which React builds `onBeforeInput` from."""
    return element.dispatch(TextEvent("textInput", bubbles=True, cancelable=True, composed=True, data=text))


class TextEditor:
    def __init__(self, field: TextControl) -> None:
        self.element = field

    def select_all(self) -> None:
        self.element.select()

    def place_caret_at_end(self) -> None:
        end = utf16_length(self.element.editing_value)
        self.element.set_selection(end, end)

    def insert(self, text: str, input_type: str = "insertText") -> None:
        field = self.element
        data = None if input_type == "insertLineBreak" else text
        if not field.is_mutable or not send_input_event(field, "beforeinput", input_type, data):
            return
        if send_text_input(field, text):
            self.replace_selection(text, input_type)

    def replace_selection(self, text: str, input_type: str) -> None:
        """The edit and its `input` event, without asking listeners first."""
        field = self.element
        start, end, _ = field.selection
        accepted = self._accepted_part(text, end - start)
        if accepted or start != end:
            field.edit_as_user(start, end, accepted)
            send_input_event(
                field, "input", input_type, None if input_type == "insertLineBreak" else accepted
            )

    def _accepted_part(self, text: str, replaced: int) -> str:
        field = self.element
        if field.matches("input[type=number]"):
            text = _NOT_IN_NUMBERS.sub("", text)
            return text.replace(".", "") if "." in field.editing_value and not replaced else text
        text = re.sub(r"\r\n?", "\n", text)
        if field.is_html("input"):
            text = text.rstrip("\n").replace("\n", " ")
        if field.max_length < 0:
            return text
        return utf16_slice(text, 0, max(0, field.max_length - utf16_length(field.editing_value) + replaced))

    def delete(self, backwards: bool, input_type: str | None = None) -> None:
        field = self.element
        input_type = input_type or ("deleteContentBackward" if backwards else "deleteContentForward")
        if not field.is_mutable or not send_input_event(field, "beforeinput", input_type):
            return
        start, end, _ = field.selection
        if start == end:
            start, end = sorted((start, self._beside(start, backwards)))
        if start != end:
            field.edit_as_user(start, end, "")
            send_input_event(field, "input", input_type)

    def move_caret(self, key: str, extends: bool) -> None:
        start, end, direction = self.element.selection
        anchor, caret = (end, start) if direction == "backward" else (start, end)
        if key in ("ArrowLeft", "ArrowRight") and start != end and not extends:
            caret = start if key == "ArrowLeft" else end
        else:
            caret = self._destination(key, caret)
        anchor = anchor if extends else caret
        direction = "backward" if caret < anchor else "forward"
        self.element.set_selection(min(anchor, caret), max(anchor, caret), direction)

    def _destination(self, key: str, caret: int) -> int:
        """Lines are those of the value: without layout, none wraps."""
        if key in ("ArrowLeft", "ArrowRight"):
            return self._beside(caret, key == "ArrowLeft")
        text = self.element.editing_value
        above = [utf16_length(line) for line in utf16_slice(text, 0, caret).split("\n")]
        below = [utf16_length(line) for line in utf16_slice(text, caret).split("\n")]
        column, home, end = above[-1], caret - above[-1], caret + below[0]
        if key == "ArrowUp" and len(above) > 1:
            return home - 1 - above[-2] + min(column, above[-2])
        if key == "ArrowDown" and len(below) > 1:
            return end + 1 + min(column, below[1])
        return home if key in ("Home", "ArrowUp") else end

    def _beside(self, offset: int, backwards: bool) -> int:
        text = self.element.editing_value
        if backwards:
            return offset - last_character_length(utf16_slice(text, 0, offset))
        return offset + utf16_length(utf16_slice(text, offset)[:1])


def last_character_length(text: str) -> int:
    """In code units. An emoji counts whole, with its modifiers and what is joined to it."""
    start = len(text) - 1
    while start > 0 and (_JOINER in text[start - 1 : start + 1] or _modifies(text[start])):
        start -= 1
    return utf16_length(text[max(start, 0) :])


def _modifies(character: str) -> bool:
    return unicodedata.name(character, "").startswith(("VARIATION SELECTOR", "EMOJI MODIFIER"))
