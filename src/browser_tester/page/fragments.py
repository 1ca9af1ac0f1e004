"""The element that a URL's fragment names: https://html.spec.whatwg.org/#scrolling-to-a-fragment"""

from __future__ import annotations

from urllib.parse import unquote

from ..dom.document import Document
from ..dom.element import Element
from ..dom.selectors import PSEUDO_CLASSES
from ..html.elements.details import reveal
from ..html.focus import focus_state, is_focusable, move_focus


def indicated_element(document: Document) -> Element | None:
    fragment = document.address.partition("#")[2]
    for name in (fragment, unquote(fragment)) if fragment else ():
        anchors = (found for found in document.index.find("name", name) if found.is_html("a"))
        if indicated := document.get_element_by_id(name) or next(anchors, None):
            return indicated
    return None


def go_to_fragment(document: Document) -> None:
    if target := indicated_element(document):
        reveal(target)
        move_focus(document, target if is_focusable(target) else None)
        focus_state(document).start_from(target)


PSEUDO_CLASSES["target"] = lambda element: indicated_element(element.node_document) is element
