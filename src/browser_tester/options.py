"""The options of a page: all that it knows of the world outside."""

from __future__ import annotations

import difflib
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any, Literal

import ada_url

from .errors import InvalidArgument, UnknownOption
from .lazy import regex


@dataclass(frozen=True)
class PageOptions:
    url: str | None = None
    root: str | os.PathLike[str] | None = None
    url_map: Mapping[str, str] = field(default_factory=dict)
    local_storage: Mapping[str, str] = field(default_factory=dict)
    now: int = 0
    timezone: str = "UTC"
    locale: str = "en-US"
    viewport: tuple[int, int] = (1280, 720)
    random_seed: int = 0
    script_errors: Literal["raise", "collect"] = "raise"
    allow_eval: bool = False
    scripts_after_parse: bool = False
    time_limit: float = 10.0
    memory_limit: int = 512 * 1024 * 1024

    def __post_init__(self) -> None:
        for name, (is_valid, wanted) in _RULES.items():
            value = getattr(self, name)
            if not is_valid(value):
                raise InvalidArgument(f"the option {name} must be {wanted}, not {value!r}")

    @classmethod
    def from_mapping(cls, options: Mapping[str, Any]) -> PageOptions:
        for name in options:
            if name not in _RULES:
                known = [option.name for option in fields(cls)]
                near = difflib.get_close_matches(name, known, 1)
                hint = f"did you mean {near[0]}?" if near else "the options are " + ", ".join(known)
                raise UnknownOption(f"unknown page option {name!r}: {hint}")
        return cls(**options)


def _is_timezone(value: object) -> bool:
    if value == "UTC":
        return True
    import icu  # Slow to import, and most pages stay in UTC.

    return isinstance(value, str) and icu.TimeZone.createTimeZone(value).getID() != "Etc/Unknown"


def _is_text_mapping(value: object) -> bool:
    return isinstance(value, Mapping) and all(
        isinstance(text, str) for pair in value.items() for text in pair
    )


def _is_size(value: object) -> bool:
    return (
        isinstance(value, tuple | list) and len(value) == 2 and all(type(n) is int and n > 0 for n in value)
    )


_LANGUAGE_TAG = regex(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*")

_RULES: dict[str, tuple[Callable[[Any], object], str]] = {
    "url": (lambda v: v is None or (isinstance(v, str) and ada_url.check_url(v)), "an absolute URL"),
    "root": (
        lambda v: v is None or (isinstance(v, str | os.PathLike) and os.path.isdir(v)),
        "a folder that exists",
    ),
    "url_map": (_is_text_mapping, "a mapping of URLs to paths"),
    "local_storage": (_is_text_mapping, "a mapping of text to text"),
    "now": (lambda v: type(v) is int and abs(v) <= 8.64e15, "whole milliseconds since 1970"),
    "timezone": (_is_timezone, "an IANA time zone such as Asia/Tokyo"),
    "locale": (lambda v: isinstance(v, str) and _LANGUAGE_TAG.fullmatch(v), "a language tag such as en-US"),
    "viewport": (_is_size, "a width and a height in pixels"),
    "random_seed": (lambda v: type(v) is int and v >= 0, "a whole number, 0 or more"),
    "script_errors": (lambda v: v in ("raise", "collect"), '"raise" or "collect"'),
    "allow_eval": (lambda v: type(v) is bool, "true or false"),
    "scripts_after_parse": (lambda v: type(v) is bool, "true or false"),
    "time_limit": (lambda v: type(v) in (int, float) and v > 0, "a number of seconds above 0"),
    "memory_limit": (
        lambda v: type(v) is int and 2**20 <= v <= 2**50,
        "a number of bytes, from 2**20 to 2**50",
    ),
}
