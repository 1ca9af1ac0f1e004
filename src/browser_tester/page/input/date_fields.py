"""The keys of inputs for dates and times, which Chromium splits into parts, in the order of US English."""

from __future__ import annotations

import re

from ...dom.element import Element
from ...html.focus import focus_state
from ...html.forms.input import HTMLInputElement

# For each part: which number of the value it shows, its least and greatest, and its step.
_DATE = ((1, 1, 12, 1), (2, 1, 31, 1), (0, 1, 275760, 1))
PARTS = {
    "date": _DATE,
    "month": ((1, 1, 12, 1), (0, 1, 275760, 1)),
    "week": ((1, 1, 53, 1), (0, 1, 275760, 1)),
    "time": ((0, 0, 23, 1), (1, 0, 59, 1), (0, 0, 23, 12)),
    "datetime-local": (*_DATE, (3, 0, 23, 1), (4, 0, 59, 1), (3, 0, 23, 12)),
}


def last_stop(element: Element | None) -> int:
    """After the parts comes the button that opens the picker."""
    if not isinstance(element, HTMLInputElement) or element.type not in PARTS:
        return 0
    return len(PARTS[element.type]) - (not element.is_mutable)


def tab_within(element: Element, backwards: bool) -> bool:
    """Returns whether Tab stays in the element."""
    state = focus_state(element)
    part = state.part + (-1 if backwards else 1)
    if stays := 0 <= part <= last_stop(element):
        state.part = part
    return stays


def press_in_date(field: Element, key: str) -> bool:
    assert isinstance(field, HTMLInputElement)
    state, parts = focus_state(field), PARTS[field.type]
    if state.part >= len(parts):
        return False
    if key in ("ArrowLeft", "ArrowRight"):
        state.part = min(max(state.part + (1 if key == "ArrowRight" else -1), 0), len(parts) - 1)
    elif key in ("Backspace", "Delete"):
        _enter(field, "")
    elif key in ("ArrowUp", "ArrowDown") and field.value:
        index, least, greatest, step = parts[state.part]
        pieces = re.split(r"(\d+)", field.value)
        number, size = int(digits := pieces[2 * index + 1]), greatest - least + 1
        within = (number - least) % size
        number += (within + (step if key == "ArrowUp" else -step)) % size - within
        pieces[2 * index + 1] = str(number).zfill(len(digits))
        _enter(field, field.sanitize("".join(pieces)))
    else:
        return False
    return True


def _enter(field: HTMLInputElement, value: str) -> None:
    if field.is_mutable and value != field.value:
        field.set_value_as_user(value)
        field.fire("input", bubbles=True, composed=True)
        field.commit_edit()
