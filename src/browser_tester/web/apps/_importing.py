"""Finds the app that a text such as `package.module:app` names."""

from __future__ import annotations

import re
import sys
import traceback
from functools import reduce
from importlib import import_module
from pathlib import Path
from typing import Any

from ...errors import InvalidArgument


def import_app(name: str, root: Path) -> Any:
    """`module:create_app()` calls a factory. Modules are also looked for in `root`, and in its `src`."""
    match = re.fullmatch(r"(\w+(?:\.\w+)*):(\w+(?:\.\w+)*)(\(\))?", name)
    if match is None:
        raise InvalidArgument(
            f"an app is named as package.module:app or package.module:create_app(), not {name!r}"
        )
    module, attribute, is_factory = match.groups()
    top = module.partition(".")[0]
    for folder in (root.resolve() / "src", root.resolve()):
        if str(folder) not in sys.path and ((folder / top).is_dir() or (folder / f"{top}.py").is_file()):
            sys.path.insert(0, str(folder))
    try:
        found = reduce(getattr, attribute.split("."), import_module(module))
        return found() if is_factory else found  # type: ignore[operator]
    except Exception as error:
        frames = [
            frame
            for frame in traceback.extract_tb(error.__traceback__)[1:]
            if "importlib" not in frame.filename
        ]
        place = f" (at {frames[-1].filename}:{frames[-1].lineno})" if frames else ""
        raise InvalidArgument(
            f"cannot import the app {name}: {type(error).__name__}: {error}{place}"
        ) from error
