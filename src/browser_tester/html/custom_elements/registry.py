"""https://html.spec.whatwg.org/#custom-elements-api"""

from __future__ import annotations

from functools import partial
from typing import TypedDict

from ...dom.element import ELEMENT_CLASSES, Element
from ...dom.infra import HTML_NS
from ...dom.names import is_valid_custom_element_name
from ...dom.node import Node
from ...dom.selectors import PSEUDO_CLASSES
from ...dom.tree import shadow_including_subtree
from ...script.exceptions import DOMException
from ...script.idl import PlatformObject, attribute, extends, interface, method
from ...script.values import UNDEFINED, Callback, JsObject, JsTypeError, Promise, ScriptException
from ..element import HTMLUnknownElement
from ..window import Window
from .form_associated import FormAssociatedElement
from .lifecycle import LIFECYCLE, become_custom, upgrade
from .reactions import Definition, enqueue

_LIFECYCLE_CALLBACKS = ("connected", "disconnected", "connectedMove", "adopted", "attributeChanged")
_FORM_CALLBACKS = ("formAssociated", "formReset", "formDisabled", "formStateRestore")


class ElementDefinitionOptions(TypedDict, total=False):
    extends: str


@interface
class CustomElementRegistry(PlatformObject):
    """Simplified: each window has one registry. There are no scoped ones."""

    def __init__(self, window: Window) -> None:
        self._window = window
        self._by_name: dict[str, Definition] = {}
        self.by_constructor: dict[object, Definition] = {}
        self._promises: dict[str, Promise[object]] = {}
        self._is_defining = False

    @method
    def define(
        self, name: str, constructor: Callback, options: ElementDefinitionOptions | None = None
    ) -> None:
        assert isinstance(constructor, JsObject)
        _require_constructor(constructor)
        _require_valid_name(name)
        if name in self._by_name or constructor in self.by_constructor:
            taken = f'The name "{name}"' if name in self._by_name else "This constructor"
            raise DOMException(f"{taken} has already been used with this registry.", "NotSupportedError")
        local_name = (options or {}).get("extends", name)
        if options and ELEMENT_CLASSES.get((HTML_NS, local_name), HTMLUnknownElement) is HTMLUnknownElement:
            raise DOMException(f'"{local_name}" is not an HTML element to extend.', "NotSupportedError")
        if self._is_defining:
            raise DOMException("Another element is being defined.", "NotSupportedError")
        definition = Definition(name, local_name, constructor)
        self._is_defining = True
        try:
            _read_class(definition)
        finally:
            self._is_defining = False
        self._by_name[name] = self.by_constructor[constructor] = definition
        document = self._window.document
        document.custom_elements = self
        document.watch(LIFECYCLE)
        for node in shadow_including_subtree(document):
            if isinstance(node, Element) and node.local_name == local_name and self._find(node) is definition:
                self.try_upgrade(node)
        if name in self._promises:
            self._promises.pop(name).resolve(constructor)

    @method
    def get(self, name: str) -> object:
        return self._by_name[name].constructor if name in self._by_name else UNDEFINED

    @method
    def get_name(self, constructor: Callback) -> str | None:
        return self.by_constructor[constructor].name if constructor in self.by_constructor else None

    @method
    def when_defined(self, name: str) -> Promise[object]:
        _require_valid_name(name)
        if name in self._by_name:
            return Promise.resolved(self._by_name[name].constructor)
        return self._promises.setdefault(name, Promise())

    @method
    def upgrade(self, root: Node) -> None:
        for node in shadow_including_subtree(root):
            if isinstance(node, Element):
                self.try_upgrade(node)

    def look_up(self, namespace: str | None, local_name: str, is_value: str | None) -> Definition | None:
        definition = self._by_name.get(local_name) or self._by_name.get(is_value or "")
        return (
            definition
            if definition and namespace == HTML_NS and definition.local_name == local_name
            else None
        )

    def _find(self, element: Element) -> Definition | None:
        return self.look_up(element.namespace_uri, element.local_name, element.is_value)

    def try_upgrade(self, element: Element) -> None:
        if element.custom_state is None and (definition := self._find(element)):
            enqueue(element, definition, partial(self._upgrade_if_still_here, element, definition))

    def _upgrade_if_still_here(self, element: Element, definition: Definition) -> None:
        # The parser may have moved the element into a template, whose contents stay inert.
        if element.node_document is self._window.document:
            upgrade(element, definition)

    def construct(
        self, namespace: str | None, local_name: str, prefix: str | None, is_value: str | None
    ) -> Element | None:
        """Make an element by running its class at once. `None` if it has no definition."""
        if (definition := self.look_up(namespace, local_name, is_value)) is None:
            return None
        document = self._window.document
        element = None
        try:
            if definition.is_autonomous:
                element = self._checked(definition.constructor.construct(), local_name)
            else:
                element = document.plain_element(namespace, local_name)
                element.is_value = is_value
                upgrade(element, definition)
        except ScriptException as error:
            self._window.report_exception(error)
        if element is None:
            element = HTMLUnknownElement(document, namespace, local_name)
            element.custom_state = "failed"
        element.prefix = prefix
        return element

    def _checked(self, result: object, local_name: str) -> Element:
        if not isinstance(result, Element) or result.namespace_uri != HTML_NS:
            raise JsTypeError("A custom element's constructor must return an HTMLElement.")
        faults = {
            "have attributes": result.attrs,
            "have children": result.first_child,
            "have a parent": result.parent_node,
            "be in another document": result.node_document is not self._window.document,
            "have another name": result.local_name != local_name,
        }
        for fault, is_present in faults.items():
            if is_present:
                raise DOMException(
                    f"A newly constructed custom element must not {fault}.", "NotSupportedError"
                )
        return result

    def create_for_parser(
        self, namespace: str | None, local_name: str, attrs: dict[str, str]
    ) -> Element | None:
        """https://html.spec.whatwg.org/#create-an-element-for-the-token, for an element with a definition."""
        if self.look_up(namespace, local_name, attrs.get("is")) is None:
            return None
        self.run_reactions()
        element = self.construct(namespace, local_name, None, attrs.get("is"))
        assert element is not None
        for key, value in attrs.items():
            element.set_attr(key, value)
        self.run_reactions()
        return element

    def run_reactions(self) -> None:
        """For the parser, which is not called from a script."""
        self._window.guard(self._window.realm.run_reactions)

    def new_instance(self, definition: Definition) -> Element:
        """The element that `super()` gives to a constructor."""
        stack = definition.construction_stack
        if stack:
            element, stack[-1] = stack[-1], None
            if element is None:
                raise JsTypeError("This custom element has already been constructed.")
            return element
        element = self._window.document.plain_element(HTML_NS, definition.local_name)
        element.custom_definition = definition
        element.is_value = None if definition.is_autonomous else definition.name
        if definition.is_form_associated and definition.is_autonomous:
            FormAssociatedElement.convert(element)
        become_custom(element)
        return element


def _require_valid_name(name: str) -> None:
    if not is_valid_custom_element_name(name):
        raise DOMException(f'"{name}" is not a valid custom element name.', "SyntaxError")


def _require_constructor(function: JsObject) -> None:
    if not function.wrapper.is_constructor:
        raise JsTypeError("The class of a custom element must be a constructor.")


def _read_class(definition: Definition) -> None:
    """Reads properties in the standard's order, which their getters can see."""
    constructor = definition.constructor
    prototype = constructor.get("prototype", JsObject)

    def read_callbacks(names: tuple[str, ...]) -> None:
        for name in (f"{name}Callback" for name in names):
            if (callback := prototype.get(name)) is not UNDEFINED:
                if not (isinstance(callback, JsObject) and callback.is_callable):
                    raise JsTypeError(f"The property {name} is not a function.")
                definition.callbacks[name] = callback

    def read_names(key: str) -> frozenset[str]:
        value, realm = constructor.get(key), constructor.realm
        return frozenset(() if value is UNDEFINED else realm.convert(realm.to_js(value), list[str]))

    read_callbacks(_LIFECYCLE_CALLBACKS)
    if "attributeChangedCallback" in definition.callbacks:
        definition.observed_attributes = read_names("observedAttributes")
    definition.disabled_features = read_names("disabledFeatures")
    definition.is_form_associated = constructor.get("formAssociated", bool)
    if definition.is_form_associated:
        read_callbacks(_FORM_CALLBACKS)


@extends(Window)
class _CustomElements(Window):
    @attribute
    def custom_elements(self) -> CustomElementRegistry:
        return self.service(CustomElementRegistry)


def _is_defined(element: Element) -> bool:
    if element.custom_state is not None:
        return element.custom_state == "custom"
    may_be_custom = element.is_value is not None or is_valid_custom_element_name(element.local_name)
    return not (may_be_custom and element.namespace_uri == HTML_NS)


PSEUDO_CLASSES["defined"] = _is_defined
