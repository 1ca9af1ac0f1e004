"""`Date` on the page's clock."""

from __future__ import annotations

from pathlib import Path

from ..script.glue import Glue

Glue(
    Path(__file__).with_name("js") / "date.js",
    host=lambda scope: {"now": lambda: scope.loop.now_ms},
    global_names=("Date",),
)
