import pytest

from browser_tester.scenario.steps_file import read_steps_file
from support import needs, oracle


@pytest.fixture(scope="session")
def chromium():
    needs.chromium_path()
    browser = oracle.Chromium()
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


@pytest.fixture
def verified(chromium, tmp_path):
    """`verified(html, *steps)` takes steps, written as in a steps file, here and in Chromium.

    It returns "verified", or else the verdict and its report.
    """
    from browser_tester.chromium.verification import verify

    def run(html, *steps, header=""):
        (tmp_path / "pyproject.toml").touch()
        (tmp_path / "page.html").write_text(f"<!doctype html>{html}", encoding="utf-8")
        listed = "".join(f"\n    - {step}" for step in steps) or " []"
        (tmp_path / "page.bt.yaml").write_text(f"{header}\nscenarios:\n  case:{listed}\n", encoding="utf-8")
        [scenario] = read_steps_file(tmp_path / "page.bt.yaml")
        verdict, lines = chromium.with_browser(lambda browser: verify(browser, scenario))
        return "\n".join([verdict.value, *("".join(text for _, text in line) for line in lines)])

    return run
