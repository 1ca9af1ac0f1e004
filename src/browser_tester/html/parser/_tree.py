# mypy: allow-subclassing-any
"""An html5lib tree builder that builds no tree: it writes down its edits."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from html5lib.treebuilders import base

from ...dom.infra import HTML_NS, MATHML_NS, SVG_NS, ascii_lower
from ...dom.names import attribute_key
from . import edits
from ._tokenizer import Token, Tokenizer

_PREFIXES: dict[str | None, str] = {SVG_NS: "svg", MATHML_NS: "math"}
TEXT_INTEGRATION_POINTS = frozenset(f"math {name}" for name in ("mi", "mo", "mn", "ms", "mtext"))
_SVG_INTEGRATION_POINTS = frozenset(["svg foreignObject", "svg desc", "svg title"])
FOREIGN_BOUNDARIES = TEXT_INTEGRATION_POINTS | _SVG_INTEGRATION_POINTS | {"math annotation-xml"}
_SCOPE = FOREIGN_BOUNDARIES.union("applet caption html marquee object select table td template th".split())
_SCOPES = {
    None: _SCOPE,
    "button": _SCOPE | {"button"},
    "list": _SCOPE | {"ol", "ul"},
    "table": frozenset(["html", "table", "template"]),
}
_IMPLIED_END_TAGS = frozenset("dd dt li optgroup option p rb rp rt rtc".split())
TABLE_PARTS = frozenset("table tbody tfoot thead tr".split())
_FORM_ASSOCIATED = frozenset("button fieldset img input object output select textarea".split())

_TreeBuilder: Any = base.TreeBuilder


class OpenElement:
    """What the parser remembers of an element."""

    __slots__ = ("attributes", "is_open", "local_name", "name", "namespace", "number", "position")

    def __init__(
        self, namespace: str | None, local_name: str, attributes: dict[Any, str], number: int
    ) -> None:
        self.namespace = namespace
        self.local_name = local_name
        # html5lib compares names without their namespaces, and so would take SVG's `td` for a cell.
        self.name = local_name if namespace == HTML_NS else f"{_PREFIXES.get(namespace)} {local_name}"
        self.attributes = attributes
        self.number = number
        self.is_open = False
        self.position: tuple[int, int] | None = None

    @property
    def nameTuple(self) -> tuple[str | None, str]:
        return self.namespace, self.local_name

    @property
    def is_html_integration_point(self) -> bool:
        if self.name == "math annotation-xml":
            return ascii_lower(self.attributes.get("encoding", "")) in ("text/html", "application/xhtml+xml")
        return self.name in _SVG_INTEGRATION_POINTS


class _Stack(list[OpenElement]):
    """The open elements, counted by name, so that looking for one that is not open costs nothing."""

    def __init__(self, recorded: list[edits.Edit]) -> None:
        self.counts: defaultdict[str, int] = defaultdict(int)
        self._edits = recorded

    def __contains__(self, node: Any) -> Any:
        return node.is_open

    def append(self, node: OpenElement) -> None:
        node.is_open = True
        self.counts[node.name] += 1
        list.append(self, node)

    def insert(self, index: Any, node: OpenElement) -> None:
        node.is_open = True
        self.counts[node.name] += 1
        list.insert(self, index, node)

    def pop(self, index: Any = -1) -> OpenElement:
        node = list.pop(self, index)
        node.is_open = False
        self.counts[node.name] -= 1
        if node.name == "option" and "selectedcontent" in self.counts:
            self._edits.append((edits.OPTION_ENDED, node.number))
        return node

    def remove(self, node: OpenElement) -> None:
        self.pop(self.index(node))

    def pop_through(self, name: str) -> None:
        while self.pop().name != name:
            pass


class Recorder(_TreeBuilder):
    defaultNamespace = HTML_NS
    insertFromTable = False

    def __init__(self, tokenizer: Tokenizer, is_fragment: bool) -> None:
        self.edits: list[edits.Edit] = []
        self.openElements = _Stack(self.edits)
        self.activeFormattingElements: list[Any] = []
        self.document = OpenElement(HTML_NS, "#document", {}, 0)
        self.headPointer: OpenElement | None = None
        self.formPointer: OpenElement | None = None
        self._tokenizer = tokenizer
        self._is_fragment = is_fragment
        self._count = 0

    @property
    def is_in_template(self) -> bool:
        return self.openElements.counts["template"] > 0

    def elementInScope(self, target: str | OpenElement, variant: str | None = None) -> bool:
        if self.openElements.counts.get(target if isinstance(target, str) else target.name):
            boundaries = _SCOPES[variant]
            for node in reversed(self.openElements):
                if node.name == target or node is target:
                    return True
                if node.name in boundaries:
                    break
        return False

    def generateImpliedEndTags(self, exclude: str | None = None) -> None:
        stack = self.openElements
        while (name := stack[-1].name) in _IMPLIED_END_TAGS and name != exclude:
            stack.pop()

    def reconstructActiveFormattingElements(self) -> None:
        entries = self.activeFormattingElements
        first = len(entries)
        while first and entries[first - 1] is not None and not entries[first - 1].is_open:
            first -= 1
        for index in range(first, len(entries)):
            entries[index] = self.copy(entries[index], *self.place_in(self.openElements[-1]))
            self.openElements.append(entries[index])

    def place_in(self, target: OpenElement) -> tuple[int, int | None]:
        """https://html.spec.whatwg.org/#appropriate-place-for-inserting-a-node"""
        if not self.insertFromTable or target.name not in TABLE_PARTS:
            return target.number, None
        stack = self.openElements
        for index in range(len(stack) - 1, 0, -1):
            if stack[index].name == "template":
                return stack[index].number, None
            if stack[index].name == "table":
                return stack[index - 1].number, stack[index].number
        return stack[0].number, None

    def insertRoot(self, token: Token) -> None:
        """In a fragment, the root stands for the fragment itself."""
        root = OpenElement(HTML_NS, "html", {}, 0)
        self.openElements.append(root if self._is_fragment else self._create(token, 0, None))

    def insertElement(self, token: Token) -> OpenElement:
        stack = self.openElements
        parent, before = self.place_in(stack[-1]) if self.insertFromTable else (stack[-1].number, None)
        node = self._create(token, parent, before)
        stack.append(node)
        return node

    def _create(self, token: Token, parent: int, before: int | None) -> OpenElement:
        self._count += 1
        namespace, name, attributes = token.get("namespace", HTML_NS), token["name"], token["data"]
        node = OpenElement(namespace, name, attributes, self._count)
        if not self._is_fragment and token is self._tokenizer.currentToken:
            node.position = self._tokenizer.stream.position_of(self._tokenizer.place)
        if namespace != HTML_NS:
            attributes = {
                key if isinstance(key, str) else attribute_key(key[2], key[1], key[0]): value
                for key, value in attributes.items()
            }
        form = self.formPointer and self._distant_form(node)
        self.edits.append((edits.ELEMENT, parent, before, namespace, name, attributes, node.position, form))
        return node

    def _distant_form(self, node: OpenElement) -> int | None:
        """The form that owns a control without being its ancestor, as in `<table><form><tr><td><input>`."""
        form = self.formPointer
        if not form or form.is_open or node.name not in _FORM_ASSOCIATED or self.is_in_template:
            return None
        return None if "form" in node.attributes else form.number or None

    def copy(self, node: OpenElement, parent: int | None = None, before: int | None = None) -> OpenElement:
        self._count += 1
        clone = OpenElement(HTML_NS, node.name, node.attributes, self._count)
        clone.position = node.position
        self.edits.append(
            (edits.ELEMENT, parent, before, HTML_NS, node.name, node.attributes, node.position, None)
        )
        return clone

    def insertText(self, data: str) -> None:
        target, recorded = self.openElements[-1], self.edits
        parent, before = self.place_in(target) if self.insertFromTable else (target.number, None)
        if recorded and (last := recorded[-1])[0] == edits.TEXT and last[1] == parent and last[2] == before:
            last[3].append(data)
        else:
            recorded.append((edits.TEXT, parent, before, [data]))

    def insertComment(self, token: Token, parent: OpenElement) -> None:
        self.edits.append((edits.COMMENT, parent.number, token["data"], token.get("target")))

    def insertDoctype(self, token: Token) -> None:
        self.edits.append((edits.DOCTYPE, *(token[part] or "" for part in ("name", "publicId", "systemId"))))

    def take_edits(self) -> list[edits.Edit]:
        taken = [(*edit[:3], "".join(edit[3])) if edit[0] == edits.TEXT else edit for edit in self.edits]
        self.edits.clear()
        return taken
