import pytest


@pytest.fixture
def changed(project):
    project.add(steps="scenarios: {a: [], b: [], c: []}")
    project.bt("record")
    project.edit("fixtures/page.html", "idle", "ready")
    return project


def accepted(project):
    return [name[5] for name, data in project.baselines().items() if b"ready" in data]


def test_only_an_accepted_change_is_written(changed):
    code, output = changed.bt("review", typed="what\nr\nAccept\ns\n")
    assert (code, accepted(changed)) == (1, ["b"])
    assert output.count('p#out text: "idle" -> "ready"') == 3
    assert output.endswith("needs a fix:\n  fixtures/page.html::a\n1 rejected, 1 accepted, 1 skipped\n")
    assert changed.bt("review", typed="a\na\n").code == changed.bt("replay").code == 0


@pytest.mark.parametrize("typed", ["a\nq\na\n", "a\n"])
def test_quitting_or_the_end_of_input_keeps_what_was_decided(changed, typed):
    code, output = changed.bt("review", typed=typed)
    assert (code, accepted(changed), output.splitlines()[-1]) == (1, ["a"], "1 accepted, 2 not reviewed")


def test_a_new_baseline_is_shown_whole_and_a_failed_step_is_not_offered(project):
    project.add(steps="scenarios: {fails: [click: a], newer: [], new: []}")
    project.write("snapshots/page/newer.snap.yaml", "format: 2\n")
    code, output = project.bt("review", typed="a\na\na\n")
    assert (code, output.count("[a]ccept"), '<p id="out">' in output) == (2, 1, True)
    assert list(project.baselines()) == ["page/new.snap.yaml", "page/newer.snap.yaml"]
    assert project.read("snapshots/page/newer.snap.yaml") == "format: 2\n"
