"""What `page.user` does and refuses. `page/input/test_sequences.py` compares its events with Chromium's."""

import pytest

from browser_tester import Harness, InvalidArgument, MockFile, NotInteractable, TypeMismatch

PAGE = """<!doctype html>
<label>Name <input id="name" value="Ta"></label> <input id="fixed" readonly> <input id="day" type="date">
<select id="size"><option value="s">Small<option value="l">Large<option disabled>Huge</select>
<select id="extras" multiple><option>Milk<option>Sugar<option>Ice</select>
<label id="pick">Photo <input id="photo" type="file" hidden></label>
<section id="later" hidden><button id="concealed">Go</button></section>
<fieldset disabled><button id="off"><b id="inside">Go</b></button></fieldset>
<div inert><button id="asleep">Go</button></div>
<input id="one" type="radio" checked> <p id="text">Text</p>
<script>
  var heard = [];
  for (const type of ["click", "change", "focus"]) addEventListener(type, () => heard.push(type), true);
</script>"""


@pytest.fixture
def page():
    return Harness.from_html(PAGE)


def test_typing_goes_after_the_text_and_change_waits_for_blur(page):
    page.user.type("label=Name", "ro {Enter}")
    page.assert_value("#name", "Taro {Enter}")
    assert page.evaluate("heard") == ["focus"]
    page.user.tab()
    assert page.evaluate("[heard, document.activeElement.id]") == [["focus", "change", "focus"], "fixed"]


def test_cut_and_paste_use_the_mocked_clipboard(page):
    page.user.click("#name")
    for key in ("Control+a", "Control+x", "Control+v", "Meta+v"):
        page.user.press(key)
    assert (page.clipboard_text(), page.query("#name").value) == ("Ta", "TaTa")


def test_options_are_chosen_by_value_or_label(page):
    page.user.select("#size", "Large")
    page.user.select("#extras", ["Milk", "Ice"])
    assert page.evaluate("[size.value, [...extras.selectedOptions].map((o) => o.text)]") == [
        "l",
        ["Milk", "Ice"],
    ]


def test_a_date_is_filled_whole_and_a_hidden_file_input_takes_files(page):
    page.user.fill("#day", "2024-02-29")
    page.user.upload("#pick", MockFile("cat.png"))
    assert page.evaluate("[day.value, photo.files[0].name]") == ["2024-02-29", "cat.png"]


def test_microtasks_run_between_listeners_for_a_person_only():
    html = """<button id="go">Go</button><script>
      var log = [];
      go.addEventListener("click", () => queueMicrotask(() => log.push("microtask")));
      go.addEventListener("click", () => log.push("listener"));
    </script>"""
    page = Harness.from_html(html)
    page.user.click("#go")
    page.click("#go")
    assert page.evaluate("log") == ["microtask", "listener", "listener", "microtask"]


def test_the_mouse_sets_hover_and_active():
    page = Harness.from_html("<p id='a'><b id='b' onmousedown='window.down = a.matches(`:active`)'>B</b></p>")
    page.user.click("#b")
    assert page.evaluate("[down, a.matches(':active'), a.matches(':hover')]") == [True, False, True]


@pytest.mark.parametrize(
    ("action", "arguments", "kind", "reason"),
    [
        ("click", ["#concealed"], NotInteractable, "#later"),
        ("click", ["#off"], NotInteractable, "it is disabled"),
        ("double_click", ["#inside"], NotInteractable, "its button is disabled"),
        ("hover", ["#asleep"], NotInteractable, "inert"),
        ("type", ["#fixed", "x"], NotInteractable, "read-only"),
        ("type", ["#text", "x"], NotInteractable, "cannot take focus"),
        ("check", ["#one", False], NotInteractable, "radio button"),
        ("select", ["#size", "Huge"], NotInteractable, "disabled"),
        ("select", ["#size", "Tiny"], InvalidArgument, "'Small', 'Large'"),
        ("select", ["#size", ["s", "l"]], InvalidArgument, "one value"),
        ("fill", ["#day", "soon"], InvalidArgument, "type date"),
        ("fill", ["#text", "x"], TypeMismatch, "textarea"),
        ("type", ["#day", "2024"], TypeMismatch, "user.fill"),
        ("press", ["Ctrl+a"], InvalidArgument, "did you mean 'Control'"),
        ("press", ["hello"], InvalidArgument, "hello"),
    ],
)
def test_what_a_person_could_not_do_is_refused_and_changes_nothing(page, action, arguments, kind, reason):
    with pytest.raises(kind, match=reason):
        getattr(page.user, action)(*arguments)
    assert page.evaluate("heard") == []


def test_a_field_that_is_removed_as_the_focus_moves_takes_no_text():
    page = Harness.from_html("""<input id="a" onchange="box.innerHTML += ''">
      <p id="box"><input id="b" oninput="document.title = 'heard'"></p>""")
    page.user.fill("#a", "x")
    with pytest.raises(NotInteractable, match="a listener removed it"):
        page.user.fill("#b", "y")
    assert page.evaluate("document.title") == ""
