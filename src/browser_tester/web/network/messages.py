"""Requests and replies."""

from __future__ import annotations

from typing import Literal, NamedTuple

from .mime import MimeType, parse_mime_type

Headers = tuple[tuple[str, str], ...]

MAX_BODY_BYTES = 256 * 2**20


def header_value(headers: Headers, name: str) -> str | None:
    """The values of a header, joined by commas. `name` is in lower case."""
    values = [value for key, value in headers if key.lower() == name]
    return ", ".join(values) if values else None


class HttpRequest(NamedTuple):
    url: str
    method: str = "GET"
    headers: Headers = ()
    body: bytes | None = None
    # What asked: "fetch", "xhr", "beacon", "document", "script", "style" and so on.
    destination: str = "fetch"
    # The URL of the document that asked, for `Origin`, `Referer` and relative mocks.
    referrer: str | None = None
    credentials: Literal["omit", "same-origin", "include"] = "include"
    redirect: Literal["follow", "error", "manual"] = "follow"
    referrer_policy: str = ""
    # The URL as a script wrote it.
    written_url: str | None = None

    def header(self, name: str) -> str | None:
        return header_value(self.headers, name)


class HttpReply(NamedTuple):
    # The last URL, after any redirects.
    url: str
    status: int = 200
    headers: Headers = ()
    body: bytes = b""
    # How long the reply takes, on the page's clock. Only `fetch` and asynchronous XHR wait for it.
    delay_ms: int = 0
    redirected: bool = False

    def header(self, name: str) -> str | None:
        return header_value(self.headers, name)

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300

    @property
    def mime_type(self) -> MimeType | None:
        return parse_mime_type(self.header("content-type") or "")

    @property
    def charset(self) -> str | None:
        """The label that the `Content-Type` header declares."""
        return mime_type.parameters.get("charset") if (mime_type := self.mime_type) else None

    @property
    def status_text(self) -> str:
        from http import HTTPStatus

        try:
            return _RENAMED_STATUSES.get(self.status) or HTTPStatus(self.status).phrase
        except ValueError:
            return ""

    @property
    def attachment_name(self) -> str | None:
        """For a reply to be saved as a download: its file name, or "" if it gives none."""
        disposition = self.header("content-disposition")
        if disposition is None:
            return None
        from email.message import Message

        message = Message()
        message["content-disposition"] = disposition
        if message.get_content_disposition() != "attachment":
            return None
        # `filename*` wins over `filename`, which servers send first as an ASCII fallback.
        from email.utils import collapse_rfc2231_value

        parameters = message.get_params([], "content-disposition")
        names = sorted((v for k, v in parameters if k == "filename"), key=lambda v: isinstance(v, str))
        return collapse_rfc2231_value(names[0]) if names else ""


# Python's names for these depend on its version.
_RENAMED_STATUSES = {
    413: "Content Too Large",
    414: "URI Too Long",
    416: "Range Not Satisfiable",
    422: "Unprocessable Content",
}


class NetworkError(Exception):
    """A request got no reply. The message says why, and what would answer it."""

    def __init__(self, message: str, delay_ms: int = 0, *, is_wanted: bool = False) -> None:
        super().__init__(message)
        self.delay_ms = delay_ms
        # Whether the test asked for the failure, so that the page sees a browser's own words for it.
        self.is_wanted = is_wanted


class Unanswered(NetworkError):
    """No mock, app or file has a reply."""
