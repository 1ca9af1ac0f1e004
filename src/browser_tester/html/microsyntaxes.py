"""https://html.spec.whatwg.org/#common-microsyntaxes"""

from __future__ import annotations

import re

_INTEGER = re.compile(r"[ \t\n\f\r]*([-+]?)0*([0-9]+)")


def parse_integer(text: str | None) -> int | None:
    """The integer that `text` starts with, if it fits 32 bits."""
    match = _INTEGER.match(text or "")
    number = int(match[1] + match[2]) if match and len(match[2]) <= 10 else None
    return number if number is not None and -(2**31) <= number < 2**31 else None
