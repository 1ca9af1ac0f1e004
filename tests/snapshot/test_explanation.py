from browser_tester.snapshot.report import render
from support.snapshots import explanation, frames_of


def table(cell, extra=""):
    rows = "".join(f"<tr><td>{index}<td>{cell}" + (extra if index == 500 else "") for index in range(1000))
    return frames_of(f"<table id=t>{rows}</table>", "t.title = 'x'")


def test_a_change_is_told_once_at_its_first_step():
    def run(text):
        return frames_of("<p id=out>a</p>", "0", f"out.textContent = '{text}'", "out.title = 'same'")

    assert explanation(run("wait"), run("pending")) == 'step 2: act\n  p#out text: "wait" -> "pending"'


def test_attributes_and_state_are_told_by_name():
    expected = frames_of("<p id=p tabindex=0>", "p.className = 'a'; p.focus()")
    actual = frames_of("<p id=p tabindex=0>", "p.hidden = true")
    assert explanation(expected, actual).splitlines()[1:] == [
        '  p#p @class: "a" -> none',
        '  p#p @hidden: none -> ""',
        "  p#p focus: true -> false",
    ]


def test_an_inserted_row_is_one_change():
    assert explanation(table("x"), table("x", "<tr><td>new")).splitlines() == [
        "load",
        "  table#t > tbody has something new at position 502:",
        "    + <tr>",
        "    +   <td>",
        '    +     "new"',
    ]


def test_a_change_in_every_row_is_cut_short():
    lines = explanation(table("x"), table("y")).splitlines()
    assert lines[1] == '  table#t > tbody > tr[1] > td[2] text: "x" -> "y"'
    assert lines[11:] == ["  … and 990 more changes"]


def test_a_long_text_is_shown_where_it_differs():
    text = explanation(*(frames_of(f"<p>{'a' * 5000}{word}{'z' * 5000}") for word in ("OLD", "NEW")))
    assert "aOLDz" in text
    assert "aNEWz" in text
    assert len(text) < 200


def test_a_changed_delay_shows_in_the_timers():
    text = explanation(
        *(frames_of("", f"setTimeout(() => {{}}, {ms})", "0", capture="timers") for ms in (3, 4))
    )
    assert text == "step 1: act\n  timers:\n    - timeout id=1 due_at=3\n    + timeout id=1 due_at=4"


def test_lines_that_differ_only_in_order_or_number_are_a_difference():
    [frame] = frames_of("")
    for old, new in (
        (["a", "b"], ["b", "a"]),
        (["a"] * 100, ["a"] * 101),
        (["a"] * 90 + ["b"], ["b"] + ["a"] * 90),
    ):
        expected, actual = (
            [frame._replace(channels={**frame.channels, "effects": lines})] for lines in (old, new)
        )
        assert "effects:" in explanation(expected, actual)


def test_other_steps_are_told_as_such():
    two, one = frames_of("", "0"), frames_of("")
    assert explanation(one, two) == "step 1: act\n  is new: the baseline ends before it"
    assert explanation(two, one) == "step 1: act\n  is in the baseline, but was not taken"
    renamed = [two[0], two[1]._replace(step="flush")]
    assert explanation(two, renamed) == "step 1: flush\n  is another step in the baseline: act"


def test_text_cannot_command_the_terminal():
    assert render([[("old", "\x1b[2J\x9b\u202e")]], color=True) == "\x1b[31m\\u001b[2J\\u009b\\u202e\x1b[0m"


def test_a_long_trace_line_is_cut_to_what_differs():
    runs = (frames_of(f"<p id=p onclick='{code}'>", "p.click()") for code in ("return false", ""))
    assert explanation(*runs).splitlines()[-2:] == [
        "    - [event] done click target=#p … default_prevented=true …",
        "    + [event] done click target=#p … default_prevented=false …",
    ]
