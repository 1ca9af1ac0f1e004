"""Constraint validation and the pseudo-classes of controls."""

import json


def test_messages_are_chromiums(js):
    expected = {
        "required": "Please fill out this field.",
        "required readonly": "",
        "type=checkbox required": "Please check this box if you want to proceed.",
        "type=radio name=r required": "Please select one of these options.",
        "type=file required": "Please select a file.",
        "type=email value=a": "Please include an '@' in the email address. 'a' is missing an '@'.",
        "type=email value=a@b..c": "'.' is used at a wrong position in 'b..c'.",
        "type=url value=a.b": "Please enter a URL.",
        "pattern=a|b value=ab": "Please match the requested format.",
        "minlength=3 value=a": "",
        "type=number min=5 value=3": "Value must be greater than or equal to 5.",
        "type=number min=0 step=0.1 value=0.3": "",
        "type=number min=0 step=2 value=3": (
            "Please enter a valid value. The two nearest valid values are 2 and 4."
        ),
        "type=date max=2020-03-04 value=2021-01-01": "Value must be 03/04/2020 or earlier.",
        "type=time min=22:00 max=02:00 value=12:00": "Value must be between 10:00\u202fPM and 2:00\u202fAM.",
    }
    html = "".join(f"<input {attributes}>" for attributes in expected)
    body = "return [...document.querySelectorAll('input')].map((input) => input.validationMessage)"
    assert js(body, html) == list(expected.values())


def test_patterns_follow_the_v_flag(js):
    mismatches = [
        (r"\d{3}-\d{4}", "123-4567", False),
        (r"\d{3}-\d{4}", "1234567", True),
        ("a/b,,", "x", True),
        (r"[\@\-]+", "x", True),
        (r"(?<n>a)-\k<n>", "a-b", True),
        (r"(?=.*\d).{2,}", "ab", True),
        (r"[\p{L}--[a-z]]", "a", True),
        # These do not compile, so they allow anything.
        ("[a-z+-]+", "1", False),
        ("a)(b", "x", False),
    ]
    body = f"""return {json.dumps(mismatches)}.map(([pattern, value]) =>
      Object.assign($('input'), {{ pattern, value }}).validity.patternMismatch)"""
    assert js(body, "<input>") == [mismatch for *_, mismatch in mismatches]


def test_a_form_reports_each_invalid_control_and_focuses_the_first_unhandled(js):
    body = """const form = $('form'), heard = [];
      form.addEventListener('invalid', (event) => heard.push(event.target.name), true);
      form.a.oninvalid = () => false;
      form.c.setCustomValidity('No.');
      return [form.reportValidity(), heard, document.activeElement.name, form.c.validationMessage]"""
    html = """<form><input name=a required><select name=b required><option value="">-</select>
      <textarea name=c></textarea><fieldset disabled><input name=d required></fieldset></form>"""
    assert js(body, html) == [False, ["a", "b", "c"], "b", "No."]


def test_pseudo_classes(js):
    html = """<form id=form><input id=a required placeholder=x><input id=b type=number max=1 value=2 readonly>
      <input id=c type=number max=1 value=2><input id=d type=checkbox checked><input id=e type=radio name=r>
      <fieldset id=f disabled><legend><button id=g></button></legend><select id=h><option id=i></select>
      </fieldset></form>"""
    expected = {
        "checked": "d i",
        "default": "d g",
        "disabled": "f h i",
        "enabled": "a b c d e g",
        "indeterminate": "e",
        "invalid": "form a c",
        "out-of-range": "c",
        "placeholder-shown": "a",
        "read-write": "a c",
        "required": "a",
        "user-invalid": "",
        "valid": "d e f g",
    }
    body = f"""const ids = (name) =>
        [...document.querySelectorAll('[id]:' + name)].map((e) => e.id).join(' ');
      const found = {list(expected)}.map(ids);
      $('form').requestSubmit();
      return [...found, ids('user-invalid')]"""
    assert js(body, html) == [*expected.values(), "a c"]
