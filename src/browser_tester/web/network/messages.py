"""Requests and replies."""

from __future__ import annotations

from typing import NamedTuple

Headers = tuple[tuple[str, str], ...]


class HttpRequest(NamedTuple):
    url: str
    method: str = "GET"
    headers: Headers = ()
    body: bytes | None = None
    # What asked: "fetch", "document", "script", "style" and so on.
    destination: str = "fetch"


class HttpReply(NamedTuple):
    url: str
    status: int = 200
    headers: Headers = ()
    body: bytes = b""


class NetworkError(Exception):
    """Nothing answers a request. The message says what would."""
