import pytest

from browser_tester import Harness, SelectorNotFound, UnsupportedSelector

PAGE = """<!doctype html><title>Save</title>
<label for="mail">Email</label><input id="mail" name="email">
<label>Email again <input id="again"></label>
<input id="search" aria-label="Search">
<button id="ghost" hidden>Save</button>
<button id="draft" class="secondary">Don't save</button>
<button id="save"> <b id="bold">Save</b> </button>
<input id="send" type="submit" value="Send it">
<ul><li id="milk">Milk <a id="drop-milk" href="#">Drop</a>
<li id="tea">Tea <a id="drop-tea" href="#">Drop</a></ul>
<div id="host"></div><div id="secret"></div>
<script>
  host.attachShadow({ mode: "open" }).innerHTML = '<p id="outer"></p><i id="beside">Inside</i>';
  host.shadowRoot.firstChild.attachShadow({ mode: "open" }).innerHTML = '<button id="deep">Deep</button>';
  secret.attachShadow({ mode: "closed" }).innerHTML = '<button id="closed">Closed</button>';
</script>"""


@pytest.fixture(scope="module")
def page():
    return Harness.from_html(PAGE)


@pytest.mark.parametrize(
    ("selector", "ids"),
    [
        ("button", ["ghost", "draft", "save", "deep"]),
        ("#host button", ["deep"]),
        ("#host > p > button", ["deep"]),
        ("#host > button", []),
        ("#outer + i, #outer ~ i", ["beside"]),
        ("#closed", []),
        ("role=button", ["draft", "save", "send", "deep"]),
        ('role=button[name="Save"]', ["save"]),
        ('role=button[name="save"]', []),
        ("role=button[name=send]", ["send"]),
        ("label=Email", ["mail"]),
        ("label=again", ["again"]),
        ("label=Search", ["search"]),
        ("text=Save", ["bold", "ghost"]),
        ("text=don't", ["draft"]),
        ('text="Send"', []),
        ("text=Send it", ["send"]),
        ("text=Inside", ["beside"]),
        ("text=Tea >> role=link", ["drop-tea"]),
        ('[title=" >> "], #milk', ["milk"]),
    ],
)
def test_a_selector_finds(page, selector, ids):
    assert [element.id for element in page.query_all(selector)] == ids


@pytest.mark.parametrize(
    ("selector", "suggestion"),
    [
        ("#sav", "#save"),
        ("#secondary", ".secondary"),
        ("buton.secondary", "button.secondary"),
        ("input[name=emial]", 'input[name="email"]'),
        ("label=Emial", 'label="Email"'),
        ('text="Insde"', 'text="Inside"'),
        ('role=button[name="Safe"]', 'role=button[name="Save"]'),
    ],
)
def test_a_near_miss_gets_a_suggestion(page, selector, suggestion):
    with pytest.raises(SelectorNotFound) as caught:
        page.click(selector)
    assert f"did you mean {suggestion}" in str(caught.value)
    assert caught.value.selector == selector


@pytest.mark.parametrize("selector", ["", "a:contains(x)", "#1", "role=", "role=button[pressed]", "a >"])
def test_a_selector_that_cannot_be_matched_is_refused(page, selector):
    with pytest.raises(UnsupportedSelector):
        page.query(selector)
