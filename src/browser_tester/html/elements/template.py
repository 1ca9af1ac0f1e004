"""https://html.spec.whatwg.org/#the-template-element"""

from __future__ import annotations

from ...dom import mutation
from ...dom.document import Document
from ...dom.element import implements
from ...dom.fragment import DocumentFragment
from ...dom.node import Node
from ...script.idl import attribute, interface
from ..element import HTMLElement


def inert_document(document: Document) -> Document:
    """The owner of a document's template contents. It has no window, so nothing in it runs."""
    state = vars(document)
    if "template_owner" not in state:
        owner = state["template_owner"] = Document(document.global_scope, content_type=document.content_type)
        vars(owner)["template_owner"] = owner
    found: Document = state["template_owner"]
    return found


@interface
@implements("template")
class HTMLTemplateElement(HTMLElement):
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
