"""The keys of a US keyboard: https://w3c.github.io/uievents-code/"""

from __future__ import annotations

import difflib
import string
from typing import NamedTuple

from ...errors import InvalidArgument


class Key(NamedTuple):
    key: str
    code: str
    key_code: int
    location: int = 0

    @property
    def text(self) -> str:
        """What the key types, if anything."""
        return "\r" if self.key == "Enter" else self.key if len(self.key) == 1 else ""


MODIFIERS = {"Shift": "shift_key", "Control": "ctrl_key", "Alt": "alt_key", "Meta": "meta_key"}

_NAMED_KEY_CODES = {
    "Backspace": 8,
    "Tab": 9,
    "Enter": 13,
    "Pause": 19,
    "CapsLock": 20,
    "Escape": 27,
    "PageUp": 33,
    "PageDown": 34,
    "End": 35,
    "Home": 36,
    "ArrowLeft": 37,
    "ArrowUp": 38,
    "ArrowRight": 39,
    "ArrowDown": 40,
    "Insert": 45,
    "Delete": 46,
    "ContextMenu": 93,
    **{f"F{number}": 111 + number for number in range(1, 13)},
}
# The code, the legacy key code, and what the key types without and with Shift.
_CHARACTER_KEYS = [
    ("Space", 32, "  "),
    *((f"Key{letter}", ord(letter), letter.lower() + letter) for letter in string.ascii_uppercase),
    *((f"Digit{digit}", 48 + digit, f"{digit}{shifted}") for digit, shifted in enumerate(")!@#$%^&*(")),
    ("Semicolon", 186, ";:"),
    ("Equal", 187, "=+"),
    ("Comma", 188, ",<"),
    ("Minus", 189, "-_"),
    ("Period", 190, ".>"),
    ("Slash", 191, "/?"),
    ("Backquote", 192, "`~"),
    ("BracketLeft", 219, "[{"),
    ("Backslash", 220, "\\|"),
    ("BracketRight", 221, "]}"),
    ("Quote", 222, "'\""),
]

# By key, and for keys that type, by code as well.
KEYS = {
    **{name: Key(name, name, key_code) for name, key_code in _NAMED_KEY_CODES.items()},
    **{
        name: Key(name, f"{name}Left", code, 1)
        for name, code in zip(MODIFIERS, (16, 17, 18, 91), strict=True)
    },
    **{code: Key(pair[0], code, key_code) for code, key_code, pair in _CHARACTER_KEYS},
    **{char: Key(char, code, key_code) for code, key_code, pair in _CHARACTER_KEYS for char in pair},
    **dict.fromkeys("\r\n", Key("Enter", "Enter", 13)),
}
_ALIASES = {"Ctrl": "Control", "Cmd": "Meta", "Esc": "Escape", "Return": "Enter", "Del": "Delete"}


def parse_chord(chord: str) -> list[Key]:
    """The keys of "Enter", "Shift+Tab" or "Control++", in the order that they go down."""
    *held, last = [*chord[:-2].split("+"), "+"] if chord.endswith("++") else chord.split("+")
    names = ["+"] if chord == "+" else [*held, last]
    for name in names:
        if name not in KEYS:
            near = [_ALIASES[name]] if name in _ALIASES else difflib.get_close_matches(name.title(), KEYS, 1)
            hint = f"did you mean {near[0]!r}?" if near else "to enter text, use user.type"
            raise InvalidArgument(f"{name!r} is not the name of a key: {hint}")
    return [KEYS[name] for name in names]
