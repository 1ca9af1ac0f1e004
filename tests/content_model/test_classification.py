import gc
import weakref
from types import SimpleNamespace

import pytest

from browser_tester import Harness, InvalidArgument
from browser_tester import content_model as cm


@pytest.fixture(scope="module")
def page():
    html = """<a id=link href=x></a><a id=anchor></a><ul id=empty></ul><ol><li></ol><br><iframe></iframe>
    <template></template><x-a></x-a><math></math><svg><rect/><defs/></svg><input type=HIDDEN>
    <b tabindex=-1></b><i contenteditable=FALSE></i><u contenteditable></u>
    <button disabled></button><video></video>"""
    with Harness.from_html(html) as page:
        yield page


def _where(page, test):
    return [element.trace_label for element in page.query_all("body *") if test(element)]


def test_a_model_is_patterns_a_boolean_or_none(page):
    models = [cm.get_content_model(page.query(selector)) for selector in ("ol", "a", "br", "math", "x-a")]
    assert models == [
        ({"zeroOrMore": ("li", "#script-supporting")},),
        ({"transparent": "a"},),
        False,
        True,
        None,
    ]


def test_a_conditional_model_follows_the_attribute(page):
    video = page.query("video")
    before = cm.get_content_model(video)
    assert cm.get_content_model(video) is before
    page.evaluate("document.querySelector('video').setAttribute('src', '')")
    assert cm.get_content_model(video) == before[1:] != before


def test_no_cache_keeps_a_page_alive():
    with Harness.from_html("<dl><div></div></dl>") as page:
        cm.validate(page.query("body"))
        document = weakref.ref(page.query("div").node_document)
    del page
    gc.collect()
    assert document() is None


def test_palpable_elements(page):
    plain = _where(page, lambda element: cm.is_palpable_element(element, extends_svg=False))
    assert plain == "#link #anchor ol iframe x-a math svg b i u button video".split()
    assert set(_where(page, cm.is_palpable_element)) - set(plain) == {"rect"}
    assert set(_where(page, lambda element: cm.is_palpable_element(element, False, True))) - set(plain) == {
        "li"
    }


def test_void_and_nothing(page):
    assert _where(page, cm.is_void_element) == ["br", "input"]
    assert _where(page, cm.is_nothing_content_model) == ["br", "iframe", "template", "input"]
    assert cm.is_void_element(SimpleNamespace(local_name="wbr"))


def test_focusability_is_judged_by_markup(page):
    assert _where(page, cm.may_be_focusable) == ["#link", "iframe", "b", "u", "button"]


def test_categories(page):
    assert [name.startswith("#SVG") for name in cm.HTML_SPEC.categories] == [False] * 10 + [True] * 19
    interactive = cm.get_selectors_by_content_model_category("#interactive")
    assert "a[href]" in interactive
    assert len(page.query_all(", ".join(interactive))) == 3
    assert cm.content_model_category_to_tag_names("#interactive")[:3] == ("a", "audio", "button")
    assert cm.get_selectors_by_content_model_category("#none") == ()
    assert cm.content_model_category_to_tag_names("#none") == ()


def test_every_built_in_model_is_well_formed():
    for name in cm.HTML_SPEC.elements:
        cm.HTML_SPEC.check_model(name)
    named = {
        tag for category in ("#flow", "#metadata") for tag in cm.content_model_category_to_tag_names(category)
    }
    assert named - set(cm.HTML_SPEC.elements) == {"math", "svg"}


def test_a_selector_in_place_of_an_element_is_refused():
    with pytest.raises(InvalidArgument, match="expected an element"):
        cm.get_content_model("ul")
