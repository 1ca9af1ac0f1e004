"""https://drafts.csswg.org/css-color-4/#serializing-color-values"""

from __future__ import annotations

import colorsys
import math

from ..lazy import regex
from . import calc
from .tokens import DEGREES, Token, format_number, significant, split_commas, unit_of

_SYSTEM = dict(
    entry.split(":")
    for entry in """accentcolor:0075ff accentcolortext:ffffff activetext:ff0000 buttonborder:000000
    buttonface:efefef buttontext:000000 canvas:ffffff canvastext:000000 field:ffffff fieldtext:000000
    graytext:808080 highlight:0041c6cc highlighttext:ffffff linktext:0000ee mark:ffff00 marktext:000000
    selecteditem:1967d2 selecteditemtext:ffffff visitedtext:551a8b window:ffffff windowtext:000000
    threedface:efefef -webkit-link:0000ee -webkit-focus-ring-color:101010 transparent:00000000""".split()
)
# What 100% is in each channel. `None` marks a hue.
_SPACES: dict[str, tuple[float | None, ...]] = {
    "rgb": (255, 255, 255),
    "hsl": (None, 100, 100),
    "hwb": (None, 100, 100),
    "lab": (100, 125, 125),
    "lch": (100, 150, None),
    "oklab": (1, 0.4, 0.4),
    "oklch": (1, 0.4, None),
    "color": (1, 1, 1),
}
_HEX = regex(r"[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8}")


def parse_color(token: Token, is_computed: bool = False) -> str | None:
    """Names stay names until they are computed, and `currentcolor` even then."""
    if token.type == "hash":
        return _from_hex(token.value) if _HEX.fullmatch(token.value) else None
    if token.type == "ident":
        computed = _from_name(token.lower_value)
        return computed if is_computed or computed is None else str(token.lower_value)
    if token.type != "function":
        return None
    name, arguments = token.lower_name, significant(token.arguments)
    if name == "light-dark":
        pair = [parse_color(g[0], is_computed) if len(g) == 1 else None for g in split_commas(arguments)]
        if len(pair) != 2 or None in pair:
            return None
        return pair[0] if is_computed else f"light-dark({pair[0]}, {pair[1]})"
    name = name.removesuffix("a") if name in ("rgba", "hsla") else name
    is_relative = name in _SPACES and arguments and arguments[0].serialize() == "from"
    if name == "color-mix" or is_relative:
        groups = (" ".join(parse_color(t) or t.serialize() for t in g) for g in split_commas(arguments))
        return f"{name}({', '.join(groups)})"
    return _from_channels(name, arguments) if name in _SPACES else None


def _from_name(name: str) -> str | None:
    from tinycss2 import color3

    if name in _SYSTEM:
        return _from_hex(_SYSTEM[name])
    if name in ("currentcolor", "rebeccapurple"):
        return name if name == "currentcolor" else _from_hex("639")
    color = color3.parse_color(name) if name.isalpha() else None
    return color and _legacy([channel * 255 for channel in color[:3]], 1)


def _from_hex(digits: str) -> str:
    red, green, blue, *alpha = bytes.fromhex(digits if len(digits) > 4 else "".join(d * 2 for d in digits))
    return _legacy([red, green, blue], alpha[0] / 255 if alpha else 1)


def _legacy(channels: list[float], alpha: float) -> str:
    text = ", ".join(str(int(max(0, min(channel, 255)) + 0.500001)) for channel in channels)
    byte = int(alpha * 255 + 0.5)
    if byte == 255:
        return f"rgb({text})"
    # The shortest decimal that gives the same byte.
    short = round(byte / 255, 2)
    return f"rgba({text}, {format_number(short if int(short * 255 + 0.5) == byte else round(byte / 255, 3))})"


def _from_channels(name: str, arguments: list[Token]) -> str | None:
    space = ""
    if name == "color" and arguments and arguments[0].type == "ident":
        space = arguments.pop(0).lower_value + " "
    has_commas = "," in arguments
    if has_commas:
        if name not in ("rgb", "hsl") or len(arguments) % 2 == 0 or any(t != "," for t in arguments[1::2]):
            return None
        arguments = arguments[::2]
    elif len(arguments) > 3 and (arguments.pop(3) != "/" or len(arguments) != 4):
        return None
    parsed = [_channel(token, whole) for token, whole in zip(arguments, (*_SPACES[name], 1), strict=False)]
    channels = [channel for channel in parsed if channel]
    if len(channels) != len(arguments) or len(channels) < 3:
        return None
    values, units = [value for value, _ in channels], [unit for _, unit in channels]
    is_uniform = units[0] == units[1] == units[2] if name == "rgb" else units[1:3] == ["%", "%"]
    if has_commas and (not is_uniform or "none" in units):
        return None
    alpha = max(0, min(values[3], 1)) if len(values) == 4 else 1
    if name == "rgb":
        return _legacy(values[:3], alpha)
    if name in ("hsl", "hwb"):
        return _legacy([channel * 255 for channel in _cylinder_to_rgb(name, *values[:3])], alpha)
    text = " ".join("none" if unit == "none" else format_number(value) for value, unit in channels[:3])
    return f"{name}({space}{text}{f' / {format_number(alpha)}' if alpha < 1 else ''})"


def _channel(token: Token, whole: float | None) -> tuple[float, str] | None:
    if token.type == "ident":
        return (0, "none") if token.lower_value == "none" else None
    value, unit = getattr(token, "value", 0), unit_of(token)
    if token.type == "function" and (result := calc.simplify(token, None)) and result.single:
        value, unit = result.single
    if unit is None:
        return None
    value = 0 if math.isnan(value) else max(-1e30, min(value, 1e30))
    if whole is None:
        return (value * DEGREES.get(unit, 1) % 360, "") if unit in ("", *DEGREES) else None
    return (value, unit) if unit == "" else (value * whole / 100, unit) if unit == "%" else None


def _cylinder_to_rgb(name: str, hue: float, second: float, third: float) -> tuple[float, ...]:
    second, third = (max(0, min(value / 100, 1)) for value in (second, third))
    if name == "hsl":
        return colorsys.hls_to_rgb(hue / 360, third, second)
    if second + third >= 1:
        return (second / (second + third),) * 3
    return tuple(pure * (1 - second - third) + second for pure in colorsys.hls_to_rgb(hue / 360, 0.5, 1))
