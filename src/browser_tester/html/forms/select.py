"""https://html.spec.whatwg.org/#the-select-element"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from ...dom import mutation
from ...dom.collections import HTMLCollection
from ...dom.document import Document
from ...dom.element import Element, implements
from ...dom.infra import HTML_NS
from ...dom.node import Node
from ...dom.tree import is_inclusive_ancestor
from ...script.exceptions import DOMException
from ...script.idl import UnsignedLong, attribute, interface, method
from ..element import HTMLElement
from ..reflection import ReflectedBoolean, ReflectedUnsigned
from .autocomplete import ReflectedAutocomplete
from .control import Control, Entry, fire_input_and_change, show_picker
from .label import Labelable
from .option import HTMLOptGroupElement, HTMLOptionElement
from .option_list import OptionList, watch_nested_options
from .validity import Problems

# Chromium ignores a `length` or an index that would make more options than this.
_MAX_OPTIONS = 100_000


@interface
@implements("select")
class HTMLSelectElement(Control, Labelable):
    tracks_children = True

    autocomplete = ReflectedAutocomplete()
    multiple = ReflectedBoolean()
    required = ReflectedBoolean()
    size = ReflectedUnsigned()

    @cached_property
    def option_list(self) -> OptionList:
        return OptionList(self)

    @property
    def is_drop_down(self) -> bool:
        return not self.multiple and self.size <= 1

    @attribute
    def type(self) -> str:
        return "select-multiple" if self.multiple else "select-one"

    # The options

    @attribute
    def options(self) -> HTMLOptionsCollection:
        return self._options

    @cached_property
    def _options(self) -> HTMLOptionsCollection:
        return HTMLOptionsCollection(self)

    @attribute
    def length(self) -> int:
        return len(self.option_list.all())

    @length.setter
    def length(self, length: UnsignedLong) -> None:
        for option in reversed(self.option_list.all()[length:]):
            option.remove()
        for _ in range(length - self.length if length <= _MAX_OPTIONS else 0):
            self.append_child(self.node_document.new_element(HTML_NS, "option"))

    @method
    def item(self, index: UnsignedLong) -> HTMLOptionElement | None:
        options = self.option_list.all()
        return options[index] if 0 <= index < len(options) else None

    @method
    def named_item(self, name: str) -> Element | None:
        return self._options.named_item(name)

    def get_index(self, index: UnsignedLong) -> HTMLOptionElement | None:
        return self.item(index)

    def set_index(self, index: UnsignedLong, option: HTMLOptionElement | None) -> None:
        current = self.item(index)
        if option is None:
            self.remove(index)
        elif current is not None and current.parent_node is not None:
            mutation.replace(current, option, current.parent_node)
        elif index < _MAX_OPTIONS:
            self.length = index
            self.append_child(option)

    @method
    def add(
        self, element: HTMLOptionElement | HTMLOptGroupElement, before: HTMLElement | int | None = None
    ) -> None:
        reference = self.item(before) if isinstance(before, int) else before
        if reference is not None and not is_inclusive_ancestor(self, reference.parent_node):
            raise DOMException("The node to insert before is not in this select.", "NotFoundError")
        mutation.pre_insert(element, (reference and reference.parent_node) or self, reference)

    @method
    def remove(self, *index: int) -> None:
        if not index:
            super().remove()
        elif option := self.item(index[0]):
            option.remove()

    # The selection

    @attribute
    def selected_options(self) -> HTMLCollection:
        return self._selected_options

    @cached_property
    def _selected_options(self) -> HTMLCollection:
        return HTMLCollection(self.option_list.selected)

    @attribute
    def selected_index(self) -> int:
        selected = self.option_list.selected()
        return selected[0].index if selected else -1

    @selected_index.setter
    def selected_index(self, index: int) -> None:
        self._select_only(self.item(index))

    @attribute
    def value(self) -> str:
        selected = self.option_list.selected()
        return selected[0].value if selected else ""

    @value.setter
    def value(self, value: str) -> None:
        self._select_only(self.option_with_value(value))

    def option_with_value(self, value: str) -> HTMLOptionElement | None:
        return next((option for option in self.option_list.all() if option.value == value), None)

    def _select_only(self, *options: HTMLOptionElement | None) -> None:
        self.option_list.select_none()
        for option in filter(None, options):
            self.option_list.set_selectedness(option, True)
            option.is_dirty = True

    def choose_as_user(self, options: Sequence[HTMLOptionElement]) -> None:
        """Select just these options, and send `input` and `change` if others were selected."""
        before = self.option_list.selected()
        self._select_only(*options)
        if self.option_list.selected() != before:
            self.user_validity = True
            fire_input_and_change(self)

    @method
    def show_picker(self) -> None:
        show_picker(self, is_mutable=not self.is_actually_disabled)

    # Reacting to the tree

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        self.option_list.children_changed(added, removed)

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "multiple" and (old is None) != (new is None) and self.first_child is not None:
            first = self.option_list.selected()[:1]
            if new is None and first:
                self.option_list.set_selectedness(first[0], True)
            self.option_list.select_default()
        elif key == "size" and old != new:
            self.option_list.select_default()

    def adopting_steps(self, former_document: Document) -> None:
        super().adopting_steps(former_document)
        if self.option_list.has_wrappers:
            watch_nested_options(self.node_document)

    # In a form

    def reset_algorithm(self) -> None:
        self.user_validity = False
        self.option_list.select_none()
        for option in self.option_list.all():
            option.is_dirty = False
            if option.default_selected:
                self.option_list.set_selectedness(option, True)
        self.option_list.select_default()

    def built_in_problems(self) -> Problems:
        if self.required and all(map(self._is_placeholder, self.option_list.selected())):
            return {"value_missing": "Please select an item in the list."}
        return {}

    def _is_placeholder(self, option: HTMLOptionElement) -> bool:
        """https://html.spec.whatwg.org/#placeholder-label-option"""
        return self.is_drop_down and option.parent_node is self and not option.value and option.index == 0

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        for option in self.option_list.selected() if self.name else ():
            if option.is_selectable:
                yield self.name, option.value


@interface
class HTMLOptionsCollection(HTMLCollection):
    def __init__(self, select: HTMLSelectElement) -> None:
        super().__init__(select.option_list.all)
        self._select = select

    @attribute
    def length(self) -> int:
        return self._select.length

    @length.setter
    def length(self, length: UnsignedLong) -> None:
        self._select.length = length

    @attribute
    def selected_index(self) -> int:
        return self._select.selected_index

    @selected_index.setter
    def selected_index(self, index: int) -> None:
        self._select.selected_index = index

    def set_index(self, index: UnsignedLong, option: HTMLOptionElement | None) -> None:
        self._select.set_index(index, option)

    @method
    def add(
        self, element: HTMLOptionElement | HTMLOptGroupElement, before: HTMLElement | int | None = None
    ) -> None:
        self._select.add(element, before)

    @method
    def remove(self, index: int) -> None:
        self._select.remove(index)
