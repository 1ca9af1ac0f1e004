"""https://drafts.csswg.org/css-font-loading/#FontFaceSet-interface"""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from ..dom.event_handlers import add_event_handlers
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..script.idl import Readonly, attribute, extends, interface, method
from ..script.values import Promise


@interface
class FontFaceSet(EventTarget):
    """Simplified: no font is ever fetched, so the set is ready from the start, and `load` finds no faces."""

    status: Readonly[str] = "loaded"
    ready: Readonly[Promise[Any]]

    def __init__(self, scope: GlobalScope) -> None:
        super().__init__(scope)
        self.ready = Promise.resolved(self)

    @method
    def check(self, font: str, text: str = " ") -> bool:
        """Whether the text can be shown without waiting for a font."""
        return True

    @method
    def load(self, font: str, text: str = " ") -> Promise[list[object]]:
        return Promise.resolved([])


add_event_handlers(FontFaceSet, "loading loadingdone loadingerror")


@extends(Document)
class _Fonts(Document):
    @attribute
    def fonts(self) -> FontFaceSet | None:
        return self.scope.service(FontFaceSet) if self.scope else None
