import pytest

BUG = "https://example.com/issues/41#top"
NEW = "fixtures/regressions/lost"
PAGE = '<link rel=stylesheet href=look.css><p id=out></p><script type=module src="js/app.js?v=2"></script>'
SITE = {
    "index.html": PAGE,
    "look.css": "p { color: red }",
    "js/app.js": "import { word } from './word.js';"
    "fetch('名 前.json').then((reply) => reply.json()).then((name) => out.append(word, name));",
    "js/word.js": "export const word = 'Hi ';",
    "名 前.json": '"Taro"',
}


def test_a_blank_fixture_records_and_a_failure_names_its_bug(project):
    code, output = project.bt("new", "lost", "--bug", BUG)
    assert (code, list(project.files())) == (0, [f"{NEW}.bt.yaml", f"{NEW}.html", "pyproject.toml"])
    assert f"bt record {NEW}.html" in output
    assert project.bt("record", f"{NEW}.html").code == 0
    project.write(f"{NEW}.html", "<p>other")
    code, output = project.bt("replay")
    assert (code, f"bug: {BUG}" in output) == (1, True)


def test_a_copy_of_the_projects_page_keeps_loading_its_live_scripts(project):
    for name, text in SITE.items():
        project.write(f"site/{name}", text)
    assert project.bt("new", "lost", "--bug", BUG, "--from", "index.html", cwd="site").code == 0
    assert project.read(f"{NEW}.html") == PAGE
    assert project.bt("record").code == 0
    project.edit("site/js/word.js", "Hi", "Bye")
    assert '"Hi Taro" -> "Bye Taro"' in project.bt("replay").output


def test_a_page_from_elsewhere_brings_what_it_refers_to_and_no_more(project, tmp_path_factory):
    outside = tmp_path_factory.mktemp("attachment")
    extra = {"index.html": PAGE + "<img src='../up.png'><a href='.private.txt'></a>", ".private.txt": ""}
    for name, text in {**SITE, **extra, "../up.png": "", "unrelated.js": ""}.items():
        (outside / "site" / name).parent.mkdir(parents=True, exist_ok=True)
        (outside / "site" / name).write_text(text, "utf-8")
    code, output = project.bt("new", "lost", "--bug", BUG, "--from", str(outside / "site/index.html"))
    assert (code, "../up.png is above the page's folder" in output) == (0, True)
    copies = {name.removeprefix(f"{NEW}.assets/") for name in project.files() if ".assets/" in name}
    assert copies == SITE.keys() - {"index.html"}
    assert project.bt("record").code == 0
    assert '"Hi Taro"' in project.read("snapshots/regressions/lost/load.snap.yaml")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["Lost", "--bug", BUG], "already there"),
        (["../up", "--bug", BUG], "cannot name a fixture"),
        (["con", "--bug", BUG], "cannot name a fixture"),
        (["other"], "--bug"),
        (["other", "--bug", " "], "--bug needs"),
        (["other", "--bug", BUG, "--from", "absent.html"], "cannot read"),
        (["other", "--bug", BUG, "--from", "pyproject.toml"], "takes a page"),
    ],
)
def test_a_mistake_changes_nothing(project, arguments, words):
    project.add(NEW)
    before = project.files()
    code, output = project.bt("new", *arguments)
    assert (code, words in output, project.files()) == (2, True, before), output
