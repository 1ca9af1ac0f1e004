"""A browser tab: one environment, and the window that it shows now."""

from __future__ import annotations

from ..dom.document import Document
from ..dom.environment import Environment
from ..html.window import Window
from .fragments import go_to_fragment
from .loading import load_document
from .session_history import Entry, SessionHistory, Source


class Page:
    """A service of the environment, so that a window's APIs can reach it."""

    def __init__(self, environment: Environment) -> None:
        self.environment = environment
        url = environment.options.url or "about:blank"
        self.window = Window(environment, url, "<html>")
        # What the test itself loaded. It answers for its URL when nothing else does.
        self.first_source = Source("", url, "<html>")
        self.session = SessionHistory(Entry(url, self.first_source))

    @property
    def document(self) -> Document:
        return self.window.document

    def show(self, source: str, url: str, filename: str) -> None:
        """Start afresh with this document, and a history that holds only it. No script may be running."""
        self.first_source = Source(source, url, filename)
        self.session = SessionHistory(Entry(url, self.first_source))
        self.load_current_entry()

    def load_current_entry(self) -> None:
        """Replace the window by a new one that holds the entry's document."""
        entry, name = self.session.current, self.window.name
        self.window.dispose()
        self.window = Window(self.environment, entry.url, entry.source.filename)
        self.window.name = name
        load_document(self.window, entry.source.text)
        go_to_fragment(self.document)

    def close(self) -> None:
        for scope in tuple(self.environment.scopes):
            scope.dispose()
