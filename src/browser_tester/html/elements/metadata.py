"""The elements that stand for a whole document: `<title>`, `<base>`, `<body>` and `<frameset>`."""

from __future__ import annotations

from ...dom.character_data import Text
from ...dom.event_handlers import add_event_handlers
from ...dom.tree import children
from ...dom.urls import resolve_url
from ...script.idl import USVString, attribute
from ..element import HTMLElement
from ..global_handlers import BODY_FORWARDED_EVENTS, WINDOW_EVENTS, WindowEventHandler
from .interfaces import from_table


@from_table
class HTMLTitleElement(HTMLElement):
    @attribute
    def text(self) -> str:
        return "".join(child.text for child in children(self) if isinstance(child, Text))

    @text.setter
    def text(self, value: str) -> None:
        self.text_content = value


@from_table
class HTMLBaseElement(HTMLElement):
    @attribute
    def href(self) -> str:
        value = self.attrs.get("href", "")
        return resolve_url(value, self.node_document.address) or value

    @href.setter
    def href(self, value: USVString) -> None:
        self.set_attr("href", value)


@from_table
class HTMLBodyElement(HTMLElement):
    pass


@from_table
class HTMLFrameSetElement(HTMLElement):
    pass


for _cls in (HTMLBodyElement, HTMLFrameSetElement):
    add_event_handlers(_cls, f"{BODY_FORWARDED_EVENTS} {WINDOW_EVENTS}", WindowEventHandler)
