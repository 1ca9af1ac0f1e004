"""https://html.spec.whatwg.org/#focus"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..css.visibility import is_visible
from ..dom.character_data import Text
from ..dom.document import Document
from ..dom.element import Element
from ..dom.infra import WHITESPACE
from ..dom.node import Node
from ..dom.scope import GlobalScope
from ..dom.selectors import PSEUDO_CLASSES
from ..dom.slots import flat_parent
from ..dom.tree import descendants, is_host_including_ancestor, shadow_including_subtree
from ..script.idl import attribute, extends, method
from .document import body_of
from .element import ATTRIBUTE_HOOKS, HTMLOrSVGElement, is_editable
from .microsyntaxes import parse_integer
from .top_layer import topmost_modal_dialog
from .ui_events import FocusEvent


class FocusState:
    """A service of the window."""

    def __init__(self, _scope: GlobalScope) -> None:
        # `None` once something has had focus: autofocus then no longer applies.
        self.autofocus_candidates: list[Element] | None = []
        # Where Tab goes on from when nothing has focus: an element and its ancestors, each with the node
        # that was before it, to find the place again if they are removed.
        self.starting_point: list[tuple[Element, Node | None]] = []
        self.follows_click = False
        # Which part of a date or a time has the keys.
        self.part = 0
        # When a transition will have hidden the focused element.
        self.fades_until: int | None = None

    def start_from(self, node: Node) -> None:
        self.starting_point = [(above, above.previous_sibling) for above in flat_ancestors(node)]


def focus_state(node: Node) -> FocusState:
    assert node.scope is not None
    return node.scope.service(FocusState)


def flat_ancestors(node: Node | None) -> Iterator[Element]:
    """The elements from `node` upwards, through slots and shadow hosts."""
    while node is not None:
        if isinstance(node, Element):
            yield node
        node = flat_parent(node)


def is_inert(element: Element) -> bool:
    modal = topmost_modal_dialog(element.node_document)
    for ancestor in flat_ancestors(element):
        if "inert" in ancestor.attrs:
            return True
        if ancestor is modal:
            return False
    return modal is not None


def is_editing_host(element: Element) -> bool:
    parent = element.parent_element
    return (
        "contenteditable" in element.attrs and is_editable(element) and not (parent and is_editable(parent))
    )


def is_focusable(element: Element) -> bool:
    if not isinstance(element, HTMLOrSVGElement) or element.is_actually_disabled:
        return False
    has_tab_index = parse_integer(element.attrs.get("tabindex")) is not None
    if not (element.is_focusable_by_default or has_tab_index or is_editing_host(element)):
        return False
    is_shown = element.is_connected and element.node_document.default_view is not None
    return is_shown and not is_inert(element) and is_visible(element)


def focusable_area(element: Element) -> Element | None:
    """What takes the focus that is meant for `element`: itself, or what its shadow root delegates to."""
    shadow = element.attached_shadow
    if shadow is None or not shadow.delegates_focus:
        return element if is_focusable(element) else None
    focused = element.node_document.focused
    if is_host_including_ancestor(shadow, focused):
        return focused
    inside = [node for node in shadow_including_subtree(shadow) if isinstance(node, Element)]
    return next(filter(is_focusable, sorted(inside, key=lambda inner: "autofocus" not in inner.attrs)), None)


def move_focus(document: Document, target: Element | None) -> None:
    """Focus `target`, or nothing, with the events of both ends."""
    previous = document.focused
    if previous is target:
        return
    state = focus_state(document)
    state.autofocus_candidates = state.fades_until = None
    state.part = 0
    if previous is not None:
        document.focused = None
        state.start_from(previous)
        if commit_edit := getattr(previous, "commit_edit", None):
            commit_edit()
        _fire(previous, "blur", target)
        _fire(previous, "focusout", target)
    # A listener may have focused something else, or removed the target.
    if target is not None and document.focused is None and target.is_connected:
        document.focused = target
        _fire(target, "focus", previous)
        if document.focused is target:
            _fire(target, "focusin", previous)


def enter_editing_host(element: Element | None) -> None:
    """Focus that comes without a click puts the caret before the text, unless it is in the element."""
    if element is None or element.node_document.focused is not element or not is_editing_host(element):
        return
    from .selection import Selection  # It needs the window, which needs this module.

    assert element.scope is not None
    selection = element.scope.service(Selection)
    if not element.contains(selection.anchor_node):
        texts = (node for node in descendants(element) if isinstance(node, Text))
        first = next((node for node in texts if node.text.strip(WHITESPACE)), None)
        blanks = len(first.text) - len(first.text.lstrip(WHITESPACE)) if first else 0
        selection.collapse(first or element, blanks)


def _fire(element: Element, type: str, related: Element | None) -> None:
    view, bubbles = element.node_document.default_view, type in ("focusin", "focusout")
    element.dispatch(FocusEvent(type, bubbles=bubbles, composed=True, view=view, related_target=related))


def focus_for_click(target: Node) -> None:
    """The default action of pressing a mouse button."""
    state = focus_state(target)
    state.follows_click = True
    move_focus(target.node_document, next(filter(None, map(focusable_area, flat_ancestors(target))), None))
    state.start_from(target)


def update_focus(document: Document) -> None:
    """What a browser does to focus before it paints: autofocus, and leaving what can no longer have it."""
    state = focus_state(document)
    if candidates := state.autofocus_candidates:
        state.autofocus_candidates = [element for element in candidates if not element.is_connected]
        areas = (focusable_area(element) for element in candidates if "autofocus" in element.attrs)
        move_focus(document, next(filter(None, areas), None))
    focused = document.focused
    if focused is None or is_focusable(focused):
        state.fades_until = None
    elif not _is_fading(focused, state):
        move_focus(document, None)


def _is_fading(element: Element, state: FocusState) -> bool:
    """A dialog that fades out keeps the focus until it is gone."""
    from ..css.motion_events import fading_ms  # It needs the window, which needs this module.

    if element.scope is None or element.matches(":disabled") or is_inert(element):
        return False
    now, length = element.scope.loop.now_ms, fading_ms(element)
    if state.fades_until is None:
        state.fades_until = now + length
    return length > 0 and now < state.fades_until


def _autofocus_changed(element: Element, _old: str | None, new: str | None) -> None:
    # Setting the attribute on an element that is already in the document does nothing.
    if new is not None and element.scope is not None and not element.is_connected:
        candidates = focus_state(element).autofocus_candidates
        if candidates is not None:
            candidates.append(element)


def _hidden_changed(element: Element, _old: str | None, new: str | None) -> None:
    if new is not None and element.node_document.focused is element and not is_focusable(element):
        move_focus(element.node_document, None)


@extends(HTMLOrSVGElement)
class _Focusable(HTMLOrSVGElement):
    @method
    def focus(self, options: Any = None) -> None:
        if area := focusable_area(self):
            move_focus(self.node_document, area)
            enter_editing_host(area)

    @method
    def blur(self) -> None:
        if _has_focus(self):
            move_focus(self.node_document, None)


@extends(Document)
class _DocumentFocus(Document):
    @attribute
    def active_element(self) -> object:
        return self.focused.retargeted(self) if self.focused else body_of(self)

    @method
    def has_focus(self) -> bool:
        return self.default_view is not None


def _has_focus(element: Element) -> bool:
    focused = element.node_document.focused
    return focused is not None and focused.retargeted(element) is element


def _shows_focus(element: Element) -> bool:
    if element.node_document.focused is not element:
        return False
    return not focus_state(element).follows_click or element.matches(":read-write, select")


Document.release_focus = lambda document: move_focus(document, None)
ATTRIBUTE_HOOKS.update(autofocus=_autofocus_changed, hidden=_hidden_changed)
PSEUDO_CLASSES["focus"] = _has_focus
PSEUDO_CLASSES["focus-visible"] = _shows_focus
PSEUDO_CLASSES["focus-within"] = lambda element: element in flat_ancestors(element.node_document.focused)
