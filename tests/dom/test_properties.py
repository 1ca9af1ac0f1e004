"""Property tests. They are the same on every run; HYPOTHESIS_PROFILE=deep tries twenty times more."""

import contextlib
import os

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from browser_tester.discovery import load_web_platform
from browser_tester.dom.document import Document
from browser_tester.dom.range import compare_points
from browser_tester.dom.range_contents import node_length
from browser_tester.dom.selectors import compile_selector
from browser_tester.dom.tree import ancestors, children, descendant_elements, index_of, root_of
from browser_tester.errors import UnsupportedSelector
from browser_tester.script.exceptions import DOMException

load_web_platform()
PROFILE = settings(
    max_examples=2000 if os.environ.get("HYPOTHESIS_PROFILE") == "deep" else 100,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
WORDS = st.sampled_from("ab")
INDEXES = st.integers(0, 30)


def siblings(element):
    return [node for node in children(element.parent_node) if node.node_type == 1]


def before(element):
    return siblings(element)[: siblings(element).index(element)]


# For each combinator, the elements that may match what is on its left.
LEFT_OF = {
    " ": lambda element: [node for node in ancestors(element) if node.node_type == 1],
    ">": lambda element: LEFT_OF[" "](element)[:1],
    "~": before,
    "+": lambda element: before(element)[-1:],
}


# A generated selector is its text, and a test that follows the definition with no thought of speed.
def nth(step, offset, from_end, of_type, among=None):
    def test(element):
        peers = [e for e in siblings(element) if not of_type or e.local_name == element.local_name]
        peers = [e for e in peers if among is None or among[1](e)][:: -1 if from_end else 1]
        return element in peers and any(step * n + offset == peers.index(element) + 1 for n in range(20))

    name = f"nth-{'last-' * from_end}{'of-type' if of_type else 'child'}"
    return f":{name}({step}n{offset:+}{f' of {among[0]}' if among else ''})", test


def compound(name, parts):
    text = name + "".join(text for text, _ in parts)
    return text, lambda e: name in ("*", e.local_name) and all(test(e) for _, test in parts)


def chain(first, rest):
    if not rest:
        return first
    (left_text, left), (combinator, (text, test)) = chain(first, rest[:-1]), rest[-1]
    return f"{left_text} {combinator} {text}", lambda e: test(e) and any(map(left, LEFT_OF[combinator](e)))


def has(steps):
    def test(anchor):
        _, reaches = chain(("", lambda e: e is anchor), steps)
        return any(map(reaches, descendant_elements(anchor.node_document)))

    return f":has({chain(('', None), steps)[0]})", test


def compounds(simples):
    return st.builds(compound, st.sampled_from("**ab"), st.lists(simples, max_size=2))


def steps(simples, at_least=0):
    pairs = st.tuples(st.sampled_from(list(LEFT_OF)), compounds(simples))
    return st.lists(pairs, min_size=at_least, max_size=3)


NTH = (st.integers(-2, 2), st.integers(-1, 3), st.booleans())
PLAIN = st.one_of(
    WORDS.map(lambda w: (f".{w}", lambda e: w in e.attrs["class"].split())),
    WORDS.map(lambda w: (f"#{w}", lambda e: e.attrs["id"] == w)),
    WORDS.map(lambda w: (f"[class^={w}]", lambda e: e.attrs["class"].startswith(w))),
    st.just((":empty", lambda e: e.first_child is None)),
    st.builds(nth, *NTH, st.booleans()),
)
INNER = st.builds(chain, compounds(PLAIN), steps(PLAIN))
SIMPLE = st.one_of(
    PLAIN,
    INNER.map(lambda s: (f":is({s[0]})", s[1])),
    INNER.map(lambda s: (f":not({s[0]})", lambda e: not s[1](e))),
    st.builds(nth, *NTH, st.just(False), INNER),
    steps(PLAIN, 1).map(has),
)
ROWS = st.lists(st.tuples(INDEXES, WORDS, WORDS, st.sampled_from(["", "a", "b a"])), min_size=4, max_size=12)


@PROFILE
@given(ROWS, st.lists(st.builds(chain, compounds(SIMPLE), steps(SIMPLE)), min_size=1, max_size=2))
def test_selectors_agree_with_a_naive_matcher(rows, selectors):
    document = Document()
    elements = []
    for parent, name, id, classes in rows:
        element = document.create_element(name)
        element.id, element.class_name = id, classes
        (elements[parent % len(elements)] if elements else document).append(element)
        elements.append(element)
    text = ", ".join(text for text, _ in selectors)
    for root in (document, elements[1]):
        expected = [e for e in descendant_elements(root) if any(test(e) for _, test in selectors)]
        assert list(root.query_selector_all(text)) == expected, text
        assert [e for e in descendant_elements(root) if e.matches(text)] == expected, text


PIECES = [
    *"a*|#.:,>+~ ()[]=^$\"'\\-1n\0\ud800{}@!",
    *"::  of /* url( \\d800 :is( :not( :has( :nth-child( :host( :lang( :dir( ::slotted( ::part(".split(),
]


@PROFILE
@given(st.lists(st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(), min_size=10))
def test_the_selector_parser_raises_only_our_error(texts):
    element = Document().create_element("a")
    for text in texts:
        with contextlib.suppress(UnsupportedSelector):
            assert compile_selector(text).matches(element) in (True, False)


def reference(parent, number):
    return parent.child_nodes.item(number % 4)


EDITS = {
    "insert": lambda a, b, n, _: a.insert_before(b, reference(a, n)),
    "move": lambda a, b, n, _: a.move_before(b, reference(a, n)),
    "replace": lambda a, b, n, _: a.replace_child(b, reference(a, n) or b),
    "replace all": lambda a, b, n, _: a.replace_children(b, "t"),
    "before": lambda a, b, n, _: a.before("t", b),
    "remove": lambda a, b, n, _: a.remove(),
    "adopt": lambda a, b, n, _: a.node_document.adopt_node(b),
    "clone": lambda a, b, n, _: a.append_child(b.clone_node(n < 10)),
    "attribute": lambda a, b, n, _: a.set_attribute(("id", "name", "slot")[n % 3], "ab"[n % 2]),
    "split": lambda a, b, n, _: a.split_text(n % 3),
    "normalize": lambda a, b, n, _: a.normalize(),
    "start": lambda a, b, n, live: live.set_start(a, n % 3),
    "end": lambda a, b, n, live: live.set_end(a, n % 3),
    "extract": lambda a, b, n, live: live.extract_contents(),
    "insert at range": lambda a, b, n, live: live.insert_node(b),
}
# The method that the first node must have.
NEEDS = {"move": "append", "replace all": "append", "before": "before", "remove": "remove"} | {
    "attribute": "set_attribute",
    "split": "split_text",
}


@PROFILE
@given(st.lists(st.tuples(st.sampled_from(list(EDITS)), INDEXES, INDEXES, INDEXES), min_size=10, max_size=40))
def test_random_edits_keep_the_tree_and_its_indexes_sound(edits):
    document, other = Document(), Document()
    top, host, *elements = map(document.create_element, ["div", "div", "p", "p", "slot", "slot", "slot"])
    shadow = host.attach_shadow({"mode": "open"})
    texts = [document.create_text_node("text") for _ in range(3)]
    document.append(top)
    top.append(host, *elements[:2], texts[0])
    shadow.append(*elements[2:])
    other.append(other.create_element("div"))
    nodes = [document, other.first_child, top, host, shadow, document.create_document_fragment()]
    nodes += elements + texts
    live = document.create_range()
    for name, first, second, number in edits:
        a, b = nodes[first % len(nodes)], nodes[second % len(nodes)]
        if hasattr(a, NEEDS.get(name, "node_type")):
            with contextlib.suppress(DOMException):
                EDITS[name](a, b, number, live)
        for node in nodes:
            assert_linked(node)
        for root in (document, other, shadow):
            assert_indexed(root)
        for name in ("", "a", "b"):
            slots = [e for e in descendant_elements(shadow) if e.local_name == "slot" and e.name == name]
            assert shadow.slots.first(name) is next(iter(slots), None)
        assert root_of(live.start.node) is root_of(live.end.node)
        assert compare_points(live.start.point, live.end.point) <= 0
        assert all(end.offset <= node_length(end.node) for end in (live.start, live.end))


def assert_linked(parent):
    nodes = list(children(parent))
    assert [node.previous_sibling for node in nodes] + [parent.last_child] == [None, *nodes]
    assert all(node.parent_node is parent and node.node_document is parent.node_document for node in nodes)
    assert list(parent.child_nodes) == nodes
    assert parent.child_cache().elements == [node for node in nodes if node.node_type == 1]
    assert [index_of(node) for node in nodes] == list(range(len(nodes)))
    root = [parent, *ancestors(parent)][-1]
    is_connected = root.node_type == 9 or (root.is_shadow_root and root.host.is_connected)
    assert parent.tree_scope is (root if is_connected else None)


def assert_indexed(root):
    elements = list(descendant_elements(root))
    for key in ("id", "name"):
        for value in "ab":
            expected = [e for e in elements if root.is_connected and e.attrs.get(key) == value]
            assert root.index.find(key, value) == expected
    assert list(root.live_descendants("all", lambda _: True)) == elements
