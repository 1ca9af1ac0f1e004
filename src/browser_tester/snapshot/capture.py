"""Turns a document into a snapshot's tree, and after that redoes only what has changed."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ..dom.character_data import CharacterData
from ..dom.document import Document
from ..dom.element import Element
from ..dom.names import attribute_name
from ..dom.node import Node
from ..dom.selectors import compile_selector
from ..dom.tree import ancestors
from ..dom.watcher import TreeWatcher
from .options import SnapshotOptions
from .quoting import quote, quote_name
from .spacing import SpacingRules
from .tree import Item, document_of, element_line
from .whitespace import Piece, Spacing, collapse, flow_of, lay_out, lay_out_text

_CODE_ELEMENTS = ("script", "style")
_CODE = "…"
_MOST_SPLICED = 16
# Attributes that formatters wrap, and in which the amount of white space means nothing.
_WRAPPED_ATTRIBUTES = frozenset(
    """accept allow aria-controls aria-describedby aria-labelledby class d points rel sandbox sizes srcset
    style transform viewBox""".split()
)


def capture(document: Document, options: SnapshotOptions | None = None) -> Item:
    """The document's state now."""
    return DomCapture(document, options or SnapshotOptions()).take()


def roots_within(document: Document, options: SnapshotOptions) -> list[Element]:
    """The outermost elements that `within` chooses, or else the document's element."""
    roots: dict[Element, None] = {}
    for element in compile_selector(", ".join(options.within) or ":root").select(document):
        if not any(above in roots for above in ancestors(element)):
            roots[element] = None
    return list(roots)


# A node's piece, or `None` if it is left out; the spacing that it inherits; and its own.
_Entry = tuple[Piece | None, Spacing, Spacing]
# The former entry of a node that has changed only further down, and the former pieces of those children.
_Outdated = tuple[_Entry, dict[Node, Piece | None]]


class DomCapture(TreeWatcher):
    """To call `take` more than once, add this to the document's watchers."""

    def __init__(self, document: Document, options: SnapshotOptions) -> None:
        self.document = document
        self._options = options
        scope = document.global_scope
        redacted = options.redacted if scope is None else options.redactor(scope.environment)
        self._quote: Callable[[str], str] = lambda text: quote(redacted(text))
        self._ignore = compile_selector(", ".join(options.ignore)) if options.ignore else None
        self._ignore_reads_context = any(mark in "".join(options.ignore) for mark in " \t\n>+~:")
        self._rules = SpacingRules(document)
        # A change drops the entries of its node and of all above it, so what is left is current.
        self._entries: dict[Node, _Entry] = {}
        self._outdated: dict[Node, _Outdated] = {}
        # Each element's live state and, where that depends on nothing else, a copy of its Python attributes.
        self._live: dict[Element, tuple[dict[str, str | bool], dict[str, Any] | None]] = {}
        self._focused: Element | None = None

    def take(self) -> Item:
        self._poll()
        if not self._options.within:
            return self._build(self.document, "collapse")[0]
        roots = roots_within(self.document, self._options)
        return document_of(item for root in roots for item in self._build(root, self._inherited_by(root)))

    def node_inserted(self, node: Node) -> None:
        self._invalidate(node.parent_node)

    def node_removing(self, node: Node) -> None:
        self._invalidate(node.parent_node)
        stack = [node] if node.node_type == 1 and node.tree_scope is not None else []
        while stack:
            node = stack.pop()
            self._entries.pop(node, None)
            self._outdated.pop(node, None)
            self._live.pop(node, None)  # type: ignore[call-overload]
            stack += _containers_in(node)

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        if old != new:
            self._invalidate(element)

    def data_replaced(self, node: CharacterData, old: str, offset: int, count: int, new_count: int) -> None:
        self._invalidate(node.parent_node)

    def shadow_attached(self, host: Element) -> None:
        self._invalidate(host)

    def _invalidate(self, node: Node | None) -> None:
        if node is None:
            return
        self._outdated.pop(node, None)
        entry = self._entries.pop(node, None)
        while entry is not None and (parent := node.parent_node or node.fragment_host) is not None:
            above = self._entries.pop(parent, None)
            if above is not None:
                self._outdated[parent] = above, {}
            if parent in self._outdated:
                self._outdated[parent][1][node] = entry[0]
            node, entry = parent, above

    def _poll(self) -> None:
        """Find the changes that send no notification."""
        stale: list[Node | None] = [
            element
            for element, (state, variables) in self._live.items()
            if element.__dict__ != variables and element.live_state() != state
        ]
        if self.document.focused is not self._focused:
            stale += (self._focused, self.document.focused)
            self._focused = self.document.focused
        if self._ignore_reads_context:
            stale += (n for n, entry in self._entries.items() if self._is_left_out(n) != (entry[0] is None))
        for styled in self._rules.refresh(self._entries):
            piece, inherited, spacing = self._entries.get(styled, (None, "collapse", "collapse"))
            if piece and self._rules.spacing_of(styled, inherited) != spacing:
                stale.append(styled)
        for node in stale:
            self._invalidate(node)

    def _is_left_out(self, node: Any) -> bool:
        return node.node_type == 1 and (
            node.local_name in _CODE_ELEMENTS or (self._ignore is not None and self._ignore.matches(node))
        )

    def _inherited_by(self, node: Node) -> Spacing:
        spacing: Spacing = "collapse"
        for above in reversed(list(ancestors(node))):
            spacing = self._rules.spacing_of(above, spacing)
        return spacing

    def _build(self, root: Node, inherited: Spacing) -> Sequence[Item]:
        """The item of `root`, or none if it is left out."""
        entries, spacing_of = self._entries, self._rules.spacing_of
        pending: list[tuple[Any, Spacing]] = [(root, inherited)]
        stale: list[tuple[Node, Spacing, Spacing, _Outdated | None]] = []
        while pending:
            node, inherited = pending.pop()
            entry = entries.get(node)
            if entry is not None and entry[1] == inherited:
                continue
            outdated = self._outdated.pop(node, None) if self._outdated else None
            if self._is_left_out(node):
                entries[node] = None, inherited, inherited
                continue
            spacing = spacing_of(node, inherited)
            only = node.first_child
            is_leaf = only is None or (only.node_type == 3 and only.next_sibling is None)
            if is_leaf and node.node_type == 1 and node.attached_shadow is None:
                text = "" if only is None else only.text
                leaf = lay_out_text(self._line(node), flow_of(node), spacing, text, self._quote)
                entries[node] = leaf, inherited, spacing
                continue
            if outdated and (outdated[0][0] is None or outdated[0][2] != spacing):
                outdated = None
            stale.append((node, inherited, spacing, outdated))
            for child in outdated[1] if outdated else _containers_in(node):
                pending.append((child, spacing))
        for node, inherited, spacing, outdated in reversed(stale):
            spliced = self._spliced(outdated[0][0], outdated[1]) if outdated else None
            entries[node] = spliced or self._piece(node, spacing), inherited, spacing
        piece = entries[root][0]
        return () if piece is None else piece[:1]

    def _spliced(self, former: Piece | None, changed: dict[Node, Piece | None]) -> Piece | None:
        """The old piece with a few children swapped, unless the spaces around them may differ now."""
        if former is None or len(changed) > _MOST_SPLICED:
            return None
        item, left, right = former
        children = list(item.children)
        for child, old in changed.items():
            new = self._entries[child][0]
            if old is None or new is None or old[1:] != new[1:]:
                return None
            children[children.index(old[0])] = new[0]
        return Item(item.line, tuple(children)), left, right

    def _piece(self, node: Any, spacing: Spacing) -> Piece:
        content: list[Any] = []
        shadow = node.attached_shadow
        if shadow is not None and shadow.mode == "open":
            content.append(self._entries[shadow][0])
        text, child = "", node.first_child
        while child is not None:
            kind = child.node_type
            if kind == 1:
                if (piece := self._entries[child][0]) is not None:
                    if text:
                        content.append(text)
                        text = ""
                    content.append(piece)
            elif kind in (3, 4):
                text += child.text
            elif kind == 10:
                name = f" {quote_name(child.name)}" if child.name else ""
                content.append((Item(f"<!doctype{name}>"), None, 0))
            child = child.next_sibling
        if text:
            content.append(text)
        if node.node_type == 1:
            return lay_out(self._line(node), flow_of(node), spacing, content, self._quote)
        line = "document" if node is self.document else "<#shadow-root>"
        return lay_out(line, "inline", spacing, content, self._quote)

    def _line(self, element: Element) -> str:
        if not (element.attrs or element.has_live_state or element.prefix or element is self._focused):
            return f"<{quote_name(element.local_name)}>"
        fields = {}
        for key, value in element.attrs.items():
            if key in _WRAPPED_ATTRIBUTES:
                value = collapse(value).strip(" ")
            elif key.startswith("on") and hasattr(type(element), key):
                value = _CODE
            elif key == "href" and value.startswith("javascript:"):
                value = f"javascript:{_CODE}"
            fields["@" + quote_name(attribute_name(key))] = self._quote(value)
        if element.has_live_state or "popover" in element.attrs:
            state = element.live_state()
            self._live[element] = state, element.__dict__.copy() if _holds_own_state(element) else None
            for name, setting in state.items():
                if setting is not False:
                    fields[name] = "true" if setting is True else self._quote(setting)
        if element is self._focused:
            fields["focus"] = "true"
        return element_line(quote_name(element.qualified_name), fields)


def _holds_own_state(element: Element) -> bool:
    """A page may have thousands of these, and comparing two dicts is much quicker than asking each.

    The document knows which popovers are open, and a list of files changes in place.
    """
    is_control = element.local_name in ("input", "option", "textarea")
    return is_control and "popover" not in element.attrs and element.attrs.get("type", "").lower() != "file"


def _containers_in(node: Node) -> list[Node]:
    """The child elements and the open shadow root."""
    shadow = node.attached_shadow
    found: list[Node] = [shadow] if shadow is not None and shadow.mode == "open" else []
    child = node.first_child
    while child is not None:
        if child.node_type == 1:
            found.append(child)
        child = child.next_sibling
    return found
