import asyncio
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from browser_tester import AppError, Harness
from browser_tester.snapshot.format import write_snapshot
from browser_tester.snapshot.recorder import Recorder
from support.needs import npm_file

SITES = Path(__file__).with_name("sites")
DJANGO_STEPS = """\
app: library.wsgi:application
start: /shelves/
scenarios:
  saves:
    - type_text: ["#name", Drama]
    - click: "#save"
    - assert_text: [ul, Drama]
"""


def log_in(page):
    page.load_app("flask_site:app", "/home")
    page.type_text("#name", "Taro")
    page.type_text("#password", "shut")
    page.click("#login")
    page.assert_text("#problem", "Wrong password")
    page.type_text("#name", "Taro")
    page.type_text("#password", "open")
    page.click("#login")
    page.assert_text("#greeting", "Hello, Taro")
    assert page.evaluate("[location.pathname, document.cookie]") == ["/home", ""]


def add_items(page):
    htmx = npm_file("htmx.org/dist/htmx.js").read_text(encoding="utf-8")
    page.set_fetch_mock("https://cdn.example.com/htmx.js", htmx)
    page.load_app("fastapi_site:app")
    for title in ("Tea", "Café"):
        page.type_text("#title", title)
        page.click("#add")
        page.flush()
    page.assert_text("#items", "1. Tea2. Café")


def snapshot_of(visit):
    with Harness(root=SITES) as page:
        recorder = Recorder(page)
        visit(page)
        return write_snapshot(recorder.snapshot())


@pytest.mark.parametrize(("visit", "shown"), [(log_in, "redacted-csrf-token"), (add_items, "title=Tea")])
def test_a_visit_gives_the_same_snapshot_twice(visit, shown):
    first = snapshot_of(visit)
    assert shown in first
    assert snapshot_of(visit) == first


@pytest.mark.parametrize("visit", [log_in, add_items])
def test_an_async_test_gets_the_same_result(visit):
    async def in_a_loop():
        return snapshot_of(visit)

    assert asyncio.run(in_a_loop()) == snapshot_of(visit)


def test_the_lifespan_ends_with_the_page():
    page = Harness.from_app("fastapi_site:app", "/missing", root=SITES)
    events = sys.modules["fastapi_site"].lifespan_events
    assert events[-1] == "startup"
    page.close()
    assert events[-1] == "shutdown"


@pytest.mark.parametrize("app", ["flask_site:app", "fastapi_site:app"])
def test_an_exception_surfaces_with_its_traceback_after_the_error_page(app):
    with pytest.raises(AppError, match=r"(?s)ZeroDivisionError for GET .*/broken.*in broken_view") as caught:
        Harness.from_app(app, "/broken", root=SITES)
    assert isinstance(caught.value.__cause__, ZeroDivisionError)
    with Harness.from_app(app, "/broken", root=SITES, script_errors="collect") as page:
        assert "Internal Server Error" in page.evaluate("document.body.textContent")
        assert len(page.take_script_errors()) == 1


def test_django_and_its_admin_give_the_same_snapshots_twice(tmp_path):
    shutil.copytree(SITES / "library", tmp_path / "library")
    (tmp_path / "pyproject.toml").touch()
    (tmp_path / "shelves.bt.yaml").write_text(DJANGO_STEPS)
    command = [
        sys.executable,
        "-m",
        "pytest",
        "-q",
        "--ds=library.settings",
        "library/checks.py",
        "shelves.bt.yaml",
    ]
    for arguments in (["--snapshot-update"], []):
        run = subprocess.run([*command, *arguments], cwd=tmp_path, capture_output=True, text=True)
        assert "5 passed" in run.stdout, run.stdout + run.stderr
    assert len(list(tmp_path.glob("snapshots/**/*.snap.yaml"))) == 3
