"""`page.user`: actions with all the events that a person's mouse and keyboard cause in Chromium."""

from __future__ import annotations

from collections.abc import Sequence

from ..css.visibility import why_hidden
from ..dom.element import Element
from ..errors import InvalidArgument, NotInteractable
from ..html.element import is_editable
from ..html.focus import flat_ancestors, focusable_area, is_editing_host, is_inert, move_focus
from ..html.forms.input import HTMLInputElement
from ..html.forms.label import HTMLLabelElement
from ..html.forms.option import HTMLOptionElement
from ..html.forms.select import HTMLSelectElement
from ..html.forms.text_control import TextControl
from ..page.input.drag import drag
from ..page.input.key_actions import editor_of
from ..page.input.keyboard import Keyboard
from ..page.input.keys import KEYS, parse_chord
from ..page.input.pointer import Pointer, is_disabled_control
from ..web.file_input import choose_files
from .mock_file import MockFile, file_for
from .queries import Queries, snippet, wrong_kind
from .vocabulary import step

_TAKES_TEXT = "textarea, contenteditable or an input that takes a value"


class User:
    """Each action refuses a target that a person could not use, and says why."""

    step_prefix = "user."

    def __init__(self, harness: Queries) -> None:
        self.harness = harness

    @step
    def click(self, selector: str) -> None:
        """Move the mouse to an element and click it."""
        __tracebackhide__ = True
        self._pointer.click(self._usable(selector))

    @step
    def double_click(self, selector: str) -> None:
        """Move the mouse to an element and click it twice."""
        __tracebackhide__ = True
        self._pointer.click(self._usable(selector), times=2)

    @step
    def hover(self, selector: str) -> None:
        """Move the mouse to an element, which may be disabled."""
        __tracebackhide__ = True
        self._pointer.move_to(self._reachable(selector))

    @step
    def drag(self, source: str, target: str) -> None:
        """Press the mouse on one element and release it on another."""
        __tracebackhide__ = True
        drag(self.harness.page.window, self._usable(source), self._reachable(target))

    @step
    def type(self, selector: str, text: str) -> None:
        """Focus an element and press a key for each character, after the text that it has."""
        __tracebackhide__ = True
        element = self._usable(selector, follows_label=True)
        if (
            isinstance(element, HTMLInputElement)
            and element.kind.mode == "value"
            and not element.is_text_field
        ):
            raise wrong_kind(
                selector, "a field that takes text key by key (use user.fill for this one)", element
            )
        had_focus = element.matches(":focus")
        if (editor := editor_of(self._focus_for_keys(selector, element))) and not had_focus:
            editor.place_caret_at_end()
        Keyboard(self.harness.page).type(text)

    @step
    def fill(self, selector: str, text: str) -> None:
        """Focus a field and replace all its text at once, as pasting over it would."""
        __tracebackhide__ = True
        field = self._usable(selector, follows_label=True)
        is_input = isinstance(field, HTMLInputElement)
        if not (editor_of(field) or (is_input and field.kind.mode == "value")):  # type: ignore[attr-defined]
            raise wrong_kind(selector, _TAKES_TEXT, field)
        if isinstance(field, HTMLInputElement) and field.kind.scale and text and not _accepts(field, text):
            raise InvalidArgument(f"user.fill: {text!r} is no value for an input of type {field.type}")
        editor = editor_of(self._focus_for_keys(selector, field))
        if editor is None:
            assert isinstance(field, TextControl)
            field.set_value_as_user(text)
            field.fire("input", bubbles=True, composed=True)
            field.commit_edit()
            return
        editor.select_all()
        self.harness.environment.loop.run_tasks()
        if text:
            editor.insert(text)
        else:
            Keyboard(self.harness.page).press([KEYS["Delete"]])

    @step
    def clear(self, selector: str) -> None:
        """Focus a field, select its text and delete it."""
        __tracebackhide__ = True
        self.fill(selector, "")

    @step
    def press(self, key: str) -> None:
        """Press a key, such as `Enter`, `Shift+Tab` or `Control+a`, on the focused element."""
        Keyboard(self.harness.page).press(parse_chord(key))

    @step
    def tab(self, shift: bool = False) -> None:
        """Press Tab, to move focus to the next control, or with `shift` to the one before."""
        self.press("Shift+Tab" if shift else "Tab")

    @step
    def check(self, selector: str, checked: bool = True) -> None:
        """Click a checkbox, a radio button or its label, unless it is in that state already."""
        __tracebackhide__ = True
        element = self._usable(selector)
        box = element.control if isinstance(element, HTMLLabelElement) else element
        if isinstance(box, HTMLInputElement) and box.is_checkable:
            if box.type == "radio" and box.checked and not checked:
                raise NotInteractable(
                    selector, "a radio button is unchecked by checking another", snippet(box)
                )
            state = box.checked
        elif "aria-checked" in element.attrs:
            state = element.attrs["aria-checked"] == "true"
        else:
            raise wrong_kind(selector, "checkbox or radio button", element)
        if state != checked:
            self._pointer.click(element)

    @step
    def select(self, selector: str, value: str | Sequence[str]) -> None:
        """Focus a `select` and choose the option, or options, with this value or else this label."""
        __tracebackhide__ = True
        select = self._usable(selector, follows_label=True)
        if not isinstance(select, HTMLSelectElement):
            raise wrong_kind(selector, "select", select)
        options = [_option(selector, select, one) for one in ([value] if isinstance(value, str) else value)]
        if len(options) != 1 and "multiple" not in select.attrs:
            raise InvalidArgument(f"user.select: {selector} takes one value, not {len(options)}")
        self._focus_for_keys(selector, select)
        select.choose_as_user(options)

    @step
    def upload(self, selector: str, files: MockFile | Sequence[MockFile]) -> None:
        """Choose files for a file input. It may be hidden, as it often is behind a styled button."""
        __tracebackhide__ = True
        field = _control_of(self.harness.query(selector))
        if not (isinstance(field, HTMLInputElement) and field.type == "file"):
            raise wrong_kind(selector, "input[type=file]", field)
        _require_enabled(selector, field)
        choose_files(field, [file_for(mock) for mock in ([files] if isinstance(files, MockFile) else files)])

    @property
    def _pointer(self) -> Pointer:
        return self.harness.page.window.service(Pointer)

    def _reachable(self, selector: str, follows_label: bool = False) -> Element:
        __tracebackhide__ = True
        element = self.harness.query(selector)
        element = _control_of(element) if follows_label else element
        if reason := why_hidden(element):
            raise NotInteractable(selector, f"it is hidden: {reason}", snippet(element))
        if is_inert(element):
            raise NotInteractable(selector, "it is inert, or behind a modal dialog", snippet(element))
        return element

    def _usable(self, selector: str, follows_label: bool = False) -> Element:
        __tracebackhide__ = True
        element = self._reachable(selector, follows_label)
        _require_enabled(selector, element)
        return element

    def _focus_for_keys(self, selector: str, element: Element) -> Element:
        __tracebackhide__ = True
        if isinstance(element, TextControl) and "readonly" in element.attrs:
            raise NotInteractable(selector, "it is read-only", snippet(element))
        host = next(filter(is_editing_host, flat_ancestors(element)), None) if is_editable(element) else None
        area = focusable_area(element) or host
        if area is None and not element.is_html("body", "html"):
            raise NotInteractable(selector, "it cannot take focus", snippet(element))
        move_focus(element.node_document, area)
        if not element.is_connected:
            reason = "a listener removed it as the focus moved. Leave the last field first, with user.tab"
            raise NotInteractable(selector, reason, snippet(element))
        return area or element


class UserActions(Queries):
    @property
    def user(self) -> User:
        """Acts as a person does, with pointer, focus and key events."""
        return User(self)


def _control_of(element: Element) -> Element:
    return (element.control or element) if isinstance(element, HTMLLabelElement) else element


def _require_enabled(selector: str, element: Element) -> None:
    __tracebackhide__ = True
    for control in (_control_of(element), *flat_ancestors(element)):
        if is_disabled_control(control):
            subject = "it" if control is element else f"its {control.local_name}"
            raise NotInteractable(selector, f"{subject} is disabled", snippet(control))


def _accepts(field: HTMLInputElement, text: str) -> bool:
    return field.sanitize(text) == text if field.type == "range" else bool(field.sanitize(text))


def _option(selector: str, select: HTMLSelectElement, wanted: str) -> HTMLOptionElement:
    __tracebackhide__ = True
    options = select.option_list.all()
    option = select.option_with_value(wanted) or next((one for one in options if one.label == wanted), None)
    if option is None:
        labels = ", ".join(repr(one.label) for one in options[:10]) + (", ..." if len(options) > 10 else "")
        raise InvalidArgument(f"user.select: {selector} has no option {wanted!r}. It has: {labels}")
    if option.is_actually_disabled:
        raise NotInteractable(selector, f"the option {wanted!r} is disabled", snippet(option))
    return option
