import pytest

BASELINE = "format: 1\nsteps:\n  - step: load\n\nend: true\n"


@pytest.fixture
def aged(project):
    """One scenario was renamed, and one fixture deleted."""
    project.add(steps="scenarios: {kept: [], old: []}")
    project.add("fixtures/shop/gone")
    assert project.bt("record").code == 0
    project.write(
        "fixtures/page.bt.yaml",
        """
        scenarios:
          kept: []
          new: [flush]
          open: {bug: https://example.com/41, known_failure: not yet, steps: [click: a, flush]}
        """,
    )
    (project.root / "fixtures/shop/gone.bt.yaml").unlink()
    return project


def test_list_shows_scenarios_bugs_and_what_is_missing_or_orphaned(aged):
    before = aged.files()
    code, output = aged.bt("list")
    assert (code, aged.files()) == (0, before)
    assert output.splitlines() == [
        "fixtures/page.html",
        "  kept  0 steps",
        "  new  1 step  missing baseline",
        "  open  2 steps  known failure: not yet  bug: https://example.com/41",
        "ORPHANED snapshots/page/old.snap.yaml",
        "ORPHANED snapshots/shop/gone/goes.snap.yaml",
        "1 fixture, 3 scenarios, 1 bug, 1 known failure, 1 missing baseline, 2 orphaned baselines",
    ]
    assert "ORPHANED" not in aged.bt("list", "-k", "new").output


def test_prune_deletes_only_when_told_to(aged):
    before = aged.files()
    code, output = aged.bt("prune")
    assert (code, output.count("ORPHANED"), aged.files()) == (0, 2, before)
    code, output = aged.bt("prune", "--yes", cwd="fixtures/shop")
    assert (code, output.count("DELETED"), list(aged.baselines())) == (0, 2, ["page/kept.snap.yaml"])
    assert not (aged.root / "snapshots/shop").exists()


@pytest.mark.parametrize("stem", ["fixtures/other", "dist/other"])
def test_prune_deletes_nothing_if_a_steps_file_is_unreadable(aged, stem):
    aged.add(stem)
    aged.bt("record", f"{stem}.html")
    aged.write(f"{stem}.bt.yaml", "scenarios: [")
    before = aged.files()
    code, output = aged.bt("prune", "--yes")
    assert (code, "nothing was pruned" in output, aged.files()) == (2, True, before)
    assert aged.bt("list").code == 2


def test_prune_leaves_all_that_it_cannot_account_for(project):
    for stem in ("dist/index", ".hidden/page", "fixtures/@odd/%page"):
        project.add(stem)
        assert project.bt("record", f"{stem}.html").code == 0
    project.write("tests/test_here.py", "")
    for name, text in {
        "@pytest/tests/test_here.py/test_any.snap.yaml": BASELINE,
        "page/README.md": BASELINE,
        "page/foreign.snap.yaml": "format: 1\nrows: []\n",
        "page/headless.snap.yaml": "steps: []\n",
        "page/newer.snap.yaml": BASELINE.replace("1", "2"),
    }.items():
        project.write(f"snapshots/{name}", text)
    (project.root / "snapshots/page/link.snap.yaml").symlink_to(project.write("other/a.snap.yaml", BASELINE))
    (project.root / "snapshots/linked").symlink_to(project.root / "other")
    before = project.files()
    project.write("snapshots/@pytest/tests/test_gone.py/test_any.snap.yaml", BASELINE)
    project.write("snapshots/@project/dist/index/old.snap.yaml", BASELINE.replace("\n", "\r\n"))
    code, output = project.bt("prune", "--yes")
    assert (code, output.count("DELETED"), project.files()) == (0, 2, before)
