"""Answers for `confirm` and `prompt`, and what `alert` and `print` were asked."""

from __future__ import annotations

from .queries import Queries


class Dialogs(Queries):
    pass
