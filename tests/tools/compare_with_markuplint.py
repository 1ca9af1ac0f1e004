"""Compares the content models with markuplint's, and prints the agreement and every difference.

    npm install --prefix FOLDER markuplint@4 @markuplint/{ml-spec,html-spec,jsx-parser}@4
    python tests/tools/compare_with_markuplint.py FOLDER

A cell of the grid asks: may this parent, in its usual place, hold this child anywhere among the children that
it must have?
"""

import json
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

from browser_tester import Harness
from browser_tester import content_model as cm
from browser_tester.dom.infra import HTML_NS, MATHML_NS, SVG_NS

# The children that an element must have, and the ancestors that it needs, outermost first.
REQUIRED = {
    "html": "<head><title>a</title></head><body></body>",
    "head": "<title>a</title>",
    "title": "a",
    "details": "<summary></summary>",
    "hgroup": "<h1></h1>",
    "picture": "<img></img>",
    "ruby": "a<rt></rt>",
}
# As children, these are given content. markuplint wants a group in `dl`, and overlooks an empty transparent
# element; neither has to do with the parent.
AS_CHILD = {
    **dict.fromkeys("a audio canvas del ins map noscript slot video".split(), "a"),
    "dl": "<dt></dt><dd></dd>",
}
PLACES = {
    "html": "",
    "head body": "html",
    "base title meta link style": "head",
    "li": "ul",
    "dt dd": "dl",
    "figcaption": "figure",
    "summary": "details",
    "legend": "fieldset",
    "rt rp": "ruby",
    "source track": "video",
    "area": "map",
    "caption colgroup tbody thead tfoot tr": "table",
    "col": "table colgroup",
    "td th": "table tr",
    "option optgroup": "select",
    "selectedcontent": "select button",
}
SVG_PLACES = {
    "stop": "linearGradient",
    "mpath": "animateMotion",
    "textPath tspan": "text",
    "feMergeNode": "filter feMerge",
    "feFuncA feFuncB feFuncG feFuncR": "filter feComponentTransfer",
    "feDistantLight fePointLight feSpotLight": "filter feDiffuseLighting",
}
VARIANTS = [
    'a href="x"',
    'audio controls=""',
    'video controls="" src="x"',
    'img usemap="#x"',
    'input type="hidden"',
    'meta itemprop="x"',
    'link rel="stylesheet"',
    'time datetime="2000"',
    'colgroup span="2"',
    'span tabindex="0"',
    'span contenteditable=""',
    "x-custom",
]
HTML = [name for name in cm.HTML_SPEC.elements if "|" not in name] + VARIANTS
SVG = [name[4:] for name in cm.HTML_SPEC.elements if name.startswith("svg|")]
CATEGORIES = [name for name in cm.HTML_SPEC.categories if name != "#text"]


def wrap(tag, inner):
    return f"<{tag}>{inner}</{tag.split()[0]}>"


def filled(tag, is_svg=False):
    if is_svg:
        return wrap(tag, "<feSpotLight></feSpotLight>" if tag.endswith("Lighting") else "")
    return wrap(tag, REQUIRED.get(tag, ""))


def in_place(tag, markup):
    """Only an element's nearest ancestors matter to its model, and they need not be complete."""
    name = tag.split()[0]
    for outer in reversed(next((v for k, v in PLACES.items() if name in k.split()), "div").split()):
        markup = wrap(outer, markup)
    return markup


def in_svg(tag, markup):
    default = "filter" if tag.startswith("fe") else ""
    for outer in reversed(
        ["svg", *next((v for k, v in SVG_PLACES.items() if tag in k.split()), default).split()]
    ):
        markup = wrap(outer, markup)
    return markup


def arrangements(parent, child, is_svg):
    own = filled(parent, is_svg)[len(parent) + 2 : -len(parent.split()[0]) - 3]
    inner = "a" if child == "#text" else filled(child, is_svg)
    if not is_svg and (content := AS_CHILD.get(child.split()[0])):
        inner = wrap(child, content)
    for contents in dict.fromkeys((inner, inner + own, own + inner)):
        markup = wrap(parent, contents)
        if is_svg:
            yield in_svg(parent, markup)
        else:
            markup = markup if parent.split()[0] in " ".join(PLACES).split() else wrap("div", markup)
            yield (
                wrap("div", wrap("map", markup)) if child == "area" and markup.startswith("<div>") else markup
            )


def build(document, source, namespace=HTML_NS):
    namespace = {"svg": SVG_NS, "math": MATHML_NS}.get(source.tag, namespace)
    element = document.create_element_ns(namespace, source.tag)
    for name, value in source.attrib.items():
        element.set_attr(name, value)
    container = element.template_content or element
    container.append(source.text or "")
    for child in source:
        container.append(build(document, child, namespace), child.tail or "")
    return element


def main(folder):
    document = Harness.from_html("").query("body").node_document
    grid = [(parent, child, False) for parent in HTML for child in (*HTML, "svg", "math", "#text")]
    grid += [(parent, child, True) for parent in SVG for child in (*SVG, "#text")]
    cells = {cell: list(arrangements(*cell)) for cell in grid}
    cases = list(dict.fromkeys(markup for markups in cells.values() for markup in markups))
    subjects = {tag: in_place(tag, wrap(f'{tag} data-subject=""', "")) for tag in HTML}
    subjects |= {f"svg|{tag}": wrap("svg", wrap(f'{tag} data-subject=""', "")) for tag in SVG}

    script = shutil.copy(Path(__file__).with_name("markuplint_verdicts.mjs"), folder)
    question = json.dumps({"cases": cases, "elements": list(subjects.values()), "categories": CATEGORIES})
    node = subprocess.run(
        ["node", script], input=question, stdout=subprocess.PIPE, text=True, check=True, cwd=folder
    )
    theirs = json.loads(node.stdout)

    def parsed(markup):
        return build(document, ElementTree.fromstring(markup))

    their_verdicts = dict(zip(cases, theirs["valid"], strict=True))

    def their_verdict(markups):
        verdicts = [their_verdicts[markup] for markup in markups]
        return None if None in verdicts else any(verdicts)

    for title, is_svg in (("HTML grid", False), ("SVG grid", True)):
        report(
            title,
            [
                (
                    parent,
                    child,
                    any(not cm.validate(parsed(m)) for m in ms),
                    their_verdict(ms),
                )
                for (parent, child, svg), ms in cells.items()
                if svg == is_svg
            ],
        )
    rows = []
    for (tag, markup), answers in zip(subjects.items(), theirs["classes"], strict=True):
        root = parsed(markup)
        element = root.query_selector("[data-subject]") or root
        ours = {
            "void": cm.is_void_element(element),
            "nothing": cm.is_nothing_content_model(element),
            "palpable": cm.is_palpable_element(element),
            "focusable": cm.may_be_focusable(element),
            **{category: cm.HTML_SPEC.is_in_category(element, category) for category in CATEGORIES},
        }
        rows += [(question, tag, answer, answers[question]) for question, answer in ours.items()]
    report("Classification", rows)


def report(title, rows):
    differences = defaultdict(list)
    for group, subject, ours, theirs in rows:
        if ours != theirs:
            side = "only we say yes" if ours else "only markuplint says yes"
            differences[group, "markuplint throws" if theirs is None else side].append(subject)
    agreed = len(rows) - sum(map(len, differences.values()))
    print(f"{title}: {agreed} of {len(rows)} agree ({agreed / len(rows):.2%})")
    # markuplint never looks into these two.
    judged = [
        ours == theirs
        for group, _, ours, theirs in rows
        if theirs is not None and group not in ("script", "style")
    ]
    print(f"  where markuplint judges: {sum(judged)} of {len(judged)} ({sum(judged) / len(judged):.2%})")
    alike = defaultdict(list)
    for (group, side), subjects in differences.items():
        alike[side, ", ".join(subjects)].append(group)
    for (side, subjects), groups in alike.items():
        print(f"  {', '.join(groups)}: {side}: {subjects}")


if __name__ == "__main__":
    main(sys.argv[1])
