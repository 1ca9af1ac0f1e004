"""What a click does to checkboxes, radio buttons, labels and buttons."""

LOG = """const log = [];
  for (const type of ['click', 'input', 'change', 'submit', 'reset']) {
    document.addEventListener(type, (event) => {
      log.push(`${type} ${event.target.id}`);
      if (type === 'submit') event.preventDefault();
    });
  }"""


def test_a_checkbox_toggles_before_its_listeners_and_is_put_back_if_they_cancel(js):
    body = f"""{LOG} let during;
      c.indeterminate = true;
      c.onclick = () => {{ during = [c.checked, c.indeterminate]; return false; }};
      c.click();
      const after = [c.checked, c.indeterminate];
      c.onclick = null; c.click();
      return [during, after, log]"""
    assert js(body, "<input id=c type=checkbox>") == [
        [True, False],
        [False, True],
        ["click c", "click c", "input c", "change c"],
    ]


def test_a_radio_group_is_one_name_in_one_form(js):
    body = f"""{LOG} const states = [];
      const note = () => states.push([a, b, c].map((radio) => +radio.checked).join(''));
      b.onclick = () => false; b.click(); note();
      b.onclick = null; b.click(); b.click(); note();
      f.append(c); note();
      const form = f; form.remove(); form.firstChild.checked = true;
      return [states, [...form].map((radio) => radio.checked), log]"""
    html = """<form id=f><input id=a type=radio name=r checked><input id=b type=radio name=r></form>
      <input id=c type=radio name=r checked>"""
    assert js(body, html) == [
        ["101", "011", "001"],
        [True, False, False],
        ["click b", "click b", "input b", "change b", "click b"],
    ]


def test_a_label_focuses_and_clicks_its_control_once(js):
    body = f"""{LOG} text.click(); other.click(); c.click();
      return [log, document.activeElement.id, [...c.labels].map((label) => label.id)]"""
    html = """<label id=first for=c></label>
      <label id=second><input id=c type=checkbox><b id=text></b><textarea id=other></textarea></label>"""
    assert js(body, html) == [
        ["click text", "click c", "input c", "change c", "click other", "click c", "input c", "change c"],
        "c",
        ["first", "second"],
    ]


def test_a_button_acts_by_the_type_that_it_has_after_its_listeners(js):
    body = f"""{LOG} b.click();
      b.onclick = () => {{ b.type = 'submit'; }}; b.click();
      b.onclick = () => {{ b.type = 'reset'; }}; inner.click();
      b.disabled = true; b.click();
      return log"""
    html = "<form id=f><button id=b type=button><i id=inner></i></button></form>"
    assert js(body, html) == ["click b", "click b", "submit f", "click inner", "reset f"]


def test_a_label_passes_on_focus_and_the_details_of_a_click(js):
    body = """let seen;
      $('label').focus();
      const focused = document.activeElement.localName;
      $('input').onclick = (event) => { seen = [event.shiftKey, event.clientX, event.isTrusted]; };
      $('label').dispatchEvent(new MouseEvent('click', { bubbles: true, shiftKey: true, clientX: 7 }));
      return [focused, seen]"""
    assert js(body, "<label><input type=checkbox></label>") == ["input", [True, 7, False]]


def test_submit_is_composed_only_with_a_submitter(js):
    body = """const seen = [];
      $('form').onsubmit = (event) => { seen.push(event.composed); return false; };
      $('button').click(); $('form').requestSubmit();
      return seen"""
    assert js(body, "<form><button></button></form>") == [True, False]
