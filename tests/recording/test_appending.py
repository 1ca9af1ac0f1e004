import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from browser_tester.harness.vocabulary import Call
from browser_tester.recording.appending import Draft, StepsFile
from browser_tester.recording.step_text import step_text
from browser_tester.scenario.steps import read_step
from browser_tester.scenario.values import Values
from browser_tester.snapshot.storage import FileProblem
from browser_tester.snapshot.yaml_nodes import read_yaml

NEW = Draft("new", ['click: "#go"'])


@pytest.mark.parametrize(
    "marked",
    [
        # What is between the bars is added.
        '|scenarios:\n  new:\n    - click: "#go"\n|',
        '# Mine.\nsetup: []|\nscenarios:\n  new:\n    - click: "#go"\n|',
        'scenarios: # soon\n|  new:\n    - click: "#go"\n|bug: x\n',
        'scenarios:\n  a: []  # é|\n\n  new:\n    - click: "#go"\n|',
        "scenarios:\n    a:\n        - flush\n        # Last.\n"
        '|\n    new:\n        - click: "#go"\n|\n# Why.\nbug: x\n',
        'scenarios:\n  a:\n  - flush\n|\n  new:\n  - click: "#go"\n|...\n',
        'scenarios:\r\n  a:\r\n    - flush\r\n|\r\n  new:\r\n    - click: "#go"\r\n|',
        'scenarios: {a: [flush]|, new: [{click: "#go"}]|}  # Flow.\n',
        '{"scenarios": {|new: [{click: "#go"}]|}}',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_a_scenario_is_added_in_the_file_s_own_style(project, marked, encoding):
    before, added, after = marked.split("|")
    path = project.add(steps=(before + after).encode(encoding))
    [scenario] = StepsFile(path).append([NEW])
    assert path.read_bytes() == (before + added + after).encode(encoding)
    assert (scenario.name, scenario.steps[0].call.args) == ("new", ("#go",))


@pytest.mark.parametrize("ending", ["|\n        1", "|+\n        1\n\n", "|\n        1\n"])
def test_a_block_of_text_at_the_end_keeps_its_value(project, ending):
    path = project.add(steps=f"scenarios:\n  a:\n    - evaluate: {ending}".encode())
    file = StepsFile(path)
    before = file.scenarios[0].steps[0].call.args[0]
    file.append([NEW])
    assert StepsFile(path).scenarios[0].steps[0].call.args[0].rstrip("\n") == before.rstrip("\n")


def test_a_name_that_is_taken_gets_a_number(project):
    file = StepsFile(project.add(steps="scenarios:\n  New: []\n"))
    assert [scenario.name for scenario in file.append([NEW, NEW])] == ["new-2", "new-3"]


def test_a_broken_file_is_refused_before_any_recording(project):
    with pytest.raises(FileProblem, match=r"page\.bt\.yaml:3: unknown step 'clik'"):
        StepsFile(project.add(steps="scenarios:\n  a:\n    - clik: x\n"))


@settings(deadline=None, derandomize=True, database=None)
@given(st.text() | st.text(" #:,[]{}'\"-~a0\n") | st.sampled_from(["null", "True", "1e3"]))
def test_any_text_is_read_back_as_it_was(text):
    for call in (Call("type_text", ("#a", text), {}), Call("enqueue_prompt_response", (text,), {})):
        line = f"- {step_text(call)}"
        assert read_step(read_yaml(line).value[0], Values([line], None, None)).call == call
