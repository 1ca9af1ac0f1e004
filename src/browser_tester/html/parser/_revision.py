# mypy: allow-subclassing-any
"""How a phase of html5lib is revised.

A subclass overrides the handlers that have changed. Its `starts` and `ends` name the handler of each tag
that has moved.
"""

from __future__ import annotations

from types import SimpleNamespace
from typing import Any, ClassVar

from html5lib import html5parser

from ...dom.infra import WHITESPACE
from . import edits
from ._tokenizer import END_TAG, SPACE, Token
from ._tree import Recorder

_html5parser: Any = html5parser
OLD: Any = SimpleNamespace(**_html5parser.getPhases(False))
_Phase: Any = OLD.initial.__base__
IN_HEAD = "base basefont bgsound link meta noframes script style template title"


class Revised(_Phase):
    """Finds handlers by name: html5lib's own tables hold functions, and so would miss an override."""

    starts: ClassVar[dict[str, str]] = {}
    ends: ClassVar[dict[str, str]] = {}
    tree: Recorder

    def __init_subclass__(cls) -> None:
        cls._starts = cls._handlers("startTagHandler", cls.starts)
        cls._ends = cls._handlers("endTagHandler", cls.ends)

    @classmethod
    def _handlers(cls, old_table: str, moved: dict[str, str]) -> dict[str, Any]:
        old = getattr(cls, old_table).dispatcher if hasattr(cls, old_table) else {}
        names = {tag: handler.__name__ for tag, handler in old.items()}
        names |= {tag: handler for tags, handler in moved.items() for tag in tags.split()}
        return {tag: getattr(cls, handler) for tag, handler in names.items()}

    def __init__(self, parser: Any, tree: Recorder) -> None:
        self.parser, self.tree = parser, tree

    def processStartTag(self, token: Token) -> Any:
        handler = self._starts.get(token["name"])
        return handler(self, token) if handler else self.startTagOther(token)

    def processEndTag(self, token: Token) -> Any:
        handler = self._ends.get(token["name"])
        return handler(self, token) if handler else self.endTagOther(token)

    def startTagHtml(self, token: Token) -> None:
        self.parser.parseError("non-html-root")
        if not self.tree.is_in_template and not self.parser.context:
            self.tree.edits.append((edits.ATTRIBUTES, self.tree.openElements[0].number, token["data"]))

    def as_in_head(self, token: Token) -> Any:
        head = self.parser.phases["inHead"]
        return head.processEndTag(token) if token["type"] == END_TAG else head.processStartTag(token)

    def unexpected(self, token: Token) -> None:
        code = "unexpected-end-tag" if token["type"] == END_TAG else "unexpected-start-tag"
        self.parser.parseError(code, {"name": token["name"]})

    def keep_only_spaces(self, token: Token) -> None:
        """The standard goes character by character, where html5lib would drop a whole run of text."""
        self.parser.parseError("unexpected-char-in-frameset")
        if spaces := "".join(character for character in token["data"] if character in WHITESPACE):
            self.processSpaceCharacters({"type": SPACE, "data": spaces})

    def clear_stack_to(self, *names: str) -> None:
        while self.tree.openElements[-1].name not in (*names, "template", "html"):
            self.tree.openElements.pop()
