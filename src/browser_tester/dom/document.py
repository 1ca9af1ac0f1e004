"""https://dom.spec.whatwg.org/#interface-document"""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self, TypedDict

from ..script.exceptions import DOMException
from ..script.idl import INTERFACES, Current, Readonly, attribute, constructor, interface, method, named
from . import mutation
from .character_data import CDATASection, Comment, ProcessingInstruction, Text
from .collections import LiveQuery
from .document_type import DocumentType
from .element import ELEMENT_CLASSES, FALLBACK_CLASSES, Element
from .element_index import ElementIndex
from .event import Event
from .event_target import EventTarget
from .fragment import DocumentFragment
from .infra import HTML_NS, ascii_lower
from .names import valid_name, validate_and_extract
from .node import Node
from .parent_node import PARENT_UNSCOPABLES, ElementLookups
from .scope import GlobalScope
from .tree import children, descendant_elements
from .urls import resolve_url
from .watcher import TreeWatcher

if TYPE_CHECKING:
    from ..html.custom_elements.registry import CustomElementRegistry
    from ..html.window import Window

# The interfaces that `createEvent` makes, and the older names of some.
_CREATABLE_EVENTS = {
    **{
        f"{kind}Event".lower(): f"{kind}Event"
        for kind in """BeforeUnload Composition Custom DeviceMotion DeviceOrientation Drag Focus HashChange
        Keyboard Message Mouse Storage Text UI""".split()
    },
    **dict.fromkeys(("event", "events", "htmlevents", "svgevents"), "Event"),
    **{f"{kind}Events".lower(): f"{kind}Event" for kind in ("Keyboard", "Mouse", "UI")},
}

ElementCreationOptions = TypedDict("ElementCreationOptions", {"is": str}, total=False)


class ImportNodeOptions(TypedDict, total=False):
    self_only: bool


@interface(unscopables=PARENT_UNSCOPABLES)
class Document(ElementLookups):
    node_type = 9
    content_type: Readonly[str]
    character_set: Readonly[str] = "UTF-8"
    ready_state: Readonly[str] = "complete"
    # The window that shows the document. One that a script made has none, and its scripts never run.
    default_view: Readonly[Window | None] = None
    # Set once the page has defined a custom element.
    custom_elements: CustomElementRegistry | None = None
    # What the selector query under way has learnt about siblings.
    query_memo: dict[object, Any] | None = None
    # Takes focus from an element that is about to be removed. `html/focus.py` adds the events.
    release_focus: ClassVar[Callable[[Document], None]] = lambda document: setattr(document, "focused", None)

    def __init__(
        self, scope: GlobalScope | None = None, url: str = "about:blank", content_type: str = "text/html"
    ) -> None:
        super().__init__(self)
        self.global_scope = scope
        self.address = url
        self.content_type = content_type
        self.is_html = content_type == "text/html"
        self.mode: Literal["no-quirks", "limited-quirks", "quirks"] = "no-quirks"
        self.tree_scope = self
        self.index = ElementIndex()
        self.watchers: list[TreeWatcher] = []
        self.focused: Element | None = None
        # These count changes, so that a cached query can tell when it is stale.
        self.element_version = self.attribute_version = 0
        self._base_elements = LiveQuery(
            self, lambda: (e for e in descendant_elements(self) if e.is_html("base")), reads_attributes=False
        )

    @classmethod
    @constructor
    def create(cls, scope: Current[GlobalScope]) -> Document:
        return cls(scope, content_type="application/xml")

    def copy(self, document: Document) -> Self:
        clone = type(self)(self.global_scope, self.address, self.content_type)
        clone.mode, clone.character_set = self.mode, self.character_set
        return clone

    @property
    def node_name(self) -> str:
        return "#document"

    def watch(self, watcher: TreeWatcher) -> None:
        if watcher not in self.watchers:
            self.watchers.append(watcher)

    def event_parent(self, event: Event, origin: EventTarget) -> EventTarget | None:
        return None if event.type == "load" else self.default_view

    @attribute
    @named("URL")
    def url(self) -> str:
        return self.address

    @attribute
    def document_uri(self) -> str:
        return self.address

    @attribute
    def charset(self) -> str:
        return self.character_set

    @attribute
    def input_encoding(self) -> str:
        return self.character_set

    def base_attribute(self, name: str) -> str | None:
        """The value on the first `<base>` that has this attribute."""
        return next((base.attrs[name] for base in self._base_elements() if name in base.attrs), None)

    @property
    def base_url(self) -> str:
        href = self.base_attribute("href")
        return self.address if href is None else resolve_url(href, self.address) or self.address

    @attribute
    def compat_mode(self) -> str:
        return "BackCompat" if self.mode == "quirks" else "CSS1Compat"

    @attribute
    def doctype(self) -> DocumentType | None:
        return next((child for child in children(self) if isinstance(child, DocumentType)), None)

    @attribute
    def document_element(self) -> Element | None:
        return self.first_element_child

    @method
    def get_element_by_id(self, id: str) -> Element | None:
        return self.index.first_with_id(id)

    def new_element(self, namespace: str | None, local_name: str, prefix: str | None = None) -> Element:
        """An element of the class that its name calls for, with any upgrade queued. Checks no name."""
        element = self.plain_element(namespace, local_name, prefix)
        if self.custom_elements is not None:
            self.custom_elements.try_upgrade(element)
        return element

    def plain_element(self, namespace: str | None, local_name: str, prefix: str | None = None) -> Element:
        element = _class_of(namespace, local_name)(self, namespace, local_name)
        if prefix is not None:
            element.prefix = prefix
        return element

    @method
    def create_element(self, local_name: str, options: ElementCreationOptions | str = "") -> Element:
        namespace = HTML_NS if self.is_html or self.content_type == "application/xhtml+xml" else None
        local_name, cls = _name_and_class(local_name, namespace, self.is_html)
        if not options and self.custom_elements is None:
            return cls(self, namespace, local_name)
        return self._create(namespace, local_name, None, options)

    @method
    def create_element_ns(
        self, namespace: str | None, name: str, options: ElementCreationOptions | str = ""
    ) -> Element:
        namespace, prefix, local_name = validate_and_extract(namespace, name, "element")
        return self._create(namespace, local_name, prefix, options)

    def _create(
        self,
        namespace: str | None,
        local_name: str,
        prefix: str | None,
        options: ElementCreationOptions | str,
    ) -> Element:
        is_value = None if isinstance(options, str) else options.get("is")
        registry = self.custom_elements
        if registry is not None and (custom := registry.construct(namespace, local_name, prefix, is_value)):
            return custom
        element = self.plain_element(namespace, local_name, prefix)
        if is_value is not None:
            element.is_value = is_value
        return element

    @method
    def create_document_fragment(self) -> DocumentFragment:
        return DocumentFragment(self)

    @method
    def create_text_node(self, data: str) -> Text:
        return Text(self, data)

    @method
    def create_comment(self, data: str) -> Comment:
        return Comment(self, data)

    @method
    def create_cdata_section(self, data: str) -> CDATASection:
        if self.is_html:
            raise DOMException("An HTML document cannot hold a CDATA section.", "NotSupportedError")
        return CDATASection(self, _without("]]>", data))

    @method
    def create_processing_instruction(self, target: str, data: str) -> ProcessingInstruction:
        return ProcessingInstruction(self, valid_name(target, "processing instruction"), _without("?>", data))

    @method
    def create_event(self, name: str) -> Event:
        idl = INTERFACES.get(_CREATABLE_EVENTS.get(ascii_lower(name), ""))
        if idl is None or not issubclass(idl.cls, Event):
            raise DOMException(f"The provided event type ('{name}') is invalid.", "NotSupportedError")
        now = self.global_scope.loop.elapsed_ms if self.global_scope else 0
        return idl.cls("", is_trusted=False, is_initialized=False, time_stamp=now)

    @method
    def import_node(self, node: Node, options: ImportNodeOptions | bool = False) -> Node:
        deep = options if isinstance(options, bool) else not options.get("self_only")
        if isinstance(node, Document) or node.is_shadow_root:
            raise DOMException("A document or a shadow root cannot be imported.", "NotSupportedError")
        return node.clone_into(self, deep)

    @method
    def adopt_node(self, node: Node) -> Node:
        if isinstance(node, Document):
            raise DOMException("A document cannot be adopted.", "NotSupportedError")
        if node.is_shadow_root:
            raise DOMException("A shadow root cannot be adopted.", "HierarchyRequestError")
        if owner := getattr(node, "owner_element", None):
            owner.remove_attribute_node(node)
        if node.parent_node is not None:
            mutation.remove(node)
        if node.node_document is not self:
            mutation.adopt(node, self)
        return node


def _without(terminator: str, data: str) -> str:
    if terminator in data:
        raise DOMException(f"The data must not contain '{terminator}'.", "InvalidCharacterError")
    return data


def _class_of(namespace: str | None, local_name: str) -> type[Element]:
    if cls := ELEMENT_CLASSES.get((namespace, local_name)):
        return cls
    return FALLBACK_CLASSES[namespace](local_name) if namespace in FALLBACK_CLASSES else Element


@lru_cache(maxsize=1024)
def _name_and_class(name: str, namespace: str | None, folds_case: bool) -> tuple[str, type[Element]]:
    local_name = valid_name(name, "element", folds_case)
    return local_name, _class_of(namespace, local_name)
