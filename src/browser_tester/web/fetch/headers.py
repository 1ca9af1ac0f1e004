"""https://fetch.spec.whatwg.org/#headers-class"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, Self

from ...script.idl import ByteString, PlatformObject, constructor, interface, method
from ...script.values import JsTypeError
from ..network.messages import header_value
from ..network.mime import HTTP_WHITESPACE, TOKEN

Guard = Literal["none", "request", "request-no-cors", "response", "immutable"]
HeadersInit = list[list[ByteString]] | dict[ByteString, ByteString]

_FORBIDDEN = frozenset(
    """accept-charset accept-encoding access-control-request-headers access-control-request-method connection
    content-length cookie cookie2 date dnt expect host keep-alive origin referer set-cookie te trailer
    transfer-encoding upgrade user-agent via""".split()
)
_NO_CORS_NAMES = ("accept", "accept-language", "content-language", "content-type")
_NO_CORS_TYPES = ("application/x-www-form-urlencoded", "multipart/form-data", "text/plain")


def is_forbidden_request_header(name: str) -> bool:
    return name in _FORBIDDEN or name.startswith(("proxy-", "sec-"))


def is_header_value(value: str) -> bool:
    return not any(character in value for character in "\0\r\n")


@interface(exposed="all", iterable="pairs")
class Headers(PlatformObject):
    def __init__(self, entries: Iterable[tuple[str, str]] = (), guard: Guard = "none") -> None:
        self.guard = guard
        self.entries = tuple((name.lower(), value) for name, value in entries)

    @classmethod
    @constructor
    def construct(cls, init: HeadersInit = ()) -> Self:  # type: ignore[assignment]
        headers = cls()
        headers.fill(init)
        return headers

    @classmethod
    def of_reply(cls, entries: Iterable[tuple[str, str]]) -> Self:
        return cls((entry for entry in entries if not entry[0].lower().startswith("set-cookie")), "immutable")

    def fill(self, init: HeadersInit) -> None:
        for pair in init.items() if isinstance(init, dict) else init:
            if len(pair) != 2:
                raise JsTypeError("Failed to construct 'Headers': Invalid value")
            self.append(*pair)

    def pairs(self) -> list[tuple[str, str]]:
        combined: dict[str, list[str]] = {}
        for name, value in self.entries:
            combined.setdefault(name, []).append(value)
        return [
            (name, value)
            for name, values in sorted(combined.items())
            for value in (values if name == "set-cookie" else [", ".join(values)])
        ]

    @method
    def append(self, name: ByteString, value: ByteString) -> None:
        if entry := self._allowed(name, value):
            self.entries += (entry,)

    @method
    def set(self, name: ByteString, value: ByteString) -> None:
        if entry := self._allowed(name, value):
            self.entries = (*(other for other in self.entries if other[0] != entry[0]), entry)

    @method
    def delete(self, name: ByteString) -> None:
        self._allowed(name, "")
        self.entries = tuple(entry for entry in self.entries if entry[0] != name.lower())

    @method
    def get(self, name: ByteString) -> str | None:
        return header_value(self.entries, _checked_name(name))

    @method
    def get_set_cookie(self) -> list[str]:
        return [value for name, value in self.entries if name == "set-cookie"]

    @method
    def has(self, name: ByteString) -> bool:
        return self.get(name) is not None

    def _allowed(self, name: str, value: str) -> tuple[str, str] | None:
        """The entry to store, or `None` for one that the guard drops without a word."""
        name, value = _checked_name(name), value.strip(HTTP_WHITESPACE)
        if not is_header_value(value):
            raise JsTypeError("Invalid value")
        if self.guard == "immutable":
            raise JsTypeError("Headers are immutable")
        if self.guard == "request-no-cors":
            is_simple = name != "content-type" or value.partition(";")[0].strip().lower() in _NO_CORS_TYPES
            is_dropped = name not in _NO_CORS_NAMES or not is_simple
        elif self.guard == "request":
            is_dropped = is_forbidden_request_header(name)
        else:
            is_dropped = self.guard == "response" and name in ("set-cookie", "set-cookie2")
        return None if is_dropped else (name, value)


def _checked_name(name: str) -> str:
    if not TOKEN.fullmatch(name):
        raise JsTypeError("Invalid name")
    return name.lower()
