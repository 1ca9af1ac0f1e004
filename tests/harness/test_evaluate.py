import math

import pytest

from browser_tester import Harness, PageClosed, ScriptParse, ScriptRuntime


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


def test_an_elements_collections_are_python_sequences():
    body = Harness.from_html("<body data-user-id=7><p></p>text<b></b>").query("body")
    assert (len(body.children), body.children[-1].local_name, body.child_nodes[1].data) == (2, "b", "text")
    assert not body.query_selector_all("i")
    assert {name: body.dataset[name] for name in body.dataset} == {"userId": "7"}


def test_an_element_can_be_read_after_its_document_is_gone():
    page = Harness.from_html("<input type=date value=2020-01-02>")
    field = page.query("input")
    page.load_html("<p>")
    assert field.value == "2020-01-02"
    with pytest.raises(PageClosed, match="query the page again"):
        _ = field.value_as_date
