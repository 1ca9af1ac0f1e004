"""Plays a parser's edits on real nodes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Literal

from ...dom import mutation
from ...dom.character_data import Comment, ProcessingInstruction, Text
from ...dom.document_type import DocumentType
from ...dom.element import Element
from ...dom.infra import HTML_NS
from ...dom.node import Node
from ...dom.tree import children, is_host_including_ancestor
from ..elements.script import ScriptElement
from ..elements.template import attach_declarative_shadow
from . import edits
from .edits import ELEMENT, SCRIPT, TEXT, Edit

Scripts = Literal["run by the parser", "run when inserted", "never run"]


class Player:
    def __init__(self, root: Node, scripts: Scripts, allows_shadow_roots: bool) -> None:
        self._nodes: list[Any] = [root]
        self.check = root.scope.environment.watchdog.check if root.scope else None
        self._scripts = scripts
        self._allows_shadow_roots = allows_shadow_roots
        # Nothing can observe the nodes of a fragment before it is whole.
        # A shadow root, though, watches for its slots.
        is_observed = allows_shadow_roots or root.node_type == Node.DOCUMENT_NODE
        self._insert = mutation.insert if is_observed else _insert_unobserved

    def play(self, pending: Iterator[Edit]) -> Edit | None:
        """Play up to the end of the next script that the parser is to run, and return its edit."""
        nodes = self._nodes
        for edit in pending:
            kind = edit[0]
            if kind == ELEMENT:
                self._add_element(*edit)
                if not len(nodes) % 1024 and self.check:
                    self.check()
            elif kind == TEXT:
                parent, before = self._place(edit[1], edit[2])
                previous = parent.last_child if before is None else before.previous_sibling
                if type(previous) is Text:
                    previous.append_data(edit[3])
                else:
                    self._insert(Text(parent.node_document, edit[3]), parent, before)
            elif kind != SCRIPT:
                self._play_other(*edit)
            elif self._scripts == "run by the parser":
                nodes[edit[1]].text_position = edit[2]
                return edit
        return None

    def node(self, number: int) -> Any:
        return self._nodes[number]

    def _place(self, parent_number: int, table_number: int | None) -> tuple[Node, Node | None]:
        if table_number is not None and (table := self._nodes[table_number]).parent_node is not None:
            return table.parent_node, table
        parent = self._nodes[parent_number]
        return parent.template_content or parent, None

    def _add_element(
        self,
        _kind: int,
        parent_number: int | None,
        table_number: int | None,
        namespace: str,
        name: str,
        attributes: dict[str, str],
        position: tuple[int, int] | None,
        form_number: int | None,
    ) -> None:
        parent, before = self._nodes[parent_number or 0], None
        if table_number is not None or parent.template_content is not None:
            parent, before = self._place(parent_number or 0, table_number)
        if name == "template" and self._allows_shadow_roots and namespace == HTML_NS:
            host = self._nodes[parent_number or 0]
            if isinstance(host, Element) and (shadow := attach_declarative_shadow(host, attributes)):
                self._nodes.append(shadow)
                return
        elif name == "select":
            # It watches for options inside other elements.
            self._insert = mutation.insert
        document = parent.node_document
        # Only the page's own parser constructs custom elements at once. In a fragment, they are upgraded.
        registry = document.custom_elements if self._scripts == "run by the parser" else None
        custom = registry and registry.create_for_parser(namespace, name, attributes)
        element: Any = custom or document.new_element(namespace, name)
        self._nodes.append(element)
        if position is not None:
            element.source_position = position
        if form_number is not None:
            element.parser_form_owner = self._nodes[form_number]
        if name == "script" and isinstance(element, ScriptElement):
            element.is_parser_inserted = self._scripts == "run by the parser"
            element.is_already_started = self._scripts == "never run"
            element.is_async_by_default = False
        if attributes and not custom:
            element.initialize_attributes(attributes)
        if parent_number is not None:
            self._insert(element, parent, before if before and before.parent_node is parent else None)
        if registry and custom:
            registry.run_reactions()

    def _play_other(self, kind: int, *arguments: Any) -> None:
        nodes = self._nodes
        match kind:
            case edits.COMMENT:
                parent, _ = self._place(arguments[0], None)
                document, data, target = parent.node_document, *arguments[1:]
                node = ProcessingInstruction(document, target, data) if target else Comment(document, data)
                self._insert(node, parent, None)
            case edits.DOCTYPE:
                mutation.insert(DocumentType(nodes[0], *arguments), nodes[0], None)
            case edits.MODE:
                nodes[0].mode = arguments[0]
            case edits.MOVE:
                self._move(nodes[arguments[0]], *arguments[1:])
            case edits.REPARENT:
                for child in list(children(nodes[arguments[0]])):
                    mutation.insert(child, nodes[arguments[1]], None)
            case edits.ATTRIBUTES:
                for name, value in arguments[1].items():
                    if name not in nodes[arguments[0]].attrs:
                        nodes[arguments[0]].set_attr(name, value)
            case edits.OPTION_ENDED:
                _show_if_selected(nodes[arguments[0]])

    def _move(self, node: Node, parent_number: int | None, table_number: int | None) -> None:
        if node.parent_node is not None:
            mutation.remove(node)
        if parent_number is not None:
            parent, before = self._place(parent_number, table_number)
            # A script may have rearranged the open elements.
            if not is_host_including_ancestor(node, parent):
                mutation.insert(node, parent, before)


def _insert_unobserved(node: Node, parent: Node, child: Node | None) -> None:
    parent.node_document.element_version += 1
    if child is not None or parent.tracks_children or parent.cached_children is not None:
        mutation.insert(node, parent, child)
        return
    previous = node.previous_sibling = parent.last_child
    if previous is None:
        parent.first_child = node
    else:
        previous.next_sibling = node
    parent.last_child, node.parent_node = node, parent


def _show_if_selected(option: Element) -> None:
    """https://html.spec.whatwg.org/#maybe-clone-an-option-into-selectedcontent"""
    select = option.closest("select")
    if select is None or "multiple" in select.attrs or not getattr(option, "selected", False):
        return
    if (shown := select.query_selector("selectedcontent")) and not option.contains(shown):
        shown.replace_children(*(child.clone_node(True) for child in children(option)))
