"""https://html.spec.whatwg.org/#tables"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import cast

from ...dom import mutation
from ...dom.collections import HTMLCollection
from ...dom.element import Element
from ...dom.infra import HTML_NS
from ...dom.node import Node
from ...dom.tree import children
from ...script.exceptions import DOMException
from ...script.idl import attribute, method
from ..element import HTMLElement
from .interfaces import from_table


def _children_named(parent: Node, *names: str) -> Iterator[Element]:
    return (child for child in children(parent) if isinstance(child, Element) and child.is_html(*names))


def _new(near: Element, name: str) -> Element:
    return near.node_document.new_element(HTML_NS, name)


def _check_index(index: int, highest: int) -> None:
    if not -1 <= index <= highest:
        message = f"The index provided ({index}) is outside the range [-1, {highest}]."
        raise DOMException(message, "IndexSizeError")


class _Parts:
    """A live list of a table's rows or a row's cells.

    Only a change to the children of the elements that hold the list makes it stale, and appending keeps it.
    A loop that fills a table by `insertRow` and `rows[i]` is then linear.
    """

    def __init__(self, find: Callable[[], Iterable[Element]]) -> None:
        self._find = find
        self._positions: dict[Element, int] | None = None
        self._elements: list[Element] = []
        self.collection = HTMLCollection(self)

    def __call__(self) -> list[Element]:
        if self._positions is None:
            self._elements = list(self._find())
            self._positions = {element: index for index, element in enumerate(self._elements)}
        return self._elements

    def index_of(self, element: Element) -> int:
        self()
        return (self._positions or {}).get(element, -1)

    def forget(self) -> None:
        self._positions = None

    def note_change(self, added: Iterable[Node], removed: Iterable[Node], *names: str) -> None:
        parts = [node for node in added if isinstance(node, Element) and node.is_html(*names)]
        if self._positions is None or removed:
            self.forget()
            return
        for part in parts:
            if self._elements and part.previous_element_sibling is self._elements[-1]:
                self._positions[part] = len(self._elements)
                self._elements.append(part)
            else:
                self.forget()
                return

    def insert(self, parent: Element, name: str, index: int) -> Element:
        parts = self()
        _check_index(index, len(parts))
        part = _new(parent, name)
        mutation.insert(part, parent, parts[index] if 0 <= index < len(parts) else None)
        return part

    def delete(self, index: int) -> None:
        parts = self()
        _check_index(index, len(parts) - 1)
        if parts:
            mutation.remove(parts[index])


class _PartHolder(HTMLElement):
    """An element with a list of parts. It follows its children only once a script has asked for the list."""

    part_names: tuple[str, ...] = ("tr",)

    @cached_property
    def parts(self) -> _Parts:
        self.tracks_children = True
        return _Parts(self.find_parts)

    def find_parts(self) -> Iterable[Element]:
        return _children_named(self, *self.part_names)

    def children_changed_steps(self, added: Iterable[Node], removed: Iterable[Node]) -> None:
        self.parts.note_change(added, removed, *self.part_names)


@from_table
class HTMLTableCaptionElement(HTMLElement):
    pass


@from_table
class HTMLTableCellElement(HTMLElement):
    @attribute
    def cell_index(self) -> int:
        row = self.parent_node
        return row.parts.index_of(self) if isinstance(row, HTMLTableRowElement) else -1


@from_table
class HTMLTableRowElement(_PartHolder):
    part_names = ("td", "th")

    @attribute
    def row_index(self) -> int:
        table = self.parent_node
        if isinstance(table, HTMLTableSectionElement):
            table = table.parent_node
        return table.parts.index_of(self) if isinstance(table, HTMLTableElement) else -1

    @attribute
    def section_row_index(self) -> int:
        parent = self.parent_node
        if isinstance(parent, HTMLTableElement | HTMLTableSectionElement):
            return parent.parts.index_of(self)
        return -1

    @attribute
    def cells(self) -> HTMLCollection:
        return self.parts.collection

    @method
    def insert_cell(self, index: int = -1) -> Element:
        return self.parts.insert(self, "td", index)

    @method
    def delete_cell(self, index: int) -> None:
        self.parts.delete(index)


@from_table
class HTMLTableSectionElement(_PartHolder):
    @attribute
    def rows(self) -> HTMLCollection:
        return self.parts.collection

    @method
    def insert_row(self, index: int = -1) -> Element:
        return self.parts.insert(self, "tr", index)

    @method
    def delete_row(self, index: int) -> None:
        self.parts.delete(index)

    def children_changed_steps(self, added: Iterable[Node], removed: Iterable[Node]) -> None:
        super().children_changed_steps(added, removed)
        if isinstance(table := self.parent_node, HTMLTableElement):
            table.parts.note_change(added, removed, "tr")


@from_table
class HTMLTableElement(_PartHolder):
    def find_parts(self) -> Iterator[Element]:
        for names in (("thead",), ("tbody", "tr"), ("tfoot",)):
            for child in _children_named(self, *names):
                if child.local_name == "tr":
                    yield child
                else:
                    yield from cast("HTMLTableSectionElement", child).parts()

    def children_changed_steps(self, added: Iterable[Node], removed: Iterable[Node]) -> None:
        self._bodies.forget()
        if any(isinstance(node, HTMLTableSectionElement) for node in added):
            self.parts.forget()
        else:
            super().children_changed_steps(added, removed)

    @cached_property
    def _bodies(self) -> _Parts:
        self.tracks_children = True
        return _Parts(lambda: _children_named(self, "tbody"))

    def _first(self, name: str) -> Element | None:
        return next(_children_named(self, name), None)

    def _replace(self, name: str, part: Element | None) -> None:
        if part is not None and part.local_name != name:
            raise DOMException(f"Not a {name} element.", "HierarchyRequestError")
        if (old := self._first(name)) is not None:
            mutation.remove(old)
        if part is not None:
            mutation.pre_insert(part, self, self._place_for(name))

    def _place_for(self, name: str) -> Node | None:
        if name != "thead":
            return self.first_child if name == "caption" else None
        elements = (child for child in children(self) if isinstance(child, Element))
        return next((child for child in elements if not child.is_html("caption", "colgroup")), None)

    def _create(self, name: str) -> Element:
        if (part := self._first(name)) is None:
            self._replace(name, part := _new(self, name))
        return part

    @attribute
    def caption(self) -> Element | None:
        return self._first("caption")

    @caption.setter
    def caption(self, value: HTMLTableCaptionElement | None) -> None:
        self._replace("caption", value)

    @attribute
    def t_head(self) -> Element | None:
        return self._first("thead")

    @t_head.setter
    def t_head(self, value: HTMLTableSectionElement | None) -> None:
        self._replace("thead", value)

    @attribute
    def t_foot(self) -> Element | None:
        return self._first("tfoot")

    @t_foot.setter
    def t_foot(self, value: HTMLTableSectionElement | None) -> None:
        self._replace("tfoot", value)

    @attribute
    def t_bodies(self) -> HTMLCollection:
        return self._bodies.collection

    @attribute
    def rows(self) -> HTMLCollection:
        return self.parts.collection

    @method
    def create_caption(self) -> Element:
        return self._create("caption")

    @method
    def create_t_head(self) -> Element:
        return self._create("thead")

    @method
    def create_t_foot(self) -> Element:
        return self._create("tfoot")

    @method
    def create_t_body(self) -> Element:
        bodies, body = self._bodies(), _new(self, "tbody")
        mutation.insert(body, self, bodies[-1].next_sibling if bodies else None)
        return body

    @method
    def delete_caption(self) -> None:
        self._replace("caption", None)

    @method
    def delete_t_head(self) -> None:
        self._replace("thead", None)

    @method
    def delete_t_foot(self) -> None:
        self._replace("tfoot", None)

    @method
    def insert_row(self, index: int = -1) -> Element:
        rows, row = self.parts(), _new(self, "tr")
        _check_index(index, len(rows))
        if rows:
            following = rows[index] if 0 <= index < len(rows) else None
            mutation.insert(row, cast("Node", (following or rows[-1]).parent_node), following)
        elif bodies := self._bodies():
            mutation.insert(row, bodies[-1], None)
        else:
            mutation.insert(row, body := _new(self, "tbody"), None)
            mutation.insert(body, self, None)
        return row

    @method
    def delete_row(self, index: int) -> None:
        self.parts.delete(index)
