"""Says how a run differs from its baseline: the first step first, each change once, and briefly."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import Any

from ..lazy import regex
from .addresses import Addresses, Place, name_of
from .changes import Change, changes_between, field_values, text_change
from .compare import Divergence, Moment
from .labels import step_title
from .options import CHANNELS
from .quoting import shorten
from .report import Line, Span, Style, counted, indented
from .tree import Item, tree_lines

_MOST_STEPS = 4
_MOST_CHANGES = 10
_MOST_CHANNEL_LINES = 6
_MOST_TREE_LINES = 6
_LONGEST_LINE = 200
_READABLE_LINE = 90
_LONGEST_VALUE = 70
# Later steps are looked at until this many differences have been gone through.
_BUDGET = 3_000
# deepdiff's time is quadratic in the length of a list.
_WINDOW = 60

_AS_MULTISETS = {"ignore_order": True, "cutoff_intersection_for_pairs": 0}
_DETAIL = regex(r'\w+=[^"]+')
_WORDS = regex(r"[^ ]+| +")

# What makes two differences the same one, and how to put it into words.
_Difference = tuple[Hashable, Callable[[], list[Line]]]


def explain(divergences: Iterable[Divergence]) -> list[Line]:
    lines: list[Line] = []
    told: Counter[Hashable] = Counter()
    steps = work = 0
    digests = None
    for divergence in divergences:
        number, expected, actual = divergence
        if expected is None or actual is None or divergence.is_other_step:
            return lines + _other_step(number, expected, actual)
        former, digests = digests, (expected.state.digest, actual.state.digest)
        changes = [] if digests == former else _dom_differences(expected.state, actual.state)
        found = _worded(_untold(changes, told), _MOST_CHANGES, "change")
        work += len(changes) + 1
        for name in dict.fromkeys([*CHANNELS, *expected.channels, *actual.channels]):
            old, new = expected.channels.get(name, ()), actual.channels.get(name, ())
            if old != new:
                found += _channel(name, old, new, told)
                work += _WINDOW
        if found:
            if (steps := steps + 1) > _MOST_STEPS:
                return [*lines, [("faint", f"… and more differences, from step {number} on")]]
            lines += [[("title", step_title(number, actual.step))], *indented(found)]
        if work > _BUDGET:
            return [*lines, [("faint", "… any later steps are not shown")]]
    return lines


def explain_states(expected: Item, actual: Item) -> list[Line]:
    """How two captured pages differ."""
    return _worded(_dom_differences(expected, actual), _MOST_CHANGES, "change")


def _other_step(number: int, expected: Moment | None, actual: Moment | None) -> list[Line]:
    if expected is None and actual is not None:
        return [[("title", step_title(number, actual.step))], [("", "  is new: the baseline ends before it")]]
    assert expected is not None
    if actual is None:
        return [
            [("title", step_title(number, expected.step))],
            [("", "  is in the baseline, but was not taken")],
        ]
    return [
        [("title", step_title(number, actual.step))],
        [("", "  is another step in the baseline: "), ("old", expected.step)],
    ]


def _untold(differences: list[_Difference], told: Counter[Hashable]) -> list[_Difference]:
    """Leave out what an earlier step has shown, and add the rest to `told`."""
    seen: Counter[Hashable] = Counter()
    fresh = []
    for difference in differences:
        key = difference[0]
        seen[key] += 1
        if seen[key] > told[key]:
            told[key] += 1
            fresh.append(difference)
    return fresh


def _worded(differences: list[_Difference], most: int, noun: str) -> list[Line]:
    lines = [line for _, word in differences[:most] for line in word()]
    if len(differences) > most:
        lines.append([("faint", f"… and {counted(len(differences) - most, f'more {noun}')}")])
    return lines


def _deep_diff(old: object, new: object, **options: Any) -> Iterator[tuple[Any, Any, Any]]:
    """The key or index, the old value and the new value of each difference. An absent value is `None`."""
    from deepdiff import DeepDiff  # Slow to import, and a run that passes does not get here.

    for levels in DeepDiff(old, new, view="tree", threshold_to_diff_deeper=0, **options).values():
        for level in levels:
            values = (value if isinstance(value, str) else None for value in (level.t1, level.t2))
            yield level.path(output_format="list")[0], next(values), next(values)


def _shared_start(old: Sequence[str], new: Sequence[str]) -> int:
    unequal = (index for index, (a, b) in enumerate(zip(old, new, strict=False)) if a != b)
    return next(unequal, min(len(old), len(new)))


# The `dom` channel


def _dom_differences(expected: Item, actual: Item) -> list[_Difference]:
    addresses = Addresses(Place(expected))
    differences: list[_Difference] = []
    for change in changes_between(addresses.root, actual):
        kind, item = change.kind, change.place.item
        key: Hashable
        if kind == "fields":
            key = frozenset(item.fields().items() ^ change.items[0].fields().items())
        elif kind == "text":
            key = (item.line if item.is_text else "", change.items[0].line)
        else:
            key = tuple(name_of(node) for node in change.items or (item,))
        differences.append(((kind, key), partial(_word_change, change, addresses)))
    return differences


def _word_change(change: Change, addresses: Addresses) -> list[Line]:
    address, item = addresses.of(change.place), change.place.item
    if change.kind == "text":
        return [_replacement(*text_change(change, address))]
    if change.kind == "fields":
        fields = sorted(_deep_diff(item.fields(), change.items[0].fields()))[:_MOST_CHANGES]
        return [_replacement(f"{address} {name}", *field_values(old, new)) for name, old, new in fields]
    if change.kind == "inserted":
        title: Line = [("subject", address), ("", f" has something new at position {change.position + 1}:")]
        return [title, *_subtree(change.items, "+", "new")]
    if change.kind == "removed":
        return [[("subject", address), ("", " is missing:")], *_subtree((item,), "-", "old")]
    preview = f": {text}" if (text := item.preview()) else ""
    return [[("subject", address), ("", f" moved to position {change.position + 1}{preview}")]]


def _subtree(items: Sequence[Item], sign: str, style: Style) -> list[Line]:
    total = sum(1 for item in items for _ in item.walk())
    count = total if total == _MOST_TREE_LINES + 1 else _MOST_TREE_LINES
    lines: list[Line] = [
        [(style, f"  {sign} {shorten(line, _LONGEST_LINE)}")] for line in islice(tree_lines(items), count)
    ]
    if total > count:
        lines.append([("faint", f"    … and {counted(total - count, 'more line')}")])
    return lines


def _replacement(subject: str, old: str, new: str) -> Line:
    old, new = _around_difference(old, new, _LONGEST_VALUE)
    return [("subject", subject), ("", ": "), ("old", old), ("", " -> "), ("new", new)]


def _around_difference(old: str, new: str, length: int) -> tuple[str, str]:
    """Shorten two texts so that the place where they part stays in sight."""
    start = _shared_start(old, new) - length // 3
    if start > 0 and max(len(old), len(new)) > length:
        old, new = "…" + old[start:], "…" + new[start:]
    return shorten(old, length), shorten(new, length)


# The channels that are lists of lines


def _channel(name: str, old: Sequence[str], new: Sequence[str], told: Counter[Hashable]) -> list[Line]:
    start = _shared_start(old, new)
    old, new = old[start:], new[start:]
    end = _shared_start(old[::-1], new[::-1])
    old, new = old[: len(old) - end], new[: len(new) - end]
    pairs = _line_pairs(list(old[:_WINDOW]), list(new[:_WINDOW]))
    differences: list[_Difference] = [((name, *pair), partial(_word_lines, *pair)) for pair in pairs]
    fresh = _untold(differences, told)
    if max(len(old), len(new)) > _WINDOW and fresh:
        lines = _worded(fresh[:_MOST_CHANNEL_LINES], _MOST_CHANNEL_LINES, "line")
        lines.append([("faint", f"… of {counted(len(old), 'line')} in the baseline and {len(new):,} now")])
    else:
        lines = _worded(fresh, _MOST_CHANNEL_LINES, "line")
    return [[("subject", name), ("", ":")], *indented(lines)] if lines else []


def _line_pairs(old: list[str], new: list[str]) -> list[tuple[str | None, str | None]]:
    """The lines that only one side has, each beside one of the same kind that took its place."""
    found = sorted(_deep_diff(old, new, **_AS_MULTISETS), key=lambda entry: entry[0])
    gone = [(index, line) for index, line, _ in found if line is not None]
    added = [(index, line) for index, _, line in found if line is not None]
    pairs: list[tuple[int, str | None, str | None]] = []
    for index, line in gone:
        kin = next((entry for entry in added if _kind(entry[1]) == _kind(line)), None)
        if kin is not None:
            added.remove(kin)
        pairs.append((index, line, kin and kin[1]))
    pairs += [(index, None, line) for index, line in added]
    # With none, the sides differ in order or in repetition: show where they part.
    parting = (old[0] if old else None, new[0] if new else None)
    return [pair[1:] for pair in sorted(pairs, key=lambda pair: pair[0])] or [parting]


def _kind(line: str) -> str:
    return re.split(r'[="]', line, maxsplit=1)[0]


def _word_lines(old: str | None, new: str | None) -> list[Line]:
    if old is not None and new is not None:
        old, new = _around_difference(*_without_equal_details(old, new), _LONGEST_LINE)
    sides: tuple[tuple[str | None, str | None, str, Style], ...] = (
        (old, new, "- ", "old"),
        (new, old, "+ ", "new"),
    )
    return [
        [(style, sign), *_marked(text, other, style)]
        for text, other, sign, style in sides
        if text is not None
    ]


def _without_equal_details(old: str, new: str) -> tuple[str, str]:
    """Of a long line's `name=value` words, keep the first, which is its subject, and those that differ."""
    sides = old.split(" "), new.split(" ")
    if len(old) <= _READABLE_LINE or len(sides[0]) != len(sides[1]):
        return old, new
    details = [index for index, word in enumerate(sides[0]) if _DETAIL.fullmatch(word)]
    for index in details[1:]:
        if sides[0][index] == sides[1][index]:
            sides[0][index] = sides[1][index] = "…"
    old, new = (re.sub("…( …)+", "…", " ".join(words)) for words in sides)
    return old, new


def _marked(text: str, other: str | None, style: Style) -> list[Span]:
    """Colour only the words that the other line lacks."""
    shared = set(_WORDS.findall(other or ""))
    return [("" if word in shared else style, word) for word in _WORDS.findall(shorten(text, _LONGEST_LINE))]
