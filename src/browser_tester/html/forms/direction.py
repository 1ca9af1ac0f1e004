"""https://html.spec.whatwg.org/#submitting-element-directionality:-the-dirname-attribute"""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator

from ...dom.element import Element
from ...dom.infra import ascii_lower
from .control import Entry

_STRONG_CLASSES = {"L": "ltr", "R": "rtl", "AL": "rtl"}


def direction_entries(control: Element, value: str) -> Iterator[Entry]:
    if name := control.attrs.get("dirname"):
        yield name, _direction(control, value)


def _direction(control: Element, value: str) -> str:
    element: Element | None = control
    while element is not None:
        direction = ascii_lower(element.attrs.get("dir", ""))
        if direction in ("ltr", "rtl"):
            return direction
        if direction == "auto":
            classes = map(unicodedata.bidirectional, value if element is control else element.text_content)
            return next((_STRONG_CLASSES[name] for name in classes if name in _STRONG_CLASSES), "ltr")
        if element is control and ascii_lower(control.attrs.get("type", "")) == "tel":
            break
        element = element.parent_element
    return "ltr"
