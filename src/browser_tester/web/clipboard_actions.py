"""Copy, cut and paste, and `document.execCommand`: https://w3c.github.io/clipboard-apis/#clipboard-actions"""

from __future__ import annotations

from collections.abc import Callable

from ..dom.document import Document
from ..dom.element import Element
from ..dom.event import Event
from ..dom.infra import ascii_lower, utf16_slice
from ..html.document import body_of
from ..html.editing.editors import editor_for
from ..html.editing.rich import RichEditor
from ..html.editing.text import TextEditor
from ..html.element import is_editable
from ..html.forms.text_control import TextControl
from ..html.selection import Selection
from ..html.window import Window
from ..script.idl import Readonly, extends, interface, method
from .blob import File
from .clipboard import SystemClipboard, encode_text
from .data_transfer import DataTransfer


@interface
class ClipboardEvent(Event):
    clipboard_data: Readonly[DataTransfer | None] = None


def _send(target: Element, type: str, data: DataTransfer) -> bool:
    event = ClipboardEvent(type, bubbles=True, cancelable=True, composed=True, clipboard_data=data)
    return target.dispatch(event)


def _selected_text(window: Window, target: Element) -> str:
    if not isinstance(target, TextControl):
        return window.service(Selection).to_string()
    is_secret = ascii_lower(target.attrs.get("type", "")) == "password"
    return "" if is_secret else utf16_slice(target.editing_value, *target.selection[:2])


def _editor(target: Element) -> TextEditor | RichEditor | None:
    return None if isinstance(target, TextControl) and not target.is_mutable else editor_for(target)


def copy(window: Window, target: Element, cuts: bool = False) -> bool:
    """Copy the selection, or what a listener that cancels the event has set instead."""
    clipboard, data = window.environment.service(SystemClipboard), DataTransfer()
    if not _send(target, "cut" if cuts else "copy", data):
        if strings := data.items.strings():
            clipboard.write({mime_type: encode_text(text) for mime_type, text in strings.items()})
    elif (text := _selected_text(window, target)) and (not cuts or _editor(target)):
        clipboard.write({"text/plain": encode_text(text)})
        if cuts and (editor := _editor(target)):
            editor.delete(backwards=True, input_type="deleteByCut")
    return True


def paste(window: Window, target: Element) -> None:
    clipboard, data = window.environment.service(SystemClipboard), DataTransfer()
    for mime_type, content in clipboard.content.items():
        if mime_type == "image/png":
            data.items.add(File(content, "image.png", mime_type, window.loop.now_ms))
        else:
            data.items.add(content.decode("utf-8", "replace"), mime_type)
    if _send(target, "paste", data) and clipboard.text and (editor := _editor(target)):
        editor.insert(clipboard.text, "insertFromPaste")


def _insert_text(_window: Window, target: Element, value: str) -> bool:
    if editor := _editor(target):
        editor.replace_selection(value, "insertText")
    return editor is not None


def _select_all(window: Window, target: Element, _value: str) -> bool:
    if isinstance(target, TextControl):
        target.select()
    else:
        window.service(Selection).select_all_children(
            target if is_editable(target) else body_of(window.document) or target
        )
    return True


_COMMANDS: dict[str, Callable[[Window, Element, str], bool]] = {
    "copy": lambda window, target, _value: copy(window, target),
    "cut": lambda window, target, _value: copy(window, target, cuts=True),
    "inserttext": _insert_text,
    "selectall": _select_all,
}


@extends(Document)
class _EditingCommands(Document):
    @method
    def exec_command(self, command: str, show_ui: bool = False, value: str = "") -> bool:
        """Rich-text commands change nothing: they are recorded, and report failure."""
        window, target = self.default_view, self.focused or body_of(self)
        if window is None or target is None:
            return False
        if run := _COMMANDS.get(ascii_lower(command)):
            return run(window, target, value)
        window.environment.effects.record("unsupported_command", command, value=value or None)
        return False

    @method
    def query_command_supported(self, command: str) -> bool:
        return ascii_lower(command) in _COMMANDS
