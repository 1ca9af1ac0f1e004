import io

import pytest

from browser_tester.recording.appending import StepsFile
from browser_tester.recording.prompt import Prompt
from browser_tester.snapshot.report import render
from support.projects import PAGE, STEPS

FORM = "<label>Full name <input></label><button id=go onclick='go.title = 1; oops()'>Go</button>"


@pytest.fixture
def typed(project, monkeypatch):
    def run(text, target="fixtures/page.html"):
        monkeypatch.setattr("sys.stdin", io.StringIO(text))
        return project.bt("record", target, "--interactive")

    return run


def test_each_step_shows_its_change_and_the_end_of_input_saves(project, typed):
    project.add()
    code, output = typed(
        'click #go\nflush\nundo\n- advance_time: 300  # Done.\nassert_text: ["#out", done]\n'
    )
    assert code == 0, output
    assert 'p#out text: "idle" -> "wait"' in output
    assert output.count('"wait" -> "done"') == 2
    added = '  clicks-go:\n    - click: "#go"\n    - advance_time: 300  # Done.\n'
    added += '    - assert_text: ["#out", done]\n'
    assert project.read("fixtures/page.bt.yaml") == f"{STEPS}\n{added}"
    assert list(project.baselines()) == ["page/clicks-go.snap.yaml"]


def test_ctrl_c_saves(project, monkeypatch):
    lines = ["user.click #go"]

    def keyboard(_):
        if lines:
            return lines.pop()
        raise KeyboardInterrupt

    monkeypatch.setattr("builtins.input", keyboard)
    project.write("page.html", PAGE)
    assert project.bt("record", "page.html::mine", "--interactive").code == 0
    assert project.read("page.bt.yaml") == 'scenarios:\n  mine:\n    - user.click: "#go"\n'


def test_a_step_that_fails_leaves_no_trace(project, typed):
    project.write("fixtures/page.html", FORM)
    code, output = typed(
        'clik #go\nclick #gone\nclick #go\nclick: [\ntype_text label="Full name" Taro Y\nshow #go\n'
    )
    assert code == 1
    assert output.count("not recorded") == 4
    assert "did you mean click?" in output
    assert "title=" not in output.rpartition("show #go")[2]
    assert project.read("fixtures/page.bt.yaml").endswith(
        """:\n    - type_text: ['label="Full name"', Taro Y]\n"""
    )


def test_nothing_is_written_without_a_step_or_over_a_scenario(project, typed):
    project.add()
    assert typed("click #go\nundo\ndone\n").code == 0
    assert typed("flush\n", "fixtures/page.html::GOES").code == 2
    assert (project.read("fixtures/page.bt.yaml"), project.baselines()) == (STEPS, {})


def test_completion_offers_steps_and_selectors_that_work(project):
    with Prompt(StepsFile(project.write("page.html", FORM)).blank) as prompt:
        assert prompt.completions("user.cl") == ["user.clear ", "user.click "]
        assert prompt.completions("click #") == ["click #go "]
        assert prompt.completions("click: #") == ['click: "#go" ']
        [line] = prompt.completions("user.type la")
        assert '-> "Hana"' in render(prompt.answer(f"{line}Hana"))
