"""https://html.spec.whatwg.org/#the-input-element"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...dom.document import Document
from ...dom.element import Element, implements
from ...dom.event import Event
from ...dom.infra import ascii_lower
from ...dom.node import Node
from ...script.exceptions import DOMException
from ...script.idl import NullToEmpty, Writable, attribute, interface, method, named
from ..reflection import (
    ReflectedBoolean,
    ReflectedPositive,
    ReflectedString,
    ReflectedUnsigned,
    ReflectedUrl,
    element_with_id,
)
from . import radio
from .button import Submitter
from .control import Entry, Upload, fire_input_and_change, show_picker
from .input_types import INPUT_TYPES, InputType
from .input_validation import input_problems
from .text_control import TextControl
from .validity import Problems


class _NoFile(NamedTuple):
    """What an empty file input submits."""

    name: str = ""
    type: str = "application/octet-stream"
    data: bytes = b""


# The attributes, beside `value`, that a type's sanitizing reads.
_SANITIZING_ATTRIBUTES = {"range": ("min", "max", "step"), "email": ("multiple",)}


@interface
@implements("input")
class HTMLInputElement(TextControl, Submitter):
    """Simplified: a picker is only recorded as an effect, an image button is always clicked at 0, 0, and
    a color outside sRGB's notations, such as `oklch()`, becomes black."""

    kind = INPUT_TYPES["text"]
    selected_files: Sequence[Upload] = ()
    # Where `radio.py` has this input on record as its group's checked one.
    group_key: radio.GroupKey | None = None
    _checkedness = False
    _is_checkedness_dirty = False
    # For each click under way: checkedness, `indeterminate` and the group's checked radio before it.
    _before_clicks: tuple[tuple[bool, bool, HTMLInputElement | None], ...] = ()

    indeterminate: Writable[bool] = False
    accept = ReflectedString()
    align = ReflectedString()
    alt = ReflectedString()
    default_checked = ReflectedBoolean("checked")
    default_value = ReflectedString("value")
    height = ReflectedUnsigned()
    incremental = ReflectedBoolean()
    max = ReflectedString()
    min = ReflectedString()
    multiple = ReflectedBoolean()
    pattern = ReflectedString()
    size = ReflectedPositive(20)
    src = ReflectedUrl()
    step = ReflectedString()
    use_map = ReflectedString()
    webkitdirectory = ReflectedBoolean()
    width = ReflectedUnsigned()

    @attribute
    def type(self) -> str:
        return self.kind.name

    @type.setter
    def type(self, value: str) -> None:
        self.set_attr("type", value)

    @attribute
    @named("list")
    def suggestions(self) -> Element | None:
        found = element_with_id(self, self.attrs.get("list", "")) if "list" in self.kind.features else None
        return found if found is not None and found.is_html("datalist") else None

    @property
    def is_text_field(self) -> bool:
        return "typing" in self.kind.features

    @property
    def has_selection_api(self) -> bool:
        return "selection" in self.kind.features

    @property
    def is_labelable(self) -> bool:
        return self.kind.name != "hidden"

    @property
    def is_submit_button(self) -> bool:
        return self.kind.name in ("submit", "image")

    @property
    def is_checkable(self) -> bool:
        return self.kind.mode == "default/on"

    @property
    def is_mutable(self) -> bool:
        return super().is_mutable if "readonly" in self.kind.features else not self.is_actually_disabled

    # The value

    @attribute
    def value(self) -> str:
        mode = self.kind.mode
        if mode == "value":
            return self._value
        if mode == "filename":
            return "C:\\fakepath\\" + self.selected_files[0].name if self.selected_files else ""
        return self.attrs.get("value", "on" if mode == "default/on" else "")

    @value.setter
    def value(self, value: NullToEmpty) -> None:
        if self.kind.mode == "value":
            self.assign_value(value)
        elif self.kind.mode != "filename":
            self.set_attr("value", value)
        elif value:
            raise DOMException(
                "This input element accepts a filename, which may only be programmatically set to the "
                "empty string.",
                "InvalidStateError",
            )
        else:
            self._clear_files()

    def _clear_files(self) -> None:
        """In place, as Chromium empties a `FileList` that a script has kept."""
        if isinstance(self.selected_files, list):
            self.selected_files.clear()
        else:
            self.selected_files = ()

    def sanitize(self, value: str) -> str:
        return self.kind.sanitize(value, self.attrs)

    def value_of_typed(self, text: str) -> str:
        if self.kind.name == "number":
            text = re.sub(r"^\+|(?<=[0-9])\.$", "", text)
        return text if self.kind.name == "url" else self.sanitize(text)

    @attribute
    def checked(self) -> bool:
        return self._checkedness

    @checked.setter
    def checked(self, checked: bool) -> None:
        self._is_checkedness_dirty = True
        self.set_checkedness(checked)

    def set_checkedness(self, checked: bool) -> None:
        self._checkedness = checked
        self._update_group()

    def _update_group(self, uncheck_detached: bool = True) -> None:
        if self.group_key is not None or (self._checkedness and self.kind.name == "radio"):
            radio.update_group(self, uncheck_detached)

    # Reacting to the tree

    def attribute_change_steps(self, key: str, old: str | None, new: str | None) -> None:
        super().attribute_change_steps(key, old, new)
        if key == "type":
            self._change_type(INPUT_TYPES.get(ascii_lower(new or ""), INPUT_TYPES["text"]))
        elif key == "value" and not self.is_dirty:
            self.store_value(self.sanitize(new or ""))
        elif key == "checked" and not self._is_checkedness_dirty and (old is None or new is None):
            self.set_checkedness(new is not None)
        elif key in ("name", "form"):
            self._update_group()
        elif key in _SANITIZING_ATTRIBUTES.get(self.kind.name, ()):
            self.store_value(self.sanitize(self._value))

    def _change_type(self, kind: InputType) -> None:
        """https://html.spec.whatwg.org/#input-type-change"""
        former = self.kind
        if kind is former:
            return
        self.kind, self.selected_files = kind, ()
        keeps_value = self.is_dirty and former.mode == "value"
        self.is_dirty = keeps_value and kind.mode == "value"
        if keeps_value and self._value and kind.mode in ("default", "default/on"):
            self.set_attr("value", self._value)
        self.store_value(self.sanitize(self._value if former.mode == "value" else self.default_value))
        if "selection" not in former.features:
            self.selection = (0, 0, "forward")
        self._update_group()

    def connected_steps(self) -> None:
        super().connected_steps()
        self._update_group()

    def disconnected_steps(self) -> None:
        super().disconnected_steps()
        self._update_group(uncheck_detached=False)

    def cloning_steps(self, clone: Node, deep: bool) -> None:
        super().cloning_steps(clone, deep)
        assert isinstance(clone, HTMLInputElement)
        self.copy_value_to(clone)
        clone._checkedness, clone._is_checkedness_dirty = self._checkedness, self._is_checkedness_dirty
        clone.indeterminate, clone.selected_files = self.indeterminate, tuple(self.selected_files)
        clone._update_group(uncheck_detached=False)

    def adopting_steps(self, former_document: Document) -> None:
        super().adopting_steps(former_document)
        self._update_group(uncheck_detached=False)

    # Clicks

    def legacy_pre_activation_behavior(self) -> None:
        is_radio = self.kind.name == "radio"
        rival = radio.checked_in_group(self) if is_radio else None
        self._before_clicks += ((self._checkedness, self.indeterminate, rival),)
        if self.kind.name == "checkbox":
            self.checked, self.indeterminate = not self._checkedness, False
        elif is_radio:
            self.checked = True

    def _end_click(self) -> tuple[bool, bool, HTMLInputElement | None]:
        *_, before = (self._checkedness, self.indeterminate, None), *self._before_clicks
        self._before_clicks = self._before_clicks[:-1]
        return before

    def legacy_canceled_activation_behavior(self) -> None:
        was_checked, was_indeterminate, rival = self._end_click()
        if self.kind.name == "checkbox":
            self.checked, self.indeterminate = was_checked, was_indeterminate
        elif rival and rival.type == "radio" and (rival.form, rival.name) == (self.form, self.name):
            rival.checked = True
        elif self.kind.name == "radio" and not was_checked:
            self.checked = False

    def activation_behavior(self, event: Event) -> None:
        was_checked, *_ = self._end_click()
        name = self.kind.name
        if self.is_checkable:
            if self.is_connected and (name == "checkbox" or self._checkedness != was_checked):
                self.user_validity |= event.is_trusted
                fire_input_and_change(self)
        elif name in ("submit", "image", "reset", "button"):
            self.activate_as(name, event)
        elif name not in ("file", "color"):
            super().activation_behavior(event)
        elif self.is_mutable:
            self.show_picker()

    @method
    def show_picker(self) -> None:
        show_picker(self, self.is_mutable)

    # In a form

    def is_validated(self) -> bool:
        return "validation" in self.kind.features and super().is_validated()

    def built_in_problems(self) -> Problems:
        return input_problems(self)

    def reset_algorithm(self) -> None:
        self.assign_value(self.default_value)
        self.forget_edits()
        self._clear_files()
        self._is_checkedness_dirty = False
        self.set_checkedness(self.default_checked)

    def entries(self, submitter: Element | None) -> Iterator[Entry]:
        name, type = self.name, self.kind.name
        if type in ("reset", "button") or (self.is_submit_button and self is not submitter):
            return
        if type == "image":
            yield from ((f"{name}.{axis}" if name else axis, "0") for axis in "xy")
        elif not name or (self.is_checkable and not self._checkedness):
            return
        elif type == "file":
            yield from ((name, file) for file in self.selected_files or [_NoFile()])
        elif type == "hidden" and ascii_lower(name) == "_charset_":
            yield name, "UTF-8"
        else:
            yield name, self.attrs.get("value", "Submit") if type == "submit" else self.value
        if name and "dirname" in self.kind.features:
            yield from self.direction_entries()

    def live_state(self) -> dict[str, str | bool]:
        state = super().live_state()
        if self.kind.mode == "value":
            state["value"] = self._value
        if self.is_checkable:
            state["checked"] = self._checkedness
        if self.indeterminate and self.kind.name == "checkbox":
            state["indeterminate"] = True
        if self.selected_files:
            state["files"] = ", ".join(file.name for file in self.selected_files)
        return state
