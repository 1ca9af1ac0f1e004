"""Decides which of a parent's old children became which of its new ones, in O(n log n).

Only the two states count, not the mutations between them, so `innerHTML` and `append` give one baseline.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Hashable, Iterator, Sequence

from .addresses import name_of
from .tree import Item

Pair = tuple[int, int]
# The indexes of old and of new children that lie between the same two pairs.
Gap = tuple[list[int], list[int]]
Items = Sequence[Item]

_LOOKAHEAD = 8


def align(old: Items, new: Items, gap: Gap) -> tuple[list[Pair], list[Pair]]:
    """The pairs that kept their order, and the equal pairs that moved."""
    if gap[0] == gap[1] and all(_differ_in_fields_at_most(old[i], new[i]) for i in gap[0]):
        return [(i, i) for i in gap[0]], []

    equal = _unique(old, new, gap, lambda item: item.digest)
    kept = _longest_increasing(equal)
    moved = sorted(set(equal).difference(kept))
    moved_from, moved_to = {i for i, _ in moved}, {j for _, j in moved}
    gap = [i for i in gap[0] if i not in moved_from], [j for j in gap[1] if j not in moved_to]
    gaps = list(_between(gap, kept))
    for match in _MATCHERS:
        remaining: list[Gap] = []
        for gap in gaps:
            pairs = _longest_increasing(match(old, new, gap))
            kept += pairs
            remaining += _between(gap, pairs)
        gaps = remaining
    return sorted(kept), moved


def _differ_in_fields_at_most(old: Item, new: Item) -> bool:
    return old.digest == new.digest or (not old.is_text and _content(old) == _content(new))


def _content(item: Item) -> Hashable:
    return (item.tag, *[child.digest for child in item.children])


def _id(item: Item) -> Hashable:
    name = name_of(item)
    return name if "#" in name else None


def _first_text(item: Item) -> Hashable:
    """What labels a row or a card, whatever else in it changed."""
    label = item
    for _ in range(_LOOKAHEAD):
        if label.children:
            label = label.children[0]
    return (item.tag, label.line) if label.is_text else None


def _unique(old: Items, new: Items, gap: Gap, key: Callable[[Item], Hashable]) -> list[Pair]:
    """Pair the children whose key occurs once on each side."""
    sides: list[dict[Hashable, int]] = [{}, {}]
    for seen, items, indexes in zip(sides, (old, new), gap, strict=True):
        for index in indexes:
            value = key(items[index])
            seen[value] = -1 if value in seen or value is None else index
    return [(i, j) for value, i in sides[0].items() if i >= 0 and (j := sides[1].get(value, -1)) >= 0]


def _in_turn(old: Items, new: Items, gap: Gap, key: Callable[[Item], Hashable]) -> list[Pair]:
    """Pair the first child that has a key with the first that has it on the other side, and so on."""
    waiting: dict[Hashable, list[int]] = {}
    for j in reversed(gap[1]):
        waiting.setdefault(key(new[j]), []).append(j)
    return [(i, queue.pop()) for i in gap[0] if (queue := waiting.get(key(old[i])))]


def _by_position(old: Items, new: Items, gap: Gap) -> list[Pair]:
    pairs = list(zip(*gap, strict=True)) if len(gap[0]) == len(gap[1]) else []
    return pairs if all(old[i].tag == new[j].tag for i, j in pairs) else []


def _skipping_surplus(old: Items, new: Items, gap: Gap) -> list[Pair]:
    """Pair equal children among repeated ones, stepping over those that only the longer side has."""
    is_old_longer = len(gap[0]) > len(gap[1])
    (long, long_items), (short, short_items) = ((gap[0], old), (gap[1], new))[:: 1 if is_old_longer else -1]
    pairs, skipped = [], 0
    for at, index in enumerate(short):
        for skip in range(skipped, min(len(long) - len(short), skipped + _LOOKAHEAD) + 1):
            if long_items[long[at + skip]].digest == short_items[index].digest:
                pairs.append((long[at + skip], index) if is_old_longer else (index, long[at + skip]))
                skipped = skip
                break
    return pairs


# From the strongest evidence to the weakest. Each works in the gaps that those before it left.
_MATCHERS: tuple[Callable[[Items, Items, Gap], list[Pair]], ...] = (
    lambda old, new, gap: _unique(old, new, gap, _id),
    lambda old, new, gap: _unique(old, new, gap, _content),
    lambda old, new, gap: _unique(old, new, gap, _first_text),
    _by_position,
    _skipping_surplus,
    _by_position,
    lambda old, new, gap: _in_turn(old, new, gap, name_of),
    lambda old, new, gap: _in_turn(old, new, gap, lambda item: item.tag),
)


def _longest_increasing(pairs: list[Pair]) -> list[Pair]:
    """The most pairs that do not cross. `pairs` is in the order of the old side."""
    if len(pairs) < 2:
        return pairs
    ends: list[int] = []
    lengths = []
    for _, j in pairs:
        length = bisect_left(ends, j)
        ends[length : length + 1] = [j]
        lengths.append(length)
    chosen, wanted = [], len(ends) - 1
    for pair, length in zip(reversed(pairs), reversed(lengths), strict=True):
        if length == wanted:
            chosen.append(pair)
            wanted -= 1
    return chosen[::-1]


def _between(gap: Gap, pairs: list[Pair]) -> Iterator[Gap]:
    """The parts of a gap around its pairs that have children on both sides."""
    old_start = new_start = 0
    ends = [(bisect_left(gap[0], i), bisect_left(gap[1], j)) for i, j in pairs]
    for old_end, new_end in [*ends, (len(gap[0]), len(gap[1]))]:
        if old_start < old_end and new_start < new_end:
            yield gap[0][old_start:old_end], gap[1][new_start:new_end]
        old_start, new_start = old_end + 1, new_end + 1
