"""https://html.spec.whatwg.org/#form-associated-custom-element"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ...dom.element import Element
from ...dom.node import Node
from ...dom.tree import descendant_elements, descendants, root_of
from ...dom.watcher import TreeWatcher
from ..forms.control import Entry, ListedElement, Upload, is_disabled, nearest
from ..forms.document_state import forms_state
from ..forms.label import Labelable
from ..forms.validity import Problems
from .reactions import enqueue_callback


class FormAssociatedElement(ListedElement, Labelable):
    """The class that an element takes if its definition has `formAssociated`. It is no interface."""

    submission_value: str | Upload | list[Entry] | None = None
    declared_problems: Problems | None = None
    # What its callbacks were last told.
    _known_form: Element | None = None
    _known_disabled = False

    @staticmethod
    def convert(element: Element) -> None:
        element.__class__ = FormAssociatedElement
        element.node_document.watch(_ASSOCIATIONS)
        forms_state(element.node_document).version += 1
        # So that the live collections of forms and fieldsets look again.
        element.node_document.element_version += 1
        if element.is_connected:
            element.connected_steps()

    def announce_changes(self) -> None:
        if self.custom_state != "custom":
            return
        if (form := self.form) is not self._known_form:
            self._known_form = form
            enqueue_callback(self, "formAssociatedCallback", form)
        if is_disabled(self) != self._known_disabled:
            self._known_disabled = not self._known_disabled
            enqueue_callback(self, "formDisabledCallback", self._known_disabled)

    @property
    def is_actually_disabled(self) -> bool:
        return is_disabled(self)

    def is_validated(self) -> bool:
        return not is_disabled(self) and "readonly" not in self.attrs and nearest(self, "datalist") is None

    def built_in_problems(self) -> Problems:
        return self.declared_problems or {}

    def reset_algorithm(self) -> None:
        enqueue_callback(self, "formResetCallback")

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        if isinstance(self.submission_value, list):
            yield from self.submission_value
        elif self.submission_value is not None and self.name:
            yield self.name, self.submission_value


def _announce(nodes: Iterable[Node]) -> None:
    for node in nodes:
        if isinstance(node, FormAssociatedElement):
            node.announce_changes()


class _Associations(TreeWatcher):
    follows_adoption = True

    def children_changed(
        self,
        parent: Node,
        added: Sequence[Node],
        removed: Sequence[Node],
        previous: Node | None,
        following: Node | None,
    ) -> None:
        nodes = [node for top in (*removed, *added) for node in (top, *descendants(top))]
        _announce(nodes)
        # A form can own elements that are outside it, and a legend enables those that are inside it.
        if any(isinstance(node, Element) and node.is_html("form", "legend") for node in nodes):
            _announce(descendant_elements(root_of(parent)))

    def attribute_changed(self, element: Element, key: str, old: str | None, new: str | None) -> None:
        if key in ("disabled", "form"):
            _announce((element, *descendant_elements(element)))
        elif key == "id" and element.is_html("form"):
            _announce(descendant_elements(root_of(element)))


_ASSOCIATIONS = _Associations()
