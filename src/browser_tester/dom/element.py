"""https://dom.spec.whatwg.org/#interface-element"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Literal, Self, TypeVar

from ..script.exceptions import DOMException
from ..script.idl import Readonly, attribute, forwards, interface, method
from ..script.values import UNDEFINED, UndefinedType
from . import mutation
from .child_node import CHILD_UNSCOPABLES, NonDocumentTypeChildNode
from .infra import HTML_NS, ascii_lower, ascii_upper, split_tokens
from .names import attribute_key, attribute_name, qualify, valid_name, validate_and_extract
from .node import Node
from .parent_node import PARENT_UNSCOPABLES, ElementLookups, descendant_text, replace_with_text
from .selectors import selector_for_script
from .token_list import DOMTokenList

if TYPE_CHECKING:
    from ..html.custom_elements.reactions import Definition
    from .attr import Attr
    from .document import Document
    from .shadow_root import ShadowRoot, ShadowRootInit

C = TypeVar("C", bound=type)

# The class of each element, by namespace and local name, and what chooses one for any other name.
ELEMENT_CLASSES: dict[tuple[str | None, str], type[Element]] = {}
FALLBACK_CLASSES: dict[str | None, Callable[[str], type[Element]]] = {}


def implements(local_names: str, namespace: str = HTML_NS) -> Callable[[C], C]:
    """Make a class the one for the elements with these space-separated names."""

    def register(cls: Any) -> Any:
        ELEMENT_CLASSES.update({(namespace, name): cls for name in local_names.split()})
        return cls

    return register


@interface(unscopables=(*CHILD_UNSCOPABLES, *PARENT_UNSCOPABLES, "slot"))
class Element(ElementLookups, NonDocumentTypeChildNode):
    __slots__ = ("attrs", "local_name", "namespace_uri")

    node_type = 1
    namespace_uri: Readonly[str | None]
    prefix: Readonly[str | None] = None
    local_name: Readonly[str]

    # Whether `connected_steps`, `post_connection_steps` and `disconnected_steps` are called.
    tracks_connection = False
    # Whether `live_state` can have anything in it.
    has_live_state = False
    # The line and column of the start tag, for an element that the page's parser made.
    source_position: tuple[int, int] | None = None
    # The attributes that a script has asked for as nodes, by key.
    attribute_nodes: dict[str, Attr] | None = None
    # `custom_state` is `None` until a custom element's class has been tried on the element.
    custom_state: Literal["failed", "precustomized", "custom"] | None = None
    custom_definition: Definition | None = None
    is_value: str | None = None
    _class_list: DOMTokenList | None = None
    _part_list: DOMTokenList | None = None

    def __init__(self, document: Document, namespace: str | None, local_name: str) -> None:
        # `Node.__init__`, written out: the call would be a tenth of a node's cost.
        self.node_document = document
        self.parent_node = self.first_child = self.last_child = None
        self.previous_sibling = self.next_sibling = self.tree_scope = self.wrapper = None
        self.namespace_uri = namespace
        self.local_name = local_name
        # Read this freely; write through `set_attr` and `remove_attr`. See `NamespacedKey` for the keys.
        self.attrs: dict[str, str] = {}

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.trace_label}>"

    def copy(self, document: Document) -> Self:
        clone: Any = document.new_element(self.namespace_uri, self.local_name, self.prefix)
        if self.attrs:
            clone.initialize_attributes(self.attrs)
        if clone.is_value != self.is_value:
            clone.set_is_value(self.is_value)
        return clone  # type: ignore[no-any-return]

    def is_html(self, *local_names: str) -> bool:
        return self.local_name in local_names and self.namespace_uri == HTML_NS

    @property
    def trace_label(self) -> str:
        return f"#{id}" if (id := self.attrs.get("id")) else self.local_name

    @property
    def qualified_name(self) -> str:
        return qualify(self.prefix, self.local_name)

    @property
    def folds_case(self) -> bool:
        """Whether names given for this element's attributes are lower-cased."""
        return self.namespace_uri == HTML_NS and self.node_document.is_html

    @attribute
    def tag_name(self) -> str:
        return ascii_upper(self.qualified_name) if self.folds_case else self.qualified_name

    @property
    def node_name(self) -> str:
        return self.tag_name

    @property
    def text_content(self) -> str:
        return descendant_text(self)

    @text_content.setter
    def text_content(self, value: str | None) -> None:
        replace_with_text(self, value)

    # Storing attributes

    def set_attr(self, key: str, value: str) -> None:
        old = self.attrs.get(key)
        self.attrs[key] = value
        self._handle_change(key, old, value)

    def remove_attr(self, key: str) -> None:
        if key in self.attrs:
            old = self.attrs.pop(key)
            if self.attribute_nodes and key in self.attribute_nodes:
                self.attribute_nodes.pop(key).detach(old)
            self._handle_change(key, old, None)

    def stored_key(self, key: str) -> str:
        """The key that `attrs` holds for an attribute. Unlike an equal one, it has the right prefix."""
        return key if type(key) is str else next(stored for stored in self.attrs if stored == key)

    def set_is_value(self, value: str | None) -> None:
        """Name the customized built-in element that this new element is to become."""
        self.is_value = value
        if registry := self.node_document.custom_elements:
            registry.try_upgrade(self)

    def initialize_attributes(self, attrs: dict[str, str]) -> None:
        """Give a new element all its attributes at once, as the parser and cloning do."""
        self.attrs = attrs.copy()
        if "is" in attrs:
            self.set_is_value(attrs["is"])
        for key, value in attrs.items():
            self.attribute_change_steps(key, None, value)

    def _handle_change(self, key: str, old: str | None, new: str | None) -> None:
        document = self.node_document
        document.attribute_version += 1
        if self.tree_scope is not None and key in ("id", "name"):
            self.tree_scope.index.change(self, key, old, new)
        for watcher in document.watchers:
            watcher.attribute_changed(self, key, old, new)
        self.attribute_change_steps(key, old, new)

    def find_attribute_key(self, name: str) -> str | None:
        """The key of the first attribute with this qualified name."""
        if not name.islower() and self.folds_case:
            name = ascii_lower(name)
        for key in self.attrs:
            if (key if type(key) is str else attribute_name(key)) == name:
                return key
        return None

    # Attributes as scripts see them

    @attribute
    def id(self) -> str:
        return self.attrs.get("id", "")

    @id.setter
    def id(self, value: str) -> None:
        self.set_attr("id", value)

    @attribute
    def class_name(self) -> str:
        return self.attrs.get("class", "")

    @class_name.setter
    def class_name(self, value: str) -> None:
        self.set_attr("class", value)

    @attribute
    @forwards("value")
    def class_list(self) -> DOMTokenList:
        if self._class_list is None:
            self._class_list = DOMTokenList(self, "class")
        return self._class_list

    @attribute
    def slot(self) -> str:
        return self.attrs.get("slot", "")

    @slot.setter
    def slot(self, value: str) -> None:
        self.set_attr("slot", value)

    @attribute
    @forwards("value")
    def part(self) -> DOMTokenList:
        if self._part_list is None:
            self._part_list = DOMTokenList(self, "part")
        return self._part_list

    def has_class(self, name: str) -> bool:
        value = self.attrs.get("class")
        if value is None:
            return False
        if self.node_document.mode == "quirks":
            name, value = ascii_lower(name), ascii_lower(value)
        return name in value and name in split_tokens(value)

    @method
    def has_attributes(self) -> bool:
        return bool(self.attrs)

    @method
    def get_attribute_names(self) -> list[str]:
        return [attribute_name(key) for key in self.attrs]

    @method
    def get_attribute(self, name: str) -> str | None:
        key = self.find_attribute_key(name)
        return None if key is None else self.attrs[key]

    @method
    def get_attribute_ns(self, namespace: str | None, local_name: str) -> str | None:
        return self.attrs.get(attribute_key(namespace, local_name))

    @method
    def set_attribute(self, name: str, value: str) -> None:
        name = valid_name(name, "attribute", self.folds_case)
        self.set_attr(self.find_attribute_key(name) or name, value)

    @method
    def set_attribute_ns(self, namespace: str | None, name: str, value: str) -> None:
        namespace, prefix, local_name = validate_and_extract(namespace, name, "attribute")
        self.set_attr(attribute_key(namespace, local_name, prefix), value)

    @method
    def remove_attribute(self, name: str) -> None:
        if (key := self.find_attribute_key(name)) is not None:
            self.remove_attr(key)

    @method
    def remove_attribute_ns(self, namespace: str | None, local_name: str) -> None:
        self.remove_attr(attribute_key(namespace, local_name))

    @method
    def toggle_attribute(self, name: str, force: bool | UndefinedType = UNDEFINED) -> bool:
        name = valid_name(name, "attribute", self.folds_case)
        key = self.find_attribute_key(name)
        wanted = force if isinstance(force, bool) else key is None
        if wanted and key is None:
            self.set_attr(name, "")
        elif not wanted and key is not None:
            self.remove_attr(key)
        return wanted

    @method
    def has_attribute(self, name: str) -> bool:
        return self.find_attribute_key(name) is not None

    @method
    def has_attribute_ns(self, namespace: str | None, local_name: str) -> bool:
        return attribute_key(namespace, local_name) in self.attrs

    # Shadow trees

    if TYPE_CHECKING:  # `shadow_root.py` adds it.

        def attach_shadow(self, init: ShadowRootInit) -> ShadowRoot: ...

    @attribute
    def shadow_root(self) -> ShadowRoot | None:
        root = self.attached_shadow
        return root if root is not None and root.mode == "open" else None

    # Selectors

    @method
    def matches(self, selectors: str) -> bool:
        return selector_for_script(selectors).matches(self, self)

    @method
    def webkit_matches_selector(self, selectors: str) -> bool:
        return self.matches(selectors)

    @method
    def closest(self, selectors: str) -> Element | None:
        matches = selector_for_script(selectors).matches
        element: Element | None = self
        while element is not None and not matches(element, self):
            element = element.parent_element
        return element

    # Insertion

    @method
    def insert_adjacent_element(self, where: str, element: Element) -> Element | None:
        return element if self.insert_adjacent(where, element) else None

    @method
    def insert_adjacent_text(self, where: str, data: str) -> None:
        self.insert_adjacent(where, self.node_document.create_text_node(data))

    def insert_adjacent(self, where: str, node: Node) -> bool:
        parent, child = self.adjacent_position(where)
        if parent is not None:
            mutation.pre_insert(node, parent, child)
        return parent is not None

    def adjacent_position(self, where: str) -> tuple[Node | None, Node | None]:
        """The parent, and the child to insert before."""
        match ascii_lower(where):
            case "beforebegin":
                return self.parent_node, self
            case "afterbegin":
                return self, self.first_child
            case "beforeend":
                return self, None
            case "afterend":
                return self.parent_node, self.next_sibling
        raise DOMException(
            f"'{where}' is not one of 'beforebegin', 'afterbegin', 'beforeend' and 'afterend'.", "SyntaxError"
        )

    # Hooks for subclasses, named as in the standard

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        """An attribute was set, even to the value it had, or removed."""

    def connected_steps(self) -> None:
        """The element has entered the document. No script may run from here."""

    def post_connection_steps(self) -> None:
        """The whole insertion that connected the element is done. Scripts may run."""

    def disconnected_steps(self) -> None:
        """The element has left the document."""

    def live_state(self) -> dict[str, str | bool]:
        """What a person sees of the element that its markup does not say, such as an input's value."""
        return {}
