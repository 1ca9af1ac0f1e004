"""The requests that a page made, for a test to take and for snapshots."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...dom.environment import Environment
from .messages import HttpReply, HttpRequest, NetworkError, Unanswered, header_value
from .secrets import Secrets, is_private_header

# What scripts ask for. Moving a script or a style sheet to a file of its own must not change a snapshot.
SCRIPTED = ("fetch", "xhr", "beacon")
_LONGEST_SHOWN_BODY = 2000


@dataclass(frozen=True)
class RecordedRequest:
    """A request as it was sent. Header names are in lower case."""

    method: str
    url: str
    headers: Mapping[str, str]
    body: bytes

    @property
    def text(self) -> str:
        return self.body.decode("utf-8", "replace")

    def json(self) -> Any:
        return json.loads(self.body)


class RequestLog:
    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        self.requests: list[RecordedRequest] = []
        self.unanswered: list[RecordedRequest] = []
        # Why each scripted request failed, unless a mock asked for that.
        self.advice: dict[str, None] = {}
        # The URL of each scripted request, as the page wrote it.
        self.fetch_calls: list[str] = []

    def add(self, asked: HttpRequest, hops: list[HttpRequest], outcome: HttpReply | NetworkError) -> None:
        """`hops` holds the request with the browser's own headers, and then each redirect of it."""
        is_unanswered = isinstance(outcome, Unanswered)
        if is_unanswered:
            self.unanswered.append(_recorded(hops[-1]))
        if asked.destination in SCRIPTED:
            if isinstance(outcome, NetworkError) and not outcome.is_wanted:
                self.advice[str(outcome)] = None
            self.requests.append(_recorded(hops[0]))
            self.fetch_calls.append(asked.written_url or asked.url)
        is_shown = asked.destination in SCRIPTED or (is_unanswered and asked.destination != "document")
        if is_shown and self._environment.effects.recording is not None:
            self._record_effect(asked, hops[-1], outcome)

    def _record_effect(
        self, asked: HttpRequest, last: HttpRequest, outcome: HttpReply | NetworkError
    ) -> None:
        names = sorted(name.lower() for name, _ in asked.headers if not is_private_header(name))
        headers = {name: header_value(asked.headers, name) for name in names}
        failure = None
        if isinstance(outcome, NetworkError):
            failure = True if outcome.is_wanted else str(outcome)
        self._environment.effects.record(
            "request",
            asked.method,
            asked.url,
            headers=headers or None,
            body=self._shown(asked.body) if asked.body else None,
            redirected_to=None if last.url == asked.url else last.url,
            status=outcome.status if isinstance(outcome, HttpReply) else None,
            failed=failure,
        )

    def _shown(self, body: bytes) -> str:
        import hashlib

        body = self._environment.service(Secrets).redact_bytes(body)
        text = body[:_LONGEST_SHOWN_BODY].decode("utf-8", "replace")
        if len(body) <= _LONGEST_SHOWN_BODY and "\ufffd" not in text:
            return text
        start = text.partition("\ufffd")[0]
        return f"{start}... ({len(body)} bytes, sha256 {hashlib.sha256(body).hexdigest()[:12]})"


def _recorded(request: HttpRequest) -> RecordedRequest:
    headers = {name.lower(): request.header(name.lower()) or "" for name, _ in request.headers}
    return RecordedRequest(request.method, request.url, headers, request.body or b"")
