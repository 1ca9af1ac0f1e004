"""tinycss2's tokenizer, for selectors and for CSS at large, made safe for any text that a script can hold."""

from __future__ import annotations

import re
from typing import Any

import tinycss2

from ...lazy import regex

# CSS reads a surrogate as U+FFFD, written out or escaped, where tinycss2 keeps it.
_SURROGATE = regex(
    r"\\\\|([\ud800-\udfff]|\\(?:00d[89a-f][\da-f]{2}|0?d[89a-f][\da-f]{2}(?![\da-f]))\s?)", re.I
)
_ENDLESS_NUMBER = regex(r"([0-9]{40})[0-9]{600,}")


def component_values(text: str) -> list[Any]:
    if not text.isascii() or "\\" in text:
        text = _SURROGATE.sub(lambda found: "\ufffd" if found[1] else found[0], text)
    try:
        tokens: list[Any] = tinycss2.parse_component_value_list(text, skip_comments=True)
    except ValueError:
        # Python refuses to read thousands of digits. Forty are already more than CSS can tell apart.
        tokens = tinycss2.parse_component_value_list(_ENDLESS_NUMBER.sub(r"\1", text), skip_comments=True)
    return tokens
