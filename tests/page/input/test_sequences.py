"""`page.user` against Chromium's real mouse and keyboard. The page logs every event into its own DOM."""

import pytest

BUTTONS = "pointerdown pointerup mousedown mouseup click dblclick"
MOVES = (
    "pointerover pointerenter pointerout pointerleave pointermove mouseover mouseenter mouseout mouseleave"
)
FORMS = "focus blur focusin focusout beforeinput textInput input change submit invalid cancel"
KEYS = "keydown keypress keyup"
DRAGS = "dragstart dragenter drop dragend"


def logging(types):
    return f"""<ol id="log" hidden></ol><script>
      const FIELDS = `bubbles cancelable composed isTrusted button buttons which detail pointerType pointerId
        key code keyCode charCode location shiftKey ctrlKey inputType data`.split(/\\s+/);
      for (const type of "{types}".split(" ")) document.addEventListener(type, (event) => {{
        const nameOf = (node) => node && (node.id || node.nodeName);
        const isFromMouse = event.pointerId !== -1 && event.detail > 0 || type !== "click";
        const fields = FIELDS.filter((key) => event[key] && isFromMouse && type !== "textInput");
        log.appendChild(document.createElement("li")).textContent = [
          type, nameOf(event.target), nameOf(event.relatedTarget),
          ...fields.map((key) => key + "=" + event[key]),
        ].join(" ");
      }}, true);
    </script>"""


FORM = """<form id="form" onsubmit="return false">
  <input id="name" value="Hi"><textarea id="notes"></textarea><input id="agree" type="checkbox">
  <button id="send">Send</button></form>"""

CASES = {
    "click and double click": (
        '<div id="box"><button id="a">A</button></div><p id="b">Text</p><input id="c">',
        ["user.click: '#a'", "user.double_click: '#b'", "user.click: '#c'", "user.click: '#c'"],
    ),
    "cancelled presses": (
        '<input id="a" onmousedown="return false"><input id="b" onpointerdown="return false">',
        ["user.click: '#a'", "user.click: '#b'"],
    ),
    "labels and boxes": (
        '<label id="l" for="a">Label</label><input id="a" type="checkbox"><input id="r" type="radio">',
        ["user.click: '#l'", "user.check: '#a'", "user.check: ['#a', false]", "user.check: '#r'"],
    ),
    "typing and implicit submission": (
        FORM,
        ["user.type: ['#name', 'A é!']", "user.press: Enter", "user.type: ['#notes', \"a\\nb\"]", "user.tab"],
    ),
    "editing keys": (
        FORM,
        [
            "user.type: ['#name', ' there']",
            *(f"user.press: {key}" for key in "Backspace Home Delete Shift+ArrowRight x End Delete".split()),
            *(f"user.press: {key}" for key in "ArrowLeft y Control+a Backspace Backspace".split()),
        ],
    ),
    "keys on buttons": (
        FORM + '<a id="link" href="#top">Link</a><details><summary id="more">More</summary></details>',
        [
            "focus: '#agree'",
            *(f"user.press: {key}" for key in "Space Enter Tab Space Enter Tab Enter".split()),
            "user.type: ['#more', ' ']",
        ],
    ),
    "tab order": (
        """<input id="a" value="x"><input id="b" tabindex="1"><input disabled><input hidden>
        <p tabindex="-1">P</p>
        <input type="radio" name="g"><input id="on" type="radio" name="g" checked><div inert><input></div>
        <div id="c" contenteditable>C</div><button id="last">Last</button>""",
        ["user.tab", "user.tab", "user.press: z", "user.tab", "user.tab", "user.tab", "user.tab: true"],
    ),
    "fill and clear": (
        FORM + '<input id="day" type="date"><input id="short" maxlength="3"><input id="mail" type="email">',
        [
            "user.fill: ['#name', Taro]",
            "user.clear: '#name'",
            "user.fill: ['#short', abcdef]",
            "user.type: ['#short', g]",
            "user.type: ['#mail', 'a@b ']",
        ],
    ),
    "numbers and sliders": (
        '<input id="n" type="number" max="3"><input id="r" type="range" step="10">',
        [
            "user.type: ['#n', '1x.5']",
            *(f"user.press: {key}" for key in "ArrowUp ArrowDown Tab ArrowRight Home".split()),
        ],
    ),
    "selects and radio groups": (
        """<select id="s"><option>Apple<option disabled>Bean<option>Cherry</select>
        <input id="x" type="radio" name="g"><input id="y" type="radio" name="g">""",
        ["user.tab", *(f"user.press: {key}" for key in "ArrowDown a Tab ArrowDown ArrowDown".split())],
    ),
    "escape": (
        """<input id="q" type="search"><button id="open" onclick="box.showModal()">Open</button>
        <dialog id="box"><button id="inside">Inside</button></dialog>""",
        ["user.type: ['#q', z]", "user.press: Enter", "user.click: '#open'", "user.press: Escape"],
    ),
    "rich text": (
        '<div id="e" contenteditable>One</div>',
        ["user.type: ['#e', ' a ']", "user.type: ['#e', \"b\\nc\"]", "user.fill: ['#e', New]"],
    ),
    "rich text reached without a click": (
        '<div id="e" contenteditable>One</div><div id="f" contenteditable></div>',
        ["user.tab", *(f"user.press: {key}" for key in "a Delete Shift+Enter Tab b Shift+Enter c".split())],
    ),
    "page keys on a slider": (
        '<input id="r" type="range" max="50" step="2">',
        ["user.tab", "user.press: PageUp", "user.press: PageDown", "user.press: PageDown"],
    ),
    "a list box": (
        '<form onsubmit="return false"><select size=3><option>A<option>B</select><button>Go</button></form>',
        ["user.tab", *(f"user.press: {key}" for key in "ArrowRight ArrowUp ArrowUp Enter".split())],
    ),
    "a focused field that goes away": (
        '<input id="a" onkeyup="this.remove()"><input id="b" oninput="this.hidden = true">',
        ["user.type: ['#a', x]", "user.type: ['#b', x]"],
    ),
    "dragging": (
        """<p id="a" draggable="true" ondragstart="event.dataTransfer.setData('text', 'moved')">A</p>
        <p id="b" ondragover="return false" ondrop="this.append(event.dataTransfer.getData('text'))">B</p>
        <p id="c">C</p>""",
        ["user.drag: ['#a', '#b']", "user.drag: ['#a', '#c']", "user.drag: ['#c', '#b']"],
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_the_events_are_those_of_chromium(verified, name):
    html, steps = CASES[name]
    assert verified(logging(f"{BUTTONS} {FORMS} {KEYS} {DRAGS}") + html, *steps) == "verified"


def test_hovering_enters_and_leaves_as_in_chromium(verified):
    html = '<div id="box"><button id="a">A</button></div><p id="b">Text</p><button id="c" disabled>C</button>'
    steps = [f"user.hover: '#{id}'" for id in "abca"]
    assert verified(logging(MOVES) + html, *steps) == "verified"


def test_a_captured_pointer_sends_its_events_to_the_captor(verified):
    html = """<p id=a>a</p><p id=b>b</p><pre id=log></pre><script>
      a.onpointerdown = (event) => a.setPointerCapture(event.pointerId);
      for (const type of ["gotpointercapture", "pointerup", "lostpointercapture", "click"])
        addEventListener(type, (event) =>
          log.append(`${type} ${event.target.id} ${a.hasPointerCapture(1)}\\n`));
    </script>"""
    assert verified(html, 'user.click: "#a"', 'user.drag: ["#a", "#b"]') == "verified"


@pytest.mark.parametrize(("kind", "value"), [("date", "2024-01-31"), ("time", "12:00"), ("month", "2024-12")])
def test_keys_move_through_the_parts_of_a_date_and_change_them(verified, kind, value):
    html = f"""<input type={kind} value={value} oninput="log.append('i')" onchange="log.append('c')">
      <button></button><p id=log></p>"""
    keys = "Tab ArrowDown ArrowRight ArrowUp Tab Tab Tab Shift+Tab Shift+Tab Shift+Tab Backspace".split()
    assert verified(html, *(f"user.press: {key}" for key in keys)) == "verified"


@pytest.mark.parametrize("key", ["Tab", "Shift+Tab"])
def test_tab_goes_on_from_a_fragment_and_from_where_an_element_was_moved(verified, key):
    rows = '<p><button onclick="document.body.append(this.parentNode)">x</button></p>\n' * 4
    html = f'<a href="#end">Skip</a><div>{rows}</div><h2 id=end>End</h2><button>last</button>'
    steps = ["user.click: a", f"user.press: {key}", "user.click: p:nth-child(3) button", f"user.press: {key}"]
    assert verified(html, *steps) == "verified"


@pytest.mark.parametrize("key", ["Enter", "Space"])
def test_a_key_opens_a_colour_picker_and_does_not_submit(verified, key):
    html = (
        '<form onsubmit="return false"><input type="color" onclick="return false"><button>Go</button></form>'
    )
    assert verified(logging("click submit") + html, "user.tab", f"user.press: {key}") == "verified"


def test_a_search_field_sends_search_after_submitting_and_after_clearing(verified):
    # Keys are not logged: Chromium's timer for `search` races with `keyup`.
    html = (
        logging("input submit search") + '<form onsubmit="return false"><input id="q" type="search"></form>'
    )
    assert verified(html, "user.type: ['#q', z]", "user.press: Enter", "user.press: Escape") == "verified"
