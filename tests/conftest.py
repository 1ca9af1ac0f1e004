import pytest

from support import needs, oracle


@pytest.fixture(scope="session")
def chromium():
    browser = oracle.Chromium(needs.chromium_path())
    yield browser
    browser.close()


@pytest.fixture(params=["here", "chromium"])
def js(request):
    """`js(body, html)` runs the body of an async function on a fresh page, and returns its result.

    A test that uses it runs twice, so Chromium vouches for every expected value.
    """
    run = oracle.run_here if request.param == "here" else request.getfixturevalue("chromium").run
    return lambda body, html="": run(
        body, html if html.lower().startswith("<!") else f"<!doctype html>{html}"
    )
