"""The Python interface through which `page.user` edits text controls."""

from browser_tester import Harness


def test_what_a_person_sees_can_differ_from_the_value():
    with Harness.from_html("<input type=number>") as page:
        field = page.query("input")
        field.edit_as_user(0, 0, "-")
        assert (field.editing_value, field.value, field.validity.bad_input) == ("-", "", True)
        field.edit_as_user(1, 1, "1.")
        assert (field.editing_value, field.value, field.selection[:2]) == ("-1.", "-1", (3, 3))


def test_only_a_persons_edit_can_be_too_short_or_be_committed():
    with Harness.from_html("<input minlength=3 onchange='document.title += this.value'>") as page:
        field = page.query("input")
        field.value = "a"
        assert (field.validity.too_short, field.commit_edit()) == (False, False)
        field.edit_as_user(1, 1, "b")
        assert (field.validity.too_short, field.commit_edit(), field.commit_edit()) == (True, True, False)
        assert page.evaluate("document.title") == "ab"
