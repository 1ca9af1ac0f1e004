"""A Chromium tab on the harness's clock, whose requests are all answered in this process."""

from __future__ import annotations

import base64
import json
import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from playwright.sync_api import Error as PlaywrightError

from ..web.navigator import USER_AGENT
from ..web.network import HttpReply, HttpRequest, NetworkError
from .world import World

if TYPE_CHECKING:
    from playwright.sync_api import Browser

TOOLS = 'window[Symbol.for("browser-tester")]'

_ASK_PATH = "/.browser-tester"
_PARTS = ("work", "clock", "animations", "mocks", "actions", "capture")
_DESTINATIONS = {"Document": "document", "Script": "script", "Stylesheet": "style", "Image": "image"}
_ACTION_TIMEOUT_MS = 5000
_MOST_SETTLING_ROUNDS = 50


@cache
def _tab_script() -> str:
    folder = Path(__file__).with_name("js")
    parts = ",\n".join(f"{name}: {(folder / f'{name}.js').read_text('utf-8')}" for name in _PARTS)
    return f"{(folder / 'tab.js').read_text('utf-8')}({{\n{parts}}}, {json.dumps(_ASK_PATH)});"


class Tab:
    def __init__(self, browser: Browser, world: World) -> None:
        self.world = world
        self.errors: list[str] = []
        environment = world.harness.environment
        options = environment.options
        # What a new document takes over from the last.
        self._state: dict[str, Any] = {
            "now": environment.loop.now_ms,
            "origin": options.now,
            "lastTimerId": 0,
            "nextOrder": 0,
            "random": environment.random.state,
            "stepLimit": environment.loop.step_limit,
            "localStorage": dict(options.local_storage),
        }
        self._held: dict[str, HttpReply | None] = {}
        self._activity = 0
        self._is_navigating = False
        self._context = browser.new_context(
            locale=options.locale,
            user_agent=USER_AGENT,
            timezone_id=options.timezone,
            viewport={"width": options.viewport[0], "height": options.viewport[1]},
            accept_downloads=False,
            bypass_csp=True,
            service_workers="block",
        )
        self._context.set_default_timeout(_ACTION_TIMEOUT_MS)
        self._context.add_init_script(_tab_script())
        self.page = self._context.new_page()
        self.page.on(
            "pageerror", lambda error: self.errors.append(f"{error.name or 'Error'}: {error.message}")
        )
        self.page.on("popup", lambda popup: popup.close())
        # Playwright's own routing does not see the request that follows a redirect.
        self._protocol = self._context.new_cdp_session(self.page)
        self._protocol.on("Fetch.requestPaused", self._intercept)
        self._protocol.send("Fetch.enable")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._context.close()

    def load(self) -> None:
        self.page.goto(self.world.source.url, wait_until="commit", timeout=6 * _ACTION_TIMEOUT_MS)
        self.settle()

    def call(self, tool: str, *arguments: object) -> Any:
        """Call a function of `js/tab.js`. Returns `None` if the page navigated away meanwhile."""
        try:
            return self.page.evaluate(f"(list) => {TOOLS}.{tool}(...list)", list(arguments))
        except PlaywrightError as error:
            if "context was destroyed" not in error.message:
                raise
            self._activity += 1
            return None

    def settle(self, quiet_ms: int = 0) -> None:
        """Wait until the tab has done all that is due at the clock's time."""
        for _ in range(_MOST_SETTLING_ROUNDS):
            before = self._activity
            is_settled = self.call("settle", max(quiet_ms, 20 * self._is_navigating))
            if is_settled and self._activity == before and not self._is_navigating:
                return
        self._is_navigating = False

    def _intercept(self, event: dict[str, Any]) -> None:
        identity, sent = event["requestId"], event["request"]
        body = b"".join(base64.b64decode(part.get("bytes", "")) for part in sent.get("postDataEntries", ()))
        if sent["url"].endswith(_ASK_PATH):
            answer = json.dumps(self._answer(*json.loads(body)))
            self._reply(identity, HttpReply(sent["url"], body=answer.encode()))
            return
        self._activity += 1
        destination = _DESTINATIONS.get(event["resourceType"], "fetch")
        headers = tuple(sent["headers"].items())
        request = HttpRequest(sent["url"], sent["method"], headers, body or None, destination)
        reply: HttpReply | None
        try:
            reply = self._cross_origin_check(request) or self.world.reply_to(request)
            delay = reply.delay_ms
        except NetworkError as error:
            reply, delay = None, error.delay_ms
        if destination == "document" and reply and (reply.status == 204 or reply.attachment_name is not None):
            self._is_navigating = False
        if reply and event["resourceType"] == "Media":
            reply = _requested_range(request, reply)
        if reply and (origin := request.header("origin")):
            reply = reply._replace(headers=(*_without_cors(reply), *_allowing(origin, request, reply)))
        if delay and destination == "fetch":
            self._held[identity] = reply
            self.call("hold", identity, delay)
        else:
            self._reply(identity, reply)

    def _cross_origin_check(self, request: HttpRequest) -> HttpReply | None:
        """The harness applies no CORS rules, so here everything is allowed too."""
        return HttpReply(request.url, 204) if request.header("access-control-request-method") else None

    def _answer(self, question: str, *arguments: Any) -> object:
        if question == "start":
            self._is_navigating = False
            self._activity += 1
            state, self._state = self._state, self._state | {"localStorage": {}}
            return state
        if question == "leave":
            self._is_navigating = True
            self._state = arguments[0] | {"localStorage": {}}
            return None
        if question == "release":
            self._reply(arguments[0], self._held.pop(arguments[0]))
            return None
        return self.world.answer(question, *arguments)

    def _reply(self, identity: str, reply: HttpReply | None) -> None:
        try:
            if reply is None:
                self._protocol.send("Fetch.failRequest", {"requestId": identity, "errorReason": "Failed"})
                return
            response = {
                "requestId": identity,
                "responseCode": reply.status,
                "responseHeaders": [{"name": name, "value": value} for name, value in reply.headers],
                "body": base64.b64encode(reply.body).decode(),
            }
            self._protocol.send("Fetch.fulfillRequest", response | {"responsePhrase": _phrase(reply.status)})
        except PlaywrightError:
            pass  # The page has dropped the request, or has been closed.


def _phrase(status: int) -> str:
    from http.client import responses

    return responses.get(status, "Unknown")


def _requested_range(request: HttpRequest, reply: HttpReply) -> HttpReply:
    """Chromium seeks only in a recording whose server gives parts of it."""
    match, size = re.fullmatch(r"bytes=(\d+)-", request.header("range") or ""), len(reply.body)
    if match is None or reply.status != 200 or (start := int(match[1])) >= size:
        return reply
    headers = [header for header in reply.headers if header[0].lower() != "content-length"]
    headers += [("Content-Range", f"bytes {start}-{size - 1}/{size}"), ("Content-Length", str(size - start))]
    return reply._replace(status=206, headers=tuple(headers), body=reply.body[start:])


def _without_cors(reply: HttpReply) -> list[tuple[str, str]]:
    return [header for header in reply.headers if not header[0].lower().startswith("access-control-")]


def _allowing(origin: str, request: HttpRequest, reply: HttpReply) -> list[tuple[str, str]]:
    if request.url.startswith(origin + "/"):
        return []
    allowed = {
        "Allow-Origin": origin,
        "Allow-Credentials": "true",
        "Allow-Methods": request.header("access-control-request-method"),
        "Allow-Headers": request.header("access-control-request-headers"),
        "Expose-Headers": ", ".join(name for name, _ in reply.headers),
    }
    return [(f"Access-Control-{name}", value) for name, value in allowed.items() if value]
