"""Which editor takes the text that is aimed at an element."""

from __future__ import annotations

from ...dom.element import Element
from ..element import is_editable
from ..forms.text_control import TextControl
from .rich import RichEditor
from .text import TextEditor


def editor_for(element: Element) -> TextEditor | RichEditor | None:
    """That of a text field, or of the editing host that the element is or is in."""
    if isinstance(element, TextControl):
        return TextEditor(element) if element.is_text_field else None
    if not is_editable(element):
        return None
    while isinstance(parent := element.parent_node, Element) and is_editable(parent):
        element = parent
    return RichEditor(element)
