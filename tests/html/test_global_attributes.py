import pytest

from browser_tester import Harness
from browser_tester.html.accessible_name import accessible_name
from browser_tester.html.microsyntaxes import format_float


def test_dataset_maps_names_both_ways(js):
    body = """const data = $("p").dataset;
      data.fooBar = 1; delete data.old;
      return [{ ...data }, $("p").outerHTML, "old" in data, thrown(() => { data["a-b"] = 1; })];"""
    assert js(body, "<p data-old data-x-1=a>") == [
        {"x-1": "a", "fooBar": "1"},
        '<p data-x-1="a" data-foo-bar="1"></p>',
        False,
        "SyntaxError",
    ]


def test_editability_and_translation_are_inherited(js):
    html = "<div contenteditable translate=no><b>a</b><i contenteditable=false translate>b</i></div>"
    body = 'return ["b", "i", "body"].map((name) => [$(name).isContentEditable, $(name).translate]);'
    assert js(body, html) == [[True, False], [False, True], [False, True]]


def test_body_handlers_belong_to_the_window(js):
    body = (
        "return [typeof onhashchange, document.body.onresize === onresize, 'onclick' in Document.prototype];"
    )
    assert js(body, "<body onhashchange=1 onresize=2>") == ["function", True, True]


def test_document_collections_are_live(js):
    body = """const { forms, links, images } = document, named = document.getElementsByName("n");
      document.body.insertAdjacentHTML("beforeend", "<form name=n></form><a href=x name=n></a><a></a><img>");
      document.bgColor = "red"; document.dir = "RTL";
      return [forms.length, links.length, images.length, named.length, forms === document.forms,
        document.body.bgColor, document.dir, document.visibilityState, thrown(() =>
        { document.body = $("a"); })];"""
    assert js(body) == [1, 1, 1, 2, True, "red", "rtl", "visible", "HierarchyRequestError"]


def test_link_language_and_direction_selectors(js):
    html = """<a id=a href></a><a id=b></a><p id=c lang=en-GB><b id=d lang=fr></b></p>
      <p id=e dir=auto>1 שלום<i id=f dir=ltr></i></p><details id=g open></details>"""
    body = """return [":any-link", ":visited", ":lang(en)", ":lang(e)", ":dir(rtl)", ":open", ":target"]
      .map((selector) => [...document.querySelectorAll(selector)].map((element) => element.id).join());"""
    assert js(body, html) == ["a", "", "c", "", "e", "g", ""]


def test_full_screen_is_state_and_an_event():
    with Harness.from_html(
        "<p id=a></p><script>document.onfullscreenchange = () => a.append('!')</script>"
    ) as page:
        page.evaluate("a.requestFullscreen()")
        assert page.query(":fullscreen").id == page.evaluate("document.fullscreenElement.id") == "a"
        page.evaluate("document.exitFullscreen()")
        assert page.evaluate("[document.fullscreenElement, a.textContent]") == [None, "!!"]


def test_numbers_are_written_as_javascript_writes_them(js):
    numbers = [0.0, 100.0, -1.5, 1e21, 1e20, 1.5e-7, 0.000001, 123456.789, 5e-324]
    assert js(f"return {numbers}.map(String)") == [format_float(number) for number in numbers]


@pytest.mark.parametrize(
    ("html", "role"),
    [
        ("<aside id=x>", "complementary"),
        ("<header id=x>", "banner"),
        ("<main><footer id=x>", "generic"),
        ("<menu><li id=x>", "listitem"),
        ("<img id=x alt>", "presentation"),
        ("<img id=x>", "img"),
        ("<input id=x type=email list=l>", "combobox"),
        ("<input id=x type=RANGE>", "slider"),
        ("<input id=x type=password>", None),
        ("<select id=x size=2>", "listbox"),
        ("<table><tr><th id=x><td>", "rowheader"),
        ("<section id=x aria-label=a>", "region"),
        ("<a id=x href>", "link"),
        ("<button id=x role=tab>", "tab"),
    ],
)
def test_role_falls_back_to_the_implicit_role(html, role):
    with Harness.from_html(html) as page:
        assert page.evaluate("x.role") == role


NAMES = {
    "<button id=x> Save <b>a</b>ll <span hidden>no</span><img alt=now></button>": "Save all now",
    "<button id=x aria-label=Close>x</button>": "Close",
    "<button id=x aria-labelledby='a x'>it</button><p id=a hidden>Delete <b>all</b></p>": "Delete all it",
    "<label>Email <input id=x value=no></label>": "Email",
    "<label for=x>Every <input value=3> days</label><input id=x type=checkbox>": "Every 3 days",
    "<input id=x placeholder=Search>": "Search",
    "<input id=x type=submit>": "Submit",
    "<a id=x href=a title=Home><i aria-hidden=true>icon</i></a>": "Home",
    "<a id=x href=a><div>One</div><div>Two</div></a>": "One Two",
    "<fieldset id=x><legend>Size</legend>no</fieldset>": "Size",
    "<button id=x><svg><title>Menu</title></svg></button>": "Menu",
    "<nav id=x>no</nav>": "",
}


def test_accessible_names():
    for html, name in NAMES.items():
        with Harness.from_html(html) as page:
            assert accessible_name(page.query("#x")) == name, html


def test_accessible_names_are_chromium_s(chromium):
    def name_in(page):
        session = page.context.new_cdp_session(page)
        element = session.send("Runtime.evaluate", {"expression": "x"})["result"]["objectId"]
        nodes = session.send("Accessibility.getPartialAXTree", {"objectId": element, "fetchRelatives": False})
        session.detach()
        return " ".join(nodes["nodes"][0]["name"]["value"].split())

    assert {html: chromium.with_page(html, name_in) for html in NAMES} == NAMES
