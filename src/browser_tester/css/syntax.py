"""Cuts a style sheet into rules and declarations: https://drafts.csswg.org/css-syntax-3/#parsing

Tokenizing a large sheet takes a third of a second, and a question needs only a few of its rules. So the
pieces stay text until they are used. Custom properties need their source text anyway.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..lazy import regex

_OPAQUE = r"""\\.|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[uU][rR][lL]\([^"')]*\)"""
_COMMENT = r"/\*.*?(?:\*/|\Z)"
_MARKS = regex(rf"{_OPAQUE}|{_COMMENT}|[][(){{}};,]", re.DOTALL)
_COMMENTS = regex(rf"({_OPAQUE})|{_COMMENT}", re.DOTALL)
_AMPERSANDS = regex(rf"({_OPAQUE})|&", re.DOTALL)
_CUSTOM_PROPERTY = regex(r"\s*--[^\s:]*\s*:")
_AT_RULE = regex(r"@([-\w]+)\s*(.*)", re.DOTALL)
_IMPORTANT = regex(r"!\s*important\s*\Z", re.IGNORECASE)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_MAX_NESTING = 24


class Rule(NamedTuple):
    # An at-rule's name. Else "style", or "declarations" for those that stand among nested rules.
    kind: str
    prelude: str
    declarations: str = ""
    # `None` for a statement, such as `@import`.
    children: tuple[Rule, ...] | None = ()


def strip_comments(text: str) -> str:
    return _COMMENTS.sub(lambda match: match[1] or "", text) if "/*" in text else text


def _items(text: str, ends_at_semicolon: bool = True) -> Iterator[tuple[str, str | None]]:
    """Each statement or declaration with `None`, and each rule's prelude with its block."""
    start, block = 0, -1
    expected: list[str] = []
    for match in _MARKS.finditer(text):
        mark = match[0]
        if mark in _CLOSERS:
            if mark == "{" and not expected and not _CUSTOM_PROPERTY.match(text, start):
                block = match.start()
            expected.append(_CLOSERS[mark])
        elif expected and mark == expected[-1]:
            expected.pop()
            if not expected and block >= 0:
                yield text[start:block].strip(), text[block + 1 : match.start()]
                start, block = match.end(), -1
        elif mark == ";" and not expected:
            head = text[start : match.start()].strip()
            if ends_at_semicolon or head.startswith("@"):
                yield head, None
                start = match.end()
    yield (text[start:block].strip(), text[block + 1 :]) if block >= 0 else (text[start:].strip(), None)


def parse_rules(text: str) -> tuple[Rule, ...]:
    text = strip_comments(text).strip().removeprefix("<!--").removesuffix("-->")
    return _rules(text, 0, takes_declarations=False)


def _rules(text: str, depth: int, takes_declarations: bool) -> tuple[Rule, ...]:
    rules: list[Rule] = []
    for head, block in _items(text, takes_declarations) if depth < _MAX_NESTING else ():
        if at_rule := _AT_RULE.match(head):
            kind, prelude = at_rule[1].lower(), at_rule[2]
            if block is None:
                rules.append(Rule(kind, prelude, children=None))
            elif kind in ("font-face", "page", "property", "counter-style"):
                rules.append(Rule(kind, prelude, block))
            else:
                rules.append(Rule(kind, prelude, "", _rules(block, depth + 1, takes_declarations)))
        elif block is not None:
            rules.append(_style_rule(head, block, depth))
        elif head and takes_declarations:
            earlier = rules.pop().declarations if rules and rules[-1].kind == "declarations" else ""
            rules.append(Rule("declarations", "&", f"{earlier}{head};"))
    return tuple(rules)


def _style_rule(selector: str, block: str, depth: int) -> Rule:
    if "{" not in block:
        return Rule("style", selector, block)
    children = _rules(block, depth + 1, takes_declarations=True)
    if children and children[0].kind == "declarations":
        return Rule("style", selector, children[0].declarations, children[1:])
    return Rule("style", selector, "", children)


def split_declarations(text: str) -> Iterator[tuple[str, str, bool]]:
    """The name, value and importance of each."""
    for head, block in _items(strip_comments(text)):
        name, colon, value = head.partition(":")
        if colon and block is None:
            value, is_important = _IMPORTANT.subn("", value) if "!" in value else (value, 0)
            name = name.rstrip()
            yield name if name.startswith("--") else name.lower(), value.strip(), bool(is_important)


def split_list(text: str) -> list[str]:
    """Split at the commas that are not in brackets or strings."""
    pieces, start, depth = [], 0, 0
    for match in _MARKS.finditer(text):
        depth += (match[0] in _CLOSERS) - (match[0] in _CLOSERS.values())
        if match[0] == "," and not depth:
            pieces.append(text[start : match.start()].strip())
            start = match.end()
    return [*pieces, text[start:].strip()]


def closing_bracket(text: str, start: int) -> int:
    """Where the bracket that is open at `start` closes, or the end of the text."""
    depth = 1
    for match in _MARKS.finditer(text, start):
        depth += (match[0] in _CLOSERS) - (match[0] in _CLOSERS.values())
        if not depth:
            return match.start()
    return len(text)


@lru_cache(maxsize=4096)
def resolve_nesting(selectors: str, parent: str) -> str:
    """https://drafts.csswg.org/css-nesting-1/#nest-selector"""
    if selectors == "&":
        return parent
    whole, is_single = f":is({parent})", len(split_list(parent)) == 1
    resolved = []
    for selector in split_list(selectors):
        selector = (
            selector if "&" in _AMPERSANDS.sub(lambda m: "" if m[1] else "&", selector) else f"& {selector}"
        )
        start = ""
        if is_single and re.match(r"&(?![-\w])", selector):
            start, selector = parent, selector[1:]
        resolved.append(start + _AMPERSANDS.sub(lambda match: match[1] or whole, selector))
    text = ", ".join(resolved)
    return text if len(text) < 100_000 else ":not(*)"


def format_selectors(text: str) -> str:
    """With one space around each combinator and after each comma."""

    def spaced(match: re.Match[str]) -> str:
        return match[1] or (", " if match[2] == "," else f" {match[2]} " if match[2] else " ")

    text = re.sub(rf"({_OPAQUE}|\[[^]]*]|:nth[-\w]*\([^)]*\))|\s*([>+~,])\s*|\s+", spaced, text).strip()
    text = re.sub(r"""(\[[-\w]+[~|^$*]?=)'?([^]'"]*)'?]""", r'\1"\2"]', text)
    return re.sub(r"(?<![:\\]):(before|after)\b", r"::\1", text)


class Import(NamedTuple):
    url: str
    # Empty for a layer without a name.
    layer: str | None
    supports: str
    media: str


def parse_import(prelude: str) -> Import:
    start = re.match(r"""(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)]*))\s*\)?\s*""", prelude, re.IGNORECASE)
    assert start
    rest, supports = prelude[start.end() :], ""
    if layer := re.match(r"layer\b(?:\(([^)]*)\))?\s*", rest):
        rest = rest[layer.end() :]
    if rest.startswith("supports("):
        end = closing_bracket(rest, len("supports(")) + 1
        supports, rest = rest[len("supports") : end], rest[end:]
    return Import(start[1] or start[2] or start[3] or "", (layer[1] or "") if layer else None, supports, rest)
