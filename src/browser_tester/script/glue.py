"""JavaScript files that run in a realm beside the page's scripts.

A glue file is one strict expression, `(function (host, tools) { ... })`. `host` has the Python functions that
its module supplies; `tools` has the helpers of `js/binder.js` and the untouched built-ins.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

FILENAME = "<browser-tester>"
"""The file name of every glue frame in a stack trace, so that reports can leave them out."""

GLUE: list[Glue] = []


class Glue:
    """Declare a glue file. It runs once in a realm, when first needed, and returns its exports.

    It is needed when Python calls `realm.exports(glue)`, when a script touches one of `global_names`
    (each is then taken from the exports), or at once if it is `eager`, which every page pays for.
    `host` receives the global scope and returns the functions for the file.
    """

    def __init__(
        self,
        path: Path,
        *,
        host: Callable[[Any], Mapping[str, object]] = lambda _scope: {},
        global_names: tuple[str, ...] = (),
        eager: bool = False,
    ) -> None:
        self.path = path
        self.host = host
        self.global_names = global_names
        self.eager = eager
        GLUE.append(self)

    @cached_property
    def source(self) -> str:
        return '"use strict";' + self.path.read_text(encoding="utf-8")
