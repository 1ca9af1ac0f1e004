"""Finds the elements in which a reader sees white space as it is written."""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from .whitespace import PREFORMATTED, Spacing


class SpacingRules:
    def __init__(self, document: Document) -> None:
        self._document = document

    def refresh(self) -> bool:
        """Whether the spacing of an element that has not changed may differ from before."""
        return False

    def spacing_of(self, node: Any, inherited: Spacing) -> Spacing:
        return "preserve" if node.node_type == 1 and node.local_name in PREFORMATTED else inherited
