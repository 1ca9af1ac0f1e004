"""Style sheets, and which of them a tree has: https://drafts.csswg.org/cssom/#css-style-sheets"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypedDict

from ..dom.document import Document
from ..dom.element import Element
from ..dom.node import Node
from ..dom.scope import GlobalScope
from ..dom.shadow_root import ShadowRoot
from ..dom.tree import tree_order_key
from ..dom.urls import resolve_url
from ..html.resources import fetch_resource
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    PlatformObject,
    Readonly,
    UnsignedLong,
    attribute,
    constructor,
    extends,
    forwards,
    interface,
    method,
)
from ..script.values import JsObject, Promise
from .declarations import Block
from .rule_index import ParsedSheet, parse_sheet
from .rules import CSSRuleList, MediaList
from .syntax import parse_import

if TYPE_CHECKING:
    from .cascade import TreeRules

_MAX_IMPORTS = 1000


def load_text(scope: GlobalScope, url: str | None, destination: str = "style") -> str | None:
    body = fetch_resource(scope, url, destination) if url else None
    return None if body is None else body.decode("utf-8-sig", "replace")


class Styles:
    """A service of the window: the sheets that elements bring, by the root of their tree."""

    def __init__(self, _scope: GlobalScope) -> None:
        self.owned: dict[Node, dict[Element, CSSStyleSheet]] = {}
        self.constructed: list[CSSStyleSheet] = []
        # What the cascade has made of the sheets. Any change to one empties it.
        self.derived: dict[Node, TreeRules] = {}
        # For each element that a script has animated: gives the values that its animations hold.
        self.animated: dict[object, Callable[[], Block]] = {}

    def may_mention(self, word: str) -> bool:
        """False only if no sheet of the page has the word. Nothing is parsed."""
        owned = (sheet for sheets in self.owned.values() for sheet in sheets.values())
        return any(sheet.may_mention(word) for sheet in (*owned, *self.constructed))

    def sheets_of(self, root: Node) -> list[CSSStyleSheet]:
        owned = self.owned.get(root, {})
        return [owned[owner] for owner in sorted(owned, key=tree_order_key)]


class SheetOptions(TypedDict, total=False):
    media: str
    disabled: bool


@interface
class StyleSheet(PlatformObject):
    type: Readonly[str] = "text/css"
    href: Readonly[str | None] = None
    owner_node: Readonly[Element | None] = None
    parent_style_sheet: Readonly[StyleSheet | None] = None

    def __init__(self, scope: GlobalScope, media: str) -> None:
        self.scope = scope
        self._media = MediaList(media, self.changed)
        self._is_disabled = False

    def changed(self) -> None:
        self.scope.service(Styles).derived.clear()

    @attribute
    def title(self) -> str | None:
        return (self.owner_node.attrs.get("title") or None) if self.owner_node else None

    @attribute
    @forwards("mediaText")
    def media(self) -> MediaList:
        return self._media

    @attribute
    def disabled(self) -> bool:
        return self._is_disabled

    @disabled.setter
    def disabled(self, value: bool) -> None:
        self._is_disabled = value
        self.changed()


@interface
class CSSStyleSheet(StyleSheet):
    is_constructed = False

    def __init__(self, scope: GlobalScope, text: str, media: str = "", href: str | None = None) -> None:
        super().__init__(scope, media)
        self.text, self.href = text, href
        self._rules: CSSRuleList | None = None
        self._parsed: ParsedSheet | None = None
        self._imports: dict[str, CSSStyleSheet | None] = {}

    @classmethod
    @constructor
    def construct(cls, scope: Current[GlobalScope], options: SheetOptions | None = None) -> CSSStyleSheet:
        sheet = cls(scope, "", (options or {}).get("media", ""))
        sheet.is_constructed, sheet._is_disabled = True, (options or {}).get("disabled", False)
        scope.service(Styles).constructed.append(sheet)
        return sheet

    def may_mention(self, word: str) -> bool:
        imports = filter(None, self._imports.values())
        return self._rules is not None or word in self.text or any(s.may_mention(word) for s in imports)

    def load_imports(self) -> None:
        """At once, so that the requests do not depend on when a page first asks about a style."""
        pending, count = [self], 0
        while pending and (count := count + 1) < _MAX_IMPORTS:
            sheet = pending.pop()
            rules = sheet.parsed.rules if "@import" in sheet.text else ()
            urls = [parse_import(rule.prelude).url for rule in rules if rule.kind == "import"]
            pending += filter(None, map(sheet.imported, urls))

    def changed(self) -> None:
        self._parsed = None
        super().changed()

    @property
    def parsed(self) -> ParsedSheet:
        if self._parsed is None:
            self._parsed = (
                parse_sheet(self.text) if self._rules is None else ParsedSheet(self._rules.syntax())
            )
        return self._parsed

    def imported(self, href: str) -> CSSStyleSheet | None:
        if href not in self._imports:
            url, self._imports[href] = resolve_url(href, self.href or self.scope.base_url), None
            importer: StyleSheet | None = self
            while importer and importer.href != url:
                importer = importer.parent_style_sheet
            if not importer and not self.is_constructed and (text := load_text(self.scope, url)) is not None:
                self._imports[href] = sheet = CSSStyleSheet(self.scope, text, href=url)
                sheet.parent_style_sheet = self
        return self._imports[href]

    @attribute
    def css_rules(self) -> CSSRuleList:
        if self._rules is None:
            self._rules = CSSRuleList(self.parsed.rules, self, None)
        return self._rules

    @attribute
    def rules(self) -> CSSRuleList:
        return self.css_rules

    @method
    def insert_rule(self, rule: str, index: UnsignedLong = 0) -> int:
        return self.css_rules.insert(rule, index)

    @method
    def delete_rule(self, index: UnsignedLong) -> None:
        self.css_rules.delete(index)

    @method
    def add_rule(
        self, selector: str = "undefined", style: str = "", index: UnsignedLong | None = None
    ) -> int:
        self.insert_rule(f"{selector} {{{style}}}", self.css_rules.length if index is None else index)
        return -1

    @method
    def remove_rule(self, index: UnsignedLong = 0) -> None:
        self.delete_rule(index)

    @method
    def replace_sync(self, text: str) -> None:
        if not self.is_constructed:
            raise DOMException(
                "Only a sheet made with `new CSSStyleSheet` can be replaced.", "NotAllowedError"
            )
        self.text = text
        if self._rules is not None:
            self._rules.reset(parse_sheet(text).rules)
        self.changed()

    @method
    def replace(self, text: str) -> Promise[CSSStyleSheet]:
        self.replace_sync(text)
        return Promise.resolved(self)


@interface
class StyleSheetList(PlatformObject):
    def __init__(self, root: Node) -> None:
        self._root = root

    @property
    def _sheets(self) -> list[CSSStyleSheet]:
        return scope.service(Styles).sheets_of(self._root) if (scope := self._root.scope) else []

    @attribute
    def length(self) -> int:
        return len(self._sheets)

    @method
    def item(self, index: UnsignedLong) -> CSSStyleSheet | None:
        sheets = self._sheets
        return sheets[index] if index < len(sheets) else None

    def get_index(self, index: UnsignedLong) -> CSSStyleSheet | None:
        return self.item(index)


@extends(Document, ShadowRoot)
class _SheetLists(Node):
    _sheet_list: StyleSheetList | None = None
    # A script's own array, which it may change in place.
    adopted_array: JsObject | None = None

    @attribute
    def style_sheets(self) -> StyleSheetList:
        if self._sheet_list is None:
            self._sheet_list = StyleSheetList(self)
        return self._sheet_list

    @attribute
    def adopted_style_sheets(self) -> Any:
        if self.adopted_array is None:
            self.adopted_style_sheets = []
        return self.adopted_array

    @adopted_style_sheets.setter
    def adopted_style_sheets(self, sheets: list[CSSStyleSheet]) -> None:
        if not all(sheet.is_constructed for sheet in sheets):
            raise DOMException(
                "Only a sheet made with `new CSSStyleSheet` can be adopted.", "NotAllowedError"
            )
        if scope := self.scope:
            realm = scope.realm
            self.adopted_array = realm.from_js(realm.use("list", realm.to_js(sheets)))


def adopted_sheets(root: Node) -> list[CSSStyleSheet]:
    array: JsObject | None = getattr(root, "adopted_array", None)
    return [] if array is None else [s for s in array.convert(list[Any]) if isinstance(s, CSSStyleSheet)]
