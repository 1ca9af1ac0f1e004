"""Options and what groups them: https://html.spec.whatwg.org/#the-option-element"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, cast

from ...dom.character_data import Text
from ...dom.collections import HTMLCollection, LiveQuery
from ...dom.element import Element, implements
from ...dom.infra import HTML_NS, SVG_NS, collapse_whitespace
from ...dom.node import Node
from ...dom.tree import descendant_elements
from ...script.glue import Glue
from ...script.idl import attribute, interface
from ..element import HTMLElement
from ..reflection import ReflectedBoolean, ReflectedString
from .control import nearest

if TYPE_CHECKING:
    from ..window import Window
    from .form import HTMLFormElement
    from .select import HTMLSelectElement

# A select does not look for options inside these.
_BARRIERS = ("datalist", "hr", "option", "select", "selectedcontent")


def _walk(root: Node, enters: Callable[[Element], bool]) -> Iterator[Node]:
    """The descendants of `root`, without those of the elements that `enters` refuses."""
    node = root.first_child
    while node is not None:
        yield node
        following = node.first_child if isinstance(node, Element) and enters(node) else None
        while following is None and node is not root:
            following, node = node.next_sibling, cast("Node", node.parent_node)
        node = following


def options_under(root: Node) -> Iterator[HTMLOptionElement]:
    nodes = _walk(root, lambda element: not element.is_html(*_BARRIERS))
    return (node for node in nodes if isinstance(node, HTMLOptionElement))


def options_in(nodes: Sequence[Node]) -> Iterator[HTMLOptionElement]:
    """The options that these children bring to a select."""
    for node in nodes:
        if isinstance(node, HTMLOptionElement):
            yield node
        elif isinstance(node, Element) and not node.is_html(*_BARRIERS):
            yield from options_under(node)


def select_around(node: Node) -> HTMLSelectElement | None:
    found = nearest(node, *_BARRIERS)
    return cast("HTMLSelectElement", found) if found is not None and found.local_name == "select" else None


@interface
@implements("option")
class HTMLOptionElement(HTMLElement):
    has_live_state = True
    # While the option is in a select, only that writes these.
    selectedness = False
    is_dirty = False
    owner: HTMLSelectElement | None = None

    default_selected = ReflectedBoolean("selected")
    disabled = ReflectedBoolean()

    @property
    def is_actually_disabled(self) -> bool:
        return not self.is_selectable or bool(self.owner and self.owner.is_actually_disabled)

    @property
    def is_selectable(self) -> bool:
        group = nearest(self, "optgroup", *_BARRIERS)
        return not (self.disabled or (isinstance(group, HTMLOptGroupElement) and group.disabled))

    @attribute
    def form(self) -> HTMLFormElement | None:
        return self.owner.form if self.owner else None

    @attribute
    def index(self) -> int:
        return self.owner.option_list.position_of(self) if self.owner else 0

    @attribute
    def text(self) -> str:
        nodes = _walk(self, lambda e: e.local_name != "script" or e.namespace_uri not in (HTML_NS, SVG_NS))
        return collapse_whitespace("".join(node.text for node in nodes if isinstance(node, Text)))

    @text.setter
    def text(self, value: str) -> None:
        self.text_content = value

    @attribute
    def label(self) -> str:
        label = self.attrs.get("label")
        return self.text if label is None else label

    @label.setter
    def label(self, value: str) -> None:
        self.set_attr("label", value)

    @attribute
    def value(self) -> str:
        value = self.attrs.get("value")
        return self.text if value is None else value

    @value.setter
    def value(self, value: str) -> None:
        self.set_attr("value", value)

    @attribute
    def selected(self) -> bool:
        return self.selectedness

    @selected.setter
    def selected(self, selected: bool) -> None:
        before = self.selectedness
        self._set_selectedness(selected)
        self.is_dirty |= self.owner is None or self.selectedness != before

    def _set_selectedness(self, selected: bool) -> None:
        if self.owner is None:
            self.selectedness = selected
        elif selected != self.selectedness:
            self.owner.option_list.set_selectedness(self, selected)
            self.owner.option_list.select_default()

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "selected" and not self.is_dirty and (old is None or new is None):
            self._set_selectedness(new is not None)
        elif key == "disabled" and self.owner is not None:
            self.owner.option_list.may_have_enabled = True

    def live_state(self) -> dict[str, str | bool]:
        return super().live_state() | {"selected": self.selectedness}


def _new_option(
    window: Window, text: str, value: str | None, default_selected: bool, selected: bool
) -> HTMLOptionElement:
    option = HTMLOptionElement(window.document, HTML_NS, "option")
    option.text = text
    if value is not None:
        option.value = value
    option.default_selected, option.selectedness = default_selected, selected
    return option


Glue(
    Path(__file__).with_name("js") / "option.js",
    host=lambda window: {"create": partial(_new_option, window)},
    global_names=("Option",),
)


@interface
@implements("optgroup")
class HTMLOptGroupElement(HTMLElement):
    tracks_children = True

    disabled = ReflectedBoolean()
    label = ReflectedString()

    @property
    def is_actually_disabled(self) -> bool:
        select = select_around(self)
        return self.disabled or bool(select and select.is_actually_disabled)

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "disabled" and (select := select_around(self)):
            select.option_list.may_have_enabled = True

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        if select := select_around(self):
            select.option_list.children_changed(added, removed)


@interface
@implements("selectedcontent")
class HTMLSelectedContentElement(HTMLElement):
    """Its select fills it: see `OptionList`."""


@interface
@implements("datalist")
class HTMLDataListElement(HTMLElement):
    @attribute
    def options(self) -> HTMLCollection:
        return self._options

    @cached_property
    def _options(self) -> HTMLCollection:
        def find() -> Iterator[Element]:
            return (element for element in descendant_elements(self) if element.is_html("option"))

        return HTMLCollection(LiveQuery(self, find, reads_attributes=False))
