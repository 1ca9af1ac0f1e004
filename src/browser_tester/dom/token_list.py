"""https://dom.spec.whatwg.org/#interface-domtokenlist"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, UnsignedLong, attribute, interface, method
from ..script.values import UNDEFINED, JsTypeError, UndefinedType
from .infra import ascii_lower, split_tokens

if TYPE_CHECKING:
    from .element import Element


@interface(iterable="values")
class DOMTokenList(PlatformObject):
    def __init__(self, element: Element, name: str, supported: frozenset[str] | None = None) -> None:
        self._element = element
        self._name = name
        self._supported = supported

    def __iter__(self) -> Iterator[str]:
        return iter(self._tokens())

    def _tokens(self) -> tuple[str, ...]:
        return split_tokens(self._element.attrs.get(self._name, ""))

    def _update(self, tokens: Iterable[str]) -> None:
        value = " ".join(dict.fromkeys(tokens))
        if value or self._name in self._element.attrs:
            self._element.set_attr(self._name, value)

    @attribute
    def length(self) -> int:
        return len(self._tokens())

    @method
    def item(self, index: UnsignedLong) -> str | None:
        tokens = self._tokens()
        return tokens[index] if index < len(tokens) else None

    def get_index(self, index: UnsignedLong) -> str | None:
        return self.item(index)

    @method
    def contains(self, token: str) -> bool:
        return token in self._tokens()

    @method
    def add(self, *tokens: str) -> None:
        _validate(tokens)
        self._update(self._tokens() + tokens)

    @method
    def remove(self, *tokens: str) -> None:
        _validate(tokens)
        self._update([token for token in self._tokens() if token not in tokens])

    @method
    def toggle(self, token: str, force: bool | UndefinedType = UNDEFINED) -> bool:
        old = self._element.attrs.get(self._name, "")
        is_present, toggled = _toggle(old, token)
        if force is is_present:
            return is_present
        self._element.set_attr(self._name, toggled)
        return not is_present

    @method
    def replace(self, token: str, new_token: str) -> bool:
        _validate((token, new_token))
        if token not in self._tokens():
            return False
        self._update([new_token if other == token else other for other in self._tokens()])
        return True

    @method
    def supports(self, token: str) -> bool:
        if self._supported is None:
            raise JsTypeError("DOMTokenList has no supported tokens.")
        return ascii_lower(token) in self._supported

    @attribute
    def value(self) -> str:
        return self._element.attrs.get(self._name, "")

    @value.setter
    def value(self, value: str) -> None:
        self._element.set_attr(self._name, value)

    @method
    def to_string(self) -> str:
        return self.value


@lru_cache(maxsize=1024)
def _toggle(value: str, token: str) -> tuple[bool, str]:
    """Whether the token is in the value, and the value with it the other way round."""
    _validate((token,))
    tokens = split_tokens(value)
    others = [other for other in tokens if other != token]
    return token in tokens, " ".join(others if token in tokens else [*others, token])


def _validate(tokens: tuple[str, ...]) -> None:
    if "" in tokens:
        raise DOMException("The token provided must not be empty.", "SyntaxError")
    for token in tokens:
        if split_tokens(token) != (token,):
            raise DOMException(
                f"The token provided ('{token}') contains HTML space characters, "
                "which are not valid in tokens.",
                "InvalidCharacterError",
            )
