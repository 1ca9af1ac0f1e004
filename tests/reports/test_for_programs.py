import json
from xml.etree import ElementTree

import pytest

from support.projects import PAGE


@pytest.fixture
def mixed(project):
    steps = """
        bug: https://example.com/41
        scenarios:
          passes: []
          "changes <\\e>": [click: "#go"]
          known: {known_failure: not yet, steps: [click: a]}
          fails: [click: a]
        """
    project.add(steps=steps)
    project.bt("record")
    project.write("fixtures/page.html", PAGE.replace('"wait"', r'"\x1b[2J\x9b\uffff\ud800]]>"'))
    project.add("fixtures/unreadable", steps="scenarios:\n  a: [clik]")
    return project


def test_json_is_all_that_is_on_standard_output(mixed):
    with mixed.started("replay", "--json", "-v", "--html", "report.html", stderr=None) as process:
        output = process.communicate()[0]
    report = json.loads(output)
    assert (process.returncode, report["exit_code"], output.isascii()) == (2, 2, True)
    assert [entry["status"] for entry in report["scenarios"]] == [
        "passed",
        "changed",
        "known_failure",
        "failed",
    ]
    assert (report["counts"]["changed"], report["counts"]["not_run"]) == (1, 0)
    assert [(entry["file"], entry["line"]) for entry in report["unreadable_files"]] == [
        ("fixtures/unreadable.bt.yaml", 2)
    ]
    assert 'no element matches "a"' in report["scenarios"][3].pop("message")
    assert report["scenarios"][3] == {
        "target": "fixtures/page.html::fails",
        "name": "fails",
        "page": "fixtures/page.html",
        "steps_file": "fixtures/page.bt.yaml",
        "line": 7,
        "baseline": "snapshots/page/fails.snap.yaml",
        "bug": "https://example.com/41",
        "status": "failed",
        "seconds": pytest.approx(0, abs=10),
    }


def test_junit_is_well_formed_whatever_the_page_says(mixed):
    before = mixed.baselines()
    assert (mixed.bt("replay", "--junit", "out/bt.xml").code, mixed.baselines()) == (2, before)
    root = ElementTree.parse(mixed.root / "out/bt.xml").getroot()
    assert [root.get(name) for name in ("tests", "failures", "errors", "skipped")] == ["5", "2", "1", "1"]
    assert {case.get("name"): [child.tag for child in case] for case in root.iter("testcase")} == {
        "(unreadable)": ["error"],
        "passes": [],
        "changes <\\u001b>": ["failure"],
        "known": ["skipped"],
        "fails": ["failure"],
    }
    assert 'p#out text: "wait" ->' in root.find(".//failure").text


@pytest.mark.parametrize("command", ["replay", "list", "review"])
def test_no_control_code_of_a_page_reaches_the_terminal(mixed, command):
    output = mixed.bt(command, typed="").output
    assert ("\\u001b" in output, output.replace("\n", "").isprintable()) == (True, True)


def test_a_report_that_cannot_be_written_is_an_error(mixed):
    code, output = mixed.bt("replay", "fixtures/page.html::passes", "--junit", "pyproject.toml/bt.xml")
    assert (code, "cannot write this file" in output) == (2, True)
