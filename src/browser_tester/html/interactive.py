"""Which elements a person can operate. Focus handling and the content models both read this table."""

from __future__ import annotations

from ..dom.element import Element
from ..dom.selectors import compile_selector

# https://html.spec.whatwg.org/#interactive-content. The flag says whether the element itself takes focus:
# the others pass it to their summary, their image map or their control.
INTERACTIVE_CONTENT = {
    "a[href]": True,
    "audio[controls]": True,
    "button": True,
    "details": False,
    "embed": True,
    "iframe": True,
    "img[usemap]": False,
    "input:not([type=hidden i])": True,
    "label": False,
    "select": True,
    "textarea": True,
    "video[controls]": True,
}
EDITING_HOST = '[contenteditable]:not([contenteditable="false" i])'

_FOCUSABLE = {
    selector.partition("[")[0].partition(":")[0]: selector
    for selector, takes_focus in {**INTERACTIVE_CONTENT, "area[href]": True}.items()
    if takes_focus
}


def takes_focus(element: Element) -> bool:
    """Whether an element is of a kind that takes focus without a `tabindex`."""
    selector = _FOCUSABLE.get(element.local_name)
    return selector is not None and bool(compile_selector(selector).matches(element, element))
