"""https://fetch.spec.whatwg.org/#request-class"""

from __future__ import annotations

from typing import Any, Literal, TypedDict

import ada_url

from ...dom.abort import AbortSignal
from ...dom.scope import GlobalScope
from ...script.idl import (
    ByteString,
    Current,
    PlatformObject,
    Readonly,
    USVString,
    constructor,
    interface,
    method,
)
from ...script.values import JsTypeError
from ..network.addresses import resolve
from ..network.messages import HttpRequest
from ..network.mime import TOKEN
from ..origins import address_of
from ..streams.readable import ReadableStream
from .body import Body, BodyInit
from .headers import Headers, HeadersInit

FORBIDDEN_METHODS = ("CONNECT", "TRACE", "TRACK")


def normalized_method(name: str) -> str:
    """`patch` is left as it is, in browsers too."""
    return name.upper() if name.upper() in ("DELETE", "GET", "HEAD", "OPTIONS", "POST", "PUT") else name


class RequestInit(TypedDict, total=False):
    body: BodyInit | None
    cache: Literal["default", "no-store", "reload", "no-cache", "force-cache", "only-if-cached"]
    credentials: Literal["omit", "same-origin", "include"]
    duplex: Literal["half"]
    headers: HeadersInit
    integrity: str
    keepalive: bool
    method: ByteString
    mode: Literal["same-origin", "no-cors", "cors"]
    priority: Literal["high", "low", "auto"]
    redirect: Literal["follow", "error", "manual"]
    referrer: USVString
    referrer_policy: Literal[
        "",
        "no-referrer",
        "no-referrer-when-downgrade",
        "same-origin",
        "origin",
        "strict-origin",
        "origin-when-cross-origin",
        "strict-origin-when-cross-origin",
        "unsafe-url",
    ]
    signal: AbortSignal | None


_SETTINGS = "cache credentials integrity keepalive method mode redirect referrer referrer_policy".split()


@interface(exposed="all")
class Request(PlatformObject, Body):
    @method
    def clone(self) -> Request:
        copy = Request(self.scope, self.url, {**self.settings, "signal": self.signal})
        copy.written_url, copy.headers.entries = self.written_url, self.headers.entries
        copy.content = self.copy_content()
        return copy

    @constructor
    def __init__(
        self, scope: Current[GlobalScope], input: Request | USVString, init: RequestInit | None = None
    ) -> None:
        init = init or {}
        self.scope = scope
        source = input if isinstance(input, Request) else None
        self.written_url: str = input if isinstance(input, str) else input.written_url
        self.url = source.url if source else _parse_url(scope, self.written_url)
        given: Any = {**(source.settings if source else {}), **init}
        for name in _SETTINGS:
            if name in given:
                setattr(self, name, given[name])
        if not TOKEN.fullmatch(self.method) or self.method.upper() in FORBIDDEN_METHODS:
            raise JsTypeError(f"'{self.method}' is not a valid HTTP method.")
        self.method = normalized_method(self.method)
        if self.mode == "no-cors" and self.method not in ("GET", "HEAD", "POST"):
            raise JsTypeError(f"'{self.method}' is unsupported in no-cors mode.")
        if self.cache == "only-if-cached" and self.mode != "same-origin":
            raise JsTypeError("'only-if-cached' can be set only with 'same-origin' mode")
        if self.referrer not in ("", "about:client"):
            self.referrer = _parse_url(scope, self.referrer)
        followed = init.get("signal", source.signal if source else None)
        self.signal = AbortSignal.any(scope, [followed] if followed else [])
        self.headers = Headers(guard="request-no-cors" if self.mode == "no-cors" else "request")
        self.headers.fill(
            init.get("headers", [list(pair) for pair in source.headers.entries] if source else [])
        )
        self._take_body(init, source)

    def _take_body(self, init: RequestInit, source: Request | None) -> None:
        body = init.get("body")
        has_body = body is not None or (source is not None and source.content is not None)
        if has_body and self.method in ("GET", "HEAD"):
            raise JsTypeError("Request with GET/HEAD method cannot have body.")
        if isinstance(body, ReadableStream) and "duplex" not in init:
            raise JsTypeError("The `duplex` member must be specified for a request with a streaming body")
        if body is not None:
            self.set_body(body)
        elif source:
            self.content = source.take_content()

    @property
    def settings(self) -> RequestInit:
        settings: Any = {name: getattr(self, name) for name in _SETTINGS}
        result: RequestInit = settings
        return result

    def to_http(self, body: bytes | None) -> HttpRequest:
        return HttpRequest(
            self.url,
            self.method,
            self.headers.entries,
            body,
            referrer=address_of(self.scope),
            credentials=self.credentials,
            redirect=self.redirect,
            referrer_policy=self.referrer_policy if self.referrer else "no-referrer",
            written_url=self.written_url,
        )

    url: Readonly[str]
    signal: Readonly[AbortSignal]
    cache: Readonly[str] = "default"
    credentials: Readonly[Literal["omit", "same-origin", "include"]] = "same-origin"
    destination: Readonly[str] = ""
    duplex: Readonly[str] = "half"
    integrity: Readonly[str] = ""
    is_history_navigation: Readonly[bool] = False
    is_reload_navigation: Readonly[bool] = False
    keepalive: Readonly[bool] = False
    mode: Readonly[str] = "cors"
    redirect: Readonly[Literal["follow", "error", "manual"]] = "follow"
    referrer: Readonly[str] = "about:client"
    referrer_policy: Readonly[str] = ""
    # Last, since it hides the decorator of the same name.
    method: Readonly[str] = "GET"


def _parse_url(scope: GlobalScope, text: str) -> str:
    url = resolve(text, scope.base_url)
    if url is None:
        raise JsTypeError(f"Failed to parse URL from {text}")
    if "@" in url and ((parsed := ada_url.URL(url)).username or parsed.password):
        raise JsTypeError(f"Request cannot be constructed from a URL that includes credentials: {text}")
    return url
