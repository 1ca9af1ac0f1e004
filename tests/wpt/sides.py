"""Runs one test here or in Chromium.

A report is `{"error": text or None, "tests": [[name, message or None], ...]}`, where no message is a pass.
"""

import hashlib
import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import unquote, urlsplit

from browser_tester import Harness

from .suite import ORIGIN, page_of

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# These never end here. They still run and count, but are stopped early.
_ENDLESS = (
    "dom/events/Event-timestamp-safe-resolution.html",
    "html/semantics/forms/constraints/infinite_backtracking.html",
)
_MAX_TIMERS = 20_000
_MEDIA_TYPES = {".js": "text/javascript; charset=utf-8", ".xhtml": "application/xhtml+xml"}


def run_here(root, name):
    url, html = page_of(root, name)
    limit = 2 if name in _ENDLESS else 120
    try:
        with Harness.from_html(
            html, url=url, root=root, allow_eval=True, script_errors="collect", time_limit=limit
        ) as page:
            for _ in range(_MAX_TIMERS):
                if page.evaluate("'wptReport' in window") or not page.run_next_timer():
                    break
            if report := page.evaluate("window.wptReport"):
                return json.loads(report)
            return _failure(f"the harness never completed: {page.take_script_errors()[:1]}")
    except Exception as error:
        if os.environ.get("WPT_TRACEBACK"):
            raise
        return _failure(f"{type(error).__name__}: {error}")


def _failure(message):
    return {"error": message, "tests": []}


class ChromiumReports:
    """Chromium's reports, kept in `WPT_CACHE` or the user's cache folder. It starts only for a new page."""

    def __init__(self, root, find_browser):
        self._root = root
        self._find_browser = find_browser
        self._cache = Path(os.environ.get("WPT_CACHE") or Path.home() / ".cache" / "browser-tester-wpt")
        # Playwright keeps an event loop running on the thread that starts it.
        self._thread = ThreadPoolExecutor(1)
        self._playwright = self._browser = self._page = None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self._browser:
            self._thread.submit(lambda: (self._browser.close(), self._playwright.stop())).result()
        self._thread.shutdown()

    def get(self, name):
        url, html = page_of(self._root, name)
        digest = hashlib.sha256(html.encode() + (self._root / name).read_bytes()).hexdigest()[:12]
        file = self._cache / f"{name}.{digest}.json"
        if not file.exists():
            report = self._thread.submit(self._run, url, html).result()
            file.parent.mkdir(parents=True, exist_ok=True)
            partial = file.with_suffix(f".{os.getpid()}")
            partial.write_text(json.dumps(report))
            partial.replace(file)
        return json.loads(file.read_text())

    def _run(self, url, html):
        from playwright.sync_api import Error, sync_playwright

        def answer(route):
            path = (self._root / unquote(urlsplit(route.request.url).path).lstrip("/")).resolve()
            if route.request.url == url:
                route.fulfill(content_type="text/html; charset=utf-8", body=html)
            elif not route.request.url.startswith(f"{ORIGIN}/"):
                route.abort()
            elif path.is_relative_to(self._root) and path.is_file():
                route.fulfill(path=path, content_type=_MEDIA_TYPES.get(path.suffix))
            else:
                route.fulfill(status=404)

        if not self._browser:
            self._playwright = sync_playwright().start()
            self._browser = self._playwright.chromium.launch(
                executable_path=self._find_browser(), args=_QUIET
            )
        page = self._page = self._page or self._browser.new_page(timezone_id="UTC", locale="en-US")
        page.route("**/*", answer)
        try:
            page.goto(url, wait_until="commit", timeout=90_000)
            report = page.wait_for_function("window.wptReport", polling=20, timeout=90_000)
            return json.loads(report.json_value())
        except Error as error:
            self._page = None
            page.context.close()
            return _failure(error.message)
        finally:
            if not page.is_closed():
                page.unroute("**/*")


def compare(ours, chromiums):
    """How many subtests Chromium passes, and those of them that we fail, as (name, message)."""
    results = dict(_numbered(ours["tests"]))
    passed = [key for key, message in _numbered(chromiums["tests"]) if message is None]
    absent = f"did not run: {ours['error']}"
    return len(passed), [(key[0], why) for key in passed if (why := results.get(key, absent)) is not None]


def _numbered(tests):
    """Tells apart subtests that have the same name."""
    counts = {}
    for written, message in tests:
        # Some names quote a built-in function, which each engine spaces in its own way.
        name = " ".join(written.split())
        counts[name] = counts.get(name, 0) + 1
        yield (name, counts[name]), message
