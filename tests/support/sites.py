"""Loads a page of several files, here or in Chromium. Its scripts call `log(...)` and then `done()`."""

import json
import mimetypes
from urllib.parse import urlsplit

import pytest

from browser_tester import Harness

ORIGIN = "https://app.local"
_PRELUDE = """<!doctype html><script>
var logged = [], log = (...values) => { logged.push(values.map(String).join(" ")); }, isDone = false, done;
var finished = new Promise((resolve) => { done = () => { isDone = true; resolve(); }; });
</script>"""


def write_files(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())


def _run_here(folder):
    with Harness.from_file(folder / "index.html", script_errors="collect") as page:
        while not page.evaluate("isDone") and page.run_next_timer():
            pass
        assert page.evaluate("isDone"), (page.evaluate("logged"), page.take_script_errors())
        return page.evaluate("logged")


def _run_in_chromium(chromium, folder):
    def answer(route):
        file = folder / urlsplit(route.request.url).path.lstrip("/")
        if route.request.url.startswith(f"{ORIGIN}/") and file.is_file():
            route.fulfill(body=file.read_bytes(), content_type=mimetypes.guess_type(file)[0])
        else:
            route.abort()

    def visit(page):
        page.route("**/*", answer)
        try:
            page.goto(f"{ORIGIN}/index.html")
            waited = "Promise.race([finished, new Promise((r) => setTimeout(r, 10000))])"
            return json.loads(page.evaluate(f"{waited}.then(() => JSON.stringify(logged))"))
        finally:
            page.unroute("**/*", answer)

    return chromium.with_page("", visit)


@pytest.fixture(params=["here", "chromium"])
def site(request, tmp_path):
    """`site(html, files)` gives what the page logged."""

    def run(html, files=None):
        write_files(tmp_path, {"index.html": _PRELUDE + html, **(files or {})})
        if request.param == "here":
            return _run_here(tmp_path)
        return _run_in_chromium(request.getfixturevalue("chromium"), tmp_path)

    return run
