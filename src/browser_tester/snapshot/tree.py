"""A page's state as a snapshot holds it: an immutable tree with one line of text for each node."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from operator import attrgetter

from ..lazy import regex
from .quoting import NAME, QUOTED, quote, shorten

# Below this depth a line states its depth instead of being indented further, so that size stays linear.
_DEEPEST_INDENT = 40
_INDENTS = ["  " * depth for depth in range(_DEEPEST_INDENT + 1)]
_PREVIEW_LENGTH = 48
_DIGEST = attrgetter("digest")

_ELEMENT = regex(rf"<([!#]?{NAME})((?: {NAME}(?:={QUOTED})?)*)>((?: :[-\w]+(?:={QUOTED})?)*)")
_FIELD = regex(rf" ({NAME})(?:=({QUOTED}))?")
_TAG = regex(rf"<([!#]?{NAME})")
_LINE = regex(rf"((?:  )*)(?:\((\d{{1,9}})\) )?({QUOTED}|{_ELEMENT.pattern})")


class Damaged(ValueError):
    """Stored text does not follow the format."""


class Item:
    """An element, a text or the document. Two with equal digests are equal all the way down."""

    __slots__ = ("children", "digest", "line")

    def __init__(self, line: str, children: tuple[Item, ...] = ()) -> None:
        self.line = line
        self.children = children
        # It varies with the hash seed, so it is only ever compared.
        self.digest: int
        if len(children) == 1:
            self.digest = hash((line, children[0].digest))
        else:
            self.digest = hash((line, *map(_DIGEST, children))) if children else hash(line)

    @property
    def is_text(self) -> bool:
        return self.line[0] == '"'

    @property
    def tag(self) -> str:
        """Empty for a text."""
        match = _TAG.match(self.line)
        return match[1] if match else ""

    def fields(self) -> dict[str, str]:
        """An element's attributes (`@name`) and live state, each quoted, or `true` for a flag."""
        match = _ELEMENT.fullmatch(self.line)
        if match is None:
            return {}
        fields = {f"@{name}": value or '""' for name, value in _FIELD.findall(match[2])}
        fields.update((name[1:], value or "true") for name, value in _FIELD.findall(match[3]))
        return fields

    def walk(self) -> Iterator[Item]:
        """This item and all below it, in order."""
        stack = [self]
        while stack:
            item = stack.pop()
            yield item
            if item.children:
                stack += item.children[::-1]

    def preview(self) -> str:
        """The start of its text, quoted, to tell a reader which one it is. Empty if it has no text."""
        text = ""
        for item in self.walk():
            if item.is_text and (words := json.loads(item.line).strip(" ")):
                text = f"{text} {words}" if text else words
                if len(text) > _PREVIEW_LENGTH:
                    break
        return text and quote(shorten(text, _PREVIEW_LENGTH))


def document_of(children: Iterable[Item]) -> Item:
    return Item("document", tuple(children))


def element_line(tag: str, fields: Mapping[str, str]) -> str:
    """The inverse of `Item.tag` and `Item.fields`."""
    attributes = state = ""
    for name in sorted(fields):
        value = fields[name]
        if name[0] == "@":
            attributes += f" {name[1:]}" if value == '""' else f" {name[1:]}={value}"
        else:
            state += f" :{name}" if value == "true" else f" :{name}={value}"
    return f"<{tag}{attributes}>{state}"


def tree_lines(items: Iterable[Item]) -> Iterator[str]:
    stack = [iter(items)]
    while stack:
        depth = len(stack) - 1
        indent = _INDENTS[depth] if depth <= _DEEPEST_INDENT else f"{_INDENTS[-1]}({depth}) "
        for item in stack[-1]:
            yield indent + item.line
            below = item.children
            if len(below) == 1 and depth < _DEEPEST_INDENT and not below[0].children:
                yield f"{indent}  {below[0].line}"
            elif below:
                stack.append(iter(below))
                break
        else:
            stack.pop()


def parse_tree(lines: Iterable[str]) -> tuple[Item, ...]:
    """The inverse of `tree_lines`."""
    stack: list[tuple[str, list[Item]]] = [("", [])]

    def close_to(depth: int) -> None:
        while len(stack) > depth + 1:
            own_line, children = stack.pop()
            stack[-1][1].append(Item(own_line, tuple(children)))

    for line in lines:
        match = _LINE.fullmatch(line)
        if match is None:
            raise Damaged(f"this line is no node: {shorten(line.strip(), 80)}")
        depth = int(match[2]) if match[2] else len(match[1]) // 2
        if depth >= len(stack) or stack[depth][0].startswith('"'):
            raise Damaged(f"this line is indented too far: {shorten(match[3], 80)}")
        if match[3][0] == '"' and not match[3][1:-1].isalnum():
            _check_escapes(match[3])
        close_to(depth)
        stack.append((match[3], []))
    close_to(0)
    return tuple(stack[0][1])


def _check_escapes(quoted: str) -> None:
    try:
        json.loads(quoted)
    except ValueError:
        raise Damaged(f"this text is not a JSON string: {shorten(quoted, 80)}") from None
