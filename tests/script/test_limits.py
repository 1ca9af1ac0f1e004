"""Pages that misbehave end in an error that names the limit, and the next page works."""

import gc
import subprocess
import sys

import pytest

from browser_tester import Harness, LimitExceeded, ScriptRuntime
from browser_tester.dom.element import Element


def run(script, **options):
    try:
        Harness.from_html(f"<body><p id='out'>text</p><script>{script}</script>", **options).flush()
    finally:
        assert Harness.from_html("<script>var works = true</script>").evaluate("works")


@pytest.mark.parametrize(
    "script",
    [
        "for (;;);",
        "for (;;) try { for (;;); } catch {} finally { continue; }",
        "out.onclick = () => { for (;;); }; for (;;) try { out.click(); } catch {}",
        "(async () => { for (;;) try { await 0; for (;;); } catch {} })()",
        "(function again() { Promise.resolve().then(again); })()",
        "(function again() { queueMicrotask(again); })()",
        "new MutationObserver(() => out.id = 'out').observe(out, { attributes: true }); out.title = ''",
        "/(a+)+$/.test('a'.repeat(60) + 'b')",
        "out.innerHTML = '<b>x</b>'.repeat(500); for (;;) document.body.outerHTML;",
        "setTimeout(() => { for (;;); })",
    ],
)
def test_endless_work_meets_the_time_limit(script):
    with pytest.raises(LimitExceeded, match="time_limit"):
        run(script, time_limit=0.2)


@pytest.mark.parametrize(
    "script",
    [
        "const all = []; for (;;) all.push('x'.repeat(1e5) + all.length)",
        "const all = []; for (;;) all.push({ n: all.length })",
        "out.onclick = () => { const all = []; for (;;) all.push([all.length]); }; out.click()",
        "for (;;) new Event('x')",
        "const text = 'x'.repeat(1e5); for (;;) out.append(text)",
        "const tree = out; for (;;) tree.append(tree.cloneNode(true))",
    ],
)
def test_endless_growth_meets_the_memory_limit(script):
    with pytest.raises(LimitExceeded, match="memory_limit"):
        run(script, memory_limit=8 * 2**20, time_limit=60)


@pytest.mark.parametrize(
    "script",
    [
        "(function deeper() { deeper(); })()",
        "addEventListener('x', () => dispatchEvent(new Event('x'))); dispatchEvent(new Event('x'))",
        "const loop = { toString() { out.title = loop; } }; out.title = loop",
    ],
)
def test_endless_recursion_is_a_script_error(script):
    with pytest.raises(ScriptRuntime, match="stack"):
        run(script)


def test_throwing_null_is_not_mistaken_for_a_full_heap():
    with pytest.raises(ScriptRuntime, match=r"^null"):
        run("throw null")


def test_deep_recursion_that_ends_is_allowed():
    assert (
        Harness.from_html("").evaluate("(function sum(n) { return n && n + sum(n - 1); })(4000)") == 8002000
    )


def test_a_page_goes_on_after_it_was_stopped():
    page = Harness.from_html("<button id='spin' onclick='for (;;);'></button>", time_limit=0.1)
    with pytest.raises(LimitExceeded):
        page.click("#spin")
    assert page.evaluate("spin.id") == "spin"


def test_a_bug_of_ours_cannot_be_caught_by_a_script(monkeypatch):
    monkeypatch.setattr(Element, "has_attributes", lambda self: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        run("try { out.hasAttributes(); } catch {}")


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize("loop", ["for (;;);", "for (;;) try { document.title = 1; } catch {}"])
def test_ctrl_c_stops_a_script(loop):
    program = f"""
import signal
from browser_tester import Harness
signal.signal(signal.SIGINT, signal.default_int_handler)
page = Harness.from_html("", time_limit=20)
page.evaluate("document.title = 1")
signal.signal(signal.SIGALRM, lambda *_: signal.raise_signal(signal.SIGINT))
signal.setitimer(signal.ITIMER_REAL, 0.2)
page.evaluate({loop!r})
"""
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, timeout=120)
    assert result.stderr.strip().endswith("KeyboardInterrupt")


@pytest.mark.parametrize("was_enabled", [True, False])
def test_a_step_leaves_the_collector_as_it_was(was_enabled):
    page = Harness.from_html("<p>", time_limit=0.05)
    (gc.enable if was_enabled else gc.disable)()
    try:
        page.evaluate("1")
        assert gc.isenabled() is was_enabled
        with pytest.raises(LimitExceeded):
            page.evaluate("for (;;);")
        assert gc.isenabled() is was_enabled
    finally:
        gc.enable()
