import pytest

from browser_tester.snapshot.baseline import judge
from browser_tester.snapshot.format import write_snapshot
from browser_tester.snapshot.report import render
from support.projects import PAGE
from support.snapshots import recorded

# Format 1 is permanent: this text must match for good.
BASELINE = """\
format: 1
steps:
  - step: load
    dom: |
      <!doctype html>
      <html>
        <head>
        <body>
          <p id="out">
            "idle"
          <button id="go">
            "Go"

  - step: 'click "body #go"'
    dom: |
      p#out text: "idle" -> "wait"
    timers: |
      now_ms=0
      timeout id=1 due_at=300

  - step: advance_time 300
    dom: |
      p#out text: "wait" -> "done"
    timers: |
      now_ms=300

  - step: assert_text "#out" "done"

end: true
"""


@pytest.fixture(scope="module")
def frames():
    page, recorder = recorded(PAGE, capture=["dom", "timers"])
    with page:
        page.click("body #go")
        page.advance_time(ms=300)
        page.assert_text(expected="done", selector="#out")
    return recorder.snapshot()


@pytest.fixture
def verdict(frames, tmp_path):
    def judge_stored(stored):
        path = tmp_path / "a.snap.yaml"
        path.write_bytes(stored if isinstance(stored, bytes) else stored.encode())
        return judge(path, frames)

    return judge_stored


def test_the_text_of_a_baseline(frames):
    assert write_snapshot(frames) == BASELINE


@pytest.mark.parametrize(
    "stored",
    [
        BASELINE.replace("\n", "\r\n"),
        BASELINE.encode("utf-8-sig"),
        BASELINE.encode("utf-16"),
        BASELINE.rstrip(),
        "# reviewed\n" + BASELINE.replace("\n\n", "\n").replace("step: load", 'step: "load"'),
        BASELINE.replace(
            'p#out text: "idle" -> "wait"',
            'p#out text removed: "idle"\n      p#out inserted at 1:\n        "wait"',
        ),
    ],
    ids=["CRLF", "BOM", "UTF-16", "no last newline", "reformatted", "other changes to the same state"],
)
def test_a_baseline_matches_however_it_was_saved(verdict, stored):
    assert verdict(stored).kind == "matches"


def test_a_baseline_that_is_cut_anywhere_is_named_as_truncated(verdict):
    for length in range(len(BASELINE) - 1):
        kind, lines = verdict(BASELINE[:length])
        assert (kind, "truncated" in render(lines)) == ("damaged", True)


@pytest.mark.parametrize(
    ("old", "new", "kind", "words"),
    [
        (
            "  - step: advance",
            "<<<<<<< HEAD\n  - step: advance",
            "damaged",
            "merge conflict markers, from line 21",
        ),
        ("format: 1", "format: 2", "newer", "format 2"),
        ("format: 1", "name: x", "damaged", "does not start with"),
        ('"wait" -> "done"', '"other" -> "done"', "damaged", "does not fit"),
        ('p#out text: "wait"', 'p#gone text: "wait"', "damaged", "p#gone"),
        ("<head>", "head", "damaged", "no node"),
        ("- step: load", "- [step: load", "damaged", "not YAML"),
    ],
)
def test_a_damaged_baseline_is_named_as_such(verdict, old, new, kind, words):
    found = verdict(BASELINE.replace(old, new))
    assert found.kind == kind
    assert words in render(found.lines)


def test_losing_any_line_is_never_a_pass(verdict):
    lines = BASELINE.splitlines(keepends=True)
    for index, line in enumerate(lines):
        if line.strip():
            assert verdict("".join(lines[:index] + lines[index + 1 :])).kind in ("damaged", "differs")
