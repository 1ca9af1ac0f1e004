from browser_tester.discovery import load_web_platform
from browser_tester.dom.element import ELEMENT_CLASSES, Element
from browser_tester.script.idl import Accessor, attribute


def test_positions_and_equality(js):
    assert js(
        """const [a, b] = document.querySelectorAll("p"), at = (x, y) => x.compareDocumentPosition(y);
        const loose = a.cloneNode(true);
        return [at(a, b), at(b, a), at(a, a.firstChild), at(a.firstChild, a), at(a, a.attributes[0]),
          at(a, loose) & 33, (at(a, loose) ^ at(loose, a)), a.isEqualNode(b),
          a.isEqualNode(a.cloneNode())];""",
        "<p a=1 b=2>x</p><p b=2 a=1>x</p>",
    ) == [4, 2, 20, 10, 20, 33, 6, True, False]


def test_text_splits_by_code_units_and_joins_again(js):
    assert js(
        """const p = $("p"), rest = p.firstChild.splitText(2); p.append("", "!");
        const seen = [rest.length, rest.wholeText, p.childNodes.length];
        p.normalize();
        return [...seen, p.childNodes.length, p.firstChild.data, thrown(() => rest.splitText(9))];""",
        "<p>a😀b",
    ) == [2, "a😀b!", 4, 1, "a😀b!", "IndexSizeError"]


def test_move_before_keeps_focus_and_the_id_index(js):
    assert js(
        """const moved = $("#a"), root = $("div").attachShadow({ mode: "open" }); moved.focus();
        document.body.moveBefore(moved, null);
        const seen = [document.activeElement.id, document.body.lastChild.id];
        moved.blur(); root.moveBefore(moved, null);
        return [...seen, document.getElementById("a"), root.getElementById("a") === moved,
          thrown(() => root.moveBefore(document.createElement("p"), null))];""",
        "<p id=a tabindex=0></p><div></div>",
    ) == ["a", "a", None, True, "HierarchyRequestError"]


def test_a_made_document_has_the_standard_skeleton(js):
    assert js(
        """const doc = document.implementation.createHTMLDocument("T");
        return [doc.documentElement.outerHTML, doc.doctype.name, doc.defaultView, doc.constructor.name,
          thrown(() => doc.createCDATASection("")), thrown(() => doc.createProcessingInstruction("1", "")),
          doc.createProcessingInstruction("a", "b").target];"""
    ) == [
        "<html><head><title>T</title></head><body></body></html>",
        "html",
        None,
        "HTMLDocument",
        "NotSupportedError",
        "InvalidCharacterError",
        "a",
    ]


def test_no_reflected_attribute_hides_what_the_tree_needs_of_an_element():
    load_web_platform()
    hidden = {
        (cls.__name__, name)
        for cls in ELEMENT_CLASSES.values()
        for name in dir(Element)
        if isinstance(getattr(cls, name), Accessor)
        and not isinstance(getattr(Element, name), Accessor | attribute)
    }
    assert hidden == set()
