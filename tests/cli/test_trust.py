"""No fault loses a baseline, and no machine changes one."""

import contextlib
import shutil
import signal
import time
from subprocess import DEVNULL

import pytest

from browser_tester.scenario.selection import select
from support.needs import PROJECT

BASELINE = "snapshots/page/goes.snap.yaml"
# The system stops a file from growing, as on a full disk. Its signal, unless ignored, kills the writer.
LIMITED_UPDATE = """
import resource, signal, sys
from browser_tester.cli import main
sys.dont_write_bytecode = True
signal.signal(signal.SIGXFSZ, signal.%s)
resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))
main(["update"])
"""


@pytest.mark.parametrize(
    ("handler", "exit_code", "words"),
    [("SIG_IGN", 2, "cannot write this file"), ("SIG_DFL", -signal.SIGXFSZ, "")],
)
def test_a_full_disk_or_a_kill_in_the_middle_of_a_write_leaves_the_old_baseline(
    project, handler, exit_code, words
):
    project.add()
    project.bt("record")
    before = project.read(BASELINE)
    project.edit("fixtures/page.html", "idle", "ready")
    code, output = project.python("-c", LIMITED_UPDATE % handler)
    assert (code, words in output, "Traceback" in output) == (exit_code, True, False), output
    assert project.read(BASELINE) == before
    assert project.bt("update").code == project.bt("replay").code == 0


def test_two_runs_at_once_never_show_a_partial_baseline(project):
    # Each run's app shows its own process, so both rewrite every baseline.
    project.write(
        "shop.py",
        """
        import os

        def app(environ, respond):
            respond("200 OK", [("Content-Type", "text/html")])
            return [b"<p>" + b"%d " % os.getpid() * 5000]
        """,
    )
    names = ", ".join(f"s{number}: []" for number in range(20))
    project.write("fixtures/app.bt.yaml", f"app: shop:app\nstart: /\nscenarios: {{{names}}}")
    seen = set()
    with project.started("update", stdout=DEVNULL) as one, project.started("update", stdout=DEVNULL) as other:
        while None in (one.poll(), other.poll()):
            seen.update(path.read_bytes() for path in project.root.glob("snapshots/app/*.snap.yaml"))
            time.sleep(0.002)
    assert (one.returncode, other.returncode, len(project.baselines())) == (0, 0, 20)
    for data in seen | set(project.baselines().values()):
        counts = sorted(data.count(b"%d" % process.pid) for process in (one, other))
        assert (counts, data.endswith(b"end: true\n")) == ([0, 5000], True)


@pytest.mark.parametrize(
    ("seed", "zone", "locale", "jobs", "folder", "order"),
    [
        ("1", "Pacific/Kiritimati", "C", "1", "fixtures", -1),
        ("42", "America/St_Johns", "tr_TR.UTF-8", "2", "..", 1),
    ],
)
def test_all_fixtures_give_the_committed_bytes_anywhere(project, seed, zone, locale, jobs, folder, order):
    shutil.copytree(PROJECT / "fixtures", project.root / "fixtures")
    with contextlib.chdir(project.root):
        targets = [f"{scenario.steps_file}::{scenario.name}" for scenario in select().scenarios][::order]
    machine = {"PYTHONHASHSEED": seed, "TZ": zone, "LC_ALL": locale, "LANG": locale, "PYTHONUTF8": "0"}
    script = f"import os; os.chdir({folder!r}); from browser_tester.cli import main; main()"
    code, output = project.python("-c", script, "update", "-j", jobs, *targets, **machine)
    written = project.baselines()
    assert (code, len(written) > 10) == (0, True), output
    assert written == {name: (PROJECT / "snapshots" / name).read_bytes() for name in written}


def test_an_ascii_locale_finds_the_same_baselines_and_warns_plainly_in_each_scenario(project):
    project.add(page="<p>é".encode("cp1252"), steps="scenarios: {送信: [], b: [], c: []}")
    assert project.bt("record").code == 0
    machine = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    targets = ["fixtures/page.html::送信", "fixtures"]
    code, output = project.python("-m", "browser_tester", "replay", "-j", "2", *targets, **machine)
    assert (code, [line.split(" ")[0] for line in output.splitlines()]) == (0, [*["warning:"] * 3, "3"]), (
        output
    )
