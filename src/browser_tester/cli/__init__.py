"""The `bt` command. Each of its commands is a module here, listed in `app.py`."""

from __future__ import annotations

from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> None:
    from .app import build_app

    build_app()(arguments, prog_name="bt")
