"""Replies that a test supplies."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...dom.urls import without_fragment
from ...errors import InvalidArgument
from .addresses import matches_pattern, resolve
from .messages import Headers, HttpReply, HttpRequest, NetworkError, header_value
from .mime import TOKEN, type_for_file


@dataclass(frozen=True)
class MockReply:
    """One reply of a mock. With `fail`, the request ends in a network error instead."""

    body: str | bytes = ""
    status: int = 200
    json: Any = None
    headers: Mapping[str, str] = field(default_factory=dict)
    delay_ms: int = 0
    fail: bool = False

    def __post_init__(self) -> None:
        if type(self.status) is not int or not 200 <= self.status <= 599:
            raise InvalidArgument(f"a mock's status must be from 200 to 599, not {self.status!r}")
        if type(self.delay_ms) is not int or self.delay_ms < 0:
            raise InvalidArgument(f"a mock's delay_ms must be 0 or more, not {self.delay_ms!r}")
        if type(self.fail) is not bool:
            raise InvalidArgument(f"a mock's fail must be True or False, not {self.fail!r}")
        if not isinstance(self.body, str | bytes):
            raise InvalidArgument(
                f"a mock's body must be text or bytes, not {self.body!r}: use json for data"
            )
        if self.body and self.json is not None:
            raise InvalidArgument("a mock takes a body or json, not both")
        if not isinstance(self.headers, Mapping):
            raise InvalidArgument(f"a mock's headers must be a mapping, not {self.headers!r}")
        for name, value in self.headers.items():
            if not (isinstance(name, str) and TOKEN.fullmatch(name) and isinstance(value, str)):
                raise InvalidArgument(f"a mock's header {name!r}: {value!r} is not a name and a text")
        _content(self)


def _content(reply: MockReply) -> bytes:
    try:
        if reply.json is not None:
            return json.dumps(reply.json, ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode()
        return reply.body if isinstance(reply.body, bytes) else reply.body.encode()
    except (TypeError, ValueError) as error:
        raise InvalidArgument(f"a mock's content cannot be encoded: {error}") from None


class _Mock:
    """Gives its replies in turn, and then keeps giving the last."""

    def __init__(self, replies: Sequence[MockReply]) -> None:
        # Encoded now, so that a test that goes on to change its data does not change the mock.
        self._waiting = [
            (reply, tuple(reply.headers.items()), _content(reply)) for reply in reversed(replies)
        ]

    def answer(self, request: HttpRequest) -> HttpReply:
        reply, given, body = self._waiting.pop() if len(self._waiting) > 1 else self._waiting[0]
        if reply.fail:
            raise NetworkError(
                f"a mock failed {request.method} {request.url}", reply.delay_ms, is_wanted=True
            )
        # A mapping holds a name once, so several cookies are written one to a line.
        headers: Headers = tuple((name, line) for name, value in given for line in value.strip().split("\n"))
        if header_value(headers, "content-type") is None and body:
            headers += (("Content-Type", _content_type(reply, body, request)),)
        return HttpReply(request.url, reply.status, headers, body, reply.delay_ms)


def _content_type(reply: MockReply, body: bytes, request: HttpRequest) -> str:
    if reply.json is not None:
        return "application/json"
    by_name = type_for_file(request.url.partition("?")[0])
    if isinstance(reply.body, bytes):
        return by_name
    by_use = {"document": "text/html", "script": "text/javascript", "style": "text/css"}
    if by_name == "application/octet-stream":
        if request.destination not in by_use and _is_json(body):
            return "application/json"
        is_markup = body.lstrip().startswith(b"<")
        by_name = by_use.get(request.destination, "text/html" if is_markup else "text/plain")
    return by_name if by_name == "application/json" else f"{by_name}; charset=utf-8"


def _is_json(body: bytes) -> bool:
    try:
        return isinstance(json.loads(body), dict | list)
    except (ValueError, RecursionError):
        return False


class Mocks:
    def __init__(self) -> None:
        self._mocks: dict[tuple[str | None, str], _Mock] = {}

    def add(self, url: str, method: str | None, replies: Sequence[MockReply]) -> None:
        if not url.startswith("*") and resolve(url, None) is None:
            raise InvalidArgument(f"a mock's url must be a URL or a pattern with *, not {url!r}")
        if method is not None and not TOKEN.fullmatch(method):
            raise InvalidArgument(f"a mock's method must be a word such as POST, not {method!r}")
        if not replies:
            raise InvalidArgument("a mock needs at least one reply")
        key, mock = (method and method.upper(), url), _Mock(replies)
        self._mocks.pop(key, None)
        self._mocks[key] = mock

    def clear(self) -> None:
        self._mocks.clear()

    def find(self, request: HttpRequest) -> _Mock | None:
        """A whole URL wins over a pattern, then a mock with a method, then the latest."""
        best, best_rank = None, (False, False)
        for (method, url), mock in self._mocks.items():
            rank = ("*" not in url, method is not None)
            if method in (None, request.method.upper()) and rank >= best_rank:
                pattern = url if url.startswith("*") else resolve(url, request.referrer)
                if pattern and matches_pattern(without_fragment(pattern), request.url):
                    best, best_rank = mock, rank
        return best
