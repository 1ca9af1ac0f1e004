"""https://html.spec.whatwg.org/#the-template-element"""

from __future__ import annotations

from ...dom import mutation
from ...dom.document import Document
from ...dom.element import Element, implements
from ...dom.fragment import DocumentFragment
from ...dom.infra import ascii_lower
from ...dom.node import Node
from ...dom.shadow_root import ShadowRoot
from ...script.exceptions import DOMException
from ...script.idl import attribute, interface
from ..element import HTMLElement
from ..reflection import ReflectedBoolean, ReflectedKeyword


def inert_document(document: Document) -> Document:
    """The owner of a document's template contents. It has no window, so nothing in it runs."""
    state = vars(document)
    if "template_owner" not in state:
        owner = state["template_owner"] = Document(document.global_scope, content_type=document.content_type)
        vars(owner)["template_owner"] = owner
    found: Document = state["template_owner"]
    return found


def attach_declarative_shadow(host: Element, attributes: dict[str, str]) -> ShadowRoot | None:
    """The shadow root that a `<template>` with these attributes stands for, if `host` can take one."""
    mode = ascii_lower(attributes.get("shadowrootmode", ""))
    if mode not in ("open", "closed") or host.attached_shadow:
        return None
    try:
        root = host.attach_shadow(
            {
                "mode": "open" if mode == "open" else "closed",
                "clonable": "shadowrootclonable" in attributes,
                "serializable": "shadowrootserializable" in attributes,
                "delegates_focus": "shadowrootdelegatesfocus" in attributes,
            }
        )
    except DOMException:
        return None
    root.is_declarative = root.is_available_to_internals = True
    return root


@interface
@implements("template")
class HTMLTemplateElement(HTMLElement):
    shadow_root_mode = ReflectedKeyword("open closed")
    shadow_root_delegates_focus = ReflectedBoolean()
    shadow_root_clonable = ReflectedBoolean()
    shadow_root_serializable = ReflectedBoolean()

    hosts_fragment = True
    template_content: DocumentFragment

    def __init__(self, document: Document, namespace: str | None, local_name: str) -> None:
        super().__init__(document, namespace, local_name)
        self.template_content = DocumentFragment(inert_document(document))
        self.template_content.fragment_host = self

    @attribute
    def content(self) -> DocumentFragment:
        return self.template_content

    def adopting_steps(self, former_document: Document) -> None:
        mutation.adopt(self.template_content, inert_document(self.node_document))

    def cloning_steps(self, clone: Node, deep: bool) -> None:
        if deep and (target := clone.template_content):
            mutation.insert(self.template_content.clone_into(target.node_document, True), target, None)
