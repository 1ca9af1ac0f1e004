"""XPath's four types, and the conversions between them."""

from __future__ import annotations

import math
import re
from decimal import Decimal
from typing import NamedTuple

from ...script.exceptions import DOMException
from ..node import Node
from ..parent_node import descendant_text

# A list of nodes is in document order, without repeats.
Value = list[Node] | str | float | bool

_NUMBER = re.compile(r"[ \t\r\n]*-?([0-9]+\.?[0-9]*|\.[0-9]+)[ \t\r\n]*")


class Context(NamedTuple):
    node: Node
    position: int = 1
    size: int = 1


def to_nodes(value: Value) -> list[Node]:
    if not isinstance(value, list):
        raise DOMException("The XPath expression needs nodes where it has another value.", "SyntaxError")
    return value


def string_value(node: Node) -> str:
    return descendant_text(node) if node.node_type == Node.DOCUMENT_NODE else node.text_content or ""


def to_string(value: Value) -> str:
    if isinstance(value, list):
        return string_value(value[0]) if value else ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return value
    return str(int(value)) if value % 1 == 0 else format(Decimal(repr(value)), "f")


def to_number(value: Value) -> float:
    if isinstance(value, list | str):
        text = to_string(value)
        return float(text) if _NUMBER.fullmatch(text) else math.nan
    return float(value)


def to_boolean(value: Value) -> bool:
    return bool(value) and value == value
