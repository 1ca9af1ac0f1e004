"""Strings and namespaces as https://infra.spec.whatwg.org/ defines them."""

from __future__ import annotations

import string
from functools import lru_cache

from ..lazy import regex

HTML_NS = "http://www.w3.org/1999/xhtml"
MATHML_NS = "http://www.w3.org/1998/Math/MathML"
SVG_NS = "http://www.w3.org/2000/svg"
XLINK_NS = "http://www.w3.org/1999/xlink"
XML_NS = "http://www.w3.org/XML/1998/namespace"
XMLNS_NS = "http://www.w3.org/2000/xmlns/"

WHITESPACE = " \t\n\f\r"

_LOWER = str.maketrans(string.ascii_uppercase, string.ascii_lowercase)
_UPPER = str.maketrans(string.ascii_lowercase, string.ascii_uppercase)
_TOKEN = regex(f"[^{WHITESPACE}]+")


def ascii_lower(text: str) -> str:
    return text.lower() if text.isascii() else text.translate(_LOWER)


def ascii_upper(text: str) -> str:
    return text.upper() if text.isascii() else text.translate(_UPPER)


@lru_cache(maxsize=4096)
def split_tokens(text: str) -> tuple[str, ...]:
    """The distinct words of a space-separated list, in order."""
    return tuple(dict.fromkeys(_TOKEN.findall(text)))


def collapse_whitespace(text: str) -> str:
    return " ".join(_TOKEN.findall(text))


def utf16_length(text: str) -> int:
    """Scripts count code units, where Python counts code points."""
    return len(text) if text.isascii() else len(text.encode("utf-16-le", "surrogatepass")) // 2


def utf16_slice(text: str, start: int, end: int | None = None) -> str:
    if text.isascii():
        return text[start:end]
    units = text.encode("utf-16-le", "surrogatepass")
    return units[2 * start : None if end is None else 2 * end].decode("utf-16-le", "surrogatepass")


def join_surrogates(text: str) -> str:
    """Merge the halves of surrogate pairs that met in a concatenation."""
    return utf16_slice(text, 0)
