"""Copy, cut and paste, and `document.execCommand`: https://w3c.github.io/clipboard-apis/#clipboard-actions"""

from __future__ import annotations

from collections.abc import Callable

from ..dom.character_data import Text
from ..dom.document import Document
from ..dom.element import Element
from ..dom.event import Event
from ..dom.infra import ascii_lower, utf16_length, utf16_slice
from ..html.document import body_of
from ..html.element import is_editable
from ..html.forms.text_control import TextControl
from ..html.selection import Selection
from ..html.ui_events import InputEvent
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


def _takes_text(target: Element) -> bool:
    if isinstance(target, TextControl):
        return target.is_text_field and target.is_mutable
    return is_editable(target)


def _replace_selection(
    window: Window, target: Element, text: str, input_type: str, asks: bool = True
) -> bool:
    """With `asks`, listeners of `beforeinput` may refuse."""
    fields = {"bubbles": True, "composed": True, "input_type": input_type, "data": text or None}
    if not _takes_text(target) or (
        asks and not target.dispatch(InputEvent("beforeinput", cancelable=True, **fields))
    ):
        return False
    if isinstance(target, TextControl):
        start, end, _ = target.selection
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        if target.is_html("input"):
            text = text.rstrip("\n").replace("\n", " ")
        if target.max_length >= 0:
            room = target.max_length - utf16_length(target.editing_value) + end - start
            text = utf16_slice(text, 0, max(room, 0))
        target.edit_as_user(start, end, text)
    else:
        _replace_in_editor(window.service(Selection), target, text)
    target.dispatch(InputEvent("input", **fields))
    return True


def _replace_in_editor(selection: Selection, editor: Element, text: str) -> None:
    node = Text(editor.node_document, text)
    if selection.range is None or not editor.contains(selection.anchor_node):
        editor.append_child(node)
    else:
        selection.range.delete_contents()
        selection.range.insert_node(node)
        selection.collapse(node, utf16_length(text))


def copy(window: Window, target: Element, cuts: bool = False) -> bool:
    """Copy the selection, or what a listener that cancels the event has set instead."""
    clipboard, data = window.environment.service(SystemClipboard), DataTransfer()
    if not _send(target, "cut" if cuts else "copy", data):
        if strings := data.items.strings():
            clipboard.write({mime_type: encode_text(text) for mime_type, text in strings.items()})
    elif (text := _selected_text(window, target)) and (not cuts or _takes_text(target)):
        clipboard.write({"text/plain": encode_text(text)})
        if cuts:
            _replace_selection(window, target, "", "deleteByCut")
    return True


def paste(window: Window, target: Element) -> None:
    clipboard, data = window.environment.service(SystemClipboard), DataTransfer()
    for mime_type, content in clipboard.content.items():
        if mime_type == "image/png":
            data.items.add(File(content, "image.png", mime_type, window.loop.now_ms))
        else:
            data.items.add(content.decode("utf-8", "replace"), mime_type)
    if _send(target, "paste", data) and clipboard.text:
        _replace_selection(window, target, clipboard.text, "insertFromPaste")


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
    "inserttext": lambda window, target, value: _replace_selection(
        window, target, value, "insertText", asks=False
    ),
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
