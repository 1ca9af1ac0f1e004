"""https://html.spec.whatwg.org/#common-microsyntaxes"""

from __future__ import annotations

import math

from ..lazy import regex

_INTEGER = regex(r"[ \t\n\f\r]*([-+]?)0*([0-9]+)")
_FLOAT = regex(r"[ \t\n\f\r]*([-+]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)")


def parse_integer(text: str | None) -> int | None:
    """The integer that `text` starts with, if it fits 32 bits."""
    match = _INTEGER.match(text or "")
    number = int(match[1] + match[2]) if match and len(match[2]) <= 10 else None
    return number if number is not None and -(2**31) <= number < 2**31 else None


def parse_non_negative_integer(text: str | None) -> int | None:
    number = parse_integer(text)
    return None if number is None or number < 0 else number


def parse_float(text: str | None) -> float | None:
    """The finite number that `text` starts with."""
    match = _FLOAT.match(text or "")
    return number + 0.0 if match and math.isfinite(number := float(match[1])) else None


def format_float(number: float) -> str:
    """A finite number as JavaScript writes it: https://tc39.es/ecma262/#sec-numeric-types-number-tostring"""
    if number == 0:
        return "0"
    mantissa, _, exponent = repr(abs(float(number))).partition("e")
    whole, _, fraction = mantissa.partition(".")
    digits = (whole + fraction).lstrip("0")
    point = len(digits) - len(fraction) + int(exponent or 0)
    digits = digits.rstrip("0")
    if not -6 < point <= 21:
        text = f"{digits[0]}.{digits[1:]}".rstrip(".") + f"e{point - 1:+}"
    elif point <= 0:
        text = "0." + "0" * -point + digits
    else:
        text = f"{digits[:point].ljust(point, '0')}.{digits[point:]}".rstrip(".")
    return "-" * (number < 0) + text
