"""An html5lib tree builder that writes down its edits."""

from __future__ import annotations

from typing import Any

from html5lib import HTMLParser
from html5lib.treebuilders import base

from ...dom.infra import HTML_NS
from ...dom.names import attribute_key

Edit = tuple[Any, ...]


class _Node(base.Node):
    position = (1, 1)

    def __init__(self, builder: _Builder, name: str, namespace: str | None, *creation: object) -> None:
        super().__init__(name)
        self.builder, self.namespace, self.nameTuple = builder, namespace, (namespace or HTML_NS, name)
        self.number = len(builder.nodes)
        self.has_text = False
        builder.nodes.append(self)
        builder.edits.append(creation or ("element", self))

    def appendChild(self, node: Any) -> None:
        self.insertBefore(node, None)

    def insertBefore(self, node: Any, refNode: Any) -> None:
        self.childNodes.append(node)
        node.parent = self
        self.builder.edits.append(("insert", self.number, node.number, refNode and refNode.number))

    def insertText(self, data: str, insertBefore: Any = None) -> None:
        self.has_text = True
        self.builder.edits.append(("text", self.number, data, insertBefore and insertBefore.number))

    def removeChild(self, node: Any) -> None:
        self.childNodes.remove(node)
        node.parent = None
        self.builder.edits.append(("remove", node.number))

    def reparentChildren(self, newParent: Any) -> None:
        for child in self.childNodes:
            child.parent = newParent
        newParent.childNodes += self.childNodes
        self.childNodes = []
        self.builder.edits.append(("reparent", self.number, newParent.number))

    def cloneNode(self) -> Any:
        clone = _Node(self.builder, self.name, self.namespace)
        clone.attributes = dict(self.attributes)
        return clone

    def hasContent(self) -> Any:
        return self.has_text or bool(self.childNodes)


class _OpenElements(list[Any]):
    def pop(self, *index: Any) -> Any:
        node = super().pop(*index)
        if node.nameTuple == (HTML_NS, "script"):
            node.builder.edits.append(("script", node.number, node.position))
        return node


class _Builder(base.TreeBuilder):
    parser: Any

    def reset(self) -> None:
        self.nodes: list[_Node] = []
        self.edits: list[Edit] = []
        super().reset()
        self.openElements = _OpenElements()

    def documentClass(self) -> _Node:
        return _Node(self, "#document", None, "root")

    def elementClass(self, name: str, namespace: str | None) -> _Node:
        node = _Node(self, name, namespace)
        line, column = self.parser.tokenizer.stream.position()
        node.position = (line, column + 1)
        return node

    def commentClass(self, data: str) -> _Node:
        return _Node(self, "#comment", None, "comment", data)

    def doctypeClass(self, name: str, public_id: str, system_id: str) -> _Node:
        return _Node(self, "#doctype", None, "doctype", name or "", public_id or "", system_id or "")

    def getFragment(self) -> None:
        return None

    def getDocument(self) -> None:
        return None


def record(source: str, context: str | None) -> tuple[list[Edit], str]:
    """The edits that build a document, or a fragment in an element of this name; and the document's mode."""
    parser: Any = HTMLParser(tree=_Builder)
    parser.tree.parser = parser
    if context is None:
        parser.parse(source, scripting=True)
    else:
        parser.parseFragment(source, context, scripting=True)
    edits = [_creation(edit[1]) if edit[0] == "element" else edit for edit in parser.tree.edits]
    return edits, parser.compatMode.replace(" ", "-")


def _creation(node: Any) -> Edit:
    attrs = {
        name if isinstance(name, str) else attribute_key(name[2], name[1], name[0]): value
        for name, value in node.attributes.items()
    }
    return ("element", node.namespace, node.name, attrs)
