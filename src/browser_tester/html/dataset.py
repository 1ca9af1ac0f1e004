"""https://html.spec.whatwg.org/#domstringmap"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from ..dom.element import Element
from ..dom.names import valid_name
from ..lazy import regex
from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, interface

_DASHED_LETTER = regex("-([a-z])")
_CAPITAL = regex("[A-Z]")


@lru_cache(maxsize=1024)
def _attribute_for(name: str) -> str:
    """The attribute behind a property, or the empty string if no attribute gives that name."""
    if _DASHED_LETTER.search(name):
        return ""
    return "data-" + _CAPITAL.sub(lambda match: f"-{match[0].lower()}", name)


@interface
class DOMStringMap(PlatformObject):
    names_override_builtins = names_are_enumerable = True

    def __init__(self, element: Element) -> None:
        self._element = element

    def __getitem__(self, name: str) -> str:
        return self._element.attrs[_attribute_for(name)]

    def __iter__(self) -> Iterator[str]:
        return iter(self.supported_names())

    def supported_names(self) -> list[str]:
        keys = (key for key in self._element.attrs if key.startswith("data-") and not _CAPITAL.search(key))
        return [_DASHED_LETTER.sub(lambda match: match[1].upper(), key[5:]) for key in keys]

    def get_named(self, name: str) -> str | None:
        return self._element.attrs.get(_attribute_for(name))

    def set_named(self, name: str, value: str) -> None:
        if not (key := _attribute_for(name)):
            raise DOMException(f"'{name}' is not a valid property name.", "SyntaxError")
        self._element.set_attr(valid_name(key, "attribute", False), value)

    def delete_named(self, name: str) -> None:
        self._element.remove_attr(_attribute_for(name))
