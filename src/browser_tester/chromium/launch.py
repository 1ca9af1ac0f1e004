"""Finds and starts Chromium."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ..errors import Error

if TYPE_CHECKING:
    from playwright.sync_api import Browser

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_HOW_TO_GET = (
    "Install Chromium (on Debian: `apt-get install chromium`; or `playwright install chromium`), "
    "or set BT_CHROMIUM to its path"
)
_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-smooth-scrolling",
    "--disable-sync",
    "--no-proxy-server",
    # Whatever a tab's interception misses, such as a WebSocket, finds no host.
    "--host-resolver-rules=MAP * ~NOTFOUND",
]


class BrowserUnavailable(Error):
    """Playwright or Chromium is missing, or does not start."""


@contextmanager
def open_browser(headless: bool = True) -> Iterator[Browser]:
    try:
        from playwright.sync_api import Error as PlaywrightError
        from playwright.sync_api import sync_playwright
    except ImportError:
        raise BrowserUnavailable(
            "this needs Playwright: install browser-tester with its extra, `browser-tester[browser]`. "
            f"It needs a browser too. {_HOW_TO_GET}"
        ) from None
    with sync_playwright() as playwright:
        path = _executable(playwright.chromium.executable_path)
        try:
            browser = playwright.chromium.launch(executable_path=path, headless=headless, args=_FLAGS)
        except PlaywrightError as error:
            raise BrowserUnavailable(f"{path} did not start: {first_line(error)}") from None
        try:
            yield browser
        finally:
            browser.close()


def _executable(playwrights_own: str) -> str:
    if chosen := os.environ.get("BT_CHROMIUM"):
        if path := shutil.which(chosen):
            return path
        raise BrowserUnavailable(f"BT_CHROMIUM is {chosen}, which is not a program. {_HOW_TO_GET}")
    if path := next(filter(None, map(shutil.which, (*_NAMES, playwrights_own))), None):
        return path
    raise BrowserUnavailable(f"no Chromium was found on PATH. {_HOW_TO_GET}")


def first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0]
