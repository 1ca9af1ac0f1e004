import pytest

from browser_tester import Harness, LimitExceeded, ScriptParse, ScriptRuntime
from browser_tester.script import modules
from support.sites import site, write_files  # noqa: F401

# ruff: noqa: F811

MAIN = '<script type="module" src="js/main.js"></script>'


def test_a_module_runs_once_however_it_is_named(site):
    html = f"""<script type="importmap">{{"imports": {{"count": "./lib/count.js", "lib/": "/lib/"}},
      "scopes": {{"/old/": {{"count": "./old/count.js"}}}}}}</script>{MAIN}{MAIN}"""
    files = {
        "lib/count.js": "export let n = 0; export default () => ++n; log(import.meta.url)",
        "old/count.js": "export const n = 'scoped'",
        "old/user.js": "export { n as old } from 'count'",
        "js/main.js": """import add, * as a from "count"; import * as b from "../lib/count.js";
          import * as c from "lib/count.js"; import * as d from "/lib/x/../count.js?v=2#f";
          import { old } from "https://app.local/old/user.js";
          add(); log(a === b, a === c, a === d, b.n, old, import.meta.resolve("./x y.js")); done()""",
    }
    assert site(html, files) == [
        *("https://app.local/lib/count.js", "https://app.local/lib/count.js?v=2#f"),
        "true true false 1 scoped https://app.local/js/x%20y.js",
    ]


def test_cycles_top_level_await_and_json(site):
    files = {
        "js/main.js": """import { b } from "./b.js"; import data from "./d.json" with { type: "json" };
          export function a() { return "a"; } log(b, data.list); done()""",
        "js/b.js": """import { a } from "./main.js"; log("waiting");
          export const b = await new Promise((resolve) => setTimeout(resolve, 20, a() + "b"));""",
        "js/d.json": '{"list": [1, "é"]}',
    }
    assert site(MAIN, files) == ["waiting", "ab 1,é"]


def test_dynamic_import_is_relative_to_the_script_that_asks(site):
    html = """<script src="js/classic.js"></script><script>
      (async () => {
        const [near, far] = [await fromClassic(), await import("./js/a.js")];
        log(near === far, near.seen, (await near.again()) === near, Object.keys(near));
        log((await import("data:text/javascript,export default 7")).default);
        const blob = new Blob(["export default import.meta.url"], { type: "text/javascript" });
        const url = URL.createObjectURL(blob);
        log((await import(url)).default === url);
        const names =
          ["./gone.js", "bare", "./bad.js", "./throws.js", "./throws.js", "./cycle.js", "./back.js"];
        for (const name of names)
          await import(name).catch((error) => log(error.name));
        setTimeout(done, 20);
      })();
      onunhandledrejection = onerror = () => log("no");
    </script><p>"""
    files = {
        "js/classic.js": "const fromClassic = () => import('./a.js')",
        "js/a.js": "export const seen = !!document.querySelector('p'), again = () => import('./a.js')",
        "bad.js": "let = = 1",
        "throws.js": "log('once'); throw new RangeError()",
        "cycle.js": "import './back.js'; import './gone.js'",
        "back.js": "import './cycle.js'",
    }
    assert site(html, files) == [
        *("true true true again,seen", "7", "true", "TypeError", "TypeError", "SyntaxError"),
        *("once", "RangeError", "RangeError", "TypeError", "TypeError"),
    ]


def test_a_syntax_error_is_remembered(site):
    html = """<script type="module">
      const failure = () => import("./bad.js").catch((error) => error);
      log((await failure()) === (await failure())); done();
    </script>"""
    assert site(html, {"bad.js": "%"}) == ["true"]


def test_failures_reach_the_element_or_the_window(site):
    tags = "".join(
        f"""<script type="module" src="{name}.js" onload="log('load')" onerror="log('error')"></script>"""
        for name in ("lacks", "bare", "throws", "untyped")
    )
    html = f"""<script>addEventListener("error", (e) => log(e.error.name)); onload = done;
      onunhandledrejection = () => log("no")</script>{tags}"""
    files = {
        "lacks.js": "import './gone.js'",
        "bare.js": "import 'bare'",
        "throws.js": "throw new RangeError()",
        "untyped.js": "import './a.json'",
        "a.json": "1",
    }
    assert site(html, files) == ["error", "TypeError", "load", "RangeError", "load", "error"]


@pytest.mark.parametrize(
    ("source", "kind", "text", "column"),
    [
        ("null.x", ScriptRuntime, "TypeError", 5),
        ("await 0; null.x", ScriptRuntime, "TypeError", 14),
        ("let x = ;", ScriptParse, "SyntaxError", 9),
        ("import './gone.js'", ScriptRuntime, "gone.js", 8),
        ("import 'lit'", ScriptRuntime, "importmap", 8),
        ("import { nope } from './main.js'", ScriptParse, "nope", 22),
    ],
)
def test_a_fault_is_reported_once_at_its_place(tmp_path, source, kind, text, column):
    write_files(tmp_path, {"a.html": MAIN, "js/main.js": "import './b.js'", "js/b.js": f"// b\r\n{source}"})
    [error] = Harness.from_file(tmp_path / "a.html", script_errors="collect").take_script_errors()
    assert (type(error), error.file, error.line, error.column) == (kind, "js/b.js", 2, column)
    assert text in str(error)


def test_a_module_can_come_from_a_mock():
    page = Harness()
    page.set_fetch_mock("https://cdn.test/a.js", "export default 'mocked'")
    page.load_html("<p></p><script type=module>import a from 'https://cdn.test/a.js'; window.a = a</script>")
    assert page.evaluate("a") == "mocked"
    assert page.evaluate("import('https://cdn.test/a.js').then((module) => module.default)") == "mocked"


def test_a_bad_import_map_is_an_error_at_its_tag():
    with pytest.raises(ScriptRuntime, match="not valid JSON") as caught:
        Harness.from_html("\n<script type=importmap>{imports: {}}</script>")
    assert caught.value.line == 2


def test_without_the_engines_hook_a_module_is_a_clear_error(monkeypatch):
    monkeypatch.setattr(modules, "is_available", lambda: False)
    with pytest.raises(ScriptRuntime, match="ES modules need a hook"):
        Harness.from_html("<script type=module>1</script>")


def test_a_runaway_module_is_stopped():
    with pytest.raises(LimitExceeded):
        Harness.from_html("<script type=module>for (;;);</script>", time_limit=0.1)


def test_a_css_module_is_a_sheet_that_can_be_adopted(js):
    body = """const url = "data:text/css,p { color: red }";
      const { default: sheet } = await import(url, { with: { type: "css" } });
      document.adoptedStyleSheets = [sheet];
      return [sheet instanceof CSSStyleSheet, getComputedStyle($("p")).color]"""
    assert js(body, "<p>") == [True, "rgb(255, 0, 0)"]


def test_data_cannot_be_imported_without_its_type(js):
    html = """<script>var load = () => import("data:application/json,1")</script>"""
    assert js("return load().catch((error) => error.name)", html) == "TypeError"
