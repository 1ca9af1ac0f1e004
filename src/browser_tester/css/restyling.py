"""Tells what must follow the page's styles that a part of the tree may have changed."""

from __future__ import annotations

from collections.abc import Callable

from ..dom.element import Element
from ..dom.node import Node
from ..dom.watcher import TreeWatcher
from ..html.window import Window
from .boxes import Geometry


class Changes:
    def __init__(self) -> None:
        # Anything in or below these may look different.
        self.roots: dict[Node, None] = {}
        # The values that each attribute has had, the oldest first.
        self.former: dict[tuple[Element, str], list[str | None]] = {}

    def reach(self, node: Node | None) -> bool:
        while node is not None and node not in self.roots:
            node = node.parent_node or node.fragment_host
        return node is not None


class Restyling(TreeWatcher):
    """A service of the window, which exists only once an observer or a listener needs it.

    A browser restyles before each frame. We do so in a task, so that a test need not move the clock.
    """

    def __init__(self, window: Window) -> None:
        self.followers: list[Callable[[Changes], None]] = []
        self._window = window
        self._changes: Changes | None = None
        window.document.watchers.append(self)
        window.service(Geometry).on_change.append(lambda: self.mark(window.document))

    def mark(self, root: Node) -> None:
        if self._changes is None:
            self._changes = Changes()
            self._window.queue_task(self._notify)
        self._changes.roots[root] = None

    def _notify(self) -> None:
        changes, self._changes = self._changes, None
        assert changes
        for follow in self.followers:
            follow(changes)

    def node_inserted(self, node: Node) -> None:
        if node.node_type == Node.ELEMENT_NODE and node.parent_node and node.parent_node.is_connected:
            self.mark(node)

    def node_removing(self, node: Node) -> None:
        self.node_inserted(node)

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        if old != new and element.is_connected:
            self.mark(element)
            assert self._changes
            self._changes.former.setdefault((element, key), []).append(old)
