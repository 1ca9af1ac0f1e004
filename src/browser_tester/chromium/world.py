"""What a Chromium tab knows of the outside: the mocks, kept by a harness that shows no page."""

from __future__ import annotations

from typing import Any

from ..css.media import MediaState
from ..dom.urls import without_query
from ..harness import Harness
from ..page.documents import Documents
from ..web.clipboard import SystemClipboard
from ..web.dialogs import Prompts
from ..web.network import HttpReply, HttpRequest, Network, NetworkError

_HTML = (("Content-Type", "text/html; charset=utf-8"),)


class World:
    def __init__(self, mocks: Harness, loaded: Harness) -> None:
        """`mocks` takes the steps that set mocks. `loaded` has loaded the same page in this process."""
        self.harness = mocks
        self.source = loaded.page.first_source
        self._environment = mocks.environment
        self._network = self._environment.service(Network)
        served = loaded.environment.service(Network)
        self._network.root, self._network.origin, self._network.app = served.root, served.origin, served.app
        self._has_loaded = False

    def reply_to(self, request: HttpRequest) -> HttpReply:
        """Raises `NetworkError`."""
        request = request._replace(referrer=request.referrer or self.source.url)
        if request.destination != "document":
            return self._network.answer(request)
        first = HttpReply(request.url, headers=_HTML, body=_encode(self.source.text))
        is_first, self._has_loaded = not self._has_loaded, True
        if is_first and self._network.app is None:
            return first
        if (page := self._mock_page(request.url)) is not None:
            return first._replace(body=_encode(page))
        is_home = without_query(request.url) == without_query(self.source.url)
        if is_home and not self._network.has_handler(request.method, request.url, request.referrer):
            return first
        try:
            return self._network.answer(request)
        except NetworkError:
            # With this status the browser keeps its document, as the harness does.
            return HttpReply(request.url, 204)

    def _mock_page(self, url: str) -> str | None:
        return self._environment.service(Documents).mock_for(url, self.source.url)

    def answer(self, question: str, *arguments: Any) -> object:
        """For `ask` in the scripts under `js/`."""
        prompts, clipboard = self._environment.service(Prompts), self._environment.service(SystemClipboard)
        match question, arguments:
            case "confirm", [message]:
                return prompts.confirm(message)
            case "prompt", [message, default]:
                return prompts.prompt(message, default)
            case "media", [query]:
                state = self._environment.service(MediaState)
                if state.default is None and not state.conditions.mocks:
                    return None
                realm = self.harness.page.window.realm
                return realm.run_script("(query) => matchMedia(query).matches", "<media>")(query)
            case "answersForm", [method, url]:
                is_mocked = self._mock_page(url) is not None
                return is_mocked or self._network.has_handler(method, url, self.source.url)
            case "clipboard", []:
                errors = {"readError": clipboard.read_error, "writeError": clipboard.write_error}
                return {"text": clipboard.text, **errors}
            case "setClipboard", [text]:
                return self.harness.set_clipboard_text(text)
        raise ValueError(f"unknown question {question!r}")


def _encode(text: str) -> bytes:
    return text.encode("utf-8", "replace")
