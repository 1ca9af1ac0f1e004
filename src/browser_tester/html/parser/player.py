"""Plays a parser's edits on real nodes."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ...dom import mutation
from ...dom.character_data import Comment, Text
from ...dom.document import Document
from ...dom.document_type import DocumentType
from ...dom.element import Element
from ...dom.fragment import DocumentFragment
from ...dom.node import Node
from ...dom.tree import children
from ..elements.script import HTMLScriptElement

OnScript = Callable[[HTMLScriptElement], None]


@lru_cache(maxsize=256)
def _edits(source: str, context: str | None) -> tuple[list[tuple[Any, ...]], Any]:
    from ._recorder import record

    return record(source, context)


def parse_document(document: Document, source: str, on_script: OnScript | None = None) -> None:
    """Fill an empty document. `on_script` is called at each script's end tag."""
    edits, document.mode = _edits(source, None)
    _play(edits, document, document, on_script)


def parse_fragment(context: Element, markup: str) -> DocumentFragment:
    """Parse markup as the content of `context`. Its scripts never run."""
    document = (context.template_content or context).node_document
    fragment, holder = DocumentFragment(document), DocumentFragment(document)
    if markup:
        _play(_edits(markup, context.local_name)[0], document, holder, None)
        assert holder.first_child
        for child in list(children(holder.first_child)):
            mutation.insert(child, fragment, None)
    return fragment


def _play(edits: list[tuple[Any, ...]], document: Document, root: Node, on_script: OnScript | None) -> None:
    nodes: list[Any] = []
    for kind, *arguments in edits:
        if kind == "element":
            element = document.new_element(arguments[0], arguments[1])
            if isinstance(element, HTMLScriptElement):
                element.is_parser_inserted, element.is_already_started = True, on_script is None
            element.initialize_attributes(arguments[2])
            nodes.append(element)
        elif kind in ("insert", "text"):
            parent = nodes[arguments[0]].template_content or nodes[arguments[0]]
            before = arguments[2] and nodes[arguments[2]]
            previous = before.previous_sibling if before else parent.last_child
            if kind == "insert":
                mutation.insert(nodes[arguments[1]], parent, before)
            elif type(previous) is Text:
                previous.data += arguments[1]
            else:
                mutation.insert(Text(document, arguments[1]), parent, before)
        elif kind == "remove":
            nodes[arguments[0]].remove()
        elif kind == "reparent":
            nodes[arguments[1]].append(*children(nodes[arguments[0]]))
        elif kind == "script" and on_script:
            nodes[arguments[0]].text_position = arguments[1]
            on_script(nodes[arguments[0]])
        elif kind == "comment":
            nodes.append(Comment(document, *arguments))
        elif kind == "doctype":
            nodes.append(DocumentType(document, *arguments))
        elif kind == "root":
            nodes.append(root)
