"""Values, types, numbers and dates of inputs."""

MAKE = """const make = (attributes) => {
  document.body.innerHTML = `<input ${attributes}>`;
  return document.body.firstChild;
};"""


def values(js, *attribute_lists, then="input.value"):
    return js(f"{MAKE} return {list(attribute_lists)}.map(make).map((input) => {then})")


def test_each_type_sanitizes_its_value(js):
    expected = {
        'value=" a\nb "': " ab ",
        'type=url value=" http://a "': "http://a",
        'type=email multiple value=" a@b , c@é.fr"': "a@b,c@xn--9ca.fr",
        "type=number value=1.": "",
        "type=number value=.5e1": ".5e1",
        "type=date value=2023-02-29": "",
        "type=date value=12024-02-29": "12024-02-29",
        "type=week value=2021-W53": "",
        "type=month value=2021-13": "",
        "type=time value=24:00": "",
        'type=datetime-local value="2020-01-01 10:00:00"': "2020-01-01T10:00",
        "type=range": "50",
        "type=range min=0 max=1 step=0.1 value=0.25": "0.3",
        "type=range min=0 step=3 value=200": "99",
        "type=color value=red": "#ff0000",
        "type=color value=nonsense": "#000000",
        "type=checkbox": "on",
    }
    assert values(js, *expected) == list(expected.values())


def test_the_attribute_sets_the_value_until_a_script_does(js):
    body = """const input = $('input'), seen = [];
      input.defaultValue = 'b'; input.defaultChecked = true; seen.push(input.value, input.checked);
      input.value = 'c'; input.checked = false;
      input.defaultValue = 'd'; input.defaultChecked = false; input.defaultChecked = true;
      const clone = input.cloneNode();
      seen.push(input.value, input.checked, clone.value, clone.checked);
      input.form.reset();
      return [...seen, input.value, input.checked]"""
    assert js(body, "<form><input value=a></form>") == ["b", True, "c", False, "c", False, "d", True]


def test_changing_the_type_carries_the_value_over(js):
    body = """const input = $('input'), seen = [];
      input.type = 'text'; seen.push(input.value);
      input.value = 'x'; input.type = 'hidden'; seen.push(input.getAttribute('value'));
      input.type = 'number'; seen.push(input.value);
      input.type = 'FILE'; seen.push(input.type, thrown(() => { input.value = 'a'; }));
      input.type = 'unknown';
      return [...seen, input.type]"""
    assert js(body, "<input type=range>") == ["50", "x", "", "file", "InvalidStateError", "text"]


def test_stepping_stays_on_the_step_and_within_the_range(js):
    expected = {
        "type=number step=0.1 value=0.2": "0.3",
        "type=number min=0 step=3 value=4": "6",
        "type=number min=5": "5",
        "type=number min=0 max=10 step=3 value=9": "9",
        "type=date value=2020-02-28": "2020-02-29",
        "type=month value=2020-12": "2021-01",
        "type=week value=2020-W53": "2021-W01",
        "type=time step=1 value=10:00": "10:00:01",
        "type=number step=any": "InvalidStateError",
        "type=text": "InvalidStateError",
    }
    assert values(js, *expected, then="thrown(() => input.stepUp()) ?? input.value") == list(
        expected.values()
    )


def test_values_as_numbers_and_dates(js):
    inputs = ("type=date value=1970-01-02", "type=month value=1971-02", "type=time value=00:01", "value=1")
    assert values(js, *inputs, then="[input.valueAsNumber, input.valueAsDate]") == [
        [86400000, "1970-01-02T00:00:00.000Z"],
        [13, "1971-02-01T00:00:00.000Z"],
        [60000, "1970-01-01T00:01:00.000Z"],
        [None, None],
    ]
    assign = "thrown(() => { input.valueAsDate = new Date(1e12); }) ?? input.value"
    assert values(js, *inputs, then=assign) == ["2001-09-09", "2001-09", "01:46:40", "InvalidStateError"]


def test_the_selection_counts_code_units_and_follows_edits(js):
    body = """const input = $('input'), seen = [], events = [];
      const note = () => seen.push([input.value, input.selectionStart, input.selectionEnd]);
      input.onselect = (event) => events.push(event.bubbles);
      note();
      input.value = 'a😀b'; note();
      input.setSelectionRange(1, 3, 'backward'); seen.push(input.selectionDirection);
      input.setRangeText('xyz'); note();
      input.setRangeText('', 0, 1, 'end'); note();
      await new Promise((done) => setTimeout(done, 100));
      input.type = 'email';
      return [...seen, events.length > 0, input.selectionStart,
        thrown(() => input.setSelectionRange(0, 1))]"""
    assert js(body, "<input value=abc>") == [
        *(["abc", 0, 0], ["a😀b", 4, 4], "backward", ["axyzb", 1, 4], ["xyzb", 0, 0]),
        *(True, None, "InvalidStateError"),
    ]


def test_a_textarea_follows_its_text_until_it_is_given_a_value(js):
    body = r"""const area = $('textarea'), seen = [area.value];
      area.append('!'); seen.push(area.value);
      area.value = 'a\r\nb'; area.textContent = 'ignored';
      return [...seen, area.value, area.textLength, area.cloneNode().value]"""
    assert js(body, "<textarea>\nhi</textarea>") == ["hi", "hi!", "a\nb", 3, "a\nb"]


def test_output_progress_and_meter(js):
    body = """const output = $('output'), progress = $('progress'), meter = $('meter');
      output.value = 'b';
      const seen = [output.defaultValue, progress.position];
      output.form.reset(); progress.value = 9;
      return [...seen, output.value, progress.value, progress.position,
        meter.value, meter.low, meter.optimum]"""
    html = (
        "<form><output>a</output></form><progress max=4></progress><meter min=2 max=6 low=9 value=1></meter>"
    )
    assert js(body, html) == ["a", -1, "a", 4, 1, 2, 6, 4]
