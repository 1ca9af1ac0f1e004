import pytest

from browser_tester import Harness, ScriptRuntime

LOG = """const log = [];
    const watch = (transition) => Promise.all(["finished", "ready", "updateCallbackDone"].map((key) =>
      transition[key].then(() => log.push(key), (error) => log.push(`${key} ${error.name}`))));"""


def test_the_update_runs_after_the_call_and_before_the_promises(js):
    assert js(f"""{LOG}
        const transition = document.startViewTransition(async () => {{ await 0; log.push("update"); }});
        log.push(document.activeViewTransition === transition);
        await watch(transition);
        return [...log, document.activeViewTransition];
    """) == [True, "update", "updateCallbackDone", "ready", "finished", None]


def test_a_second_transition_skips_the_first_which_still_updates(js):
    assert js(f"""{LOG}
        const first = document.startViewTransition({{ update: () => log.push("first") }});
        const second = document.startViewTransition(() => log.push("second"));
        first.ready.catch((error) => log.push(error.name));
        await Promise.all([first.finished, second.finished]);
        return log;
    """) == ["AbortError", "first", "second"]


def test_an_update_that_throws_rejects_every_promise(js):
    assert js(f"""{LOG}
        await watch(document.startViewTransition(() => {{ throw new RangeError(); }}));
        return log;
    """) == ["updateCallbackDone RangeError", "ready RangeError", "finished RangeError"]


def test_a_failed_update_is_a_script_error_and_a_skip_is_not():
    page = Harness.from_html("")
    page.evaluate("document.startViewTransition().skipTransition()")
    with pytest.raises(ScriptRuntime, match="broken"):
        page.evaluate("void document.startViewTransition(() => { throw new Error('broken'); })")
