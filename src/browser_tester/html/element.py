"""https://html.spec.whatwg.org/#htmlelement"""

from __future__ import annotations

from collections.abc import Callable

from ..dom.element import FALLBACK_CLASSES, Element, implements
from ..dom.infra import HTML_NS, ascii_lower
from ..lazy import regex
from ..script.exceptions import DOMException
from ..script.idl import attribute, interface, method
from ..script.values import UNDEFINED
from .dataset import DOMStringMap
from .global_handlers import GlobalEventHandlers, handler_attribute_changed
from .interactive import takes_focus
from .microsyntaxes import parse_integer
from .reflection import ReflectedBoolean, ReflectedKeyword, ReflectedNullableKeyword, ReflectedString
from .ui_events import PointerEvent

_CUSTOM_NAME = regex(r"[a-z][^\0\t\n\f\r />A-Z]*")
_RESERVED_NAMES = frozenset(
    """annotation-xml color-profile font-face font-face-src font-face-uri font-face-format font-face-name
    missing-glyph""".split()
)
_IN_TAB_ORDER = frozenset("a area audio button frame iframe input object select textarea video".split())
_EDITABLE_STATES = {"": "true", "true": "true", "false": "false", "plaintext-only": "plaintext-only"}
_TRUE_OR_FALSE = {"": True, "true": True, "false": False}
_YES_OR_NO = {"": True, "yes": True, "no": False}

# What to do when a global attribute changes, given the element, the old value and the new one.
ATTRIBUTE_HOOKS: dict[str, Callable[[Element, str | None, str | None], object]] = {}


def is_valid_custom_element_name(name: str) -> bool:
    return "-" in name and name not in _RESERVED_NAMES and bool(_CUSTOM_NAME.fullmatch(name))


class HTMLOrSVGElement(Element, GlobalEventHandlers):
    """What HTML, SVG and MathML elements share."""

    _dataset: DOMStringMap | None = None
    _nonce: str | None = None

    autofocus = ReflectedBoolean()

    @attribute
    def dataset(self) -> DOMStringMap:
        if self._dataset is None:
            self._dataset = DOMStringMap(self)
        return self._dataset

    @attribute
    def nonce(self) -> str:
        return self.attrs.get("nonce", "") if self._nonce is None else self._nonce

    @nonce.setter
    def nonce(self, value: str) -> None:
        self._nonce = value

    @attribute
    def tab_index(self) -> int:
        index = parse_integer(self.attrs.get("tabindex"))
        if index is not None:
            return index
        is_summary = self.local_name == "summary" and self.is_focusable_by_default
        return 0 if is_summary or self.local_name in _IN_TAB_ORDER else -1

    @tab_index.setter
    def tab_index(self, value: int) -> None:
        self.set_attr("tabindex", str(value))

    @property
    def is_focusable_by_default(self) -> bool:
        """Whether the element can take focus without a `tabindex`."""
        return takes_focus(self)

    @property
    def is_actually_disabled(self) -> bool:
        """https://html.spec.whatwg.org/#concept-element-disabled"""
        return False

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        if key.startswith("on"):
            handler_attribute_changed(self, key, new)
        elif key in ATTRIBUTE_HOOKS:
            ATTRIBUTE_HOOKS[key](self, old, new)


ATTRIBUTE_HOOKS["nonce"] = lambda element, _old, _new: vars(element).pop("_nonce", None)


def _inherited_flag(element: Element | None, name: str, states: dict[str, bool], default: bool) -> bool:
    """The state of the nearest element, upwards, that has a valid value for an attribute."""
    while element is not None:
        value = element.attrs.get(name)
        if value is not None and element.namespace_uri == HTML_NS and ascii_lower(value) in states:
            return states[ascii_lower(value)]
        element = element.parent_element
    return default


def is_editable(element: Element) -> bool:
    """Whether the element is, or is in, an editing host: https://html.spec.whatwg.org/#editing-host"""
    in_design_mode = element.is_connected and vars(element.node_document).get("is_in_design_mode", False)
    states = {**_TRUE_OR_FALSE, "plaintext-only": True}
    return _inherited_flag(element, "contenteditable", states, in_design_mode)


@interface
@implements(
    """abbr acronym address article aside b basefont bdi bdo big center cite code dd dfn dt em figcaption
    figure footer header hgroup i kbd main mark nav nobr noembed noframes noscript plaintext rb rp rt rtc ruby
    s samp search section small strike strong sub sup tt u var wbr"""
)
class HTMLElement(HTMLOrSVGElement):
    title = ReflectedString()
    lang = ReflectedString()
    dir = ReflectedKeyword("ltr rtl auto")
    inert = ReflectedBoolean()
    access_key = ReflectedString()
    enter_key_hint = ReflectedKeyword("enter done go next previous search send")
    input_mode = ReflectedKeyword("none text tel url email numeric decimal search")
    popover = ReflectedNullableKeyword("auto manual hint", invalid="manual", empty="auto")

    _is_clicking = False

    @attribute
    def hidden(self) -> bool | str:
        value = self.attrs.get("hidden")
        return value is not None and ("until-found" if ascii_lower(value) == "until-found" else True)

    @hidden.setter
    def hidden(self, value: object) -> None:
        if isinstance(value, str) and ascii_lower(value) == "until-found":
            self.set_attr("hidden", "until-found")
        elif value is UNDEFINED or value in (None, "", 0) or value != value:
            self.remove_attr("hidden")
        else:
            self.set_attr("hidden", "")

    @attribute
    def translate(self) -> bool:
        return _inherited_flag(self, "translate", _YES_OR_NO, True)

    @translate.setter
    def translate(self, value: bool) -> None:
        self.set_attr("translate", "yes" if value else "no")

    @attribute
    def spellcheck(self) -> bool:
        return _inherited_flag(self, "spellcheck", _TRUE_OR_FALSE, True)

    @spellcheck.setter
    def spellcheck(self, value: bool) -> None:
        self.set_attr("spellcheck", "true" if value else "false")

    @attribute
    def draggable(self) -> bool:
        value = ascii_lower(self.attrs.get("draggable", ""))
        if value in ("true", "false"):
            return value == "true"
        return self.local_name == "img" or (self.local_name == "a" and "href" in self.attrs)

    @draggable.setter
    def draggable(self, value: bool) -> None:
        self.set_attr("draggable", "true" if value else "false")

    @attribute
    def autocapitalize(self) -> str:
        value = ascii_lower(self.attrs.get("autocapitalize", ""))
        if value in ("", "none", "characters", "words"):
            return value
        return "none" if value == "off" else "sentences"

    @autocapitalize.setter
    def autocapitalize(self, value: str) -> None:
        self.set_attr("autocapitalize", value)

    @attribute
    def content_editable(self) -> str:
        return _EDITABLE_STATES.get(ascii_lower(self.attrs.get("contenteditable", "inherit")), "inherit")

    @content_editable.setter
    def content_editable(self, value: str) -> None:
        state = ascii_lower(value)
        if state == "inherit":
            self.remove_attr("contenteditable")
        elif state and state in _EDITABLE_STATES:
            self.set_attr("contenteditable", state)
        else:
            raise DOMException(
                f"The value provided ('{value}') is not one of 'true', 'false', 'plaintext-only', "
                "or 'inherit'.",
                "SyntaxError",
            )

    @attribute
    def is_content_editable(self) -> bool:
        return is_editable(self)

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
