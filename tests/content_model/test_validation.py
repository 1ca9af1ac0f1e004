import sys
from xml.dom import minidom

import pytest

from browser_tester import AssertionFailed, Harness, InvalidArgument, UnsupportedSelector
from browser_tester.content_model import HTML_SPEC, ContentModel, validate
from browser_tester.dom.infra import HTML_NS


@pytest.fixture(scope="module")
def build():
    """Builds markup as it is written. The HTML parser would repair most of what these tests need."""
    with Harness.from_html("<body>") as page:
        document = page.query("body").node_document

        def convert(source):
            if source.nodeType == source.TEXT_NODE:
                return document.create_text_node(source.data)
            element = document.create_element_ns(source.namespaceURI or HTML_NS, source.tagName)
            for name, value in source.attributes.items():
                element.set_attr(name, value)
            for child in source.childNodes:
                element.append_child(convert(child))
            return element

        svg = '<svg xmlns="http://www.w3.org/2000/svg">'
        yield lambda markup: convert(minidom.parseString(markup.replace("<svg>", svg)).documentElement)


@pytest.mark.parametrize(
    "markup",
    [
        "<ul> <li>a</li> <script/> <template/> </ul>",
        "<table><caption/><script/><colgroup><col/></colgroup><thead/><tbody/><tbody/><tfoot/></table>",
        "<dl><dt/><dt/><dd/><dt/><dd/></dl>",
        "<dl><div><dt/><dd/></div></dl>",
        "<div><a href=''><ins><p>a</p></ins></a></div>",
        "<figure><p/><figcaption/></figure>",
        "<ruby>a<rp>(</rp><rt>b</rt><rp>)</rp>c<rt>d</rt></ruby>",
        "<select><button><selectedcontent/></button><hr/><optgroup><option>a</option></optgroup></select>",
        "<video><source/><track/>text</video>",
        "<head><meta/><base/><title>a</title><link/></head>",
        "<p><x-chip>a</x-chip><link rel='stylesheet'/><map><area/></map></p>",
        "<label>a<input/><input type='hidden'/></label>",
        "<p><svg><a><rect/></a><text>a<a>b<tspan/></a></text></svg></p>",
        "<canvas><input type='checkbox'/><button/></canvas>",
    ],
)
def test_conforming_markup_has_no_violations(build, markup):
    assert validate(build(markup)) == []


@pytest.mark.parametrize(
    ("markup", "rule", "path"),
    [
        (
            "<ul><li/><div/><div/></ul>",
            "not-permitted",
            ["ul > div:nth-of-type(1)", "ul > div:nth-of-type(2)"],
        ),
        ("<ul>text</ul>", "not-permitted", ["ul"]),
        ("<p><a><ins><div/></ins></a></p>", "not-permitted", ["p > a > ins > div"]),
        ("<span><x-chip><p/></x-chip></span>", "not-permitted", ["span > x-chip > p"]),
        ("<div><center/></div>", "not-permitted", ["div > center"]),
        ("<div><meta/></div>", "not-permitted", ["div > meta"]),
        ("<br>a</br>", "not-permitted", ["br"]),
        ("<time><b/></time>", "not-permitted", ["time > b"]),
        ("<video src='a'><source/></video>", "not-permitted", ["video > source"]),
        ("<svg><stop/></svg>", "not-permitted", ["svg > stop"]),
        ("<table><tbody/><thead/></table>", "misplaced", ["table > thead"]),
        ("<table><caption/><caption/></table>", "misplaced", ["table > caption:nth-of-type(2)"]),
        (
            "<figure><figcaption/><p/><figcaption/></figure>",
            "misplaced",
            ["figure > figcaption:nth-of-type(2)"],
        ),
        ("<details><p/><p/></details>", "missing", ["details"]),
        ("<dl><dt/></dl>", "missing", ["dl"]),
        ("<picture><source/></picture>", "missing", ["picture"]),
        ("<a><span><button/></span></a>", "forbidden-descendant", ["a > span > button"]),
        ("<button><i tabindex='0'/></button>", "forbidden-descendant", ["button > i"]),
        ("<form><div><form/></div></form>", "forbidden-descendant", ["form > div > form"]),
        ("<label><input/><select/></label>", "forbidden-descendant", ["label > select"]),
        ("<nav><main/></nav>", "forbidden-descendant", ["nav > main"]),
        ("<p><area/></p>", "required-ancestor", ["p > area"]),
    ],
)
def test_each_fault_is_reported_once_at_its_path(build, markup, rule, path):
    assert [(found.rule, found.path) for found in validate(build(markup))] == [(rule, each) for each in path]


def test_a_violation_says_what_was_found_and_what_is_allowed(build):
    [violation] = validate(build("<p><a><div/></a></p>"))
    assert (violation.found, violation.allowed, violation.severity) == ("<div>", "phrasing content", "error")
    assert violation.message == "<div> is not allowed in <a> inside <p>, which takes phrasing content"


def test_a_subtree_is_judged_in_the_light_of_its_ancestors(build):
    inner = build("<button><span><ins><div/><input/></ins></span></button>").query_selector("ins")
    assert [found.rule for found in validate(inner)] == ["not-permitted", "forbidden-descendant"]


def test_open_shadow_roots_are_checked():
    script = "host.attachShadow({mode: 'open'}).innerHTML = '<ul><b></b></ul>'"
    with Harness.from_html(f"<div id=host></div><script>{script}</script>") as page:
        assert [found.path for found in validate(page.query("body"))] == ["div#host >>> ul > b"]


def test_empty_palpable_content_is_a_warning_on_request(build):
    root = build("<div><p> </p><p>a</p><canvas/><textarea/><p aria-busy='true'/></div>")
    assert validate(root) == []
    [warning] = validate(root, warnings=True)
    assert (warning.path, warning.severity) == ("div > p:nth-of-type(1)", "warning")


def test_rules_can_be_ignored_by_selector(build):
    root = build("<div><ul class='old'><b/></ul><details/></div>")
    assert [found.rule for found in validate(root, ignore=[".old"])] == ["missing"]
    assert [found.rule for found in validate(root, ignore=["missing=div"])] == ["not-permitted"]
    with pytest.raises(InvalidArgument, match="'mising' in 'mising=div' is not a rule"):
        validate(root, ignore=["mising=div"])


@pytest.mark.parametrize("contents", ["x-tab{2,3}", [{"require": "x-tab", "min": 2, "max": 3}]])
def test_a_user_can_give_custom_elements_a_model(build, contents):
    spec = HTML_SPEC.extend({"x-tabs": contents, "x-tab": ContentModel("#phrasing*", descendant_of="x-tabs")})
    rules = [
        [v.rule for v in validate(build(f"<x-tabs>{'<x-tab/>' * n}</x-tabs>"), spec)] for n in range(1, 5)
    ]
    assert rules == [["missing"], [], [], ["misplaced"]]
    assert [found.rule for found in validate(build("<p><x-tab/></p>"), spec)] == ["required-ancestor"]
    assert validate(build("<p><x-tab/></p>")) == []


@pytest.mark.parametrize(
    "contents",
    [
        "(a",
        "a)",
        "* a",
        "#flwo*",
        3,
        [{"some": "a"}],
        [{"require": []}],
        [{"optional": "a", "max": -1}],
        "a{3,2}",
    ],
)
def test_a_bad_model_is_refused(contents):
    with pytest.raises(InvalidArgument):
        HTML_SPEC.extend({"x-a": contents})


def test_a_bad_condition_is_refused():
    with pytest.raises(UnsupportedSelector):
        HTML_SPEC.extend({"x-a": ContentModel(True, {"[": False})})


def _calls_to_validate(root):
    count = 0

    def tally(*_):
        nonlocal count
        count += 1

    sys.setprofile(tally)
    try:
        validate(root)
    finally:
        sys.setprofile(None)
    return count


@pytest.mark.parametrize(("parent", "child"), [("ul", "<li/>"), ("ul", "<p/>"), ("dl", "<dt/><dd/>")])
def test_work_is_linear_in_the_number_of_children(build, parent, child):
    small, large = (_calls_to_validate(build(f"<{parent}>{child * n}</{parent}>")) for n in (200, 2000))
    assert large < 11 * small


def test_depth_is_no_limit(build):
    node = build("<div/>")
    for _ in range(3000):
        parent = build("<ins/>")
        parent.append_child(node)
        node = parent
    root = build("<p/>")
    root.append_child(node)
    assert [found.found for found in validate(root)] == ["<div>"]


def test_the_assertion_sees_what_scripts_built():
    html = "<ul id=list></ul><button onclick=\"list.append(document.createElement('p'))\">Add</button>"
    with Harness.from_html(html) as page:
        page.assert_valid_content("body")
        page.click("button")
        with pytest.raises(AssertionFailed, match="ul#list > p: <p> is not allowed in <ul>"):
            page.assert_valid_content("body")
        page.assert_valid_content("body", ignore=["#list"])
