import json

from browser_tester import Harness

# A sheet, and the z-index that it gives to `<div class=a><p id=p class=b>`.
WINNERS = {
    "#p { z-index: 1 } p.b { z-index: 2 }": "1",
    "p { z-index: 1 !important } #p { z-index: 2 }": "1",
    "@layer x, y; @layer y { p { z-index: 1 } } @layer x { #p { z-index: 2 } }": "1",
    "@layer x { p { z-index: 1 !important } } p { z-index: 2 !important }": "1",
    "p { z-index: 1 } @media print { p { z-index: 2 } }": "1",
    "@supports (display: grid) and (not (a: b)) { p { z-index: 1 } }": "1",
    ".a { & > p { @media screen { z-index: 1 } } }": "1",
    "p { z-index: 1 } p, ::-moz-x { z-index: 2 } p { z-index: 2px }": "1",
    ".a { z-index: 1 } p { z-index: inherit }": "1",
    ".a { --n: 2 } p { z-index: calc(var(--n) - var(--none, 1)) }": "1",
    "p { --x: var(--y); --y: var(--x); z-index: var(--x, 1) }": "1",
    "p { z-index: 1 } #p { z-index: var(--none) }": "auto",
    "p { z-index: 1 } #p { all: unset }": "auto",
    "p::before { z-index: 1 }": "auto",
}
# Declarations, a property, and its computed value.
COMPUTED = [
    ("font-size: 1.5em; padding: 1em 2rem", "padding", "24px 32px"),
    ("font: bold 10px/1.2 Arial", "font", "700 10px / 12px Arial"),
    ("color: teal; border: thin solid", "border", "1px solid rgb(0, 128, 128)"),
    ("box-shadow: inset 0 1px", "boxShadow", "rgb(0, 0, 0) 0px 1px 0px 0px inset"),
    ("transition: top 150ms, left 1s", "transitionDuration", "0.15s, 1s"),
    ("width: 10px; transform: translateX(50%) scale(2)", "transform", "matrix(2, 0, 0, 2, 5, 0)"),
    ("display: inline-flex; float: left", "display", "flex"),
    ("--gap: 2px; margin-inline: var(--gap) 1px", "marginLeft", "2px"),
    ("position: fixed; left: 10%", "left", "128px"),
    ("height: 10vh", "height", "72px"),
]


def test_the_right_declaration_wins(js):
    body = f"""return {json.dumps(list(WINNERS))}
      .map((sheet) => ($("style").textContent = sheet, getComputedStyle(p).zIndex))"""
    found = js(body, "<style></style><div class=a><p id=p class=b>")
    assert dict(zip(WINNERS, found, strict=True)) == WINNERS


def test_values_are_computed(js):
    body = f"return {json.dumps(COMPUTED)}.map(([text, name]) => (p.style = text, getComputedStyle(p)[name]))"
    assert js(body, "<p id=p>") == [value for *_, value in COMPUTED]


def test_scripts_edit_rules(js):
    body = """
      const { sheet } = $("style"), style = getComputedStyle($("p"), "::after");
      sheet.insertRule("p::after { content: 'a' }", 1);
      const before = style.content;
      sheet.cssRules[1].style.content = "'b'";
      return [before, style.content, sheet.cssRules[0].cssText, thrown(() => sheet.insertRule("!{}"))];"""
    text = "a > b { color: rgb(255, 0, 0); }"
    assert js(body, "<style>a>b{color:#f00}</style><p>") == ['"a"', '"b"', text, "SyntaxError"]


def test_an_alternate_sheet_applies_once_enabled(js):
    body = """
      const link = $("link"), before = getComputedStyle($("p")).zIndex;
      await new Promise((done) => { link.onload = done; link.disabled = false; });
      return [before, getComputedStyle($("p")).zIndex];"""
    html = '<link rel="alternate stylesheet" title=a disabled href="data:text/css,p{z-index:1}"><p>'
    assert js(body, html) == ["auto", "1"]


def test_shadow_trees_have_their_own_sheets(js):
    body = """
      const root = host.attachShadow({ mode: "open" }), sheet = new CSSStyleSheet();
      root.innerHTML = "<p></p><slot></slot>";
      sheet.replaceSync(":host { z-index: 1 } ::slotted(i) { z-index: 2 } p { z-index: 3 }");
      root.adoptedStyleSheets.push(sheet);
      return [host, $("i"), root.firstChild].map((element) => getComputedStyle(element).zIndex);"""
    assert js(body, "<style>p { z-index: 9 }</style><div id=host><i></i></div>") == ["1", "2", "3"]


def test_an_answer_follows_state_that_leaves_the_tree_alone(js):
    html = "<style>:checked + p, p:not(:empty) { z-index: 1 } :focus + p { z-index: 2 }</style>"
    body = """
      const box = $("input"), style = getComputedStyle($("p"));
      const changes = [() => {},
        () => box.click(), () => box.click(), () => $("p").append("a"), () => box.focus()];
      return changes.map((change) => (change(), style.zIndex));"""
    assert js(body, html + "<input type=checkbox><p>") == ["auto", "1", "auto", "1", "2"]


def test_what_hides_an_element(js):
    html = """<div hidden><p id=a></div><details><summary id=b></summary><p id=c></details>
      <dialog id=d></dialog><p id=e style="visibility: hidden">
      <p id=f style="opacity: 0"><p id=g hidden style="display: block">"""
    body = """return [...document.querySelectorAll("[id]")]
      .filter((element) => element.checkVisibility({ visibilityProperty: true })).map(({ id }) => id)"""
    assert js(body, html) == ["b", "f", "g"]


def test_linked_sheets_load_with_their_imports_and_missing_ones_fire_error(tmp_path):
    (tmp_path / "a.css").write_text('@import "b.css";')
    (tmp_path / "b.css").write_text('@import "a.css"; p { display: none }')
    (tmp_path / "page.html").write_text("""<script>var seen = []</script>
      <link rel=stylesheet href=a.css onload="seen.push('load')">
      <link rel=stylesheet href=missing.css onerror="seen.push('error')"><p>""")
    page = Harness.from_file(tmp_path / "page.html")
    page.assert_hidden("p")
    assert page.evaluate("seen") == ["load", "error"]


def test_depth_is_no_limit():
    page = Harness.from_html("<body style='font-size: 9px'>")
    page.evaluate("""var last = document.body;
      for (let i = 0; i < 2000; i++) last = last.appendChild(document.createElement("div"));
      last.append("x")""")
    asked = "[getComputedStyle(last).fontSize, document.body.innerText, last.offsetWidth]"
    assert page.evaluate(asked) == ["9px", "x", 1264]
