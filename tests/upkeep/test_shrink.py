import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from browser_tester.upkeep.markup_parts import all_parts, without

SCRIPT = """\
let count = 0;
document.addEventListener("click", ({ target }) => {
  if (target.id === "add") total.textContent = ++count * 10;
  if (target.id === "save") setTimeout(() => {}, 300);
  if (target.id === "pay" && count > 1) gateway.charge();
});
"""
PAGE = """\
<!doctype html>
<title>Shop</title>
<style>p { color: red }</style>
<!-- The menu -->
<nav><ul><li>Home<li class="on">Shop</ul></nav>
<main class="wide">
  <input id="note" placeholder="a > b">
  <div><button id="add" class="big">Add</button></div>
  <button id="save">Save</button> <button id="pay">Pay</button>
  <p>Total: <b id="total">0</b>
</main>
<script src="shop.js"></script>
"""
STEPS = """\
bug: https://example.com/41
page: {locale: de-DE}
setup:
  - set_fetch_mock: [/unused, "{}"]
scenarios:
  fine: []
  buys:
    - type_text: ["#note", "a, b"]
    - click: "#add"
    - click: "#save"
    - click: {selector: "#add"}
    - flush
"""
SMALL = "fixtures/page.shrunk"


@pytest.fixture
def shop(project):
    project.add(page=PAGE, steps=STEPS)
    project.write("fixtures/shop.js", SCRIPT)
    assert project.bt("record").code == 0
    return project


def shrunk(project, *options):
    """The report, and the new fixture's steps and replay. No file that was there has changed."""
    before = project.files()
    code, output = project.bt("shrink", "fixtures/page.html", *options)
    assert (code, before.items() <= project.files().items()) == (0, True), output
    code, replay = project.bt("replay", f"{SMALL}.html")
    assert code == 1, replay
    return output, project.read(f"{SMALL}.bt.yaml").partition("  buys:")[2].split("\n    - ")[1:], replay


def test_a_failed_assertion_keeps_its_wrong_value(shop):
    shop.write("fixtures/page.bt.yaml", STEPS + '    - assert_text: ["#total", 25]\n    - flush\n')
    output, _, replay = shrunk(shop)
    assert ("steps: 8 -> 3" in output, 'actual   : "20"' in replay) == (True, True)
    assert shop.read(f"{SMALL}.bt.yaml").splitlines()[1:] == [
        'bug: "https://example.com/41"',
        'page: {locale: de-DE, url: "https://app.local/fixtures/page.html"}',
        "scenarios:",
        "  buys:",
        '    - click: "#add"',
        '    - click: {selector: "#add"}',
        '    - assert_text: ["#total", 25]',
    ]
    markup = '<!doctype html><button id="add"></button><b id="total"></b><script src="shop.js"></script>'
    assert "".join(map(str.strip, shop.read(f"{SMALL}.html").splitlines())) == markup


def test_a_script_error_is_not_swapped_for_another(shop):
    shop.write("fixtures/page.bt.yaml", STEPS + '    - click: "#pay"\n')
    _, steps, replay = shrunk(shop)
    assert (len(steps), "gateway is not defined" in replay) == (3, True)


def test_an_error_at_load_needs_no_step(shop):
    shop.write("fixtures/page.bt.yaml", STEPS.replace("  fine: []\n", ""))
    shop.write("fixtures/shop.js", "note.missing()")
    assert shrunk(shop)[1] == []
    assert shop.read(f"{SMALL}.html").count("<") == 4


@pytest.mark.parametrize(
    ("file", "old", "new", "difference", "step_count"),
    [
        ("shop.js", "++count * 10", "++count * 9 + 1", 'b#total text: "20" -> "19"', 2),
        ("shop.js", "300", "400", "delay_ms=400", 1),
        ("shop.js", "total.textContent =", "", 'b#total text: "10" -> "0"', 1),
        ("page.html", "Home", "Start", '"Home" -> "Start"', 0),
        ("page.html", "<li>Home", "", "is missing", 0),
    ],
)
def test_a_mismatch_gets_a_baseline_that_the_mended_page_passes(shop, file, old, new, difference, step_count):
    shop.write("fixtures/page.bt.yaml", STEPS.replace("  fine: []\n", ""))
    shop.edit(f"fixtures/{file}", old, new)
    _, steps, replay = shrunk(shop)
    assert (len(steps), difference in replay) == (step_count, True), replay
    assert "<style>" not in shop.read(f"{SMALL}.html")
    if "total" in difference:
        shop.write("fixtures/shop.js", SCRIPT)
        assert shop.bt("replay", f"{SMALL}.html").code == 0


def test_something_that_fails_to_happen_keeps_the_scripts_and_the_last_action(shop):
    shop.write("fixtures/page.bt.yaml", STEPS + '    - click: "#save"\n    - assert_exists: .saved\n')
    output, steps, _ = shrunk(shop)
    assert steps == ['click: "#save"', "assert_exists: .saved\n"]
    assert ("shop.js" in shop.read(f"{SMALL}.html"), "cannot tell which matter" in output) == (True, True)


def test_it_stops_in_time_and_never_overwrites(shop):
    shop.write("fixtures/page.bt.yaml", STEPS + '    - click: "#pay"\n')
    assert "cut short" in shrunk(shop, "--seconds", "0")[0]
    assert shop.bt("shrink", f"{SMALL}.html").code == 0
    assert len(shop.read(f"{SMALL}-2.html")) < len(shop.read(f"{SMALL}.html")) == len(PAGE)


def test_it_refuses_what_passes_or_only_has_other_steps(shop):
    assert shop.bt("shrink", "fixtures/page.html")[0] == 2
    shop.write("fixtures/page.bt.yaml", STEPS + "    - flush\n")
    before = shop.files()
    code, output = shop.bt("shrink", "fixtures/page.html")
    assert (code, "bt update" in output, shop.files()) == (2, True, before)


@settings(derandomize=True, deadline=None)
@given(
    st.lists(
        st.sampled_from("<p> </p> <li> <b </b> <script> </script> <!-- --> a=' > < x <br/> \n".split(" "))
    )
)
def test_any_part_of_any_markup_can_be_cut_out(pieces):
    source = "".join(pieces)
    for part in all_parts(source):
        start, end = part.span
        assert all(start <= child.span[0] < child.span[1] <= end for child in part.children)
        assert without(source, [part.span]).split() == (source[:start] + source[end:]).split()
