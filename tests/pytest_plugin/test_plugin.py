import os
import re
import shutil
import subprocess
import sys

import pytest

from browser_tester import PageClosed
from support.projects import PAGE, STEPS

PYTHON_TESTS = """
    import pytest
    from browser_tester import Harness

    @pytest.mark.parametrize("name", ["a/b", "A/B"])
    def test_steps(pages, page_snapshot, name):
        page = pages.from_file("fixtures/page.html")
        page.click("#go")
        page.advance_time(ms=300)
        assert page == page_snapshot

    def test_direct(page_snapshot, snapshot):
        page = Harness.from_html("<p>one</p>")
        assert page == page_snapshot
        assert page == page_snapshot(name="again")
        assert page.dump_dom("p") == snapshot
"""


def run_pytest(project, *arguments):
    """Other installed plugins would only slow the start."""
    plugins = ["-p", "syrupy", "-p", "browser_tester.pytest_plugin", "-p", "no:cacheprovider"]
    return project.python(
        "-m", "pytest", "-W", "error", *plugins, *arguments, PYTEST_DISABLE_PLUGIN_AUTOLOAD="1"
    )


def test_pytest_writes_the_bytes_that_bt_does_and_deletes_nothing_under_xdist(project):
    project.add(steps=f"{STEPS}  送信/b.c: []\n")
    project.bt("record")
    by_bt = project.baselines()
    shutil.rmtree(project.root / "snapshots")
    project.write("snapshots/README.md", "ours")
    project.write("snapshots/page/orphan.snap.yaml", "format: 1")
    project.write("tests/test_page.py", PYTHON_TESTS)
    code, output = run_pytest(project, "--snapshot-update", "-p", "xdist.plugin", "-n", "2")
    assert (code, "5 passed" in output) == (0, True), output

    written = project.baselines()
    assert by_bt.items() <= written.items()
    assert {"README.md", "page/orphan.snap.yaml"} <= written.keys()
    from_python = {name.casefold(): data for name, data in written.items() if name.startswith("@pytest/")}
    assert len(from_python) == 4
    assert (
        from_python["@pytest/tests/test_page.py/test_steps[a%2fb].snap.yaml"] == by_bt["page/goes.snap.yaml"]
    )
    assert b"- step: state" in from_python["@pytest/tests/test_page.py/test_direct[again].snap.yaml"]

    project.edit("fixtures/page.html", '"wait"', '"pending"')
    project.edit("fixtures/page.html", "300)", "400)")
    code, output = run_pytest(
        project, "fixtures/page.html", "tests", "-k", "not A/B or direct or goes", "tests/test_page.py"
    )
    assert (code, "1 failed, 2 passed" in output, project.baselines()) == (1, True, written), output
    assert 'step 1: click "#go"\n  p#out text: "wait" -> "pending"' in output
    code, output = run_pytest(project, "tests")
    assert (code, output.count("step 2: advance_time 300") >= 2) == (1, True), output


def test_failures_stop_nothing_and_write_nothing(project):
    project.add("fixtures/broken", steps="scenarios:\n  a:\n    - click: #go")
    project.add(
        steps="""
        scenarios:
          fails: [click: "#absent"]
          known: {known_failure: not yet, steps: [click: "#absent"]}
          fixed: {known_failure: not yet, steps: []}
          newer: []
          fine: []
        """
    )
    project.write("snapshots/page/newer.snap.yaml", "format: 2\n")
    code, output = run_pytest(project, "--snapshot-update")
    assert (code, "4 failed, 1 passed, 1 xfailed" in output) == (1, True), output
    assert "broken.bt.yaml:3" in output
    assert "it has format 2" in output
    assert list(project.baselines()) == ["page/fine.snap.yaml", "page/newer.snap.yaml"]
    assert project.read("snapshots/page/newer.snap.yaml") == "format: 2\n"


def test_a_remote_xdist_worker_replays_its_own_checkout(project, tmp_path_factory):
    project.add(steps=f"{STEPS}  loads: []\n")
    project.bt("record")
    remote = shutil.copytree(project.root, tmp_path_factory.mktemp("remote") / "checkout")
    (remote / "fixtures/page.html").write_text(PAGE.replace('"wait"', '"remote"'))
    command = [sys.executable, "-u", "-m", "execnet.script.socketserver", "127.0.0.1:0"]
    environment = {**os.environ, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    with subprocess.Popen(command, cwd=remote, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = re.search(r"'127.0.0.1', (\d+)", server.stdout.readline())[1]
            worker = f"socket=127.0.0.1:{port}//chdir={remote}"
            code, output = run_pytest(project, "-p", "xdist.plugin", "-d", "--tx", worker)
        finally:
            server.kill()
    assert (code, "1 failed, 1 passed" in output, '"wait" -> "remote"' in output) == (1, True, True), output


def test_shards_share_out_scenarios_and_other_tests_alike(project):
    project.add(steps="scenarios: {a: [], b: []}")
    project.write("test_other.py", "def test_c(): pass")
    shares = [run_pytest(project, "--collect-only", "-q", "--bt-shard", f"{n}/2").output for n in (1, 2)]
    assert [re.findall(r"::(\w+)", share) for share in shares] == [["a", "test_c"], ["b"]]


def test_syrupy_may_not_have_our_folder(project):
    project.add()
    project.bt("record")
    code, output = run_pytest(project, "--snapshot-dirname=snapshots", "--snapshot-update")
    assert (code, "would let syrupy delete" in output) == (pytest.ExitCode.USAGE_ERROR, True)


def test_a_run_that_does_not_use_the_plugin_does_not_load_the_runtime(project):
    project.write(
        "test_other.py",
        """
        import sys

        def test_modules():
            ours = [name for name in sys.modules if name.startswith("browser_tester")]
            assert sorted(ours) == ["browser_tester", "browser_tester.pytest_plugin"]
        """,
    )
    assert run_pytest(project).code == 0


def test_pages_are_closed_after_the_test(pages):
    page = pages.from_html("<p>one</p>")
    pages.close()
    with pytest.raises(PageClosed):
        page.query("p")
