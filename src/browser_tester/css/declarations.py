"""A declaration block as plain data: https://drafts.csswg.org/cssom/#css-declaration-blocks"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from ..lazy import regex
from .grammar import join, match
from .primitives import write_token
from .properties import longhands_of, properties, property_named
from .recombination import recombine
from .shorthands import expand
from .syntax import split_declarations, strip_comments
from .tokens import WIDE_KEYWORDS, Token, flatten, format_identifier, format_number, tokenize

# Shorthands with forms that we keep whole, without knowing their longhands' values.
_PARTLY_KNOWN = frozenset("grid grid-template offset animation-range -webkit-mask-box-image".split())
_SYSTEM_FONTS = frozenset("caption icon menu message-box small-caption status-bar".split())
# Animations set these in loops, to values that no cache has seen.
_PIXEL_PROPERTIES = frozenset("left top right bottom width height".split())
_PIXEL_VALUE = regex(r"(\d{1,20}(?:\.\d+)?)(px|%)", re.ASCII)
# https://quirks.spec.whatwg.org/#the-unitless-length-quirk
_QUIRKY_LENGTHS = regex(
    r"(margin|padding)(-(top|right|bottom|left))?|border(-(top|right|bottom|left))?-width|(m(in|ax)-)?(width|height)"
    r"|top|right|bottom|left|background-position|border-spacing|font-size|(letter|word)-spacing|text-indent"
    r"|vertical-align"
)
_BARE_NUMBER = regex(r"(?<!\S)[-+]?[\d.]+(?!\S)")
_QUIRKY_COLORS = regex(r"(background-|border-((top|right|bottom|left)-)?)?color")


class Declared(NamedTuple):
    value: str
    is_important: bool = False
    # Whether the value has `var()` or `env()` in it, and so is still source text.
    has_references: bool = False
    # The shorthand that `value` belongs to, if it could not be split among the longhands.
    shorthand: str | None = None
    # The part of that shorthand to take. The cascade sets it, since it files logical longhands as physical.
    longhand: str | None = None


# By longhand or custom property. The functions here share their results, so copy a block to change it.
Block = dict[str, Declared]


@lru_cache(maxsize=16384)
def parse_value(name: str, text: str, is_important: bool = False, quirks: bool = False) -> Block | None:
    """What `name: text` sets, or `None` if it is invalid. `name` comes from `property_named`."""
    if name in _PIXEL_PROPERTIES and (simple := _PIXEL_VALUE.fullmatch(text)):
        return {name: Declared(format_number(float(simple[1])) + simple[2], is_important)}
    tokens = tokenize(text)
    everything = flatten(tokens)
    if everything is None or ";" in tokens or "!" in tokens or any(map(_is_broken, everything)):
        return None
    longhands = longhands_of(name)
    shorthand = None if longhands[0] == name else name
    keyword = tokens[0].lower_value if len(tokens) == 1 and tokens[0].type == "ident" else None
    if keyword in WIDE_KEYWORDS:
        return dict.fromkeys(longhands, Declared(keyword, is_important))
    references = [t for t in everything if t.type == "function" and t.lower_name in ("var", "env")]
    if not all(map(_is_valid_reference, references)):
        return None
    if references or name.startswith("--"):
        source = strip_comments(text).strip()
        return dict.fromkeys(longhands, Declared(source, is_important, bool(references), shorthand))
    if not tokens or name == "all":
        return None
    values = expand(name, tokens) if shorthand else _parse_longhand(name, tokens)
    if values is not None:
        return {longhand: Declared(value, is_important) for longhand, value in values.items()}
    if (name in _PARTLY_KNOWN and not keyword) or (name == "font" and keyword in _SYSTEM_FONTS):
        return dict.fromkeys(longhands, Declared(join(map(write_token, tokens)), is_important, False, name))
    if quirks and _QUIRKY_LENGTHS.fullmatch(name):
        return parse_value(name, _BARE_NUMBER.sub(r"\g<0>px", text), is_important)
    if quirks and _QUIRKY_COLORS.fullmatch(name) and len(text) in (3, 6):
        return parse_value(name, f"#{text}", is_important)
    return None


def _is_broken(token: Token) -> bool:
    return bool(token.type == "error" and not token.kind.startswith("eof"))


def _is_valid_reference(token: Token) -> bool:
    first, *rest = [t for t in token.arguments if t.type != "whitespace"] or [token]
    if first.type != "ident" or token.lower_name == "env":
        return bool(first.type == "ident")
    return first.value.startswith("--") and rest[:1] in ([], [","])


def _parse_longhand(name: str, tokens: list[Token]) -> dict[str, str] | None:
    pieces = match(name, tokens)
    return None if pieces is None else {name: join(pieces)}


@lru_cache(maxsize=8192)
def parse_block(text: str, quirks: bool = False) -> Block:
    block: Block = {}
    for written, value, is_important in sorted(split_declarations(text), key=lambda item: item[2]):
        if (name := property_named(written)) and (parsed := parse_value(name, value, is_important, quirks)):
            for longhand, declared in parsed.items():
                block.pop(longhand, None)
                block[longhand] = declared
    return block


def value_in(block: Block, name: str) -> str:
    longhands = properties().shorthands.get(name)
    if longhands is None:
        declared = block.get(name)
        return "" if declared is None or declared.shorthand else declared.value
    if not all(longhand in block for longhand in longhands):
        return ""
    return _shorthand_value(name, tuple(block[longhand] for longhand in longhands))


@lru_cache(maxsize=2048)
def _shorthand_value(name: str, parts: tuple[Declared, ...]) -> str:
    first = parts[0]
    if first.shorthand == name and all(part == first for part in parts):
        return first.value
    if any(
        part.shorthand or part.has_references or part.is_important != first.is_important for part in parts
    ):
        return ""
    return recombine(name, {key: part.value for key, part in zip(longhands_of(name), parts, strict=True)})


def serialize_block(block: Block) -> str:
    """https://drafts.csswg.org/cssom/#serialize-a-css-declaration-block"""
    containing, lines = properties().containing, []
    written: set[str] = set()
    for name, declared in block.items():
        if name in written:
            continue
        value = "" if declared.shorthand else declared.value
        for shorthand in containing.get(name, ()):
            if (text := value_in(block, shorthand)) and written.isdisjoint(longhands_of(shorthand)):
                name, value = shorthand, text
                written.update(longhands_of(shorthand))
                break
        lines.append(f"{format_identifier(name)}: {value}{' !important' if declared.is_important else ''};")
    return " ".join(lines)
