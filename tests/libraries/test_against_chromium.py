"""A page on each popular library gives in Chromium what it gives here."""

from pathlib import Path

import pytest

from browser_tester.chromium.verification import Verdict, verify
from browser_tester.scenario.steps_file import read_steps_file


@pytest.mark.parametrize("file", sorted(Path(__file__).parent.glob("*.bt.yaml")), ids=lambda file: file.name)
def test_the_page_passes_bt_verify(chromium, file):
    [scenario] = read_steps_file(file)
    assert chromium.with_browser(lambda browser: verify(browser, scenario)) == (Verdict.VERIFIED, ())
