"""The changes that turn one tree into another, and the lines that a baseline stores for them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import compress, count
from operator import is_not
from typing import Literal, NamedTuple

from .addresses import Addresses, Place, anchors_in
from .alignment import align
from .tree import Item, tree_lines

NO_TEXT = Item('""')


class Change(NamedTuple):
    """`place` is in the old tree. Where something is added, it is the parent."""

    kind: Literal["fields", "text", "removed", "moved", "inserted"]
    place: Place
    # The element with its new fields, the new text, or what was inserted.
    items: tuple[Item, ...] = ()
    # The index among the parent's new children, for a move or an insertion.
    position: int = 0


def changes_between(root: Place, new_root: Item) -> list[Change]:
    """In document order. Equal subtrees are not entered, so the cost follows what changed."""
    changes: list[Change] = []
    stack: list[Change | tuple[Place, Item]] = [(root, new_root)]
    while stack:
        work = stack.pop()
        if isinstance(work, Change):
            changes.append(work)
            continue
        place, new = work
        if place.item.line != new.line:
            changes.append(Change("text" if new.is_text else "fields", place, (new,)))
        before, after = place.item.children, new.children
        if len(before) + len(after) == 1 and (before or after)[0].is_text:
            changes.append(Change("text", place.child(0) if before else place, after or (NO_TEXT,)))
        elif len(before) == len(after) == 1 and before[0].tag == after[0].tag:
            if before[0].digest != after[0].digest:
                stack.append((place.child(0), after[0]))
        elif before or after:
            stack += reversed(list(_child_changes(place, after)))
    return changes


def _equal_start(old: tuple[Item, ...], new: tuple[Item, ...]) -> int:
    # An item that did not change is mostly the same object, and those are skipped without a Python loop.
    for index in compress(count(), map(is_not, old, new)):
        if old[index].digest != new[index].digest:
            return index
    return min(len(old), len(new))


def _child_changes(parent: Place, new: tuple[Item, ...]) -> Iterator[Change | tuple[Place, Item]]:
    old = parent.item.children
    i = _equal_start(old, new)
    equal_end = _equal_start(old[i:][::-1], new[i:][::-1])
    old_end, new_end = len(old) - equal_end, len(new) - equal_end
    j = i
    kept, moved = align(old, new, (list(range(i, old_end)), list(range(j, new_end))))
    moved_from, source_of = {source for source, _ in moved}, {target: source for source, target in moved}
    for next_i, next_j in [*kept, (old_end, new_end)]:
        yield from (Change("removed", parent.child(k)) for k in range(i, next_i) if k not in moved_from)
        for k in range(j, next_j + 1):
            if k == next_j or k in source_of:
                if j < k:
                    yield Change("inserted", parent, new[j:k], j)
                if k < next_j:
                    yield Change("moved", parent.child(source_of[k]), (), k)
                j = k + 1
        if next_i < old_end and old[next_i].digest != new[next_j].digest:
            yield parent.child(next_i), new[next_j]
        i = next_i + 1


def field_values(old: str | None, new: str | None) -> tuple[str, str]:
    """How a field's two values are written, where one of them may be absent."""
    absent = "false" if "true" in (old, new) else "none"
    return old or absent, new or absent


def text_change(change: Change, address: str) -> tuple[str, str, str]:
    """The subject, the old text and the new text."""
    old = change.place.item
    subject, before = (address, old.line) if old.is_text else (f"{address} text", NO_TEXT.line)
    return subject, before, change.items[0].line


def change_lines(change: Change, addresses: Addresses) -> Iterator[str]:
    address, item = addresses.of(change.place), change.place.item
    if change.kind == "fields":
        old, new = item.fields(), change.items[0].fields()
        for name in sorted(old.keys() | new.keys()):
            if old.get(name) != new.get(name):
                yield "{} {}: {} -> {}".format(address, name, *field_values(old.get(name), new.get(name)))
    elif change.kind == "text":
        yield "{}: {} -> {}".format(*text_change(change, address))
    elif change.kind == "inserted":
        yield f"{address} inserted at {change.position + 1}:"
        yield from (f"  {line}" for line in tree_lines(change.items))
    else:
        verb = "removed" if change.kind == "removed" else f"moved to {change.position + 1}"
        yield f"{address} {verb}: {preview}" if (preview := item.preview()) else f"{address} {verb}"


class ChangeWriter:
    """Writes each state of a document as its changes from the one before."""

    def __init__(self, state: Item) -> None:
        self._state = state
        self._anchors: Counter[str] | None = None

    def advance(self, state: Item) -> list[str]:
        if state.digest == self._state.digest:
            return []
        if self._anchors is None:
            self._anchors = Counter(anchors_in(self._state.walk()))
        addresses = Addresses(Place(self._state), self._anchors)
        changes = changes_between(addresses.root, state)
        lines = [line for change in changes for line in change_lines(change, addresses)]
        gone: list[Item] = []
        added: list[Item] = []
        for kind, place, items, _ in changes:
            if kind == "fields":
                gone.append(place.item)
                added += items
            elif kind == "removed":
                gone += place.item.walk()
            elif kind == "inserted":
                added += (below for item in items for below in item.walk())
        self._anchors.subtract(anchors_in(gone))
        self._anchors.update(anchors_in(added))
        self._state = state
        return lines
