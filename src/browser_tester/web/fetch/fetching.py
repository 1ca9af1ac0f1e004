"""`fetch` and `sendBeacon`: https://fetch.spec.whatwg.org/#fetch-method"""

from __future__ import annotations

from ...dom.scope import GlobalScope
from ...script.idl import USVString, extends, method
from ...script.values import JsTypeError, Promise
from ..navigator import Navigator
from ..network import HttpReply, HttpRequest, NetworkError
from ..network.addresses import effective_origin, resolve
from ..network.network import REDIRECT_STATUSES
from ..origins import address_of
from ..streams.queuing import as_value
from .body import PlainBody, extract
from .request import Request, RequestInit
from .response import Response
from .transfer import Outcome, Transfer, outcome_of

_MAX_BEACON_BYTES = 65536


def fetch(request: Request) -> Promise[Response]:
    signal = request.signal
    if signal.aborted:
        return Promise.rejected(signal.reason)
    if request.mode == "same-origin" and _is_cross_origin(request, request.url):
        raise JsTypeError("Failed to fetch")
    result: Promise[Response] = Promise()

    def send(body: Promise[bytes]) -> None:
        if body.state == "rejected":
            result.reject(body.result)
        elif not signal.aborted:
            _transfer(request, None if request.content is None else body.result, result)

    signal.algorithms.append(lambda: result.reject(signal.reason))
    request.consume(bytes).when_settled(send)
    return result


def _transfer(request: Request, body: bytes | None, result: Promise[Response]) -> None:
    def deliver(outcome: Outcome) -> None:
        if isinstance(outcome, NetworkError):
            result.reject(error)
        else:
            result.resolve(_response(request, outcome))

    transfer = Transfer(request.scope, request.to_http(body), deliver)
    request.signal.algorithms.append(transfer.cancel)
    if isinstance(failure := transfer.outcome, NetworkError):
        # Made now, so that its stack points at the call.
        reason = None if failure.is_wanted else str(failure)
        error = as_value(request.scope, JsTypeError("Failed to fetch", reason=reason))


def _is_cross_origin(request: Request, url: str) -> bool:
    return url.startswith("http") and effective_origin(url) != effective_origin(address_of(request.scope))


def _response(request: Request, reply: HttpReply) -> Response:
    type = "cors" if _is_cross_origin(request, reply.url) else "basic"
    if request.redirect == "manual" and reply.status in REDIRECT_STATUSES:
        type, reply = "opaqueredirect", HttpReply(reply.url, 0)
    elif type == "cors" and request.mode == "no-cors":
        type, reply = "opaque", HttpReply("", 0)
    response = Response.of_reply(request.scope, reply, type)
    response.fetch_signal = request.signal
    return response


@extends(GlobalScope)
class _Fetch(GlobalScope):
    @method
    def fetch(self, input: Request | USVString, init: RequestInit | None = None) -> Promise[Response]:
        return fetch(Request(self, input, init))


@extends(Navigator)
class _Beacon(Navigator):
    @method
    def send_beacon(self, url: USVString, data: PlainBody | None = None) -> bool:
        """https://w3c.github.io/beacon/"""
        address = resolve(url, self.scope.base_url)
        if address is None or not address.startswith(("http:", "https:")):
            raise JsTypeError("Beacons are only supported over HTTP(S).")
        body, content_type = (b"", None) if data is None else extract(data)
        if len(body) > _MAX_BEACON_BYTES:
            return False
        headers = (("content-type", content_type),) if content_type else ()
        page = address_of(self.scope)
        outcome_of(self.scope, HttpRequest(address, "POST", headers, body, "beacon", page, written_url=url))
        return True
