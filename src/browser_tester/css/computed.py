"""Inheritance, `var()` and computed values: https://drafts.csswg.org/css-cascade-5/#value-stages"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import TYPE_CHECKING

from ..dom.document import Document
from ..dom.element import Element
from ..dom.slots import flat_parent
from ..lazy import regex
from .calc import Metrics
from .cascade import Cascade, Pseudo, Subject
from .declarations import parse_value
from .grammar import join, match
from .properties import properties
from .syntax import closing_bracket
from .tokens import WIDE_KEYWORDS, format_number, tokenize

if TYPE_CHECKING:
    from ..html.window import Window

_REFERENCE = regex(r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![-\w])(var|env)\(""", re.IGNORECASE)
_FONT_RELATIVE = regex(r"\dr?(em|ex|ch|cap|ic|lh)\b")
_FONT_SIZES = dict(
    zip(
        "xx-small x-small small large x-large xx-large xxx-large".split(),
        (9, 10, 13, 18, 24, 32, 48),
        strict=True,
    )
)
_BLOCKIFIED = {"inline-flex": "flex", "inline-grid": "grid", "inline-table": "table"}
_BLOCKIFIED |= {"-webkit-inline-box": "-webkit-box", "inline list-item": "list-item"}
_BLOCK_LEVEL = frozenset("none contents block flex grid table flow-root list-item -webkit-box".split())
# These stop a chain of references, or a value that doubles at each link, from running away.
_MAX_REFERENCE_DEPTH = 60
_MAX_VALUE_LENGTH = 1_000_000


def parent_of(subject: Subject) -> Element | None:
    if isinstance(subject, Pseudo):
        return subject.element
    parent = flat_parent(subject)
    return parent if isinstance(parent, Element) else None


class Resolver(Cascade):
    """Works out only the properties that it is asked for."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._values: dict[tuple[Subject, str], str | None] = {}
        self._resolving: list[tuple[Subject, str]] = []
        self._cyclic: set[tuple[Subject, str]] = set()

    def value(self, subject: Subject, name: str) -> str:
        """The computed value of a physical longhand or a custom property."""
        return self._lookup(subject, name) or ""

    def _lookup(self, subject: Subject, name: str) -> str | None:
        values = self._values
        if (subject, name) in values:
            return values[subject, name]
        inherits, initial = self._definition(name)
        needs_parent = name in ("font-size", "font-weight", "color")
        chain: list[tuple[Subject, str]] = []
        current: Subject | None = subject
        value = initial
        while current is not None:
            if (current, name) in values:
                value = values[current, name]
                break
            text = self._specified(current, name)
            text = ("inherit" if inherits else "initial") if text in (None, "unset") else text
            chain.append((current, text or ""))
            current = parent_of(current) if text == "inherit" or needs_parent else None
        for current, text in reversed(chain):
            if text != "inherit":
                value = initial if text == "initial" else self._compute(current, name, text, value or "")
            values[current, name] = value
        return value

    def _definition(self, name: str) -> tuple[bool, str | None]:
        """Whether a property inherits, and its initial value."""
        if not name.startswith("--"):
            table = properties()
            return name in table.inherited, "medium" if name == "font-size" else table.initial[name]
        for active, _ in reversed(self.rules_of(self.document).sheets):
            if descriptors := active.registered.get(name):
                return descriptors.get("inherits") == "true", descriptors.get("initial-value")
        return True, None

    def _specified(self, subject: Subject, name: str) -> str | None:
        declared = self.winner(subject, name)
        if declared is None or not declared.has_references:
            return None if declared is None or declared.shorthand else declared.value
        key = subject, name
        if key in self._resolving or len(self._resolving) > _MAX_REFERENCE_DEPTH:
            self._cyclic.update(
                self._resolving[self._resolving.index(key) :] if key in self._resolving else ()
            )
            return "initial"
        self._resolving.append(key)
        text = self._substitute(subject, declared.value)
        self._resolving.pop()
        if name.startswith("--"):
            return "initial" if text is None or key in self._cyclic else text
        block = parse_value(declared.shorthand or name, text) if text else None
        result = block.get(declared.longhand or name) if block else None
        return (
            None if result is None or result.shorthand or result.value.startswith("revert") else result.value
        )

    def _substitute(self, subject: Subject, text: str) -> str | None:
        result, position = "", 0
        while found := _REFERENCE.search(text, position):
            if not found[1]:
                result, position = result + text[position : found.end()], found.end()
                continue
            end = closing_bracket(text, found.end())
            name, comma, fallback = text[found.end() : end].partition(",")
            if found[1].lower() == "var":
                value = self._lookup(subject, name.strip())
            else:
                value = "0px" if name.strip().startswith("safe-area-") else None
            if value is None and comma:
                value = self._substitute(subject, fallback.strip())
            if value is None or len(result) + len(value) > _MAX_VALUE_LENGTH:
                return None
            # A comment keeps `var(--n)px` two tokens, as it is in a browser.
            joint = "/**/" if value[-1:].isalnum() and re.match(r"[\w%]", text[end + 1 : end + 2]) else ""
            result, position = result + text[position : found.start()] + value + joint, end + 1
        return (result + text[position:]).strip()

    def _compute(self, subject: Subject, name: str, text: str, inherited: str) -> str:
        if name.startswith("--") or text in WIDE_KEYWORDS:
            return text
        if name == "font-size":
            return self._font_size(subject, text, inherited)
        if name == "font-weight":
            return _font_weight(text, float(inherited))
        if name == "color" and text == "currentcolor":
            return inherited
        metrics = Metrics(16, 16, *self.conditions.viewport)
        if _FONT_RELATIVE.search(text) or (name == "line-height" and "%" in text):
            size = self.font_size(subject)
            whole = size if name == "line-height" else None
            metrics = metrics._replace(font_size=size, root_font_size=self._root_font_size(), whole=whole)
        return compute(name, text, metrics)

    def _font_size(self, subject: Subject, text: str, inherited: str) -> str:
        base = self._pixels(subject, inherited)
        if size := (_FONT_SIZES | {"larger": base * 1.2, "smaller": base / 1.2, "math": base}).get(text):
            return f"{format_number(size)}px"
        root = self._root_font_size() if "r" in text and parent_of(subject) else 16
        return compute("font-size", text, Metrics(base, root, *self.conditions.viewport, base))

    def _root_font_size(self) -> float:
        root = self.document.document_element
        return self.font_size(root) if root else 16

    def _pixels(self, subject: Subject, size: str) -> float:
        if size.endswith("px"):
            return float(size[:-2])
        return 13 if self.value(subject, "font-family") == "monospace" else 16

    def font_size(self, subject: Subject) -> float:
        return self._pixels(subject, self.value(subject, "font-size"))

    def display(self, subject: Subject) -> str:
        """https://drafts.csswg.org/css-display-3/#transformations"""
        display = self.value(subject, "display").replace("-webkit-flex", "flex")
        if display in _BLOCK_LEVEL:
            return display
        parent = parent_of(subject)
        while parent is not None and self.value(parent, "display") == "contents":
            parent = parent_of(parent)
        is_item = parent is None or self.value(parent, "display").endswith(("flex", "grid"))
        return _BLOCKIFIED.get(display, "block") if is_item or self.is_out_of_flow(subject) else display

    def is_out_of_flow(self, subject: Subject) -> bool:
        return (
            self.value(subject, "position") in ("absolute", "fixed") or self.value(subject, "float") != "none"
        )


class LatestResolver:
    """A service of the window, which lets questions share their work while nothing changes."""

    def __init__(self, window: Window) -> None:
        self._resolver = Resolver(window.document)

    def get(self) -> Resolver:
        if not self._resolver.is_current():
            self._resolver = Resolver(self._resolver.document)
        return self._resolver


@lru_cache(maxsize=8192)
def compute(name: str, text: str, metrics: Metrics) -> str:
    """Make lengths absolute and colours numeric."""
    pieces = match(name, tokenize(text), metrics)
    return text if pieces is None else join(pieces)


def _font_weight(text: str, inherited: float) -> str:
    if text == "bolder":
        return "400" if inherited < 350 else "700" if inherited < 550 else "900"
    if text == "lighter":
        return "100" if inherited < 550 else "400" if inherited < 750 else "700"
    return {"normal": "400", "bold": "700"}.get(text, text)
