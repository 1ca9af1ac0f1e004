import json
import os
import re
import shutil
import signal
import threading
import time

import pytest

from support.projects import PAGE

APP = """\
import os, pathlib, signal, time

def app(environ, respond):
    path = environ["PATH_INFO"]
    if path == "/crash":
        os.kill(os.getpid(), signal.SIGKILL)
    if path == "/exit":
        os._exit(3)
    if path == "/spin":
        pathlib.Path(f"{os.getpid()}.pid").touch()
    time.sleep(0.2 if path == "/0" else 0)
    print("serving", path)
    respond("200 OK", [("Content-Type", "text/html")])
    return [b"<script>for (;;);</script>" if path == "/spin" else b"<p>hello"]
"""


def add_app(project, *paths):
    project.write("shop.py", APP)
    scenarios = "".join(f"\n  s{i}: {{start: /{path}, steps: []}}" for i, path in enumerate(paths))
    project.write("fixtures/app.bt.yaml", f"app: shop:app\npage: {{time_limit: 60}}\nscenarios:{scenarios}")


def bt(project, *arguments):
    code, output = project.python("-m", "browser_tester", *arguments)
    return code, re.sub(r" in [\d.]+ s", "", output)


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_jobs_change_neither_the_output_nor_the_files(project):
    add_app(project, *range(6))
    project.add(steps="scenarios:" + "".join(f"\n  s{i}: [click: {'p a'.split()[i % 2]}]" for i in range(40)))
    alone, baselines = bt(project, "update", "-v"), project.baselines()
    shutil.rmtree(project.root / "snapshots")
    assert (bt(project, "update", "-v", "-j", "3"), project.baselines()) == (alone, baselines)
    assert (alone[0], "serving /5" in alone[1], len(baselines)) == (1, True, 26)
    assert bt(project, "replay", "-x", "-j", "0")[1].endswith("7 passed, 1 failed, 38 not run\n")


def test_workers_can_be_spawned_where_a_fork_is_unsafe(project):
    project.add(steps="scenarios: {a: [], b: [], c: [click: a]}")
    thread = threading.Thread(target=(ending := threading.Event()).wait)
    thread.start()
    try:
        assert "2 recorded, 1 failed" in project.bt("update", "-j", "2").output
    finally:
        ending.set()
        thread.join()


def test_a_crashed_worker_fails_its_scenario_only(project):
    add_app(project, 1, "crash", "exit", *range(1, 30), "crash")
    code, output = bt(project, "update", "-j", "2")
    assert (code, output.splitlines()[-1], len(project.baselines())) == (1, "30 recorded, 3 failed", 30)
    assert "FAILED fixtures/app.bt.yaml::s1\n  The worker that ran it was killed by SIGKILL." in output
    assert "FAILED fixtures/app.bt.yaml::s2\n  The worker that ran it exited with code 3." in output


@pytest.mark.parametrize("jobs", [1, 2])
def test_ctrl_c_stops_every_process_at_once(project, jobs):
    add_app(project, "spin", "spin", "spin")
    with project.started("replay", "-j", str(jobs)) as process:
        wait_for(lambda: len(list(project.root.glob("*.pid"))) == jobs)
        os.killpg(process.pid, signal.SIGINT)
        output = process.communicate(timeout=5)[0]
        assert (process.returncode, "Traceback" in output) == (130, False), output
        with pytest.raises(ProcessLookupError):
            os.killpg(process.pid, 0)


def test_shards_share_out_every_scenario_once(project):
    for stem in ("fixtures/a", "fixtures/b"):
        project.add(stem, steps="scenarios: {z: [], y: [], x: [], w: []}")

    def share(shard, *paths):
        report = json.loads(project.bt("replay", "--json", "--shard", shard, *paths).output)
        return [entry["target"] for entry in report["scenarios"]]

    shares = [share(f"{number}/3") for number in (1, 2, 3)]
    assert ([*map(len, shares)], len({target for found in shares for target in found})) == ([3, 3, 2], 8)
    assert sorted(share("2/3", "fixtures/b.html", "fixtures/a.html")) == sorted(shares[1])
    assert [project.bt("replay", "--shard", text).code for text in ("9/9", "0/2", "3/2", "1")] == [0, 2, 2, 2]


def test_watch_runs_again_after_a_change_but_not_after_its_own_report(project):
    project.add()
    project.bt("record")
    with project.started("replay", "--watch", "--html", "report.html") as process:

        def next_run():
            return "".join(iter(lambda: process.stdout.readline() or END, END))

        END = "Watching for changes. Ctrl-C ends it.\n"
        assert next_run().startswith("1 passed")
        project.write("fixtures/page.html", PAGE.replace("idle", "ready"))
        assert next_run().startswith("\nfixtures/page.html changed\nCHANGED")
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=10)[0], process.returncode) == ("", 130)


@pytest.mark.parametrize("no_color", ["", "1"])
def test_a_long_run_has_a_progress_bar_on_a_terminal_unless_it_is_to_be_plain(project, no_color):
    add_app(project, *[0] * 7)
    ours, theirs = os.openpty()
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": no_color}
    with (
        project.started("update", stdout=theirs, stderr=theirs, env=environment),
        open(ours, "rb", 0) as screen,
    ):
        os.close(theirs)
        shown = b""
        while b"7 recorded" not in shown:
            shown += screen.read(4096)
    assert (b"6/7" in shown, b"\x1b" in shown) == (not no_color,) * 2
