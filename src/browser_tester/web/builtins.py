"""The engine's own functions that a deterministic page cannot keep: `Math.random` and `eval`."""

from __future__ import annotations

from pathlib import Path

from ..dom.scope import GlobalScope
from ..script.glue import Glue


def _host(scope: GlobalScope) -> dict[str, object]:
    return {"random": scope.environment.random.next_float, "allowEval": scope.environment.options.allow_eval}


Glue(Path(__file__).with_name("js") / "builtins.js", host=_host, eager=True)
