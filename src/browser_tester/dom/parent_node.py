"""https://dom.spec.whatwg.org/#interface-parentnode"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from ..script.idl import attribute, method
from . import mutation
from .character_data import Text
from .child_node import to_single_node
from .collections import HTMLCollection, LiveQuery, NodeList
from .infra import HTML_NS, ascii_lower, join_surrogates, split_tokens
from .node import Node
from .selectors import selector_for_script
from .tree import descendant_elements, descendants

if TYPE_CHECKING:
    from .element import Element


PARENT_UNSCOPABLES = ("append", "prepend", "replaceChildren")


def descendant_text(root: Node) -> str:
    child = root.first_child
    if child is root.last_child and type(child) is Text:
        return child.text
    parts = []
    while child is not None:
        # The rows of a table or a list need no walk below their cells.
        if type(inner := child.first_child) is Text and inner.next_sibling is None:
            parts.append(inner.text)
        elif inner is not None:
            parts += [node.text for node in descendants(child) if isinstance(node, Text)]
        elif isinstance(child, Text):
            parts.append(child.text)
        child = child.next_sibling
    text = "".join(parts)
    return text if text.isascii() else join_surrogates(text)


def replace_with_text(parent: Node, text: str | None) -> None:
    """https://dom.spec.whatwg.org/#string-replace-all"""
    node = Text(parent.node_document, text) if text else None
    if node is not None and parent.first_child is None:
        mutation.append_new(node, parent)
    else:
        mutation.replace_all(node, parent)


class ParentNode(Node):
    @attribute
    def children(self) -> HTMLCollection:
        return self._child_elements

    @cached_property
    def _child_elements(self) -> HTMLCollection:
        return HTMLCollection(lambda: self.child_cache().elements)

    @attribute
    def first_element_child(self) -> Element | None:
        node = self.first_child
        while node is not None and node.node_type != 1:
            node = node.next_sibling
        return node  # type: ignore[return-value]

    @attribute
    def last_element_child(self) -> Element | None:
        node = self.last_child
        while node is not None and node.node_type != 1:
            node = node.previous_sibling
        return node  # type: ignore[return-value]

    @attribute
    def child_element_count(self) -> int:
        return len(self.child_cache().elements)

    @method
    def prepend(self, *nodes: Node | str) -> None:
        mutation.pre_insert(to_single_node(nodes, self), self, self.first_child)

    @method
    def append(self, *nodes: Node | str) -> None:
        mutation.pre_insert(to_single_node(nodes, self), self, None)

    @method
    def replace_children(self, *nodes: Node | str) -> None:
        node = to_single_node(nodes, self)
        mutation.ensure_validity(node, self, None)
        mutation.replace_all(node, self)

    @method
    def move_before(self, node: Node, child: Node | None) -> None:
        mutation.move(node, self, child)

    @method
    def query_selector(self, selectors: str) -> Element | None:
        return next(selector_for_script(selectors).select(self), None)

    @method
    def query_selector_all(self, selectors: str) -> NodeList:
        return NodeList.of(list(selector_for_script(selectors).select(self)))

    def live_descendants(
        self, key: object, accepts: Callable[[Element], object], reads_attributes: bool = True
    ) -> HTMLCollection:
        """The live collection of the descendants that pass a test. One `key` gives one collection."""
        collections: dict[object, HTMLCollection] = vars(self).setdefault("live_collections", {})
        if key not in collections:
            query = LiveQuery(self, lambda: filter(accepts, descendant_elements(self)), reads_attributes)
            collections[key] = HTMLCollection(query)
        return collections[key]


class ElementLookups(ParentNode):
    """The `getElementsBy…` methods of documents and elements."""

    @method
    def get_elements_by_tag_name(self, name: str) -> HTMLCollection:
        html_name = ascii_lower(name) if self.node_document.is_html else name

        def accepts(element: Element) -> bool:
            return name == "*" or element.qualified_name == (
                html_name if element.namespace_uri == HTML_NS else name
            )

        return self.live_descendants(("tag", name, html_name), accepts, reads_attributes=False)

    @method
    def get_elements_by_tag_name_ns(self, namespace: str | None, local_name: str) -> HTMLCollection:
        def accepts(element: Element) -> bool:
            return local_name in ("*", element.local_name) and namespace_or_none in (
                "*",
                element.namespace_uri,
            )

        namespace_or_none = namespace or None
        return self.live_descendants(("tag-ns", namespace, local_name), accepts, reads_attributes=False)

    @method
    def get_elements_by_class_name(self, class_names: str) -> HTMLCollection:
        wanted = split_tokens(class_names)
        return self.live_descendants(
            ("class", class_names), lambda element: wanted and all(map(element.has_class, wanted))
        )
