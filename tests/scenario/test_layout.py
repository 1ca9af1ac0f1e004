import json

import pytest

from support.projects import PAGE, STEPS


def test_baselines_mirror_the_fixtures_and_no_two_pages_share_one(project):
    for stem in ("fixtures/a", "fixtures/my shop/é", "fixtures/@project/a", "a", "site/a"):
        project.add(stem)
    assert project.bt("record").code == 0
    folders = ["%40project/a", "@project/a", "@project/site/a", "a", "my shop/é"]
    assert list(project.baselines()) == [f"{folder}/goes.snap.yaml" for folder in folders]


def test_any_name_makes_one_file_in_the_page_folder(project):
    names = [
        "../../up",
        "/abs",
        "a/b",
        "a%2Fb",
        "a\\b",
        "..",
        "v1.2",
        "送信する",
        "con",
        "x" * 300,
        "x" * 301,
        "a\nb",
    ]
    project.add(steps="scenarios:\n" + "".join(f"  {json.dumps(name)}: []\n" for name in names))
    assert project.bt("record").code == project.bt("replay").code == 0
    files = list(project.root.rglob("*.snap.yaml"))
    assert [file.parent for file in files] == [project.root / "snapshots/page"] * len(names)
    assert {"送信する.snap.yaml", "v1.2.snap.yaml", "%63on.snap.yaml"} < {file.name for file in files}


def test_settings_choose_the_folders_and_default_options(project):
    project.write("pyproject.toml", '[tool.bt]\nfixtures = "web/pages"\nsnapshots = "web/gold"\nnow = 42')
    project.add("web/pages/a")
    assert project.bt("record", cwd="web").code == 0
    assert "now_ms=42" in project.read("web/gold/a/goes.snap.yaml")


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("[tool.bt]\nfixture = 'a'", "did you mean fixtures?"),
        ("[tool.bt]\nnow = 'x'", "now must be"),
        ("[", "not TOML"),
    ],
)
def test_bad_settings_are_named(project, settings, words):
    project.add()
    project.write("pyproject.toml", settings)
    code, output = project.bt("replay")
    assert (code, "pyproject.toml" in output, words in output) == (2, True, True)


def test_the_working_folder_changes_nothing(project):
    project.add()
    project.bt("record")
    assert project.bt("replay", "page.html", cwd="fixtures").code == 0
    assert project.bt("replay", str(project.root / "fixtures"), cwd="..").code == 0


def test_a_page_reads_from_the_project_root(project):
    project.write("static/app.js", "document.body.append('from the script')")
    project.add(page="<body><script src=/static/app.js></script>", steps="scenarios: {a: []}")
    assert project.bt("record").code == 0
    assert '"from the script"' in project.read("snapshots/page/a.snap.yaml")


def test_upper_case_extensions(project):
    project.write("fixtures/A.HTML", PAGE)
    project.write("fixtures/A.BT.YAML", STEPS)
    assert project.bt("record", "fixtures/A.HTML").code == 0
    assert list(project.baselines()) == ["A/goes.snap.yaml"]


def test_pages_that_would_share_baselines_are_refused(project):
    project.add()
    project.write("fixtures/page.htm", PAGE)
    code, output = project.bt("record")
    assert (code, project.baselines()) == (2, {})
    assert "page.htm and page.html would share" in output


def test_other_projects_and_installed_packages_are_not_searched(project):
    for stem in ("fixtures/a", "node_modules/x/a", ".venv/a", "inner/fixtures/a"):
        project.add(stem)
    project.write("inner/pyproject.toml", "")
    assert project.bt("record").output.count("RECORDED") == 1
