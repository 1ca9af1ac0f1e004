"""https://drafts.csswg.org/selectors-4/#specificity-rules"""

from __future__ import annotations

from .parsing import Complex, Simple

Specificity = tuple[int, int, int]

_COLUMNS = {"id": 0, "class": 1, "attribute": 1, "pseudo-class": 1, "type": 2, "pseudo-element": 2}


def specificity_of(selectors: tuple[Complex, ...]) -> Specificity:
    """That of the most specific selector in a list."""
    return max((_sum([p for compound in s for p in compound.parts]) for s in selectors), default=(0, 0, 0))


def _sum(parts: list[Simple]) -> Specificity:
    counts = [0, 0, 0]
    for part in parts:
        name = part.name if part.kind == "pseudo-class" else ""
        if name == "where()" or (part.kind, part.name) == ("type", "*"):
            continue
        counts[_COLUMNS[part.kind]] += name not in ("is()", "not()", "has()")
        counts = [
            own + inner for own, inner in zip(counts, specificity_of(part.selectors or ()), strict=True)
        ]
    return counts[0], counts[1], counts[2]
