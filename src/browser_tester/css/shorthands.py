"""From a shorthand's value to its longhands' values. `recombination.py` goes the other way."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TypeVar

from .grammar import Capture, join, match, shortest_sides
from .properties import longhands_of, specified_initial
from .tokens import Token, split_commas, tokenize

T = TypeVar("T")
Values = dict[str, str]

# Each takes up to one value for each longhand, and a missing one repeats its opposite.
POSITIONAL = frozenset(
    """margin padding inset border-width border-style border-color scroll-margin scroll-padding gap overflow
    overscroll-behavior border-spacing place-content place-items place-self contain-intrinsic-size
    corner-shape interest-delay""".split()
    + [
        pattern.format(axis)
        for axis in ("block", "inline")
        for pattern in """margin-{} padding-{} inset-{} scroll-margin-{} scroll-padding-{} border-{}-width
        border-{}-style border-{}-color""".split()
    ]
)
LAYERED = frozenset("background background-position mask mask-position transition animation".split())
# Chromium sets the longhands that these leave out to the word `initial`.
WRITES_INITIAL = frozenset(
    "background outline list-style text-decoration text-emphasis -webkit-text-stroke".split()
)
_RESET_ONLY = ("animation-timeline", "animation-range-start", "animation-range-end")


def expand(name: str, tokens: list[Token]) -> Values | None:
    """`None` if the value is invalid."""
    if name in POSITIONAL:
        return _positional(longhands_of(name), tokens)
    if name in LAYERED:
        return _layers(name, tokens)
    given = _captures(name, tokens)
    if given is None:
        return None
    return _completed(name, _ADJUSTMENTS[name](name, given) if name in _ADJUSTMENTS else given)


def all_sides(values: Sequence[T], count: int = 4) -> list[T]:
    sides = list(values)
    while len(sides) < count:
        sides.append(sides[max(len(sides) - 2, 0)])
    return sides


def _captures(name: str, tokens: list[Token]) -> Values | None:
    pieces = match(name, tokens)
    return None if pieces is None else dict(piece for piece in pieces if isinstance(piece, Capture))


def _completed(name: str, given: Values) -> Values:
    return {
        longhand: given.get(longhand)
        or ("initial" if name in WRITES_INITIAL else specified_initial(longhand))
        for longhand in longhands_of(name)
    }


def _positional(longhands: tuple[str, ...], tokens: list[Token]) -> Values | None:
    splits = [[[token] for token in tokens]] if len(tokens) <= len(longhands) else []
    if longhands[0].startswith("align"):
        splits += [[tokens], *([tokens[:cut], tokens[cut:]] for cut in (1, 2))]
    for groups in splits:
        matches = [match(*pair) for pair in zip(longhands, all_sides(groups, len(longhands)), strict=True)]
        if None not in matches:
            return {name: join(pieces or ()) for name, pieces in zip(longhands, matches, strict=True)}
    return None


def _layers(name: str, tokens: list[Token]) -> Values | None:
    layers, groups = [], split_commas(tokens)
    for group in groups:
        given = _captures(name, group)
        if given is None or ("background-color" in given and group is not groups[-1]):
            return None
        given |= {
            longhand: given[longhand[-1]]
            for longhand in longhands_of(name)
            if longhand[-1:] in given and longhand[-2] == "-"
        }
        if f"{name}-origin" in given:
            given.setdefault(f"{name}-clip", given[f"{name}-origin"])
        if given.get("transition-property") == "none" and len(groups) > 1:
            return None
        layers.append(_completed(name, given))
    return {
        longhand: value
        if longhand in ("background-color", *_RESET_ONLY)
        else ", ".join(layer[longhand] for layer in layers)
        for longhand, value in layers[-1].items()
    }


def _border(name: str, given: Values) -> Values:
    aspects = {longhand: longhand.rpartition("-")[2] for longhand in longhands_of(name)}
    return {
        longhand: given.get(aspect, "") for longhand, aspect in aspects.items() if "image" not in longhand
    }


def words(text: str) -> list[str]:
    """The space-separated parts of a canonical value."""
    return [token.serialize() for token in tokenize(text)] if "(" in text else text.split()


def _radii(name: str, given: Values) -> Values:
    across, down = all_sides(words(given["across"])), all_sides(words(given.get("down", given["across"])))
    corners = (join(shortest_sides(pair)) for pair in zip(across, down, strict=True))
    return dict(zip(longhands_of(name), corners, strict=True))


def implied_line(start: str) -> str:
    """The grid line that an area ends at when it names only its start."""
    return start if " " not in start and not start.lstrip("-")[:1].isdigit() else "auto"


def _grid_lines(name: str, given: Values) -> Values:
    lines = longhands_of(name)
    for index, line in enumerate(lines[1:], 1):
        given.setdefault(line, implied_line(given[lines[max(index - 2, 0)]]))
    return given


_ADJUSTMENTS: dict[str, Callable[[str, Values], Values]] = {
    **dict.fromkeys(["border", "border-block", "border-inline"], _border),
    **dict.fromkeys(["grid-row", "grid-column", "grid-area"], _grid_lines),
    "border-radius": _radii,
    "flex": lambda _, given: {"flex-grow": "1", "flex-basis": "0%"} | given,
    "marker": lambda name, given: dict.fromkeys(longhands_of(name), given["marker-start"]),
}
