"""Chromium reads a simple value that a script assigns by a short cut, which keeps only seven decimals."""

from __future__ import annotations

import re

from ..lazy import regex

# Six digits are written, so a shorter number comes out the same either way.
_LONG_NUMBER = regex(r"(?<![0-9])(?=[0-9.]{8})([0-9]{0,20})\.([0-9]+)")
# The short cut's own factor, just above 1e-7. It decides which way a half is rounded.
_SEVENTH_DECIMAL = 1.00000000000000009e-7
_LENGTH_PROPERTIES = regex(
    r"(min-)?(width|height|(block|inline)-size)|top|right|bottom|left|font-size|offset-distance|shape-margin"
    r"|(margin|(scroll-)?padding)-(top|right|bottom|left|(block|inline)-(start|end))|[cr]?[xy]|r"
)
_NUMBER = r"\s*-?[0-9]*\.?[0-9]+"
_PIXELS = rf"(?:{_NUMBER}px|\s*0)"
_LENGTH = regex(rf"{_NUMBER}(?i:px|%)?")
_TRANSFORMS = regex(
    rf"(?:\s*(?:translate[XYZ]\({_PIXELS}|translate\({_PIXELS},{_PIXELS}|translate3d\({_PIXELS},{_PIXELS},{_PIXELS}"
    rf"|(?:scale|matrix)3d\({_NUMBER}(?:,{_NUMBER})+|rotateZ?\({_NUMBER}(?:deg|g?rad|turn))\))+\s*"
)


def as_assigned(name: str, value: str) -> str:
    if not _LONG_NUMBER.search(value):
        return value
    if name == "transform":
        is_simple = _TRANSFORMS.fullmatch(value)
    else:
        is_simple = _LENGTH_PROPERTIES.fullmatch(name) and _LENGTH.fullmatch(value)
    return _LONG_NUMBER.sub(_shorten, value) if is_simple else value


def _shorten(number: re.Match[str]) -> str:
    return repr(int(number[1] or 0) + int(number[2][:7].ljust(7, "0")) * _SEVENTH_DECIMAL)
