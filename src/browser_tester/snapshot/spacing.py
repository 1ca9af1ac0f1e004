"""Finds the elements in which a reader sees white space as it is written."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..css.computed import Resolver
from ..css.rule_index import keys_of
from ..css.style_sheet import Styles
from ..dom.document import Document
from ..dom.element import Element
from ..dom.node import Node
from .whitespace import PREFORMATTED, Spacing

_WORD, _PROPERTY = "white-space", "white-space-collapse"
_SPACINGS: dict[str, Spacing] = {
    "preserve": "preserve",
    "break-spaces": "preserve",
    "preserve-breaks": "preserve-breaks",
}
# These draw their text in their own way, whatever CSS says.
_FIXED: dict[str, Spacing] = {"select": "collapse", "option": "collapse", "textarea": "preserve"}


class SpacingRules:
    """Asks the cascade only about the elements that a rule for `white-space` may reach."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._resolver: Resolver | None = None
        # The index keys of the document's rules for the property. `None` if no sheet mentions it.
        self._keys: frozenset[str] | None = None
        self._asked: dict[Node, None] = {}

    def refresh(self, known: Iterable[Node]) -> Iterable[Node]:
        """Start a capture. Return those nodes whose spacing may have changed though they have not."""
        scope, self._resolver = self._document.global_scope, None
        former, self._keys = self._keys, None
        if scope is not None and scope.service(Styles).may_mention(_WORD):
            indexes = self._cascade().rules_of(self._document).indexes(_PROPERTY)
            self._keys = frozenset(key for _, _, index in indexes for key in index)
        asked, self._asked = self._asked, {}
        return asked if self._keys == former else known

    def spacing_of(self, node: Any, inherited: Spacing) -> Spacing:
        if node.node_type != 1:
            return inherited
        if node.local_name in _FIXED:
            return _FIXED[node.local_name]
        if (self._keys is not None or "style" in node.attrs) and self._may_be_styled(node):
            self._asked[node] = None
            if self._cascade().winner(node, _PROPERTY) is not None:
                return _SPACINGS.get(self._cascade().value(node, _PROPERTY), "collapse")
        return "preserve" if node.local_name in PREFORMATTED else inherited

    def _may_be_styled(self, element: Element) -> bool:
        if _WORD in element.attrs.get("style", "").lower():
            return self._document.global_scope is not None
        if self._keys is None:
            return False
        parent = element.parent_node
        has_other_sheets = element.attached_shadow or element.tree_scope is not self._document
        is_slotted = parent is not None and parent.attached_shadow is not None
        return bool(has_other_sheets) or is_slotted or not self._keys.isdisjoint(keys_of(element, None))

    def _cascade(self) -> Resolver:
        if self._resolver is None:
            self._resolver = Resolver(self._document)
        return self._resolver
