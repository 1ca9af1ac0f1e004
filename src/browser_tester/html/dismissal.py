"""How a person gets rid of a dialog or a popover: with the Escape key, or by clicking beside it."""

from __future__ import annotations

from ..dom.document import Document
from ..dom.element import Element
from ..dom.tree import is_host_including_ancestor
from .commands import invoked_popover
from .elements.dialog import HTMLDialogElement
from .popover import hide_popover, hide_unrelated_popovers, is_showing_popover
from .top_layer import top_layer


def process_close_request(document: Document) -> None:
    """The default action of Escape: https://html.spec.whatwg.org/#close-requests"""
    for element in reversed(top_layer(document).dismissible):
        if is_showing_popover(element):
            hide_popover(element)
            return
        assert isinstance(element, HTMLDialogElement)
        if element.closed_by != "none":
            element.request_close()
            return
        if element.is_modal:
            return


def light_dismiss(target: Element) -> None:
    """What a click on `target` closes, before `pointerup` is sent.

    https://html.spec.whatwg.org/#run-light-dismiss-activities
    """
    dismissible = top_layer(target.node_document).dismissible
    if not dismissible:
        return
    # A popover's own button is left to toggle it.
    button = target.closest("button, input")
    hide_unrelated_popovers(target, button and invoked_popover(button))
    dialog = next((e for e in reversed(dismissible) if isinstance(e, HTMLDialogElement) and e.open), None)
    if dialog is not None and dialog.closed_by == "any" and not is_host_including_ancestor(dialog, target):
        dialog.request_close()
