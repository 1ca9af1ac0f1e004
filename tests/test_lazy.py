import re
import sys

import pytest

from browser_tester.lazy import postpone_import, regex


def test_a_pattern_is_compiled_when_it_is_first_used():
    broken = regex("(")
    with pytest.raises(re.error):
        broken.match("")
    assert regex("a+", re.IGNORECASE).sub("-", "bAab") == "b-b"


def test_a_postponed_module_runs_once_when_a_name_is_read(tmp_path, monkeypatch, capsys):
    (tmp_path / "late_module.py").write_text("print('ran'); answer = 42")
    monkeypatch.syspath_prepend(tmp_path)
    postpone_import("late_module")
    try:
        import late_module

        assert capsys.readouterr().out == ""
        assert (late_module.answer, hasattr(late_module, "question")) == (42, False)
        assert capsys.readouterr().out == "ran\n"
    finally:
        del sys.modules["late_module"]
