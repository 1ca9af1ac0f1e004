"""Checks against the HTML content models."""

from __future__ import annotations

from .queries import Queries


class Content(Queries):
    pass
