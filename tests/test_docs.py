"""The docs say what the code does."""

import inspect
import re

import pytest
from tools.generate_docs import generated_pages

from browser_tester import Harness
from browser_tester.harness.user import User
from browser_tester.harness.vocabulary import QUERIES, STEPS
from support.needs import PROJECT

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]
EXAMPLES = [
    pytest.param(source, id=f"{page.name}-{number}")
    for page in PAGES
    for number, source in enumerate(
        re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.M | re.S), 1
    )
]


@pytest.mark.parametrize("source", EXAMPLES)
def test_the_example_runs(source, tmp_path, monkeypatch):
    assert "assert" in source, "an example shows its result"
    monkeypatch.chdir(tmp_path)
    exec(compile(source, "<example>", "exec"), {"__name__": "example"})


def test_the_generated_tables_are_current():
    stale = [page.name for page, text in generated_pages().items() if text != page.read_text("utf-8")]
    assert stale == [], "run python tests/tools/generate_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_each_public_method_is_a_step_or_a_query():
    methods = {
        prefix + name
        for prefix, cls in (("", Harness), ("user.", User))
        for name, member in inspect.getmembers(cls, inspect.isfunction)
        if not name.startswith("_")
    }
    assert methods == set(STEPS) | set(QUERIES)
