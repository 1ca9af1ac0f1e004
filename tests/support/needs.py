"""What some tests need beyond Python packages. Without it they skip, except in CI, where they fail."""

import os
import shutil
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parents[2]


def lacking(reason):
    if os.environ.get("CI"):
        pytest.fail(f"{reason}, and CI must install it")
    pytest.skip(reason)


def chromium_path():
    path = os.environ.get("BT_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    return path or lacking("Chromium is not on PATH or in BT_CHROMIUM")


def shared_data(name):
    """Public test data, which is kept beside the project."""
    path = PROJECT.parent / "shared" / "data" / name
    if not path.exists():
        pytest.skip(f"the public test data {name} is not in ../shared/data")
    return path


def npm_file(name):
    """A file of one of the packages in package.json."""
    path = PROJECT / "node_modules" / name
    return path if path.exists() else lacking(f"{name} is missing: run `npm install --no-package-lock`")
