"""What a document keeps so that questions about its forms need no walk over the tree."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...dom.document import Document
from ...dom.node import Node

if TYPE_CHECKING:
    from .input import HTMLInputElement


class FormsState:
    def __init__(self) -> None:
        # Counts the changes that can alter which controls a connected form or group has.
        self.version = 0
        # Counts the changes to labels' `for` attributes.
        self.label_version = 0
        # Whether any control may belong to a form that is not its ancestor.
        self.has_remote_controls = False
        # Every id and name that a control has had.
        self.control_names: set[str] = set()
        # The checked radio button of each connected group, by form owner or root, and name.
        self.checked_radios: dict[tuple[Node, str], HTMLInputElement] = {}
        # By name, the radio buttons that were checked while outside the document. Some may be stale.
        self.detached_radios: dict[str, dict[HTMLInputElement, None]] = {}
        self.watches_nested_options = False
        self._memos: dict[str, tuple[object, dict[Any, Any]]] = {}

    def memo(self, topic: str, version: object) -> dict[Any, Any]:
        """A place for answers, which is emptied whenever `version` changes."""
        if topic not in self._memos or self._memos[topic][0] != version:
            self._memos[topic] = (version, {})
        return self._memos[topic][1]


def forms_state(document: Document) -> FormsState:
    state: FormsState | None = vars(document).get("forms_state")
    if state is None:
        state = vars(document)["forms_state"] = FormsState()
    return state


def controls_version(node: Node) -> object:
    """Changes when the controls in `node`'s tree do. Outside a document, no control reports its moves."""
    document = node.node_document
    state = forms_state(document)
    return state, state.version, node.tree_scope is None and document.element_version
