"""A select's options and which are selected: https://html.spec.whatwg.org/#concept-select-option-list

Adding or removing an option at either end, or selecting one, takes constant time.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...dom.document import Document
from ...dom.element import Element
from ...dom.node import Node
from ...dom.tree import children, descendant_elements
from ...dom.watcher import TreeWatcher
from .document_state import forms_state
from .option import HTMLOptionElement, options_in, options_under, select_around

if TYPE_CHECKING:
    from .select import HTMLSelectElement


class OptionList:
    def __init__(self, select: HTMLSelectElement) -> None:
        self._select = select
        self._options: list[HTMLOptionElement] | None = None
        self._built_at = -1
        self._positions: dict[HTMLOptionElement, int] | None = None
        self._selected: dict[HTMLOptionElement, None] = {}
        self._selected_in_order: list[HTMLOptionElement] | None = None
        # Whether the select has held an element, such as a `div`, that does not report its children.
        self.has_wrappers = False
        self.may_have_enabled = True
        self._selected_content: Element | None = None

    def all(self) -> list[HTMLOptionElement]:
        if self._options is None:
            self._options = list(options_under(self._select))
            self._built_at = self._select.node_document.element_version
        return self._options

    def position_of(self, option: HTMLOptionElement) -> int:
        if self._positions is None:
            self._positions = {option: index for index, option in enumerate(self.all())}
        return self._positions[option]

    def selected(self) -> list[HTMLOptionElement]:
        if self._selected_in_order is None:
            key = self.position_of if len(self._selected) > 1 else lambda _: 0
            self._selected_in_order = sorted(self._selected, key=key)
        return self._selected_in_order

    def set_selectedness(self, option: HTMLOptionElement, selected: bool) -> None:
        if selected and not self._select.multiple:
            self.select_none()
        option.selectedness, self._selected_in_order = selected, None
        if selected:
            self._selected[option] = None
        else:
            self._selected.pop(option, None)
        self._show_selection()

    def _show_selection(self) -> None:
        """https://html.spec.whatwg.org/#update-a-select's-selectedcontent"""
        shown = self._selected_content
        if shown is not None and not self._select.multiple and select_around(shown) is self._select:
            copies = [child.clone_node(True) for option in self._selected for child in children(option)]
            shown.replace_children(*copies)

    def select_none(self) -> None:
        for option in self._selected:
            option.selectedness = False
        self._selected, self._selected_in_order = {}, None
        self._show_selection()

    def select_default(self) -> None:
        """A drop-down that has nothing selected takes its first enabled option."""
        if not self._selected and self.may_have_enabled and self._select.is_drop_down:
            enabled = (option for option in options_under(self._select) if option.is_selectable)
            if option := next(enabled, None):
                self.set_selectedness(option, True)
            else:
                self.may_have_enabled = False

    def children_changed(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        """The children of the select, or of an element in it, have changed."""
        for wrapper in filter(_is_wrapper, added):
            self.has_wrappers = True
            watch_nested_options(self._select.node_document)
            for node in (wrapper, *descendant_elements(wrapper)):
                if isinstance(node, Element) and node.is_html("selectedcontent"):
                    self._selected_content = node
        gone, new = list(options_in(removed)), list(options_in(added))
        if not gone and not new:
            return
        self._update_order(new, gone, added)
        for option in gone:
            self._selected.pop(option, None)
            if option.owner is self._select:
                option.owner = None
        for option in new:
            option.owner = self._select
            self.may_have_enabled = self.may_have_enabled or option.is_selectable
            if option.selectedness:
                self.set_selectedness(option, True)
        self._selected_in_order = None
        self.select_default()

    def _update_order(
        self, new: list[HTMLOptionElement], gone: list[HTMLOptionElement], added: Sequence[Node]
    ) -> None:
        options, positions = self._options, self._positions
        self._options = self._positions = None
        # A list that an observer of this very change has just asked for is up to date already.
        if options is None or self._built_at == self._select.node_document.element_version:
            return
        if not gone and self._is_last(added[-1]):
            if positions is not None:
                positions.update({option: index for index, option in enumerate(new, len(options))})
            options += new
            self._options, self._positions = options, positions
        elif not new and len(gone) == 1 and gone[0].owner is self._select:
            options.pop(-1 if options[-1] is gone[0] else options.index(gone[0]))
            self._options = options
        elif not gone and isinstance(following := added[-1].next_sibling, HTMLOptionElement):
            position = options.index(following)
            options[position:position] = new
            self._options = options

    def _is_last(self, node: Node | None) -> bool:
        while node is not None and node is not self._select and node.next_sibling is None:
            node = node.parent_node
        return node is self._select


def _is_wrapper(node: Node) -> bool:
    if not isinstance(node, Element) or node.is_html("option", "hr"):
        return False
    return not node.is_html("optgroup") or any(
        not child.is_html("option") for child in node.child_cache().elements
    )


class _NestedOptions(TreeWatcher):
    def children_changed(
        self,
        parent: Node,
        added: Sequence[Node],
        removed: Sequence[Node],
        previous: Node | None,
        following: Node | None,
    ) -> None:
        is_wrapper = isinstance(parent, Element) and not parent.is_html(
            "select", "optgroup", "option", "datalist", "hr", "selectedcontent"
        )
        if is_wrapper and (select := select_around(parent)):
            select.option_list.children_changed(added, removed)


def watch_nested_options(document: Document) -> None:
    state = forms_state(document)
    if not state.watches_nested_options:
        state.watches_nested_options = True
        document.watchers.append(_NestedOptions())
