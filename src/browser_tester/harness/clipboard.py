"""The clipboard: its content, its errors, and copying and pasting."""

from __future__ import annotations

from .queries import Queries


class Clipboard(Queries):
    pass
