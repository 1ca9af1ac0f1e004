"""The operators and the core function library."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable
from typing import Any

from ..element import Element
from ..infra import XML_NS, ascii_lower
from ..names import attribute_key
from ..node import Node
from ..tree import descendant_elements, root_of
from ._axes import AXES
from ._values import Context, Value, string_value, to_boolean, to_nodes, to_number, to_string

_WORD = re.compile(r"[^ \t\r\n]+")


def _equality(test: Callable[[Any, Any], bool]) -> Callable[[Value, Value], bool]:
    def compare(left: Value, right: Value) -> bool:
        if isinstance(left, bool) or isinstance(right, bool):
            return test(to_boolean(left), to_boolean(right))
        convert = to_number if isinstance(left, float) or isinstance(right, float) else to_string
        return any(test(convert(a), convert(b)) for a in _members(left) for b in _members(right))

    return compare


def _relation(test: Callable[[float, float], bool]) -> Callable[[Value, Value], bool]:
    def compare(left: Value, right: Value) -> bool:
        if isinstance(left, bool) or isinstance(right, bool):
            left, right = (bool(side) if isinstance(side, list) else side for side in (left, right))
        return any(test(to_number(a), to_number(b)) for a in _members(left) for b in _members(right))

    return compare


def _members(value: Value) -> list[Value]:
    return [string_value(node) for node in value] if isinstance(value, list) else [value]


def _arithmetic(calculate: Callable[[float, float], float]) -> Callable[[Value, Value], float]:
    return lambda left, right: calculate(to_number(left), to_number(right))


OPERATORS: dict[str, Callable[[Value, Value], Value]] = {
    "=": _equality(operator.eq),
    "!=": _equality(operator.ne),
    "<": _relation(operator.lt),
    "<=": _relation(operator.le),
    ">": _relation(operator.gt),
    ">=": _relation(operator.ge),
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "div": _arithmetic(lambda a, b: a / b if b else a * math.copysign(math.inf, b)),
    "mod": _arithmetic(lambda a, b: math.fmod(a, b) if b and math.isfinite(a) else math.nan),
}


def _floor(number: float) -> float:
    return float(math.floor(number)) if math.isfinite(number) else number


def _substring(text: str, start: float, length: float | None = None) -> str:
    first = _floor(start + 0.5)
    stop = math.inf if length is None else first + _floor(length + 0.5)
    return "".join(character for position, character in enumerate(text, 1) if first <= position < stop)


def _translate(text: str, source: str, target: str) -> str:
    return text.translate({ord(c): target[i : i + 1] for i, c in reversed(list(enumerate(source)))})


def _by_id(context: Context, value: Value) -> list[Node]:
    ids = {word for member in _members(value) for word in _WORD.findall(to_string(member))}
    found: dict[str, Node] = {}
    for element in descendant_elements(root_of(context.node)):
        if element.id in ids:
            found.setdefault(element.id, element)
    return list(found.values())


def _has_language(context: Context, wanted: str) -> bool:
    key = attribute_key(XML_NS, "lang")
    for node in AXES["ancestor-or-self"](context.node):
        if isinstance(node, Element) and key in node.attrs:
            return ascii_lower(f"{node.attrs[key]}-").startswith(ascii_lower(f"{wanted}-"))
    return False


def _first_field(*names: str) -> Callable[[list[Node]], str]:
    return lambda nodes: next(filter(None, (getattr(n, name, None) for n in nodes[:1] for name in names)), "")


CONVERSIONS: dict[str, Callable[[Value], Any]] = {
    "s": to_string,
    "n": to_number,
    "b": to_boolean,
    "l": to_nodes,
    "v": lambda value: value,
}

# A signature has a letter of CONVERSIONS for each parameter. A capital may be left out; "." defaults to the
# context node, "+" repeats, and "c" is the context itself.
FUNCTIONS: dict[str, tuple[str, Callable[..., Value]]] = {
    "last": ("c", lambda context: float(context.size)),
    "position": ("c", lambda context: float(context.position)),
    "count": ("l", lambda nodes: float(len(nodes))),
    "id": ("cv", _by_id),
    "local-name": ("L.", _first_field("local_name", "target")),
    "namespace-uri": ("L.", _first_field("namespace_uri")),
    "name": ("L.", lambda nodes: _qualified_name(nodes[0]) if nodes else ""),
    "string": ("S.", str),
    "concat": ("ss+", lambda *texts: "".join(texts)),
    "starts-with": ("ss", str.startswith),
    "contains": ("ss", operator.contains),
    "substring-before": ("ss", lambda text, part: text[: max(text.find(part), 0)]),
    "substring-after": ("ss", lambda text, part: text.partition(part)[2] if part else text),
    "substring": ("snN", _substring),
    "string-length": ("S.", lambda text: float(len(text))),
    "normalize-space": ("S.", lambda text: " ".join(_WORD.findall(text))),
    "translate": ("sss", _translate),
    "boolean": ("b", bool),
    "not": ("b", operator.not_),
    "true": ("", lambda: True),
    "false": ("", lambda: False),
    "lang": ("cs", _has_language),
    "number": ("N.", float),
    "sum": ("l", lambda nodes: sum(map(to_number, _members(nodes)), 0.0)),
    "floor": ("n", _floor),
    "ceiling": ("n", lambda number: -_floor(-number)),
    "round": ("n", lambda number: _floor(number + 0.5)),
}


def _qualified_name(node: Node) -> str:
    if isinstance(node, Element):
        return node.qualified_name
    return node.node_name if node.node_type in (Node.ATTRIBUTE_NODE, Node.PROCESSING_INSTRUCTION_NODE) else ""
