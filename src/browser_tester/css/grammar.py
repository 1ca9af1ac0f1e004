"""Matches tokens against a grammar: https://drafts.csswg.org/css-values-4/#value-defs

A match is also the value's canonical text, since `||` and `&&` give their parts in the grammar's order.
`grammars.txt` explains what we add to the notation.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from ..lazy import regex
from .calc import Metrics
from .primitives import PRIMITIVES
from .properties import grammar_of, property_named
from .tokens import WIDE_KEYWORDS, Token, format_identifier, format_string, significant, tokenize


class Capture(NamedTuple):
    """The part of a shorthand's value that goes to one longhand."""

    name: str
    text: str


Pieces = tuple[str | Capture, ...]
# The preferred match for each position at which one can end. Keeping one each makes backtracking polynomial.
Matches = dict[int, Pieces]
Matcher = Callable[[list[Token], int, Metrics | None], Matches]

_LEXEME = regex(r"<[^>]+>|\|\||&&|\{\d,\d\}|[=~]?(?:[-\w]+[(:]?|\S)")
_REPEATS = {"?": (0, 1), "*": (0, 10**9), "+": (1, 10**9), "#": (1, 10**9)}


def match(name: str, tokens: list[Token], metrics: Metrics | None = None) -> Pieces | None:
    """Match all of `tokens` against the grammar of a property or a `<type>`."""
    return _compile(grammar_of(name))(tokens, 0, metrics).get(len(tokens))


def join(pieces: Iterable[str | Capture]) -> str:
    texts = (piece if isinstance(piece, str) else piece.text for piece in pieces)
    return "".join(text if text == "," else " " + text for text in texts)[1:]


@cache
def _compile(grammar: str) -> Matcher:
    return _parse(_LEXEME.findall(grammar)[::-1])


def _parse(lexemes: list[str], level: int = 0) -> Matcher:
    """`lexemes` is a stack."""
    parts = []
    if level == len(_COMBINATORS):
        while lexemes and lexemes[-1] not in ("|", "||", "&&", "]", ")"):
            parts.append(_parse_term(lexemes))
        return parts[0] if len(parts) == 1 else _sequence(parts)
    sign, combine = _COMBINATORS[level]
    parts.append(_parse(lexemes, level + 1))
    while lexemes and lexemes[-1] == sign:
        lexemes.pop()
        parts.append(_parse(lexemes, level + 1))
    return parts[0] if len(parts) == 1 else combine(parts)


def _parse_term(lexemes: list[str]) -> Matcher:
    lexeme = lexemes.pop()
    if lexeme.endswith(":"):
        return _capture(lexeme[:-1], _parse_term(lexemes))
    if lexeme == "[" or lexeme.endswith("("):
        inner = _parse(lexemes)
        lexemes.pop()
        term = inner if lexeme == "[" else _function(lexeme[:-1], inner)
    else:
        term = _reference(lexeme) if lexeme.startswith("<") else _word(lexeme)
    while lexemes and (lexemes[-1] in _REPEATS or lexemes[-1].startswith("{")):
        sign = lexemes.pop()
        term = _repeat(term, *(_REPEATS.get(sign) or (int(sign[1]), int(sign[3]))), sign == "#")
    return term


def _word(lexeme: str) -> Matcher:
    word = lexeme.lstrip("=~")
    if lexeme.startswith("="):
        return lambda _tokens, at, _: {at: (word,)}
    pieces = () if lexeme.startswith("~") else (word,)

    def matcher(tokens: list[Token], at: int, _: Metrics | None) -> Matches:
        if at == len(tokens):
            return {}
        token = tokens[at]
        is_word = token.lower_value == word if token.type == "ident" else token == word
        return {at + 1: pieces} if is_word else {}

    return matcher


def _reference(lexeme: str) -> Matcher:
    name = lexeme.strip("<'>")
    if lexeme.startswith("<'"):
        # In a shorthand, a list-valued longhand stands for one item.
        return _capture(name, _compile(grammar_of(name).removesuffix("#")))
    if name not in PRIMITIVES:
        inner = _compile(grammar_of(lexeme))
        return _rewritten(inner, _REWRITES[name]) if name in _REWRITES else inner
    parse = PRIMITIVES[name]

    def matcher(tokens: list[Token], at: int, metrics: Metrics | None) -> Matches:
        text = parse(tokens[at], metrics) if at < len(tokens) else None
        return {} if text is None else {at + 1: (text,)}

    return matcher


def _rewritten(inner: Matcher, rewrite: Callable[[Pieces], Pieces]) -> Matcher:
    return lambda tokens, at, metrics: {
        end: rewrite(found) for end, found in inner(tokens, at, metrics).items()
    }


def _capture(name: str, inner: Matcher) -> Matcher:
    return _rewritten(inner, lambda pieces: (Capture(name, join(pieces)),))


def _function(name: str, inner: Matcher) -> Matcher:
    lower = name.lower()

    def matcher(tokens: list[Token], at: int, metrics: Metrics | None) -> Matches:
        if at == len(tokens) or tokens[at].type != "function" or tokens[at].lower_name != lower:
            return {}
        arguments = significant(tokens[at].arguments)
        pieces = inner(arguments, 0, metrics).get(len(arguments))
        return {} if pieces is None else {at + 1: (f"{name}({join(pieces)})",)}

    return matcher


def _advance(reached: Matches, part: Matcher, tokens: list[Token], metrics: Metrics | None) -> Matches:
    following: Matches = {}
    for at, pieces in reached.items():
        for end, more in part(tokens, at, metrics).items():
            if end not in following:
                following[end] = pieces + more
    return following


def _sequence(parts: list[Matcher]) -> Matcher:
    def matcher(tokens: list[Token], at: int, metrics: Metrics | None) -> Matches:
        reached: Matches = {at: ()}
        for part in parts:
            if not (reached := _advance(reached, part, tokens, metrics)):
                break
        return reached

    return matcher


def _repeat(part: Matcher, least: int, most: int, has_commas: bool) -> Matcher:
    later = _sequence([_word(","), part]) if has_commas else part

    def matcher(tokens: list[Token], at: int, metrics: Metrics | None) -> Matches:
        reached: Matches = {at: ()}
        rounds = [reached]
        while reached and len(rounds) <= min(most, len(tokens) + 1):
            reached = _advance(reached, later if len(rounds) > 1 else part, tokens, metrics)
            rounds.append(reached)
        found: Matches = {}
        for matches in reversed(rounds[least:]):
            for end, pieces in matches.items():
                found.setdefault(end, pieces)
        return found

    return matcher


def _one_of(parts: list[Matcher]) -> Matcher:
    def matcher(tokens: list[Token], at: int, metrics: Metrics | None) -> Matches:
        found: Matches = {}
        for part in parts:
            for end, pieces in part(tokens, at, metrics).items():
                found.setdefault(end, pieces)
        return found

    return matcher


def _any_order(parts: list[Matcher], needs_all: bool) -> Matcher:
    def matcher(tokens: list[Token], at: int, metrics: Metrics | None) -> Matches:
        found: Matches = {}
        tried: set[tuple[int, frozenset[int]]] = set()

        def extend(at: int, used: dict[int, Pieces]) -> None:
            if (state := (at, frozenset(used))) in tried:
                return
            tried.add(state)
            for index, part in enumerate(parts):
                if index not in used:
                    for end, pieces in part(tokens, at, metrics).items():
                        extend(end, {**used, index: pieces})
            if len(used) >= (len(parts) if needs_all else 1) and at not in found:
                found[at] = tuple(piece for index in sorted(used) for piece in used[index])

        extend(at, {})
        return found

    return matcher


_COMBINATORS: tuple[tuple[str, Callable[[list[Matcher]], Matcher]], ...] = (
    ("|", _one_of),
    ("||", lambda parts: _any_order(parts, False)),
    ("&&", lambda parts: _any_order(parts, True)),
)

_CENTRED = [f"at {x} {y}" for x in ("center", "50%") for y in ("center", "50%")]
GENERIC_FAMILIES = frozenset("serif sans-serif monospace cursive fantasy system-ui math".split())


def _family_name(pieces: Pieces) -> Pieces:
    tokens = tokenize(join(pieces))
    name = " ".join(token.value for token in tokens)
    if name.lower() in GENERIC_FAMILIES:
        return (name.lower() if tokens[0].type == "ident" else format_string(name),)
    is_plain = name and format_identifier(name) == name and name.lower() not in WIDE_KEYWORDS
    return (name if is_plain else format_string(name),)


def shortest_sides(sides: tuple[str | Capture, ...]) -> Pieces:
    """Drop the values of a top, right, bottom and left that repeat their opposites."""
    while len(sides) > 1 and sides[-1] == sides[max(len(sides) - 3, 0)]:
        sides = sides[:-1]
    return sides


def _without(*defaults: str) -> Callable[[Pieces], Pieces]:
    def rewrite(pieces: Pieces) -> Pieces:
        text = f" {join(pieces[:-1])} "
        for default in defaults:
            text = text.replace(f" {default} ", " ")
        return (text.strip(), ",") if text.strip() else ()

    return rewrite


def _scale(pieces: Pieces) -> Pieces:
    factors = tuple(f"{float(p[:-1]) / 100:g}" if p.endswith("%") else p for p in map(str, pieces))
    factors = factors[:2] if factors[2:] == ("1",) else factors
    return shortest_sides(factors) if len(factors) == 2 else factors


def _at_most_whole(pieces: Pieces) -> Pieces:
    text = join(pieces)
    whole = "100%" if text.endswith("%") else "1"
    return (whole,) if text[:1].isdigit() and float(text.rstrip("%")) > float(whole.rstrip("%")) else pieces


def _transitioned(pieces: Pieces) -> Pieces:
    name = join(pieces)
    return (name.lower() if property_named(name) and not name.startswith("--") else name,)


def _translation(pieces: Pieces) -> Pieces:
    while len(pieces) > 1 and pieces[-1] == "0px":
        pieces = pieces[:-1]
    return pieces


def _two_stops(pieces: Pieces) -> Pieces:
    return (*pieces[:2], ",", pieces[0], pieces[2]) if len(pieces) == 3 else pieces


# Canonical forms that the notation cannot express, by type.
_REWRITES: dict[str, Callable[[Pieces], Pieces]] = {
    "family-name": _family_name,
    "corner": shortest_sides,
    "sides": shortest_sides,
    "repeat-pair": lambda pieces: {
        ("repeat", "no-repeat"): ("repeat-x",),
        ("no-repeat", "repeat"): ("repeat-y",),
    }.get((str(pieces[0]), str(pieces[-1])), shortest_sides(pieces)),
    "size-pair": lambda pieces: ("auto",) if set(pieces) == {"auto"} else (*pieces, "auto")[:2],
    "proportion": _at_most_whole,
    "area-row": lambda pieces: (format_string(" ".join(tokenize(join(pieces))[0].value.split())),),
    "feature": lambda pieces: tuple(piece for piece in pieces if piece != "1"),
    "transitioned": _transitioned,
    "keyframes-name": lambda pieces: _family_name(pieces) if join(pieces) != '"none"' else pieces,
    "conic-start": _without("from 0deg", *_CENTRED),
    "stop": _two_stops,
    "angular-stop": _two_stops,
    "linear-start": _without("to bottom", "180deg"),
    "radial-start": _without("ellipse", "farthest-corner", *_CENTRED),
    "fraction": _scale,
    "dashes": lambda pieces: (", ".join(str(piece) for piece in pieces if piece != ","),),
    "factors": _scale,
    "offsets": _translation,
}
