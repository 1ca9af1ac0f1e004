"""The rules of a style sheet, made only when a script asks: https://drafts.csswg.org/cssom/#css-rules"""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from ..script.exceptions import DOMException
from ..script.idl import (
    Constant,
    NullToEmpty,
    PlatformObject,
    Readonly,
    UnsignedLong,
    attribute,
    forwards,
    interface,
    method,
)
from .declarations import Block, parse_block, serialize_block
from .media import normalize_query
from .style_declaration import CSSStyleDeclaration
from .supports import selector_branches
from .syntax import (
    Rule,
    format_selectors,
    parse_import,
    parse_rules,
    resolve_nesting,
    split_declarations,
    split_list,
)

if TYPE_CHECKING:
    from .style_sheet import CSSStyleSheet


def _is_valid_selector(text: str, parent: CSSRule | None) -> bool:
    is_nested = parent is not None or "&" in text
    return bool(text.strip() and selector_branches(resolve_nesting(text, "*") if is_nested else text))


@interface
class MediaList(PlatformObject):
    def __init__(self, text: str, on_change: Callable[[], None]) -> None:
        self.text, self._on_change = text, on_change

    @attribute
    def media_text(self) -> str:
        return normalize_query(self.text)

    @media_text.setter
    def media_text(self, value: NullToEmpty) -> None:
        self.text = value
        self._on_change()

    @property
    def _queries(self) -> list[str]:
        return split_list(self.media_text) if self.media_text else []

    @attribute
    def length(self) -> int:
        return len(self._queries)

    @method
    def item(self, index: UnsignedLong) -> str | None:
        return self._queries[index] if index < self.length else None

    def get_index(self, index: UnsignedLong) -> str | None:
        return self.item(index)

    @method
    def append_medium(self, medium: str) -> None:
        self.media_text = ", ".join(dict.fromkeys([*self._queries, normalize_query(medium)]))

    @method
    def delete_medium(self, medium: str) -> None:
        if normalize_query(medium) not in self._queries:
            raise DOMException(f"The list has no query '{medium}'.", "NotFoundError")
        self.media_text = ", ".join(query for query in self._queries if query != normalize_query(medium))

    @method
    def to_string(self) -> str:
        return self.media_text


@interface
class CSSRuleList(PlatformObject):
    def __init__(self, rules: tuple[Rule, ...], sheet: CSSStyleSheet | None, parent: CSSRule | None) -> None:
        self._sheet, self._parent = sheet, parent
        self.reset(rules)

    def reset(self, rules: tuple[Rule, ...]) -> None:
        self.rules = [made for rule in rules if (made := self.make(rule))]

    def make(self, rule: Rule) -> CSSRule | None:
        """`None` for a rule that a browser drops."""
        cls = _CLASSES.get(rule.kind)
        if isinstance(self._parent, CSSKeyframesRule):
            cls = CSSKeyframeRule if rule.kind == "style" else None
        elif rule.kind == "style" and not _is_valid_selector(rule.prelude, self._parent):
            return None
        elif rule.kind == "layer" and rule.children is None:
            cls = CSSLayerStatementRule
        return cls(rule, self._sheet, self._parent) if cls else None

    def syntax(self) -> tuple[Rule, ...]:
        return tuple(rule.syntax() for rule in self.rules)

    @attribute
    def length(self) -> int:
        return len(self.rules)

    @method
    def item(self, index: UnsignedLong) -> CSSRule | None:
        return self.rules[index] if index < len(self.rules) else None

    def get_index(self, index: UnsignedLong) -> CSSRule | None:
        return self.item(index)

    def insert(self, text: str, index: int) -> int:
        if index > len(self.rules):
            raise DOMException(f"The index {index} is past the list's end, {self.length}.", "IndexSizeError")
        parsed = parse_rules(text)
        rule = self.make(parsed[0]) if len(parsed) == 1 else None
        if rule is None:
            raise DOMException(f"Failed to parse the rule '{text}'.", "SyntaxError")
        follows = self.rules[index].rule.kind if index < len(self.rules) else None
        if parsed[0].kind == "import":
            if self._sheet and self._sheet.is_constructed:
                raise DOMException("A constructed sheet cannot have @import rules.", "SyntaxError")
            before = self.rules[index - 1] if index else None
            is_misplaced = self._parent or not isinstance(
                before, CSSImportRule | CSSLayerStatementRule | None
            )
        else:
            is_misplaced = follows == "import" and not isinstance(rule, CSSLayerStatementRule)
        if is_misplaced:
            raise DOMException("@import rules must come before all others.", "HierarchyRequestError")
        self.rules.insert(index, rule)
        rule.changed()
        return index

    def delete(self, index: int) -> None:
        if index >= len(self.rules):
            raise DOMException(f"There is no rule at the index {index}.", "IndexSizeError")
        rule = self.rules.pop(index)
        rule.changed()
        rule.parent_rule = rule.parent_style_sheet = None


@interface
class CSSRule(PlatformObject):
    STYLE_RULE: Constant = 1
    CHARSET_RULE: Constant = 2
    IMPORT_RULE: Constant = 3
    MEDIA_RULE: Constant = 4
    FONT_FACE_RULE: Constant = 5
    PAGE_RULE: Constant = 6
    KEYFRAMES_RULE: Constant = 7
    KEYFRAME_RULE: Constant = 8
    NAMESPACE_RULE: Constant = 10
    SUPPORTS_RULE: Constant = 12

    type: Readonly[int] = 0
    parent_style_sheet: Readonly[CSSStyleSheet | None]
    parent_rule: Readonly[CSSRule | None]

    def __init__(self, rule: Rule, sheet: CSSStyleSheet | None, parent: CSSRule | None) -> None:
        self.rule, self.parent_style_sheet, self.parent_rule = rule, sheet, parent

    @cached_property
    def children(self) -> CSSRuleList:
        return CSSRuleList(self.rule.children or (), self.parent_style_sheet, self)

    def syntax(self) -> Rule:
        return self.rule._replace(children=self.children.syntax()) if "children" in vars(self) else self.rule

    def changed(self, **fields: str) -> None:
        self.rule = self.rule._replace(**fields)  # type: ignore[arg-type]
        if self.parent_style_sheet:
            self.parent_style_sheet.changed()

    def heading(self) -> str:
        return f"@{self.rule.kind} {self.rule.prelude}".strip()

    def declarations_text(self) -> str:
        return " ".join(f"{name}: {value};" for name, value, _ in split_declarations(self.rule.declarations))

    def serialize(self) -> str:
        if self.rule.children is None:
            return f"{self.heading()};"
        declarations = self.declarations_text()
        if not self.children.rules and not isinstance(self, CSSGroupingRule):
            return f"{self.heading()} {{ {declarations}{declarations and ' '}}}"
        lines = filter(None, [declarations, *(rule.css_text for rule in self.children.rules)])
        return self.heading() + " {" + "".join(f"\n  {line}" for line in lines) + "\n}"

    @attribute
    def css_text(self) -> str:
        return self.serialize()


class _RuleStyle(CSSStyleDeclaration):
    def __init__(self, owner: CSSRule) -> None:
        self.owner = owner

    @property
    def parent_rule(self) -> object:
        return self.owner

    def read(self) -> Block:
        return parse_block(self.owner.rule.declarations)

    def write(self, block: Block) -> None:
        self.owner.changed(declarations=serialize_block(block))


class _WithStyle(CSSRule):
    @cached_property
    def _style(self) -> CSSStyleDeclaration:
        return _RuleStyle(self)

    @attribute
    @forwards("cssText")
    def style(self) -> CSSStyleDeclaration:
        return self._style

    def declarations_text(self) -> str:
        return self._style.css_text


class _WithRules(CSSRule):
    @attribute
    def css_rules(self) -> CSSRuleList:
        return self.children

    @method
    def insert_rule(self, rule: str, index: UnsignedLong = 0) -> int:
        return self.children.insert(rule, index)

    @method
    def delete_rule(self, index: UnsignedLong) -> None:
        self.children.delete(index)


class _WithName(CSSRule):
    @attribute
    def name(self) -> str:
        return self.rule.prelude.strip("'\"")


@interface
class CSSStyleRule(_WithStyle, _WithRules):
    type = 1

    @attribute
    def selector_text(self) -> str:
        return format_selectors(self.rule.prelude)

    @selector_text.setter
    def selector_text(self, value: str) -> None:
        if _is_valid_selector(value, self.parent_rule):
            self.changed(prelude=value)

    def heading(self) -> str:
        return self.selector_text


@interface
class CSSNestedDeclarations(_WithStyle):
    def serialize(self) -> str:
        return self.declarations_text()


@interface
class CSSGroupingRule(_WithRules):
    pass


@interface
class CSSConditionRule(CSSGroupingRule):
    @attribute
    def condition_text(self) -> str:
        return self.heading().partition(" ")[2]


@interface
class CSSMediaRule(CSSConditionRule):
    type = 4

    @cached_property
    def _media(self) -> MediaList:
        return MediaList(self.rule.prelude, lambda: self.changed(prelude=self._media.text))

    @attribute
    @forwards("mediaText")
    def media(self) -> MediaList:
        return self._media

    def heading(self) -> str:
        return f"@media {self._media.media_text}"


@interface
class CSSSupportsRule(CSSConditionRule):
    type = 12


@interface
class CSSContainerRule(CSSConditionRule):
    """Simplified: with no layout, its rules never apply."""


@interface
class CSSLayerBlockRule(CSSGroupingRule, _WithName):
    pass


@interface
class CSSLayerStatementRule(CSSRule):
    @attribute
    def name_list(self) -> list[str]:
        return split_list(self.rule.prelude)


@interface
class CSSImportRule(CSSRule):
    type = 3

    @attribute
    def href(self) -> str:
        return parse_import(self.rule.prelude).url

    @attribute
    def style_sheet(self) -> object:
        return self.parent_style_sheet and self.parent_style_sheet.imported(self.href)


@interface
class CSSFontFaceRule(_WithStyle):
    type = 5

    def declarations_text(self) -> str:
        return CSSRule.declarations_text(self)


@interface
class CSSPageRule(_WithStyle):
    type = 6


@interface
class CSSPropertyRule(_WithName):
    pass


@interface
class CSSKeyframeRule(_WithStyle):
    type = 8

    @attribute
    def key_text(self) -> str:
        return _key_text(self.rule.prelude)

    def heading(self) -> str:
        return self.key_text


def _key_text(text: str) -> str:
    return ", ".join({"from": "0%", "to": "100%"}.get(key, key) for key in re.split(r"\s*,\s*", text.lower()))


@interface
class CSSKeyframesRule(_WithName):
    type = 7

    @attribute
    def css_rules(self) -> CSSRuleList:
        return self.children

    @method
    def append_rule(self, rule: str) -> None:
        if len(parsed := parse_rules(rule)) == 1 and parsed[0].kind == "style":
            self.children.insert(rule, self.children.length)

    @method
    def find_rule(self, select: str) -> CSSRule | None:
        return next((rule for rule in self.children.rules[::-1] if rule.heading() == _key_text(select)), None)

    @method
    def delete_rule(self, select: str) -> None:
        if rule := self.find_rule(select):
            self.children.delete(self.children.rules.index(rule))

    def serialize(self) -> str:
        return (
            self.heading() + " { \n" + "".join(f"  {rule.css_text}\n" for rule in self.children.rules) + "}"
        )


_CLASSES: dict[str, type[CSSRule]] = {
    "style": CSSStyleRule,
    "declarations": CSSNestedDeclarations,
    "media": CSSMediaRule,
    "supports": CSSSupportsRule,
    "container": CSSContainerRule,
    "layer": CSSLayerBlockRule,
    "import": CSSImportRule,
    "font-face": CSSFontFaceRule,
    "page": CSSPageRule,
    "property": CSSPropertyRule,
    "keyframes": CSSKeyframesRule,
    "-webkit-keyframes": CSSKeyframesRule,
    **dict.fromkeys(["scope", "starting-style"], CSSGroupingRule),
    **dict.fromkeys(["namespace", "counter-style"], CSSRule),
}
