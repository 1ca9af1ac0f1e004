"""Mock pages, and where the page went."""

from __future__ import annotations

from .queries import Queries


class Navigation(Queries):
    pass
