"""https://html.spec.whatwg.org/#iframe-embed-object"""

from __future__ import annotations

from ...script.idl import Readonly
from ..element import HTMLElement
from ..forms.control import ListedElement
from .interfaces import from_table


@from_table
class HTMLIFrameElement(HTMLElement):
    """Simplified: attributes only. No document is loaded: `contentWindow` and `contentDocument` are null."""

    content_document: Readonly[object] = None
    content_window: Readonly[object] = None


@from_table
class HTMLObjectElement(ListedElement):
    """Simplified: attributes only. Nothing is loaded."""

    content_document: Readonly[object] = None
    content_window: Readonly[object] = None
