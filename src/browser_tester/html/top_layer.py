"""A document's open dialogs and popovers, and the element that is shown full screen."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..dom.document import Document
from ..dom.element import Element

if TYPE_CHECKING:
    from .elements.dialog import HTMLDialogElement


class TopLayer:
    """Each list has the latest last."""

    def __init__(self) -> None:
        self.modal_dialogs: list[HTMLDialogElement] = []
        # The open dialogs and the auto and hint popovers: https://html.spec.whatwg.org/#close-watcher
        self.dismissible: list[Element] = []
        self.fullscreen: list[Element] = []


def top_layer(document: Document) -> TopLayer:
    state = vars(document)
    if "top_layer" not in state:
        state["top_layer"] = TopLayer()
    layer: TopLayer = state["top_layer"]
    return layer


def topmost_modal_dialog(document: Document) -> Element | None:
    """The dialog that makes the rest of the document inert."""
    dialogs = top_layer(document).modal_dialogs
    return dialogs[-1] if dialogs else None
