"""https://html.spec.whatwg.org/#form-submission-2"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple, cast

from ...dom.element import Element
from ...dom.event import Event
from ...dom.infra import WHITESPACE
from ...dom.urls import resolve_url
from ...script.idl import Readonly, interface
from ..element import HTMLElement, synthetic_click
from ..elements.dialog import HTMLDialogElement
from ..reflection import ReflectedUrl
from .control import Control, Entry, is_disabled, nearest, validate
from .encoding import encode, encode_urlencoded, scalar_values

if TYPE_CHECKING:
    from .button import Submitter
    from .form import HTMLFormElement
    from .input import HTMLInputElement

METHODS = "get post dialog"


class FormSubmission(NamedTuple):
    form: HTMLFormElement
    # "GET" or "POST"
    method: str
    # Absolute, unless the page has no address to resolve it against.
    action: str
    enctype: str
    # As written on the submitter or the form. Empty if neither has one.
    target: str
    entries: list[Entry]

    @property
    def url(self) -> str:
        """The address to request: for GET, the action with the entries as its query."""
        if self.method != "GET" or self.action.startswith("javascript:"):
            return self.action
        address, hash, fragment = self.action.partition("#")
        return f"{address.partition('?')[0]}?{encode_urlencoded(self.entries)}{hash}{fragment}"

    def body(self) -> tuple[bytes, str] | None:
        """For POST, the request's body and its content type."""
        return encode(self.entries, self.enctype) if self.method == "POST" else None


# Each is told of every submission. Without one that navigates, the page stays as it is.
SUBMISSION_HANDLERS: list[Callable[[FormSubmission], None]] = []
# Each may change a new entry list. `FormData`, which is of a higher layer, sends `formdata` from here.
ENTRY_LIST_HOOKS: list[Callable[[HTMLFormElement, list[Entry]], list[Entry]]] = []


@interface
class SubmitEvent(Event):
    submitter: Readonly[HTMLElement | None] = None


class ReflectedAction(ReflectedUrl):
    """Without a value, it is the document's address."""

    def get(self, instance: Element) -> str:
        if not instance.attrs.get(self.attribute, "").strip(WHITESPACE):
            return instance.node_document.address
        return super().get(instance)


def construct_entry_list(form: HTMLFormElement, submitter: Element | None) -> list[Entry] | None:
    """`None` if a `formdata` listener asks again."""
    if form.is_constructing_entries:
        return None
    entries: list[Entry] = [
        (scalar_values(name), scalar_values(value) if isinstance(value, str) else value)
        for control in form.listed_elements()
        if not is_disabled(control)
        for name, value in control.entries(submitter)
    ]
    form.is_constructing_entries = True
    try:
        for hook in ENTRY_LIST_HOOKS:
            entries = hook(form, entries)
    finally:
        form.is_constructing_entries = False
    return entries


def _can_navigate(form: HTMLFormElement) -> bool:
    return form.is_connected and form.node_document.default_view is not None


def submit_as_user(form: HTMLFormElement, submitter: Submitter | None) -> None:
    """Validate, send `submit`, and submit unless a listener cancels it."""
    if not _can_navigate(form) or form.is_constructing_entries or form.is_firing_submission_events:
        return
    form.is_firing_submission_events = True
    try:
        for control in form.listed_elements():
            if isinstance(control, Control):
                control.user_validity = True
        skips_validation = form.no_validate or (submitter is not None and submitter.form_no_validate)
        if not skips_validation and not validate(form.listed_elements(), interactively=True):
            return
        event = SubmitEvent("submit", bubbles=True, cancelable=True, submitter=submitter)
        # Chromium marks it as composed if it has a submitter, yet keeps it inside the form's shadow tree.
        event.composed = submitter is not None and not form.is_in_shadow_tree
        is_wanted = form.dispatch(event)
    finally:
        form.is_firing_submission_events = False
    if is_wanted:
        submit_directly(form, submitter)


def submit_directly(form: HTMLFormElement, submitter: Submitter | None) -> None:
    def setting(name: str) -> str:
        is_overridden = submitter is not None and f"form{name}" in submitter.attrs
        return str(getattr(submitter, f"form_{name}") if is_overridden else getattr(form, name))

    if not _can_navigate(form):
        return
    if setting("method") == "dialog":
        _close_dialog(form, submitter)
        return
    entries = construct_entry_list(form, submitter)
    # A `formdata` listener may have removed the form.
    if entries is None or form.scope is None or not _can_navigate(form):
        return
    action = resolve_url(setting("action"), form.node_document.base_url) or setting("action")
    method = setting("method").upper()
    shown = [[name, value if isinstance(value, str) else {"file": value.name}] for name, value in entries]
    form.scope.environment.effects.record("form_submit", method, action, entries=shown)
    submission = FormSubmission(form, method, action, setting("enctype"), setting("target"), entries)
    for handler in SUBMISSION_HANDLERS:
        handler(submission)


def _close_dialog(form: HTMLFormElement, submitter: Submitter | None) -> None:
    dialog = nearest(form, "dialog")
    if not isinstance(dialog, HTMLDialogElement):
        return
    if submitter is None:
        dialog.close("")
    elif submitter.is_html("input") and cast("HTMLInputElement", submitter).type == "image":
        dialog.close("0,0")
    elif "value" in submitter.attrs:
        dialog.close(submitter.attrs["value"])
    else:
        dialog.close()


def submit_implicitly(control: Control) -> None:
    """What Enter in a field does: https://html.spec.whatwg.org/#implicit-submission"""
    form = control.form
    if form is None:
        return
    if (button := form.default_button) is not None:
        synthetic_click(button, is_trusted=True)
        return
    fields = [element for element in form.listed_elements() if _blocks_implicit_submission(element)]
    if fields == [control]:
        submit_as_user(form, None)


def _blocks_implicit_submission(element: Element) -> bool:
    return element.is_html("input") and "readonly" in cast("HTMLInputElement", element).kind.features
