"""Makes a file name, valid on every common file system, from any scenario's name."""

from __future__ import annotations

import difflib
import os
import re
import unicodedata
from collections.abc import Iterable

from ..lazy import regex

_UNSAFE = regex(r'[\x00-\x1f\x7f-\x9f\ud800-\udfff"%*/:<>?\\|~]|^[.@ ]')
_WINDOWS_DEVICE = regex(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)
_LONGEST_BYTES = 150


def file_stem(name: str) -> str:
    """Different names give different stems."""
    name = unicodedata.normalize("NFC", name)
    stem = _UNSAFE.sub(lambda match: _percent_encoded(match[0]), name)
    if _WINDOWS_DEVICE.match(stem):
        stem = _percent_encoded(stem[0]) + stem[1:]
    if len(stem.encode()) > _LONGEST_BYTES:
        stem = f"{stem.encode()[:_LONGEST_BYTES].decode(errors='ignore')}~{fingerprint(name)}"
    return stem


def on_disk(name: str) -> str:
    """The file name whose bytes are `name` in UTF-8, even where the locale has another encoding."""
    return os.fsdecode(name.encode(errors="surrogatepass"))


def folder_name(name: str) -> str:
    """The name under `snapshots/` of a folder or a page. Those that start with `@` are ours."""
    return _percent_encoded(name[0]) + name[1:] if name[0] in "@%" or name in (".", "..") else name


def fingerprint(name: str) -> str:
    import hashlib  # Slow to import, and seldom needed.

    return hashlib.sha256(name.encode(errors="surrogatepass")).hexdigest()[:10]


def folded(name: str) -> str:
    """Equal for two names that a case-insensitive disk takes for one."""
    return unicodedata.normalize("NFD", name).casefold()


def suggestion(name: str, known: Iterable[str]) -> str:
    """The nearest known name, or else all of them."""
    names = list(known)
    if near := difflib.get_close_matches(name[:100], names, 1):
        return f"did you mean {near[0]}?"
    return f"use one of {', '.join(names)}"


def _percent_encoded(text: str) -> str:
    return "".join(f"%{byte:02X}" for byte in text.encode(errors="surrogatepass"))
