"""https://html.spec.whatwg.org/#htmlelement"""

from __future__ import annotations

import re

from ..dom.element import FALLBACK_CLASSES, Element, implements
from ..dom.infra import HTML_NS
from ..script.idl import interface, method
from .global_handlers import GlobalEventHandlers, handler_attribute_changed
from .ui_events import PointerEvent

_CUSTOM_NAME = re.compile(r"[a-z][^\0\t\n\f\r />A-Z]*")
_RESERVED_NAMES = frozenset(
    """annotation-xml color-profile font-face font-face-src font-face-uri font-face-format font-
    face-name missing-glyph""".split()
)


def is_valid_custom_element_name(name: str) -> bool:
    return "-" in name and name not in _RESERVED_NAMES and bool(_CUSTOM_NAME.fullmatch(name))


class HTMLOrSVGElement(Element, GlobalEventHandlers):
    """What HTML, SVG and MathML elements share."""

    # Whether the element can take focus without a `tabindex`.
    is_focusable_by_default = False

    @property
    def is_actually_disabled(self) -> bool:
        """https://html.spec.whatwg.org/#concept-element-disabled"""
        return False

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        if key.startswith("on"):
            handler_attribute_changed(self, key, new)


@interface
@implements(
    """abbr acronym address article aside b basefont bdi bdo big center cite code dd dfn dt em figcaption
    figure footer header hgroup i kbd main mark nav nobr noembed noframes noscript plaintext rb rp rt rtc ruby
    s samp search section small strike strong sub summary sup tt u var wbr"""
)
class HTMLElement(HTMLOrSVGElement):
    _is_clicking = False

    @method
    def click(self) -> None:
        if not self._is_clicking:
            self._is_clicking = True
            try:
                synthetic_click(self, is_trusted=False)
            finally:
                self._is_clicking = False


def synthetic_click(element: Element, is_trusted: bool) -> None:
    """https://html.spec.whatwg.org/#fire-a-click-event. A disabled form control gets none."""
    is_control = element.is_html("button", "input", "select", "textarea")
    if not (is_control and isinstance(element, HTMLElement) and element.is_actually_disabled):
        view = element.node_document.default_view
        fields = {"bubbles": True, "cancelable": True, "composed": True, "pointer_id": -1}
        element.dispatch(PointerEvent("click", view=view, is_trusted=is_trusted, **fields))


@interface
class HTMLUnknownElement(HTMLElement):
    pass


FALLBACK_CLASSES[HTML_NS] = lambda name: (
    HTMLElement if is_valid_custom_element_name(name) else HTMLUnknownElement
)
