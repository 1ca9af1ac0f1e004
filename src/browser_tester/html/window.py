"""https://html.spec.whatwg.org/#the-window-object"""

from __future__ import annotations

from typing import Any

from ..dom.environment import Environment
from ..dom.event_handlers import add_event_handlers
from ..dom.scope import GlobalScope
from ..script.idl import Readonly, Writable, attribute, interface, method, named, replaceable, unforgeable
from ..script.values import UNDEFINED
from .document import HTMLDocument
from .global_handlers import WINDOW_EVENTS, GlobalEventHandlers
from .named_access import NamedAccess


@interface
class Window(GlobalScope, GlobalEventHandlers):
    """One document's global object. `web/` and `page/` add most of its members."""

    exposure = "window"
    name: Writable[str] = ""
    status: Writable[str] = ""
    opener: Writable[Any] = None
    frame_element: Readonly[Any] = None
    closed: Readonly[bool] = False
    # True from when the page starts to leave.
    is_hidden = False

    def __init__(self, environment: Environment, url: str, filename: str) -> None:
        super().__init__(environment)
        # What error reports call the document's source.
        self.filename = filename
        self.document = HTMLDocument(self, url)
        self.document.default_view = self

    @property
    def base_url(self) -> str:
        return self.document.base_url

    def realm_started(self) -> None:
        NamedAccess(self).install()

    @attribute
    @named("document")
    @unforgeable
    def associated_document(self) -> HTMLDocument:
        return self.document

    @attribute
    @unforgeable
    def window(self) -> Window:
        return self

    @attribute
    @unforgeable
    def top(self) -> Window:
        return self

    @attribute
    @replaceable
    def self_(self) -> Window:
        return self

    @attribute
    @replaceable
    def parent(self) -> Window:
        return self

    @attribute
    @replaceable
    def frames(self) -> Window:
        return self

    @attribute
    @replaceable
    def length(self) -> int:
        return 0

    @method
    def close(self) -> None:
        """A browser refuses to close a tab that no script opened, so the page stays."""
        self.environment.effects.record("window.close")

    @method
    def focus(self) -> None:
        """The page's window is always in front."""

    @method
    def blur(self) -> None:
        """Browsers ignore this."""

    @attribute
    @replaceable
    def event(self) -> object:
        return self.current_event or UNDEFINED


add_event_handlers(Window, WINDOW_EVENTS)
