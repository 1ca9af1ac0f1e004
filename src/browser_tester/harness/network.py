"""Replies for the page's requests, and the requests that it made."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..errors import InvalidArgument
from ..web.network import Network
from ..web.network.har import Recording, read_har
from ..web.network.log import RecordedRequest
from ..web.network.mocks import MockReply
from ..web.network.root_folder import file_reply, path_in_root
from .apps import Apps
from .vocabulary import query, step


class NetworkMocks(Apps):
    @property
    def _network(self) -> Network:
        return self.environment.service(Network)

    @step
    def set_fetch_mock(self, url: str, body: str) -> None:
        """Answer requests for a URL with this text."""
        self._network.mocks.add(url, None, [MockReply(body)])

    @step
    def set_fetch_mock_response(self, url: str, status: int, body: str) -> None:
        """Answer requests for a URL with this status and text."""
        self._network.mocks.add(url, None, [MockReply(body, status)])

    @step
    def set_request_mock(
        self,
        url: str,
        *,
        method: str | None = None,
        status: int = 200,
        body: str | bytes = "",
        json: Any = None,
        headers: Mapping[str, str] | None = None,
        delay_ms: int = 0,
        fail: bool = False,
    ) -> None:
        """Answer the requests that match a URL, in which `*` is any text, or fail them."""
        self._network.mocks.add(url, method, [MockReply(body, status, json, headers or {}, delay_ms, fail)])

    @step
    def set_request_mock_sequence(
        self, url: str, replies: Sequence[MockReply], *, method: str | None = None
    ) -> None:
        """Give these replies in turn, and then keep giving the last."""
        self._network.mocks.add(url, method, replies)

    @step
    def set_har_mocks(self, path: str) -> None:
        """Answer requests from a HAR file under the root, as the recorded server did."""
        root = self._network.root or Path.cwd()
        file = file_reply(root, path_in_root(root, path), path)
        if file is None:
            raise InvalidArgument(f"set_har_mocks: {path!r} is not a file")
        self._network.recordings.append(Recording(read_har(file.body, path)))

    @step
    def map_url(self, url: str, path: str) -> None:
        """Serve a file under the root at a URL, or a folder at a URL prefix."""
        self._network.map_url(url, path)

    @step
    def clear_fetch_mocks(self) -> None:
        """Remove every request mock and HAR file."""
        self._network.mocks.clear()
        self._network.recordings.clear()

    @query
    def take_fetch_calls(self) -> list[str]:
        """The URL of each `fetch`, XHR and beacon since the last call, as the page wrote it."""
        log = self._network.log
        calls, log.fetch_calls = log.fetch_calls, []
        return calls

    @query
    def take_requests(self) -> list[RecordedRequest]:
        """Each `fetch`, XHR and beacon since the last call, with its method, headers and body."""
        log = self._network.log
        requests, log.requests = log.requests, []
        return requests

    @query
    def take_unanswered_requests(self) -> list[RecordedRequest]:
        """The requests of any kind since the last call that no mock, app or file answered."""
        log = self._network.log
        requests, log.unanswered, log.advice = log.unanswered, [], {}
        return requests
