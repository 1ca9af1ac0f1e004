"""Texts that the standard leaves to the engine and that pages show, as V8 writes them."""

from __future__ import annotations

import math
import re

_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
_END = "Unexpected end of JSON input"
_CONTEXT = 10
_STRING_START = r'"(?:[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*+'
# Each matches a number up to the place where it goes wrong.
_NUMBER_FAULTS = {
    r"-(?![0-9])": "No number after minus sign",
    r"-?0(?=[0-9])": "Unexpected number",
    r"-?[0-9]+\.(?![0-9])": "Unterminated fractional number",
    r"-?[0-9]+(?:\.[0-9]+)?[eE][-+]?+(?![0-9])": "Exponent part is missing a number",
}
_PATTERN_FAULTS = {
    "expecting ')'": "Unterminated group",
    "unexpected end": "Unterminated character class",
    "nothing to repeat": "Nothing to repeat",
    "invalid repetition count": "numbers out of order in {} quantifier",
    "extraneous characters at the end": "Unmatched ')'",
    "invalid group name": "Invalid capture group name",
    "invalid class range": "Range out of order in character class",
    "duplicate group name": "Duplicate capture group name",
    "invalid group": "Invalid group",
    "invalid escape sequence in regular expression": "Invalid escape",
}


def to_radix(value: float, radix: int) -> str | None:
    """`value.toString(radix)`. Pages make ids from the last digits, which engines round differently."""
    if not math.isfinite(value):
        return None
    fraction, whole = math.modf(abs(value))
    precision = max(math.ulp(value) / 2, math.ulp(0))
    after: list[int] = []
    while fraction >= precision:
        fraction, digit = math.modf(fraction * radix)
        precision *= radix
        after.append(int(digit))
        if (fraction > 0.5 or (fraction == 0.5 and digit % 2)) and fraction + precision > 1:
            while after and after[-1] == radix - 1:
                after.pop()
            if after:
                after[-1] += 1
            else:
                whole += 1
            break
    before: list[int] = []
    while whole / radix >= 2**53:
        whole /= radix
        before.append(0)
    while whole > 0 or not before:
        digit = math.fmod(whole, radix)
        before.append(int(digit))
        whole = (whole - digit) / radix
    parts = ("".join(_DIGITS[digit] for digit in part) for part in (before[::-1], after) if part)
    return "-" * (value < 0) + ".".join(parts)


def explain_pattern(fault: str, pattern: str, flags: str) -> str:
    """The message of `new RegExp`, given the engine's own."""
    if "flags" in fault:
        return f"Invalid flags supplied to RegExp constructor '{flags}'"
    is_cut_escape = fault == "unexpected end" and (len(pattern) - len(pattern.rstrip("\\"))) % 2
    reason = "\\ at end of pattern" if is_cut_escape else _PATTERN_FAULTS.get(fault, fault)
    return f"Invalid regular expression: /{pattern}/{flags}: {reason}"


def explain_json(text: str) -> str | None:
    """The message of `JSON.parse`, or `None` if the text is valid."""
    try:
        _JsonChecker(text).check()
    except ValueError as error:
        return str(error)
    return None


class _JsonChecker:
    def __init__(self, text: str) -> None:
        self._text = text
        self._at = 0

    def check(self) -> None:
        closers: list[str] = []
        while True:
            if self._take("{"):
                if not self._take("}"):
                    closers.append("}")
                    self._name("Expected property name or '}'")
                    continue
            elif self._take("["):
                if not self._take("]"):
                    closers.append("]")
                    continue
            else:
                self._scalar()
            while closers and self._take(closers[-1]):
                closers.pop()
            if not closers:
                break
            if not self._take(","):
                member = "property value" if closers[-1] == "}" else "array element"
                raise self._fault(f"Expected ',' or '{closers[-1]}' after {member}")
            if closers[-1] == "}":
                self._name("Expected double-quoted property name")
        if self._peek():
            raise self._fault("Unexpected non-whitespace character", "after")

    def _skip(self, pattern: str) -> bool:
        match = re.compile(pattern).match(self._text, self._at)
        self._at = match.end() if match else self._at
        return match is not None

    def _peek(self) -> str:
        self._skip("[ \t\n\r]*")
        return self._text[self._at : self._at + 1]

    def _take(self, mark: str) -> bool:
        is_there = self._peek() == mark
        self._at += is_there
        return is_there

    def _name(self, complaint: str) -> None:
        if self._peek() != '"':
            raise self._fault(complaint)
        self._string()
        if not self._take(":"):
            raise self._fault("Expected ':' after property name")

    def _scalar(self) -> None:
        first = self._peek()
        if first == '"':
            return self._string()
        for pattern, complaint in _NUMBER_FAULTS.items():
            if self._skip(pattern):
                raise self._fault(complaint)
        if self._skip(r"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?"):
            return None
        for letter in {"t": "true", "f": "false", "n": "null"}.get(first, "null"):
            if not self._skip(letter):
                raise self._unexpected()
        return None

    def _string(self) -> None:
        self._skip(_STRING_START)
        if self._skip('"'):
            return
        if self._skip(r"\\u[0-9a-fA-F]*"):
            raise self._fault("Bad Unicode escape")
        if self._skip(r"\\"):
            raise self._fault("Bad escaped character") if self._at < len(self._text) else ValueError(_END)
        is_cut = self._at == len(self._text)
        raise self._fault("Unterminated string" if is_cut else "Bad control character in string literal")

    def _unexpected(self) -> ValueError:
        text, at = self._text, self._at
        if at == len(text):
            return ValueError(_END)
        if text[at] in '"-0123456789':
            return self._fault("Unexpected string" if text[at] == '"' else "Unexpected number")
        if text in ("undefined", "NaN", "Infinity", "[object Object]"):
            return ValueError(f'"{text}" is not valid JSON')
        shown = f'"{text}"'
        if len(text) > 2 * _CONTEXT:
            shown = f'"{text[max(0, at - _CONTEXT) : at + _CONTEXT]}"'
            shown = "..." * (at >= _CONTEXT) + shown + "..." * (at < len(text) - _CONTEXT)
        return ValueError(f"Unexpected token '{text[at]}', {shown} is not valid JSON")

    def _fault(self, complaint: str, relation: str = "in") -> ValueError:
        before = self._text[: self._at]
        lines = re.split(r"\r\n?|\n", before)
        position, column = (
            len(part.encode("utf-16-le", "surrogatepass")) // 2 for part in (before, lines[-1])
        )
        place = f"position {position} (line {len(lines)} column {column + 1})"
        return ValueError(f"{complaint} {relation} JSON at {place}")
