"""Writes a step as a snapshot names it, as in `type_text "#name" "Taro"`, however it was called."""

from __future__ import annotations

import dataclasses
import inspect
from collections.abc import Callable, Mapping
from pathlib import PurePath
from typing import Any

from ..harness.vocabulary import STEPS, Call, parameters_of
from .quoting import quote, shorten

# A mock's body is input, which the steps file already holds in full.
_LONGEST_TEXT = 80


def step_title(number: int, step: str) -> str:
    return f"step {number}: {step}" if number else step


def label_of(call: Call, redacted: Callable[[str], str] = str) -> str:
    def show(value: Any) -> str:
        if isinstance(value, str):
            return quote(shorten(redacted(value), _LONGEST_TEXT))
        if value is None or isinstance(value, bool):
            return {None: "null", True: "true", False: "false"}[value]
        if isinstance(value, int | float):
            return str(value).removesuffix(".0")
        if isinstance(value, bytes | bytearray):
            return f"({len(value)} bytes)"
        if isinstance(value, PurePath):
            return show(value.name)
        if isinstance(value, list | tuple):
            return f"[{', '.join(map(show, value))}]"
        if dataclasses.is_dataclass(value):
            given = (field for field in dataclasses.fields(value) if not _is_default(value, field))
            return "{" + " ".join(f"{field.name}={show(getattr(value, field.name))}" for field in given) + "}"
        if isinstance(value, Mapping):
            return "{" + " ".join(f"{show(key)}={show(item)}" for key, item in value.items()) + "}"
        return f"({type(value).__name__})"

    words = [call.name]
    for index, parameter in enumerate(parameters_of(STEPS[call.name]) if call.name in STEPS else ()):
        name, default = parameter.name, parameter.default
        value = call.args[index] if index < len(call.args) else call.kwargs.get(name, default)
        if default is inspect.Parameter.empty:
            words.append(show(value))
        elif value != default:
            words.append(f"{name}={show(value)}")
    return " ".join(words)


def _is_default(instance: Any, field: dataclasses.Field[Any]) -> bool:
    default = field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
    return bool(getattr(instance, field.name) == default)
