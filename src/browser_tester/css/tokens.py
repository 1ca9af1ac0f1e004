"""tinycss2's tokens, and how Chromium writes the simple ones: https://drafts.csswg.org/cssom/#common-serializing-idioms"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Any

from ..dom.selectors.tokens import component_values
from ..lazy import regex

Token = Any

PIXELS = {"px": 1, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "q": 96 / 101.6, "pt": 4 / 3, "pc": 16}
DEGREES = {"deg": 1, "grad": 0.9, "rad": 180 / math.pi, "turn": 360}
_RELATIVE = "em rem ex rex ch rch cap rcap ic ric lh rlh".split()
_RELATIVE += [a + b for a in ("v", "sv", "lv", "dv", "cq") for b in ("w", "h", "i", "b", "min", "max")]
UNIT_TYPES = {
    **dict.fromkeys([*PIXELS, *_RELATIVE], "length"),
    **dict.fromkeys(DEGREES, "angle"),
    **dict.fromkeys(("dppx", "x", "dpi", "dpcm"), "resolution"),
    "s": "time",
    "ms": "time",
    "fr": "flex",
    "%": "percentage",
    "": "number",
}
WIDE_KEYWORDS = frozenset(["inherit", "initial", "unset", "revert", "revert-layer"])
_FLOAT_MAX = 3.4028234e38
_MAX_NESTING = 40
_PLAIN_IDENTIFIER = regex(r"(--|-?[A-Za-z_])[-\w]*", re.ASCII)


def tokenize(text: str) -> list[Token]:
    """Without white space at the top level."""
    return significant(component_values(text))


def significant(tokens: Iterable[Token]) -> list[Token]:
    return [token for token in tokens if token.type not in ("whitespace", "comment")]


def split_commas(tokens: Iterable[Token], separator: str = ",") -> list[list[Token]]:
    groups: list[list[Token]] = [[]]
    for token in tokens:
        if token.type == "literal" and token.value == separator:
            groups.append([])
        else:
            groups[-1].append(token)
    return groups


def nested_tokens(token: Token) -> list[Token]:
    return list(token.arguments if token.type == "function" else getattr(token, "content", ()))


def flatten(tokens: list[Token]) -> list[Token] | None:
    """The tokens at every depth, or `None` if they nest so deeply that nothing may recurse over them."""
    found: list[Token] = []
    for _ in range(_MAX_NESTING):
        if not tokens:
            return found
        found += tokens
        tokens = [inner for token in tokens for inner in nested_tokens(token)]
    return None


def unit_of(token: Token) -> str | None:
    """Empty for a number, and `None` for what is not numeric."""
    if token.type == "dimension":
        return str(token.lower_unit)
    return "" if token.type == "number" else "%" if token.type == "percentage" else None


def format_number(value: float) -> str:
    return f"{max(-_FLOAT_MAX, min(value, _FLOAT_MAX)) + 0.0:.6g}"


def format_string(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + re.sub(r"[\x01-\x1f\x7f]", lambda match: f"\\{ord(match[0]):x} ", escaped) + '"'


def format_identifier(text: str) -> str:
    if _PLAIN_IDENTIFIER.fullmatch(text):
        return text
    pieces = []
    for index, character in enumerate(text):
        is_leading_digit = "0" <= character <= "9" and index == text.startswith("-")
        if character == "\0":
            pieces.append("\ufffd")
        elif character < " " or character == "\x7f" or is_leading_digit:
            pieces.append(f"\\{ord(character):x} ")
        elif character > "\x7f" or character.isalnum() or (character in "-_" and text != "-"):
            pieces.append(character)
        else:
            pieces.append("\\" + character)
    return "".join(pieces)
