import json

import pytest
import yaml
from jsonschema import Draft7Validator

from browser_tester.harness.vocabulary import STEPS
from browser_tester.scenario.finding import steps_files_at
from browser_tester.scenario.schema import steps_file_schema
from support.needs import PROJECT

VALIDATOR = Draft7Validator(steps_file_schema())


def test_the_command_prints_a_sound_schema_with_every_step(project):
    code, output = project.bt("schema")
    Draft7Validator.check_schema(schema := json.loads(output))
    assert (code, set(schema["definitions"]["steps"]["items"]["anyOf"][1]["properties"])) == (0, set(STEPS))


def test_our_own_steps_files_are_valid():
    paths = [path for folder in ("fixtures", "tests") for path in steps_files_at(PROJECT / folder)]
    invalid = [path.name for path in paths if not VALIDATOR.is_valid(yaml.safe_load(path.read_bytes()))]
    assert (len(paths) > 5, invalid) == (True, [])


def step(text):
    return f"scenarios:\n  a:\n    - {text}"


GOOD = [
    *map(step, ["flush", "flush:", "click: [a]", "click: {selector: a}", "assert_text: [p, 1.10]"]),
    *map(
        step, ["advance_time: '7'", "user.tab", "user.select: [a, [b, c]]", "enqueue_prompt_response: null"]
    ),
    step("user.upload: [a, {name: a.txt}]"),
    step("set_request_mock: {url: /a, json: {a: [1]}, body: {base64: AAE=}, headers: {a: b}}"),
    "page: {viewport: [1, 2], time_limit: 0.5}\nsnapshot: {ignore: .ad}\nscenarios: {a: }",
    "scenarios: {a: {known_failure: true, bug: x, setup: [flush], steps: []}}",
]
BAD = [
    *map(step, ["clik: a", "click", "click: #a", "click: [a, b]", "click: {selectr: a}", "assert_text: p"]),
    *map(step, ["advance_time: 3s", "set_checked: [a, maybe]", "{click: a, flush: }", "dump_dom: p"]),
    step("user.upload: [a, {nme: a.txt}]"),
    *["scenarios: {}", "bug: x", "scenarios: {a: {bug: x}}", "scenario: {a: []}"],
    *[f"{line}\nscenarios: {{a: []}}" for line in ("page: {timezon: UTC}", "snapshot: {capture: [dim]}")],
    *[f"page: {{{line}}}\nscenarios: {{a: []}}" for line in ("viewport: [1]", "script_errors: hide")],
]


@pytest.mark.parametrize("text", GOOD + BAD)
def test_the_schema_agrees_with_the_reader(project, text):
    project.add(steps=text)
    assert (VALIDATOR.is_valid(yaml.safe_load(text)), project.bt("list").code == 0) == (text in GOOD,) * 2
