# mypy: allow-subclassing-any
"""html5lib's parser, made to stop after each script and to go on from there."""

from __future__ import annotations

from typing import Any

from html5lib import HTMLParser, constants

from ...dom.infra import HTML_NS
from . import edits
from ._phases import PHASES
from ._tokenizer import CHARACTERS, COMMENT, DOCTYPE, END_TAG, PARSE_ERROR, SPACE, START_TAG, Token, Tokenizer
from ._tree import TEXT_INTEGRATION_POINTS, OpenElement, Recorder
from .edits import Check

_Parser: Any = HTMLParser
_METHODS = {
    CHARACTERS: "processCharacters",
    SPACE: "processSpaceCharacters",
    START_TAG: "processStartTag",
    END_TAG: "processEndTag",
    COMMENT: "processComment",
    DOCTYPE: "processDoctype",
}
_TOKENIZER_STATES = {
    **dict.fromkeys(("title", "textarea"), "rcdataState"),
    **dict.fromkeys(("style", "xmp", "iframe", "noembed", "noframes", "noscript"), "rawtextState"),
    "script": "scriptDataState",
    "plaintext": "plaintextState",
}
_INSERTION_MODES = {
    **dict.fromkeys(("td", "th"), "inCell"),
    **dict.fromkeys(("tbody", "thead", "tfoot"), "inTableBody"),
    "tr": "inRow",
    "caption": "inCaption",
    "colgroup": "inColumnGroup",
    "table": "inTable",
    "head": "inHead",
    "body": "inBody",
    "frameset": "inFrameset",
}
# Attributes that html5lib still adjusts in foreign content, and the standard no longer does.
_UNADJUSTED = ("contentscripttype", "contentstyletype", "externalresourcesrequired", "filterres", "xml:base")
_SVG_ATTRIBUTES = {old: new for old, new in constants.adjustSVGAttributes.items() if old not in _UNADJUSTED}
_FOREIGN_ATTRIBUTES = {k: v for k, v in constants.adjustForeignAttributes.items() if k not in _UNADJUSTED}


class _Phases(dict[str, Any]):
    """Makes each phase on first use: a short fragment needs one or two."""

    def __init__(self, parser: Parser) -> None:
        self._parser = parser

    def __missing__(self, mode: str) -> Any:
        phase = self[mode] = PHASES[mode](self._parser, self._parser.tree)
        return phase


class Parser(_Parser):
    def __init__(self, source: str, scripting: bool, context: edits.Context | None = None) -> None:
        self.tokenizer = Tokenizer(source, self)
        self.tree = Recorder(self.tokenizer, context is not None)
        self.phases = _Phases(self)
        self.scripting = scripting
        self.framesetOK = True
        self.skips_newline = self.is_finished = self._is_paused = False
        self.template_modes: list[str] = []
        self.faults: list[tuple[int, str, dict[str, object]]] = []
        self.context: OpenElement | None = None
        self._mode = "quirks" if context and context.is_quirky else "no quirks"
        self._script_position: tuple[int, int] | None = None
        if context:
            self._start_fragment(context)
        else:
            self.switch_to("initial")

    def _start_fragment(self, context: edits.Context) -> None:
        """https://html.spec.whatwg.org/#parsing-html-fragments"""
        self.context = OpenElement(context.namespace, context.name, {"encoding": context.encoding}, 0)
        name = self.context.name
        if name in _TOKENIZER_STATES and (name != "noscript" or self.scripting):
            self.tokenizer.state = getattr(self.tokenizer, _TOKENIZER_STATES[name])
        self.tree.insertRoot({})
        if name == "template":
            self.template_modes.append("inTemplate")
        if context.is_in_form:
            self.tree.formPointer = OpenElement(HTML_NS, "form", {}, 0)
        self.resetInsertionMode()

    def run_to_end(self, check: Check | None = None) -> list[edits.Edit]:
        recorded = []
        while not self.is_finished:
            recorded += self.run(None, check)
        return recorded

    def run(self, stop: int | None, check: Check | None = None) -> list[edits.Edit]:
        """Parse through the next script, or up to the place `stop`, or else to the end of the file."""
        self.tokenizer.stream.stop_at(stop)
        self._is_paused = False
        read, process, count = self.tokenizer.read, self._process, 0
        while not self._is_paused and (tokens := read()) is not None:
            for token in tokens:
                process(token)
            if not (count := count + 1) % 64 and check:
                check()
        if stop is None and not self._is_paused:
            self._finish()
        return self.tree.take_edits()

    def _process(self, token: Token) -> None:
        """https://html.spec.whatwg.org/#tree-construction-dispatcher"""
        kind, stack = token["type"], self.tree.openElements
        if kind == PARSE_ERROR:
            self.parseError(token["data"], token.get("datavars"))
            return
        if self.skips_newline:
            self.skips_newline = False
            if kind == SPACE:
                token["data"] = token["data"].removeprefix("\n")
                if not token["data"]:
                    return
        while True:
            node = stack[-1] if len(stack) > 1 else self.context
            is_html = node is None or node.namespace == HTML_NS or _takes_html(node, token)
            if (
                getattr(self.phase if is_html else self.phases["inForeignContent"], _METHODS[kind])(token)
                is None
            ):
                break
        if kind == START_TAG and token["selfClosing"] and not token.get("selfClosingAcknowledged"):
            self.parseError("non-void-element-with-trailing-solidus", {"name": token["name"]})

    def _finish(self) -> None:
        while True:
            if self.tree.is_in_template and self.phase not in (
                self.phases["text"],
                self.phases["inTableText"],
            ):
                self.parseError("expected-named-closing-tag-but-got-eof", {"name": "template"})
                self.phases["inHead"].end_template({})
            elif not self.phase.processEOF():
                break
        while self.tree.openElements:
            self.tree.openElements.pop()
        self.is_finished = True

    def begin_script(self) -> None:
        stream = self.tokenizer.stream
        self._script_position = self.tree.openElements[-1].position and stream.position_of(stream.remaining)

    def end_script(self) -> None:
        number = self.tree.openElements.pop().number
        self.tree.edits.append((edits.SCRIPT, number, self._script_position, self.tokenizer.stream.remaining))
        self._is_paused = True

    def switch_to(self, mode: str) -> None:
        self.phase = self.phases[mode]

    def resetInsertionMode(self) -> None:
        stack = self.tree.openElements
        for node in reversed(stack):
            name = self.context.name if self.context and node is stack[0] else node.name
            if name == "template":
                return self.switch_to(self.template_modes[-1])
            if name == "html":
                return self.switch_to("afterHead" if self.tree.headPointer else "beforeHead")
            if name in _INSERTION_MODES and not (node is stack[0] and name in ("td", "th", "head")):
                return self.switch_to(_INSERTION_MODES[name])
        return self.switch_to("inBody")

    @property
    def adjusted_current_node(self) -> OpenElement | None:
        return self.tree.openElements[-1] if len(self.tree.openElements) > 1 else self.context

    @property
    def allows_cdata(self) -> bool:
        node = self.adjusted_current_node
        return node is not None and node.namespace != HTML_NS

    @property
    def innerHTML(self) -> bool:
        """html5lib asserts this wherever a table's parts lack their table, which a template also allows."""
        return self.context is not None or self.tree.is_in_template

    @property
    def compatMode(self) -> str:
        return self._mode

    @compatMode.setter
    def compatMode(self, mode: str) -> None:
        self._mode = mode
        self.tree.edits.append((edits.MODE, mode.replace(" ", "-")))

    def adjustSVGAttributes(self, token: Token) -> None:
        token["data"] = {_SVG_ATTRIBUTES.get(name, name): value for name, value in token["data"].items()}

    def adjustForeignAttributes(self, token: Token) -> None:
        token["data"] = {_FOREIGN_ATTRIBUTES.get(name, name): value for name, value in token["data"].items()}

    def parseError(self, code: str = "unexpected-markup", details: dict[str, object] | None = None) -> None:
        self.faults.append((self.tokenizer.place, code, details or {}))

    def markup_errors(self) -> list[edits.MarkupError]:
        position_of = self.tokenizer.stream.position_of
        return [
            edits.MarkupError(*(position_of(place) or (1, 1)), code, _describe(code, details))
            for place, code, details in self.faults
        ]


def _takes_html(node: OpenElement, token: Token) -> bool:
    kind = token["type"]
    if kind not in (START_TAG, CHARACTERS, SPACE):
        return False
    if node.name in TEXT_INTEGRATION_POINTS:
        return kind != START_TAG or token["name"] not in ("mglyph", "malignmark")
    return node.is_html_integration_point or (
        node.name == "math annotation-xml" and token.get("name") == "svg"
    )


def _describe(code: str, details: dict[str, object]) -> str:
    try:
        return constants.E[code] % details
    except KeyError:  # html5lib has no text for some of its codes, and the wrong fields for others.
        return code.replace("-", " ").capitalize() + "."
