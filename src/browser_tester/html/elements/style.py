"""The elements that bring style sheets: `<style>` and `<link>`."""

from __future__ import annotations

from collections.abc import Sequence

from ...css.style_sheet import CSSStyleSheet, Styles, load_text
from ...dom.character_data import Text
from ...dom.element import implements
from ...dom.infra import ascii_lower, split_tokens
from ...dom.node import Node
from ...dom.tree import children
from ...dom.urls import resolve_url
from ...script.idl import Readonly, attribute, interface
from ..element import HTMLElement, HTMLOrSVGElement
from ..reflection import (
    ReflectedBoolean,
    ReflectedCrossOrigin,
    ReflectedKeyword,
    ReflectedReferrerPolicy,
    ReflectedString,
    ReflectedTokens,
    ReflectedUrl,
)

_RELATIONS = """alternate apple-touch-icon canonical dns-prefetch icon manifest modulepreload next preconnect
prefetch preload prerender stylesheet"""


class LinkStyle(HTMLOrSVGElement):
    """https://drafts.csswg.org/cssom/#the-linkstyle-interface"""

    sheet: Readonly[CSSStyleSheet | None] = None
    media = ReflectedString()
    type = ReflectedString()

    tracks_connection = True
    # The attributes that the sheet is made from.
    sheet_attributes: tuple[str, ...] = ("type",)
    _sheet_root: Node | None = None
    _pending_event: str | None = None

    def make_sheet(self) -> CSSStyleSheet | None:
        raise NotImplementedError

    def update_sheet(self) -> None:
        scope = self.scope
        if scope is None or (self.sheet is None and self.tree_scope is None):
            return
        styles = scope.service(Styles)
        styles.derived.clear()
        if self.sheet is not None and self._sheet_root is not None:
            del styles.owned[self._sheet_root][self]
            self.sheet.owner_node = None
        is_css = ascii_lower(self.attrs.get("type", "")) in ("", "text/css")
        self._sheet_root = self.tree_scope
        self.sheet = self.make_sheet() if self.tree_scope and (is_css or self.local_name == "link") else None
        if self.sheet is not None and self.tree_scope is not None:
            self.sheet.owner_node = self
            self.sheet.load_imports()
            styles.owned.setdefault(self.tree_scope, {})[self] = self.sheet

    def announce(self, type: str) -> None:
        """Fire `load` or `error` soon, once for all the changes until then."""
        if self._pending_event is None and (window := self.node_document.default_view):
            window.queue_task(self._fire_pending)
        self._pending_event = type

    def _fire_pending(self) -> None:
        type, self._pending_event = self._pending_event, None
        self.fire(type or "load")

    def connected_steps(self) -> None:
        self.update_sheet()

    def disconnected_steps(self) -> None:
        self.update_sheet()

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "media" and self.sheet is not None:
            self.sheet.media.media_text = new or ""
        elif key in self.sheet_attributes and old != new:
            self.update_sheet()


class StyleElement(LinkStyle):
    """What HTML's and SVG's `<style>` share."""

    tracks_children = True

    def make_sheet(self) -> CSSStyleSheet | None:
        assert self.scope
        self.announce("load")
        text = "".join(child.text for child in children(self) if isinstance(child, Text))
        return CSSStyleSheet(self.scope, text, self.media)

    def children_changed_steps(self, added: Sequence[Node], removed: Sequence[Node]) -> None:
        self.update_sheet()

    @attribute
    def disabled(self) -> bool:
        return self.sheet is not None and self.sheet.disabled

    @disabled.setter
    def disabled(self, value: bool) -> None:
        if self.sheet is not None:
            self.sheet.disabled = value


@interface
@implements("style")
class HTMLStyleElement(StyleElement, HTMLElement):
    blocking = ReflectedTokens(supported="render")


@interface
@implements("link")
class HTMLLinkElement(LinkStyle, HTMLElement):
    href = ReflectedUrl()
    rel = ReflectedString()
    rel_list = ReflectedTokens("rel", _RELATIONS)
    as_ = ReflectedKeyword("fetch font image script style track", attribute="as")
    blocking = ReflectedTokens(supported="render")
    sizes = ReflectedTokens()
    cross_origin = ReflectedCrossOrigin()
    referrer_policy = ReflectedReferrerPolicy()
    fetch_priority = ReflectedKeyword("high low auto", "auto", "auto")
    disabled = ReflectedBoolean()
    charset = ReflectedString()
    hreflang = ReflectedString()
    image_sizes = ReflectedString()
    image_srcset = ReflectedString()
    integrity = ReflectedString()
    rev = ReflectedString()
    target = ReflectedString()

    sheet_attributes = ("href", "rel", "disabled")
    _is_explicitly_enabled = False

    def make_sheet(self) -> CSSStyleSheet | None:
        window, href = self.node_document.default_view, self.attrs.get("href", "").strip()
        relations = split_tokens(ascii_lower(self.rel))
        is_sheet = "stylesheet" in relations and not self.disabled
        if window is None or not href or not (is_sheet or "preload" in relations):
            return None
        url = resolve_url(href, self.node_document.base_url)
        text = load_text(window, url, "style" if is_sheet else "preload")
        self.announce("error" if text is None else "load")
        if not is_sheet:
            return None
        sheet = CSSStyleSheet(window, text or "", self.media, url)
        sheet.disabled = "alternate" in relations and not self._is_explicitly_enabled
        return sheet

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        if key == "disabled" and new is None:
            self._is_explicitly_enabled = True
        super().attribute_change_steps(key, old, new)
