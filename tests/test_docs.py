"""The docs say what the code does."""

import inspect
import re
import shutil

import pytest
from tools.generate_docs import generated_pages

from browser_tester import Harness
from browser_tester.harness.user import User
from browser_tester.harness.vocabulary import QUERIES, STEPS
from support.needs import PROJECT, npm_file
from support.projects import Project

PAGES = [PROJECT / "README.md", *sorted((PROJECT / "docs").glob("*.md"))]
EXAMPLES = [
    pytest.param(source, id=f"{page.name}-{number}")
    for page in PAGES
    for number, source in enumerate(
        re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.M | re.S), 1
    )
]


PYTEST_EXAMPLES = [example for example in EXAMPLES if "def test_" in example.values[0]]


@pytest.mark.parametrize("source", PYTEST_EXAMPLES)
def test_the_example_passes_under_pytest(source, tmp_path):
    project = Project(tmp_path)
    shutil.copytree(PROJECT / "tests/web/apps/sites", tmp_path, dirs_exist_ok=True)
    project.write("shop/wsgi.py", "from library.wsgi import application")
    project.write("shop/main.py", "from fastapi_site import app")
    if "htmx" in source:
        project.write("vendor/htmx.js", npm_file("htmx.org/dist/htmx.js").read_bytes())
    project.write("test_example.py", source)
    settings = ["--ds=library.settings"] if "admin_user" in source else []
    for mode in (["--snapshot-update"], []):
        result = project.python("-m", "pytest", "test_example.py", *settings, *mode)
        assert (result.code, "1 passed" in result.output) == (0, True), result.output


@pytest.mark.parametrize("source", [example for example in EXAMPLES if example not in PYTEST_EXAMPLES])
def test_the_example_runs(source, tmp_path, monkeypatch):
    assert "assert" in source, "an example shows its result"
    monkeypatch.chdir(tmp_path)
    exec(compile(source, "<example>", "exec"), {"__name__": "example"})


def test_the_generated_tables_are_current():
    stale = [page.name for page, text in generated_pages().items() if text != page.read_text("utf-8")]
    assert stale == [], "run python tests/tools/generate_docs.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    def exists(name, anchor):
        target = page.parent / name if name else page
        if not (anchor and target.exists()):
            return target.exists()
        headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
        return anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]

    links = re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    assert [link for link in links if not exists(*link)] == []


def test_each_public_method_is_a_step_or_a_query():
    methods = {
        prefix + name
        for prefix, cls in (("", Harness), ("user.", User))
        for name, member in inspect.getmembers(cls, inspect.isfunction)
        if not name.startswith("_")
    }
    assert methods == set(STEPS) | set(QUERIES)
