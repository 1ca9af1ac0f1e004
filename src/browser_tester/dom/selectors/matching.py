"""Compiles a selector's syntax tree to closures."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import TYPE_CHECKING, cast

from ..infra import HTML_NS, ascii_lower, split_tokens
from ..names import NamespacedKey
from ..tree import descendant_elements, root_of
from .parsing import Complex, Compound, SelectorSyntaxError, Simple

if TYPE_CHECKING:
    from ..element import Element
    from ..node import Node

# Takes the element and the node that `:scope` stands for.
Test = Callable[["Element", "Node"], object]

# Pseudo-classes that depend on one element's state. `html/` adds those of HTML. The key of one that takes
# an argument ends in "()", and its function receives the argument's text as well.
PSEUDO_CLASSES: dict[str, Callable[..., object]] = {
    "root": lambda element: element.parent_node is element.node_document,
    "empty": lambda element: all(
        child.node_type in (7, 8) or (child.node_type != 1 and not child.text)
        for child in element.child_cache().nodes
    ),
    "first-child": lambda element: element.previous_element_sibling is None,
    "last-child": lambda element: element.next_element_sibling is None,
    "only-child": lambda element: not (element.previous_element_sibling or element.next_element_sibling),
    "first-of-type": lambda element: _position(element, True, False) == 1,
    "last-of-type": lambda element: _position(element, True, True) == 1,
    "only-of-type": lambda element: _position(element, True, False) == _position(element, True, True) == 1,
}

# Valid, but about things that a page never has here: scroll bars, cues, view transitions, other windows.
PSEUDO_CLASSES.update(
    dict.fromkeys(
        """active-view-transition active-view-transition-type() corner-present current decrement double-button
        end future horizontal increment interest-source interest-target no-button past picture-in-picture
        single-button start target-after target-before target-current vertical window-inactive xr-overlay
        -webkit-drag -webkit-full-page-media""".split(),
        lambda *_: False,
    )
)

# https://html.spec.whatwg.org/#case-sensitivity-of-selectors
_CASELESS_ATTRIBUTES = frozenset(
    """accept accept-charset align alink axis bgcolor charset checked clear codetype color compact
    declare defer dir direction disabled enctype face frame hreflang http-equiv lang language
    link media method multiple nohref noresize noshade nowrap readonly rel rev rules scope
    scrolling selected shape target text type valign valuetype vlink""".split()
)

_HOST_PSEUDO_CLASSES = ("host", "host()", "host-context()")

_OPERATORS: dict[str, Callable[[str, str], object]] = {
    "": lambda _actual, _wanted: True,
    "=": lambda actual, wanted: actual == wanted,
    "~=": lambda actual, wanted: wanted in split_tokens(actual),
    "|=": lambda actual, wanted: actual == wanted or actual.startswith(wanted + "-"),
    "^=": lambda actual, wanted: wanted and actual.startswith(wanted),
    "$=": lambda actual, wanted: wanted and actual.endswith(wanted),
    "*=": lambda actual, wanted: wanted and wanted in actual,
}


def any_of(selectors: Iterable[Complex]) -> Test:
    tests = [_complex(selector) for selector in selectors]
    if len(tests) == 1:
        return tests[0]

    def test(element: Element, scope: Node) -> bool:
        for one in tests:  # noqa: SIM110 - twice as fast as `any` over a generator
            if one(element, scope):
                return True
        return False

    return test


def _complex(selector: Complex) -> Test:
    test = compound_test(selector[0])
    for index, compound in enumerate(selector[1:]):
        combine = _combine_with_host if index == 0 and names_host(selector[0]) else _combine
        test = combine(test, compound.combinator, compound_test(compound))
    return test


def names_host(compound: Compound) -> bool:
    """A shadow host matches nothing else from inside its tree."""
    return any(
        part.kind == "pseudo-class"
        and (
            part.name in _HOST_PSEUDO_CLASSES
            or (part.name in ("is()", "where()") and any(names_host(s[-1]) for s in part.selectors or ()))
        )
        for part in compound.parts
    )


def host_of(node: Node) -> Element | None:
    root = root_of(node)
    return root.fragment_host if root.is_shadow_root else None


def _combine_with_host(left: Test, combinator: str, right: Test) -> Test:
    within_tree = _combine(left, combinator, right)

    def test(element: Element, scope: Node) -> bool:
        if within_tree(element, scope):
            return True
        host = host_of(element)
        is_placed = combinator == " " or (combinator == ">" and element.parent_element is None)
        return bool(host and is_placed and right(element, scope) and left(host, scope))

    return test


def _host(part: Simple) -> Test:
    inner = any_of(part.selectors) if part.selectors else lambda _element, _: True

    def test(element: Element, scope: Node) -> bool:
        node: Node | None = element if element is host_of(scope) else None
        while node is not None:
            if node.node_type == 1 and inner(cast("Element", node), node):
                return True
            node = (node.parent_node or node.fragment_host) if part.name == "host-context()" else None
        return False

    return test


def _combine(left: Test, combinator: str, right: Test) -> Test:
    """A failed test gives `None` when no element further up can pass, which keeps backtracking linear."""

    def child(element: Element, scope: Node) -> object:
        if not right(element, scope):
            return False
        parent = element.parent_element
        return None if parent is None else left(parent, scope)

    def descendant(element: Element, scope: Node) -> object:
        if not right(element, scope):
            return False
        node = element.parent_node
        while node is not None and node.node_type == 1:
            result = left(node, scope)  # type: ignore[arg-type]
            if result or result is None:
                return result
            node = node.parent_node
        return None

    def next_sibling(element: Element, scope: Node) -> object:
        previous = element.previous_element_sibling if right(element, scope) else None
        return previous is not None and left(previous, scope)

    def later_sibling(element: Element, scope: Node) -> object:
        if not right(element, scope):
            return False
        if element.node_document.query_memo is not None:
            first = next(iter(_peers(element, left, scope)), element)
            return _position(first, False, False) < _position(element, False, False)
        previous = element.previous_element_sibling
        while previous is not None:
            result = left(previous, scope)
            if result or result is None:
                return result
            previous = previous.previous_element_sibling
        return False

    return {">": child, " ": descendant, "+": next_sibling, "~": later_sibling}[combinator]


def compound_test(compound: Compound) -> Test:
    """The test never gives `None`, which means more than a mismatch to `_combine`."""
    tests = [_simple(part) for part in compound.parts]
    if len(tests) == 1 and compound.parts[0].kind in ("type", "id", "class"):
        return tests[0]

    def test(element: Element, scope: Node) -> bool:
        for one in tests:  # noqa: SIM110
            if not one(element, scope):
                return False
        return True

    return test


def _simple(part: Simple) -> Test:
    name, lower = part.name, ascii_lower(part.name)
    match part.kind:
        case "type" if part.namespace == "":
            return lambda element, _: element.namespace_uri is None and name in ("*", element.local_name)
        case "type" if name == "*":
            return lambda _element, _: True
        case "type" if name == lower:
            return lambda element, _: element.local_name == name
        case "type":
            return lambda element, _: element.local_name == (lower if element.folds_case else name)
        case "id":
            return lambda element, _: (
                element.attrs.get("id") == name
                or (
                    element.node_document.mode == "quirks"
                    and ascii_lower(element.attrs.get("id", "")) == lower
                )
            )
        case "class":
            return lambda element, _: "class" in element.attrs and element.has_class(name)
        case "attribute":
            return _attribute(part)
        case "pseudo-class":
            return _pseudo_class(part)
    return lambda _element, _: False


def _attribute(part: Simple) -> Test:
    compare, lower_name = _OPERATORS[part.operator], ascii_lower(part.name)
    caseless_in_html = part.flag == "" and lower_name in _CASELESS_ATTRIBUTES

    def value_matches(element: Element, actual: str) -> object:
        if part.flag == "i" or (caseless_in_html and element.namespace_uri == HTML_NS and element.folds_case):
            return compare(ascii_lower(actual), ascii_lower(part.value))
        return compare(actual, part.value)

    def test(element: Element, _: Node) -> object:
        name = lower_name if part.name == lower_name or element.folds_case else part.name
        if (actual := element.attrs.get(name)) is not None and value_matches(element, actual):
            return True
        return part.namespace == "*" and any(
            isinstance(key, NamespacedKey) and key.local_name == name and value_matches(element, value)
            for key, value in element.attrs.items()
        )

    return test


def _pseudo_class(part: Simple) -> Test:
    name = part.name
    if part.nth is not None:
        return _nth(part, *part.nth)
    if name in _HOST_PSEUDO_CLASSES:
        return _host(part)
    if name == "scope":
        return lambda element, scope: (
            element is scope or (scope.node_type == 9 and element.parent_node is scope)
        )
    if name in ("is()", "where()"):
        return any_of(filter(_is_supported, part.selectors or ()))
    if name == "not()":
        inner = any_of(part.selectors or ())
        return lambda element, scope: not inner(element, scope)
    if name == "has()":
        searches = [_relative(selector) for selector in part.selectors or ()]
        return lambda element, scope: any(search(element, scope) for search in searches)
    if name not in PSEUDO_CLASSES:
        raise SelectorSyntaxError(f":{name} is not a pseudo-class that this runtime knows")
    state = PSEUDO_CLASSES[name]
    if name.endswith("()"):
        return lambda element, _: state(element, part.value)
    return lambda element, _: state(element)


def _is_supported(selector: Complex) -> bool:
    """`:is()` and `:where()` forgive the selectors that they do not know."""
    try:
        return all(
            part.name in ("is()", "where()") or _simple(part)
            for compound in selector
            for part in compound.parts
        )
    except SelectorSyntaxError:
        return False


def _relative(selector: Complex) -> Test:
    """Whether anything matches a selector of `:has()`, working forwards from the anchor."""
    steps = [(compound.combinator, compound_test(compound)) for compound in selector]

    def search(start: Element, steps: list[tuple[str, Test]], scope: Node) -> bool:
        found: Iterable[Element] = [start]
        for combinator, accepts in steps:
            found = _advance(list(dict.fromkeys(found)), combinator, accepts, scope)
        return any(found)

    def is_first_step(element: Element, scope: Node) -> object:
        return steps[0][1](element, scope) and search(element, steps[1:], scope)

    def test(anchor: Element, scope: Node) -> bool:
        if steps[0][0] != "~" or anchor.node_document.query_memo is None:
            return search(anchor, steps, scope)
        last = next(reversed(_peers(anchor, is_first_step, scope)), anchor)
        return _position(last, False, False) > _position(anchor, False, False)

    return test


def _advance(starts: list[Element], combinator: str, accepts: Test, scope: Node) -> Iterator[Element]:
    return (element for start in starts for element in _reached(start, combinator) if accepts(element, scope))


def _reached(start: Element, combinator: str) -> Iterator[Element]:
    if combinator == " ":
        yield from descendant_elements(start)
        return
    element = start.first_element_child if combinator == ">" else start.next_element_sibling
    while element is not None:
        yield element
        element = None if combinator == "+" else element.next_element_sibling


def _nth(part: Simple, step: int, offset: int) -> Test:
    of_type, from_end = part.name.endswith("type"), "last" in part.name
    among = part.selectors and any_of(part.selectors)

    def test(element: Element, scope: Node) -> bool:
        if not among:
            position = _position(element, of_type, from_end)
        elif among(element, scope):
            peers = _peers(element, among, scope)
            position = len(peers) - peers[element] if from_end else peers[element] + 1
        else:
            return False
        distance = position - offset
        return distance == 0 if step == 0 else distance % step == 0 and distance // step >= 0

    return test


def _peers(element: Element, among: Test, scope: Node) -> dict[Element, int]:
    """The position of each sibling that passes a test."""
    parent, memo = element.parent_node, element.node_document.query_memo
    if memo is not None and (parent, among) in memo:
        return cast("dict[Element, int]", memo[parent, among])
    siblings = parent.child_cache().elements if parent else [element]
    peers = {peer: index for index, peer in enumerate(e for e in siblings if among(e, scope))}
    if memo is not None:
        memo[parent, among] = peers
    return peers


def _position(element: Element, of_type: bool, from_end: bool) -> int:
    if element.parent_node is None:
        return 1
    positions = element.parent_node.child_cache().element_positions(element if of_type else None)
    return len(positions) - positions[element] if from_end else positions[element] + 1
