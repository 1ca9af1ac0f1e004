"""Loads the modules whose import declares something to scripts."""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module

# In the order of the layers. A module here that needs a slow library imports it on first use.
_PACKAGES = ("dom", "html", "css", "web", "page")


@cache
def load_web_platform() -> None:
    """Import every module of the platform, so that a new web API needs no entry in any list."""
    base = os.path.dirname(__file__)
    for package in _PACKAGES:
        for folder, _, files in sorted(os.walk(os.path.join(base, package))):
            parent = os.path.relpath(folder, base).replace(os.sep, ".")
            for file in sorted(files):
                # A leading underscore keeps a module out, for its users to import when they need it.
                if file.endswith(".py") and not file.startswith("_"):
                    import_module(f"{__package__}.{parent}.{file[:-3]}")
