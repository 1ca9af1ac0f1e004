"""The one way for a page to get anything: https://fetch.spec.whatwg.org/#http-fetch"""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import Protocol

import ada_url

from ...dom.environment import Environment
from ...dom.urls import without_fragment
from ...errors import InvalidArgument
from ..cookies import CookieJar
from .addresses import effective_origin, referrer_for, resolve, shortened
from .local_schemes import blob_reply, data_reply
from .log import RequestLog
from .messages import HttpReply, HttpRequest, NetworkError, Unanswered
from .mocks import Mocks
from .root_folder import file_reply, mapped_path, path_in_root

MAX_REDIRECTS = 20
REDIRECT_STATUSES = (301, 302, 303, 307, 308)
NULL_BODY_STATUSES = (101, 103, 204, 205, 304)
_BODY_HEADERS = ("content-encoding", "content-language", "content-location", "content-type")


class Responder(Protocol):
    """A source of replies: an app, or a recording of one."""

    def handles(self, request: HttpRequest) -> bool: ...
    def answer(self, request: HttpRequest) -> HttpReply: ...


class Network:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self.environment = environment
        root = environment.options.root
        # The folder that is served, and the origin that it is served at. Loading a page sets them.
        self.root = None if root is None else Path(root)
        self.origin = "null"
        self.mocks = Mocks()
        self.recordings: list[Responder] = []
        self.app: Responder | None = None
        self.log = RequestLog(environment)
        # Each is told of every reply that the app gives, redirects included.
        self.app_observers: list[Callable[[HttpRequest, HttpReply], None]] = []
        self._url_map: dict[str, str] = {}
        for url, path in environment.options.url_map.items():
            self.map_url(url, path)

    def map_url(self, url: str, path: str) -> None:
        if resolve(url, None) is None:
            raise InvalidArgument(f"{url!r} cannot be mapped to a file, as it is not a URL")
        # The root may come later, with the page's file. The path is then checked when it is used.
        if self.root:
            path_in_root(self.root, path)
        self._url_map[url] = path

    def has_handler(self, method: str, url: str, referrer: str | None = None) -> bool:
        """Whether a mock or an app would answer. A file does not count."""
        request = self._addressed(HttpRequest(resolve(url, referrer) or url, method, referrer=referrer))
        responders = (*self.recordings, *([self.app] if self.app else []))
        return self.mocks.find(request) is not None or any(r.handles(request) for r in responders)

    def answer(self, request: HttpRequest) -> HttpReply:
        """Choose the reply to one request. It follows no redirect, touches no cookie and logs nothing."""
        request = self._addressed(request)
        if request.url.startswith("data:"):
            return data_reply(request.url)
        if request.url.startswith("blob:"):
            return blob_reply(self.environment, request)
        if mock := self.mocks.find(request):
            return mock.answer(request)
        is_read = request.method in ("GET", "HEAD")
        mapped = mapped_path(self._url_map, request) if is_read else None
        if mapped and self.root:
            path = path_in_root(self.root, mapped[0]) + mapped[1]
            if reply := file_reply(self.root, path, request.url):
                return reply
        for recording in reversed(self.recordings):
            if recording.handles(request):
                return recording.answer(request)
        if self.app and self.app.handles(request):
            reply = self.app.answer(request)
            for observer in self.app_observers:
                observer(request, reply)
            return reply
        is_served = request.url.startswith(effective_origin(self.origin) + "/")
        path = ada_url.URL(request.url).pathname
        if is_read and is_served and self.root and (reply := file_reply(self.root, path, request.url)):
            return reply
        advice = _advice(request)
        if mapped:
            lack = "there is no such file" if self.root else "the option root is not set"
            advice = f"It is mapped to {''.join(mapped)}, but {lack}. {advice}"
        raise Unanswered(f"nothing answers {request.method} {request.url}. {advice}")

    def send(self, request: HttpRequest) -> HttpReply:
        """Fetch as a browser does, with cookies and redirects. Raises `NetworkError`."""
        url = resolve(request.url, request.referrer or self.origin)
        if url is None:
            raise NetworkError(f"{request.url!r} is not a valid URL")
        request = self._addressed(request._replace(url=url))
        if request.url.startswith(("data:", "blob:")):
            return self.answer(request)
        hops: list[HttpRequest] = []
        try:
            reply = self._follow(request, hops)
        except NetworkError as error:
            self.log.add(request, hops, error)
            raise
        self.log.add(request, hops, reply)
        # Only a navigation shows a fragment, and keeps it through a redirect that has none.
        if request.destination != "document":
            return reply._replace(url=without_fragment(reply.url))
        return reply if "#" in reply.url else reply._replace(url=reply.url + url[len(request.url) :])

    def _follow(self, request: HttpRequest, hops: list[HttpRequest]) -> HttpReply:
        delay, url = 0, request.url
        while True:
            hops.append(self._with_browser_headers(request))
            reply = self.answer(hops[-1])
            delay += reply.delay_ms
            for name, value in reply.headers:
                if name.lower() == "set-cookie" and _has_credentials(request):
                    self.environment.service(CookieJar).store(request.url, value)
            location = reply.header("location") if reply.status in REDIRECT_STATUSES else None
            if location is None or request.redirect == "manual":
                body = b"" if request.method == "HEAD" or reply.status in NULL_BODY_STATUSES else reply.body
                return reply._replace(url=url, body=body, delay_ms=delay, redirected=len(hops) > 1)
            if request.redirect == "error":
                raise NetworkError(f"{url} redirects, which the request forbids", delay, is_wanted=True)
            if len(hops) > MAX_REDIRECTS:
                raise NetworkError(
                    f"{hops[0].url} redirects more than {MAX_REDIRECTS} times, a browser's limit"
                )
            url = resolve(location, request.url) or ""
            if not url.startswith(("http:", "https:")):
                raise NetworkError(f"{request.url} redirects to {location!r}, which is not an HTTP URL")
            request = _redirected(request, reply.status, without_fragment(url))

    def _addressed(self, request: HttpRequest) -> HttpRequest:
        """Without a referrer, relative mocks are resolved against the document that is showing."""
        referrer = request.referrer
        if referrer is None:
            scopes = self.environment.scopes
            is_ours = scopes and effective_origin(scopes[0].base_url) == effective_origin(self.origin)
            referrer = scopes[0].base_url if is_ours else self.origin
            if request.destination == "document":
                request = request._replace(referrer_policy="no-referrer")
        elif referrer.startswith("blob:"):
            referrer = effective_origin(referrer)
        return request._replace(url=without_fragment(request.url), referrer=referrer)

    def _with_browser_headers(self, request: HttpRequest) -> HttpRequest:
        page = request.referrer or "null"
        added = {"Referer": referrer_for(request.url, page, request.referrer_policy)}
        is_cross_origin = effective_origin(request.url) != effective_origin(page)
        if request.method not in ("GET", "HEAD") or (
            is_cross_origin and request.destination in ("fetch", "xhr")
        ):
            added["Origin"] = effective_origin(page) if page.startswith("http") else "null"
        if _has_credentials(request):
            added["Cookie"] = self.environment.service(CookieJar).header_for(request.url)
        extra = ((name, value) for name, value in added.items() if value and not request.header(name.lower()))
        return request._replace(headers=(*request.headers, *extra))


def _has_credentials(request: HttpRequest) -> bool:
    if request.credentials == "same-origin":
        return effective_origin(request.url) == effective_origin(request.referrer)
    return request.credentials == "include"


def _redirected(request: HttpRequest, status: int, url: str) -> HttpRequest:
    """https://fetch.spec.whatwg.org/#http-redirect-fetch"""
    dropped: tuple[str, ...] = (
        ("authorization",) if effective_origin(url) != effective_origin(request.url) else ()
    )
    if (status in (301, 302) and request.method == "POST") or (status == 303 and request.method != "HEAD"):
        request, dropped = request._replace(method="GET", body=None), dropped + _BODY_HEADERS
    return request._replace(url=url, headers=tuple(h for h in request.headers if h[0].lower() not in dropped))


def _advice(request: HttpRequest) -> str:
    if not request.url.startswith(("http:", "https:")):
        return "A page can ask for http:, https:, data: and blob: URLs only"
    url = json.dumps(shortened(request.url, request.referrer))
    if request.destination in ("script", "style"):
        return f"Put the file under the root, or serve a copy of it with map_url({url}, path)"
    if request.destination == "document" and request.method == "GET":
        return f"Answer it with set_location_mock_page({url}, html)"
    if request.method == "GET":
        return f"Answer it with set_fetch_mock({url}, body)"
    return f'Answer it with set_request_mock({url}, method="{request.method}", body=...)'
