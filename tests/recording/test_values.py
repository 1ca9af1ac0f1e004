import pytest

from browser_tester import Harness
from browser_tester.recording.exploring.values import Vocabulary, good_values, wrong_value

CONSTRAINED = [
    "type=email",
    "type=url",
    "type=number min=100 max=200 step=25",
    "type=number min=0 max=1 step=0.1",
    "type=number max=-3",
    "type=date min=2001-01-01 max=2001-01-31",
    "type=time min=22:00 step=900",
    "type=week max=1999-W10",
    r"pattern=\d{3}-\d{4}",
    "pattern=[A-Z]{2}[0-9]+(-[a-f]{2,})?",
    "pattern=(red|green)",
    r"pattern='(?=.*\d)(?=.*[A-Z]).{10,}' type=password",
    r"pattern=\p{Lu}\p{Ll}+\.",
    r"pattern=[\u3041-\u3096]+",
    "pattern=[a-z]+ minlength=12",
    r"type=email pattern=.+@corp\.example",
]


@pytest.mark.parametrize("attributes", CONSTRAINED)
def test_good_values_meet_the_constraints_and_the_wrong_one_does_not(attributes):
    page = Harness.from_html(f"<input required {attributes}>")
    field = page.query("input")
    good, wrong = good_values(field, Vocabulary((), (), ())), wrong_value(field)
    for text in [*good, wrong]:
        page.user.fill("input", text)
        assert field.validity.valid == (text is not wrong), text


@pytest.mark.parametrize(
    ("html", "expected"),
    [
        ("<input name=billingZip>", "94103"),
        ("<label>E-mail <input></label>", "taro@example.com"),
        ("<input id=name maxlength=3>", "Tar"),
        ("<input minlength=7>", "Helloab"),
        ("<input inputmode=numeric>", "5"),
        ("<input list=l><datalist id=l><option value=Kyoto></datalist>", "Kyoto"),
    ],
)
def test_a_value_suits_what_the_field_is_for(html, expected):
    page = Harness.from_html(html)
    assert good_values(page.query("input"), Vocabulary((), (), ()))[0] == expected
