"""https://w3c.github.io/selection-api/"""

from __future__ import annotations

from typing import TypedDict

from ..dom.document import Document
from ..dom.node import Node
from ..dom.range import Range, StaticRange, checked_point, compare_points
from ..dom.range_contents import Point, node_length
from ..dom.shadow_root import ShadowRoot
from ..dom.slots import shadow_root_of
from ..dom.tree import index_of, is_host_including_ancestor, root_of
from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, UnsignedLong, attribute, extends, interface, method
from .window import Window


class GetComposedRangesOptions(TypedDict, total=False):
    shadow_roots: list[ShadowRoot]


@interface
class Selection(PlatformObject):
    """Simplified: only scripts change it, its text includes hidden text, and there is no `modify`."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self.range: Range | None = None
        self._is_backwards = False
        self._is_change_queued = False

    def _select(self, range: Range | None, is_backwards: bool = False) -> None:
        if self.range is None and range is None:
            return
        if self.range is not None:
            del vars(self.range)["placed"]
            if self.range.wrapper is None:  # No script has seen it, so none can use it again.
                self.range.start.release()
                self.range.end.release()
        self.range, self._is_backwards = range, is_backwards
        if range is not None:
            vars(range)["placed"] = self._range_moved
        self._queue_change()

    def _select_between(self, anchor: Point, focus: Point) -> None:
        if root_of(anchor[0]) is not root_of(focus[0]):
            anchor = focus
        is_backwards = compare_points(focus, anchor) < 0
        self._select(Range(focus, anchor) if is_backwards else Range(anchor, focus), is_backwards)

    def _range_moved(self) -> None:
        if self.range is not None and not self._is_in_page(self.range.start.node):
            self._select(None)
        self._queue_change()

    def _queue_change(self) -> None:
        def fire() -> None:
            self._is_change_queued = False
            self._window.document.fire("selectionchange")

        if not self._is_change_queued:
            self._is_change_queued = True
            self._window.queue_task(fire)

    def _is_in_page(self, node: Node) -> bool:
        return node.is_connected and node.node_document is self._window.document

    def _required_range(self) -> Range:
        if self.range is None:
            raise DOMException("There is no selection.", "InvalidStateError")
        return self.range

    def _end(self, is_focus: bool) -> tuple[Node | None, int]:
        if self.range is None:
            return None, 0
        return (self.range.start if is_focus == self._is_backwards else self.range.end).point

    @attribute
    def anchor_node(self) -> Node | None:
        return self._end(is_focus=False)[0]

    @attribute
    def anchor_offset(self) -> int:
        return self._end(is_focus=False)[1]

    @attribute
    def focus_node(self) -> Node | None:
        return self._end(is_focus=True)[0]

    @attribute
    def focus_offset(self) -> int:
        return self._end(is_focus=True)[1]

    base_node, base_offset, extent_node, extent_offset = anchor_node, anchor_offset, focus_node, focus_offset

    @attribute
    def is_collapsed(self) -> bool:
        return self.range is None or self.range.collapsed

    @attribute
    def range_count(self) -> int:
        return int(self.range is not None)

    @attribute
    def type(self) -> str:
        return "None" if self.range is None else "Caret" if self.range.collapsed else "Range"

    @attribute
    def direction(self) -> str:
        return "none" if self.is_collapsed else "backward" if self._is_backwards else "forward"

    @method
    def get_range_at(self, index: UnsignedLong) -> Range:
        if index or self.range is None:
            raise DOMException(f"{index} is not a valid index.", "IndexSizeError")
        return self.range

    @method
    def get_composed_ranges(self, options: GetComposedRangesOptions | None = None) -> list[StaticRange]:
        if self.range is None:
            return []
        known = (options or {}).get("shadow_roots", [])

        def visible(point: Point, is_end: bool) -> Point:
            while root := shadow_root_of(point[0]):
                if root.host.parent_node is None or any(is_host_including_ancestor(root, r) for r in known):
                    break
                point = root.host.parent_node, index_of(root.host) + is_end
            return point

        (start, first), (end, last) = (
            visible(self.range.start.point, False),
            visible(self.range.end.point, True),
        )
        return [
            StaticRange(
                {"start_container": start, "start_offset": first, "end_container": end, "end_offset": last}
            )
        ]

    @method
    def add_range(self, range: Range) -> None:
        if self.range is None and self._is_in_page(range.start.node):
            self._select(range)

    @method
    def remove_range(self, range: Range) -> None:
        if range is not self.range:
            raise DOMException("The range is not the selection's.", "NotFoundError")
        self._select(None)

    @method
    def remove_all_ranges(self) -> None:
        self._select(None)

    @method
    def empty(self) -> None:
        self._select(None)

    @method
    def collapse(self, node: Node | None, offset: UnsignedLong = 0) -> None:
        if node is None:
            self._select(None)
        else:
            self.set_base_and_extent(node, offset, node, offset)

    @method
    def set_position(self, node: Node | None, offset: UnsignedLong = 0) -> None:
        self.collapse(node, offset)

    @method
    def collapse_to_start(self) -> None:
        self.collapse(*self._required_range().start.point)

    @method
    def collapse_to_end(self) -> None:
        self.collapse(*self._required_range().end.point)

    @method
    def extend(self, node: Node, offset: UnsignedLong = 0) -> None:
        if self._is_in_page(node):
            range = self._required_range()
            anchor = range.end if self._is_backwards else range.start
            self._select_between(anchor.point, checked_point(node, offset))

    @method
    def set_base_and_extent(
        self, anchor: Node, anchor_offset: UnsignedLong, focus: Node, focus_offset: UnsignedLong
    ) -> None:
        points = checked_point(anchor, anchor_offset), checked_point(focus, focus_offset)
        if self._is_in_page(anchor) and self._is_in_page(focus):
            self._select_between(*points)

    @method
    def select_all_children(self, node: Node) -> None:
        self.set_base_and_extent(node, 0, node, node.child_nodes.length)

    @method
    def delete_from_document(self) -> None:
        if self.range is not None:
            self.range.delete_contents()

    @method
    def contains_node(self, node: Node, allow_partial: bool = False) -> bool:
        if self.range is None or not self.range.shares_tree_with(node):
            return False
        first, last = (node, 0), (node, node_length(node))
        if allow_partial:
            first, last = last, first
        return (
            compare_points(self.range.start.point, first) <= 0 <= compare_points(self.range.end.point, last)
        )

    @method
    def to_string(self) -> str:
        return "" if self.range is None else self.range.to_string()


@extends(Window)
class _WindowSelection(Window):
    @method
    def get_selection(self) -> Selection:
        return self.service(Selection)


@extends(Document, ShadowRoot)
class _DocumentSelection(Node):
    @method
    def get_selection(self) -> Selection | None:
        window = self.node_document.default_view
        return window.service(Selection) if window else None
