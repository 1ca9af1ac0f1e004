"""`@supports` and the `CSS` namespace: https://drafts.csswg.org/css-conditional-3/"""

from __future__ import annotations

from functools import lru_cache

import tinycss2

from ..dom.selectors import Selector, compile_selector
from ..errors import UnsupportedSelector
from ..script.idl import PlatformObject, interface, method
from ..script.values import UNDEFINED, UndefinedType
from .declarations import parse_block, parse_value
from .media import evaluate_condition
from .properties import property_named
from .tokens import Token, flatten, format_identifier, tokenize


@lru_cache(maxsize=16384)
def selector_branches(text: str) -> tuple[Selector, ...]:
    """None at all for an invalid selector, whose rule a browser drops."""
    try:
        return compile_selector(text).branches
    except UnsupportedSelector:
        return ()


@lru_cache(maxsize=512)
def is_supported(condition: str) -> bool:
    tokens = tokenize(condition)
    return flatten(tokens) is not None and bool(evaluate_condition(tokens, _test))


def _test(token: Token) -> bool:
    if token.type == "function":
        return (
            token.lower_name == "selector"
            and len(selector_branches(tinycss2.serialize(token.arguments))) == 1
        )
    return bool(parse_block(tinycss2.serialize(token.content)))


@interface(namespace=True)
class CSS(PlatformObject):
    @staticmethod
    @method
    def escape(ident: str) -> str:
        return format_identifier(ident)

    @staticmethod
    @method
    def supports(condition: str, value: str | UndefinedType = UNDEFINED) -> bool:
        if not isinstance(value, str):
            return is_supported(condition) or is_supported(f"({condition})")
        name = property_named(condition)
        return name is not None and parse_value(name, value) is not None
