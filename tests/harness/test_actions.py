"""The plain actions send exactly the events that they name."""

import pytest

from browser_tester import (
    AssertionFailed,
    Harness,
    InvalidArgument,
    KeyboardEventInit,
    MockFile,
    TypeMismatch,
)

PAGE = """<form id=form><input id=text name=text required><textarea id=area></textarea>
<input id=box type=checkbox><select id=select><option>a<option>b</select>
<input id=one type=file><input id=many type=file multiple><button id=send></button></form>
<input id=locked readonly><fieldset disabled><input id=off><input id=offbox type=checkbox></fieldset>
<a id=link href="#there"></a><p id=p></p>
<script>
  var log = [], last;
  const types = `click input change submit invalid cancel keydown keypress keyup focus blur focusin focusout
    mousedown beforeinput mouseenter custom`;
  for (const type of types.split(/\\s+/)) {
    document.addEventListener(type, (e) => { last = e; log.push(`${type} ${e.target.id}`); }, true);
  }
</script>"""


@pytest.fixture
def page():
    with Harness.from_html(PAGE) as harness:
        yield harness


def heard(page):
    return ", ".join(page.evaluate("log.splice(0)"))


def test_type_text_sends_input_and_no_change_even_on_blur(page):
    page.focus("#text")
    page.type_text("#text", "Taro")
    page.blur("#text")
    page.assert_value("#text", "Taro")
    assert heard(page) == "focus text, focusin text, input text, blur text, focusout text"


def test_choosing_sends_input_and_change_only_if_something_changed(page):
    for _ in range(2):
        page.set_select_value("#select", "b")
        page.set_checked("#box", True)
    page.type_text("#select", "a")
    page.assert_checked("#box", True)
    assert heard(page) == "input select, change select, input box, change box, input select, change select"


def test_disabled_and_read_only_controls_ignore_actions(page):
    page.type_text("#locked", "x")
    page.type_text("#off", "x")
    page.set_checked("#offbox", True)
    page.click("#offbox")
    page.press_enter("#off")
    page.focus("#off")
    assert heard(page) == ""
    assert page.evaluate("[locked.value, off.value, offbox.checked]") == ["", "", False]


def test_submit_validates_first(page):
    page.submit("#form")
    assert heard(page) == "invalid text, focus text, focusin text"
    page.type_text("#text", "x")
    page.submit("#send")
    assert heard(page) == "input text, submit form"
    assert page.evaluate("last.submitter.id") == "send"


def test_enter_activates_links_and_submits_forms_unless_cancelled(page):
    page.press_enter("#link")
    page.press_enter("#area")
    assert heard(page) == "keydown link, click link, keyup link, keydown area, keyup area"
    page.type_text("#text", "x")
    page.press_enter("#text")
    assert heard(page) == "input text, keydown text, click send, submit form, keyup text"
    page.evaluate("text.onkeydown = () => false; 0")
    page.press_enter("#text")
    assert heard(page) == "keydown text, keyup text"


@pytest.mark.parametrize(("fields", "submissions"), [("<input>", 1), ("<input><input type=number>", 0)])
def test_enter_submits_a_form_without_a_button_only_if_it_has_one_field(fields, submissions):
    with Harness.from_html(f"<script>var n = 0</script><form onsubmit='n++'>{fields}</form>") as page:
        page.press_enter("input")
        assert page.evaluate("n") == submissions


def test_dispatch_has_no_default_action_and_bubbles_as_a_browsers_event_would(page):
    page.dispatch("#box", "click")
    assert page.evaluate("[box.checked, last.bubbles, last.cancelable]") == [False, True, True]
    page.dispatch("#p", "mouseenter")
    assert page.evaluate("[last.type, last.bubbles]") == ["mouseenter", False]


def test_dispatch_keyboard_fills_in_the_legacy_codes(page):
    page.dispatch_keyboard("#p", "keydown", KeyboardEventInit("k", "KeyK", ctrl_key=True))
    assert page.evaluate("[last.key, last.code, last.ctrlKey, last.keyCode]") == ["k", "KeyK", True, 75]
    page.dispatch_keyboard("#p", "keypress", KeyboardEventInit("Enter"))
    assert page.evaluate("[last.code, last.keyCode, last.charCode, last.which]") == ["", 13, 13, 13]


def test_microtasks_wait_for_all_the_events_of_an_action(page):
    page.evaluate("box.oninput = () => queueMicrotask(() => log.push('microtask')); 0")
    page.set_checked("#box", True)
    assert heard(page) == "input box, change box, microtask"


FILES = [
    MockFile("first.txt").with_text("héllo"),
    MockFile("dir/big.png", 5000, "image/png", 99, "dir/big.png", b"png"),
]


def test_chosen_files_are_files(page):
    page.set_input_files("#many", FILES)
    page.assert_value("#many", "C:\\fakepath\\first.txt")
    assert page.evaluate("many.files.map((f) => [f.name, f.size, f.type, f.lastModified])") == [
        ["first.txt", 6, "", 0],
        ["big.png", 5000, "image/png", 99],
    ]
    assert page.evaluate("many.files[0].text()") == "héllo"
    assert page.evaluate("{ const kept = many.files; many.value = ''; kept.length }") == 0


def test_choosing_the_same_files_again_cancels(page):
    page.set_input_files("#one", FILES)
    page.set_input_files("#one", FILES[:1])
    page.set_input_files("#one", [])
    assert heard(page) == "input one, change one, cancel one, input one, change one"


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("type_text", ("#p", "x")),
        ("type_text", ("#box", "x")),
        ("set_select_value", ("#text", "x")),
        ("set_checked", ("#text", True)),
        ("set_input_files", ("#text", FILES)),
        ("submit", ("#locked",)),
        ("assert_value", ("#p", "")),
        ("assert_checked", ("#text", False)),
    ],
)
def test_the_wrong_kind_of_element_is_refused(page, name, arguments):
    with pytest.raises(TypeMismatch, match=arguments[0]):
        getattr(page, name)(*arguments)
    assert heard(page) == ""


def test_bad_arguments_are_named(page):
    with pytest.raises(InvalidArgument, match=r"no option with the value 'c'\. Its values are 'a', 'b'"):
        page.set_select_value("#select", "c")
    page.assert_value("#select", "a")
    with pytest.raises(InvalidArgument, match="event must be"):
        page.dispatch("#p", "")
    with pytest.raises(InvalidArgument, match="bytes must be bytes"):
        MockFile("a.txt").with_bytes("text")
    with pytest.raises(InvalidArgument, match="size must not be negative"):
        MockFile("a.txt", size=-1)


def test_assertions_show_what_they_found(page):
    with pytest.raises(AssertionFailed, match='expected : "b"\n  actual   : "a"'):
        page.assert_value("#select", "b")
    with pytest.raises(AssertionFailed, match="expected : true\n  actual   : false"):
        page.assert_checked("#box", True)
