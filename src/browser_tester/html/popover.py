"""https://html.spec.whatwg.org/#the-popover-attribute"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple, TypedDict

from ..dom.document import Document
from ..dom.element import Element
from ..dom.node import Node
from ..dom.selectors import PSEUDO_CLASSES
from ..dom.slots import flat_children, flat_parent
from ..dom.tree import is_host_including_ancestor
from ..dom.watcher import TreeWatcher
from ..script.exceptions import DOMException
from ..script.idl import extends, method
from ..script.values import UNDEFINED, UndefinedType
from .element import ATTRIBUTE_HOOKS, HTMLElement
from .focus import focusable_area, is_focusable, move_focus
from .toggle import fire_before_toggle, queue_toggle
from .top_layer import top_layer


class ShowPopoverOptions(TypedDict, total=False):
    source: HTMLElement


class TogglePopoverOptions(ShowPopoverOptions, total=False):
    force: bool


class _Showing(NamedTuple):
    mode: str
    invoker: Element | None
    previously_focused: Element | None


class _Popovers(TreeWatcher):
    """A document's showing popovers, in the order of opening."""

    def __init__(self, document: Document) -> None:
        self.showing: dict[Element, _Showing] = {}
        # Those whose `beforetoggle` listeners are running.
        self.changing: set[Element] = set()
        document.watchers.append(self)

    def node_removing(self, node: Node) -> None:
        for popover in [p for p in self.showing if is_host_including_ancestor(node, p)]:
            hide_popover(popover, restores_focus=False, fires_events=False)


def _popovers(document: Document) -> _Popovers:
    state = vars(document)
    if "popovers" not in state:
        state["popovers"] = _Popovers(document)
    popovers: _Popovers = state["popovers"]
    return popovers


def _showing(document: Document) -> dict[Element, _Showing]:
    return _popovers(document).showing if "popovers" in vars(document) else {}


def is_showing_popover(element: Element) -> bool:
    return element in _showing(element.node_document)


def obstacle(element: Element) -> DOMException | None:
    """Why an element cannot be shown as a popover: https://html.spec.whatwg.org/#check-popover-validity"""
    if not isinstance(element, HTMLElement) or element.popover is None:
        return DOMException("Not supported on elements that are not popovers.", "NotSupportedError")
    if not element.is_connected or element.node_document.default_view is None:
        return DOMException("Invalid on disconnected popover elements.", "InvalidStateError")
    layer = top_layer(element.node_document)
    if element in layer.modal_dialogs or element in layer.fullscreen:
        return DOMException("The element is already modal or in fullscreen.", "InvalidStateError")
    return None


def show_popover(element: HTMLElement, invoker: Element | None = None) -> None:
    """Raises `DOMException` if it cannot be shown, also when a listener has made it so."""
    document = element.node_document
    popovers = _popovers(document)
    if not _can_show(element) or element in popovers.changing:
        return
    popovers.changing.add(element)
    try:
        if not fire_before_toggle(element, True, invoker) or not _can_show(element):
            return
        mode = element.popover or "manual"
        if mode != "manual":
            hide_unrelated_popovers(element, invoker, only_hints=mode == "hint")
            if not _can_show(element):
                return
    finally:
        popovers.changing.discard(element)
    is_first = mode != "manual" and all(other.mode == "manual" for other in popovers.showing.values())
    popovers.showing[element] = _Showing(mode, invoker, document.focused if is_first else None)
    element.has_live_state = True
    if mode != "manual":
        top_layer(document).dismissible.append(element)
    if (control := initial_focus(element, element.is_html("dialog"))) is not None:
        move_focus(document, control)
    queue_toggle(element, True, invoker)


def _can_show(element: Element) -> bool:
    if is_showing_popover(element):
        return False
    if error := obstacle(element):
        raise error
    return True


def initial_focus(container: Element, takes_any: bool) -> Element | None:
    """What a popover or a dialog focuses as it opens. Without `takes_any`, only `autofocus` counts."""
    if "autofocus" in container.attrs and is_focusable(container):
        return container
    elements, pending = [], flat_children(container)[::-1]
    while pending:
        if isinstance(node := pending.pop(), Element):
            elements.append(node)
            pending += reversed(flat_children(node))
    wanted = [element for element in elements if "autofocus" in element.attrs]
    if takes_any:
        wanted += [element for element in elements if not element.attrs.get("tabindex", "").startswith("-")]
    return next(filter(None, map(focusable_area, wanted)), None)


def hide_popover(
    element: Element, invoker: Element | None = None, restores_focus: bool = True, fires_events: bool = True
) -> None:
    document = element.node_document
    popovers = _popovers(document)
    if element not in popovers.showing:
        return
    is_nested = element in popovers.changing
    fires_events &= not is_nested
    popovers.changing.add(element)
    try:
        if popovers.showing[element].mode != "manual":
            for other in reversed(list(popovers.showing)):
                if other is not element and _closes_with(other, element):
                    hide_popover(other, None, restores_focus, fires_events)
        if fires_events and element in popovers.showing:
            fire_before_toggle(element, False, invoker)
    finally:
        if not is_nested:
            popovers.changing.discard(element)
    if (state := popovers.showing.pop(element, None)) is None:
        return
    if state.mode != "manual":
        top_layer(document).dismissible.remove(element)
    if fires_events:
        queue_toggle(element, False, invoker)
    if document.focused is not None and is_host_including_ancestor(element, document.focused):
        previous = state.previously_focused
        if restores_focus and previous is not None and is_focusable(previous):
            move_focus(document, previous)


def _closes_with(popover: Element, ancestor: Element) -> bool:
    state = _showing(popover.node_document).get(popover)
    return state is not None and state.mode != "manual" and ancestor in _popovers_around(popover)


def _popovers_around(*starts: Element | None) -> Iterator[Element]:
    """The showing popovers that hold these elements, or that hold what opened such a popover."""
    pending: list[Node] = [start for start in starts if start is not None]
    seen: set[Node] = set()
    while pending:
        node: Node | None = pending.pop()
        while node is not None and node not in seen:
            seen.add(node)
            if isinstance(node, Element) and (state := _showing(node.node_document).get(node)):
                yield node
                pending += [state.invoker] if state.invoker else []
            node = flat_parent(node)


def hide_unrelated_popovers(
    element: Element, also_keep: Element | None = None, only_hints: bool = False
) -> None:
    """Hide the auto and hint popovers, except those around the two elements."""
    showing = _showing(element.node_document)
    kept = set(_popovers_around(element, also_keep)) if showing else ()
    modes = ("hint",) if only_hints else ("hint", "auto")
    for popover, state in reversed(list(showing.items())):
        if state.mode in modes and popover not in kept:
            hide_popover(popover, restores_focus=False)


def _popover_attribute_changed(element: Element, _old: str | None, _new: str | None) -> None:
    state = _showing(element.node_document).get(element)
    if state is not None and isinstance(element, HTMLElement) and element.popover != state.mode:
        hide_popover(element)


@extends(HTMLElement)
class _Popover(HTMLElement):
    @method
    def show_popover(self, options: ShowPopoverOptions | None = None) -> None:
        show_popover(self, (options or {}).get("source"))

    @method
    def hide_popover(self) -> None:
        if self.popover is None:
            raise DOMException("Not supported on elements that are not popovers.", "NotSupportedError")
        hide_popover(self)

    @method
    def toggle_popover(self, options: TogglePopoverOptions | bool | UndefinedType = UNDEFINED) -> bool:
        settings = options if isinstance(options, dict) else {}
        force = options if isinstance(options, bool) else settings.get("force")
        if is_showing_popover(self) and not force:
            hide_popover(self)
        elif force is not False:
            show_popover(self, settings.get("source"))
        elif self.popover is None and (error := obstacle(self)):
            raise error
        return is_showing_popover(self)

    def live_state(self) -> dict[str, str | bool]:
        return {"popover-open": True} if is_showing_popover(self) else {}


ATTRIBUTE_HOOKS["popover"] = _popover_attribute_changed
PSEUDO_CLASSES["popover-open"] = is_showing_popover
