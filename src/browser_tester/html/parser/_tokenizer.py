# mypy: allow-subclassing-any
"""html5lib's tokenizer, with input that `document.write` can add to, and a short cut for ordinary markup."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections import deque
from collections.abc import Callable
from functools import cached_property
from typing import Any

from html5lib import _inputstream, _tokenizer
from html5lib.constants import tokenTypes

from ...dom.infra import WHITESPACE
from ...lazy import regex

Token = dict[str, Any]
CHARACTERS, SPACE, START_TAG, END_TAG, COMMENT, DOCTYPE, PARSE_ERROR = (
    tokenTypes[name]
    for name in ("Characters", "SpaceCharacters", "StartTag", "EndTag", "Comment", "Doctype", "ParseError")
)

# These match only what has no parse error. All else is left to html5lib's states.
_NAME = r"[A-Za-z_:@.#\[(*][-A-Za-z0-9_:@.#\[\]()*$]*+"
_UNQUOTED = r"""[^\t\n\f >"'<=`\0]++"""
# What pages' own escaping functions write.
_ESCAPES = {
    "&amp;": "&",
    "&lt;": "<",
    "&gt;": ">",
    "&quot;": '"',
    "&nbsp;": "\xa0",
    **dict.fromkeys(("&#39;", "&#039;", "&#x27;", "&apos;"), "'"),
}
_ESCAPE = regex("|".join(_ESCAPES))
_PLAIN = regex(
    rf"((?:[^<&\0]++|{_ESCAPE.pattern})+)|</([A-Za-z][-A-Za-z0-9]*+)>|<([A-Za-z][-A-Za-z0-9]*+)"
    rf"""((?:[\t\n\f ]++{_NAME}(?:=(?:"[^"\0]*+"|'[^'\0]*+'|{_UNQUOTED}))?)*)[\t\n\f ]*+(/?)>"""
)
_ATTRIBUTE = regex(rf"""({_NAME})(?:=(?:"([^"]*)"|'([^']*)'|({_UNQUOTED})))?""")
_INSTRUCTION = regex(
    r"(?<=<)\?(?!(?i:xml|xml-stylesheet)[\t\n\f ?>])"
    r"([A-Za-z_][-A-Za-z0-9_]*)(?=[\t\n\f ?>])[\t\n\f ]*+([^>]*)>"
)

_UnicodeStream: Any = _inputstream.HTMLUnicodeInputStream
_Tokenizer: Any = _tokenizer.HTMLTokenizer


class _Starved(Exception):
    """The input ends for now, but more may be written."""


def _normalize_newlines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _unescape(text: str) -> str:
    return _ESCAPE.sub(lambda match: _ESCAPES[match[0]], text)


class Input(_UnicodeStream):
    """All the input as one chunk. A place in it is named by how many characters follow, which writes keep."""

    def __init__(self, source: str) -> None:
        self.chunk = self._source = _normalize_newlines(source)
        self.chunkOffset = 0
        self.chunkSize = self._unwritten = len(self.chunk)
        self._is_final = True

    @property
    def remaining(self) -> int:
        return len(self.chunk) - self.chunkOffset

    def stop_at(self, place: int | None) -> None:
        """Wait for more at `place`; with `None`, read to the end of the file."""
        self._is_final = place is None
        self.chunkSize = len(self.chunk) - (place or 0)

    def insert(self, text: str, place: int) -> None:
        cut = len(self.chunk) - place
        self.chunk = self.chunk[self.chunkOffset : cut] + _normalize_newlines(text) + self.chunk[cut:]
        self.chunkOffset = 0
        self._unwritten = min(self._unwritten, place)

    def position_of(self, place: int) -> tuple[int, int] | None:
        """The line and column in the source. Written text has none."""
        if place > self._unwritten:
            return None
        offset = len(self._source) - place
        line = bisect_right(self._line_starts, offset)
        return line, offset - self._line_starts[line - 1] + 1

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self._source))]

    def readChunk(self) -> bool:
        if self._is_final:
            return False
        raise _Starved

    def charsUntil(self, characters: Any, opposite: bool = False) -> str:
        key = (characters, opposite)
        if key not in _RUNS:
            _RUNS[key] = re.compile(f"[{'' if opposite else '^'}{re.escape(''.join(characters))}]*").match
        run: str = _RUNS[key](self.chunk, self.chunkOffset, self.chunkSize)[0]
        self.chunkOffset += len(run)
        return run


_LONG_NUMBER = regex("[0-9]{600,}")
_RUNS: dict[tuple[object, bool], Callable[..., Any]] = {}


class Tokenizer(_Tokenizer):
    def __init__(self, source: str, parser: Any) -> None:
        self.stream = Input(source)
        self.parser = parser
        self.state = self._data_state = self.dataState
        self.currentToken: Token | None = None
        self.tokenQueue: deque[Token] = deque()
        # Where the tokens that `read` last gave begin.
        self.place = 0

    def read(self) -> tuple[Token, ...] | None:
        """The next few tokens, of which only the last can be a tag. `None` where the input ends."""
        stream = self.stream
        self.place = len(stream.chunk) - stream.chunkOffset
        if self.state != self._data_state:
            return self._read_by_states()
        match = _PLAIN.match(stream.chunk, stream.chunkOffset, stream.chunkSize)
        if match is None:
            return self._read_by_states()
        text, end_name, name, attributes, slash = match.groups()
        if text:
            stream.chunkOffset = match.end()
            if "&" in text:
                text = _unescape(text)
            if text[0] not in WHITESPACE:
                return ({"type": CHARACTERS, "data": text},)
            if not (rest := text.lstrip(WHITESPACE)):
                return ({"type": SPACE, "data": text},)
            return {"type": SPACE, "data": text[: -len(rest)]}, {"type": CHARACTERS, "data": rest}
        if end_name:
            stream.chunkOffset = match.end()
            return ({"type": END_TAG, "name": end_name.lower()},)
        data = {}
        if attributes:
            found = _ATTRIBUTE.findall(attributes)
            data = {key.lower(): double or single or bare for key, double, single, bare in found}
            if len(data) < len(found):
                return self._read_by_states()
            if "&" in attributes:
                if "&" in _ESCAPE.sub("", attributes):
                    return self._read_by_states()
                data = {key: _unescape(value) for key, value in data.items()}
        stream.chunkOffset = match.end()
        self.currentToken = token = {
            "type": START_TAG,
            "name": name.lower(),
            "data": data,
            "selfClosing": slash,
        }
        return (token,)

    def _read_by_states(self) -> tuple[Token, ...] | None:
        start = (self.stream.chunkOffset, self.state, self.currentToken)
        self.tokenQueue.clear()
        try:
            while (has_more := self.state()) and self.state.__name__ not in _RESTING_STATES:
                pass
        except _Starved:
            # Half a token has been written. It is read again, from its start, once there is more.
            self.stream.chunkOffset, self.state, self.currentToken = start
            return None
        return tuple(self.tokenQueue) if has_more or self.tokenQueue else None

    def consumeNumberEntity(self, isHex: bool) -> Any:
        """Python refuses to read thousands of digits. Any but zeros before the last eight are too many."""
        stream = self.stream
        if not isHex and (long := _LONG_NUMBER.match(stream.chunk, stream.chunkOffset, stream.chunkSize)):
            stream.chunkOffset = long.end() - 8
            character = super().consumeNumberEntity(isHex)
            return "\ufffd" if long[0][:-8].strip("0") else character
        return super().consumeNumberEntity(isHex)

    def bogusCommentState(self) -> Any:
        """What was always a comment, `<?php ... ?>`, is now a processing instruction in Chromium."""
        stream = self.stream
        if match := _INSTRUCTION.match(stream.chunk, stream.chunkOffset, stream.chunkSize):
            stream.chunkOffset = match.end()
            data = match[2].removesuffix("?").replace("\0", "\ufffd")
            self.tokenQueue.append({"type": COMMENT, "target": match[1], "data": data})
            self.state = self.dataState
            return True
        return super().bogusCommentState()

    def markupDeclarationOpenState(self) -> Any:
        stream = self.stream
        # html5lib asks the current node, which in a fragment is not the element that decides.
        if (
            stream.chunk.startswith("[CDATA[", stream.chunkOffset, stream.chunkSize)
            and self.parser.allows_cdata
        ):
            stream.chunkOffset += len("[CDATA[")
            self.state = self.cdataSectionState
            return True
        return super().markupDeclarationOpenState()


_RESTING_STATES = frozenset(["dataState", "rcdataState", "rawtextState", "scriptDataState", "plaintextState"])
