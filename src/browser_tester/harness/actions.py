"""The plain actions, which send only the events that they name. `page.user` acts as a person does."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from ..dom.element import Element
from ..dom.event import Event
from ..errors import InvalidArgument
from ..html.element import HTMLOrSVGElement, synthetic_click
from ..html.forms.button import Submitter
from ..html.forms.control import ListedElement, fire_input_and_change
from ..html.forms.form import HTMLFormElement
from ..html.forms.input import HTMLInputElement
from ..html.forms.select import HTMLSelectElement
from ..html.forms.submission import submit_as_user, submit_implicitly
from ..html.forms.text_control import TextControl
from ..html.ui_events import InputEvent, KeyboardEvent
from ..page.input.keys import KEYS
from ..web.file_input import choose_files
from .mock_file import MockFile, file_for
from .queries import Queries, wrong_kind
from .vocabulary import check_fields, step

# A browser sends these without bubbling, and so does `dispatch`.
NON_BUBBLING_EVENTS = frozenset(
    """abort beforetoggle blur canplay canplaythrough close durationchange emptied ended error focus invalid
    load loadeddata loadedmetadata loadstart mouseenter mouseleave pause play playing pointerenter
    pointerleave progress ratechange scroll scrollend seeked seeking stalled suspend timeupdate toggle
    volumechange waiting""".split()
)

_VALUES_LISTED = 10


@dataclass(frozen=True)
class KeyboardEventInit:
    """The fields of the event that `dispatch_keyboard` sends."""

    key: str = ""
    code: str | None = None
    ctrl_key: bool = False
    meta_key: bool = False
    shift_key: bool = False
    alt_key: bool = False
    repeat: bool = False
    is_composing: bool = False

    def __post_init__(self) -> None:
        check_fields(self)


class Actions(Queries):
    @contextmanager
    def _as_one_task(self) -> Iterator[None]:
        """Microtasks run after all the events of the action, not between their listeners."""
        environment = self.environment
        outer, environment.holds_microtasks = environment.holds_microtasks, True
        try:
            yield
        finally:
            environment.holds_microtasks = outer

    @step
    def type_text(self, selector: str, text: str) -> None:
        """Replace a field's value and send `input`. A disabled or read-only field ignores it."""
        __tracebackhide__ = True
        field = self.query(selector)
        if isinstance(field, HTMLSelectElement):
            self._choose(selector, field, text)
            return
        takes_no_text = isinstance(field, HTMLInputElement) and field.kind.mode != "value"
        if not isinstance(field, TextControl) or takes_no_text:
            raise wrong_kind(selector, "textarea, select or an input that takes a value", field)
        if field.is_mutable:
            field.assign_value(text)
            event = InputEvent("input", data=text, input_type="insertText")
            with self._as_one_task():
                _send(field, event if field.is_text_field else Event("input"))

    @step
    def set_select_value(self, selector: str, value: str) -> None:
        """Select the option with this value, and send `input` and `change` if it was not selected."""
        __tracebackhide__ = True
        select = self.query(selector)
        if not isinstance(select, HTMLSelectElement):
            raise wrong_kind(selector, "select", select)
        self._choose(selector, select, value)

    def _choose(self, selector: str, select: HTMLSelectElement, value: str) -> None:
        __tracebackhide__ = True
        if select.is_actually_disabled:
            return
        option = select.option_with_value(value)
        if option is None:
            raise InvalidArgument(f"{selector} has no option with the value {value!r}. {_values_of(select)}")
        with self._as_one_task():
            select.choose_as_user([option])

    @step
    def set_checked(self, selector: str, checked: bool) -> None:
        """Check or uncheck a checkbox or radio button, and send `input` and `change` if that changed it."""
        __tracebackhide__ = True
        input = self.query(selector)
        if not (isinstance(input, HTMLInputElement) and input.is_checkable):
            raise wrong_kind(selector, "input[type=checkbox] or input[type=radio]", input)
        if input.checked != checked and not input.is_actually_disabled:
            input.checked = checked
            with self._as_one_task():
                fire_input_and_change(input)

    @step
    def set_input_files(self, selector: str, files: Sequence[MockFile]) -> None:
        """Choose files, and send `input` and `change`, or `cancel` if the same were chosen already."""
        __tracebackhide__ = True
        input = self.query(selector)
        if not (isinstance(input, HTMLInputElement) and input.type == "file"):
            raise wrong_kind(selector, "input[type=file]", input)
        if not input.is_actually_disabled:
            with self._as_one_task():
                choose_files(input, [file_for(mock) for mock in files])

    @step
    def click(self, selector: str) -> None:
        """Send `click` and run its default action. A disabled control ignores it."""
        __tracebackhide__ = True
        with self._as_one_task():
            synthetic_click(self.query(selector), is_trusted=True)

    @step
    def press_enter(self, selector: str) -> None:
        """Send `keydown` and `keyup` for Enter. Between them, click a link or button, or submit a form."""
        __tracebackhide__ = True
        element = self.query(selector)
        if isinstance(element, HTMLOrSVGElement) and element.is_actually_disabled:
            return
        enter = KeyboardEventInit("Enter", "Enter")
        with self._as_one_task():
            if _send_key(element, "keydown", enter):
                _act_on_enter(element)
            _send_key(element, "keyup", enter)

    @step
    def focus(self, selector: str) -> None:
        """Focus an element, as its `focus()` does. One that cannot take focus ignores it."""
        __tracebackhide__ = True
        if focus := getattr(self.query(selector), "focus", None):
            with self._as_one_task():
                focus()

    @step
    def blur(self, selector: str) -> None:
        """Take focus from an element, as its `blur()` does. One that does not have focus ignores it."""
        __tracebackhide__ = True
        if blur := getattr(self.query(selector), "blur", None):
            with self._as_one_task():
                blur()

    @step
    def submit(self, selector: str) -> None:
        """Validate a form, or the form of a control, then send `submit` and record the submission."""
        __tracebackhide__ = True
        element = self.query(selector)
        form = element.form if isinstance(element, ListedElement) else element
        if not isinstance(form, HTMLFormElement):
            raise wrong_kind(selector, "form, or a control that belongs to one", element)
        submitter = element if isinstance(element, Submitter) and element.is_submit_button else None
        with self._as_one_task():
            submit_as_user(form, submitter)

    @step
    def dispatch(self, selector: str, event: str) -> None:
        """Send a plain, cancelable `Event` of this type. It has no default action."""
        __tracebackhide__ = True
        with self._as_one_task():
            _send(self.query(selector), Event(_event_type(event), cancelable=True, is_trusted=False))

    @step
    def dispatch_keyboard(self, selector: str, event: str, init: KeyboardEventInit) -> None:
        """Send a `KeyboardEvent` of this type. It has no default action."""
        __tracebackhide__ = True
        with self._as_one_task():
            _send_key(self.query(selector), _event_type(event), init, is_trusted=False)


def _event_type(type: str) -> str:
    if not type:
        raise InvalidArgument('event must be the type of an event, such as "change", and not empty')
    return type


def _send(element: Element, event: Event) -> bool:
    event.bubbles, event.composed = event.type not in NON_BUBBLING_EVENTS, True
    event.is_always_traced = True
    return element.dispatch(event)


def _send_key(element: Element, type: str, init: KeyboardEventInit, is_trusted: bool = True) -> bool:
    fields = vars(init) | {"code": init.code or ""} | legacy_key_codes(type, init)
    view = element.node_document.default_view
    return _send(element, KeyboardEvent(type, cancelable=True, view=view, is_trusted=is_trusted, **fields))


def legacy_key_codes(type: str, init: KeyboardEventInit) -> dict[str, int]:
    """The `keyCode` and `charCode` that the key has on a US keyboard."""
    key = KEYS.get(init.key) or KEYS.get(init.code or "")
    if type != "keypress":
        return {"key_code": key.key_code if key else 0}
    text = key.text if key and len(init.key) != 1 else init.key
    return dict.fromkeys(("key_code", "char_code"), ord(text) if len(text) == 1 else 0)


def _act_on_enter(element: Element) -> None:
    is_link = element.local_name in ("a", "area") and "href" in element.attrs
    if is_link or element.is_html("button", "summary"):
        synthetic_click(element, is_trusted=True)
    elif isinstance(element, HTMLInputElement):
        if element.type in ("submit", "image", "reset", "button", "file", "color"):
            synthetic_click(element, is_trusted=True)
        elif element.type != "hidden":
            submit_implicitly(element)


def _values_of(select: HTMLSelectElement) -> str:
    options = select.option_list.all()
    listed = ", ".join(repr(option.value) for option in options[:_VALUES_LISTED])
    more = f" and {len(options) - _VALUES_LISTED} more" if len(options) > _VALUES_LISTED else ""
    return f"Its values are {listed}{more}." if options else "It has no options."
