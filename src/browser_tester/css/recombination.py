"""Writes a shorthand from its longhands' values, as Chromium does. An empty result means that it cannot."""

from __future__ import annotations

from collections.abc import Callable

from .grammar import join, shortest_sides
from .properties import specified_initial
from .shorthands import POSITIONAL, WRITES_INITIAL, Values, implied_line, words
from .syntax import split_list
from .tokens import WIDE_KEYWORDS

_WHITE_SPACE = {
    "collapse wrap": "normal",
    "collapse nowrap": "nowrap",
    "preserve nowrap": "pre",
    "preserve wrap": "pre-wrap",
    "preserve-breaks wrap": "pre-line",
    "break-spaces wrap": "break-spaces",
}
_TOLERATES_INITIAL = WRITES_INITIAL | {"background-position", "border", "flex", "flex-flow", "columns", "gap"}


def recombine(name: str, values: Values) -> str:
    """`values` has the longhands, in the order of `longhands_of`."""
    distinct = set(values.values())
    if wide := distinct & WIDE_KEYWORDS:
        if len(distinct) == 1:
            return distinct.pop()
        if wide != {"initial"} or name not in _TOLERATES_INITIAL:
            return ""
    if name in POSITIONAL:
        return join(shortest_sides(tuple(values.values())))
    if name in WRITES_INITIAL and name != "background":
        return _without_initials(values) or "none" if name == "text-decoration" else _given(values)
    if name.startswith(("border-block-", "border-inline-")):
        return _without_initials(values) or _given(values)
    return _WRITERS.get(name, _line if name.startswith("border-") else _shortest)(values)


def _given(values: Values) -> str:
    return " ".join(value for value in values.values() if value != "initial")


def _is_initial(name: str, value: str) -> bool:
    return value in ("initial", specified_initial(name))


def _without_initials(values: Values) -> str:
    return " ".join(value for name, value in values.items() if not _is_initial(name, value))


def _shortest(values: Values) -> str:
    return _without_initials(values) or next(iter(values.values()))


def _line(values: Values) -> str:
    """One width, style and colour for every side that the shorthand covers."""
    common: Values = {}
    for aspect in ("width", "style", "color"):
        sides = {
            name: value for name, value in values.items() if name.endswith(aspect) and "image" not in name
        }
        if len(set(sides.values())) != 1:
            return ""
        common.update([sides.popitem()])
    has_image = _without_initials({name: value for name, value in values.items() if "image" in name})
    return "" if has_image else _without_initials(common)


def _border_image(values: Values) -> str:
    source = values.pop("border-image-source")
    return "{} {} / {} / {} {}".format(source, *values.values()) if _without_initials(values) else source


def _radii(values: Values) -> str:
    corners = [words(value) for value in values.values()]
    across, down = (join(shortest_sides(tuple(corner[end] for corner in corners))) for end in (0, -1))
    return across if across == down else f"{across} / {down}"


def _grid_lines(values: Values) -> str:
    lines = list(values.values())
    while len(lines) > 1 and lines[-1] == implied_line(lines[max(len(lines) - 3, 0)]):
        lines.pop()
    return " / ".join(lines)


def _grid(values: Values) -> str:
    rows, columns, *_ = values.values()
    if _without_initials(dict(list(values.items())[2:])):
        return ""
    return "none" if rows == columns == "none" else f"{rows} / {columns}"


def _font(values: Values) -> str:
    size, height, family = (values.pop(name) for name in ("font-size", "line-height", "font-family"))
    start = {name: values.pop(f"font-{name}") for name in ("style", "variant-caps", "weight", "stretch")}
    if _without_initials(values) or start["variant-caps"] not in ("normal", "small-caps"):
        return ""
    size += "" if height == "normal" else f" / {height}"
    return " ".join([*(value for value in start.values() if value != "normal"), size, family])


def _layered(write: Callable[[Values], str]) -> Callable[[Values], str]:
    def write_layers(values: Values) -> str:
        color = values.pop("background-color", None)
        lists = {name: split_list(value) for name, value in values.items()}
        count = max(map(len, lists.values()))
        layers = [
            {name: items[index] if index < len(items) else "initial" for name, items in lists.items()}
            for index in range(count)
        ]
        if color is not None:
            layers[-1]["background-color"] = color
        return ", ".join(map(write, layers))

    return write_layers


def _background(layer: Values) -> str:
    image, x, y, size, *rest = layer.values()
    start = [value for value in (image, x, y) if value != "initial"]
    if size != "initial":
        start += (
            ["/", size] if (x, y) != ("initial", "initial") else ["0% 0% /" if start else " 0% 0% /", size]
        )
    return " ".join(start + [value for value in rest if value != "initial"])


def _mask(layer: Values) -> str:
    image, x, y, size, *_ = layer.values()
    position = f"{x} {y} / {size}" if size != "auto" else "" if x == y == "0%" else f"{x} {y}"
    rest = _without_initials(dict(list(layer.items())[4:]))
    return " ".join(filter(None, ["" if image == "none" else image, position, rest])) or "none"


def _animation(values: Values) -> str:
    rest = {name: values.pop(name) for name in list(values)[8:]}
    return "" if _without_initials(rest) else _layered(_given)(values)


def _white_space(values: Values) -> str:
    return _WHITE_SPACE.get(_given(values)) or _shortest(values)


_WRITERS: dict[str, Callable[[Values], str]] = {
    **dict.fromkeys(["grid-row", "grid-column", "grid-area"], _grid_lines),
    **dict.fromkeys(["grid", "grid-template"], _grid),
    **dict.fromkeys(["background-position", "mask-position"], _layered(_given)),
    "animation": _animation,
    "background": _layered(_background),
    "border": _line,
    "border-image": _border_image,
    "border-radius": _radii,
    "container": lambda values: " / ".join(values.values()).removesuffix(" / normal"),
    "flex": _given,
    "font": _font,
    "marker": lambda values: values["marker-start"] if len(set(values.values())) == 1 else "",
    "mask": _layered(_mask),
    "transition": _layered(_shortest),
    "white-space": _white_space,
}
