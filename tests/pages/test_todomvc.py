"""The prebuilt apps of https://github.com/tastejs/todomvc, from the checkout in TODOMVC_DIR."""

import os
from pathlib import Path

import pytest

from browser_tester import Harness
from browser_tester.chromium.verification import Verdict, verify
from browser_tester.harness.vocabulary import Call
from browser_tester.scenario.model import Scenario, Step
from browser_tester.snapshot.options import SnapshotOptions
from browser_tester.snapshot.report import render

APPS = """angular backbone javascript-es5 javascript-es6 jquery lit preact react react-redux svelte vue
web-components""".split()
OPTIONS = {"now": 1_700_000_000_000}
NEW = ".new-todo, .new-todo-input"
ITEM = "li .view label, .todo-item-text"
EDITOR = "input:focus, .editing .edit"
ENTER = ("user.press", "Enter")

# Actions, and the items that are then in view.
STORY = [
    ([("user.type", NEW, "milk"), ENTER], ["milk"]),
    ([("user.check", "li .toggle, .toggle-todo-input")], ["milk"]),
    ([("user.type", NEW, "eggs"), ENTER], ["eggs", "milk"]),
    ([("user.double_click", 'text="eggs"'), ("user.fill", EDITOR, "tea"), ENTER], ["milk", "tea"]),
    ([("user.click", 'text="Active"')], ["tea"]),
    ([("user.click", 'text="Completed"')], ["milk"]),
    ([("user.click", 'text="All"'), ("user.click", ".clear-completed, .clear-completed-button")], ["tea"]),
]


@pytest.fixture(params=APPS)
def app(request):
    if not os.environ.get("TODOMVC_DIR"):
        pytest.skip("TODOMVC_DIR names no checkout of tastejs/todomvc")
    [page] = Path(os.environ["TODOMVC_DIR"], "examples", request.param, "dist").rglob("index.html")
    return page


def steps_of(app, actions):
    """Some of the apps render on a timer. One counts two clicks itself, and wants time between them."""
    if "web-components" in app.parts:
        twice = ("user.click", 'text="eggs"')
        actions = [one for old in actions for one in ([twice] * 2 if "double" in old[0] else [old])]
    paced = [one for action in actions for one in (("advance_time", 50), action)] + [("advance_time", 50)]
    return [Step(Call(name, tuple(arguments), {}), 0) for name, *arguments in paced]


def test_items_are_added_completed_edited_filtered_and_cleared(app):
    with Harness.from_file(app, **OPTIONS) as page:
        for actions, expected in STORY:
            for step in steps_of(app, actions):
                step.perform(page)
            shown = (item.text_content.strip() for item in page.query_all(ITEM) if item.check_visibility())
            assert sorted(shown) == expected


def test_the_app_passes_bt_verify(chromium, app):
    steps = tuple(steps_of(app, [action for actions, _ in STORY for action in actions]))
    scenario = Scenario("story", app, app, 0, app, OPTIONS, SnapshotOptions(), (), steps)
    verdict, lines = chromium.with_browser(lambda browser: verify(browser, scenario))
    assert (verdict, render(lines)) == (Verdict.VERIFIED, "")
