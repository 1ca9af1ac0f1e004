"""Names a node for a reader, as in `ul#results > li.hit[2] text`, and finds it again by that name."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache
from operator import attrgetter

from ..lazy import regex
from .tree import Damaged, Item

# Letters, digits, `-`, `_` and all from U+00C0 on. Negated, as so wide a range takes milliseconds to compile.
_WORD = r"[^\x00-,./:-@\[-^`{-\xbf]+"
_TAG = regex(rf"<([!#]?{_WORD})[ >]")
_ID = regex(rf' id="({_WORD})"')
_CLASS = regex(rf' class="({_WORD})[ "]')
_STEP = regex(r"(.+?)(?:\[([1-9]\d{0,8})\])?")
_LANDMARKS = ("html", "head", "body")
_TEXT = " text"
_LINE = attrgetter("line")
# A node further than this from an anchor is counted through the whole document instead.
_LONGEST_PATH = 12


def name_of(item: Item) -> str:
    return _TEXT if item.line[0] == '"' else _element_name(item.line)


@lru_cache(maxsize=64)
def _indexes_by_name(lines: tuple[str, ...]) -> dict[str, list[int]]:
    """Cached, as a long list mostly keeps its rows' own lines from one step to the next."""
    found: dict[str, list[int]] = {}
    for index, line in enumerate(lines):
        name = _TEXT if line[0] == '"' else _element_name(line)
        found.setdefault(name, []).append(index)
        if (tag := _tag_in(name)) != name:
            found.setdefault(tag, []).append(index)
    return found


@lru_cache(maxsize=4096)
def _element_name(line: str) -> str:
    tag = match[1] if (match := _TAG.match(line)) else "*"
    if tag in _LANDMARKS:
        return tag
    if match := _ID.search(line):
        return f"{tag}#{match[1]}"
    return f"{tag}.{match[1]}" if (match := _CLASS.search(line)) else tag


def anchors_in(items: Iterable[Item]) -> Iterator[str]:
    """The names that start an address, provided that only one element has them."""
    for item in items:
        line = item.line
        if line[0] == "<" and (' id="' in line or line.startswith(("<html", "<head", "<body"))):
            name = _element_name(line)
            if name in _LANDMARKS or "#" in name[1:]:
                yield name


class Place:
    """An item at its position in one tree."""

    __slots__ = ("_children", "_namesakes", "depth", "index", "item", "parent")

    def __init__(self, item: Item, parent: Place | None = None, index: int = 0) -> None:
        self.item = item
        self.parent = parent
        self.index = index
        self.depth: int = 0 if parent is None else parent.depth + 1
        self._children: dict[int, Place] = {}
        self._namesakes: dict[str, list[int]] | None = None

    def child(self, index: int) -> Place:
        place = self._children.get(index)
        if place is None:
            place = self._children[index] = Place(self.item.children[index], self, index)
        return place

    def children_named(self, name: str) -> list[int]:
        """A tag alone stands for all the children that have it, whatever their id or class."""
        if self._namesakes is None:
            self._namesakes = _indexes_by_name(tuple(map(_LINE, self.item.children)))
        return self._namesakes.get(name, [])


class Addresses:
    """The addresses in one tree. Given the count of each anchor, naming a node needs no walk over it."""

    def __init__(self, root: Place, anchors: Counter[str] | None = None) -> None:
        self.root = root
        self._given_anchors = anchors

    def of(self, place: Place) -> str:
        if place.item.is_text and place.parent is not None:
            return self.of(place.parent) + _step(place, place.parent)
        steps: list[str] = []
        above = place
        while above.parent is not None and self._anchors.get(name_of(above.item)) != 1:
            if len(steps) == _LONGEST_PATH:
                return f"document >> {name_of(place.item)}[{self._ordinals[place]}]"
            steps.append(_step(above, above.parent))
            above = above.parent
        steps.append("document" if above.parent is None else name_of(above.item))
        return " > ".join(reversed(steps))

    def find(self, address: str) -> Place:
        """The element at an address."""
        first, *steps = address.removeprefix("document >> ").split(" > ")
        if first == "document":
            place = self.root
        else:
            name, number = _parse_step(first)
            namesakes = self._elements.get(name, [])
            place = namesakes[_choose(len(namesakes), number, address)]
        for step in steps:
            place = self.find_child(place, step)
        return place

    def find_child(self, parent: Place, step: str) -> Place:
        name, number = _parse_step(step)
        indexes = parent.children_named(name if number is None else _tag_in(name))
        place = parent.child(indexes[_choose(len(indexes), number, step)])
        if name_of(place.item) != name:
            raise _absent(step)
        return place

    @cached_property
    def _anchors(self) -> Counter[str]:
        given = self._given_anchors
        return Counter(anchors_in(self.root.item.walk())) if given is None else given

    @cached_property
    def _elements(self) -> dict[str, list[Place]]:
        found: dict[str, list[Place]] = {}
        stack = [self.root]
        while stack:
            place = stack.pop()
            if place.parent is not None:
                found.setdefault(name_of(place.item), []).append(place)
            children = place.item.children
            stack += [place.child(i) for i in range(len(children) - 1, -1, -1) if children[i].line[0] != '"']
        return found

    @cached_property
    def _ordinals(self) -> dict[Place, int]:
        return {place: n for places in self._elements.values() for n, place in enumerate(places, 1)}


def _step(place: Place, parent: Place) -> str:
    name = name_of(place.item)
    if len(parent.children_named(name)) == 1:
        return name
    return f"{name}[{bisect_left(parent.children_named(_tag_in(name)), place.index) + 1}]"


def _tag_in(name: str) -> str:
    return name[:1] + name[1:].partition("#")[0].partition(".")[0]


def _parse_step(step: str) -> tuple[str, int | None]:
    match = _STEP.fullmatch(step)
    return (match[1], int(match[2])) if match and match[2] else (step, None)


def _choose(count: int, number: int | None, address: str) -> int:
    if count != 1 if number is None else number > count:
        raise _absent(address)
    return (number or 1) - 1


def _absent(address: str) -> Damaged:
    return Damaged(f"a change is for {address.strip()}, which the page does not have at that step")
