import pytest

from browser_tester import Harness

PAGE = """<button id="go"></button>
<script>
  document.addEventListener("click", () => {}, true);
  go.addEventListener("click", (event) => { event.preventDefault(); setTimeout(() => {}, 10); });
</script>"""


@pytest.fixture
def page():
    page = Harness.from_html(PAGE)
    page.enable_trace(True)
    return page


def test_events_and_timers_are_traced_in_order(page, capsys):
    page.click("#go")
    page.advance_time(5)
    page.flush()
    lines = page.take_trace_logs()
    assert lines == [
        "[event] click target=#go current=document phase=capture default_prevented=false",
        "[event] click target=#go current=#go phase=bubble default_prevented=false",
        "[timer] schedule timeout id=1 due_at=10 delay_ms=10",
        "[event] done click target=#go current=#go outcome=completed default_prevented=true "
        "propagation_stopped=false immediate_stopped=false",
        "[timer] advance delta_ms=5 from=0 to=5 ran_due=0",
        "[timer] run id=1 due_at=10 interval_ms=none now_ms=10",
        "[timer] flush from=5 to=10 ran=1",
    ]
    assert capsys.readouterr().err.splitlines() == lines
    assert page.take_trace_logs() == []


@pytest.mark.parametrize(
    ("switch", "left"), [("set_trace_events", "[timer]"), ("set_trace_timers", "[event]")]
)
def test_a_category_can_be_turned_off(page, switch, left):
    getattr(page, switch)(False)
    page.click("#go")
    assert {line.split()[0] for line in page.take_trace_logs()} == {left}


def test_the_log_keeps_the_newest_lines_and_can_stay_off_stderr(page, capsys):
    page.set_trace_stderr(False)
    page.click("#go")
    page.flush()
    page.set_trace_log_limit(1)
    assert page.take_trace_logs() == ["[timer] flush from=0 to=10 ran=1"]
    assert capsys.readouterr().err == ""
