import os
import stat

import pytest

from browser_tester.snapshot.storage import FileProblem, write_atomically


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def test_a_new_file_has_the_usual_mode_and_a_replaced_one_keeps_its_own(tmp_path):
    usual, path = tmp_path / "usual", tmp_path / "a" / "b.snap.yaml"
    usual.touch()
    write_atomically(path, "one")
    assert mode(path) == mode(usual)
    path.chmod(0o640)
    write_atomically(path, "two\n")
    assert (path.read_bytes(), mode(path)) == (b"two\n", 0o640)


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(OSError(28, "No space left on device"), FileProblem), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_write_that_fails_leaves_the_old_file_and_no_other(tmp_path, monkeypatch, fault, raised):
    def fail(_):
        raise fault

    path = tmp_path / "a.snap.yaml"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(raised):
        write_atomically(path, "new")
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
