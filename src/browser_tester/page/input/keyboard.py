"""The keyboard's events: https://w3c.github.io/uievents/#events-keyboardevents"""

from __future__ import annotations

from ...dom.element import Element
from ...html.document import body_of
from ...html.focus import focus_state
from ...html.ui_events import KeyboardEvent
from ..page import Page
from . import key_actions
from .keys import KEYS, MODIFIERS, Key


class Keyboard:
    """Tasks run between keys, and each event goes to whatever has focus by then, even in a new document."""

    def __init__(self, page: Page) -> None:
        self._page = page
        self._held: set[str] = set()

    def type(self, text: str) -> None:
        for character in text.replace("\r\n", "\n"):
            if character in KEYS:
                self.press([KEYS[character]])
            elif editor := key_actions.editor_of(self._target()):
                # As from an input method: no key of the keyboard has this character.
                editor.insert(character)

    def press(self, chord: list[Key]) -> None:
        focus_state(self._page.window.document).follows_click = False
        armed = [self._down(key) for key in chord]
        self._page.environment.loop.run_tasks()
        for key, element in zip(reversed(chord), reversed(armed), strict=True):
            self._held.discard(key.key)
            if self._send("keyup", key) and key.key == " " and element is self._target():
                key_actions.space_released(self._target())
        self._page.environment.loop.run_tasks()

    def _down(self, key: Key) -> Element | None:
        """Returns the element that took the key, unless a listener cancelled it."""
        if key.key in MODIFIERS:
            self._held.add(key.key)
        element = self._target()
        if not self._send("keydown", key):
            return None
        if self._held - {"Shift"} and len(key.key) == 1:
            if not self._held.isdisjoint(("Control", "Meta")):
                key_actions.shortcut(self._target(), key.key.lower())
            return None
        key_actions.key_down(self._target(), key.key, "Shift" in self._held)
        is_used = key.key == "Enter" and element.matches(":any-link")
        if key.text and not is_used and self._held <= {"Shift"} and self._send("keypress", key):
            key_actions.key_pressed(self._target(), key.text, "Shift" in self._held)
        return element

    def _target(self) -> Element:
        document = self._page.window.document
        return (
            document.focused
            or body_of(document)
            or document.document_element
            or document.create_element("body")
        )

    def _send(self, type: str, key: Key) -> bool:
        char_code = ord(key.text) if type == "keypress" else 0
        event = KeyboardEvent(
            type,
            **dict.fromkeys(("bubbles", "cancelable", "composed"), True),
            **{field: name in self._held for name, field in MODIFIERS.items()},
            view=self._page.window,
            key=key.key,
            code=key.code,
            location=key.location,
            key_code=char_code or key.key_code,
            char_code=char_code,
        )
        return self._target().dispatch(event)
