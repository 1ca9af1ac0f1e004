"""A set of categories and content models, and the questions that it answers about one element."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType
from weakref import WeakKeyDictionary

from ..dom.element import Element
from ..dom.infra import HTML_NS, MATHML_NS, SVG_NS
from ..dom.selectors import compile_selector
from ..errors import InvalidArgument
from ..html.element import is_valid_custom_element_name
from .automaton import Automaton
from .patterns import Pattern, Patterns, items_of, to_patterns

Contents = str | bool | Sequence[Pattern]

# The Standard puts text and autonomous custom elements in these, and no selector can say so.
OPEN_CATEGORIES = ("#flow", "#phrasing", "#palpable")

_PREFIXES = {HTML_NS: "", SVG_NS: "svg|", MATHML_NS: "math|"}
_FOREIGN_ROOTS = {(SVG_NS, "svg"), (MATHML_NS, "math")}
_TAG_NAME = re.compile(r"[\w-]*")
# A selector with any other pseudo-class can change its answer while attributes and elements stay the same.
_LIVE_PSEUDO_CLASS = re.compile(r":(?!not\(|is\(|has\(|where\()")


@dataclass(frozen=True)
class ContentModel:
    """What an element may contain: patterns, `True` for anything or `False` for nothing."""

    contents: Contents
    # Selectors with the contents that replace `contents`. The first that matches the element wins.
    conditional: Mapping[str, Contents] = field(default_factory=dict)
    # A selector that one of the element's ancestors must match.
    descendant_of: str | None = None
    # Selectors and categories that no descendant may match.
    forbidden_descendants: Sequence[str] = ()


class Rule:
    """One of an element's contents, ready for use."""

    def __init__(self, contents: Contents, name: str) -> None:
        self.contents = contents if isinstance(contents, bool) else to_patterns(contents, name)

    @property
    def patterns(self) -> Patterns:
        return () if isinstance(self.contents, bool) else self.contents

    @cached_property
    def automaton(self) -> Automaton:
        return Automaton(self.patterns)


class Spec:
    """Categories by name, and content models by element name. An SVG element's name starts with `svg|`."""

    def __init__(
        self,
        elements: Mapping[str, ContentModel | Contents],
        categories: Mapping[str, Iterable[str]],
        void_elements: Iterable[str] = (),
    ) -> None:
        self.elements = MappingProxyType(
            {name: m if isinstance(m, ContentModel) else ContentModel(m) for name, m in elements.items()}
        )
        self.categories = MappingProxyType({name: tuple(items) for name, items in categories.items()})
        self.void_elements = frozenset(void_elements)
        self._rules: dict[str, dict[str, Rule]] = {}
        self._selectors_by_tag: dict[str, dict[str, list[str]]] = {}
        self._tag_names: dict[str, tuple[str, ...]] = {}
        self._answers: WeakKeyDictionary[Element, tuple[object, Rule]] = WeakKeyDictionary()

    def extend(
        self,
        elements: Mapping[str, ContentModel | Contents] | None = None,
        categories: Mapping[str, Sequence[str]] | None = None,
    ) -> Spec:
        """A new spec, with these elements added or replaced and these members added to categories."""
        merged = dict(self.categories)
        for name, selectors in (categories or {}).items():
            if not name.startswith("#") or isinstance(selectors, str):
                raise InvalidArgument(f"the category {name!r} needs a name with # and a list of selectors")
            merged[name] = (*merged.get(name, ()), *selectors)
            for selector in selectors:
                compile_selector(selector)
        spec = Spec({**self.elements, **(elements or {})}, merged, self.void_elements)
        for name in elements or ():
            spec.check_model(name)
        return spec

    def check_model(self, name: str) -> None:
        """Raise if an element's model has bad notation, a bad selector or an unknown category."""
        model = self.elements[name]
        forbidden = model.forbidden_descendants
        if not isinstance(forbidden, list | tuple) or not all(isinstance(item, str) for item in forbidden):
            raise InvalidArgument(f"forbidden_descendants of {name} must be a list of selectors")
        if not isinstance(model.conditional, Mapping):
            raise InvalidArgument(f"conditional of {name} must map selectors to contents")
        if not isinstance(model.descendant_of, str | None):
            raise InvalidArgument(f"descendant_of of {name} must be a selector")
        items = [item for rule in self._rules_of(name).values() for item in items_of(rule.patterns)]
        for item in (*items, *forbidden):
            if not item.startswith("#"):
                compile_selector(item)
            elif item not in self.categories:
                raise InvalidArgument(f"the content model of {name} names the unknown category {item}")
        for selector in filter(None, (*model.conditional, model.descendant_of)):
            compile_selector(selector)

    def _rules_of(self, name: str) -> dict[str, Rule]:
        """By condition, with the default last under the empty string."""
        if name not in self._rules:
            model, local_name = self.elements[name], name.rpartition("|")[2]
            choices = {**model.conditional, "": model.contents}
            self._rules[name] = {key: Rule(contents, local_name) for key, contents in choices.items()}
        return self._rules[name]

    def model_for(self, element: Element) -> ContentModel | None:
        return self.elements.get(_name_of(element))

    def rule_for(self, element: Element) -> Rule | None:
        if (name := _name_of(element)) not in self.elements:
            return None
        rules = self._rules_of(name)
        if len(rules) == 1:
            return rules[""]
        document = element.node_document
        version = (id(document), document.element_version, document.attribute_version)
        known_version, rule = self._answers.get(element, (None, rules[""]))
        if known_version != version:
            rule = next(
                rule for condition, rule in rules.items() if not condition or matches(element, condition)
            )
            if not any(map(_LIVE_PSEUDO_CLASS.search, rules)):
                self._answers[element] = (version, rule)
        return rule

    def tag_names(self, category: str) -> tuple[str, ...]:
        if category not in self._tag_names:
            self._tag_names[category] = tuple(sorted(filter(None, self._by_tag(category))))
        return self._tag_names[category]

    def _by_tag(self, category: str) -> dict[str, list[str]]:
        if category not in self._selectors_by_tag:
            groups: dict[str, list[str]] = {}
            for selector in self.categories.get(category, ()):
                groups.setdefault(_TAG_NAME.findall(selector)[0], []).append(selector)
            self._selectors_by_tag[category] = groups
        return self._selectors_by_tag[category]

    def is_in_category(self, element: Element, category: str) -> bool:
        if not _belongs_to(element, SVG_NS if category.startswith("#SVG") else HTML_NS):
            return False
        if category in OPEN_CATEGORIES and is_custom(element):
            return True
        groups = self._by_tag(category)
        return any(matches(element, s) for tag in (element.local_name, "") for s in groups.get(tag, ()))

    def fits(self, element: Element, item: str, namespace: str | None) -> bool:
        """Whether an element fits an item of a model that belongs to an element in `namespace`."""
        if item.startswith("#"):
            return self.is_in_category(element, item)
        return _belongs_to(element, namespace) and matches(element, item)


def matches(element: Element, selector: str) -> bool:
    return selector == element.local_name or bool(compile_selector(selector).matches(element, element))


def is_custom(element: Element) -> bool:
    return element.namespace_uri == HTML_NS and is_valid_custom_element_name(element.local_name)


def _name_of(element: Element) -> str:
    return _PREFIXES.get(element.namespace_uri or "", "?|") + element.local_name


def _belongs_to(element: Element, namespace: str | None) -> bool:
    """HTML's categories and models also take in `<svg>` and `<math>`."""
    is_foreign_root = (element.namespace_uri, element.local_name) in _FOREIGN_ROOTS
    return element.namespace_uri == namespace or (namespace == HTML_NS and is_foreign_root)
