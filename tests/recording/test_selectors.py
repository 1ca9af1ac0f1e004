import pytest

from browser_tester import Harness
from browser_tester.harness.locators import deep_elements
from browser_tester.recording.selectors import looks_generated, selector_for


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<button x id=go data-testid=send>Go</button>", '[data-testid="send"]'),
        ("<label>Name <input x id=name></label>", "#name"),
        ("<label>Name <input x id=':r1:'></label>", 'label="Name"'),
        ("<button x id=btn-48213>Save  all</button>", 'role=button[name="Save all"]'),
        ("<p id=twin>a</p><p x id=twin>b</p>", 'text="b"'),
        ("<p x id='a.b c'></p>", r"#a\.b\ c"),
        (
            "<input type=radio name=s value=m><input x type=radio name=s value=l>",
            'input[name="s"][value="l"]',
        ),
        ("<i class='active css-1x2y3z star' x></i><i></i>", "i.star"),
        ("<p id=a><button>Go</button><p id=b><button x>Go</button>", '#b >> role=button[name="Go"]'),
        (
            "<table><tr><td>Tea<td><button>Go</button><tr><td>Milk<td><button x>Go</button></table>",
            'role=row[name=Milk] >> role=button[name="Go"]',
        ),
        ("<ul id=l><li><b></b><li><b x></b></ul>", "#l > li:nth-of-type(2) >> b"),
    ],
)
def test_the_most_stable_mark_wins(html, expected):
    page = Harness.from_html(html)
    assert selector_for(page.query("[x]")) == expected


def test_every_element_of_an_awkward_page_gets_a_selector_that_finds_only_it():
    row = """<div><div><a href="a >> b">"q" \\ >> 'r'</a><span hidden><b></b></span><x-y></x-y></div></div>"""
    page = Harness.from_html(f"""<!doctype html>{row * 3}<svg><g><a:b/><foreignObject/></g><g/></svg>
      <p data-testid='"]\n'></p><p id=1></p><select><option>a<option>a</select>{"<i>" * 30}{"<u></u>" * 2}
      <script>for (const host of document.querySelectorAll("x-y")) {{
        host.attachShadow({{mode: "open"}}).innerHTML = "<p><button>Go</button></p>".repeat(2);
      }}</script>""")
    for element in deep_elements(page.page.document):
        assert page.query_all(selector_for(element)) == [element]


def test_generated_names_are_told_from_chosen_ones():
    generated = [":r5:", "_r_1_", "ember12", "mat-input-3", "radix-12", "a8f3k2x9", "item-1700000000", "v-0"]
    chosen = ["email", "step2", "address-line-1", "h1", "base64", "i18n", "submit_button", "utf8-note"]
    assert [name for name in [*generated, *chosen] if looks_generated(name)] == generated
