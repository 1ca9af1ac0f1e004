"""The fake clock, seen through the harness."""

import pytest

from browser_tester import Harness, InvalidArgument, LimitExceeded, PendingTimer


def page_with(script, **options):
    return Harness.from_html(f"<script>var log = []; {script}</script>", **options)


def test_timers_run_by_due_time_then_by_order_of_creation(js):
    body = """
        const log = [];
        setTimeout(() => log.push("late"), 40);
        setTimeout((a, b) => {
          log.push(a + b);
          Promise.resolve().then(() => log.push("micro"));
        }, 0, "x", "y");
        setTimeout(() => log.push("negative"), -5);
        clearInterval(setTimeout(() => log.push("cleared")));
        queueMicrotask(() => log.push("first"));
        await new Promise((done) => setTimeout(done, 80));
        return log;
    """
    assert js(body) == ["first", "xy", "micro", "negative", "late"]


def test_chained_timers_each_see_their_own_due_time():
    page = page_with(
        "setTimeout(() => { log.push(Date.now()); setTimeout(() => log.push(Date.now()), 20) }, 10)"
    )
    page.advance_time(100)
    assert page.evaluate("[log, performance.now()]") == [[10, 30], 100]


def test_the_option_now_sets_the_date_but_not_the_time_since_load():
    page = page_with(
        "setTimeout(() => log.push(new Date().toISOString(), performance.now()), 5)", now=86_400_000
    )
    page.flush()
    assert page.evaluate("log") == ["1970-01-02T00:00:00.005Z", 5]
    assert page.now_ms() == 86_400_005


def test_each_way_of_running_timers():
    page = page_with("for (const ms of [0, 0, 0, 10, 20, 30]) setTimeout(() => log.push(ms), ms)")
    assert page.run_next_due_timer() is True
    assert page.run_due_timers() == 2
    assert page.run_next_due_timer() is False
    assert (page.run_next_timer(), page.now_ms()) == (True, 10)
    page.advance_time_to(25)
    assert (page.evaluate("log"), page.now_ms()) == ([0, 0, 0, 10, 20], 25)
    page.flush()
    assert (page.now_ms(), page.run_next_timer()) == (30, False)


def test_pending_timers_are_listed_in_running_order_and_can_be_cleared():
    page = page_with("setTimeout(() => {}, 30); setInterval(() => {}, 10); setTimeout(() => {}, 10)")
    assert page.pending_timers() == [
        PendingTimer(id=2, due_at=10, order=1, interval_ms=10),
        PendingTimer(id=3, due_at=10, order=2, interval_ms=None),
        PendingTimer(id=1, due_at=30, order=0, interval_ms=None),
    ]
    assert (page.clear_timer(2), page.clear_timer(2)) == (True, False)
    assert (page.clear_all_timers(), page.pending_timers()) == (2, [])


def test_an_interval_can_clear_itself():
    page = page_with("const id = setInterval(() => log.push(Date.now()) === 3 && clearInterval(id), 10)")
    page.flush()
    assert page.evaluate("log") == [10, 20, 30]


def test_deeply_nested_timers_wait_at_least_four_milliseconds():
    page = page_with("(function again() { log.push(Date.now()); setTimeout(again) })()")
    page.advance_time(8)
    assert page.evaluate("log") == [0, 0, 0, 0, 0, 0, 0, 4, 8]


def test_animation_frames_share_one_time():
    page = page_with("const note = (time) => log.push(time); requestAnimationFrame(note)")
    page.advance_time(5)
    page.evaluate("requestAnimationFrame(note); cancelAnimationFrame(requestAnimationFrame(note))")
    page.flush()
    assert page.evaluate("log") == [16, 16]


@pytest.mark.parametrize(
    ("run", "due_limit"), [(Harness.flush, "none"), (lambda p: p.advance_time(500), "500")]
)
def test_the_step_limit_reports_the_state_of_the_queue(run, due_limit):
    page = page_with("setInterval(() => {}, 10)")
    page.set_timer_step_limit(3)
    with pytest.raises(LimitExceeded) as caught:
        run(page)
    for part in ("now_ms=30", f"due_limit={due_limit}", "pending_tasks=1", "next_task=id=1,due_at=40"):
        assert part in str(caught.value)
    assert "set_timer_step_limit" in str(caught.value)


@pytest.mark.parametrize(
    ("name", "value"),
    [("advance_time", -1), ("advance_time", "5"), ("advance_time_to", 9), ("set_timer_step_limit", 0)],
)
def test_a_bad_time_is_refused_and_changes_nothing(name, value):
    page = page_with("", now=10)
    with pytest.raises(InvalidArgument, match=name):
        getattr(page, name)(value)
    assert page.now_ms() == 10


def test_random_numbers_follow_the_seed():
    draw = "[Math.random(), Math.random()]"
    first = page_with("", random_seed=7).evaluate(draw)
    reseeded = page_with("Math.random()")
    reseeded.set_random_seed(7)
    assert reseeded.evaluate(draw) == first
    assert page_with("", random_seed=7 + 2**40).evaluate(draw) != first
    assert first[0] != first[1]
    assert all(0 <= number < 1 for number in first)
