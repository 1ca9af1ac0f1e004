"""Parsing a whole document, at once or from script to script."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...dom.document import Document
from ..elements.script import ScriptElement
from .cache import edits_for
from .edits import MarkupError
from .player import Player

if TYPE_CHECKING:
    from ._parser import Parser


def parse_document(document: Document, source: str, allows_shadow_roots: bool = False) -> None:
    """Fill an empty document that runs no scripts."""
    player = Player(document, "never run", allows_shadow_roots)
    player.play(iter(edits_for(source, False, check=player.check)))


def markup_errors(source: str) -> list[MarkupError]:
    """The parse errors of a page, each at the start of the tag or text that caused it."""
    parser = _new_parser(source)
    parser.run_to_end()
    return parser.markup_errors()


def _new_parser(source: str) -> Parser:
    from ._parser import Parser

    return Parser(source, scripting=True)


class DocumentParser:
    """Fills a window's document. It plays cached edits until a script writes, and then parses for real.

    A place in the input is the number of characters that follow it.
    """

    def __init__(self, document: Document, source: str | None) -> None:
        """Without a source, all the input is to come from `insert`."""
        self._source = source or ""
        self._player = Player(document, "run by the parser", allows_shadow_roots=True)
        self._cached = iter(edits_for(source, True, check=self._player.check) if source is not None else ())
        self._scripts_played = 0
        self._live = _new_parser("") if source is None else None
        self._cached_place = 0

    @property
    def place(self) -> int:
        """Where the parser stands."""
        return self._live.tokenizer.stream.remaining if self._live else self._cached_place

    def next_script(self, stop: int | None = None) -> ScriptElement | None:
        """Parse through the next script. `None` at the place `stop`, or else at the end of the file."""
        if self._live is None:
            edit = self._player.play(self._cached)
            self._scripts_played += 1
        else:
            edit = self._player.play(iter(self._live.run(stop, self._player.check)))
        if edit is None:
            return None
        self._cached_place = edit[3]
        script: ScriptElement = self._player.node(edit[1])
        return script

    def insert(self, text: str, place: int) -> None:
        if self._live is None:
            self._live = _new_parser(self._source)
            for _ in range(self._scripts_played):
                self._live.run(None)
        self._live.tokenizer.stream.insert(text, place)
