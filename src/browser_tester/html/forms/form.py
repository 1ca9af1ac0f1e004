"""https://html.spec.whatwg.org/#the-form-element"""

from __future__ import annotations

from functools import cache, cached_property

from ...dom.element import Element, implements
from ...dom.tree import descendant_elements, root_of
from ...script import idl
from ...script.exceptions import DOMException
from ...script.idl import UnsignedLong, attribute, interface
from ...script.members import member_names
from ...script.values import JsTypeError
from ..element import HTMLElement
from ..reflection import ReflectedBoolean, ReflectedKeyword, ReflectedString, ReflectedTokens
from . import radio
from .button import Submitter
from .collections import HTMLFormControlsCollection, RadioNodeList, by_name
from .control import ListedElement, nearest, validate
from .document_state import controls_version, forms_state
from .encoding import ENCTYPES, URLENCODED
from .input import HTMLInputElement
from .submission import METHODS, ReflectedAction, submit_as_user, submit_directly


@cache
def _members() -> set[str]:
    return member_names("HTMLFormElement")


@interface
@implements("form")
class HTMLFormElement(HTMLElement):
    """Simplified: a submission is recorded, and navigates only if a mock page or an app answers it.
    It is always encoded in UTF-8."""

    names_override_builtins = True
    tracks_connection = True
    is_constructing_entries = False
    is_firing_submission_events = False
    _is_resetting = False
    _version: object = None
    _listed: list[ListedElement]
    _elements: list[Element]

    accept_charset = ReflectedString("accept-charset")
    action = ReflectedAction()
    autocomplete = ReflectedKeyword("on off", "on")
    enctype = ReflectedKeyword(ENCTYPES, URLENCODED)
    encoding = ReflectedKeyword(ENCTYPES, URLENCODED, attribute="enctype")
    method = ReflectedKeyword(METHODS, "get")
    name = ReflectedString()
    no_validate = ReflectedBoolean()
    rel = ReflectedString()
    rel_list = ReflectedTokens("rel", "noreferrer noopener opener")
    target = ReflectedString()

    # Controls

    def listed_elements(self) -> list[ListedElement]:
        """The elements that this form owns, in tree order. A change makes a new list."""
        version = controls_version(self)
        if version != self._version:
            is_scattered = forms_state(self.node_document).has_remote_controls
            candidates = descendant_elements(root_of(self) if is_scattered else self)
            self._listed = [e for e in candidates if isinstance(e, ListedElement) and e.form is self]
            self._elements = [
                e for e in self._listed if not (isinstance(e, HTMLInputElement) and e.type == "image")
            ]
            self._version = version
        return self._listed

    def _shown_elements(self) -> list[Element]:
        self.listed_elements()
        return self._elements

    @property
    def default_button(self) -> Submitter | None:
        buttons = (e for e in self.listed_elements() if isinstance(e, Submitter) and e.is_submit_button)
        return next(buttons, None)

    @attribute
    def elements(self) -> HTMLFormControlsCollection:
        return self._collection

    @cached_property
    def _collection(self) -> HTMLFormControlsCollection:
        return HTMLFormControlsCollection(self._shown_elements)

    @attribute
    def length(self) -> int:
        return len(self._shown_elements())

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "id" and self.is_connected:
            self._reset_owners()

    def connected_steps(self) -> None:
        super().connected_steps()
        if "id" in self.attrs:
            self._reset_owners()

    def disconnected_steps(self) -> None:
        super().disconnected_steps()
        self._reset_owners()

    def _reset_owners(self) -> None:
        forms_state(self.node_document).version += 1
        radio.regroup(self.node_document)

    # Indexed and named properties

    def get_index(self, index: UnsignedLong) -> Element | None:
        return self._collection.item(index)

    def get_named(self, name: str) -> Element | RadioNodeList | None:
        # Every property of a form is looked for here first, `appendChild` included.
        found = None
        if name in forms_state(self.node_document).control_names:
            found = self._collection.named_item(name)
        if found is None and self._may_have_image(name) and (images := self._images_named(name)):
            found = images[0] if len(images) == 1 else RadioNodeList(lambda: self._images_named(name))
        if isinstance(found, Element):
            self._past_names[name] = found
        elif found is None and name in self._past_names and self._owns(self._past_names[name]):
            return self._past_names[name]
        return found

    def supported_names(self) -> list[str]:
        current = by_name([*self._shown_elements(), *self._images()])
        return [*current, *(name for name, element in self._past_names.items() if self._owns(element))]

    @cached_property
    def _past_names(self) -> dict[str, Element]:
        return {}

    def _owns(self, element: Element) -> bool:
        return (element.form if isinstance(element, ListedElement) else nearest(element, "form")) is self

    def _may_have_image(self, name: str) -> bool:
        if self.tree_scope is None:
            return name not in _members()
        index = self.tree_scope.index
        return bool(index.unordered("id", name) or index.unordered("name", name))

    def _images(self) -> list[Element]:
        return [element for element in descendant_elements(self) if element.is_html("img")]

    def _images_named(self, name: str) -> list[Element]:
        return by_name(self._images()).get(name, [])

    # Methods

    @idl.method
    def submit(self) -> None:
        submit_directly(self, None)

    @idl.method
    def request_submit(self, submitter: HTMLElement | None = None) -> None:
        submit_as_user(self, self.checked_submitter(submitter))

    def checked_submitter(self, element: HTMLElement | None) -> Submitter | None:
        if element is None:
            return None
        if not isinstance(element, Submitter) or not element.is_submit_button:
            raise JsTypeError("The specified element is not a submit button.")
        if element.form is not self:
            raise DOMException("The specified element is not owned by this form element.", "NotFoundError")
        return element

    @idl.method
    def reset(self) -> None:
        if self._is_resetting:
            return
        self._is_resetting = True
        try:
            if self.fire("reset", bubbles=True, cancelable=True):
                for control in self.listed_elements():
                    control.reset_algorithm()
        finally:
            self._is_resetting = False

    @idl.method
    def check_validity(self) -> bool:
        return validate(self.listed_elements(), interactively=False)

    @idl.method
    def report_validity(self) -> bool:
        return validate(self.listed_elements(), interactively=True)
