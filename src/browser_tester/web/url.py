"""https://url.spec.whatwg.org/#api"""

from __future__ import annotations

from contextlib import suppress
from typing import Self
from urllib.parse import quote_plus, unquote_to_bytes

import ada_url

from ..dom.scope import GlobalScope
from ..dom.urls import origin_of
from ..script.idl import (
    Accessor,
    Current,
    PlatformObject,
    USVString,
    attribute,
    constructor,
    interface,
    method,
)
from ..script.values import UNDEFINED, JsTypeError, UndefinedType
from .blob import Blob
from .object_urls import ObjectUrls
from .origins import address_of
from .pair_list import PairList

Pairs = list[tuple[str, str]]


def parse_urlencoded(data: bytes) -> Pairs:
    def decode(part: bytes) -> str:
        return unquote_to_bytes(part.replace(b"+", b" ")).decode("utf-8", "replace")

    pieces = (piece.partition(b"=") for piece in data.split(b"&") if piece)
    return [(decode(name), decode(value)) for name, _, value in pieces]


@interface(exposed="all", iterable="pairs")
class URLSearchParams(PlatformObject):
    _url: URL | None = None

    @constructor
    def __init__(self, init: list[list[USVString]] | dict[USVString, USVString] | USVString = "") -> None:
        if isinstance(init, str):
            self._pairs = PairList(parse_urlencoded(init.removeprefix("?").encode()))
        elif isinstance(init, dict):
            self._pairs = PairList(init.items())
        elif any(len(pair) != 2 for pair in init):
            raise JsTypeError("Sequence initializer must only contain pairs")
        else:
            self._pairs = PairList((name, value) for name, value in init)

    def pairs(self) -> Pairs:
        return self._pairs.all()

    @attribute
    def size(self) -> int:
        return len(self._pairs)

    @method
    def append(self, name: USVString, value: USVString) -> None:
        self._pairs.append(name, value)
        self._update()

    @method
    def delete(self, name: USVString, value: USVString | UndefinedType = UNDEFINED) -> None:
        self._pairs.delete(name, value if isinstance(value, str) else None)
        self._update()

    @method
    def get(self, name: USVString) -> str | None:
        return self._pairs.get(name)

    @method
    def get_all(self, name: USVString) -> list[str]:
        return self._pairs.get_all(name)

    @method
    def has(self, name: USVString, value: USVString | UndefinedType = UNDEFINED) -> bool:
        return value in self.get_all(name) if isinstance(value, str) else self.get(name) is not None

    @method
    def set(self, name: USVString, value: USVString) -> None:
        self._pairs.set(name, value)
        self._update()

    @method
    def sort(self) -> None:
        self._pairs = PairList(sorted(self.pairs(), key=lambda pair: pair[0].encode("utf-16-be")))
        self._update()

    @method
    def to_string(self) -> str:
        pairs = (f"{quote_plus(name, '*')}={quote_plus(value, '*')}" for name, value in self.pairs())
        return "&".join(pairs).replace("~", "%7E")

    def _update(self) -> None:
        if self._url:
            self._url.record.search = self.to_string()


class _Part(Accessor[str]):
    """A value that does not fit is ignored."""

    value_type = USVString

    def get(self, instance: URL) -> str:
        return str(getattr(instance.record, self.name))

    def __set__(self, instance: URL, value: str) -> None:
        with suppress(ValueError):
            setattr(instance.record, self.name, value)
        if self.name == "search":
            instance.query_changed()


@interface(exposed="all", aliases=("webkitURL",))
class URL(PlatformObject):
    _params: URLSearchParams | None = None

    @constructor
    def __init__(self, url: USVString, base: USVString | UndefinedType = UNDEFINED) -> None:
        try:
            self.record = ada_url.URL(url, base if isinstance(base, str) else None)
        except ValueError:
            is_base = isinstance(base, str) and not ada_url.URL.can_parse(base)
            raise JsTypeError(f"Invalid {'base ' * is_base}URL") from None

    @classmethod
    @method
    def parse(cls, url: USVString, base: USVString | UndefinedType = UNDEFINED) -> Self | None:
        return cls(url, base) if cls.can_parse(url, base) else None

    @staticmethod
    @method
    def can_parse(url: USVString, base: USVString | UndefinedType = UNDEFINED) -> bool:
        return ada_url.URL.can_parse(url, base if isinstance(base, str) else None)

    @staticmethod
    @method
    def create_object_url(scope: Current[GlobalScope], blob: Blob) -> str:
        return scope.environment.service(ObjectUrls).add(blob, origin_of(address_of(scope)))

    @staticmethod
    @method
    def revoke_object_url(scope: Current[GlobalScope], url: str) -> None:
        scope.environment.service(ObjectUrls).revoke(url)

    @attribute
    def href(self) -> str:
        return self.record.href

    @href.setter
    def href(self, value: USVString) -> None:
        if not self.can_parse(value):
            raise JsTypeError("Invalid URL")
        self.record = ada_url.URL(value)
        self.query_changed()

    @attribute
    def origin(self) -> str:
        return self.record.origin

    protocol = _Part()
    username = _Part()
    password = _Part()
    host = _Part()
    hostname = _Part()
    port = _Part()
    pathname = _Part()
    search = _Part()
    hash = _Part()

    @attribute
    def search_params(self) -> URLSearchParams:
        if self._params is None:
            self._params = URLSearchParams(self.search)
            self._params._url = self
        return self._params

    @method
    def to_string(self) -> str:
        return self.href

    @method
    def to_json(self) -> str:
        return self.href

    def query_changed(self) -> None:
        if self._params:
            self._params._pairs = URLSearchParams(self.search)._pairs
