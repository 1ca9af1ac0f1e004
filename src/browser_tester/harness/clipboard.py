"""The clipboard: its content, its errors, and copying and pasting."""

from __future__ import annotations

from ..web import clipboard_actions
from ..web.clipboard import ClipboardWriteArtifact, SystemClipboard, encode_text
from .queries import Queries
from .vocabulary import query, step


class Clipboard(Queries):
    @property
    def _clipboard(self) -> SystemClipboard:
        return self.environment.service(SystemClipboard)

    @step
    def copy(self, selector: str) -> None:
        """Send `copy` to an element, and copy the selected text unless a listener sets other data."""
        clipboard_actions.copy(self.page.window, self.query(selector))

    @step
    def paste(self, selector: str) -> None:
        """Send `paste` to an element, and put the clipboard's text in place of its selection."""
        clipboard_actions.paste(self.page.window, self.query(selector))

    @step
    def set_clipboard_text(self, text: str) -> None:
        """Put text on the clipboard."""
        self._clipboard.content = {"text/plain": encode_text(text)}

    @query
    def clipboard_text(self) -> str:
        """The text on the clipboard."""
        return self._clipboard.text

    @step
    def set_clipboard_read_error(self, error: str | None) -> None:
        """Make reading `navigator.clipboard` fail with an error of this name, such as NotAllowedError."""
        self._clipboard.read_error = error

    @step
    def set_clipboard_write_error(self, error: str | None) -> None:
        """Make writing to `navigator.clipboard` fail with an error of this name."""
        self._clipboard.write_error = error

    @step
    def clear_clipboard_errors(self) -> None:
        """Let reading and writing succeed again."""
        self._clipboard.read_error = self._clipboard.write_error = None

    @query
    def take_clipboard_writes(self) -> list[ClipboardWriteArtifact]:
        """What `navigator.clipboard.write` was given since the last call."""
        writes, self._clipboard.writes = self._clipboard.writes, []
        return writes
