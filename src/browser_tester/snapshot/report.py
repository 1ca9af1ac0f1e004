"""Lines for a person to read, in styles that each front end draws in its own way."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal

from .quoting import printable

Style = Literal["", "title", "subject", "old", "new", "faint", "good", "bad", "warning"]
Span = tuple[Style, str]
Line = list[Span]

_ANSI = {
    "title": "1",
    "subject": "36",
    "old": "31",
    "new": "32",
    "faint": "2",
    "good": "1;32",
    "bad": "1;31",
    "warning": "1;33",
}


def text_lines(text: str, style: Style = "") -> list[Line]:
    return [[(style, line.expandtabs(4))] for line in text.split("\n")]


def indented(lines: Iterable[Line]) -> list[Line]:
    return [[("", "  "), *line] if line else line for line in lines]


def joined(parts: Iterable[Span]) -> Line:
    line: Line = []
    for part in parts:
        line += [("", ", "), part]
    return line[1:]


def render(lines: Iterable[Line], color: bool = False) -> str:
    """Control characters are escaped here, so that a page's text cannot command the terminal."""

    def draw(style: Style, text: str) -> str:
        return f"\x1b[{_ANSI[style]}m{printable(text)}\x1b[0m" if color and style else printable(text)

    return "\n".join("".join(draw(*span) for span in line) for line in lines)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")
