"""Puts an app at the page's origin."""

from __future__ import annotations

from typing import Any

import httpx

from ...dom.environment import Environment
from ...errors import LimitExceeded
from ..navigator import USER_AGENT
from ..network import HttpReply, HttpRequest, NetworkError
from ..network.secrets import Secrets
from ._frameworks import testing, with_static_files
from ._gateways import AsgiGateway, WsgiGateway, is_asgi
from .errors import AppError

_ACCEPT = {
    "document": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8",
    "style": "text/css,*/*;q=0.1",
}


class AppServer:
    def __init__(self, environment: Environment, app: Any, origin: str) -> None:
        self._environment = environment
        self._origin = origin
        gateway = AsgiGateway if is_asgi(app) else WsgiGateway
        self._gateway = gateway(with_static_files(app), environment.options.time_limit)
        try:
            self._gateway.start()
        except Exception as error:
            raise AppError.of(error, "at startup") from error

    def close(self) -> None:
        try:
            self._gateway.close()
        except Exception as error:
            raise AppError.of(error, "at shutdown") from error

    def handles(self, request: HttpRequest) -> bool:
        return request.url.startswith(self._origin + "/")

    def answer(self, request: HttpRequest) -> HttpReply:
        environment, message = self._environment, self._message(request)
        errors: list[BaseException] = []
        with environment.watchdog.paused(), testing(message.url.host, errors.append):
            try:
                response = self._gateway.call(message, errors.append)
            except LimitExceeded:
                raise
            except Exception as error:
                errors.append(error)
                response = httpx.Response(500, text="Internal Server Error")
        # The body has been decompressed.
        raw = ((name.decode("latin-1"), value.decode("latin-1")) for name, value in response.headers.raw)
        headers = tuple(header for header in raw if header[0].lower() != "content-encoding")
        reply = HttpReply(request.url, response.status_code, headers, response.content)
        environment.service(Secrets).learn_from(reply)
        if errors:
            environment.report(AppError.of(errors[0], f"for {request.method} {request.url}"))
        return reply

    def _message(self, request: HttpRequest) -> httpx.Request:
        locale = self._environment.options.locale
        defaults = {
            "Accept": _ACCEPT.get(request.destination, "*/*"),
            "Accept-Language": f"{locale},{locale.partition('-')[0]};q=0.9" if "-" in locale else locale,
            "User-Agent": USER_AGENT,
        }
        given = {name.lower(): request.header(name.lower()) or "" for name, _ in request.headers}
        headers = {**{name.lower(): value for name, value in defaults.items()}, **given}
        raw = [
            (name.encode(), value.encode("latin-1" if max(value, default="") <= "\xff" else "utf-8"))
            for name, value in headers.items()
        ]
        try:
            message = httpx.Request(request.method, request.url, headers=raw, content=request.body)
        except httpx.InvalidURL as error:
            raise NetworkError(f"the app cannot be asked for {request.url[:200]}: {error}") from None
        message.headers.encoding = "latin-1"
        return message
