"""Moving the page to another URL or history entry: https://html.spec.whatwg.org/#navigating-across-documents"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from urllib.parse import unquote

from ..dom.environment import Environment
from ..dom.urls import origin_of, without_fragment, without_query
from ..errors import LimitExceeded, ScriptRuntime
from ..html.window import Window
from ..web.cookies import CookieJar
from ..web.network import HttpRequest, Network, NetworkError
from ..web.network.messages import Unanswered
from .documents import Documents
from .lifecycle import announce_entry, ask_to_leave, unload
from .page import Page
from .session_history import Entry, Source

_MAX_LOADS_AT_ONCE = 50
# Any other scheme, such as mailto:, belongs to another program.
_DOCUMENT_SCHEMES = ("http:", "https:", "about:", "blob:", "data:", "file:")


class LocationNavigationKind(StrEnum):
    """Links, forms and assignments to `location` count as `ASSIGN`."""

    ASSIGN = "assign"
    REPLACE = "replace"
    RELOAD = "reload"
    # The spellings of the reference harness.
    Assign = ASSIGN
    Replace = REPLACE
    Reload = RELOAD


@dataclass(frozen=True)
class LocationNavigation:
    """A navigation that the page asked for, whether or not anything answered."""

    kind: LocationNavigationKind
    from_: str
    to: str


class Navigable:
    """A service of the environment. A new document loads in a task, after the running script has finished."""

    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        self._page = environment.service(Page)
        self._documents = environment.service(Documents)
        self._record = environment.effects.record
        self.navigations: list[LocationNavigation] = []
        self.reload_count = 0
        # The one that was asked for last. It cancels those before it.
        self._pending: Callable[[], None] | None = None
        self._is_unloading = False
        # How many documents have loaded within one step and without time passing, and when that was.
        self._loads = 0
        self._last_load = (0, 0)

    def has_mock_page(self, url: str) -> bool:
        return self._documents.mock_for(url, self._page.first_source.url) is not None

    def has_prepared_answer(self, request: HttpRequest) -> bool:
        """Whether a mock or an app answers. A file does not count."""
        network = self._environment.service(Network)
        return self.has_mock_page(request.url) or network.has_handler(
            request.method, request.url, request.referrer
        )

    def open(self, url: str) -> None:
        """Load the first document from a URL, as `Page.show` does from text. Raises `NetworkError`."""
        source = self._documents.fetch(HttpRequest(url, destination="document"), url)
        if source is None:
            raise NetworkError(f"the reply to GET {url} is not a document")
        self._page.show(source.text, source.url, source.filename)

    def navigate(
        self, request: HttpRequest, kind: LocationNavigationKind = LocationNavigationKind.ASSIGN
    ) -> None:
        window, url = self._page.window, request.url
        address = window.document.address
        if self._is_unloading:
            return
        if url.startswith("javascript:"):
            window.queue_task(lambda: self._run_script(unquote(url.removeprefix("javascript:"))))
            return
        self._note(kind, url)
        # Until its load event is over, a page that moves on leaves no entry behind.
        is_loading = window.document.ready_state != "complete"
        replace = kind is LocationNavigationKind.REPLACE or url == address or is_loading
        if "#" in url and without_fragment(url) == without_fragment(address) and request.method == "GET":
            self.add_entry(Entry(url, self._page.session.current.source), replace)
            announce_entry(window, address)
        elif url.startswith(_DOCUMENT_SCHEMES) or self.has_mock_page(url):
            self._start(partial(self._load, request._replace(destination="document"), replace))

    def add_entry(self, entry: Entry, replace: bool) -> None:
        """Give the current document another address."""
        self._page.session.add(entry, replace)
        self._leave_blank(entry.url)
        self._page.document.address = entry.url

    def reload(self) -> None:
        if not self._is_unloading:
            self.reload_count += 1
            self._note(LocationNavigationKind.RELOAD, self._page.document.address)
            self._start(lambda: self._restore(self._page.session.index))

    def traverse(self, delta: int) -> None:
        if not self._is_unloading:
            self._pending = None
            self._queue(lambda: self._traverse(delta))

    def _note(self, kind: LocationNavigationKind, url: str) -> None:
        self.navigations.append(LocationNavigation(kind, self._page.document.address, url))
        self._record(f"location.{kind}", url)

    def _run_script(self, source: str) -> None:
        self._environment.sources["<javascript: URL>"] = source
        self._page.window.realm.run_script(source, "<javascript: URL>")

    def _start(self, load: Callable[[], None]) -> None:
        self._pending = load
        self._queue(lambda: load() if self._pending is load else None)

    def _queue(self, task: Callable[[], None]) -> None:
        # Not through the window, which would tend its realm after the task has closed it.
        self._environment.loop.queue_task(task, self._page.window)

    def _fetch(self, request: HttpRequest) -> Source | None:
        """`None` if the current document is to stay. Raises `Unanswered`."""
        try:
            return self._documents.fetch(request, self._page.first_source.url)
        except Unanswered:
            raise
        except NetworkError as error:
            if error.is_wanted:
                self._record("navigation_failed", request.url)
            else:
                self._environment.report(ScriptRuntime(f"a navigation failed: {error}"))
            return None

    def _load(self, request: HttpRequest, replace: bool) -> None:
        page, first = self._page, self._page.first_source
        self._notify(ask_to_leave)
        try:
            source = self._fetch(request)
        except Unanswered:
            if without_query(request.url) != without_query(first.url):
                # An error page would leave a test nothing to check, so the document stays.
                self._record("navigation_unanswered", request.url)
                self.add_entry(Entry(request.url, page.session.current.source), replace)
                return
            source = Source(first.text, request.url, first.filename, page.document.address)
        if source is not None:
            if without_fragment(source.url) != without_fragment(request.url):
                self._record("redirect", source.url)
            self._notify(unload)
            page.session.add(Entry(source.url, source), replace)
            self._show()

    def _traverse(self, delta: int) -> None:
        page, session = self._page, self._page.session
        if not 0 <= (index := session.index + delta) < len(session.entries):
            return
        old, new = session.current, session.entries[index]
        self._record("history.go", delta, url=new.url)
        if new.source is old.source:
            session.index, page.document.address = index, new.url
            announce_entry(page.window, old.url)
        else:
            self._restore(index)

    def _restore(self, index: int) -> None:
        """Load an entry anew. If nothing answers for its URL, its document is what it was before."""
        page, entry = self._page, self._page.session.entries[index]
        self._notify(ask_to_leave)
        source, first = entry.source, page.first_source
        is_given = source is first and without_query(entry.url) == without_query(first.url)
        request = HttpRequest(entry.url, destination="document", referrer=source.referrer or None)
        if not is_given or self.has_prepared_answer(request):
            try:
                fresh = self._fetch(request)
            except Unanswered:
                fresh = source
            if fresh is None:
                return
            if fresh is not source:
                for other in page.session.entries:
                    other.source = fresh if other.source is source else other.source
                entry.url = fresh.url
        self._notify(unload)
        page.session.index = min(index, len(page.session.entries) - 1)
        self._show()

    def _notify(self, send_events: Callable[[Window], None]) -> None:
        """A page that is being left cannot go somewhere else instead."""
        self._is_unloading = True
        try:
            send_events(self._page.window)
        finally:
            self._is_unloading = False

    def _show(self) -> None:
        page, url = self._page, self._page.session.current.url
        moment = (self._environment.step_number, self._environment.loop.now_ms)
        self._loads, self._last_load = self._loads + 1 if moment == self._last_load else 1, moment
        if self._loads > _MAX_LOADS_AT_ONCE:
            raise LimitExceeded(
                f"the page navigated {_MAX_LOADS_AT_ONCE} times in a row, last to {url}. "
                "A script that runs at load probably navigates or reloads every time"
            )
        self._leave_blank(url)
        page.load_current_entry()

    def _leave_blank(self, url: str) -> None:
        if self._page.document.address.startswith("about:") and origin_of(url) != "null":
            self._environment.service(CookieJar).hand_over(url)
