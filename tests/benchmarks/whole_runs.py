"""What snapshots cost, and how long `bt` takes as a process."""

import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

from cases import FORM
from timing import ms, print_row, seconds

from browser_tester import Harness
from browser_tester.scenario.outcome import Mode, Status, check
from browser_tester.scenario.steps_file import read_steps_file
from browser_tester.snapshot.capture import capture

FORM_STEPS = """
    - type_text: ["#name", Taro]
    - set_checked: ["#agree", true]
    - click: "#submit"
    - assert_text: ["#result", "OK:Taro"]"""

PLAYWRIGHT_TEST = """
import sys
from playwright.sync_api import sync_playwright
with sync_playwright() as playwright:
    page = playwright.chromium.launch(executable_path=sys.argv[1]).new_page()
    page.set_content(open("fixtures/form.html").read())
    page.fill("#name", "Taro")
    page.set_checked("#agree", True)
    page.click("#submit")
    assert page.text_content("#result") == "OK:Taro"
"""


@contextlib.contextmanager
def project(files):
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        Path("pyproject.toml").touch()
        Path("fixtures").mkdir()
        for name, text in files.items():
            Path("fixtures", name).write_text(text)
        yield


def _process(*command):
    # An installed package has its bytecode; a checkout must be allowed to write it.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return seconds(lambda: subprocess.run(command, check=True, capture_output=True, env=environment))


def _bt(*arguments):
    return _process(str(Path(sys.executable).with_name("bt")), *arguments)


def _large_page(word):
    rows = "".join(f"<tr id='row{i}'><td>{word} {i}<td>0<td><button>Add</button></tr>" for i in range(1000))
    script = "onclick = (event) => event.target.closest('tr').cells[1].textContent++"
    return f"<!doctype html><table>{rows}</table><script>{script}</script>"


def report_snapshots():
    steps = "".join(f'\n    - click: "#row{i * 40} button"' for i in range(20))
    with project({"large.html": _large_page("Item"), "large.bt.yaml": f"scenarios:\n  clicks:{steps}"}):
        [scenario] = read_steps_file(Path("fixtures/large.bt.yaml").resolve())
        check(scenario, Mode.RECORD)
        loaded = Harness.from_file(scenario.page)

        def without_snapshots():
            with Harness.from_file(scenario.page) as page:
                for step in scenario.steps:
                    step.perform(page)

        def replay(status=Status.PASSED):
            assert check(scenario, Mode.REPLAY).status is status

        actions = (without_snapshots, lambda: capture(loaded.page.document), replay)
        plain, full, recorded = map(median, zip(*(map(seconds, actions) for _ in range(15)), strict=True))
        scenario.page.write_text(_large_page("Part"))
        mismatch = [seconds(lambda: replay(Status.CHANGED)) for _ in range(3)]
    print_row("20 steps on 5,000 elements, without snapshots", ms(plain))
    print_row("One full capture", ms(full))
    print_row(
        "Replayed against its baseline", f"{ms(recorded)}, {recorded / (2 * plain + full):.0%} of the bound"
    )
    print_row("Replayed and explained with every row changed, first run", ms(mismatch[0]))


def report_startup():
    browser = os.environ.get("BT_CHROMIUM") or shutil.which("chromium")
    with project({"form.html": FORM, "form.bt.yaml": f"scenarios:\n  sends:{FORM_STEPS}"}):
        _bt("record", "fixtures")
        runs = [(_bt("replay"), _process(sys.executable, "-c", PLAYWRIGHT_TEST, browser)) for _ in range(9)]
    ours, theirs = map(median, zip(*runs, strict=True))
    print_row("bt replay, one small fixture", ms(ours))
    print_row("The same test in a cold Playwright", f"{ms(theirs)} ({theirs / ours:.1f}x)")


def report_jobs():
    scenarios = "scenarios:" + "".join(f"\n  case{i}:{FORM_STEPS}" for i in range(10))
    files = {
        f"form{i}{end}": text for i in range(100) for end, text in ((".html", FORM), (".bt.yaml", scenarios))
    }
    with project(files):
        _bt("record", "fixtures")
        runs = [[_bt("replay", "-j", jobs) for jobs in "12"] for _ in range(5)]
    one, two = map(median, zip(*runs, strict=True))
    print_row("1,000 scenarios, -j 1", f"{one:.2f} s")
    print_row("1,000 scenarios, -j 2", f"{two:.2f} s ({one / two:.2f}x)")
