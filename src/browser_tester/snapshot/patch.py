"""Rebuilds a step's whole state from the state before it and its stored changes."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from ..lazy import regex
from .addresses import Addresses, Place
from .changes import NO_TEXT, field_values
from .quoting import NAME, QUOTED, shorten
from .tree import Damaged, Item, document_of, element_line, parse_tree

_VALUE = f"{QUOTED}|none|true|false"
_CHANGE = regex(
    rf"""(?P<element>[^ :]+(?:\ >>?\ [^ :]+)*)(?P<text>\ text(?:\[\d+\])?(?=[ :]))?(?:
        (?:\ (?P<field>@{NAME}|[-\w]+))?:\ (?P<old>{_VALUE})\ ->\ (?P<new>{_VALUE})
        | \ inserted\ at\ (?P<inserted>[1-9]\d{{0,8}}):
        | \ (?:removed|moved\ to\ (?P<moved>[1-9]\d{{0,8}}))(?::\ (?P<preview>{QUOTED}))?
    )""",
    re.VERBOSE,
)


def next_state(state: Item, lines: Sequence[str]) -> Item:
    """`lines` is a step's `dom` channel: a whole tree, changes, or nothing."""
    if not lines:
        return state
    if lines[0].startswith("<"):
        return document_of(parse_tree(lines))
    patch = _Patch(state)
    for line, block in _statements(lines):
        patch.read(line, block)
    return patch.result()


def _statements(lines: Sequence[str]) -> Iterator[tuple[str, list[str]]]:
    starts = [0, *(index for index, line in enumerate(lines) if index and not line.startswith("  "))]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=True):
        yield lines[start], [line[2:] for line in lines[start + 1 : end]]


class _Patch:
    """Every address is one in the state before the step, so nothing is applied until all is read."""

    def __init__(self, state: Item) -> None:
        self._addresses = Addresses(Place(state))
        self._fields: dict[Place, dict[str, str]] = {}
        # What takes each child's place: `None` if it leaves.
        self._replaced: defaultdict[Place, dict[int, Item | None]] = defaultdict(dict)
        self._arrivals: defaultdict[Place, dict[int, Item]] = defaultdict(dict)

    def read(self, line: str, block: list[str]) -> None:
        match = _CHANGE.fullmatch(line)
        if match is None or bool(block) != bool(match["inserted"]) or not self._take(match, block):
            raise Damaged(f"this change does not fit the page at that step: {shorten(line, 120)}")

    def _take(self, match: re.Match[str], block: list[str]) -> bool:
        place = element = self._addresses.find(match["element"])
        if match["inserted"]:
            self._arrivals[element].update(enumerate(parse_tree(block), int(match["inserted"]) - 1))
            return not match["text"]
        if match["field"]:
            return not match["text"] and self._set_field(element, *match.group("field", "old", "new"))
        if match["text"] and match["old"] == NO_TEXT.line and not element.item.children:
            self._arrivals[element][0] = parse_tree([match["new"]])[0]
            return True
        if match["text"]:
            place = self._addresses.find_child(element, match["text"])
        if place.parent is None:
            return False
        if match["old"]:
            text = None if match["new"] == NO_TEXT.line else parse_tree([match["new"]])[0]
            self._replaced[place.parent][place.index] = text
            return match["old"] == place.item.line
        self._replaced[place.parent][place.index] = None
        if match["moved"]:
            self._arrivals[place.parent][int(match["moved"]) - 1] = place.item
        return (match["preview"] or "") == place.item.preview()

    def _set_field(self, place: Place, name: str, old: str, new: str) -> bool:
        if place not in self._fields:
            self._fields[place] = place.item.fields()
        fields = self._fields[place]
        former = fields.pop(name, None)
        if new not in ("none", "false"):
            fields[name] = new
        return place.parent is not None and field_values(former, fields.get(name)) == (old, new)

    def result(self) -> Item:
        levels: defaultdict[int, dict[Place, None]] = defaultdict(dict)
        for place in (*self._fields, *self._replaced, *self._arrivals):
            levels[place.depth][place] = None
        for depth in range(max(levels), 0, -1):
            for place in levels[depth]:
                assert place.parent is not None
                self._replaced[place.parent].setdefault(place.index, self._rebuilt(place))
                levels[depth - 1][place.parent] = None
        return self._rebuilt(self._addresses.root)

    def _rebuilt(self, place: Place) -> Item:
        item, replaced, arrivals = place.item, self._replaced.get(place, {}), self._arrivals.get(place, {})
        children = [new for index, old in enumerate(item.children) if (new := replaced.get(index, old))]
        if arrivals:
            count, staying = len(children) + len(arrivals), iter(children)
            if max(arrivals) >= count:
                raise Damaged(f"{self._addresses.of(place)} has no position {max(arrivals) + 1} at that step")
            children = [arrivals.get(index) or next(staying) for index in range(count)]
        line = element_line(item.tag, self._fields[place]) if place in self._fields else item.line
        return Item(line, tuple(children))
