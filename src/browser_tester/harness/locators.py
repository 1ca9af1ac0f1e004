"""The harness's selectors: CSS that reaches into open shadow roots, and `role=`, `label=` and `text=`."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterable, Iterator

from ..css.visibility import is_rendered
from ..dom.character_data import Text
from ..dom.element import Element
from ..dom.node import Node
from ..dom.selectors import Selector, compile_selector
from ..dom.selectors.parsing import Complex, Compound
from ..dom.tree import children
from ..errors import UnsupportedSelector
from ..html.accessible_name import accessible_name
from ..html.aria import role_of
from ..lazy import regex

_QUOTED = r""""(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'"""
_CHAIN_LINK = regex(rf"(?:{_QUOTED}|(?! >> ).)+", re.DOTALL)
_ROLE = regex(rf"([a-z]+)(?:\[\s*name\s*=\s*({_QUOTED}|[^\]]+)\s*\])?")
_NOT_SHOWN = ("head", "noscript", "script", "style", "template")


def locate(root: Node, selector: str) -> Iterator[Element]:
    """The elements that a selector finds. In `a >> b`, `b` is looked for inside each `a`."""
    if " >> " in selector and (first := _CHAIN_LINK.match(selector)) and first.end() < len(selector):
        rest = selector[first.end() + len(" >> ") :]
        return iter(dict.fromkeys(e for outer in locate(root, first[0]) for e in locate(outer, rest)))
    engine, _, query = selector.partition("=")
    if engine in _ENGINES:
        if not query.strip():
            raise UnsupportedSelector(selector, f"{engine}= needs a value")
        return iter(_ENGINES[engine](root, query.strip()))
    return _by_css(root, compile_selector(selector))


def is_plain_css(selector: str) -> bool:
    return " >> " not in selector and selector.partition("=")[0] not in _ENGINES


def _open_children(node: Node) -> list[Node]:
    shadow = node.attached_shadow
    return [*(children(shadow) if shadow and shadow.mode == "open" else ()), *children(node)]


def deep_elements(root: Node) -> list[Element]:
    """The elements below `root` in tree order, with each open shadow tree before its host's children."""
    elements: list[Element] = []
    stack = _open_children(root)[::-1]
    while stack:
        if isinstance(node := stack.pop(), Element):
            elements.append(node)
            stack += reversed(_open_children(node))
    return elements


def _by_css(root: Node, selector: Selector) -> Iterator[Element]:
    """Matches in the document come first, so a page without shadow roots pays only on a miss."""
    found = set()
    for element in selector.select(root):
        found.add(element)
        yield element
    everything = deep_elements(root)
    if any(element.tree_scope is not root.tree_scope for element in everything):
        reached = {element for one in selector.syntax for element in _across_shadows(everything, one)} - found
        yield from (element for element in everything if element in reached)


def _across_shadows(everything: list[Element], selector: Complex) -> set[Element]:
    """Match from left to right, counting a shadow root's children as its host's."""
    current: set[Element] = set()
    for combinator, parts in selector:
        related: set[Element] = set()
        for element in everything:
            if combinator in ("+", "~"):
                neighbour: Node | None = element.previous_element_sibling
            else:
                neighbour = element.parent_node and (element.parent_node.fragment_host or element.parent_node)
            if not combinator or neighbour in current or (combinator in " ~" and neighbour in related):
                related.add(element)
        current = set(filter(Selector(((Compound("", parts),),)).matches, related))
    return current


def _by_role(root: Node, query: str) -> list[Element]:
    match = _ROLE.fullmatch(query)
    if match is None:
        raise UnsupportedSelector(f"role={query}", 'write role=button or role=button[name="Save"]')
    elements = [e for e in deep_elements(root) if role_of(e) == match[1] and is_rendered(e)]
    return elements if match[2] is None else _with_text(elements, lambda e: [accessible_name(e)], match[2])


def _by_label(root: Node, query: str) -> list[Element]:
    return _shown_first(_with_text(deep_elements(root), labels_of, query))


def labels_of(element: Element) -> list[str]:
    is_labelled = "aria-label" in element.attrs or "aria-labelledby" in element.attrs
    labels = getattr(element, "labels", None)
    return [accessible_name(element)] if is_labelled or (labels and labels.length) else []


def _by_text(root: Node, query: str) -> list[Element]:
    texts = texts_of(root)
    matching = set(_with_text(texts, lambda element: [texts[element]], query))
    innermost = [e for e in texts if e in matching and matching.isdisjoint(_open_children(e))]
    return _shown_first(innermost)


def texts_of(root: Node) -> dict[Element, str]:
    """The text in each element that can show any, in tree order."""
    elements = deep_elements(root)
    texts: dict[Node, str] = {}
    for element in reversed(elements):
        if element.is_html("input") and element.attrs.get("type", "").lower() in (
            "button",
            "reset",
            "submit",
        ):
            texts[element] = element.attrs.get("value", "")
        elif not element.is_html(*_NOT_SHOWN, "title"):
            nodes = _open_children(element)
            texts[element] = "".join(n.text if isinstance(n, Text) else texts.get(n, "") for n in nodes)
    return {element: texts[element] for element in elements if element in texts}


def _with_text(
    elements: Iterable[Element], texts: Callable[[Element], list[str]], query: str
) -> list[Element]:
    """Quoted text must match whole. Without quotes, and failing that, a part in any letter case will do."""
    is_quoted = re.fullmatch(_QUOTED, query)
    wanted = " ".join((re.sub(r"\\(.)", r"\1", query[1:-1]) if is_quoted else query).split())
    pairs = [(element, " ".join(text.split())) for element in elements for text in texts(element)]
    exact = [element for element, text in pairs if text == wanted]
    if exact or is_quoted:
        return exact
    return [element for element, text in pairs if wanted.casefold() in text.casefold()]


def _shown_first(elements: list[Element]) -> list[Element]:
    return sorted(elements, key=lambda element: not is_rendered(element)) if len(elements) > 1 else elements


def quote(text: str) -> str:
    """`text` as it stands in a selector that must match all of it."""
    return json.dumps(" ".join(text.split()), ensure_ascii=False)


_ENGINES = {"role": _by_role, "label": _by_label, "text": _by_text}
