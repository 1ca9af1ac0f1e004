"""The value types that are one token long: https://drafts.csswg.org/css-values-4/

Each function gives the token's text as Chromium writes it, or `None` if the token is not of that type.
Given metrics, it gives the computed value.
"""

from __future__ import annotations

import math
from collections.abc import Callable

from . import calc
from .calc import Metrics
from .colors import parse_color
from .tokens import (
    UNIT_TYPES,
    WIDE_KEYWORDS,
    Token,
    format_identifier,
    format_number,
    format_string,
    nested_tokens,
    significant,
    split_commas,
    unit_of,
)

Primitive = Callable[[Token, Metrics | None], str | None]


def _numeric(types: frozenset[str], lowest: float, zero: str | None, is_integer: bool = False) -> Primitive:
    def parse(token: Token, metrics: Metrics | None) -> str | None:
        unit = unit_of(token)
        if unit is None:
            result = calc.simplify(token, metrics) if token.type == "function" else None
            if result is None or not result.types <= types:
                return None
            if metrics is None or result.single is None:
                return result.as_function()
            value, unit = result.single
            value = 0 if math.isnan(value) else max(lowest, -1e38, min(value, 1e38))
            return format_number(math.floor(value + 0.5) if is_integer else value) + unit
        if UNIT_TYPES.get(unit) not in types or token.value < lowest:
            return zero if unit == "" and token.value == 0 else None
        if is_integer:
            return str(max(-(2**31), min(token.int_value, 2**31 - 1))) if token.is_integer else None
        value, unit = metrics.absolute(token.value, unit) if metrics else (token.value, unit)
        return format_number(value) + unit

    return parse


def _url(token: Token, _: Metrics | None) -> str | None:
    if token.type == "function" and token.lower_name == "url":
        arguments = significant(token.arguments)
        is_string = [argument.type for argument in arguments] == ["string"]
        return f"url({format_string(arguments[0].value)})" if is_string else None
    return f"url({format_string(token.value)})" if token.type == "url" else None


def _identifier(*excluded: str, prefix: str = "") -> Primitive:
    reserved = WIDE_KEYWORDS | {"default", *excluded}
    return lambda token, _: (
        format_identifier(token.value)
        if token.type == "ident" and token.lower_value not in reserved and token.value.startswith(prefix)
        else None
    )


def write_token(token: Token, metrics: Metrics | None = None) -> str:
    """The usual form of a token whose type no grammar gives."""
    if (unit := unit_of(token)) is not None:
        return format_number(token.value) + unit
    if token.type == "string":
        return format_string(token.value)
    if token.type != "ident" and (text := _url(token, None) or parse_color(token)):
        return text
    if token.type not in ("function", "[] block"):
        return str(token.serialize())
    if result := calc.simplify(token, metrics):
        return result.as_function()
    groups = split_commas(significant(nested_tokens(token)))
    inner = ", ".join(" ".join(write_token(item, metrics) for item in group) for group in groups)
    return f"{token.lower_name}({inner})" if token.type == "function" else f"[{inner}]"


def _token_of(*types: str) -> Primitive:
    return lambda token, metrics: write_token(token, metrics) if token.type in types else None


def _function_named(*names: str) -> Primitive:
    return lambda token, metrics: (
        write_token(token, metrics) if token.type == "function" and token.lower_name in names else None
    )


PRIMITIVES: dict[str, Primitive] = {
    "color": lambda token, metrics: parse_color(token, metrics is not None),
    "url": _url,
    "custom-ident": _identifier(),
    "dashed-ident": _identifier(prefix="--"),
    "name": _identifier("none"),
    "line-name": _identifier("auto", "span"),
    "string": _token_of("string"),
    "line-names": _token_of("[] block"),
    "function": _token_of("function"),
    "token": _token_of("ident", "number", "dimension", "percentage", "string", "function", "url", "[] block"),
    "other-image": _function_named(
        *"""image-set -webkit-image-set -webkit-cross-fade paint -webkit-gradient -webkit-linear-gradient
        -webkit-radial-gradient -webkit-repeating-linear-gradient -webkit-repeating-radial-gradient""".split()
    ),
    "anchor": _function_named("anchor", "anchor-size", "calc-size"),
    "weight": lambda token, _: (
        format_number(token.value) if token.type == "number" and 1 <= token.value <= 1000 else None
    ),
    "positive-integer": _numeric(frozenset(["number"]), 1, None, is_integer=True),
}
PRIMITIVES["nonzero-integer"] = lambda token, metrics: (
    None if (text := PRIMITIVES["integer"](token, metrics)) == "0" else text
)
for _suffix, _lowest in ("", -math.inf), ("+", 0):
    PRIMITIVES[f"integer{_suffix}"] = _numeric(frozenset(["number"]), _lowest, None, is_integer=True)
    for _name, _zero in {
        **dict.fromkeys(["number", "percentage", "time", "flex", "number-percentage"]),
        **dict.fromkeys(["length", "length-percentage"], "0px"),
        **dict.fromkeys(["angle", "angle-percentage"], "0deg"),
    }.items():
        PRIMITIVES[_name + _suffix] = _numeric(frozenset(_name.split("-")), _lowest, _zero)
