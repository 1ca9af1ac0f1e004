import time

import pytest

from browser_tester import Harness, LimitExceeded
from browser_tester.html.parser import cache, markup_errors


def test_inner_html_parses_in_the_elements_context(js):
    body = """const set = (name, markup) => {
        const element = document.createElement(name); element.innerHTML = markup; return element.innerHTML; };
      $("svg").innerHTML = "<clippath viewbox='0 0 1 1'/><![CDATA[<]]>";
      $("#in").innerHTML = "<form><input></form>";
      return [set("tr", "<td>a<td>b"), set("div", "<tr><td>a"), set("template", "<tr><td>a"),
        set("select", "<option><b>a</b><hr><optgroup><option>b<option>c"), set("textarea", "<b>&lt;"),
        set("html", "text"), set("pre", "\\n\\r\\na"), set("p", "<A HREF=x/ b='&amp;&copy' B=2 @c.d :e>"),
        set("div", "<noscript><p>a"), set("template", "<noscript><p>a"),
        $("svg").innerHTML, $("#in").innerHTML]"""
    assert js(body, "<svg></svg><form><div id=in></div></form>") == [
        *("<td>a</td><td>b</td>", "a", "<tr><td>a</td></tr>"),
        "<option><b>a</b><hr></option><optgroup><option>b</option><option>c</option></optgroup>",
        *("&lt;b&gt;&lt;", "<head></head><body>text</body>", "\n\na"),
        '<a href="x/" b="&amp;©" @c.d="" :e=""></a>',
        *("<noscript><p>a</noscript>", "<noscript><p>a</p></noscript>"),
        *('<clipPath viewBox="0 0 1 1"></clipPath>&lt;', "<input>"),
    ]


def test_a_question_mark_starts_an_instruction_only_before_a_plain_name(js):
    body = """document.body.innerHTML = "<?php  a ? b ?><?xml version?><?lit$1$><!?a>";
      return [...document.body.childNodes].map((node) => `${node.nodeName}|${node.data}`)"""
    assert js(body) == ["php|a ? b ", "#comment|?xml version?", "#comment|?lit$1$", "#comment|?a"]


def test_a_select_finds_the_options_inside_its_other_children(js):
    body = """document.body.innerHTML = "<select><div><option>a</option><p><option selected>b</select>";
      return [$("select").length, $("select").value]"""
    assert js(body) == [2, "b"]


def test_outer_html_joins_the_text_around_it(js):
    body = "$('b').outerHTML = 'x'; return [...$('p').childNodes].map((node) => node.data)"
    assert js(body, "<p>a<b></b>c</p>") == ["axc"]


def test_escapes_are_undone_once_and_a_template_keeps_a_form_in_a_table(js):
    body = "return [$('p').title, $('p').textContent, $('template').innerHTML]"
    html = "<p title='&amp;lt;&#39;'>&amp;amp;&lt;&notit;</p><template><table><form></template>"
    assert js(body, html) == ["&lt;'", "&amp;<¬it;", "<table><form></form></table>"]


def test_a_form_in_a_table_owns_the_controls_after_it(js):
    html = "<table><form id=f><tr><td><input name=a></td></tr></form></table><input name=b>"
    body = "return [$('[name=a]').form === f, $('[name=b]').form, f.elements.length, f.childNodes.length]"
    assert js(body, html) == [True, None, 1, 0]


def test_declarative_shadow_roots_come_only_from_the_parsers_that_allow_them(js):
    markup = "<div><template shadowrootmode=open><slot></slot></template>light</div>"
    body = f"""const [safe, unsafe] = [document.createElement("p"), document.createElement("p")];
      const markup = "{markup}", has = (root) => !!root.querySelector("div").shadowRoot;
      safe.innerHTML = markup; unsafe.setHTMLUnsafe(markup);
      return [$("div").firstChild.assignedSlot.localName, $("div").innerHTML, has(safe), has(unsafe),
        has(Document.parseHTMLUnsafe(markup)), has(new DOMParser().parseFromString(markup, "text/html")),
        $("a").firstChild.localName]"""
    html = f"{markup}<a><template shadowrootmode=open></template></a>"
    assert js(body, html) == ["slot", "light", False, True, True, False, "template"]


def test_the_parser_constructs_a_custom_element_before_its_attributes_and_children(js):
    html = """<script>var seen = []; customElements.define("x-a", class extends HTMLElement {
        constructor() { super(); seen.push(this.attributes.length); }
        connectedCallback() { seen.push(this.id + this.childNodes.length); }
      })</script><x-a id=p>text</x-a><template><x-a></x-a></template><div></div>"""
    assert js("$('div').innerHTML = '<x-a id=f>text</x-a>'; return seen", html) == [0, "p0", 1, "f1"]


def test_only_a_contextual_fragments_scripts_run(js):
    body = """window.ran = []; const script = (name) => `<script>ran.push("${name}")</script>`;
      document.body.append(document.createRange().createContextualFragment(script("range")));
      const parsed = new DOMParser().parseFromString(script("parsed") + "<noscript><link>", "text/html");
      document.body.append(parsed.querySelector("script"));
      return [ran, parsed.compatMode, parsed.querySelectorAll("noscript > link").length, parsed.URL]"""
    assert js(body) == [["range"], "BackCompat", 1, "https://app.local/dir/page.html"]


XML = (
    '<?xml version="1.0" encoding="UTF-8"?><!DOCTYPE r SYSTEM "r.dtd"><!--c--><?pi data?>'
    '<r xmlns="urn:a" xmlns:b="urn:b" b:x="&quot;&#10;"><b:e/><![CDATA[<]]>&amp;<n xmlns=""/></r>'
)


def test_xml_survives_a_round_trip(js):
    body = f"""const doc = new DOMParser().parseFromString(`{XML}`, "text/xml"), root = doc.documentElement;
      const text = new XMLSerializer().serializeToString(doc);
      root.innerHTML = "<b:i>1</b:i><J/>";
      return [text, root.innerHTML, root.lastChild.namespaceURI, thrown(() => {{ root.innerHTML = "<a>"; }}),
        new XMLSerializer().serializeToString($("p"))]"""
    assert js(body, "<p hidden><br><svg><use xlink:href=a /></svg>&nbsp;") == [
        *(XML, '<b:i xmlns:b="urn:b">1</b:i><J xmlns="urn:a"/>', "urn:a", "SyntaxError"),
        '<p xmlns="http://www.w3.org/1999/xhtml" hidden=""><br /><svg xmlns="http://www.w3.org/2000/svg">'
        '<use xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="a"/></svg>\xa0</p>',
    ]


def test_bad_xml_gives_a_parsererror(js):
    body = """return ["", "<a><b></a>", "<a>&nope;</a>", "<x:a/>x"].map((source) => {
        const error = new DOMParser().parseFromString(source, "application/xml").querySelector("parsererror");
        return error.textContent.startsWith("This page contains the following errors:")
          && error.namespaceURI; })"""
    assert js(body) == ["http://www.w3.org/1999/xhtml"] * 4


def test_parse_errors_and_elements_have_their_places():
    source = "<!doctype html>\r\n<p>one\r\n  </span><div a=1 a=2/>"
    errors = markup_errors(source)
    assert [error[:3] for error in errors[:2]] == [
        (3, 3, "unexpected-end-tag"),
        (3, 10, "duplicate-attribute"),
    ]
    assert "span" in errors[0].message
    assert (
        markup_errors("<!doctype html><html><title>a</title><ul><li>a<li>b</ul><template><tr></template>")
        == []
    )
    page = Harness.from_html(source)
    assert [page.query(name).source_position for name in ("body", "p", "div")] == [None, (2, 1), (3, 10)]


@pytest.mark.parametrize(
    "tags", ["<div>", "<b>", "<ul><li>", "<table><tr><td>", "<svg>", "<template>", "<x></y>"]
)
def test_deep_markup_parses_quickly(tags):
    start = time.process_time()
    page = Harness.from_html("<p></p>" + tags * 5000 + "end")
    assert page.evaluate("document.body.innerHTML.includes('end')")
    assert time.process_time() - start < 5


def test_a_long_parse_obeys_the_time_limit():
    # Each paragraph reopens all the formatting elements before it.
    with pytest.raises(LimitExceeded, match="time_limit"):
        Harness.from_html("".join(f"<p><b id={n}>x" for n in range(20_000)), time_limit=0.2)


def test_the_cache_stays_within_its_size(monkeypatch):
    monkeypatch.setattr(cache, "_MAX_BYTES", 50_000)
    first = cache.edits_for("<p>first", True)
    assert cache.edits_for("<p>first", True) is first
    for number in range(100):
        cache.edits_for(f"<p>{number}", True)
    assert cache.edits_for("<p>first", True) is not first


def test_outer_html_joins_the_text_at_its_seams(js):
    body = """return ["x", "", "x<i></i>y", "<i></i>"].map((markup) => {
      $("p").innerHTML = "a<b></b>c";
      $("b").outerHTML = markup;
      return [...$("p").childNodes].map((node) => node.data ?? "|").join();
    })"""
    assert js(body, "<p></p>") == ["axc", "ac", "ax,|,yc", "a,|,c"]


def test_a_number_may_have_thousands_of_digits(js):
    body = """const many = (digit) => digit.repeat(5000);
      $("p").innerHTML = `&#${many("9")};&#${many("0")}65;`;
      $("p").style.opacity = many("9");
      return [$("p").textContent, getComputedStyle($("p")).opacity, thrown(() => $(many("9")))]"""
    assert js(body, "<p>") == ["\ufffdA", "1", "SyntaxError"]
