"""The properties and roles that the Rust crate's manual lists for elements."""

import pytest

from browser_tester import Harness

LINK = "href protocol host hostname port pathname search hash origin username password download ping"
LINK += " referrerPolicy rel target coords shape toString"
MEMBERS = {
    "make('div')": """attributes children childElementCount firstElementChild lastElementChild
        nextElementSibling previousElementSibling tagName localName namespaceURI baseURI outerHTML slot role
        elementTiming dir ariaLabel ariaHidden getAttributeNames hasAttributes toggleAttribute
        checkVisibility innerText hidden title getElementsByClassName getElementsByTagName
        insertAdjacentElement insertAdjacentText insertAdjacentHTML offsetWidth offsetHeight offsetTop
        offsetLeft scrollWidth scrollHeight scrollTop scrollLeft""",
    "make('a')": f"{LINK} hreflang relList text type attributionSrc interestForElement charset rev",
    "make('area')": LINK,
    "make('audio')": """src autoplay controls controlsList crossOrigin disableRemotePlayback loop muted
        preload""",
    "make('dialog')": "open returnValue closedBy show showModal close requestClose",
    "make('label')": "htmlFor",
    "make('del')": "cite dateTime",
    "make('br')": "clear",
    "make('caption')": "align",
    "make('canvas').getContext('2d')": """fillStyle strokeStyle lineWidth lineCap lineJoin miterLimit font
        textAlign textBaseline shadowBlur shadowColor globalAlpha globalCompositeOperation
        imageSmoothingEnabled imageSmoothingQuality fillRect strokeRect clearRect fillText strokeText
        measureText arc arcTo ellipse bezierCurveTo quadraticCurveTo rect roundRect fill stroke clip
        drawImage createLinearGradient createRadialGradient createConicGradient createPattern
        createImageData getImageData putImageData getTransform setTransform transform resetTransform rotate
        scale translate save restore reset getContextAttributes isContextLost getLineDash setLineDash""",
    "window": "self top parent frames length closed clientInformation origin cookieStore caches",
    "cookieStore": "set get getAll delete addEventListener removeEventListener",
    "URL": "canParse parse createObjectURL revokeObjectURL",
    "new URLSearchParams()": "size append delete entries forEach get getAll has keys set sort values",
    "new Blob()": "size type arrayBuffer bytes slice stream text",
}
# The role of the last element in each piece of markup.
ROLES = {
    **{f"<{tag}>": tag for tag in "article blockquote code button figure form img".split()},
    **{f"<{tag}>": "group" for tag in "address details fieldset hgroup".split()},
    **{f"<{tag}>": "generic" for tag in "body b bdi bdo data div i".split()},
    **{f"<h{level}>": "heading" for level in range(1, 7)},
    **{f"<{tag}><li>": "listitem" for tag in ("ol", "ul", "menu")},
    **{f"<input type={type}>": "button" for type in ("button", "submit", "reset", "image")},
    **{f"<input type={type}>": "textbox" for type in ("text", "email", "tel", "url")},
    **{f"<datalist id=l></datalist><input type={type} list=l>": "combobox" for type in ("text", "search")},
    "<table><caption>": "caption",
    "<aside>": "complementary",
    "<datalist>": "listbox",
    "<del>": "deletion",
    "<ins>": "insertion",
    "<dfn>": "term",
    "<em>": "emphasis",
    "<hr>": "separator",
    "<header>": "banner",
    "<footer>": "contentinfo",
    "<section><header>": "generic",
    "<article><footer>": "generic",
    "<img alt=Photo>": "img",
    "<img alt=''>": "presentation",
    "<input type=checkbox>": "checkbox",
    "<input type=radio>": "radio",
    "<input type=range>": "slider",
    "<input type=number>": "spinbutton",
    "<input type=search>": "searchbox",
    "<a href=/>": "link",
    "<area href=/>": "link",
    "<button role=tab>": "tab",
}


def test_every_listed_member_exists(js):
    checks = ", ".join(f"...{names.split()}.filter((n) => !(n in {of}))" for of, names in MEMBERS.items())
    assert js(f"const make = (tag) => document.createElement(tag); return [{checks}]") == []


def test_roles_are_implicit():
    last = "[...document.querySelectorAll('*')].at(-1).role"
    assert {markup: Harness.from_html(markup).evaluate(last) for markup in ROLES} == ROLES
    assert Harness.from_html("").evaluate("document.documentElement.role") == "document"


def test_defaults_and_limits(js):
    body = """const canvas = $("canvas");
      return [$("col").span, $("colgroup").span, canvas.width, canvas.height, canvas.toDataURL().slice(0, 22),
        canvas.getContext("2d", { alpha: false }).getContextAttributes().alpha, $("a").href, `${$("a")}`]"""
    html = "<base href=/one/><base href=/two/><table><colgroup span=x><col span=0></table><canvas></canvas>"
    assert js(body, f"{html}<a href=b></a>") == [
        *(1, 1, 300, 150, "data:image/png;base64,", False),
        *["https://app.local/one/b"] * 2,
    ]


def test_form_data(js):
    html = """<form><input name=a value=1><input name=a value=2 disabled><input value=3>
      <input type=checkbox name=c checked><input type=checkbox name=d><textarea name=t>body</textarea>
      <select name=s><option>first<option>second</select>
      <button name=b value=go></button></form><button id=far></button>"""
    body = """const form = $("form"), data = new FormData(form, $("button"));
      data.append("a", true); data.set("t", 72); data.delete("c"); data.append("f", new Blob());
      return [[...new FormData(form)].join(" "), [...data.keys()].join(""), data.getAll("a"), data.get("t"),
        data.get("c"), data.get("f").name,
        thrown(() => new FormData(form, $("input"))), thrown(() => new FormData(form, far))]"""
    assert js(body, html) == [
        *(
            "a,1 c,on t,body s,first",
            "atsbaf",
            ["1", "true"],
            "72",
            None,
            "blob",
            "TypeError",
            "NotFoundError",
        )
    ]


@pytest.mark.parametrize(
    ("html", "script", "expected"),
    [
        ("<bdi></bdi>", "$('bdi').dir", ""),
        ("<audio><source src=a.mp3></audio>", "$('audio').src", ""),
        ("<input readonly>", "'readonly' in $('input')", False),
        ("<form><input type=checkbox name=c value='' checked>", "new FormData($('form')).get('c')", ""),
    ],
)
def test_where_the_manual_contradicts_browsers_chromium_wins(js, html, script, expected):
    assert js(f"return {script}", html) == expected
