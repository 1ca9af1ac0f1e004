"""Copies Chromium's DOM into ours, so that one routine captures both."""

from __future__ import annotations

import json
from typing import Any

from ..dom import mutation
from ..dom.character_data import Text
from ..dom.document import Document
from ..dom.document_type import DocumentType
from ..dom.element import Element
from ..dom.names import attribute_key
from ..dom.node import Node
from ..dom.shadow_root import ShadowRoot
from ..snapshot.capture import DomCapture
from ..snapshot.options import SnapshotOptions
from ..snapshot.spacing import _SPACINGS, SpacingRules
from ..snapshot.tree import Item
from ..snapshot.whitespace import Spacing
from .tab import Tab


def capture_tab(tab: Tab, options: SnapshotOptions) -> Item:
    return _CopyCapture(copy_document(tab), options).take()


class _ReportedSpacing(SpacingRules):
    """The copy has no style sheets, so Chromium says where white space is kept."""

    def spacing_of(self, node: Any, inherited: Spacing) -> Spacing:
        reported = vars(node).get("spacing_in_chromium")
        if not reported or node.is_html("select", "option", "textarea"):
            return super().spacing_of(node, inherited)
        return _SPACINGS.get(reported, "collapse")


class _CopyCapture(DomCapture):
    def __init__(self, document: Document, options: SnapshotOptions) -> None:
        super().__init__(document, options)
        self._rules = _ReportedSpacing(document)


def copy_document(tab: Tab) -> Document:
    """An inert copy: no element acts on its attributes, and each has the live state that Chromium gave."""
    while (text := tab.call("capture")) is None:
        tab.settle()
    url, is_quirky, rows = json.loads(text)
    document = Document(tab.world.harness.page.window, url)
    document.mode = "quirks" if is_quirky else "no-quirks"
    nodes: list[Any] = [document]
    for parent, kind, *details in rows:
        node: Node
        if kind == "shadow":
            node = ShadowRoot(nodes[parent], {"mode": "open"})
        else:
            makers = {"element": _element, "text": Text, "doctype": DocumentType}
            node = makers[kind](document, *details)  # type: ignore[operator]
            mutation.insert(node, nodes[parent], None)
        nodes.append(node)
    document.focused = next((node for node in nodes if vars(node).get("has_focus_in_chromium")), None)
    return document


def _element(
    document: Document,
    names: list[Any],
    attributes: list[list[Any]],
    state: dict[str, Any],
    has_focus: bool,
    spacing: str,
) -> Element:
    element = document.new_element(*names)
    element.attrs = {attribute_key(*name): value for *name, value in attributes}
    vars(element).update(
        tracks_children=False,
        tracks_connection=False,
        has_live_state=bool(state),
        live_state=lambda: state,
        has_focus_in_chromium=has_focus,
        spacing_in_chromium=spacing,
    )
    return element
