"""https://html.spec.whatwg.org/#the-details-element"""

from __future__ import annotations

from ...dom.element import Element, implements
from ...dom.event import Event
from ...dom.tree import children, descendant_elements, root_of
from ..element import HTMLElement
from ..focus import flat_ancestors
from ..toggle import queue_toggle
from .interfaces import from_table


@from_table
class HTMLDetailsElement(HTMLElement):
    open: bool
    tracks_connection = True
    _has_entered = False

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "name":
            self._yield_to_group()
        elif key == "open" and (old is None) != (new is None):
            queue_toggle(self, new is not None)
            for other in self._open_peers() if new is not None else ():
                other.remove_attr("open")

    def connected_steps(self) -> None:
        # Of several that enter the document together, the first stays open.
        self._has_entered = True
        if self.open and any(peer._has_entered for peer in self._open_peers()):
            self.remove_attr("open")

    def disconnected_steps(self) -> None:
        self._has_entered = False

    def _yield_to_group(self) -> None:
        if self.open and self._open_peers():
            self.remove_attr("open")

    def _open_peers(self) -> list[HTMLDetailsElement]:
        """https://html.spec.whatwg.org/#details-name-group"""
        if not (name := self.attrs.get("name")):
            return []
        scope = self.tree_scope
        candidates = scope.index.unordered("name", name) if scope else descendant_elements(root_of(self))
        details = (e for e in candidates if isinstance(e, HTMLDetailsElement) and e is not self)
        return [peer for peer in details if peer.open and peer.attrs.get("name") == name]


def reveal(target: Element) -> None:
    """Show what a fragment leads to: https://html.spec.whatwg.org/#ancestor-revealing-algorithm"""
    below: Element | None = None
    for element in list(flat_ancestors(target)):
        if isinstance(element, HTMLElement) and element.hidden == "until-found":
            element.fire("beforematch", bubbles=True)
            element.remove_attr("hidden")
        is_in_summary = isinstance(below, SummaryElement) and below.details is element
        if isinstance(element, HTMLDetailsElement) and below and not is_in_summary and not element.open:
            element.open = True
        below = element


@implements("summary")
class SummaryElement(HTMLElement):
    """Scripts see a plain `HTMLElement`."""

    has_activation_behavior = True

    @property
    def details(self) -> HTMLDetailsElement | None:
        """The element that this one opens, if it is its first summary."""
        parent = self.parent_node
        if not isinstance(parent, HTMLDetailsElement):
            return None
        first = next(child for child in children(parent) if isinstance(child, SummaryElement))
        return parent if first is self else None

    @property
    def is_focusable_by_default(self) -> bool:
        return self.details is not None

    def activation_behavior(self, event: Event) -> None:
        is_on_control = isinstance(target := event.target, Element) and target.is_html(
            "input", "select", "textarea"
        )
        if (details := self.details) is not None and not is_on_control:
            details.open = not details.open
