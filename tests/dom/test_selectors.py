import pytest

from browser_tester import Harness
from browser_tester.dom.selectors import compile_selector

PAGE = """<div id=r><p id=a class="x y" lang=en-GB title="One two"></p><b id=b class=x>t</b>
<p id=c data-k="a:b"><i id=d><!----></i></p><svg id=e viewBox=0><linearGradient id="1"/></svg></div>"""
MATCHES = {
    "P.x#a[title], b": "a,b",
    "[lang|=en][title~=two][title^=O][title$=o][title*='e t']": "a",
    "[title='one TWO' i], [title='one two']": "a",
    "[data-k=a\\:b], #\\31 ": "c,1",
    "linearGradient, [viewBox]": "e,1",
    ":scope > p + b ~ *": "c,e",
    ":root div > :first-child, :only-child": "a,d,1",
    ":nth-child(2n+1):not(:only-of-type)": "a,c",
    ":nth-last-child(-n+2 of p, b)": "b,c",
    "p:nth-of-type(even), p:nth-last-of-type(2), b:last-of-type": "a,b,c",
    ":empty": "a,d,1",
    ":has(> i), :has(+ b)": "a,c",
    ":is(b, :unknown), :where(i, 1)": "b,d",
    "& > :-webkit-any(b, i)": "b",
    "::view-transition-old(root), ::-webkit-scrollbar:horizontal, :window-inactive": "",
    "p::before, *|i, |b": "d",
}
INVALID = [
    *("", "a,", "> a", "a >", "#1", "a..b", "[a=]", "[a=1]", "x|a", ":unknown", "::unknown", ":not()"),
    *(
        ":nth-child(x)",
        ":has(:has(a))",
        "a::before b",
        "::before.a",
        ":not(::before)",
        ":host(a b)",
        "::part",
    ),
]


def test_what_selectors_match(js):
    script = f"return {list(MATCHES)}.map((text) => [...r.querySelectorAll(text)].map((e) => e.id).join())"
    assert dict(zip(MATCHES, js(script, PAGE), strict=True)) == MATCHES


def test_invalid_selectors_throw(js):
    assert js(f'return {INVALID}.filter((text) => thrown(() => $(text)) !== "SyntaxError")') == []


@pytest.mark.parametrize(
    ("text", "specificity"),
    [
        ("*", (0, 0, 0)),
        ("ul > li.a[b]::before", (0, 2, 3)),
        (":is(#a, b):where(#c):not(.d, e)", (1, 1, 0)),
        (":nth-child(2 of #a)", (1, 1, 0)),
        (":host(.a) ::slotted(b)", (0, 2, 2)),
    ],
)
def test_specificity(text, specificity):
    assert compile_selector(text).specificity == specificity


def test_a_shadow_trees_rules_reach_its_host_and_slotted_elements_only_by_name():
    page = Harness.from_html(
        """<div class=k><b></b></div><script>document.querySelector("div").attachShadow({ mode: "open" })
        .innerHTML = '<slot></slot><i part="p q"></i>'</script>"""
    )
    host = page.query("div")
    root = host.attached_shadow

    def styled(text, tree):
        elements = (host, host.first_child, *root.children)
        return [e.local_name for e in elements if compile_selector(text).matches_from(e, tree)]

    assert styled("*", root) == ["slot", "i"]
    assert styled(":host(.k)", root) == ["div"]
    assert styled(":host > slot::slotted(b)", root) == ["b"]
    assert styled(".k::part(q)", host.node_document) == ["i"]
