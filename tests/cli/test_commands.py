import pytest

import browser_tester
from support.projects import PAGE, STEPS

BASELINE = "snapshots/page/goes.snap.yaml"


@pytest.fixture
def recorded(project):
    project.add()
    assert project.bt("record", "fixtures/page.html").code == 0
    return project


def test_a_missing_baseline_fails_and_says_how_to_write_it(project):
    project.add()
    code, output = project.bt("replay")
    assert (code, project.baselines()) == (1, {})
    assert "bt record fixtures/page.html::goes" in output


def test_a_mismatch_is_shown_and_only_update_accepts_it(recorded):
    before = recorded.baselines()
    recorded.edit("fixtures/page.html", '"wait"', '"pending"')
    for command in ("replay", "record"):
        code, output = recorded.bt(command)
        assert (code, recorded.baselines()) == (1, before)
        assert output.splitlines()[:4] == [
            "CHANGED fixtures/page.html::goes",
            '  step 1: click "#go"',
            '    p#out text: "wait" -> "pending"',
            "  If this is intended: bt update fixtures/page.html::goes",
        ]
    assert recorded.bt("update", "fixtures/page.html::goes").code == 0
    assert '"pending"' in recorded.read(BASELINE)
    assert recorded.bt("replay").output.startswith("1 passed in ")


def test_colour_is_for_terminals(recorded, monkeypatch):
    recorded.edit("fixtures/page.html", '"wait"', '"pending"')
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("FORCE_COLOR", "1")
    assert '\x1b[32m"pending"\x1b[0m' in recorded.bt("replay").output
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in recorded.bt("replay").output


def test_a_failed_step_writes_nothing_and_shows_the_bug_and_the_change_before_it(recorded):
    before = recorded.baselines()
    recorded.write(
        "fixtures/page.bt.yaml", f"bug: https://example.com/41\n{STEPS}    - assert_text: [p, done]\n"
    )
    recorded.edit("fixtures/page.html", '"done"', '"lost"')
    code, output = recorded.bt("update")
    assert (code, recorded.baselines()) == (1, before)
    assert output.splitlines()[:5] == [
        "FAILED fixtures/page.html::goes",
        "  bug: https://example.com/41",
        "  step 2: advance_time 300",
        '    p#out text: "done" -> "lost"',
        '  step 3: assert_text "p" "done"  (fixtures/page.bt.yaml:6)',
    ]


def test_a_script_error_fails_with_its_place(project):
    project.add(page=PAGE.replace('out.textContent = "wait"', "missing()"))
    code, output = project.bt("record")
    assert (code, project.baselines()) == (1, {})
    assert "fixtures/page.html:5:" in output


def test_collected_script_errors_are_recorded(project):
    project.add(
        page="<script>throw new Error('boom')</script>",
        steps="page: {script_errors: collect}\nscenarios: {goes: []}",
    )
    assert project.bt("record").code == 0
    assert 'script_error "' in project.read(BASELINE)


def test_a_known_failure_passes_until_it_is_fixed(project):
    project.add(steps="scenarios:\n  goes: {known_failure: still idle, steps: [assert_text: [p, ready]]}")
    code, output = project.bt("update")
    assert (code, project.baselines(), "1 known failure" in output) == (0, {}, True)
    project.edit("fixtures/page.html", "idle", "ready")
    code, output = project.bt("replay")
    assert (code, "Remove `known_failure` at fixtures/page.bt.yaml:2" in output) == (1, True)


def test_a_broken_fixture_does_not_stop_the_others(project):
    project.add("fixtures/a", steps="scenarios: [")
    project.write("fixtures/b.bt.yaml", STEPS)
    project.add("fixtures/c")
    code, output = project.bt("record")
    assert (code, list(project.baselines())) == (2, ["c/goes.snap.yaml"])
    assert "its page is missing" in output
    assert "1 recorded, 2 unreadable files" in output


def test_update_replaces_a_damaged_baseline_but_not_a_newer_one(recorded):
    good = recorded.read(BASELINE)
    recorded.write(BASELINE, good[:-20])
    assert [recorded.bt(command).code for command in ("replay", "record", "update")] == [2, 2, 0]
    assert recorded.read(BASELINE) == good
    recorded.edit(BASELINE, "format: 1", "format: 2")
    assert recorded.bt("update").code == 2
    assert recorded.read(BASELINE).startswith("format: 2")


def test_a_folder_that_cannot_be_written_is_reported(project):
    project.add()
    project.write("snapshots", "a file")
    code, output = project.bt("record")
    assert (code, "cannot write this file" in output) == (2, True)


def test_record_starts_a_steps_file(project):
    project.write("fixtures/page.html", PAGE)
    assert project.bt("replay", "fixtures/page.html").code == 2
    assert project.bt("record", "fixtures/page.html").code == project.bt("replay").code == 0


@pytest.mark.parametrize(
    ("expression", "count"),
    [("CART", 2), ("cart and not empty", 1), ("(empty or full) shop", 2), ("not fixtures or full", 2)],
)
def test_keywords_choose_scenarios(project, expression, count):
    for stem in ("fixtures/cart", "fixtures/shop"):
        project.add(stem, steps="scenarios: {empty: [], full: []}")
    project.bt("record", "-k", expression)
    assert len(project.baselines()) == count


def test_exit_first_stops_at_a_failure(project):
    project.add(steps="scenarios: {a: [], b: []}")
    assert "1 not recorded, 1 not run" in project.bt("replay", "-x").output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["replay", "absent"], "no such file"),
        (["replay", "snapshots"], "nothing to run"),
        (["replay", "pyproject.toml"], "neither a page"),
        (["replay", "fixtures/page.html::gos"], "did you mean goes?"),
        (["replay", "-k", "other"], "no scenario matches"),
        (["replay", "-k", "a and"], "incomplete"),
        (["replay", "--frobnicate"], "No such option"),
    ],
)
def test_bad_usage_exits_with_2(recorded, arguments, words):
    code, output = recorded.bt(*arguments)
    assert (code, words in output) == (2, True), output


def test_version_and_help(project):
    assert project.bt("--version") == (0, f"bt {browser_tester.__version__}\n")
    assert "Examples:" in project.bt("--help").output
    assert "Examples:" in project.bt("replay", "--help").output


def test_a_passing_replay_imports_nothing_slow_and_ignores_the_machine(recorded):
    environment = {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    code, output = recorded.python("-X", "importtime", "-m", "browser_tester", "replay", **environment)
    imported = {line.rpartition("|")[2].strip() for line in output.splitlines()}
    assert (code, "yaml" in imported) == (0, True)
    assert not imported & {"pytest", "syrupy", "deepdiff", "rich", "typer", "icu", "playwright"}
