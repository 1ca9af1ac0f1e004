"""What a key does when no listener cancels it."""

from __future__ import annotations

import math
from collections.abc import Callable

from ...dom.element import Element
from ...html.dismissal import process_close_request
from ...html.editing.editors import editor_for
from ...html.editing.rich import RichEditor
from ...html.editing.text import TextEditor, send_input_event
from ...html.element import synthetic_click
from ...html.focus import enter_editing_host, focus_state, is_focusable, move_focus
from ...html.forms.input import HTMLInputElement
from ...html.forms.input_numbers import step_by
from ...html.forms.radio import group_of
from ...html.forms.scales import Limits
from ...html.forms.select import HTMLSelectElement
from ...html.forms.submission import submit_implicitly
from ...html.selection import Selection
from ...script.exceptions import DOMException
from ...web import clipboard_actions
from .date_fields import PARTS, last_stop, press_in_date, tab_within
from .tab_order import next_tab_stop

_BUTTON_TYPES = "button color file image reset submit".split()
_BUTTONS = f"button, summary, {', '.join(f'input[type={type}]' for type in _BUTTON_TYPES)}"
_CARET_KEYS = ("ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "Home", "End")
_FORWARDS = {"ArrowDown": 1, "ArrowRight": 1, "ArrowUp": -1, "ArrowLeft": -1}
_INCREASES = {"ArrowUp": 1, "ArrowRight": 1, "ArrowDown": -1, "ArrowLeft": -1}
_PAGES = {"PageUp": 1, "PageDown": -1}


def editor_of(element: Element) -> TextEditor | RichEditor | None:
    editor = editor_for(element)
    return editor if editor and editor.element is element else None


def key_down(element: Element, key: str, has_shift: bool) -> None:
    editor = editor_of(element)
    kind = element.type if isinstance(element, HTMLInputElement) else element.local_name
    if key == "Tab":
        _move_on(element, has_shift)
    elif key == "Escape":
        if not (kind == "search" and _clear_search(element)):
            process_close_request(element.node_document)
    elif (action := _CONTROL_KEYS.get(kind)) and action(element, key):
        pass
    elif editor and key in ("Backspace", "Delete"):
        editor.delete(backwards=key == "Backspace")
    elif editor and key in _CARET_KEYS:
        editor.move_caret(key, extends=has_shift)
    elif key == "Enter" and element.matches(":any-link"):
        synthetic_click(element, is_trusted=True)


def key_pressed(element: Element, text: str, has_shift: bool) -> None:
    editor = editor_of(element)
    if text != "\r":
        if editor:
            editor.insert(text)
        elif isinstance(element, HTMLSelectElement):
            _choose_by_initial(element, text)
    elif element.matches(_BUTTONS):
        synthetic_click(element, is_trusted=True)
    elif isinstance(element, HTMLInputElement):
        if (
            not editor
            or not element.is_mutable
            or send_input_event(element, "beforeinput", "insertLineBreak")
        ):
            element.commit_edit()
            if element.type == "search" and element.scope is not None:
                element.scope.queue_task(lambda: element.fire("search", bubbles=True))
            submit_implicitly(element)
    elif isinstance(element, HTMLSelectElement) and not element.is_drop_down:
        submit_implicitly(element)
    elif editor:
        starts_paragraph = isinstance(editor, RichEditor) and not has_shift
        editor.insert("\n", "insertParagraph" if starts_paragraph else "insertLineBreak")


def shortcut(element: Element, letter: str) -> None:
    """A letter with Control or Meta."""
    window = element.node_document.default_view
    assert window is not None
    if letter == "a" and (editor := editor_of(element)):
        editor.select_all()
    elif letter == "a":
        window.service(Selection).select_all_children(element)
    elif letter in ("c", "x"):
        clipboard_actions.copy(window, element, cuts=letter == "x")
    elif letter == "v":
        clipboard_actions.paste(window, element)


def space_released(element: Element) -> None:
    if element.matches(f"{_BUTTONS}, input[type=checkbox], input[type=radio]:not(:checked)"):
        synthetic_click(element, is_trusted=True)


def _move_on(element: Element, backwards: bool) -> None:
    if tab_within(element, backwards):
        return
    stop = next_tab_stop(element.node_document, backwards)
    if isinstance(stop, HTMLInputElement) and stop.is_text_field:
        stop.select()
    move_focus(element.node_document, stop)
    enter_editing_host(stop)
    if stop is None:
        focus_state(element).starting_point = []
    focus_state(element).part = last_stop(stop) if backwards else 0


def _clear_search(field: Element) -> bool:
    assert isinstance(field, HTMLInputElement)
    if not (field.is_mutable and field.value):
        return False
    field.set_value_as_user("")
    field.fire("input", bubbles=True, composed=True)
    field.fire("search", bubbles=True)
    return True


def _step_number(field: Element, key: str) -> bool:
    assert isinstance(field, HTMLInputElement)
    is_range = field.type == "range"
    if is_range and key in ("Home", "End"):
        count = -(2**30) if key == "Home" else 2**30
    elif is_range and key in _PAGES:
        count = _steps_in_a_page(field, _PAGES[key])
    elif key in ("ArrowUp", "ArrowDown") or (is_range and key in _INCREASES):
        count = _INCREASES[key]
    else:
        return False
    before = field.value
    try:
        step_by(field, count if field.is_mutable else 0)
    except DOMException:  # With step="any" there is no step to take.
        return True
    after, field.value = field.value, before
    if after != before and (is_range or send_input_event(field, "beforeinput", "insertText", after)):
        field.set_value_as_user(after)
        field.fire("input", bubbles=True, composed=True)
        field.commit_edit()
    return True


def _steps_in_a_page(slider: HTMLInputElement, sign: int) -> int:
    """As many as make a tenth of the range."""
    assert slider.kind.scale is not None
    limits = Limits(slider.kind.scale, slider.attrs)
    if limits.step is None or limits.minimum is None or limits.maximum is None:
        return sign
    return math.floor(sign * max(1, (limits.maximum - limits.minimum) / limits.step / 10) + 0.5)


def _next_radio(radio: Element, key: str) -> bool:
    assert isinstance(radio, HTMLInputElement)
    group = [other for other in group_of(radio) if is_focusable(other)]
    if key in _FORWARDS and radio in group and len(group) > 1:
        following = group[(group.index(radio) + _FORWARDS[key]) % len(group)]
        move_focus(radio.node_document, following)
        synthetic_click(following, is_trusted=True)
    return key in _FORWARDS


def _next_option(select: Element, key: str) -> bool:
    assert isinstance(select, HTMLSelectElement)
    if key in ("ArrowLeft", "ArrowRight") and not select.is_drop_down:
        return False
    options, index = select.option_list.all(), select.selected_index
    earlier, later = options[: index if index >= 0 else None][::-1], options[index + 1 :]
    candidates = {"Home": options, "End": options[::-1]}.get(key) or (earlier, [], later)[
        _FORWARDS.get(key, 0) + 1
    ]
    if chosen := next((option for option in candidates if not option.is_actually_disabled), None):
        select.choose_as_user([chosen])
    return chosen is not None


def _choose_by_initial(select: HTMLSelectElement, initial: str) -> None:
    options, after = select.option_list.all(), select.selected_index + 1
    for option in options[after:] + options[:after]:
        if option.label.casefold().startswith(initial.casefold()) and not option.is_actually_disabled:
            select.choose_as_user([option])
            return


# By input type or tag name. Each returns whether it has used the key.
_CONTROL_KEYS: dict[str, Callable[[Element, str], bool]] = {
    "number": _step_number,
    "range": _step_number,
    "radio": _next_radio,
    "select": _next_option,
    **dict.fromkeys(PARTS, press_in_date),
}
