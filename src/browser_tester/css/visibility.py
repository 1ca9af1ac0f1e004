"""Whether a person could see an element."""

from __future__ import annotations

import re

from ..dom.element import Element
from ..dom.tree import ancestors

_NONE = re.compile(r"display\s*:\s*none")


def is_rendered(element: Element) -> bool:
    """Whether the element has a box."""
    return element.is_connected and not any(
        isinstance(node, Element) and ("hidden" in node.attrs or _NONE.search(node.attrs.get("style", "")))
        for node in (element, *ancestors(element))
    )


def is_visible(element: Element) -> bool:
    return is_rendered(element)
