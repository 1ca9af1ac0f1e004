"""What a snapshot takes in and leaves out."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ..dom.environment import Environment
from ..dom.selectors import compile_selector
from ..errors import InvalidArgument
from ..web.network.secrets import Secrets

# In the order that a baseline lists them. One that is not in `DEFAULT_CHANNELS` is opt-in.
CHANNELS = ("dom", "trace", "timers", "effects", "content")
DEFAULT_CHANNELS = ("dom", "trace", "timers", "effects")

REDACTED = "[redacted]"


class SnapshotOptions(NamedTuple):
    ignore: Sequence[str] = ()
    within: Sequence[str] = ()
    redact: Sequence[str] = ()
    capture: Sequence[str] = DEFAULT_CHANNELS

    @classmethod
    def from_mapping(cls, options: Mapping[str, Any]) -> SnapshotOptions:
        """Check the options. Each takes one text or a list of them."""
        checked = {}
        for name, given in options.items():
            if name not in cls._fields:
                raise InvalidArgument(f"unknown snapshot option {name!r}: use {', '.join(cls._fields)}")
            values = [given] if isinstance(given, str) else given
            if not isinstance(values, list | tuple) or not all(isinstance(v, str) for v in values):
                raise InvalidArgument(f"the snapshot option {name} takes a text or a list, not {given!r}")
            if name == "capture" and not values:
                raise InvalidArgument(f"capture names no channel: choose from {', '.join(CHANNELS)}")
            for value in values:
                _CHECKS[name](value)
            checked[name] = tuple(values)
        return cls(**checked)

    def redactor(self, environment: Environment) -> Callable[[str], str]:
        """Applies `redact`, and masks the tokens that the page's app has issued."""
        mask = environment.service(Secrets).redact
        return (lambda text: self.redacted(mask(text))) if self.redact else mask

    def redacted(self, text: str) -> str:
        for pattern in self.redact:
            text = re.sub(pattern, lambda match: match[0] and REDACTED, text)
        return text


def _check_pattern(pattern: str) -> None:
    try:
        re.compile(pattern)
    except (re.error, RecursionError, OverflowError) as error:
        raise InvalidArgument(f"redact: {pattern!r} is not a regular expression: {error}") from None


def _check_channel(channel: str) -> None:
    if channel not in CHANNELS:
        raise InvalidArgument(f"capture: {channel!r} is no channel: choose from {', '.join(CHANNELS)}")


_CHECKS: dict[str, Any] = {
    "ignore": compile_selector,
    "within": compile_selector,
    "redact": _check_pattern,
    "capture": _check_channel,
}
