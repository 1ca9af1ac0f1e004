"""What inputs and textareas share: a value that a person edits, and a selection in it.

https://html.spec.whatwg.org/#textFieldSelection. All offsets count UTF-16 code units.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Literal

from ...dom.infra import ascii_lower, join_surrogates, utf16_length, utf16_slice
from ...script.exceptions import DOMException
from ...script.idl import UnsignedLong, attribute, method
from ...script.values import UNDEFINED, JsTypeError, UndefinedType
from ..focus import is_focusable, move_focus
from ..pseudo_classes import directionality
from ..reflection import ReflectedBoolean, ReflectedNonNegative, ReflectedString
from .autocomplete import ReflectedAutocomplete
from .control import Control, Entry
from .label import Labelable
from .validity import Problems


class TextControl(Control, Labelable):
    has_live_state = True
    # https://html.spec.whatwg.org/#concept-fe-dirty
    is_dirty = False
    is_user_edited = False
    # Start, end and direction in `editing_value`. Types that hide theirs from scripts have one too.
    selection = (0, 0, "forward")
    _value = ""
    # What the person typed, where sanitizing makes another value of it.
    _typed: str | None = None
    _value_before_edit: str | None = None
    _pending_events: tuple[str, ...] = ()

    autocomplete = ReflectedAutocomplete()
    dir_name = ReflectedString()
    max_length = ReflectedNonNegative()
    min_length = ReflectedNonNegative()
    placeholder = ReflectedString()
    read_only = ReflectedBoolean()
    required = ReflectedBoolean()

    # Hooks

    @property
    def is_text_field(self) -> bool:
        """Whether a person types the value key by key."""
        return True

    @property
    def has_selection_api(self) -> bool:
        return True

    def sanitize(self, value: str) -> str:
        raise NotImplementedError

    def value_of_typed(self, text: str) -> str:
        return self.sanitize(text)

    # The value

    @property
    def is_mutable(self) -> bool:
        return "readonly" not in self.attrs and not self.is_actually_disabled

    def is_validated(self) -> bool:
        return "readonly" not in self.attrs and super().is_validated()

    def assign_value(self, value: str) -> None:
        """Set the value as a script does."""
        before = self._value
        self.is_dirty = True
        self.store_value(self.sanitize(value))
        if self._value != before:
            self._move_caret(utf16_length(self._value))

    def store_value(self, value: str) -> None:
        self._value, self._typed, self.is_user_edited = value, None, False
        start, end, direction = self.selection
        if end and end > (length := utf16_length(value)):
            self.selection = (min(start, length), length, direction)

    def copy_value_to(self, clone: TextControl) -> None:
        clone._value, clone.is_dirty = self._value, self.is_dirty

    def forget_edits(self) -> None:
        self.is_dirty = self.user_validity = False
        self._value_before_edit = None

    def length_problems(self) -> Problems:
        length = utf16_length(self._value) if self.is_user_edited else 0
        using = f"(you are currently using {length} character{'s' * (length != 1)})."
        if 0 <= (limit := self.max_length) < length:
            return {"too_long": f"Please shorten this text to {limit} characters or less {using}"}
        if 0 < length < (limit := self.min_length):
            return {"too_short": f"Please lengthen this text to {limit} characters or more {using}"}
        return {}

    def direction_entries(self) -> Iterator[Entry]:
        if self.dir_name:
            yield self.dir_name, directionality(self)

    # Editing as a person. Only `commit_edit` sends an event.

    @property
    def editing_value(self) -> str:
        """The text as the person sees it: "1e" in a number field whose value is empty."""
        return self._value if self._typed is None else self._typed

    def edit_as_user(self, start: int, end: int, text: str) -> None:
        """Replace a range of `editing_value`, and put the caret after the new text."""
        before = utf16_slice(self.editing_value, 0, start) + text
        self.set_value_as_user(join_surrogates(before + utf16_slice(self.editing_value, end)))
        self._move_caret(utf16_length(before))

    def set_value_as_user(self, text: str) -> None:
        if self._value_before_edit is None:
            self._value_before_edit = self._value
        self._value = self.value_of_typed(text)
        self._typed = text if self.is_text_field else None
        self.is_dirty = self.is_user_edited = True
        self._move_caret(utf16_length(self.editing_value))

    def commit_edit(self) -> bool:
        """Send `change` if the person has changed the value since the last commit. Returns whether it did."""
        before, self._value_before_edit = self._value_before_edit, None
        if before is not None:
            self.user_validity = True
        if before is None or before == self._value:
            return False
        self.fire("change", bubbles=True)
        return True

    # The selection

    def set_selection(self, start: int, end: int, direction: str = "forward") -> bool:
        """Select a range of `editing_value`. Returns whether that changed anything."""
        end = min(end, utf16_length(self.editing_value))
        selection = (min(start, end), end, "backward" if direction == "backward" else "forward")
        is_changed, self.selection = selection != self.selection, selection
        if is_changed and self.tree_scope is not None:
            self._queue_once("selectionchange")
        return is_changed

    def _move_caret(self, offset: int) -> None:
        if self.node_document.focused is self:
            self.set_selection(offset, offset)
        else:
            self.selection = (offset, offset, "forward")

    def _select(self, start: int, end: int, direction: str = "forward") -> None:
        if self.set_selection(start, end, direction):
            self._queue_once("select")

    def _queue_once(self, type: str) -> None:
        def send() -> None:
            self._pending_events = tuple(other for other in self._pending_events if other != type)
            self.fire(type, bubbles=True)

        if self.scope is not None and type not in self._pending_events:
            self._pending_events += (type,)
            self.scope.queue_task(send)

    def _require_selection_api(self) -> None:
        if not self.has_selection_api:
            kind = ascii_lower(self.attrs.get("type", ""))
            message = f"The input element's type ('{kind}') does not support selection."
            raise DOMException(message, "InvalidStateError")

    @method
    def select(self) -> None:
        if self.is_text_field:
            self._select(0, utf16_length(self.editing_value))
        # Chromium does this too, though the standard does not ask for it.
        if is_focusable(self):
            move_focus(self.node_document, self)

    @attribute
    def selection_start(self) -> int | None:
        return self.selection[0] if self.has_selection_api else None

    @selection_start.setter
    def selection_start(self, start: UnsignedLong | None) -> None:
        self.set_selection_range(start or 0, max(start or 0, self.selection[1]), self.selection[2])

    @attribute
    def selection_end(self) -> int | None:
        return self.selection[1] if self.has_selection_api else None

    @selection_end.setter
    def selection_end(self, end: UnsignedLong | None) -> None:
        self.set_selection_range(self.selection[0], end or 0, self.selection[2])

    @attribute
    def selection_direction(self) -> str | None:
        return self.selection[2] if self.has_selection_api else None

    @selection_direction.setter
    def selection_direction(self, direction: str | None) -> None:
        self.set_selection_range(self.selection[0], self.selection[1], direction or "none")

    @method
    def set_selection_range(self, start: UnsignedLong, end: UnsignedLong, direction: str = "none") -> None:
        self._require_selection_api()
        self._select(start, end, direction)

    @method
    def set_range_text(
        self,
        replacement: str,
        start: UnsignedLong | UndefinedType = UNDEFINED,
        end: UnsignedLong | UndefinedType = UNDEFINED,
        mode: Literal["select", "start", "end", "preserve"] = "preserve",
    ) -> None:
        if isinstance(start, int) and not isinstance(end, int):
            raise JsTypeError("setRangeText takes a start and an end, or neither.")
        self._require_selection_api()
        first, last, _ = self.selection
        if not (isinstance(start, int) and isinstance(end, int)):
            start, end = first, last
        if start > end:
            message = f"The provided start value ({start}) is larger than the provided end value ({end})."
            raise DOMException(message, "IndexSizeError")
        text = self.editing_value
        start, end = min(start, utf16_length(text)), min(end, utf16_length(text))
        self.is_dirty = True
        text = join_surrogates(utf16_slice(text, 0, start) + replacement + utf16_slice(text, end))
        self.store_value(self.sanitize(text))
        new_end = start + utf16_length(replacement)
        preserved = (
            first + new_end - end if first > end else min(first, start),
            last + new_end - end if last > end else new_end if last > start else last,
        )
        ranges = {"select": (start, new_end), "start": (start, start), "end": (new_end, new_end)}
        self._select(*ranges.get(mode, preserved))
