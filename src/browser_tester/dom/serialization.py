"""https://html.spec.whatwg.org/#serialising-html-fragments"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import chain
from typing import TypedDict

from ..script.idl import extends, method
from .character_data import CharacterData, Comment, Text
from .document_type import DocumentType
from .element import Element
from .infra import HTML_NS, MATHML_NS, SVG_NS
from .names import attribute_name
from .node import Node
from .shadow_root import ShadowRoot
from .tree import children

VOID_ELEMENTS = frozenset("area base br col embed hr img input link meta source track wbr".split())
_SERIALIZES_AS_VOID = VOID_ELEMENTS | {"basefont", "bgsound", "frame", "keygen", "param"}
_RAW_TEXT_PARENTS = frozenset("style script xmp iframe noembed noframes plaintext".split())
_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "\xa0": "&nbsp;", "<": "&lt;", ">": "&gt;"})
_ATTRIBUTE_ESCAPES = {**_TEXT_ESCAPES, ord('"'): "&quot;"}

ShadowFilter = Callable[[ShadowRoot], bool]


def serialize(node: Node) -> str:
    return "".join(markup_pieces([node]))


def serialize_children(node: Node, includes: ShadowFilter | None = None) -> str:
    return "" if _is_void(node) else "".join(markup_pieces(_contents(node, includes), includes))


def markup_pieces(nodes: Iterable[Node], includes: ShadowFilter | None = None) -> Iterator[str]:
    """`includes` chooses the shadow roots to write, as declarative templates."""
    stack: list[tuple[Iterator[Node], str]] = [(iter(nodes), "")]
    while stack:
        node = next(stack[-1][0], None)
        if node is None:
            yield stack.pop()[1]
        elif isinstance(node, Element):
            known = node.namespace_uri in (HTML_NS, SVG_NS, MATHML_NS)
            name = node.local_name if known else node.qualified_name
            yield f"<{name}{''.join(_attributes(node))}>"
            if not _is_void(node):
                stack.append((_contents(node, includes), f"</{name}>"))
        elif isinstance(node, Text):
            yield node.text if _holds_raw_text(node.parent_node) else node.text.translate(_TEXT_ESCAPES)
        elif isinstance(node, Comment):
            yield f"<!--{node.text}-->"
        elif isinstance(node, CharacterData):
            yield f"<?{node.node_name} {node.text}?>"
        elif isinstance(node, DocumentType):
            yield f"<!DOCTYPE {node.name}>"
        elif isinstance(node, ShadowRoot) and includes:
            flags = {
                "delegatesfocus": node.delegates_focus,
                "serializable": node.serializable,
                "clonable": node.clonable,
            }
            rest = "".join(f' shadowroot{flag}=""' for flag, is_set in flags.items() if is_set)
            yield f'<template shadowrootmode="{node.mode}"{rest}>'
            stack.append((children(node), "</template>"))
        else:
            stack.append((children(node), ""))


def _attributes(element: Element) -> Iterator[str]:
    if element.is_value is not None and "is" not in element.attrs:
        yield f' is="{element.is_value.translate(_ATTRIBUTE_ESCAPES)}"'
    for key, value in element.attrs.items():
        yield f' {attribute_name(key)}="{value.translate(_ATTRIBUTE_ESCAPES)}"'


def _contents(node: Node, includes: ShadowFilter | None) -> Iterator[Node]:
    nodes, shadow = children(node.template_content or node), node.attached_shadow
    return chain([shadow], nodes) if includes and shadow and includes(shadow) else nodes


def _is_void(node: Node) -> bool:
    return (
        isinstance(node, Element) and node.local_name in _SERIALIZES_AS_VOID and node.namespace_uri == HTML_NS
    )


def _holds_raw_text(parent: Node | None) -> bool:
    if not isinstance(parent, Element) or parent.namespace_uri != HTML_NS:
        return False
    runs_scripts = parent.node_document.default_view is not None
    return parent.local_name in _RAW_TEXT_PARENTS or (parent.local_name == "noscript" and runs_scripts)


class GetHTMLOptions(TypedDict, total=False):
    serializable_shadow_roots: bool
    shadow_roots: list[ShadowRoot]


@extends(Element, ShadowRoot)
class _MarkupWithShadows(Node):
    @method
    def get_html(self, options: GetHTMLOptions | None = None) -> str:
        chosen = options or {}
        listed, by_flag = chosen.get("shadow_roots", []), chosen.get("serializable_shadow_roots", False)
        return serialize_children(self, lambda root: root in listed or (by_flag and root.serializable))
