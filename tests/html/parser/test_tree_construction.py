"""The shared cases of https://github.com/html5lib/html5lib-tests."""

import re

import pytest

from browser_tester import Harness
from browser_tester.dom.character_data import Comment, ProcessingInstruction, Text
from browser_tester.dom.document import Document
from browser_tester.dom.element import Element
from browser_tester.dom.infra import HTML_NS, MATHML_NS, SVG_NS
from browser_tester.dom.names import NamespacedKey
from browser_tester.dom.tree import children
from browser_tester.html.parser import DocumentParser, parse_document, parse_fragment
from support import needs

NAMESPACES = {"": HTML_NS, "svg": SVG_NS, "math": MATHML_NS}
PREFIXES = {HTML_NS: "", SVG_NS: "svg ", MATHML_NS: "math "}
SECTION = re.compile(r"^#(errors|new-errors|document-fragment|document|script-on|script-off)\n", re.MULTILINE)

# By file and number, with the reason. A case here that passes fails the test.
KNOWN_FAILURES = {
    "html5test-com 12": "Chromium makes a processing instruction of <?import ...>, not a comment",
    "tests1 44": "Chromium makes a processing instruction of <?COMMENT?>, not a comment",
    "tests1 47": "Chromium makes a processing instruction of <?COM--MENT?>, not a comment",
    "tests_innerHTML_1 76": "Chromium keeps an input in a select's innerHTML",
}


def shared_cases():
    for path in sorted(needs.shared_data("html5lib-tests/tree-construction").glob("*.dat")):
        for number, case in enumerate(f"\n\n{path.read_bytes().decode()}".split("\n\n#data\n")[1:], 1):
            data, *rest = SECTION.split(case)
            yield f"{path.stem} {number}", data[:-1], dict(zip(rest[::2], rest[1::2], strict=True))


def outline(parent, depth=0):
    indent = "| " + "  " * depth
    for node in children(parent):
        if isinstance(node, Element):
            yield f"{indent}<{PREFIXES[node.namespace_uri]}{node.local_name}>"
            for name, value in sorted((attribute_label(key), value) for key, value in node.attrs.items()):
                yield f'{indent}  {name}="{value}"'
            if node.template_content:
                yield f"{indent}  content"
                yield from outline(node.template_content, depth + 2)
            yield from outline(node, depth + 1)
        elif isinstance(node, Text):
            yield f'{indent}"{node.text}"'
        elif isinstance(node, Comment):
            yield f"{indent}<!-- {node.text} -->"
        elif isinstance(node, ProcessingInstruction):
            yield f"{indent}<?{node.node_name} {node.text}?>"
        else:
            ids = f' "{node.public_id}" "{node.system_id}"' if node.public_id or node.system_id else ""
            yield f"{indent}<!DOCTYPE {node.name}{ids}>"


def attribute_label(key):
    return f"{key.prefix or 'xmlns'} {key.local_name}" if isinstance(key, NamespacedKey) else key


def build(page, data, sections):
    if context := sections.get("document-fragment"):
        prefix, _, name = context.strip().rpartition(" ")
        return parse_fragment(page.page.document.new_element(NAMESPACES[prefix], name), data)
    document = Document()
    if "script-off" in sections:
        parse_document(document, data)
    else:
        list(iter(DocumentParser(document, data).next_script, None))
    return document


@pytest.fixture
def page():
    with Harness.from_html("<!doctype html>") as page:
        yield page


def test_the_shared_cases_give_their_trees(page):
    failures, count = {}, 0
    for name, data, sections in shared_cases():
        count += 1
        actual, expected = "\n".join(outline(build(page, data, sections))), sections["document"].rstrip("\n")
        if actual != expected:
            failures[name] = (
                f"{name} {sections.get('document-fragment', '')}{data!r}\n{expected}\nbut got\n{actual}"
            )
    assert count > 1600
    assert failures.keys() == KNOWN_FAILURES.keys(), "\n\n".join(failures.values())


def test_markup_written_one_character_at_a_time_gives_the_same_tree(page):
    for name, data, sections in shared_cases():
        if "document-fragment" in sections or "script-off" in sections or "\r\n" in data or len(data) > 200:
            continue
        document = Document()
        parser = DocumentParser(document, None)
        for character in data:
            parser.insert(character, 0)
            while parser.next_script(0):
                pass
        list(iter(parser.next_script, None))
        assert list(outline(document)) == list(outline(build(page, data, sections))), name
