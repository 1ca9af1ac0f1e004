"""Simplifies `calc()` and its kin: https://drafts.csswg.org/css-values-4/#calc-simplification"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from .tokens import DEGREES, PIXELS, UNIT_TYPES, Token, format_number, significant, split_commas, unit_of

_CONSTANTS = {"pi": math.pi, "e": math.e, "infinity": math.inf, "-infinity": -math.inf, "nan": math.nan}
_CANONICAL = {unit: ("px", factor) for unit, factor in PIXELS.items()}
_CANONICAL |= {unit: ("deg", factor) for unit, factor in DEGREES.items()} | {"ms": ("s", 0.001)}
# These give the unit of their arguments.
_SAME_UNIT: dict[str, Callable[..., float]] = {
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "clamp": lambda low, value, high: max(low, min(value, high)),
    "abs": abs,
    "hypot": math.hypot,
    "mod": lambda a, b: a % b,
    "rem": math.fmod,
    "round": lambda value, step=1: math.floor(value / step + 0.5) * step,
}
_TO_NUMBER: dict[str, Callable[..., float]] = {
    name: getattr(math, name) for name in "sin cos tan pow sqrt exp log".split()
}
MATH_FUNCTIONS = frozenset(["calc", "-webkit-calc", *_SAME_UNIT, *_TO_NUMBER])


class Metrics(NamedTuple):
    """What relative lengths are measured by."""

    font_size: float = 16
    root_font_size: float = 16
    width: float = 0
    height: float = 0
    # What 100% is, where that is known.
    whole: float | None = None

    def absolute(self, value: float, unit: str) -> tuple[float, str]:
        if unit in _CANONICAL:
            return value * _CANONICAL[unit][1], _CANONICAL[unit][0]
        if unit == "%" and self.whole is not None:
            return value * self.whole / 100, "px"
        if UNIT_TYPES[unit] != "length":
            return value, unit
        if "v" in unit or "cq" in unit:
            sides = self.width, self.height
            side = min(sides) if unit.endswith("min") else max(sides) if unit.endswith("max") else None
            return value * (sides[unit[-1] in "hb"] if side is None else side) / 100, "px"
        size = self.root_font_size if unit[0] == "r" else self.font_size
        return value * size * {"ex": 0.5, "ch": 0.5, "lh": 1.15, "ap": 0.7}.get(unit[-2:], 1), "px"


class Sum(NamedTuple):
    # Factors by unit, or by the text of a function that cannot be worked out yet.
    terms: dict[str, float]
    types: frozenset[str]

    @property
    def single(self) -> tuple[float, str] | None:
        unit, value = next(iter(self.terms.items()))
        return (value, unit) if len(self.terms) == 1 and unit in UNIT_TYPES else None

    def __str__(self) -> str:
        units = sorted(unit for unit in self.terms if unit in UNIT_TYPES)
        functions = [unit for unit in self.terms if unit not in UNIT_TYPES]
        first, *rest = units + functions
        text = _term(self.terms[first], first, bool(rest))
        for unit in rest:
            value = self.terms[unit]
            text += f" {'-' if value < 0 else '+'} {_term(abs(value), unit, True)}"
        return text

    def as_function(self) -> str:
        unit, value = next(iter(self.terms.items()))
        return unit if len(self.terms) == 1 and unit not in UNIT_TYPES and value == 1 else f"calc({self})"


def _term(value: float, unit: str, is_in_sum: bool) -> str:
    if unit not in UNIT_TYPES:
        product = f"{format_number(value)} * {unit}"
        return unit if value == 1 else f"({product})" if is_in_sum else product
    if math.isfinite(value):
        return format_number(value) + unit
    word = "NaN" if math.isnan(value) else "infinity" if value > 0 else "-infinity"
    return f"{word} * 1{unit}" if unit else word


def simplify(token: Token, metrics: Metrics | None) -> Sum | None:
    """`None` if the expression is invalid."""
    try:
        return _operand(token, metrics)
    except (ValueError, TypeError, ArithmeticError):
        return None


def _quantity(value: float, unit: str) -> Sum:
    return Sum({unit: value}, frozenset([UNIT_TYPES[unit]]))


def _operand(token: Token, metrics: Metrics | None) -> Sum:
    unit = unit_of(token)
    if unit in UNIT_TYPES:
        measure = metrics or (Metrics() if unit in _CANONICAL else None)
        return _quantity(*(measure.absolute(token.value, unit) if measure else (token.value, unit)))
    if token.type == "ident" and token.lower_value in _CONSTANTS:
        return _quantity(_CONSTANTS[token.lower_value], "")
    if token.type == "() block":
        return _sum(token.content, metrics)
    if token.type != "function" or token.lower_name not in MATH_FUNCTIONS:
        raise ValueError
    if token.lower_name.endswith("calc"):
        return _sum(token.arguments, metrics)
    return _function(token.lower_name, [_sum(group, metrics) for group in split_commas(token.arguments)])


def _function(name: str, arguments: list[Sum]) -> Sum:
    types = _checked(frozenset().union(*(argument.types for argument in arguments)))
    singles = [single for argument in arguments if (single := argument.single)]
    units, values = {unit for _, unit in singles}, [value for value, _ in singles]
    if len(singles) == len(arguments) and units in ({""}, {"px"}, {"deg"}, {"s"}):
        if name in _SAME_UNIT:
            return _quantity(_SAME_UNIT[name](*values), units.pop())
        if units <= {"", "deg"}:
            return _quantity(_TO_NUMBER[name](*(map(math.radians, values) if "deg" in units else values)), "")
    if name not in _SAME_UNIT or (name == "clamp" and len(arguments) != 3):
        raise ValueError
    return Sum({f"{name}({', '.join(map(str, arguments))})": 1}, types)


def _checked(types: frozenset[str]) -> frozenset[str]:
    if len(types) > 1 and ("number" in types or len(types - {"percentage"}) > 1):
        raise ValueError
    return types


def _sum(tokens: list[Token], metrics: Metrics | None) -> Sum:
    for index, token in enumerate(tokens):
        if token in ("+", "-") and [t.type for t in tokens[index - 1 : index + 2 : 2]] != ["whitespace"] * 2:
            raise ValueError
    items = significant(tokens)
    if len(items) % 2 == 0:
        raise ValueError
    products = [_operand(items[0], metrics)]
    for sign, token in zip(items[1::2], items[2::2], strict=True):
        operand = _operand(token, metrics)
        if sign in ("+", "-"):
            products.append(_scaled(operand, 1 if sign == "+" else -1))
        elif sign in ("*", "/"):
            products[-1] = _product(products[-1], operand, sign == "/")
        else:
            raise ValueError
    terms: dict[str, float] = {}
    for product in products:
        for unit, value in product.terms.items():
            terms[unit] = terms.get(unit, 0) + value
    return Sum(terms, _checked(frozenset().union(*(product.types for product in products))))


def _product(left: Sum, right: Sum, divides: bool) -> Sum:
    if right.types == {"number"}:
        factor = right.terms[""]
        return _scaled(left, factor if not divides else 1 / factor if factor else math.inf)
    if left.types == {"number"} and not divides:
        return _scaled(right, left.terms[""])
    if divides and left.single and right.single and left.single[1] == right.single[1]:
        return _quantity(left.single[0] / right.single[0], "")
    raise ValueError


def _scaled(operand: Sum, factor: float) -> Sum:
    return Sum({unit: value * factor for unit, value in operand.terms.items()}, operand.types)
