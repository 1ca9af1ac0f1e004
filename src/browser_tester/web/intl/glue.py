"""Connects `js/intl.js` to the formatters."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from ...dom.scope import GlobalScope
from ...script.glue import Glue

_FOLDER = Path(__file__).parent.with_name("js")


def _host(scope: GlobalScope) -> dict[str, object]:
    options, loop = scope.environment.options, scope.loop
    invoke: Callable[..., object] | None = None

    # Libraries look at `Intl` only to see that it exists, which must not cost them the import of ICU.
    def call(*arguments: object) -> object:
        nonlocal invoke
        if invoke is None:
            from ._services import invoke
        assert invoke
        return invoke(options.locale, options.timezone, *arguments)

    return {"call": call, "now": lambda: loop.now_ms}


_INTL = Glue(_FOLDER / "intl.js", host=_host, global_names=("Intl",))
Glue(
    _FOLDER / "locale_methods.js",
    host=lambda scope: {"load": lambda: scope.realm.exports(_INTL)},
    eager=True,
)
