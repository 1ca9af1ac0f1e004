"""Compiles an expression to closures."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from functools import reduce

from ...script.exceptions import DOMException
from ..attr import Attr
from ..element import Element
from ..infra import HTML_NS, ascii_lower
from ..node import Node
from ..tree import root_of
from ._axes import AXES, REVERSE_AXES, in_document_order, in_tree
from ._functions import CONVERSIONS, FUNCTIONS, OPERATORS
from ._values import Context, Value, to_boolean, to_nodes, to_number

Expression = Callable[[Context], Value]
Step = Callable[[list[Node]], list[Node]]

_NAME = r"[^\W\d][\w.\-]*"
_TOKEN = re.compile(
    rf"""'[^']*'|"[^"]*"|[0-9]+\.?[0-9]*|\.[0-9]+|{_NAME}(?::(?:{_NAME}|\*))?|//|::|\.\.|[!<>]=|[^ \t\r\n]"""
)
_PRECEDENCE = (("or",), ("and",), ("=", "!="), ("<", "<=", ">", ">="), ("+", "-"), ("*", "div", "mod"))
_NODE_TYPES = {
    "node": (1, 2, 3, 4, 7, 8, 9, 11),
    "text": (3, 4),
    "comment": (8,),
    "processing-instruction": (7,),
}


def compile_expression(text: str, resolve: Callable[[str], str | None]) -> Expression:
    """`resolve` gives the namespace of a prefix."""
    parser = _Parser(text, resolve)
    expression = parser.binary()
    parser.expect("")
    return expression


class _Parser:
    def __init__(self, text: str, resolve: Callable[[str], str | None]) -> None:
        self._text = text
        self._resolve = resolve
        # Last first, above two empty tokens that stand for the end.
        self._tokens: list[str] = ["", "", *reversed(_TOKEN.findall(text))]

    def _error(self) -> DOMException:
        return DOMException(f"The string '{self._text}' is not a valid XPath expression.", "SyntaxError")

    def _accept(self, *choices: str) -> str | None:
        return self._tokens.pop() if self._tokens[-1] in choices else None

    def expect(self, token: str) -> None:
        if self._accept(token) is None:
            raise self._error()

    def binary(self, level: int = 0) -> Expression:
        if level == len(_PRECEDENCE):
            return self._unary()
        left = self.binary(level + 1)
        while name := self._accept(*_PRECEDENCE[level]):
            left = _operation(name, left, self.binary(level + 1))
        return left

    def _unary(self) -> Expression:
        if self._accept("-"):
            operand = self._unary()
            return lambda context: -to_number(operand(context))
        paths = [self._path()]
        while self._accept("|"):
            paths.append(self._path())
        if len(paths) == 1:
            return paths[0]
        return lambda context: in_document_order(node for path in paths for node in to_nodes(path(context)))

    def _path(self) -> Expression:
        steps: list[Step] = []
        if self._tokens[-1] in ("/", "//"):
            start: Expression = _root
            if self._tokens[-1] == "/" and not re.match(rf"{_NAME}|[.@*]", self._tokens[-2]):
                self._tokens.pop()
                return start
        elif primary := self._primary():
            start = primary
            if predicates := self._predicates():
                steps.append(lambda nodes: _filter(nodes, predicates))
        else:
            start = _context_node
            steps.append(self._step())
        while separator := self._accept("/", "//"):
            if separator == "//":
                steps.append(_step("descendant-or-self", _is_node, []))
            steps.append(self._step())
        if not steps:
            return start
        return lambda context: reduce(lambda nodes, step: step(nodes), steps, to_nodes(start(context)))

    def _literal(self) -> str | None:
        token = self._tokens[-1]
        return self._tokens.pop()[1:-1] if len(token) > 1 and token[0] in "'\"" else None

    def _primary(self) -> Expression | None:
        token = self._tokens[-1]
        if self._accept("("):
            inner = self.binary()
            self.expect(")")
            return inner
        if (text := self._literal()) is not None:
            return lambda _: text
        if re.match(r"\.?[0-9]", token):
            number = float(self._tokens.pop())
            return lambda _: number
        return self._call() if self._tokens[-2] == "(" and token in FUNCTIONS else None

    def _call(self) -> Expression:
        signature, function = FUNCTIONS[self._tokens.pop()]
        self.expect("(")
        arguments: list[Expression] = []
        while not self._accept(")"):
            if arguments:
                self.expect(",")
            arguments.append(self.binary())
        if not arguments and "." in signature:
            arguments.append(_context_node)
        kinds = signature.strip("c.+")
        if "+" in signature:
            kinds = kinds.ljust(len(arguments), kinds[-1])
        if not sum(map(str.islower, kinds)) <= len(arguments) <= len(kinds):
            raise self._error()
        pairs = [
            (CONVERSIONS[kind], argument) for kind, argument in zip(kinds.lower(), arguments, strict=False)
        ]

        def call(context: Context) -> Value:
            values = [convert(argument(context)) for convert, argument in pairs]
            return function(context, *values) if "c" in signature else function(*values)

        return call

    def _predicates(self) -> list[Expression]:
        predicates = []
        while self._accept("["):
            predicates.append(self.binary())
            self.expect("]")
        return predicates

    def _step(self) -> Step:
        if dots := self._accept(".", ".."):
            return _step("self" if dots == "." else "parent", _is_node, [])
        axis = "attribute" if self._accept("@") else "child"
        if axis == "child" and self._tokens[-2] == "::" and self._tokens[-1] in AXES:
            axis, _ = self._tokens.pop(), self._tokens.pop()
        return _step(axis, self._node_test(Attr if axis == "attribute" else Element), self._predicates())

    def _node_test(self, principal: type[Attr | Element]) -> Callable[[Node], bool]:
        if not re.match(rf"{_NAME}|\*", self._tokens[-1]):
            raise self._error()
        name = self._tokens.pop()
        if name in _NODE_TYPES and self._accept("("):
            target = self._literal() if name == "processing-instruction" else None
            self.expect(")")
            return lambda node: node.node_type in _NODE_TYPES[name] and target in (None, node.node_name)
        if name == "*":
            return lambda node: isinstance(node, principal)
        prefix, _, local_name = name.rpartition(":")
        namespace = self._resolve(prefix) if prefix else None
        if prefix and namespace is None:
            raise DOMException(f"The prefix '{prefix}' has no namespace.", "NamespaceError")

        def test(node: Node) -> bool:
            """https://html.spec.whatwg.org/#interactions-with-xpath-and-xslt"""
            if not isinstance(node, principal):
                return False
            is_html = isinstance(element := in_tree(node), Element) and element.folds_case
            default = HTML_NS if principal is Element and node.node_document.is_html else None
            wanted = ascii_lower(local_name) if is_html else local_name
            return wanted in ("*", node.local_name) and node.namespace_uri == (namespace or default)

        return test


def _root(context: Context) -> Value:
    return [root_of(in_tree(context.node))]


def _context_node(context: Context) -> Value:
    return [context.node]


def _is_node(node: Node) -> bool:
    return node.node_type != Node.DOCUMENT_TYPE_NODE


def _operation(name: str, left: Expression, right: Expression) -> Expression:
    if name == "or":
        return lambda context: to_boolean(left(context)) or to_boolean(right(context))
    if name == "and":
        return lambda context: to_boolean(left(context)) and to_boolean(right(context))
    return lambda context: OPERATORS[name](left(context), right(context))


def _filter(candidates: Iterable[Node], predicates: list[Expression]) -> list[Node]:
    nodes = list(candidates)
    for predicate in predicates:
        contexts = [Context(node, position, len(nodes)) for position, node in enumerate(nodes, 1)]
        nodes = [context.node for context in contexts if _holds(predicate(context), context)]
    return nodes


def _holds(value: Value, context: Context) -> bool:
    return value == context.position if isinstance(value, float) else to_boolean(value)


def _step(axis: str, test: Callable[[Node], bool], predicates: list[Expression]) -> Step:
    walk = AXES[axis]

    def step(nodes: list[Node]) -> list[Node]:
        found = [match for node in nodes for match in _filter(filter(test, walk(node)), predicates)]
        if len(nodes) > 1:
            return in_document_order(found)
        return found[::-1] if axis in REVERSE_AXES else found

    return step
