"""https://html.spec.whatwg.org/#the-pattern-attribute"""

from __future__ import annotations

import re
from functools import lru_cache
from pathlib import Path

from ...script.glue import Glue
from ...script.realm import Realm

_GLUE = Glue(Path(__file__).with_name("js") / "pattern.js")

_PUNCTUATORS = frozenset("/-&!#%,:;<=>@`~")
# Syntax that holds punctuators, an escape, or any one character.
_TOKEN = r"\\[pP]\{[^}]*\}|\\k<[^>]*>|\(\?(?:<?[=!]|<[^>\]]*>|[ims-]*:)|\{[0-9,]*\}|\\.|."


def pattern_allows(realm: Realm, pattern: str, value: str) -> bool:
    return bool(realm.exports(_GLUE).get("allows")(_for_engine(pattern), value))


@lru_cache(maxsize=256)
def _for_engine(pattern: str) -> str:
    r"""The same pattern, with literal punctuators in hexadecimal.

    Under the `v` flag QuickJS refuses them where JavaScript does not: in `\d{3}-\d{4}`, and in `[\@]`.
    """
    tokens, depth = [], 0
    for token in re.findall(_TOKEN, pattern, re.DOTALL):
        depth += (token == "[") - (token == "]")
        literal = token.removeprefix("\\") if depth else token
        is_punctuator = literal in _PUNCTUATORS and (not depth or literal != token)
        tokens.append(f"\\x{ord(literal):02x}" if is_punctuator else token)
    return "".join(tokens)
