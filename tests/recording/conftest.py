import pytest

from support.projects import Project


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.delenv("FORCE_COLOR", raising=False)
    return Project(tmp_path)
