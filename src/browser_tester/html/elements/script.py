"""https://html.spec.whatwg.org/#the-script-element. `page/scripts.py` runs them."""

from __future__ import annotations

from ...dom.character_data import Text
from ...dom.element import implements
from ...dom.infra import SVG_NS, XLINK_NS
from ...dom.names import attribute_key
from ...dom.node import Node
from ...dom.tree import children
from ...script.idl import attribute, interface, method
from ..element import HTMLElement, HTMLOrSVGElement
from ..reflection import (
    ReflectedBoolean,
    ReflectedCrossOrigin,
    ReflectedKeyword,
    ReflectedReferrerPolicy,
    ReflectedString,
    ReflectedUrl,
)
from ..svg.elements import SVGElement
from ..svg.values import Animated, SVGAnimatedString


class ScriptElement(HTMLOrSVGElement):
    """What HTML's and SVG's script elements share."""

    type = ReflectedString()

    tracks_connection = tracks_children = True
    is_already_started = False
    is_parser_inserted = False
    is_async_by_default = True
    # The line and column in the page at which the script's text starts.
    text_position: tuple[int, int] | None = None

    @property
    def source_keys(self) -> tuple[str, ...]:
        """The attributes that can name the script's file, the strongest first."""
        return ("src",)

    @property
    def source_attribute(self) -> str | None:
        return next((self.attrs[key] for key in self.source_keys if key in self.attrs), None)

    @property
    def child_text(self) -> str:
        return "".join(child.text for child in children(self) if isinstance(child, Text))

    @attribute
    def async_(self) -> bool:
        return self.is_async_by_default or "async" in self.attrs

    @async_.setter
    def async_(self, value: bool) -> None:
        self.is_async_by_default = False
        self.toggle_attribute("async", value)

    def cloning_steps(self, clone: Node, deep: bool) -> None:
        super().cloning_steps(clone, deep)
        assert isinstance(clone, ScriptElement)
        clone.is_already_started = self.is_already_started


@interface
@implements("script")
class HTMLScriptElement(ScriptElement, HTMLElement):
    src = ReflectedUrl()
    defer = ReflectedBoolean()
    no_module = ReflectedBoolean()
    charset = ReflectedString()
    integrity = ReflectedString()
    cross_origin = ReflectedCrossOrigin()
    referrer_policy = ReflectedReferrerPolicy()
    fetch_priority = ReflectedKeyword("high low auto", missing="auto")
    event = ReflectedString()
    html_for = ReflectedString("for")

    @staticmethod
    @method
    def supports(type: str) -> bool:
        return type in ("classic", "module", "importmap")

    @attribute
    def text(self) -> str:
        return self.child_text

    @text.setter
    def text(self, value: str) -> None:
        self.text_content = value


@interface
@implements("script", SVG_NS)
class SVGScriptElement(ScriptElement, SVGElement):
    href = Animated(SVGAnimatedString, "href")

    @property
    def source_keys(self) -> tuple[str, ...]:
        return "href", attribute_key(XLINK_NS, "href")
