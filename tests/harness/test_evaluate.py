import math

import pytest

from browser_tester import Harness, ScriptParse, ScriptRuntime


@pytest.fixture
def page():
    return Harness.from_html("<script>let declared = 2</script>")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("declared * 1.5", 3),
        ("undefined", None),
        ("-Infinity", -math.inf),
        ("10n ** 20n", 10**20),
        (
            "({ list: [1, null, undefined], when: new Date(0) })",
            {"list": [1, None, None], "when": "1970-01-01T00:00:00.000Z"},
        ),
        ("(async () => { await null; return [true]; })()", [True]),
    ],
)
def test_values_come_out_as_json_would_carry_them(page, source, expected):
    result = page.evaluate(source)
    assert (result, type(result)) == (expected, type(expected))


def test_a_promise_that_waits_for_a_timer_is_explained(page):
    with pytest.raises(ScriptRuntime, match="advance_time"):
        page.evaluate("window.later = new Promise((done) => setTimeout(done, 5, 'late'))")
    page.flush()
    assert page.evaluate("later") == "late"


@pytest.mark.parametrize(
    ("source", "kind", "text"),
    [
        ("1 +", ScriptParse, "SyntaxError"),
        ("Promise.reject(new RangeError('no'))", ScriptRuntime, "RangeError: no"),
        ("const loop = {}; loop.loop = loop", ScriptRuntime, "circular"),
    ],
)
def test_a_failure_is_raised_and_the_page_goes_on(page, source, kind, text):
    with pytest.raises(kind, match=text):
        page.evaluate(source)
    assert page.evaluate("declared") == 2
