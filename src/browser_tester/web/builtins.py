"""The engine's own functions that a page cannot keep: they are not deterministic, or differ from V8's."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from ..dom.scope import GlobalScope
from ..script.glue import Glue
from .v8_texts import explain_json, explain_pattern, to_radix

_FOLDER = Path(__file__).with_name("js")
_ON_FIRST_USE = {name: Glue(_FOLDER / f"{name}.js") for name in ("sort", "from_async", "regexp_statics")}


def _host(scope: GlobalScope) -> dict[str, object]:
    return {
        "random": scope.environment.random.next_float,
        "allowEval": scope.environment.options.allow_eval,
        "call": lambda name, *arguments: _FUNCTIONS[name](*arguments),
        "load": lambda name: scope.realm.exports(_ON_FIRST_USE[name]),
    }


def prepare_for(scope: GlobalScope, source: str) -> None:
    """`RegExp.$1` and its kin slow down every match, so they appear only for a script that names one."""
    if "RegExp.$" in source or "RegExp.last" in source:
        scope.realm.exports(_ON_FIRST_USE["regexp_statics"])


_FUNCTIONS: dict[str, Callable[..., object]] = {
    "json": explain_json,
    "pattern": explain_pattern,
    "radix": to_radix,
}

Glue(_FOLDER / "builtins.js", host=_host, eager=True)
