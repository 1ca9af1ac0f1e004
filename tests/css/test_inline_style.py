import json
from pathlib import Path

import pytest

# Each line has assignments to a new element's style, and the attribute that Chromium then gives it.
CASES = [
    json.loads(line) for line in Path(__file__).with_name("style_texts.jsonl").read_text("utf-8").splitlines()
]


def test_the_attribute_has_chromiums_text(js):
    texts = js(f"""return {json.dumps([assignments for assignments, _ in CASES])}.map((assignments) => {{
      const element = document.createElement("div");
      for (const [name, value] of assignments) element.style[name] = value;
      return element.getAttribute("style");
    }})""")
    assert [(case, text) for case, text in zip(CASES, texts, strict=True) if case[1] != text] == []


def test_methods_handle_priority_and_custom_properties(js):
    body = """
      const { style } = $("p");
      style.setProperty("--Gap", " 1px ");
      style.setProperty("TOP", 0, "important");
      style.expando = 1;
      return [style.removeProperty("color"), style.cssText, [...style], style.getPropertyPriority("top"),
        style.expando, "webkitTransform" in style, style.madeUp === undefined];"""
    text = "--Gap: 1px; top: 0px !important;"
    assert js(body, "<p style='COLOR:Red'>") == ["red", text, ["--Gap", "top"], "important", 1, True, True]


def test_quirks_mode_takes_lengths_without_units(js):
    assert (
        js("$('p').style.width = 10; return $('p').style.cssText", "<!-- no doctype --><p>") == "width: 10px;"
    )


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [
        ("width", "0.08589149%", "0.0858914%"),
        ("left", "0.7654325999px", "0.765433px"),
        ("margin-left", "-0.00000001px", "0px"),
        ("width", "0.08589149em", "0.0858915em"),
        ("max-width", "0.08589149px", "0.0858915px"),
        (
            "transform",
            "translate(0.08589149px, 0) rotate(0.08589149deg)",
            "translate(0.0858914px, 0px) rotate(0.0858914deg)",
        ),
        ("transform", "rotate(0.08589149deg) scale(2)", "rotate(0.0858915deg) scale(2)"),
    ],
)
def test_an_assigned_simple_value_keeps_seven_decimals(js, name, value, expected):
    assert (
        js(f"return (document.body.style['{name}'] = '{value}', document.body.style['{name}'])") == expected
    )
