"""Playwright's mouse and keyboard play the person."""

import contextlib
import re

import pytest

from browser_tester.recording.appending import StepsFile
from browser_tester.recording.browser import recording
from browser_tester.snapshot.report import render

AGREES = "The steps end here as they did in the browser."
# From the window's bottom right corner.
FINISH, ASSERT = (50, 38), (120, 38)


class Person:
    def __init__(self, watcher):
        self.watcher = watcher
        self.page = watcher.tab.page

    def press_toolbar(self, offset):
        size = self.page.viewport_size
        self.page.mouse.click(size["width"] - offset[0], size["height"] - offset[1])

    def click(self, selector, **options):
        box = self.page.locator(selector).bounding_box()
        self.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, **options)

    def wait_for(self, condition):
        for _ in range(1000):
            self.watcher.tick()
            if self.page.evaluate(condition):
                return
        raise AssertionError(condition)


@pytest.fixture
def recorded(chromium, project):
    def run(html, act, steps_file=None):
        page = project.write("page.html", f"<!doctype html>{html}")
        if steps_file:
            project.write("page.bt.yaml", steps_file)
        scenario = StepsFile(page).blank

        def watch(browser):
            with recording.watched(browser, scenario) as watcher:
                person = Person(watcher)
                act(person)
                if not person.page.is_closed():
                    person.press_toolbar(FINISH)
                    person.page.wait_for_timeout(50)
                    assert watcher.is_finished
                watcher.watch()
            return watcher

        result = recording.conclude(scenario, chromium.with_browser(watch))
        return list(result.draft.steps), render(result.lines)

    return run


def test_a_form_becomes_one_step_for_each_field(recorded):
    def act(person):
        person.click("#name")
        person.page.keyboard.type("Taro Y")
        person.page.keyboard.press("Tab")
        person.page.keyboard.type("oops")
        person.page.keyboard.press("Backspace")
        person.click("[type=checkbox]")
        person.click("text=Large")
        person.page.focus("select")
        person.page.keyboard.press("ArrowDown")
        person.page.keyboard.press("ArrowDown")
        person.click("button b")
        person.press_toolbar(ASSERT)
        person.click("#out")

    html = """<form onsubmit="out.textContent = new URLSearchParams(new FormData(this)); return false">
      <input id=name name=a> <label>Note <textarea name=b></textarea></label>
      <input type=checkbox name=c> <label><input type=radio name=d> <span>Large</span></label>
      <select name=e><option>x<option>y<option>z</select> <button><b>Send</b></button></form><p id=out></p>"""
    assert recorded(html, act) == (
        [
            'user.type: ["#name", Taro Y]',
            "user.press: Tab",
            """user.fill: ['label="Note"', oop]""",
            """user.check: 'input[name="c"]'""",
            """user.click: 'text="Large"'""",
            """user.select: ['select[name="e"]', z]""",
            """user.click: 'role=button[name="Send"]'""",
            'assert_text: ["#out", "a=Taro+Y&b=oop&c=on&d=on&e=z"]',
        ],
        AGREES,
    )


def test_only_a_pause_with_timers_waiting_is_a_step(recorded):
    def act(person):
        for _ in range(3):
            person.watcher.tick()
        person.click("#q")
        for character in "sea":
            person.page.keyboard.press(character)
        person.wait_for("out.textContent === 'whales'")
        for _ in range(3):
            person.watcher.tick()

    html = """<input id=q><p id=out></p><script>let timer; q.oninput = () => { clearTimeout(timer);
      timer = setTimeout(async () => out.textContent = await (await fetch("/" + q.value)).text(), 300);
      }</script>"""
    (typing, pause), report = recorded(html, act, "setup:\n  - set_fetch_mock: [/sea, whales]\n")
    assert (typing, report) == ('user.type: ["#q", sea]', AGREES)
    assert 300 <= int(re.fullmatch(r"advance_time: (\d+)", pause)[1]) < 300 + 250


def test_dialog_answers_come_before_their_step(recorded):
    def act(person):
        person.page.on("dialog", lambda dialog: dialog.accept("Hana"))
        person.click("button")

    html = """<button id=go onclick="if (confirm('Sure?')) alert(this.title = prompt('Name?'))">Go</button>"""
    steps = ["enqueue_confirm_response: true", "enqueue_prompt_response: Hana", 'user.click: "#go"']
    assert recorded(html, act) == (steps, AGREES)


def test_the_toolbar_is_no_part_of_the_page_and_works_over_a_modal_dialog(recorded):
    def act(person):
        person.click("#open")
        person.press_toolbar(ASSERT)
        person.click("#code")
        assert person.page.evaluate("typeof reportToRecorder") == "undefined"

    html = """<button id=open onclick="box.showModal()">Open</button>
      <dialog id=box><input id=code value=7></dialog>
      <script>for (const type of ["click", "mousedown", "pointerup"])
        addEventListener(type, () => document.title += "x")
      </script>"""
    assert recorded(html, act) == (['user.click: "#open"', 'assert_value: ["#code", 7]'], AGREES)


def test_gestures_reach_shadow_trees_and_rows_that_show_their_buttons_on_hover(recorded):
    def act(person):
        person.click("li >> text=Tea", click_count=2)
        person.page.locator("li").nth(1).hover()
        person.page.locator("li button").nth(1).click()
        person.click("#host button")
        person.page.drag_and_drop("#card", "#bin")

    html = """<style>li button { display: none } li:hover button { display: inline }</style>
      <ul ondblclick="this.title = 'twice'"><li><span>Tea</span><button>x</button>
      <li><span>Milk</span><button onclick="this.parentNode.remove()">x</button></ul><div id=host></div>
      <p id=card draggable=true>Card</p><p id=bin ondragover="return false" ondrop="card.remove()">Bin</p>
      <script>host.attachShadow({mode: "open"}).innerHTML =
        `<button onclick="this.title = 1">In</button>`</script>"""
    steps, report = recorded(html, act)
    assert [step.partition(":")[0] for step in steps] == [
        f"user.{name}" for name in ("double_click", "hover", "click", "click", "drag")
    ]
    assert report == AGREES


def test_a_different_ending_is_reported(recorded):
    html = """<span>Some text that pushes it aside</span>
      <button onclick="this.title = this.offsetLeft > 100">Go</button>"""
    steps, report = recorded(html, lambda person: person.click("button"))
    assert len(steps) == 1
    assert "end differently" in report
    assert '"true" -> "false"' in report


def test_closing_the_window_loses_nothing(chromium, project, monkeypatch):
    watched = recording.watched

    @contextlib.contextmanager
    def watched_and_used(browser, scenario):
        with watched(browser, scenario) as watcher:
            Person(watcher).click("#go")
            Person(watcher).wait_for("out.textContent === 'done'")
            watcher.tab.page.close()
            yield watcher

    monkeypatch.setattr(recording, "watched", watched_and_used)
    monkeypatch.setattr(recording, "open_browser", lambda headless: contextlib.nullcontext(chromium.browser))
    before = project.add().read_text()
    code, output = chromium.with_browser(
        lambda _: project.bt("record", "fixtures/page.html::mine", "--browser")
    )
    assert code == 0, output
    assert project.read("fixtures/page.bt.yaml").startswith(f'{before}\n  mine:\n    - user.click: "#go"\n')
    assert '"wait" -> "done"' in project.read("snapshots/page/mine.snap.yaml")
