"""Puts any text on one printable line, the same under every version of Unicode."""

from __future__ import annotations

import re
from functools import lru_cache
from json.encoder import encode_basestring

from ..lazy import regex

# What YAML forbids or reads as a line break, what a terminal obeys, and what a reader cannot see.
_HIDDEN = regex(
    r"[\x00-\x1f\x7f-\xa0\xad\u061c\u200b\u200e\u200f\u2028-\u202f\u2060-\u2069\ud800-\udfff\ufeff\ufffe\uffff]"
)
_PLAIN_NAME = r"[A-Za-z_:@][-\w:.@]*"
_is_plain_name = regex(_PLAIN_NAME, re.ASCII).fullmatch

QUOTED = r'"[^"\\]*(?:\\.[^"\\]*)*"'
NAME = f"(?:{_PLAIN_NAME}|{QUOTED})"


def printable(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text
    # Two halves of a pair, from neighbouring text nodes, are one character to the page.
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
    return _HIDDEN.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def quote(text: str) -> str:
    """A JSON string."""
    quoted = encode_basestring(text)
    return quoted if quoted.isascii() and "\x7f" not in quoted else printable(quoted)


@lru_cache(maxsize=1024)
def quote_name(name: str) -> str:
    return name if _is_plain_name(name) else quote(name)


def shorten(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
