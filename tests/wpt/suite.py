"""Which files of a web-platform-tests checkout are run, and the page that each one becomes."""

import os
import re
from pathlib import Path
from urllib.parse import urljoin, urlsplit

ORIGIN = "https://web-platform.test"

SCORED = [
    *(f"dom/{name}" for name in ("nodes", "events", "lists", "collections", "traversal")),
    "domparsing",
    *(
        f"html/semantics/{name}"
        for name in ("forms", "selectors", "tabular-data", "interactive-elements", "disabled-elements")
    ),
    "html/webappapis/timers",
]

# A file is left out if its own text matches one of these. Whether we pass it plays no part.
NEEDS = {
    "frames": r"(?i:<i?frame\b|createElement\(.i?frame)|\bcontent(Window|Document)\b|\bwindow\.open\(",
    "layout": r"getBoundingClientRect|getClientRects|elements?FromPoint"
    r"|\.(offset|client|scroll)(Width|Height|Top|Left)\b",
    "workers": r"new (Shared)?Worker\(|serviceWorker",
    "a server": r"\.py\b|\{\{[\w\[\]]+\}\}|[?&]pipe=|get-host-info",
    "testdriver": r"testdriver\.js",
}
_HELPER_FOLDERS = {"resources", "support", "crashtests"}
_REPORT_TAG = re.compile(r"""<script[^>]*testharnessreport\.js[^>]*>\s*</script>""", re.IGNORECASE)
# Takes the place of testharnessreport.js, which is there for a runner to replace.
_REPORTER = """<script>setup({output: false}); add_completion_callback((tests, status) => {
  window.wptReport = JSON.stringify({
    error: status.status ? `${status.status === status.TIMEOUT ? "timeout" : status.message}` : null,
    tests: tests.map((test) => [`${test.name}`, test.status ? `${test.message ?? "not finished"}` : null]),
  });
});</script>""".replace("\n", " ")


def checkout():
    folder = os.environ.get("WPT_DIR")
    return Path(folder).resolve() if folder else None


def find_tests(root, path):
    """The names of the tests at or under a path of the checkout."""
    start = root / path
    if start.is_file():
        return [start.relative_to(root).as_posix()]
    names = (file.relative_to(root).as_posix() for file in start.rglob("*") if file.is_file())
    return sorted(name for name in names if _is_test(root, name) and not unmet_need(root, name))


def _is_test(root, name):
    if _HELPER_FOLDERS.intersection(name.split("/")) or "-manual." in name:
        return False
    if name.endswith((".any.js", ".window.js")):
        scopes = _meta(_read(root, name), "global")
        return not scopes or "window" in scopes[0]
    return name.endswith((".html", ".htm")) and bool(_REPORT_TAG.search(_read(root, name)))


def unmet_need(root, name):
    text = _read(root, name)
    return next((need for need, pattern in NEEDS.items() if re.search(pattern, text)), None)


def page_of(root, name):
    """The URL and the markup of a test. Both sides get the same."""
    text = _read(root, name)
    if not name.endswith(".js"):
        return f"{ORIGIN}/{name}", _REPORT_TAG.sub(lambda _: _REPORTER, text, count=1)
    url = f"{ORIGIN}/{name.removesuffix('.js')}.html"
    scripts = [urlsplit(urljoin(url, source)).path for source in _meta(text, "script")] + [f"/{name}"]
    return url, "\n".join(
        [
            "<!doctype html><meta charset=utf-8>",
            *(f"<title>{title}</title>" for title in _meta(text, "title")),
            "<script>self.GLOBAL = {isWindow: () => true, isWorker: () => false};</script>",
            f'<script src="/resources/testharness.js"></script>{_REPORTER}<div id=log></div>',
            *(f'<script src="{source}"></script>' for source in scripts),
        ]
    )


def _meta(text, key):
    return re.findall(rf"^// ?META: ?{key}=(.*?)\s*$", text, re.MULTILINE)


def _read(root, name):
    return (root / name).read_bytes().decode("utf-8-sig", "replace")
