"""What differs between the types of input: https://html.spec.whatwg.org/#states-of-the-type-attribute"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Literal, NamedTuple

from ...dom.infra import WHITESPACE
from . import dates, scales
from .addresses import split_addresses, with_ascii_domain
from .scales import Limits, Scale

# Takes the value and the element's attributes.
Sanitizer = Callable[[str, Mapping[str, str]], str]


def _one_line(value: str, _attrs: Mapping[str, str]) -> str:
    return value.replace("\n", "").replace("\r", "")


def _trimmed(value: str, attrs: Mapping[str, str]) -> str:
    return _one_line(value, attrs).strip(WHITESPACE)


def _email(value: str, attrs: Mapping[str, str]) -> str:
    value = _trimmed(value, attrs)
    return ",".join(map(with_ascii_domain, split_addresses(value) if "multiple" in attrs else [value]))


def _valid_on(scale: Scale) -> Sanitizer:
    return lambda value, _: value if value and scale.parse(value) is not None else ""


def _date_time(value: str, _attrs: Mapping[str, str]) -> str:
    ms = dates.parse_date_time(value)
    text = "" if ms is None else dates.format_date_time(ms)
    return text.rstrip("0") if "." in text else text


def _range(value: str, attrs: Mapping[str, str]) -> str:
    limits = Limits(scales.RANGE, attrs)
    return limits.format(limits.clamp(scales.parse_number(value)))


def _color(value: str, _attrs: Mapping[str, str]) -> str:
    if re.fullmatch("#[0-9a-fA-F]{6}", value):
        return value.lower()
    if not value:
        return "#000000"
    from tinycss2.color4 import parse_color

    color = parse_color(value)
    if color is None or isinstance(color, str) or color.space not in ("srgb", "hsl", "hwb"):
        return "#000000"
    channels = (min(max(channel or 0, 0), 1) for channel in color.to("srgb").coordinates)
    return "#" + "".join(f"{int(channel * 255 + 0.5):02x}" for channel in channels)


class InputType(NamedTuple):
    name: str
    # https://html.spec.whatwg.org/#dom-input-value
    mode: Literal["value", "default", "default/on", "filename"]
    # Which of these apply: typing, selection, pattern, readonly, required, list, dirname, validation.
    features: frozenset[str]
    sanitize: Sanitizer
    scale: Scale | None


def _types(
    names: str,
    mode: Literal["value", "default", "default/on", "filename"],
    features: str,
    sanitize: Sanitizer = lambda value, _: value,
    scale: Scale | None = None,
) -> dict[str, InputType]:
    return {
        name: InputType(name, mode, frozenset(features.split()), sanitize, scale) for name in names.split()
    }


_FIELD = "readonly required validation"
_TEXT = f"{_FIELD} typing pattern dirname"

INPUT_TYPES = {
    **_types("text search tel", "value", f"{_TEXT} selection list", _one_line),
    **_types("password", "value", f"{_TEXT} selection", _one_line),
    **_types("url", "value", f"{_TEXT} selection list", _trimmed),
    **_types("email", "value", f"{_TEXT} list", _email),
    **_types("number", "value", f"{_FIELD} list typing", _valid_on(scales.NUMBER), scales.NUMBER),
    **_types("date", "value", f"{_FIELD} list", _valid_on(scales.DATE), scales.DATE),
    **_types("month", "value", f"{_FIELD} list", _valid_on(scales.MONTH), scales.MONTH),
    **_types("week", "value", f"{_FIELD} list", _valid_on(scales.WEEK), scales.WEEK),
    **_types("time", "value", f"{_FIELD} list", _valid_on(scales.TIME), scales.TIME),
    **_types("datetime-local", "value", f"{_FIELD} list", _date_time, scales.DATE_TIME),
    **_types("range", "value", "validation list", _range, scales.RANGE),
    **_types("color", "value", "validation list", _color),
    **_types("checkbox radio", "default/on", "validation required"),
    **_types("file", "filename", "validation required"),
    **_types("hidden", "default", "dirname"),
    **_types("submit", "default", "validation dirname"),
    **_types("image reset button", "default", ""),
}
