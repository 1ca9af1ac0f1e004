"""Replies from an HTTP Archive, as a browser's developer tools save it."""

from __future__ import annotations

import json
import re
from collections import deque
from collections.abc import Iterable
from typing import Any, NamedTuple

from ...dom.urls import DEFAULT_ORIGIN, without_fragment
from ...errors import InvalidArgument
from .. import base64
from .addresses import effective_origin, resolve
from .messages import Headers, HttpReply, HttpRequest, NetworkError
from .mime import parse_mime_type
from .secrets import is_private_header

# These describe how the body travelled or is cached, or change at each run.
_TRANSIENT_HEADERS = (
    "connection",
    "content-encoding",
    "content-length",
    "date",
    "etag",
    "expires",
    "last-modified",
    "transfer-encoding",
    "vary",
)


class Exchange(NamedTuple):
    # The visit that it was part of.
    page: str
    method: str
    url: str
    request_body: bytes
    reply: HttpReply


def lasting_headers(headers: Iterable[tuple[str, str]]) -> Headers:
    return tuple(
        (name, value)
        for name, value in headers
        if not (name.startswith(":") or name.lower() in _TRANSIENT_HEADERS or is_private_header(name))
    )


class Recording:
    """Answers as the recorded server did.

    While the requests follow one recorded visit, that visit's replies are given. Otherwise the replies to the
    same request are given in turn, those for the same body first.
    """

    def __init__(self, exchanges: list[Exchange]) -> None:
        visits: dict[str, deque[Exchange]] = {}
        self._by_request: dict[tuple[str, str], deque[Exchange]] = {}
        self._by_body: dict[tuple[str, str, bytes], deque[Exchange]] = {}
        for exchange in exchanges:
            visits.setdefault(exchange.page, deque()).append(exchange)
            self._by_request.setdefault(exchange[1:3], deque()).append(exchange)
            self._by_body.setdefault(exchange[1:4], deque()).append(exchange)
        self._followed = list(visits.values())
        self._origin = effective_origin(exchanges[0].url) if exchanges else DEFAULT_ORIGIN

    def handles(self, request: HttpRequest) -> bool:
        return (request.method, self._recorded_url(request)) in self._by_request

    def answer(self, request: HttpRequest) -> HttpReply:
        key = (request.method, self._recorded_url(request), request.body or b"")
        waiting = self._by_body.get(key) or self._by_request[key[:2]]
        exchange = waiting.popleft() if len(waiting) > 1 else waiting[0]
        self._followed = [visit for visit in self._followed if visit and visit[0][1:4] == key]
        for visit in reversed(self._followed):
            exchange = visit.popleft()
        if exchange.reply.status == 0:
            raise NetworkError(f"{request.method} {request.url} failed when it was recorded", is_wanted=True)
        return exchange.reply._replace(url=request.url)

    def _recorded_url(self, request: HttpRequest) -> str:
        """A page with no address of its own stands in for the site that was recorded."""
        if (request.method, request.url) in self._by_request or not request.url.startswith(
            f"{DEFAULT_ORIGIN}/"
        ):
            return request.url
        return self._origin + request.url.removeprefix(DEFAULT_ORIGIN)


def read_har(data: bytes, name: str) -> list[Exchange]:
    try:
        exchanges: list[Exchange] = []
        for entry in json.loads(data)["log"]["entries"]:
            if re.match("https?:", entry["request"]["url"]):
                exchanges.append(_exchange(entry))
    except (AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        reason = f"it has no {error}" if isinstance(error, KeyError) else error
        raise InvalidArgument(f"{name} is not a HAR file: {reason}") from None
    return exchanges


def _exchange(entry: Any) -> Exchange:
    request, response = entry["request"], entry["response"]
    url = resolve(request["url"], None)
    if url is None:
        raise ValueError(f"{request['url']!r} is not a URL")
    content = response.get("content") or {}
    headers = lasting_headers((str(h["name"]), str(h["value"])) for h in response.get("headers", ()))
    reply = HttpReply(url, max(int(response["status"]), 0), headers, _bytes(content))
    mime_type = reply.mime_type or parse_mime_type(content.get("mimeType", ""))
    # An archive holds text decoded, whatever its charset was.
    is_recoded = content.get("encoding") != "base64" and (reply.charset or "utf-8").lower() != "utf-8"
    if mime_type and (is_recoded or reply.mime_type is None):
        mime_type.parameters.update({"charset": "utf-8"} if is_recoded else {})
        others = (header for header in headers if header[0].lower() != "content-type")
        reply = reply._replace(headers=(*others, ("Content-Type", str(mime_type))))
    # The browser had the body in its cache, and showed the page a plain success.
    if reply.status == 304:
        reply = reply._replace(status=200)
    body = _bytes(request.get("postData") or {})
    return Exchange(
        str(entry.get("pageref", "")), request["method"].upper(), without_fragment(url), body, reply
    )


def _bytes(content: Any) -> bytes:
    text: str = content.get("text") or ""
    data = (
        base64.forgiving_decode(text)
        if content.get("encoding") == "base64"
        else text.encode(errors="replace")
    )
    if data is None:
        raise ValueError("a body is not valid base64")
    return data


def write_har(exchanges: Iterable[Exchange]) -> str:
    """Only what replaying needs: no request headers and no times."""
    entries = [
        {
            "pageref": page,
            "request": {"method": method, "url": url, **({"postData": _content(body)} if body else {})},
            "response": {
                "status": reply.status,
                "headers": [{"name": name, "value": value} for name, value in lasting_headers(reply.headers)],
                "content": _content(reply.body, reply.charset),
            },
        }
        for page, method, url, body, reply in exchanges
    ]
    log = {"version": "1.2", "creator": {"name": "browser-tester", "version": ""}, "entries": entries}
    return json.dumps({"log": log}, indent=2, ensure_ascii=False) + "\n"


def _content(data: bytes, charset: str | None = None) -> dict[str, str]:
    text = data.decode("utf-8", "replace")
    if text.encode() != data or (charset or "utf-8").lower() != "utf-8":
        return {"encoding": "base64", "text": base64.encode(data)}
    return {"text": text}
