import json

import pytest

PAGE = """\
<!doctype html>
<ul id="list">
  <div>static</div>
</ul>
<button id="add" onclick="menu.innerHTML = '<p>new</p>'">Add</button>
<ol id="menu"></ol>
"""
STEPS = """\
scenarios:
  adds:
    - assert_exists: "#add"
    - click: "#add"
    - click: "#add"
  adds again:
    - click: "#add"
"""


def test_each_finding_is_reported_once_by_line_or_by_step(project):
    project.add(page=PAGE, steps=STEPS)
    code, output = project.bt("lint")
    takes = "which takes <li> or script-supporting content [not-permitted]"
    assert output.splitlines() == [
        f"fixtures/page.html:3:3: error: <div> is not allowed in <ul>, {takes}",
        "  at ul#list > div",
        f'fixtures/page.html::adds, step 2: click "#add": error: <p> is not allowed in <ol>, {takes}',
        "  at ol#menu > p",
        "2 errors, 0 warnings in 1 page",
    ]
    assert code == 1


def test_json_output(project):
    project.add(page=PAGE, steps=STEPS)
    report = json.loads(project.bt("lint", "--json").output)
    assert (report["pages"], report["errors"], report["warnings"]) == (1, 2, 0)
    assert [(each["line"], each["scenario"], each["step"], each["found"]) for each in report["findings"]] == [
        (3, None, None, "<div>"),
        (None, "adds", 'step 2: click "#add"', "<p>"),
    ]


def test_warnings_do_not_fail_a_page_without_steps(project):
    project.write("site/plain.html", "<!doctype html>\n<p></p>\n<b>a</b></i>")
    for target in ("site/plain.html", "site"):
        code, output = project.bt("lint", target, "--json")
        found = [(each["rule"], each["line"]) for each in json.loads(output)["findings"]]
        assert (code, found) == (0, [("empty-palpable", 2), ("parse-error", 3)])
    quiet = project.bt("lint", "site", "--ignore", "parse-error=html", "--ignore", "p")
    assert quiet.output == "0 errors, 0 warnings in 1 page\n"


def test_a_written_head_needs_a_title(project):
    project.write("fixtures/a.html", "<!doctype html><head></head><p>a")
    assert "<head> needs <title>" in project.bt("lint").output


def test_what_a_script_builds_while_loading_belongs_to_the_load(project):
    project.write("a.html", "<!doctype html><ul id=a></ul><script>a.innerHTML = '<b>a</b>'</script>")
    assert project.bt("lint", "a.html").output.startswith("a.html, load: error: <b> is not allowed")


def test_the_project_can_ignore_rules_and_describe_its_elements(project):
    project.write("fixtures/a.html", "<!doctype html><ul class=old><b>a</b></ul><x-tabs></x-tabs>")
    project.write("pyproject.toml", '[tool.bt.lint]\nignore = [".old"]\nelements.x-tabs = "x-tab+"')
    findings = json.loads(project.bt("lint", "--json").output)["findings"]
    assert [each["message"] for each in findings] == ["<x-tabs> needs <x-tab>"]


@pytest.mark.parametrize(
    "setting",
    ["ignor = []", "ignore = 3", 'ignore = ["["]', "elements.x-a = 3", "elements.x-a = {content = true}"],
)
def test_bad_settings_name_their_table(project, setting):
    project.write("fixtures/a.html", "<!doctype html><p>a")
    project.write("pyproject.toml", f"[tool.bt.lint]\n{setting}")
    code, output = project.bt("lint")
    assert (code, "in [tool.bt.lint]" in output) == (2, True)


def test_a_scenario_that_stops_early_fails(project):
    project.add(steps='scenarios:\n  lost:\n    - click: "#gone"')
    code, output = project.bt("lint")
    assert (code, 'page.html::lost: step 1: click "#gone": no element matches' in output) == (1, True)


@pytest.mark.parametrize("arguments", [(), ("gone.html",), ("--ignore", "nope=p")])
def test_nothing_to_lint_or_bad_usage_exits_with_2(project, arguments):
    code, output = project.bt("lint", *arguments)
    assert (code, output.startswith("error: ")) == (2, True)
