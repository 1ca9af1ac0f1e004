"""Cuts a formatted value into the typed parts that `formatToParts` returns."""

from __future__ import annotations

from collections.abc import Callable
from itertools import groupby
from typing import Any

import icu

Part = dict[str, str]

# The categories of the spans that mark the two ends of a range are numbered from here.
_FIRST_SPAN_CATEGORY = 0x1000


def parts_of(value: Any, type_of: Callable[[int, int], str | None], is_range: bool = False) -> list[Part]:
    """`type_of` names a field by its category and number. The innermost field gives a part its type."""
    # ICU counts UTF-16 units.
    units = str(value).encode("utf-16-le", "surrogatepass")
    count = len(units) // 2
    types, sources = [("literal", 0)] * count, ["shared"] * count
    position, fields = icu.ConstrainedFieldPosition(), []
    while value.nextPosition(position):
        fields.append((position.getStart(), position.getLimit(), position.getCategory(), position.getField()))
    for start, end, category, field in sorted(fields, key=lambda found: found[0] - found[1]):
        if category >= _FIRST_SPAN_CATEGORY:
            if is_range:
                sources[start:end] = ["endRange" if field else "startRange"] * (end - start)
        elif name := type_of(category, field):
            types[start:end] = [(name, start)] * (end - start)
    parts, start = [], 0
    for ((name, _), source), run in groupby(zip(types, sources, strict=True)):
        end = start + 2 * len(list(run))
        text, start = units[start:end].decode("utf-16-le", "surrogatepass"), end
        parts.append({"type": name, "value": text, **({"source": source} if is_range else {})})
    return parts
