"""Media queries, visibility and sizes."""

from __future__ import annotations

from .queries import Queries


class Rendering(Queries):
    pass
