"""The list that Back and Forward move through: https://html.spec.whatwg.org/#session-history-entries"""

from __future__ import annotations

from ..web.structured_clone import Serialized

# Chromium's limit.
_MAX_ENTRIES = 50


class Source:
    """Where a document came from. Entries that share one are states of the same document."""

    def __init__(self, text: str, url: str, filename: str, referrer: str = "") -> None:
        self.text = text
        self.url = url
        self.filename = filename
        self.referrer = referrer


class Entry:
    scroll_restoration = "auto"

    def __init__(self, url: str, source: Source, state: Serialized | None = None) -> None:
        self.url = url
        self.source = source
        self.state = state


class SessionHistory:
    def __init__(self, first: Entry) -> None:
        self.entries = [first]
        self.index = 0

    @property
    def current(self) -> Entry:
        return self.entries[self.index]

    def add(self, entry: Entry, replace: bool) -> None:
        if entry.source is self.current.source:
            entry.scroll_restoration = self.current.scroll_restoration
        if replace:
            self.entries[self.index] = entry
        else:
            self.entries = [*self.entries[: self.index + 1], entry][-_MAX_ENTRIES:]
            self.index = len(self.entries) - 1
