"""Checks a subtree against the content models."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from ..dom.character_data import Text
from ..dom.element import Element
from ..dom.infra import HTML_NS, SVG_NS, WHITESPACE, collapse_whitespace
from ..dom.node import Node
from ..dom.tree import ancestors, children
from .automaton import TRANSPARENT, Automaton, States
from .classification import require_element, require_spec
from .spec import OPEN_CATEGORIES, Rule, Spec, is_custom, matches
from .standard import HTML_SPEC
from .violations import Exemptions, Violation, path_of

# The model of custom elements and shadow roots.
_TRANSPARENT_RULE = Rule("transparent", "*")
_LABELABLE = "button, input:not([type=hidden]), meter, output, progress, select, textarea"
_MAY_HOLD_MAIN = "html, body, div, form:not([aria-label], [aria-labelledby], [title])"
# These show something, or are filled by the browser, without any children.
_FINE_WHEN_EMPTY = "audio, canvas, meter, object, output, progress, video, [aria-busy=true], [hidden]"


class _Place(NamedTuple):
    """What an element's ancestors demand of it."""

    # What a transparent element may hold here, and the ancestor that says so.
    inherited: tuple[str, ...] = ("#flow",)
    source: Element | None = None
    # Each forbidden item with its namespace, and the nearest ancestor that forbids it.
    forbidden: tuple[tuple[tuple[str, str | None], Element], ...] = ()
    label: Element | None = None


def validate(
    element: Element, spec: Spec = HTML_SPEC, *, ignore: Iterable[str] = (), warnings: bool = False
) -> list[Violation]:
    """The violations in an element, its descendants and their open shadow roots, parents first.

    `ignore` takes selectors, each optionally after a rule's name and `=`.
    """
    require_element(element)
    require_spec(spec)
    return _Validator(spec, Exemptions(ignore), warnings).run(element)


class _Validator:
    def __init__(self, spec: Spec, exemptions: Exemptions, warnings: bool) -> None:
        self.spec = spec
        self.exemptions = exemptions
        self.warnings = warnings
        self.violations: list[Violation] = []
        self.labeled_controls: dict[Element, Element] = {}

    def run(self, root: Element) -> list[Violation]:
        pending = [(root, self._place_of(root))]
        while pending:
            element, place = pending.pop()
            self._check_ancestry(element, place)
            below = self._check_children(element, element, self._rule_for(element), place)
            shadow = element.attached_shadow
            if shadow is not None and shadow.mode == "open":
                below[:0] = self._check_children(element, shadow, _TRANSPARENT_RULE, _Place())
            pending += reversed(below)
        return self.violations

    def _report(self, rule: str, element: Element, found: str, allowed: str, message: str) -> None:
        if not self.exemptions.covers(rule, element):
            self.violations.append(Violation(rule, path_of(element), found, allowed, message, element))

    def _rule_for(self, element: Element) -> Rule | None:
        """`None` where anything goes."""
        rule = self.spec.rule_for(element)
        if rule is None:
            return _TRANSPARENT_RULE if is_custom(element) else None
        # With scripting, the parser leaves the markup in a `<noscript>` as text.
        is_unparsed = element.is_html("noscript") and element.first_element_child is None
        return None if rule.contents is True or is_unparsed else rule

    # What ancestors pass down

    def _place_of(self, element: Element) -> _Place:
        line = [element, *(node for node in ancestors(element) if isinstance(node, Element))][::-1]
        place = _Place()
        for parent, child in pairwise(line):
            rule = self._rule_for(parent)
            fitting = self._fitting(child, parent, rule.automaton.items, place) if rule else ()
            place = _below(self._restricted(place, parent), parent, fitting)
        return place

    def _restricted(self, place: _Place, parent: Element) -> _Place:
        model = self.spec.model_for(parent)
        if model is None or not model.forbidden_descendants:
            return place
        added = {(item, parent.namespace_uri): parent for item in model.forbidden_descendants}
        label = parent if parent.is_html("label") else place.label
        return place._replace(forbidden=tuple((dict(place.forbidden) | added).items()), label=label)

    def _fitting(self, child: Node, parent: Element, items: Sequence[str], place: _Place) -> tuple[str, ...]:
        def fits(item: str, owner: Element | None) -> bool:
            if item == TRANSPARENT:
                return any(fits(inherited, place.source) for inherited in place.inherited)
            if not isinstance(child, Element):
                return item == "#text" or item in OPEN_CATEGORIES
            return self.spec.fits(child, item, owner.namespace_uri if owner else HTML_NS)

        return tuple(item for item in items if fits(item, parent))

    # The checks

    def _check_ancestry(self, element: Element, place: _Place) -> None:
        found = _describe(element)
        for (item, namespace), ancestor in place.forbidden:
            if self.spec.fits(element, item, namespace):
                self._forbid(element, ancestor, _describe_item(item))
                return
        if place.label is not None and matches(element, _LABELABLE):
            first = self.labeled_controls.setdefault(place.label, element)
            wanted = place.label.attrs.get("for")
            if not (first is element if wanted is None else element.attrs.get("id") == wanted):
                self._forbid(element, place.label, "control but the one that it labels")
        elif element.is_html("main"):
            above = (node for node in ancestors(element) if isinstance(node, Element))
            if holder := next(
                (e for e in above if not is_custom(e) and not matches(e, _MAY_HOLD_MAIN)), None
            ):
                self._forbid(element, holder, "<main>")
        selector = (model := self.spec.model_for(element)) and model.descendant_of
        if selector and not ((parent := element.parent_element) and parent.closest(selector)):
            needed = _describe_item(selector)
            self._report("required-ancestor", element, found, needed, f"{found} must be inside {needed}")

    def _forbid(self, element: Element, ancestor: Element, what: str) -> None:
        found = _describe(element)
        message = f"{found} is inside {_describe(ancestor)}, which allows no {what}"
        self._report("forbidden-descendant", element, found, f"no {what}", message)

    def _check_children(
        self, parent: Element, container: Node, rule: Rule | None, place: _Place
    ) -> list[tuple[Element, _Place]]:
        """Returns the child elements with their places."""
        nodes = [node for node in children(container) if _counts(node)]
        inner = self._restricted(place, parent) if container is parent else place
        if rule is None:
            return [(node, _below(inner, parent, ())) for node in nodes if isinstance(node, Element)]
        automaton, below = rule.automaton, []
        states = automaton.start
        for node in nodes:
            fitting = self._fitting(node, parent, automaton.items, place)
            states = automaton.step(states, fitting) or self._recover(node, parent, automaton, states, place)
            if isinstance(node, Element):
                below.append((node, _below(inner, parent, fitting)))
        if not automaton.is_complete(states):
            self._report_missing(parent, automaton.missing(states, automaton.is_complete)[0], None)
        elif self.warnings and not nodes and container is parent:
            self._check_emptiness(parent, automaton)
        return below

    def _recover(
        self, node: Node, parent: Element, automaton: Automaton, states: States, place: _Place
    ) -> States:
        """Report a child that cannot come next, and find the states from which to go on."""
        found, subject = _describe(node), node if isinstance(node, Element) else parent
        fitting = self._fitting(node, parent, automaton.items, place)
        if not fitting:
            allowed = _describe_items(automaton.items, place) or "nothing"
            holder = _describe(parent)
            if TRANSPARENT in automaton.items and place.source is not None:
                holder += f" inside {_describe(place.source)}"
            message = f"{found} is not allowed in {holder}, which takes {allowed}"
            if node is subject and subject.namespace_uri in (HTML_NS, SVG_NS) and self._is_unknown(subject):
                message = f"{found} is obsolete or unknown; {holder} takes {allowed}"
            self._report("not-permitted", subject, found, allowed, message)
            return states
        missing, reached = automaton.missing(states, lambda later: automaton.step(later, fitting))
        if missing:
            self._report_missing(parent, missing, node)
            return automaton.step(reached, fitting)
        allowed = _describe_items(automaton.expected(states), place) or "nothing"
        message = (
            f"{found} is out of order or one too many in {_describe(parent)}, where {allowed} may come next"
        )
        self._report("misplaced", subject, found, allowed, message)
        return states

    def _is_unknown(self, element: Element) -> bool:
        return self.spec.model_for(element) is None and not is_custom(element)

    def _report_missing(self, parent: Element, items: Sequence[str], before: Node | None) -> None:
        # A page that writes no `<head>` is taken for a fragment, which has no use for a title.
        if parent.is_html("head") and parent.is_connected and parent.source_position is None:
            return
        needed, found = _describe_items(items, _Place()), _describe(before) if before else "nothing"
        message = f"{_describe(parent)} needs {needed}" + (f" before {found}" if before else "")
        self._report("missing", parent, found, needed, message)

    def _check_emptiness(self, element: Element, automaton: Automaton) -> None:
        takes_content = any(item in (*OPEN_CATEGORIES, TRANSPARENT) for item in automaton.items)
        is_drawn_elsewhere = (
            is_custom(element) or element.attached_shadow or matches(element, _FINE_WHEN_EMPTY)
        )
        if takes_content and not is_drawn_elsewhere and self.spec.is_in_category(element, "#palpable"):
            self._report(
                "empty-palpable", element, "nothing", "palpable content", f"{_describe(element)} is empty"
            )


def _below(place: _Place, parent: Element, fitting: tuple[str, ...]) -> _Place:
    """https://html.spec.whatwg.org/#transparent-content-models"""
    if TRANSPARENT in fitting:
        return place
    if parent.namespace_uri == SVG_NS and fitting:
        # An SVG link may hold whatever its parent may.
        rule = HTML_SPEC.rule_for(parent)
        fitting = rule.automaton.items if rule and TRANSPARENT not in rule.automaton.items else fitting
    elif not any(item.startswith("#") for item in fitting):
        # The child is named by its parent's model or is reported already: its content is judged as if alone.
        return _Place(forbidden=place.forbidden, label=place.label)
    return _Place(fitting, parent, place.forbidden, place.label)


def _counts(node: Node) -> bool:
    """Comments and inter-element white space are allowed anywhere."""
    return bool(node.text.strip(WHITESPACE)) if isinstance(node, Text) else isinstance(node, Element)


def _describe(node: Node) -> str:
    if isinstance(node, Element):
        return f"<{node.local_name}>"
    text = collapse_whitespace(node.text_content or "")
    return "text " + json.dumps(text if len(text) <= 20 else f"{text[:20]}…", ensure_ascii=False)


def _describe_item(item: str) -> str:
    if item == "#text":
        return "text"
    if item.startswith("#"):
        return f"{item[1:]} content"
    return f"<{item}>" if item.replace("-", "").isalnum() else item


def _describe_items(items: Sequence[str], place: _Place) -> str:
    expanded = (each for item in items for each in (place.inherited if item == TRANSPARENT else (item,)))
    words = [_describe_item(item) for item in dict.fromkeys(expanded)]
    return " or ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))
