"""Whether a person could see an element: https://drafts.csswg.org/cssom-view/#dom-element-checkvisibility"""

from __future__ import annotations

from typing import TypedDict

from ..dom.element import Element
from ..dom.infra import HTML_NS, SVG_NS
from ..dom.node import Node
from ..dom.slots import flat_parent
from ..dom.tree import children
from ..script.idl import extends, method
from .computed import LatestResolver, Resolver, parent_of

# These show something else in place of their children.
REPLACED = frozenset("audio canvas embed iframe img input meter progress textarea video".split())
_NEVER_RENDERED = {(SVG_NS, name) for name in "desc metadata script style title".split()}
_NEVER_RENDERED |= {(HTML_NS, "noscript"), (HTML_NS, "area")}


def resolver_for(element: Element) -> Resolver | None:
    """`None` outside the document that a window shows, where nothing has a style."""
    window = element.node_document.default_view
    return window.service(LatestResolver).get() if window and element.is_connected else None


def is_rendered(element: Element) -> bool:
    """Whether the element or its content has a box."""
    resolver = resolver_for(element)
    return resolver is not None and _why_unrendered(element, resolver) is None


def is_visible(element: Element) -> bool:
    """Rendered, and not hidden by `visibility`. Opacity, size and position do not count."""
    return why_hidden(element) is None


def why_hidden(element: Element) -> str | None:
    resolver = resolver_for(element)
    if resolver is None:
        return "it is not in the document"
    if reason := _why_unrendered(element, resolver):
        return reason
    visibility = resolver.value(element, "visibility")
    return None if visibility == "visible" else f"it has visibility: {visibility}"


def has_box(element: Element, resolver: Resolver) -> bool:
    return _why_unrendered(element, resolver) is None and resolver.value(element, "display") != "contents"


def is_displayed(element: Element, resolver: Resolver) -> bool:
    """As far as the element itself decides."""
    is_never = (element.namespace_uri, element.local_name) in _NEVER_RENDERED
    return not is_never and resolver.value(element, "display") != "none"


def _why_unrendered(element: Element, resolver: Resolver) -> str | None:
    while True:
        if not is_displayed(element, resolver):
            return f"{element.trace_label} has display: none"
        parent = flat_parent(element)
        if parent is None:
            return f"no slot shows {element.trace_label}"
        if not isinstance(parent, Element):
            return None
        if not shows_child(parent, element, resolver) or _is_drop_down(parent):
            return f"{parent.trace_label} does not show its content"
        element = parent


def _is_drop_down(element: Element) -> bool:
    attrs = element.attrs
    return element.is_html("select") and "multiple" not in attrs and attrs.get("size", "") in ("", "0", "1")


def shows_child(parent: Element, child: Node, resolver: Resolver) -> bool:
    if parent.local_name in REPLACED and parent.namespace_uri == HTML_NS:
        return False
    if parent.local_name == "details" and "open" not in parent.attrs:
        if not (isinstance(child, Element) and child.is_html("summary")):
            return False
        summaries = (
            node for node in children(parent) if isinstance(node, Element) and node.is_html("summary")
        )
        return child is next(summaries, None)
    return resolver.value(parent, "content-visibility") != "hidden"


class CheckVisibilityOptions(TypedDict, total=False):
    check_opacity: bool
    checkVisibilityCSS: bool
    opacity_property: bool
    visibility_property: bool


@extends(Element)
class _Visibility(Element):
    @method
    def check_visibility(self, options: CheckVisibilityOptions | None = None) -> bool:
        resolver, given = resolver_for(self), options or {}
        if resolver is None or not has_box(self, resolver):
            return False
        checks_visibility = given.get("visibility_property") or given.get("checkVisibilityCSS")
        if checks_visibility and resolver.value(self, "visibility") != "visible":
            return False
        element: Element | None = (
            self if given.get("opacity_property") or given.get("check_opacity") else None
        )
        while element is not None and resolver.value(element, "opacity") != "0":
            element = parent_of(element)
        return element is None
