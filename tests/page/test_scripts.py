import pytest

from browser_tester import Harness, ScriptParse, ScriptRuntime
from support.sites import site, write_files  # noqa: F401

# ruff: noqa: F811


def test_scripts_and_events_come_in_a_browsers_order(site):
    html = """<script>
      document.onreadystatechange = () => log(document.readyState);
      document.addEventListener("DOMContentLoaded", () => log("DOMContentLoaded"));
      onload = (e) => log("load", e.target === document, e.currentTarget === window, e.eventPhase);
      onpageshow = (e) => { log("pageshow", e.persisted); done(); };
      Promise.resolve().then(() => log("microtask", document.currentScript?.tagName));
      log(document.readyState, document.querySelector("p"));
    </script>
    <script defer src="first.js" onload="log('loaded', document.currentScript)"></script>
    <script type="module">log("module", document.currentScript, this)</script>
    <script defer src="last.js"></script>
    <script defer>log("inline ignores defer")</script>
    <script src="blocking.js" id="b"></script><p>"""
    files = {
        "first.js": "log('first', !!document.querySelector('p'))",
        "last.js": "log('last')",
        "blocking.js": "log(document.currentScript.id, document.querySelector('p'))",
    }
    assert site(html, files) == [
        *("loading null", "microtask SCRIPT", "inline ignores defer", "b null", "interactive", "first true"),
        *("loaded null", "module null undefined", "last", "DOMContentLoaded", "complete"),
        *("load true true 2", "pageshow false"),
    ]


def test_only_javascript_types_run(site):
    html = """<script type="">log(1)</script><script type=" TEXT/JavaScript ">log(2)</script>
    <script type="text/javascript; charset=utf-8">log("no")</script><script type=" ">log("no")</script>
    <script type="application/ld+json">log("no")</script><script nomodule>log("no")</script>
    <script language="JavaScript1.2">log(3)</script><script language="vbscript">log("no")</script>
    <script for="button" event="onclick">log("no")</script><template><script>log("no")</script></template>
    <svg><script>log(document.currentScript.constructor.name)</script><script href="a.js"/></svg>
    <noscript><script>log("no")</script></noscript><script>done()</script><script>log("no")"""
    assert site(html, {"a.js": "log(4)"}) == ["1", "2", "3", "SVGScriptElement", "4"]


def test_inserted_scripts_run_once_and_delay_load(site):
    html = """<body><script>
      const add = (fields) =>
        document.body.appendChild(Object.assign(document.createElement("script"), fields));
      const inline = add({ text: "log('at once')" });
      document.body.append(inline, inline.cloneNode(true));
      const empty = add({});
      log(empty.async);
      empty.append("log('when filled')");
      document.body.insertAdjacentHTML("beforeend", "<script>log('no')<\\/script>");
      add({ src: "a.js", async: false });
      add({ async: false, onerror: (e) => log(e.type, e.bubbles) }).src = "missing.js";
      onload = () => { log("load"); done(); };
      log("end");
    </script>"""
    files = {"a.js": "log('a'); add({ src: 'b.js', async: false })", "b.js": "log('b')"}
    assert site(html, files) == ["at once", "true", "when filled", "end", "a", "error false", "b", "load"]


def test_observers_hear_of_the_markup_before_the_next_script_runs(site):
    html = """<body><script>
      new MutationObserver((records, observer) => { log("observer"); observer.disconnect(); })
        .observe(document.body, { childList: true });
    </script><p></p><script>log("script"); done()</script>"""
    assert site(html) == ["observer", "script"]


def test_written_markup_is_parsed_where_the_script_stands(site):
    html = """<div id="out"><script>
      document.write("<b>one<", "/b><i ti");
      log(out.lastChild.outerHTML);
      document.writeln("tle=t>two");
      document.write("<script>document.write('nested'); log('inline')<\\/script>.");
      document.write("<script src=a.js><\\/script><u>waits</u>");
      document.write("too");
      log("end", document.querySelector("u"));
    </script>after</i></div><script>
      out.querySelectorAll("script").forEach((script) => script.remove());
      log(out.innerHTML); done();
    </script>"""
    assert site(html, {"a.js": "document.write('[file]'); log('file')"}) == [
        *("<b>one</b>", "inline", "end null", "file"),
        '<b>one</b><i title="t">two\nnested.[file]<u>waits</u>tooafter</i>',
    ]


def test_writing_after_load_replaces_the_document(site):
    html = """<p>old</p><script defer src="late.js"></script><script>
      document.onclick = () => log("no");
      onload = () => setTimeout(() => {
        log(document.body.firstChild.outerHTML);
        document.write("<title>new</title><h1>hi");
        log(document.readyState, document.onclick, document.documentElement.outerHTML);
        document.write("<script>log('ran'); onload = () => { log(document.readyState); done(); }<\\/script>");
        document.close();
      });
    </script>"""
    assert site(html, {"late.js": "document.write('ignored')"}) == [
        "<p>old</p>",
        "loading null <html><head><title>new</title></head><body><h1>hi</h1></body></html>",
        *("ran", "complete"),
    ]


def test_a_document_without_a_window_can_be_written_to(js):
    body = """const other = document.implementation.createHTMLDocument("old");
      other.open(); other.write("<p>a"); other.write("b<script>throw 1</script>"); other.close();
      return [other.title, other.body.innerHTML, thrown(() => new Document().write(""))]"""
    assert js(body) == ["", "<p>ab<script>throw 1</script></p>", "InvalidStateError"]


def test_scripts_after_parse_shows_a_script_the_whole_document():
    html = "<script>var seen = document.querySelectorAll('p').length</script><p><p>"
    assert Harness.from_html(html).evaluate("seen") == 0
    assert Harness.from_html(html, scripts_after_parse=True).evaluate("seen") == 2
    with pytest.raises(ScriptRuntime, match="scripts_after_parse"):
        Harness.from_html("<script>document.write('x')</script>", scripts_after_parse=True)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("type", ["", "module"])
def test_an_error_has_the_line_and_column_of_the_html_file(newline, type):
    html = f"<script>document.write('a\\nb')</script>\n<script\ntype='{type}'\n>  let x = ;</script>"
    with pytest.raises(ScriptParse) as caught:
        Harness.from_html(html.replace("\n", newline))
    assert (caught.value.file, caught.value.line, caught.value.column) == ("<html>", 4, 12)
    assert "4 | >  let x = ;</script>" in str(caught.value)


@pytest.mark.parametrize("type", ["", "module"])
@pytest.mark.parametrize(("src", "advice"), [("gone.js", "gone.js"), ("https://cdn.test/lib.js", "map_url")])
def test_a_missing_script_is_an_error_at_its_tag(tmp_path, type, src, advice):
    write_files(tmp_path, {"page.html": f"<p>\n  <script type='{type}' src='{src}'></script>"})
    with pytest.raises(ScriptRuntime, match=advice) as caught:
        Harness.from_file(tmp_path / "page.html")
    assert (caught.value.file, caught.value.line, caught.value.column) == ("page.html", 2, 3)


def test_a_page_without_an_address_gets_scripts_from_its_root_and_its_url_map(tmp_path):
    write_files(
        tmp_path, {"app.js": "var a = 1", "vendor/lib.js": "import './dep.js'", "vendor/dep.js": "a++"}
    )
    html = "<script src=app.js></script><script type=module>import 'https://cdn.test/v1/lib.js'</script>"
    assert (
        Harness.from_html(html, root=tmp_path, url_map={"https://cdn.test/v1/": "vendor"}).evaluate("a") == 2
    )


@pytest.mark.parametrize("type", ["", "module"])
def test_a_failure_that_a_mock_asks_for_is_only_an_event(type):
    page = Harness()
    page.set_request_mock("/a.js", fail=True)
    page.load_html(f"<script type='{type}' src=a.js onerror='window.failed = true'></script>")
    assert page.evaluate("failed") is True
