"""The six kinds of pattern, and a short notation for them.

| Notation | Pattern |
| --- | --- |
| `a`, `a{2,4}` | `{"require": "a"}`, `{"require": "a", "min": 2, "max": 4}` |
| `a?`, `a+`, `a*` | `optional`, `oneOrMore`, `zeroOrMore` |
| `a,b*` | `{"zeroOrMore": ("a", "b")}` |
| `(a b)+` | `{"oneOrMore": ({"require": "a"}, {"require": "b"})}` |
| `a b \\| c` | `{"choice": (..., ...)}` |
| `transparent` | `{"transparent": the element's name}` |
| `~` | `{"zeroOrMore": "#script-supporting"}` |
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from ..errors import InvalidArgument

Pattern = Mapping[str, Any]
Patterns = tuple[Pattern, ...]

# The least and the most that each kind of repetition allows, unless `min` or `max` says otherwise.
REPETITIONS: dict[str, tuple[int, int | None]] = {
    "require": (1, 1),
    "optional": (0, 1),
    "oneOrMore": (1, None),
    "zeroOrMore": (0, None),
}
_KINDS = (*REPETITIONS, "choice", "transparent")
_SUFFIXES = {"?": "optional", "+": "oneOrMore", "*": "zeroOrMore"}
_ITEM = r"#?[\w-]+(?:\[[^\]]*\])*"
_TOKEN = re.compile(rf"{_ITEM}(?:,\s*{_ITEM})*|\{{\d+,\d+\}}|\S")


def to_patterns(contents: str | Sequence[Any], name: str) -> Patterns:
    """Check the patterns of the element `name`, written either way, and make them read-only."""
    if isinstance(contents, str):
        tokens = _TOKEN.findall(contents)[::-1]
        patterns = _parse_choice(tokens, contents, name)
        if tokens:
            raise _bad_notation(contents, tokens[-1])
        return to_patterns(patterns, name)
    if not isinstance(contents, Sequence):
        raise InvalidArgument(f"the contents of {name} must be text, a list of patterns or a boolean")
    return tuple(_freeze(pattern, name) for pattern in contents)


def _parse_choice(tokens: list[str], source: str, name: str) -> list[Pattern]:
    branches: list[list[Pattern]] = [[]]
    while tokens and tokens[-1] != ")":
        if tokens[-1] == "|":
            tokens.pop()
            branches.append([])
        else:
            branches[-1] += _parse_term(tokens, source, name)
    return branches[0] if len(branches) == 1 else [{"choice": branches}]


def _parse_term(tokens: list[str], source: str, name: str) -> list[Pattern]:
    token = tokens.pop()
    model: Any
    if token in ("~", "transparent"):
        return [{"zeroOrMore": "#script-supporting"} if token == "~" else {"transparent": name}]
    if token == "(":
        model = _parse_choice(tokens, source, name)
        if not tokens:
            raise _bad_notation(source, "(")
        tokens.pop()
    elif items := re.findall(_ITEM, token) if token[0] != "{" else []:
        model = items if len(items) > 1 else items[0]
    else:
        raise _bad_notation(source, token)
    if tokens and tokens[-1] in _SUFFIXES:
        return [{_SUFFIXES[tokens.pop()]: model}]
    if tokens and (counts := re.fullmatch(r"\{(\d+),(\d+)\}", tokens[-1])):
        tokens.pop()
        return [{"require": model, "min": int(counts[1]), "max": int(counts[2])}]
    return model if token == "(" else [{"require": model}]


def _bad_notation(source: str, token: str) -> InvalidArgument:
    return InvalidArgument(f"the content model {source!r} has a stray {token!r}")


def _freeze(pattern: Any, name: str) -> Pattern:
    kinds = [key for key in pattern if key not in ("min", "max")] if isinstance(pattern, Mapping) else []
    if len(kinds) != 1 or kinds[0] not in _KINDS:
        raise InvalidArgument(f"a pattern of {name} needs exactly one of {', '.join(_KINDS)}: {pattern!r}")
    kind, value = kinds[0], pattern[kinds[0]]
    if not isinstance(value, Sequence) or not value or (kind == "choice" and isinstance(value, str)):
        raise InvalidArgument(f"{kind} in a pattern of {name} has nothing to match: {pattern!r}")
    if kind == "choice":
        value = tuple(to_patterns(branch, name) for branch in value)
    elif not isinstance(value, str):
        value = tuple(value) if all(isinstance(item, str) for item in value) else to_patterns(value, name)
    if kind in REPETITIONS:
        if not all(type(count := pattern.get(key, 0)) is int and count >= 0 for key in ("min", "max")):
            raise InvalidArgument(f"min and max in a pattern of {name} must be counts: {pattern!r}")
        _, least, most = repetition(pattern)
        if most is not None and most < least:
            raise InvalidArgument(f"max is below min in a pattern of {name}: {pattern!r}")
    return MappingProxyType({**pattern, kind: value})


def repetition(pattern: Pattern) -> tuple[Any, int, int | None]:
    """What a pattern repeats, as a tuple of items or of patterns, and how often at least and at most."""
    kind = next(key for key in pattern if key in REPETITIONS)
    least, most = REPETITIONS[kind]
    least = pattern.get("min", least)
    model = pattern[kind]
    return (model,) if isinstance(model, str) else model, least, pattern.get("max", most and max(most, least))


def items_of(patterns: Patterns) -> Iterator[str]:
    """Every selector and category that the patterns name."""
    for pattern in patterns:
        if "choice" in pattern:
            for branch in pattern["choice"]:
                yield from items_of(branch)
        elif "transparent" not in pattern:
            model = repetition(pattern)[0]
            yield from model if isinstance(model[0], str) else items_of(model)
