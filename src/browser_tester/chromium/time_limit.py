"""Closes a tab whose page has stopped answering. Playwright would wait for it for ever."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from playwright.sync_api import Error as PlaywrightError

if TYPE_CHECKING:
    from playwright.sync_api import Browser, Page

    from .tab import Tab

# A step takes many round trips to the browser, so it gets a multiple of the option `time_limit`.
FACTOR = 6

_tickers: WeakKeyDictionary[Browser, Page] = WeakKeyDictionary()


def _ticker_of(browser: Browser) -> Page:
    """A blank page that logs twice a second. Only an event lets our code run while Playwright waits."""
    if browser not in _tickers:
        _tickers[browser] = browser.new_page()
        _tickers[browser].evaluate("void setInterval(console.log, 500, 'tick')")
    return _tickers[browser]


@contextmanager
def time_limit(tab: Tab) -> Iterator[None]:
    """Raises Playwright's error, as any other failure of the browser does."""
    context = tab.page.context
    assert context.browser
    ticker, seconds = _ticker_of(context.browser), FACTOR * tab.world.harness.options.time_limit
    deadline, is_stuck = monotonic() + seconds, False

    def check(_: object) -> None:
        nonlocal is_stuck
        if not is_stuck and monotonic() > deadline:
            is_stuck = True
            context.close()

    ticker.on("console", check)
    try:
        yield
    finally:
        ticker.remove_listener("console", check)
        if is_stuck:
            raise PlaywrightError(
                f"its page was stopped after {seconds:g} s. If it is slow rather than stuck, raise time_limit"
            )
