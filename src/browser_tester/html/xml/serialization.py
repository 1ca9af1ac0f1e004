"""https://w3c.github.io/DOM-Parsing/#xml-serialization. Like Chromium, it never checks well-formedness."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...dom.character_data import CDATASection, Comment, ProcessingInstruction, Text
from ...dom.document_type import DocumentType
from ...dom.element import Element
from ...dom.infra import HTML_NS, XML_NS, XMLNS_NS
from ...dom.names import NamespacedKey, attribute_name, qualify
from ...dom.node import Node
from ...dom.serialization import VOID_ELEMENTS
from ...dom.tree import children

_VOID = VOID_ELEMENTS | {"basefont", "bgsound", "frame", "keygen", "param"}
_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_ATTRIBUTE_ESCAPES = _TEXT_ESCAPES | str.maketrans(
    {'"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)


def escape_attribute(value: str) -> str:
    return value.translate(_ATTRIBUTE_ESCAPES)


def declared_namespaces(element: Element) -> dict[str | None, str]:
    """By prefix; `None` is for the default namespace."""
    return {
        key.local_name if key.prefix else None: value
        for key, value in element.attrs.items()
        if isinstance(key, NamespacedKey) and key.namespace == XMLNS_NS
    }


class _Scope(NamedTuple):
    default: str | None
    # From prefix to namespace, the latest declaration last.
    prefixes: dict[str, str]

    def prefix_for(self, namespace: str, preferred: str | None) -> str | None:
        if preferred and self.prefixes.get(preferred) == namespace:
            return preferred
        return next(
            (prefix for prefix in reversed(self.prefixes) if self.prefixes[prefix] == namespace), None
        )

    def declare(self, prefix: str, namespace: str) -> str:
        self.prefixes.pop(prefix, None)
        self.prefixes[prefix] = namespace
        return f' xmlns:{prefix}="{escape_attribute(namespace)}"'


def serialize_xml(nodes: Iterable[Node]) -> str:
    return "".join(_Serializer().pieces(nodes))


class _Serializer:
    def __init__(self) -> None:
        self._generated = 0

    def pieces(self, nodes: Iterable[Node]) -> Iterator[str]:
        stack = [(iter(nodes), _Scope(None, {"xml": XML_NS}), "")]
        while stack:
            pending, scope, _ = stack[-1]
            node = next(pending, None)
            if node is None:
                yield stack.pop()[2]
            elif isinstance(node, Element):
                name, attributes, scope = self._start_tag(node, scope)
                is_html = node.namespace_uri == HTML_NS
                if node.first_child is None and (node.local_name in _VOID or not is_html):
                    yield f"<{name}{attributes}{' ' if is_html else ''}/>"
                else:
                    yield f"<{name}{attributes}>"
                    stack.append((children(node.template_content or node), scope, f"</{name}>"))
            else:
                yield _leaf(node)
                stack.append((children(node), scope, ""))

    def _start_tag(self, element: Element, outer: _Scope) -> tuple[str, str, _Scope]:
        """The name, the attributes with any declarations that they need, and the scope of the children."""
        namespace, declared = element.namespace_uri, declared_namespaces(element)
        scope = _Scope(outer.default, dict(outer.prefixes))
        for prefix, value in declared.items():
            if prefix:
                scope.declare(prefix, value)
        own_default = declared.get(None, element.attrs.get("xmlns"))
        default = outer.default if own_default is None else own_default or None
        prefix, added, drops_default = None, "", False
        if namespace == outer.default and namespace != XML_NS:
            drops_default, default = own_default is not None and default != namespace, namespace
        elif (
            namespace
            and (element.prefix or own_default != namespace)
            and (prefix := scope.prefix_for(namespace, element.prefix))
        ):
            pass
        elif namespace and element.prefix:
            prefix = self._new_prefix(scope) if element.prefix in declared else element.prefix
            added = scope.declare(prefix, namespace)
        elif own_default is None or default != namespace:
            added, drops_default, default = f' xmlns="{escape_attribute(namespace or "")}"', True, namespace
        written = [
            self._attribute(key, value, scope)
            for key, value in element.attrs.items()
            if not (drops_default and attribute_name(key) == "xmlns")
        ]
        return qualify(prefix, element.local_name), added + "".join(written), scope._replace(default=default)

    def _attribute(self, key: str, value: str, scope: _Scope) -> str:
        name, added = attribute_name(key), ""
        if isinstance(key, NamespacedKey) and key.namespace != XMLNS_NS:
            if (prefix := scope.prefix_for(key.namespace, key.prefix)) is None:
                prefix = key.prefix
                if prefix is None or prefix in scope.prefixes:
                    prefix = self._new_prefix(scope)
                added = scope.declare(prefix, key.namespace)
            name = f"{prefix}:{key.local_name}"
        return f'{added} {name}="{escape_attribute(value)}"'

    def _new_prefix(self, scope: _Scope) -> str:
        while True:
            self._generated += 1
            if (prefix := f"ns{self._generated}") not in scope.prefixes:
                return prefix


def _leaf(node: Node) -> str:
    if isinstance(node, CDATASection):
        return f"<![CDATA[{node.text}]]>"
    if isinstance(node, Text):
        return node.text.translate(_TEXT_ESCAPES)
    if isinstance(node, Comment):
        return f"<!--{node.text}-->"
    if isinstance(node, ProcessingInstruction):
        return f"<?{node.node_name} {node.text}?>"
    if isinstance(node, DocumentType):
        public = f' PUBLIC "{node.public_id}"' if node.public_id else " SYSTEM" if node.system_id else ""
        system = f' "{node.system_id}"' if node.system_id else ""
        return f"<!DOCTYPE {node.name}{public}{system}>"
    if node.node_type == Node.ATTRIBUTE_NODE:
        return escape_attribute(node.node_value or "")
    return str(vars(node).get("xml_declaration", ""))
