"""Puts text and report lines into the HTML report, escaped."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from ..snapshot.quoting import printable
from ..snapshot.report import Line


def text(words: str) -> str:
    return escape(printable(words))


def spans(line: Line) -> str:
    return "".join(
        f'<span class="{style}">{text(words)}</span>' if style else text(words) for style, words in line
    )


def block(lines: Iterable[Line]) -> str:
    """Each line is an element, so that a wrapped one can hang."""
    rows = []
    for line in lines:
        words = "".join(words for _, words in line)
        rows.append(f'<div style="--indent:{len(words) - len(words.lstrip(" "))}ch">{spans(line)}</div>')
    return f'<div class="lines">{"".join(rows)}</div>'
