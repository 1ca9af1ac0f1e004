"""Which declaration of a property wins for an element: https://drafts.csswg.org/css-cascade-5/#cascading"""

from __future__ import annotations

import math
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ..dom.document import Document
from ..dom.element import Element
from ..dom.infra import HTML_NS, SVG_NS
from ..dom.node import Node
from ..dom.selectors import Selector
from ..lazy import regex
from .declarations import Block, Declared, parse_value
from .media import Conditions, MediaState
from .properties import physical
from .rule_index import ActiveRules, Index, Layer, is_reset_by_all, keys_of, parse_sheet
from .style_declaration import inline_block
from .style_sheet import CSSStyleSheet, Styles, adopted_sheets
from .supports import is_supported
from .syntax import parse_import

_USER_AGENT, _HINT, _AUTHOR, _ANIMATION, _IMPORTANT_AUTHOR, _IMPORTANT_USER_AGENT = range(6)
_SIZED_BY_ATTRIBUTES = frozenset("embed iframe img object svg table td th video".split())
_PRESENTATION_ATTRIBUTES = regex(
    r"(fill|stroke|stop|font|marker)(-.*)?|color|cursor|display|opacity|visibility|pointer-events|text-anchor"
)
_MAX_SHEETS = 10_000
_MAX_LIVE_ANSWERS = 200


class Pseudo(NamedTuple):
    element: Element
    name: str


Subject = Element | Pseudo


class TreeRules:
    """The sheets that apply in one document or shadow tree, in order, with their imports."""

    def __init__(
        self, sheets: list[CSSStyleSheet], adopted: list[CSSStyleSheet], conditions: Conditions, quirks: bool
    ) -> None:
        self.adopted, self.conditions, self._quirks = adopted, conditions, quirks
        self.sheets: list[tuple[ActiveRules, Layer]] = []
        self._layer_order: dict[Layer, int] = {}
        self._indexes: dict[str, list[tuple[int, Layer, Index]]] = {}
        for sheet in sheets + adopted:
            self._add(sheet, (), 0)

    def _add(self, sheet: CSSStyleSheet, layer: Layer, depth: int) -> None:
        if sheet.disabled or not self.conditions.matches(sheet.media.text) or depth > 16:
            return
        for rule in sheet.parsed.rules:
            if rule.kind == "layer" and rule.children is None:
                for name in rule.prelude.split(","):
                    self._declare(layer + tuple(name.strip().split(".")))
            elif rule.kind == "import" and len(self.sheets) < _MAX_SHEETS:
                url, name_of_layer, supports, media = parse_import(rule.prelude)
                applies = self.conditions.matches(media) and (not supports or is_supported(supports))
                if applies and (imported := sheet.imported(url)):
                    inner = () if name_of_layer is None else (name_of_layer or str(id(rule))).split(".")
                    self._add(imported, layer + tuple(inner), depth + 1)
            elif rule.kind != "charset":
                break
        active = sheet.parsed.active(self.conditions, self._quirks)
        for inner_layer in (), *active.layers:
            self._declare(layer + inner_layer)
        self.sheets.append((active, layer))

    def _declare(self, layer: Layer) -> None:
        for end in range(len(layer)):
            self._layer_order.setdefault(layer[: end + 1], len(self._layer_order))

    def rank(self, layer: Layer, sign: int) -> tuple[float, ...]:
        return (*(sign * self._layer_order[layer[: end + 1]] for end in range(len(layer))), sign * math.inf)

    def indexes(self, name: str) -> list[tuple[int, Layer, Index]]:
        if name not in self._indexes:
            found = ((order, layer, active.index(name)) for order, (active, layer) in enumerate(self.sheets))
            self._indexes[name] = [entry for entry in found if entry[2]]
        return self._indexes[name]


@cache
def _user_agent_rules() -> ActiveRules:
    text = Path(__file__).with_name("user_agent.css").read_text("utf-8")
    return parse_sheet(text).active(Conditions((0, 0), ()))


class Cascade:
    """Remembers what it finds, so it is good only until the page changes."""

    def __init__(self, document: Document) -> None:
        assert document.global_scope
        self.document = document
        self._media = document.global_scope.environment.service(MediaState)
        self.conditions = self._media.conditions
        self._styles = document.global_scope.service(Styles)
        self._saw_animation = bool(self._styles.animated)
        self._trees: dict[Node, TreeRules] = {}
        self._versions = self._page_versions()
        self._live_answers: dict[tuple[Selector, Element], bool] = {}
        self._contexts: dict[Subject, tuple[list[str], list[tuple[int, Node, TreeRules]], Block]] = {}

    def _page_versions(self) -> tuple[int, ...]:
        document = self.document
        return document.element_version, document.attribute_version, len(document.watchers)

    def is_current(self) -> bool:
        """False wherever finding out would be no quicker than starting again."""
        document, styles = self.document, self._styles
        rules = self._trees.get(document)
        return (
            self._versions == self._page_versions()
            and rules is not None
            and rules is styles.derived.get(document)
            and len(self._trees) == 1
            and not (styles.animated or self._saw_animation)
            and self.conditions is self._media.conditions
            and rules.adopted == adopted_sheets(document)
            and len(self._live_answers) <= _MAX_LIVE_ANSWERS
            and all(
                selector.matches(element, document) == answer
                for (selector, element), answer in self._live_answers.items()
            )
        )

    def rules_of(self, root: Node) -> TreeRules:
        if root not in self._trees:
            rules, adopted = self._styles.derived.get(root), adopted_sheets(root)
            if rules is None or rules.conditions != self.conditions or rules.adopted != adopted:
                quirks = self.document.mode == "quirks"
                rules = TreeRules(self._styles.sheets_of(root), adopted, self.conditions, quirks)
                self._styles.derived[root] = rules
            self._trees[root] = rules
        return self._trees[root]

    def _context(self, subject: Subject) -> tuple[list[str], list[tuple[int, Node, TreeRules]], Block]:
        """Its index keys, the trees whose rules reach it from the outermost in, and its own style."""
        element, pseudo = subject if isinstance(subject, Pseudo) else (subject, None)
        root = element.tree_scope
        roots: list[Node | None] = [root]
        if "part" in element.attrs and root and root.fragment_host:
            roots.insert(0, root.fragment_host.tree_scope)
        slot: Element | None = element
        while slot and slot.parent_node and (shadow := slot.parent_node.attached_shadow):
            roots.append(shadow)
            slot = shadow.find_slot(slot)
        roots.append(element.attached_shadow)
        trees = [(depth, tree, self.rules_of(tree)) for depth, tree in enumerate(roots) if tree]
        inline = {} if pseudo else inline_block(element)
        if inline:
            inline = {physical(k): v._replace(longhand=k) if v.shorthand else v for k, v in inline.items()}
        context = self._contexts[subject] = keys_of(element, pseudo), trees, inline
        return context

    def winner(self, subject: Subject, name: str) -> Declared | None:
        keys, trees, inline = self._contexts.get(subject) or self._context(subject)
        element = subject.element if isinstance(subject, Pseudo) else subject
        # Each is ranked by origin, tree, being inline, layer, specificity and order.
        found: list[tuple[tuple[Any, ...], Declared]] = []
        own = inline and (inline.get(name) or (is_reset_by_all(name) and inline.get("all")))
        for depth, root, rules in trees:
            if own and root is element.tree_scope:
                found.append(
                    ((_IMPORTANT_AUTHOR, depth, 1) if own.is_important else (_AUTHOR, -depth, 1), own)
                )
            for sheet_order, outer_layer, index in rules.indexes(name):
                for key in keys:
                    for selector, declared, layer, order, is_live in index.get(key, ()):
                        matches = selector.matches_from(element, root)
                        if is_live:
                            self._live_answers[selector, element] = matches
                        if matches:
                            origin, sign = (_IMPORTANT_AUTHOR, -1) if declared.is_important else (_AUTHOR, 1)
                            rank = origin, -sign * depth, 0, rules.rank(outer_layer + layer, sign)
                            found.append(((*rank, selector.specificity, sheet_order, order), declared))
        if index := _user_agent_rules().index(name):
            for key in keys:
                for selector, declared, _, order, is_live in index.get(key, ()):
                    matches = selector.matches(element)
                    if is_live:
                        self._live_answers[selector, element] = matches
                    if matches:
                        origin = _IMPORTANT_USER_AGENT if declared.is_important else _USER_AGENT
                        found.append(((origin, 0, 0, (), selector.specificity, order), declared))
        if name in element.attrs and subject is element and (hint := _presentational_hint(element, name)):
            found.append(((_HINT,), hint))
        if subject in self._styles.animated and (held := self._styles.animated[subject]().get(name)):
            found.append(((_ANIMATION,), held))
        return _first_unreverted(found) if found else None


def _first_unreverted(found: list[tuple[tuple[Any, ...], Declared]]) -> Declared | None:
    while found:
        rank, declared = max(found, key=lambda candidate: candidate[0])
        if declared.value == "revert":
            found = [candidate for candidate in found if candidate[0][0] == _USER_AGENT]
        elif declared.value == "revert-layer":
            found = [candidate for candidate in found if candidate[0][:4] != rank[:4]]
        else:
            return declared
    return None


def _presentational_hint(element: Element, name: str) -> Declared | None:
    is_size = name in ("width", "height") and element.local_name in _SIZED_BY_ATTRIBUTES
    if (is_size and element.namespace_uri in (HTML_NS, SVG_NS)) or (
        element.namespace_uri == SVG_NS and _PRESENTATION_ATTRIBUTES.fullmatch(name)
    ):
        return (parse_value(name, element.attrs[name], quirks=True) or {}).get(name)
    return None
