"""Drawing calls as effects."""

from __future__ import annotations

import json
import zlib
from json.encoder import encode_basestring

from ...dom.environment import Environment

_LINES_PER_STEP = 30


class DrawingLog:
    """A service of the environment.

    A step's first calls get a line each. The rest share one line with their count and checksum, so that an
    animation stays short and a change in it still shows.
    """

    def __init__(self, environment: Environment) -> None:
        self._effects = environment.effects
        self._count = self._checksum = self._last_index = 0
        self._last_line = ""

    def record(
        self, canvas: str, name: str, arguments: tuple[object, ...], is_assignment: bool = False
    ) -> None:
        lines = self._effects.recording
        if lines is None:
            return
        if self._last_index >= len(lines) or lines[self._last_index] is not self._last_line:
            # The recorder has taken the lines: this is a new step.
            self._count = self._checksum = 0
        shown = ", ".join(map(describe, arguments))
        line = f"canvas {describe(canvas)} {name}"
        line += f" = {shown}" if is_assignment else f"({shown})"
        self._count += 1
        if self._count > _LINES_PER_STEP:
            self._checksum = checksum(line, self._checksum)
            line = f"canvas more_calls={self._count - _LINES_PER_STEP} checksum={self._checksum:08x}"
        if self._count <= _LINES_PER_STEP + 1:
            self._last_index = len(lines)
            lines.append(line)
        lines[self._last_index] = self._last_line = line


def checksum(text: str, start: int = 0) -> int:
    return zlib.crc32(text.encode("utf-8", "surrogatepass"), start)


def describe(value: object) -> str:
    """Numbers are rounded, since the last digits of a sine differ between machines."""
    if type(value) is float and -1e15 < value < 1e15:
        return f"{value:z.3f}".rstrip("0").rstrip(".")
    if isinstance(value, str):
        return encode_basestring(value)
    if isinstance(value, int | float):
        return json.dumps(value)
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(describe, value))}]"
    if isinstance(value, dict):
        return describe(list(value.values()))
    return str(getattr(value, "trace_label", "null"))
