import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from browser_tester.harness import vocabulary
from browser_tester.options import PageOptions
from browser_tester.scenario.project import Project
from browser_tester.scenario.steps_file import parse_steps, read_steps_file
from browser_tester.scenario.values import Values
from browser_tester.snapshot.storage import FileProblem
from browser_tester.snapshot.yaml_nodes import YamlProblem, read_yaml
from support.projects import STEPS

HERE = Path(__file__).parent


def parse(text):
    return parse_steps(text, HERE / "a.bt.yaml", HERE / "a.html", Project(HERE, HERE, HERE / "snapshots", {}))


def call(step):
    return parse(f"scenarios:\n  a:\n    - {step}\n")[0].steps[0].call


@pytest.mark.parametrize("text", ["no", "007", "1.10", "12:30", "null", "true", "2024-01-01", "0x1F"])
def test_a_scalar_is_text_as_written(text):
    assert call(f"assert_text: [p, {text}]").args == ("p", text)


def test_the_three_forms_of_arguments():
    assert call("advance_time: 007") == call("advance_time: [7]") == call("advance_time: {ms: 7}")
    assert call("flush") == call("flush:") == ("flush", (), {})


def test_a_comment_after_a_step_is_a_comment():
    assert call("click: button  # the only one").args == ("button",)


@dataclass(frozen=True)
class Upload:
    name: str
    data: bytes = b""


@pytest.mark.parametrize(
    ("annotation", "text", "expected"),
    [
        (str | None, "null", None),
        (str | None, "'null'", "null"),
        (str | int, "7", 7),
        (str | int, "007", "007"),
        (str | Sequence[str], "[a, 1]", ["a", "1"]),
        (float, "1.5", 1.5),
        (Literal["left", "right"], "left", "left"),
        (Mapping[str, str], "{a: 1.10}", {"a": "1.10"}),
        (tuple[int, int], "[1, 2]", (1, 2)),
        (Any, "{a: [1, 1.5, true, null, no, '2', 007]}", {"a": [1, 1.5, True, None, "no", "2", "007"]}),
        (bytes, "é", "é".encode()),
        (str | bytes, "{base64: AAE=}", b"\0\1"),
        (Sequence[Upload], "[{name: a, data: {file: a.bin}}]", [Upload("a", b"\xff")]),
        (Sequence[Upload], "{name: a}", [Upload("a")]),
    ],
)
def test_a_value_is_converted_by_its_annotation(tmp_path, annotation, text, expected):
    (tmp_path / "a.bin").write_bytes(b"\xff")
    assert Values([text], tmp_path, tmp_path).convert(read_yaml(text), annotation, "it") == expected


@pytest.mark.parametrize(
    ("annotation", "text", "words"),
    [
        (bytes, "{file: ../outside}", "outside the root"),
        (bytes, "{file: absent}", "cannot read"),
        (bytes, "{base64: '*'}", "bad base64"),
        (Upload | None, "{nme: a}", "did you mean name"),
        (Upload, "{data: a}", "needs name"),
        (Literal["left", "right"], "up", "one of left, right"),
    ],
)
def test_a_value_that_does_not_fit_is_refused(tmp_path, annotation, text, words):
    with pytest.raises(YamlProblem, match=words):
        Values([text], tmp_path, tmp_path).convert(read_yaml(text), annotation, "it")


@pytest.mark.parametrize(
    ("step", "fix"),
    [
        ("clik: a", "did you mean click?"),
        ("click: #go", 'the selector of click needs quotes: write "#go"'),
        ("click: form #go", 'write "form #go"'),
        ("assert_text: [#out, a]", 'write "#out"'),
        ("click: [name=q]", 'write "[name=q]"'),
        ('click "#go"', "a colon and a space must follow click"),
        ("assert_text: p", "needs its expected: write `assert_text: [SELECTOR, EXPECTED]`"),
        ("assert_text: [p, Hello, world]", "Text with a comma in it needs quotes"),
        ("click: {selectr: a}", "did you mean selector?"),
        ("advance_time: 3s", "must be a whole number, not '3s'"),
        ("enable_trace: maybe", "must be true or false"),
        ("dump_dom: p", "is no step"),
        ("click: *", "not YAML"),
        ("click: !!python/name:os.getcwd a", "YAML tag"),
        ('click: "#go', "not YAML"),
    ],
)
def test_a_mistake_in_a_step_gives_its_line_and_the_fix(step, fix):
    with pytest.raises(FileProblem) as caught:
        parse(f"scenarios:\n  a:\n    - flush\n    - {step}\n    - flush\n")
    assert "a.bt.yaml:4: " in str(caught.value)
    assert fix in caught.value.problem


BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{name}: &{name} [{', '.join([f'*{below}'] * 9)}]\n"
    for below, name in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "at least one name"),
        ("scenario:\n  a: []", 1, "did you mean scenarios?"),
        ("scenarios:\n  a: []\n  a: []", 3, "given twice: it is on line 2 too"),
        ("scenarios:\n  Send: []\n  send: []", 3, "case-insensitive"),
        ("scenarios:\n  é: []\n  e\u0301: []", 3, "would share a baseline"),
        ("scenarios:\n  a:\n    click: b", 3, "`- ` before each step"),
        ("scenarios:\n  a:\n    - click: b\n      flush:", 4, "put `- ` before flush"),
        ("scenarios:\n\ta: []", 2, "replace the tab"),
        ("page:\n  timezon: UTC", 2, "did you mean timezone?"),
        ("page:\n  now: 1\n  url: nowhere", 3, "an absolute URL"),
        ("snapshot:\n  ignore: #ad", 2, 'write "#ad"'),
        ("snapshot:\n  redact: ['(']", 2, "not a regular expression"),
        ("scenarios:\n<<<<<<< HEAD\n  a: []", 2, "merge conflict"),
        ("scenarios: {a: []}\n---\nbug: x", 3, "second YAML document"),
        ("```yaml\nscenarios: {a: []}\n```", 1, "this is Markdown"),
        ("scenarios:\n  a:\n    - click:\xa0b", 3, "U+00A0 for a space"),
        ("scenarios:\n\u3000a: []", 2, "U+3000 for a space"),
        ("bug: \x1b", 1, "control character"),
        ("a: &a [*a]", 1, "no finished anchor"),
        pytest.param(BOMB, 7, "aliases expand", id="aliases"),
        pytest.param("[" * 200, 1, "nested more than 100", id="nesting"),
        pytest.param("[" * 100_000, 1, "nest", id="endless nesting"),
    ],
)
def test_a_mistake_in_the_file_gives_its_line(text, line, words):
    with pytest.raises(FileProblem) as caught:
        parse(text)
    assert (caught.value.line, words in caught.value.problem) == (line, True), caught.value


def test_a_scenario_adds_to_the_settings_of_its_file():
    plain, special = parse(
        "page: {now: 5, locale: de}\nsetup: [flush]\nscenarios:\n  plain: &steps [flush]\n"
        "  special: {page: {now: 6}, setup: [run_due_timers], bug: b, known_failure: why, steps: *steps}"
    )
    assert (plain.page_options["now"], special.page_options["now"], special.page_options["locale"]) == (
        5,
        6,
        "de",
    )
    assert [step.call.name for step in special.setup] == ["flush", "run_due_timers"]
    assert (special.steps, special.bug, special.known_failure, plain.bug) == (plain.steps, "b", "why", None)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_file_is_read_however_it_was_saved(project, encoding):
    text = STEPS.replace("goes", "送信")
    clean = read_steps_file(project.add(steps=text))
    assert read_steps_file(project.add(steps=text.replace("\n", "\r\n").encode(encoding))) == clean


@pytest.mark.parametrize(
    ("heading", "codec", "name"),
    [
        ("# encoding: Shift_JIS", "cp932", "送信①"),
        ("# yaml-language-server: $schema=x\n# -*- coding: windows-1252 -*-", "cp1252", "café€"),
        ("# encoding: shift_jis", "utf-8", "送信"),
    ],
)
def test_a_file_may_declare_its_encoding(project, heading, codec, name):
    text = f"{heading}\n{STEPS.replace('goes', name)}".replace("\n", "\r\n")
    assert [scenario.name for scenario in read_steps_file(project.add(steps=text.encode(codec)))] == [name]


def test_undeclared_bytes_are_windows_1252_with_a_warning(project):
    project.add(steps=STEPS.replace("goes", "café").encode("cp1252"))
    output = project.bt("record").output
    assert "warning: fixtures/page.bt.yaml is not UTF-8" in output
    assert "RECORDED fixtures/page.html::café" in output


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"# encoding: klingon\n# \xff", "'klingon' is no encoding"),
        (b"# encoding: utf-8\n# \xff", ":2: this is not valid UTF-8"),
        (b"\xef\xbb\xbf# \xff", "not valid UTF-8"),
        ("# a".encode("utf-16")[:-1], "not valid UTF-16"),
    ],
)
def test_bytes_that_contradict_their_declaration_are_refused(project, data, message):
    with pytest.raises(FileProblem, match=message):
        read_steps_file(project.add(steps=data))


def test_a_file_or_a_scenario_over_the_limit_is_refused(project):
    path = project.add(steps=f"scenarios:\n  a: [{'flush, ' * 100_001}]")
    with pytest.raises(FileProblem, match="limit of 100,000 steps"):
        read_steps_file(path)
    os.truncate(path, 2**25 + 1)
    with pytest.raises(FileProblem, match="limit of 32 MB"):
        read_steps_file(path)


def test_reading_stops_at_the_limit_on_values():
    assert len(read_yaml("[a, b, c]", max_nodes=4).value) == 3
    with pytest.raises(YamlProblem, match="limit of 4 values"):
        read_yaml("[a, b, c, d]", max_nodes=4)


def test_aliases_cannot_multiply_text_without_limit():
    with pytest.raises(FileProblem, match="aliases expand"):
        parse(f"bug: &a {'x' * 2**20}\nscenarios: {{a: [{'evaluate: *a, ' * 300}]}}")


PIECES = """scenarios: page: setup: snapshot: steps: known_failure: click: flush
    advance_time: viewport: root: ignore:
    <<: - [ ] { } , : # " ' &a *a ! | > ? 1 x null \\ \0""".split()


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.sampled_from(["", "scenarios:\n  a:\n    - ", "page:\n  ", "scenarios:\n  a:\n    steps:\n    "]),
    st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", " ", "\n", "\n  ", "\n      "]))),
)
def test_any_text_is_read_or_refused_with_a_line(start, pieces):
    try:
        assert parse(start + "".join(map("".join, pieces)))
    except FileProblem as problem:
        assert problem.line >= 1


NAMES = sorted({p.name for method in vocabulary.STEPS.values() for p in vocabulary.parameters_of(method)})
VALUES = st.recursive(
    st.one_of(st.none(), st.booleans(), st.integers(), st.floats(), st.text(), st.sampled_from(PIECES)),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from([*NAMES, "name", "file", "base64"]), inner, max_size=3)
    ),
    max_leaves=6,
)
PLACES = [
    *(f"scenarios: {{a: [{name}: %s]}}" for name in sorted(vocabulary.STEPS)),
    *(f"page: {{{name}: %s}}\nscenarios: {{a: }}" for name in PageOptions.__annotations__),
    *(f"snapshot: {{{name}: %s}}\nscenarios: {{a: }}" for name in ("ignore", "within", "redact", "capture")),
    "scenarios: {%s: []}",
]


@settings(derandomize=True, deadline=None, max_examples=max(settings().max_examples, 250))
@given(st.sampled_from(PLACES), VALUES)
def test_any_value_of_any_step_or_option_is_read_or_refused_with_a_line(place, value):
    try:
        assert parse(place % json.dumps(value))
    except FileProblem as problem:
        assert problem.line >= 1
