"""Finds the document at a URL: a mock page, or else whatever the network has."""

from __future__ import annotations

from html import escape

import ada_url

from ..dom.environment import Environment
from ..dom.urls import DEFAULT_ORIGIN, origin_of, resolve_url, without_fragment, without_query
from ..web.network import HttpReply, HttpRequest, Network
from .downloads import Downloads
from .files import decode_html
from .session_history import Source

_MARKUP_TYPES = ("text/html", "application/xhtml+xml", "image/svg+xml")


def absolute_url(url: str, base: str) -> str | None:
    """No path resolves against `about:blank`, so there a page acts as if it were at the default origin."""
    if base.startswith("about:"):
        return resolve_url(url, base) or (resolve_url(url, DEFAULT_ORIGIN) if url else without_fragment(base))
    return resolve_url(url, base)


def _filename(url: str) -> str:
    return ada_url.URL(url).pathname.lstrip("/")[:200] or url


class Documents:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        # By the URL as the test wrote it. That may be relative, and the page may not be loaded yet.
        self.mock_pages: dict[str, str] = {}

    def mock_for(self, url: str, home: str) -> str | None:
        """A mock without a query answers for any query. Relative mocks are resolved against `home`."""
        pages = {
            without_fragment(absolute_url(key, home) or key): text for key, text in self.mock_pages.items()
        }
        return pages.get(without_fragment(url), pages.get(without_query(url)))

    def fetch(self, request: HttpRequest, home: str) -> Source | None:
        """`None` if the reply is no document, such as a download. Raises `NetworkError`."""
        url, referrer = request.url, _shown_referrer(request)
        if (mock := self.mock_for(url, home)) is not None:
            return Source(mock, url, _filename(url), referrer)
        reply = self._environment.service(Network).send(request)
        text = self._markup(reply)
        return None if text is None else Source(text, reply.url, _filename(reply.url), referrer)

    def _markup(self, reply: HttpReply) -> str | None:
        if reply.status in (204, 205):
            return None
        kind = reply.mime_type.essence if reply.mime_type else "text/html"
        is_text = kind != "text/csv" and (
            kind.startswith("text/") or kind.endswith(("json", "xml", "script"))
        )
        if reply.attachment_name is not None or not (is_text or kind.startswith("image/")):
            name = reply.attachment_name or suggested_name(reply.url)
            self._environment.service(Downloads).save(name, reply.header("content-type"), reply.body)
            return None
        if not is_text:
            return f'<img src="{escape(reply.url)}">'
        text = decode_html(reply.body, reply.charset, reply.url)
        return text if kind in _MARKUP_TYPES else f"<pre>\n{escape(text)}</pre>"


def suggested_name(url: str) -> str | None:
    from urllib.parse import unquote

    return unquote(without_query(url).rpartition("/")[2]) if url.startswith("http") else None


def _shown_referrer(request: HttpRequest) -> str:
    """`document.referrer`, by the default policy strict-origin-when-cross-origin."""
    referrer = request.referrer or ""
    if not referrer.startswith("http") or (referrer.startswith("https:") and request.url.startswith("http:")):
        return ""
    origin = origin_of(referrer)
    return without_fragment(referrer) if origin == origin_of(request.url) else f"{origin}/"
