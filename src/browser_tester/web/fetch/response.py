"""https://fetch.spec.whatwg.org/#response-class"""

from __future__ import annotations

import re
from typing import Any, Self, TypedDict

from ...dom.scope import GlobalScope
from ...script.idl import (
    ByteString,
    Current,
    PlatformObject,
    Readonly,
    UnsignedShort,
    USVString,
    attribute,
    constructor,
    interface,
    method,
    named,
)
from ...script.values import JsRangeError, JsTypeError
from ..network.addresses import resolve
from ..network.messages import HttpReply
from ..network.network import NULL_BODY_STATUSES, REDIRECT_STATUSES
from .body import Body, BodyInit
from .headers import Headers, HeadersInit

# All that a response has but its headers and its body.
FIELDS = ("type", "url", "redirected", "status", "status_text")


class ResponseInit(TypedDict, total=False):
    headers: HeadersInit
    status: UnsignedShort
    status_text: ByteString


@interface(exposed="all")
class Response(PlatformObject, Body):
    """Simplified: CORS is not enforced, and a body arrives in one piece."""

    type: Readonly[str] = "default"
    url: Readonly[str] = ""
    redirected: Readonly[bool] = False
    status: Readonly[int]
    status_text: Readonly[str]

    @constructor
    def __init__(
        self, scope: Current[GlobalScope], body: BodyInit | None = None, init: ResponseInit | None = None
    ) -> None:
        init = init or {}
        self.scope = scope
        self.status, self.status_text = init.get("status", 200), init.get("status_text", "")
        if not 200 <= self.status <= 599:
            raise JsRangeError(f"The status provided ({self.status}) is outside the range [200, 599].")
        if re.search("[\0-\x08\n-\x1f\x7f]", self.status_text):
            raise JsTypeError("Invalid statusText")
        self.headers = Headers(guard="response")
        self.headers.fill(init.get("headers", []))
        if body is not None:
            if self.status in NULL_BODY_STATUSES:
                raise JsTypeError("Response with null body status cannot have body")
            self.set_body(body)

    @classmethod
    def of_reply(cls, scope: GlobalScope, reply: HttpReply, type: str) -> Self:
        response = cls(scope)
        response.type, response.url, response.redirected = type, reply.url, reply.redirected
        response.status, response.status_text = reply.status, reply.status_text
        response.headers = Headers.of_reply(reply.headers)
        response.content = None if reply.status in (0, *NULL_BODY_STATUSES) else reply.body
        return response

    @classmethod
    @method
    def error(cls, scope: Current[GlobalScope]) -> Self:
        return cls.of_reply(scope, HttpReply("", 0), "error")

    @classmethod
    @method
    def redirect(cls, scope: Current[GlobalScope], url: USVString, status: UnsignedShort = 302) -> Self:
        location = resolve(url, scope.base_url)
        if location is None:
            raise JsTypeError(f"Failed to parse URL from {url}")
        if status not in REDIRECT_STATUSES:
            raise JsRangeError("Invalid status code")
        response = cls(scope, None, {"status": status})
        response.headers = Headers([("location", location)], "immutable")
        return response

    @classmethod
    @method
    @named("json")
    def of_json(cls, scope: Current[GlobalScope], data: Any, init: ResponseInit | None = None) -> Self:
        text = scope.realm.from_js(scope.realm.use("stringify", scope.realm.to_js(data)))
        if not isinstance(text, str):
            raise JsTypeError("The data is not JSON serializable")
        response = cls(scope, text.encode(), init)
        if not response.headers.has("content-type"):
            response.headers.set("content-type", "application/json")
        return response

    @attribute
    def ok(self) -> bool:
        return 200 <= self.status < 300

    @method
    def clone(self) -> Response:
        copy = Response(self.scope)
        for name in (*FIELDS, "fetch_signal"):
            setattr(copy, name, getattr(self, name))
        copy.headers = Headers(self.headers.entries, self.headers.guard)
        copy.content = self.copy_content()
        return copy
