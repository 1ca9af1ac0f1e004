"""A browser tab: one environment, and the window that it shows now."""

from __future__ import annotations

from ..dom.document import Document
from ..dom.environment import Environment
from ..html.window import Window
from .loading import load_document


class Page:
    """A service of the environment, so that a window's APIs can reach it."""

    def __init__(self, environment: Environment) -> None:
        self.environment = environment
        self.window = Window(environment, environment.options.url or "about:blank", "<html>")

    @property
    def document(self) -> Document:
        return self.window.document

    def show(self, source: str, url: str, filename: str) -> None:
        """Replace the window by a new one that holds this document. No script may be running."""
        self.window.dispose()
        self.window = Window(self.environment, url, filename)
        load_document(self.window, source)

    def close(self) -> None:
        for scope in tuple(self.environment.scopes):
            scope.dispose()
