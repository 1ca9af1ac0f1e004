"""Makes a text that a `pattern` attribute is likely to allow. The page's own engine has the last word."""

from __future__ import annotations

import re
import string
from itertools import count

_TOKEN = re.compile(
    r"""\\[pP]\{[^}]*\} | \\u[0-9a-fA-F]{4} | \\x[0-9a-fA-F]{2} | \\. | \[(?:\\.|[^\]\\])*\]
    | \((?:\?(?:<?[=!]|<\w+>|:))? | (?:[*+?]|\{\d+(?:,\d*)?\})\?? | .""",
    re.VERBOSE | re.DOTALL,
)
_REPEAT = re.compile(r"(?:([*+?])|\{(\d+)(,(\d*))?\})\??")
_PROPERTIES = {"Lu": "A-Z", "N": "0-9", "Nd": "0-9", "Han": "山川", "Hiragana": "あい", "Katakana": "アイ"}
_ALPHABETS = (
    string.ascii_lowercase,
    "1234567890",
    string.ascii_uppercase,
    "山川あいアイ",
    string.punctuation + " ",
)
_LONGEST = 1000


def text_matching(pattern: str, repeats: int) -> str:
    """Takes the first of each choice, and `repeats` of what may be repeated freely."""
    serial = count()
    # For each open group: how it opened, and the pieces of each of its alternatives.
    groups: list[tuple[str, list[list[str]]]] = [("", [[]])]
    tokens = _TOKEN.findall(pattern)
    for index, token in enumerate(tokens):
        pieces = groups[-1][1][-1]
        if token[0] == "(":
            groups.append((token, [[]]))
        elif token == "|":
            groups[-1][1].append([])
        elif token not in ("^", "$", r"\b") and not _REPEAT.fullmatch(token):
            times = _times(tokens[index + 1] if index + 1 < len(tokens) else "", repeats)
            if token == ")" and len(groups) > 1:
                opening, alternatives = groups.pop()
                text = "" if opening[-1] in "=!" else "".join(alternatives[0])
                groups[-1][1][-1].append((text * times)[:_LONGEST])
            elif choices := _characters(token):
                pieces.append("".join(choices[next(serial) % len(choices)] for _ in range(times)))
    return "".join(groups[0][1][0])[:_LONGEST]


def _times(token: str, repeats: int) -> int:
    match = _REPEAT.fullmatch(token)
    if match is None:
        return 1
    if match[1]:
        return 0 if match[1] == "?" else repeats
    least = int(match[2][:6])
    most = least if not match[3] else int(match[4][:6] or _LONGEST)
    return min(max(least, min(repeats, most)), _LONGEST)


def _characters(token: str) -> str:
    if len(token) == 1 and token != ".":
        return token
    spelled = re.sub(r"\\p\{(?:\w+=)?(\w+)\}", lambda name: _PROPERTIES.get(name[1], "a-z"), token)
    try:
        allows = re.compile(
            f"[{spelled}]" if token.startswith(r"\p") else _without_set_syntax(spelled), re.ASCII
        )
    except re.error:
        return token[-1]
    found = (
        "".join(filter(allows.fullmatch, alphabet)) for alphabet in (*_ALPHABETS, token, _unescaped(token))
    )
    return next(filter(None, found), "")


def _without_set_syntax(token: str) -> str:
    """Python warns of what it may one day read as operations on sets."""
    return token[0] + re.sub(r"(\\.)|\[|([-&~|])(?=\2)", lambda m: m[1] or "\\" + m[0], token[1:])


def _unescaped(token: str) -> str:
    return "".join(chr(int(code, 16)) for code in re.findall(r"\\u([0-9a-fA-F]{4})", token))
