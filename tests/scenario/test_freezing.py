from pathlib import Path

import pytest

from support.projects import Project

SITE = Path(__file__).parents[1] / "web/apps/sites/flask_site.py"
SCENARIOS = """\
scenarios:
  refused:
    - type_text: ["#password", 007]
    - click: "#login"
    - assert_text: ["#problem", Wrong password]
  Taro:
    - type_text: ["#name", Taro]
    - type_text: ["#password", open]
    - click: "#login"
    - assert_text: ["#greeting", "Hello, Taro"]
  Hana:
    - type_text: ["#name", Hana]
    - type_text: ["#password", open]
    - click: "#login"
    - assert_text: ["#greeting", "Hello, Hana"]
"""


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path)
    project.write("site_to_freeze.py", SITE.read_bytes())
    return project


def freeze(project, start):
    return project.python("-m", "browser_tester", "record", "--app", "site_to_freeze:app", "--freeze", start)


def files(project):
    found = sorted(path for path in (project.root / "fixtures").rglob("*") if path.is_file())
    return {path.relative_to(project.root / "fixtures").as_posix(): path.read_text() for path in found}


def test_a_frozen_fixture_replays_each_scenario_without_the_app(project):
    project.write("fixtures/home.bt.yaml", f"app: site_to_freeze:app\nstart: /home\n{SCENARIOS}")
    result = freeze(project, "/home")
    assert result.code == 0, result.output
    frozen = files(project)
    assert list(frozen) == [
        "home.bt.yaml",
        *(f"home.frozen.{suffix}" for suffix in ("assets/assets/home.js", "bt.yaml", "har", "html")),
    ]
    assert "redacted-csrf-token" in frozen["home.frozen.html"]
    assert "cookie" not in frozen["home.frozen.har"].lower()
    assert freeze(project, "/home").code == 0
    assert files(project) == frozen

    for name in ("site_to_freeze.py", "fixtures/home.bt.yaml"):
        (project.root / name).unlink()
    result = project.bt("replay", "fixtures/home.frozen.html")
    assert result.code == 0, result.output


def test_freezing_again_saves_the_replies_of_added_steps(project):
    assert freeze(project, "/login").code == 0
    steps = project.read("fixtures/login.bt.yaml").partition("scenarios:")[0] + SCENARIOS
    project.write("fixtures/login.bt.yaml", steps)
    assert project.bt("record").code == 1
    result = freeze(project, "/login")
    assert result.code == 0, result.output
    assert project.read("fixtures/login.bt.yaml") == steps


@pytest.mark.parametrize(("start", "named"), [("/login", "would overwrite"), ("/missing", "status 404")])
def test_a_refusal_writes_nothing(project, start, named):
    project.add("fixtures/login")
    before = files(project)
    result = freeze(project, start)
    assert (result.code, named in result.output, files(project)) == (2, True, before)
