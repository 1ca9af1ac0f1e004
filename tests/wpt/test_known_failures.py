"""Holds the scored folders to `known_failures.yaml`: a new failure fails, and so does a new pass."""

from pathlib import Path

import pytest
import yaml

from support import needs
from wpt import sides, suite

ROOT = suite.checkout()
NAMES = [name for folder in suite.SCORED for name in suite.find_tests(ROOT, folder)] if ROOT else []
REASONS = yaml.safe_load(Path(__file__).with_name("known_failures.yaml").read_text(encoding="utf-8"))
KNOWN = {name: count for files in REASONS.values() for name, count in files.items()}

pytestmark = pytest.mark.skipif(ROOT is None, reason="WPT_DIR does not name a web-platform-tests checkout")


@pytest.fixture(scope="module")
def reports():
    with sides.ChromiumReports(ROOT, needs.chromium_path) as cache:
        yield cache


@pytest.mark.parametrize("name", NAMES)
def test_only_the_known_subtests_fail(name, reports):
    _, failures = sides.compare(sides.run_here(ROOT, name), reports.get(name))
    assert len(failures) == KNOWN.get(name, 0), failures[:5] or "it passes: take it off the list"


def test_every_listed_file_is_run():
    assert sorted(KNOWN.keys() - set(NAMES)) == []
