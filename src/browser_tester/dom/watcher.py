"""Observing a document's mutations from Python."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .character_data import CharacterData
    from .document import Document
    from .element import Element
    from .node import Node


class TreeWatcher:
    """Add one to `Document.watchers` to hear of changes to that document's nodes, connected or not.

    Mutation observers, ranges and snapshots work this way, so a page that has none of them pays nothing.
    """

    # Whether the watcher also joins each document that adopts a node from one that it watches.
    follows_adoption = False

    def node_inserted(self, node: Node) -> None:
        """`node` has just been linked to its parent."""

    def node_removing(self, node: Node) -> None:
        """`node` is about to leave its parent."""

    def node_adopted(self, node: Node, former: Document) -> None:
        """`node` and all below it have left the watched document for another."""

    def children_changed(
        self,
        parent: Node,
        added: Sequence[Node],
        removed: Sequence[Node],
        previous: Node | None,
        following: Node | None,
    ) -> None:
        """Once for each whole operation, as in a mutation record."""

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        """`key` is a key of `Element.attrs`."""

    def data_replaced(self, node: CharacterData, old: str, offset: int, count: int, new_count: int) -> None:
        """`count` code units at `offset` gave way to `new_count`. `old` is the whole former text."""

    def shadow_attached(self, host: Element) -> None:
        """`host.attached_shadow` is new."""
