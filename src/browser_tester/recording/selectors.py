"""Writes the selector of an element: unique now, and likely to stay so when the page is edited."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice

from tinycss2.serializer import serialize_identifier, serialize_string_value

from ..dom.element import Element
from ..dom.node import Node
from ..dom.tree import descendant_elements
from ..errors import UnsupportedSelector
from ..harness.locators import labels_of, locate, quote
from ..html.accessible_name import accessible_name
from ..html.aria import role_of

_TEST_IDS = ("data-testid", "data-test-id", "data-test", "data-cy", "data-qa")
# Counters and hashes, and the forms that React, Radix, Angular and CSS-in-JS libraries give them.
_GENERATED = re.compile(
    r"""\d{3} | ^\d | [:«»] | ^_r_ | ^(?:css|sc|jsx|svelte|ng|v)-
    | ^(?:ember|ext-gen|yui|uid|gwt-uid|j_?id)\D?\d
    | ^(?:mat|cdk|mui|radix|headlessui|react-aria|react-select|downshift|rc|el-id|ui-id|pv_id)[-_].*\d
    | (?:^|[-_]) (?=[a-z\d]*\d[a-z]+\d) [a-z\d]{5,} (?:$|[-_])""",
    re.VERBOSE | re.IGNORECASE,
)
# Classes that come and go.
_STATE_CLASS = re.compile(
    r"(?:is|has)-.*|active|checked|collapsed|completed|current|disabled|done|editing|focus(?:ed)?|hidden"
    r"|hover|invalid|open|selected|show|valid|visible"
)
_PLAIN_NAME = re.compile(r"[A-Za-z][\w-]*")
_LONGEST_TEXT = 60
_MOST_SCOPES = 12
_MOST_NAMED = 200


def selector_for(element: Element) -> str:
    """Its own best mark; or else that inside an ancestor which has one; or else its position."""
    document = element.node_document
    own = list(_marks(element))
    if found := _first_unique(document, own, element):
        return found
    for scope in islice(_ancestors(element), _MOST_SCOPES):
        if (inner := _first_unique(scope, own, element)) and (outer := _scope_selector(scope)):
            return f"{outer} >> {inner}"
    return _by_position(element, own)


def finds_only(root: Node, selector: str, element: Element) -> bool:
    try:
        return list(islice(locate(root, selector), 2)) == [element]
    except UnsupportedSelector:
        return False


def looks_generated(name: str) -> bool:
    return _GENERATED.search(name) is not None


def stable_classes(element: Element) -> list[str]:
    names = element.attrs.get("class", "").split()
    return [
        n for n in names if _PLAIN_NAME.fullmatch(n) and not (looks_generated(n) or _STATE_CLASS.fullmatch(n))
    ]


def parent_of(element: Element) -> Element | None:
    """A shadow root's children count as its host's, as they do in the harness's selectors."""
    parent = element.parent_node and (element.parent_node.fragment_host or element.parent_node)
    return parent if isinstance(parent, Element) else None


def _ancestors(element: Element) -> Iterator[Element]:
    above = parent_of(element)
    while above is not None:
        yield above
        above = parent_of(above)


def _first_unique(root: Node, selectors: list[str], element: Element) -> str | None:
    return next((selector for selector in selectors if finds_only(root, selector, element)), None)


def _marks(element: Element) -> Iterator[str]:
    """What an element can be known by, best first."""
    attrs, tag = element.attrs, serialize_identifier(element.local_name)
    yield from (_attribute(name, attrs[name]) for name in _TEST_IDS if attrs.get(name))
    if attrs.get("id") and not looks_generated(attrs["id"]):
        yield f"#{serialize_identifier(attrs['id'])}"
    role = role_of(element)
    if role not in ("button", "link"):
        yield from (f"label={quote(label)}" for label in labels_of(element) if _is_short(label))
    is_named = role and role.isalpha() and role not in ("generic", "row", "cell")
    if is_named and not _is_one_of_many(element) and _is_short(name := accessible_name(element)):
        yield f"role={role}[name={quote(name)}]"
    if attrs.get("name") and not looks_generated(attrs["name"]):
        named = tag + _attribute("name", attrs["name"])
        is_choice = attrs.get("type") in ("radio", "checkbox") and "value" in attrs
        yield named + _attribute("value", attrs["value"]) if is_choice else named
    classes = [f"{tag}.{name}" for name in stable_classes(element)[:3]]
    yield from classes
    if _is_short(element.text_content) and not element.is_html("textarea", "select", "body", "html"):
        yield f"text={quote(element.text_content)}"
    for key, value in attrs.items():
        is_telling = key in ("href", "type", "title", "for") or re.fullmatch("data-[a-z-]+", key)
        if is_telling and _is_short(value) and not looks_generated(value):
            yield tag + _attribute(key, value)
    yield tag


def _is_one_of_many(element: Element) -> bool:
    """`role=` computes the name of each element with that role, which would slow every replay of the step."""
    namesakes = (e for e in descendant_elements(element.node_document) if e.local_name == element.local_name)
    return next(islice(namesakes, _MOST_NAMED, None), None) is not None


def _is_short(text: str) -> bool:
    return 0 < len(" ".join(text.split())) <= _LONGEST_TEXT


def _attribute(name: str, value: str) -> str:
    return f'[{name}="{serialize_string_value(value)}"]'


def _scope_selector(scope: Element) -> str | None:
    marks = [mark for mark in _marks(scope) if not mark.startswith("text=")]
    if scope.is_html("tr") and scope.first_element_child is not None and not _is_one_of_many(scope):
        # A row's name is all its cells, of which the first is the least likely to change.
        heading = " ".join(scope.first_element_child.text_content.split())
        if re.fullmatch(r"[^\]\"'>]{1,40}", heading):
            marks.insert(-1, f"role=row[name={heading}]")
    return _first_unique(scope.node_document, marks, scope)


def _by_position(element: Element, own: list[str]) -> str:
    """The shortest path from an ancestor that has a selector of its own."""
    document = element.node_document
    path: list[str] = []
    current: Element | None = element
    while current is not None:
        path.insert(0, _place(current))
        above = parent_of(current)
        if above is not None and len(path) <= _MOST_SCOPES and (outer := _scope_selector(above)):
            is_css = outer.partition("=")[0] not in ("role", "label", "text")
            start = f"{outer} > " if is_css else f"{outer} >> "
            shorter = [f"{start}{path[0]} >> {mark}" for mark in own] if len(path) > 1 else []
            if found := _first_unique(document, [*shorter, start + " > ".join(path)], element):
                return found
        current = above
    return " > ".join([":root", *path[1:]])


def _place(element: Element) -> str:
    tag = serialize_identifier(element.local_name)
    parent = element.parent_node
    siblings = parent.child_cache().element_positions() if parent else {}
    namesakes = [sibling for sibling in siblings if sibling.local_name == element.local_name]
    return f"{tag}:nth-of-type({namesakes.index(element) + 1})" if len(namesakes) > 1 else tag
