"""Finds the declarations of one property that may apply to an element. Nothing here belongs to a page."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..dom.element import Element
from ..dom.infra import split_tokens
from ..dom.selectors import Selector
from ..dom.selectors.parsing import Complex
from .declarations import Declared, parse_value
from .media import Conditions
from .properties import longhands_of, physical, property_named
from .supports import is_supported, selector_branches
from .syntax import Rule, parse_rules, resolve_nesting, split_declarations

Layer = tuple[str, ...]
_KEY_PREFIXES = {"id": "#", "class": ".", "type": "", "attribute": "["}
_MAX_VARIANTS = 8


class Entry(NamedTuple):
    selector: Selector
    declared: Declared
    layer: Layer
    order: int
    # Whether the selector tests state, such as `:checked`, that can change while the elements do not.
    is_live: bool


class _Source(NamedTuple):
    selectors: str
    layer: Layer
    order: int
    name: str
    value: str
    is_important: bool


# By a key of `keys_of`.
Index = dict[str, list[Entry]]


class ParsedSheet:
    def __init__(self, rules: tuple[Rule, ...]) -> None:
        self.rules = rules
        self._variants: dict[tuple[Conditions, bool], ActiveRules] = {}

    def active(self, conditions: Conditions, quirks: bool = False) -> ActiveRules:
        key = conditions, quirks
        if key not in self._variants:
            if len(self._variants) == _MAX_VARIANTS:
                self._variants.clear()
            self._variants[key] = ActiveRules(self.rules, conditions, quirks)
        return self._variants[key]


def parse_sheet(text: str) -> ParsedSheet:
    return (_parse_large if len(text) > 10_000 else _parse_small)(text)


_parse_large = lru_cache(maxsize=16)(lambda text: ParsedSheet(parse_rules(text)))
_parse_small = lru_cache(maxsize=512)(lambda text: ParsedSheet(parse_rules(text)))


class ActiveRules:
    """The rules of a sheet whose conditions hold. Selectors and values are parsed property by property."""

    def __init__(self, rules: tuple[Rule, ...], conditions: Conditions, quirks: bool) -> None:
        self.layers: list[Layer] = []
        self.keyframes: dict[str, Rule] = {}
        self.registered: dict[str, dict[str, str]] = {}
        self._conditions, self._quirks = conditions, quirks
        self._sources: dict[str, list[_Source]] = {}
        self._indexes: dict[str, Index] = {}
        self._count = 0
        self._add(rules, "", ())

    def _add(self, rules: tuple[Rule, ...], parent: str, layer: Layer) -> None:
        for rule in rules:
            children = rule.children or ()
            if rule.kind in ("style", "declarations"):
                selectors = resolve_nesting(rule.prelude, parent) if parent else rule.prelude
                self._add_declarations(rule.declarations, selectors, layer)
                self._add(children, selectors, layer)
            elif rule.kind == "layer":
                for name in (rule.prelude or f" {id(rule)}").split(","):
                    self.layers.append(layer + tuple(name.strip().split(".")))
                self._add(children, parent, self.layers[-1])
            elif rule.kind.endswith("keyframes"):
                self.keyframes[rule.prelude.strip("'\"")] = rule
            elif rule.kind == "property":
                self.registered[rule.prelude] = {k: v for k, v, _ in split_declarations(rule.declarations)}
            elif (rule.kind == "media" and self._conditions.matches(rule.prelude)) or (
                rule.kind == "supports" and is_supported(rule.prelude)
            ):
                self._add(children, parent, layer)

    def _add_declarations(self, text: str, selectors: str, layer: Layer) -> None:
        for written, value, is_important in split_declarations(text):
            name, targets = _targets(written)
            self._count += 1
            source = _Source(selectors, layer, self._count, name, value, is_important)
            for target in targets:
                self._sources.setdefault(target, []).append(source)

    def index(self, name: str) -> Index:
        if name not in self._indexes:
            index: Index = {}
            for key, entry in self._entries(name):
                index.setdefault(key, []).append(entry)
            self._indexes[name] = index
        return self._indexes[name]

    def _entries(self, name: str) -> Iterator[tuple[str, Entry]]:
        resets = self._sources.get("all", []) if is_reset_by_all(name) else []
        for source in self._sources.get(name, []) + resets:
            block = parse_value(source.name, source.value, source.is_important, self._quirks) or {}
            for longhand, declared in block.items():
                if longhand == "all" or physical(longhand) == name:
                    declared = declared._replace(longhand=longhand) if declared.shorthand else declared
                    for selector in selector_branches(source.selectors):
                        rest = source.layer, source.order, _is_live(selector.syntax)
                        yield _key_of(selector), Entry(_origin(selector), declared, *rest)


def _is_live(syntax: tuple[Complex, ...]) -> bool:
    parts = (part for selector in syntax for compound in selector for part in compound.parts)
    return any(
        _is_live(part.selectors) if part.selectors else not part.name.endswith(("root", "-child", "-of-type"))
        for part in parts
        if part.kind == "pseudo-class"
    )


def _origin(selector: Selector) -> Selector:
    """Without a final pseudo-element, which the index's key accounts for."""
    *before, last = selector.syntax[0]
    if selector.pseudo_element is None or last.parts[-1].kind != "pseudo-element":
        return selector
    return Selector(((*before, last._replace(parts=last.parts[:-1])),))


def is_reset_by_all(name: str) -> bool:
    return not name.startswith("--") and name not in ("direction", "unicode-bidi")


@lru_cache(maxsize=4096)
def _targets(written: str) -> tuple[str, tuple[str, ...]]:
    name = property_named(written)
    return ("", ()) if name is None else (name, tuple(map(physical, longhands_of(name))))


def _key_of(selector: Selector) -> str:
    parts = selector.syntax[0][-1].parts
    if any(part.name in ("slotted", "part") and part.kind == "pseudo-element" for part in parts):
        return "*"
    keys = (
        prefix + part.name for kind, prefix in _KEY_PREFIXES.items() for part in parts if part.kind == kind
    )
    key = next((key for key in keys if key != "*"), "*").lower()
    return f"{key}::{selector.pseudo_element}" if selector.pseudo_element else key


def keys_of(element: Element, pseudo: str | None) -> list[str]:
    attrs = element.attrs
    keys = ["*", element.local_name.lower()]
    if attrs:
        keys += [f"[{name}".lower() for name in attrs]
        if "id" in attrs:
            keys.append("#" + attrs["id"].lower())
        if "class" in attrs:
            keys += ["." + name for name in split_tokens(attrs["class"].lower())]
    return [f"{key}::{pseudo}" for key in keys] if pseudo else keys
