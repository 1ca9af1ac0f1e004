"""Forms: their controls, their entries and their submission."""

import pytest

from browser_tester import Harness
from browser_tester.html.forms.encoding import encode_multipart, encode_text_plain, encode_urlencoded
from browser_tester.web.blob import File


def test_controls_are_properties_that_hide_the_forms_own(js):
    body = """const f = $('form'), field = f.action;
      field.name = 'renamed';
      f.r.value = 'b';
      return [f.length, f.action === field, f.elements.action ?? null, f.r.value,
        f.r instanceof RadioNodeList, f.outside.form === f, f[0] === field, f.picture.localName]"""
    html = """<form id=f><input name=action><input type=radio name=r value=a><input type=radio name=r value=b>
      <input type=image><img name=picture></form><output name=outside form=f></output>"""
    assert js(body, html) == [4, True, None, "b", True, True, True, "img"]


def test_a_form_in_a_table_owns_the_controls_after_it(js):
    body = "const input = $('input'), before = $('form').length; input.remove(); return [before, input.form]"
    assert js(body, "<table><form><tr><td><input></table>") == [1, None]


def test_the_three_ways_to_submit(js):
    body = """const f = $('form'), log = [];
      f.onsubmit = (event) => { log.push(`submit ${event.submitter?.name}`); };
      f.onformdata = (event) => log.push([...event.formData.keys()].join());
      f.a.oninvalid = () => log.push('invalid');
      f.requestSubmit(); f.submit();
      f.a.value = 'x'; f.requestSubmit(); f.b.click();
      return [log, thrown(() => f.requestSubmit(f.a)), thrown(() => f.requestSubmit($('#stray')))]"""
    html = """<form action="javascript:void 0"><input name=a required><button name=b></button></form>
      <button id=stray></button>"""
    assert js(body, html) == [
        ["invalid", "a", "submit undefined", "a", "submit b", "a,b"],
        "TypeError",
        "NotFoundError",
    ]


def test_a_dialog_form_closes_its_dialog_with_the_buttons_value(js):
    body = "$('button').click(); return [$('dialog').open, $('dialog').returnValue]"
    assert js(body, "<dialog open><form method=dialog><button value=ok></button></form></dialog>") == [
        False,
        "ok",
    ]


def test_form_data_holds_what_would_be_submitted(js):
    body = """const f = $('form');
      f.onformdata = (event) => event.formData.append('added', 1);
      return [...new FormData(f, f.go)].map(([name, value]) => `${name}=${value.type ?? value}`)"""
    html = """<form><input name=t value=1 dirname=d dir=rtl><input name=off disabled>
      <input type=checkbox name=no>
      <input type=checkbox name=yes checked><input type=file name=file><button name=other></button>
      <select name=s multiple><option selected>a<option selected disabled>b<option selected>c</select>
      <input type=submit name=go></form>"""
    expected = "t=1 d=rtl yes=on file=application/octet-stream s=a s=c go=Submit added=1"
    assert js(body, html) == expected.split()


def test_form_data_edits_its_entries_and_names_its_blobs(js):
    body = """const data = new FormData(), file = new File([], 'a.txt');
      for (const name of 'aba') data.append(name, true);
      data.set('a', new Blob(['x'])); data.append('f', file);
      data.append('g', file, 'b.txt'); data.delete('b');
      return [[...data].map(([name, value]) => name + ' ' + value.name), data.get('f') === file,
        data.get('b'), data.getAll('b'), data.has('a'), thrown(() => data.append('a', 'text', 'name'))]"""
    assert js(body) == [["a blob", "f a.txt", "g b.txt"], True, None, [], True, "TypeError"]


def test_a_submission_is_recorded_and_leaves_the_page_alone():
    html = "<form action=/a><input name=q value=x><button formmethod=post formaction=/b>go</button></form>"
    with Harness.from_html(html, url="https://app.local/") as page:
        page.environment.effects.recording = effects = []
        page.click("button")
        assert effects == ['form_submit "POST" "https://app.local/b" entries=[["q", "x"]]']
        page.assert_text("button", "go")


ENTRIES = [("a b", "é~*\n"), ('f"', File(b"data", "x.txt", "text/plain"))]


def test_text_encodings():
    assert encode_urlencoded(ENTRIES) == "a+b=%C3%A9%7E*%0D%0A&f%22=x.txt"
    assert encode_text_plain(ENTRIES) == 'a b=é~*\r\n\r\nf"=x.txt\r\n'


def test_multipart_has_a_fixed_boundary_that_no_part_holds():
    body, content_type = encode_multipart(ENTRIES)
    boundary = content_type.removeprefix("multipart/form-data; boundary=")
    assert body.decode().split(f"--{boundary}") == [
        "",
        '\r\nContent-Disposition: form-data; name="a b"\r\n\r\né~*\r\n\r\n',
        '\r\nContent-Disposition: form-data; name="f%22"; filename="x.txt"\r\n'
        "Content-Type: text/plain\r\n\r\ndata\r\n",
        "--\r\n",
    ]
    assert encode_multipart([])[1] == content_type != encode_multipart([("a", boundary)])[1]


# A quadratic algorithm passes the time limit on these, which take a linear one about a second.
@pytest.mark.parametrize(
    "script",
    [
        "for (let i = 0; i < N; i++) s[s.length] = new Option(i); for (const o of s) o.selected = o.index",
        "for (let i = 0; i < N; i++) s.add(Object.assign(new Option(), { disabled: true }))",
        "s.length = N; for (let i = N; (i -= 2) >= 0; ) s.remove(i)",
        "f.innerHTML = '<input type=radio name=r required>'.repeat(N); f.checkValidity();"
        "for (const radio of f.r) radio.checked = true",
        "const g = f.cloneNode(); for (let i = 0; i < N; i++) g.appendChild(make('radio', i)).checked = true",
        "f.innerHTML = '<label><input></label>'.repeat(N); for (const c of f) c.disabled = c.labels.length",
    ],
)
def test_large_forms_take_linear_time(script):
    with Harness.from_html("<form id=f><select id=s></select></form>", time_limit=15) as page:
        page.evaluate(
            "var make = (type, name) => Object.assign(document.createElement('input'), {type, name})"
        )
        assert page.evaluate(f"const N = 5000; {script}; 'done'") == "done"
