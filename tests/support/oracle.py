"""Runs a script on a page, here or in Chromium, so that one expected value is checked against both."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

from browser_tester import Harness
from browser_tester.chromium.launch import open_browser

URL = "https://app.local/dir/page.html"

# `thrown(() => ...)` gives the name of the error that the function throws, or null.
_WRAPPER = """(async () => {
  const thrown = (run) => { try { run(); return null; } catch (error) { return error.name; } };
  const $ = (selector) => document.querySelector(selector);
  return JSON.stringify(await (async () => { %s\n})()) ?? "null";
})()"""


def run_here(body, html):
    with Harness.from_html(html, url=URL) as page:
        page.evaluate(f"var settled = false, result = {_WRAPPER % body}; void 0")
        page.evaluate("result.then(() => { settled = true; }, () => { settled = true; }); void 0")
        while not page.evaluate("settled") and page.run_next_timer():
            pass
        return json.loads(page.evaluate("result"))


class Chromium:
    """Playwright lives on a thread of its own, since it keeps an event loop running wherever it starts."""

    def __init__(self):
        self._resources = ExitStack()
        self._thread = ThreadPoolExecutor(1)
        self._thread.submit(self._start).result()

    def _start(self):
        self.browser = self._resources.enter_context(open_browser())
        self._page = self.browser.new_page(timezone_id="UTC", locale="en-US")
        self._page.route("**/*", self._answer)

    def _answer(self, route):
        if route.request.url == URL:
            route.fulfill(content_type="text/html; charset=utf-8", body=self._html)
        else:
            route.abort()

    def with_page(self, html, action):
        """Load the markup and return `action(page)`, for Playwright's page."""

        def load_and_act():
            self._html = html
            if "#" in self._page.url:
                self._page.goto("about:blank")
            self._page.goto(URL)
            return action(self._page)

        return self._thread.submit(load_and_act).result()

    def with_browser(self, action):
        return self._thread.submit(action, self.browser).result()

    def run(self, body, html):
        bounded = f"Promise.race([{_WRAPPER % body}, new Promise((_, fail) => setTimeout(fail, 20000))])"
        return json.loads(self.with_page(html, lambda page: page.evaluate(bounded)))

    def close(self):
        self._thread.submit(self._resources.close).result()
        self._thread.shutdown()
