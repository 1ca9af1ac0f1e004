"""`<a>` and `<area>`: https://html.spec.whatwg.org/#links. `page/links.py` follows them."""

from __future__ import annotations

import ada_url

from ...dom.element import implements
from ...dom.urls import resolve_url
from ...script.idl import USVString, attribute, interface, method
from ..element import HTMLElement
from ..reflection import (
    ReflectedBoolean,
    ReflectedElement,
    ReflectedReferrerPolicy,
    ReflectedString,
    ReflectedTokens,
)
from ..url_parts import UrlPart


class Hyperlink(HTMLElement):
    """What the two elements share."""

    attribution_src = ReflectedString()
    coords = ReflectedString()
    download = ReflectedString()
    hreflang = ReflectedString()
    interest_for_element = ReflectedElement("interestfor")
    ping = ReflectedString()
    referrer_policy = ReflectedReferrerPolicy()
    rel = ReflectedString()
    rel_list = ReflectedTokens("rel", supported="noopener noreferrer opener")
    shape = ReflectedString()
    target = ReflectedString()
    type = ReflectedString()

    protocol = UrlPart()
    username = UrlPart()
    password = UrlPart()
    host = UrlPart()
    hostname = UrlPart()
    port = UrlPart()
    pathname = UrlPart()
    search = UrlPart()
    hash = UrlPart()

    @property
    def has_activation_behavior(self) -> bool:  # type: ignore[override]
        return "href" in self.attrs

    @property
    def parsed_url(self) -> str | None:
        href = self.attrs.get("href")
        return None if href is None else resolve_url(href, self.node_document.base_url)

    def part_changed(self, name: str, url: str) -> None:
        self.href = url

    @attribute
    def href(self) -> str:
        return self.parsed_url or self.attrs.get("href", "")

    @href.setter
    def href(self, value: USVString) -> None:
        self.set_attr("href", value)

    @attribute
    def origin(self) -> str:
        return ada_url.URL(url).origin if (url := self.parsed_url) else ""

    @method
    def to_string(self) -> str:
        return self.href


@interface
@implements("a")
class HTMLAnchorElement(Hyperlink):
    charset = ReflectedString()
    name = ReflectedString()
    rev = ReflectedString()

    @attribute
    def text(self) -> str:
        return self.text_content

    @text.setter
    def text(self, value: str) -> None:
        self.text_content = value


@interface
@implements("area")
class HTMLAreaElement(Hyperlink):
    alt = ReflectedString()
    no_href = ReflectedBoolean()
