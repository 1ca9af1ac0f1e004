"""The package works as a user gets it: installed in a new environment, away from the checkout."""

import os
import subprocess
import sys
import zipfile

import pytest

from support.needs import PROJECT

pytestmark = pytest.mark.skipif(
    not os.environ.get("CI"), reason="it installs the dependencies from the package index: set CI=true"
)

PAGE = """<!doctype html><button id="go">Go</button><p id="out"></p>
<script type="module">
  go.onclick = () => out.append((1234.5).toLocaleString() + getComputedStyle(out).display + Date.now());
</script>"""
TEST = """def test_page(pages):
    page = pages.from_file("my page.html")
    page.user.click("text=Go")
    page.assert_text("#out", "1,234.5block0")
"""


def run(*command, cwd=None):
    environment = {
        name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PYTEST"))
    }
    result = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, PROJECT)
    return next(folder.glob("*.whl"))


def test_the_wheel_has_every_file_of_the_source(wheel):
    tracked = {line.removeprefix("src/") for line in run("git", "ls-files", "src", cwd=PROJECT).splitlines()}
    with zipfile.ZipFile(wheel) as archive:
        assert tracked - set(archive.namelist()) == set()


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_user_records_and_tests_a_page(source, wheel, tmp_path):
    programs, project = tmp_path / "environment" / "bin", tmp_path / "project"
    run(sys.executable, "-m", "venv", programs.parent)
    run(programs / "pip", "install", wheel if source == "wheel" else f"git+{PROJECT.as_uri()}")
    project.mkdir()
    (project / "my page.html").write_text(PAGE)
    (project / "test_page.py").write_text(TEST)
    run(programs / "bt", "record", "my page.html", cwd=project)
    assert "1,234.5block0" in "".join(file.read_text() for file in project.rglob("*.snap.yaml"))
    assert "2 passed" in run(programs / "pytest", cwd=project)
