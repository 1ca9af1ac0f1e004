"""A temporary project, and `bt` run in it."""

import contextlib
import io
import os
import signal
import subprocess
import sys
from textwrap import dedent
from typing import NamedTuple
from unittest import mock

import pytest

from browser_tester import cli

PAGE = """\
<!doctype html>
<p id="out">idle</p>
<button id="go">Go</button>
<script>
  go.onclick = () => { out.textContent = "wait"; setTimeout(() => out.textContent = "done", 300); };
</script>
"""
STEPS = """\
scenarios:
  goes:
    - click: "#go"
    - advance_time: 300
"""


class Result(NamedTuple):
    code: int
    output: str


class Project:
    def __init__(self, root):
        self.root = root.resolve()
        self.write("pyproject.toml", "")

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
        return path

    def read(self, name):
        return (self.root / name).read_bytes().decode()

    def edit(self, name, old, new):
        text = self.read(name)
        assert old in text
        self.write(name, text.replace(old, new).encode())

    def add(self, stem="fixtures/page", page=PAGE, steps=STEPS):
        self.write(f"{stem}.html", page)
        return self.write(f"{stem}.bt.yaml", steps)

    def baselines(self):
        """The bytes of every file under snapshots/, by its path there."""
        folder = self.root / "snapshots"
        files = sorted(path for path in folder.rglob("*") if path.is_file())
        return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}

    def files(self):
        """The bytes of every file in the project, by its path."""
        paths = sorted(path for path in self.root.rglob("*") if path.is_file())
        return {path.relative_to(self.root).as_posix(): path.read_bytes() for path in paths}

    def bt(self, *arguments, cwd=".", typed=None):
        output = io.StringIO()
        with (
            contextlib.nullcontext() if typed is None else mock.patch("sys.stdin", io.StringIO(typed)),
            contextlib.chdir(self.root / cwd),
            contextlib.redirect_stdout(output),
            contextlib.redirect_stderr(output),
            pytest.raises(SystemExit) as exit,
        ):
            cli.main(list(arguments))
        return Result(exit.value.code, output.getvalue())

    @contextlib.contextmanager
    def started(self, *arguments, **options):
        """`bt` as a process in a group of its own, which is killed afterwards."""
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8", **options}
        command = [sys.executable, "-m", "browser_tester", *arguments]
        # A shell's background job ignores SIGINT, and would pass that on.
        options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
        with subprocess.Popen(command, cwd=self.root, start_new_session=True, **options) as process:
            try:
                yield process
            finally:
                with contextlib.suppress(ProcessLookupError):
                    os.killpg(process.pid, signal.SIGKILL)

    def python(self, *arguments, **environment):
        """Run a new interpreter in the project."""
        inherited = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
        done = subprocess.run(
            [sys.executable, *arguments],
            cwd=self.root,
            env={**inherited, **environment},
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=120,
        )
        return Result(done.returncode, done.stdout)
