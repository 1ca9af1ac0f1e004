"""https://dom.spec.whatwg.org/#xpath. The evaluator is imported when a page first uses it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...script.exceptions import DOMException
from ...script.idl import (
    Constant,
    PlatformObject,
    Readonly,
    UnsignedLong,
    UnsignedShort,
    attribute,
    constructor,
    extends,
    interface,
    method,
    named,
)
from ...script.values import JsObject, JsTypeError, ScriptException
from ..document import Document
from ..namespace_lookup import locate_namespace
from ..node import Node

if TYPE_CHECKING:
    from ._values import Value


@interface
class XPathResult(PlatformObject):
    ANY_TYPE: Constant = 0
    NUMBER_TYPE: Constant = 1
    STRING_TYPE: Constant = 2
    BOOLEAN_TYPE: Constant = 3
    UNORDERED_NODE_ITERATOR_TYPE: Constant = 4
    ORDERED_NODE_ITERATOR_TYPE: Constant = 5
    UNORDERED_NODE_SNAPSHOT_TYPE: Constant = 6
    ORDERED_NODE_SNAPSHOT_TYPE: Constant = 7
    ANY_UNORDERED_NODE_TYPE: Constant = 8
    FIRST_ORDERED_NODE_TYPE: Constant = 9

    result_type: Readonly[int]

    def __init__(self, document: Document, value: Value, result_type: int) -> None:
        from ._values import to_boolean, to_number, to_string

        self.result_type = result_type or {float: 1, str: 2, bool: 3}.get(type(value), 4)
        convert = {1: to_number, 2: to_string, 3: to_boolean}.get(self.result_type)
        if convert is None and not isinstance(value, list):
            raise JsTypeError("The result is not a node set, so it cannot have that type.")
        self._value: Any = convert(value) if convert else value
        self._position = 0
        self._document = document
        self._version = self._current_version()

    def _current_version(self) -> tuple[int, int]:
        return self._document.element_version, self._document.attribute_version

    def _as(self, kind: str, *types: int) -> Any:
        if self.result_type not in types:
            raise JsTypeError(f"The result type is not {kind}.")
        return self._value

    @attribute
    def number_value(self) -> float:
        return float(self._as("a number", 1))

    @attribute
    def string_value(self) -> str:
        return str(self._as("a string", 2))

    @attribute
    def boolean_value(self) -> bool:
        return bool(self._as("a boolean", 3))

    @attribute
    def single_node_value(self) -> Node | None:
        return next(iter(self._as("a single node", 8, 9)), None)

    @attribute
    def invalid_iterator_state(self) -> bool:
        return self.result_type in (4, 5) and self._version != self._current_version()

    @attribute
    def snapshot_length(self) -> int:
        return len(self._as("a snapshot", 6, 7))

    @method
    def snapshot_item(self, index: UnsignedLong) -> Node | None:
        return self._value[index] if index < self.snapshot_length else None

    @method
    def iterate_next(self) -> Node | None:
        nodes: list[Node] = self._as("an iterator", 4, 5)
        if self.invalid_iterator_state:
            raise DOMException("The document has changed since the result was made.", "InvalidStateError")
        self._position += 1
        return nodes[self._position - 1] if self._position <= len(nodes) else None


@interface
class XPathExpression(PlatformObject):
    def __init__(self, text: str, resolver: Node | JsObject | None) -> None:
        from ._compiler import compile_expression

        self._run = compile_expression(text, lambda prefix: _resolve(resolver, prefix))

    @method
    def evaluate(self, node: Node, type: UnsignedShort = 0, result: Any = None) -> XPathResult:
        from ._values import Context

        if node.node_type in (Node.DOCUMENT_TYPE_NODE, Node.DOCUMENT_FRAGMENT_NODE):
            raise DOMException(f"A '{node.node_name}' cannot be the context node.", "NotSupportedError")
        return XPathResult(node.node_document, self._run(Context(node)), type)


def _resolve(resolver: Node | JsObject | None, prefix: str) -> str | None:
    if not isinstance(resolver, JsObject):
        return locate_namespace(resolver, prefix) if isinstance(resolver, Node) else None
    realm = resolver.realm
    try:
        if resolver.is_callable:
            found = resolver(prefix)
        elif isinstance(look_up := resolver.get("lookupNamespaceURI"), JsObject) and look_up.is_callable:
            found = look_up(prefix, this=resolver)
        else:
            raise JsTypeError("The resolver has no lookupNamespaceURI method.")
        namespace: str | None = realm.convert(realm.to_js(found), str | None)
    except ScriptException as error:
        realm.scope.report_exception(error)
        return None
    return namespace


@interface
class XPathEvaluator(PlatformObject):
    @classmethod
    @constructor
    def create(cls) -> XPathEvaluator:
        return cls()


@extends(Document, XPathEvaluator)
class _Evaluation:
    @method
    def create_expression(self, expression: str, resolver: Node | JsObject | None = None) -> XPathExpression:
        return XPathExpression(expression, resolver)

    @method
    @named("createNSResolver")
    def create_ns_resolver(self, node: Node) -> Node:
        return node

    @method
    def evaluate(
        self,
        expression: str,
        node: Node,
        resolver: Node | JsObject | None = None,
        type: UnsignedShort = 0,
        result: Any = None,
    ) -> XPathResult:
        return XPathExpression(expression, resolver).evaluate(node, type)
