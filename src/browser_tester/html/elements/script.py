"""https://html.spec.whatwg.org/#the-script-element. `page/scripts.py` runs them."""

from __future__ import annotations

from ...dom.character_data import Text
from ...dom.element import implements
from ...dom.node import Node
from ...dom.tree import children
from ...script.idl import attribute, interface
from ..element import HTMLElement
from ..reflection import ReflectedBoolean, ReflectedString, ReflectedUrl


@interface
@implements("script")
class HTMLScriptElement(HTMLElement):
    src = ReflectedUrl()
    type = ReflectedString()
    defer = ReflectedBoolean()
    no_module = ReflectedBoolean()

    tracks_connection = tracks_children = True
    is_already_started = False
    is_parser_inserted = False
    # The line and column in the page at which the script's text starts.
    text_position: tuple[int, int] | None = None

    @attribute
    def text(self) -> str:
        return "".join(child.text for child in children(self) if isinstance(child, Text))

    @text.setter
    def text(self, value: str) -> None:
        self.text_content = value

    def cloning_steps(self, clone: Node, deep: bool) -> None:
        assert isinstance(clone, HTMLScriptElement)
        clone.is_already_started = self.is_already_started
