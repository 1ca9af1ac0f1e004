"""The properties that Chromium has, read from two tables when a page first needs one."""

from __future__ import annotations

from functools import cache, lru_cache
from pathlib import Path

from ..lazy import regex

# Probing cannot show that these inherit, or shows it wrongly.
_ALSO_INHERITED = "text-shadow font-variant-east-asian font-variation-settings scrollbar-color".split()
_NOT_INHERITED = ("app-region",)
# Initial values whose specified form differs from the computed one.
_SPECIFIED_INITIALS = {
    "animation-duration": "auto",
    "background-color": "transparent",
    "font-size": "medium",
    "font-stretch": "normal",
    "font-weight": "normal",
    "justify-items": "legacy",
}
_LINE_WIDTH = regex(r"(border-(?!image).*|outline|column-rule)-width")
_SIDES = {"block-start": "top", "block-end": "bottom", "inline-start": "left", "inline-end": "right"}
_CORNERS = {"start-start": "top-left", "start-end": "top-right"}
_CORNERS |= {"end-start": "bottom-left", "end-end": "bottom-right"}
_LOGICAL = _SIDES | _CORNERS | {"inline-size": "width", "block-size": "height"}
_LOGICAL_PART = regex("|".join(_LOGICAL))


class Properties:
    def __init__(self) -> None:
        self.initial: dict[str, str] = {}
        self.inherited = set(_ALSO_INHERITED)
        self.shorthands: dict[str, tuple[str, ...]] = {}
        self.aliases: dict[str, str] = {}
        self.grammars: dict[str, str] = {}
        for line in _lines("properties.txt"):
            name, kind, *fields = line.split("\t")
            if kind == "alias":
                self.aliases[name] = fields[0]
            elif kind == "shorthand":
                self.shorthands[name] = tuple(fields[0].split())
            else:
                self.initial[name], self.grammars[name] = fields
                if kind == "inherited" and name not in _NOT_INHERITED:
                    self.inherited.add(name)
        # The order in which `border` sets its longhands shows wherever they cannot be joined again.
        aspects = ("width", "style", "color")
        sides = [
            f"border-{side}-{aspect}" for aspect in aspects for side in ("top", "right", "bottom", "left")
        ]
        self.shorthands["border"] = (*sides, *self.shorthands["border-image"])
        for name in "page-break-before", "page-break-after", "page-break-inside":
            self.shorthands[name] = (self.aliases.pop(name),)
        for line in _lines("grammars.txt"):
            names, _, grammar = line.partition(" = ")
            self.grammars.update(dict.fromkeys(names.split(), grammar))
        self.initial |= {name: "medium" for name in self.initial if is_line_width(name)}
        self.initial |= {"min-width": "auto", "min-height": "auto"}
        # By longhand, the widest first.
        self.containing: dict[str, list[str]] = {}
        for name in sorted(self.shorthands, key=lambda name: -len(self.shorthands[name])):
            for longhand in self.shorthands[name] if len(self.shorthands[name]) > 1 else ():
                self.containing.setdefault(longhand, []).append(name)
        names_in_css = [*self.initial, *self.shorthands, *self.aliases]
        self.script_names = dict(sorted((_camel(name.lstrip("-")), name) for name in names_in_css))
        self.spellings = {spelling: name for name in names_in_css for spelling in (name, _camel(name))}
        self.spellings |= self.script_names | {"cssFloat": "float"}
        self.spellings = {key: self.aliases.get(name, name) for key, name in self.spellings.items()}


def _lines(file: str) -> list[str]:
    text = Path(__file__).with_name(file).read_text("utf-8").replace("\n  ", " ")
    return [line for line in text.split("\n") if line and not line.startswith("#")]


def _camel(name: str) -> str:
    first, *rest = name.split("-")
    return first + "".join(map(str.capitalize, rest))


@cache
def properties() -> Properties:
    return Properties()


def property_named(name: str) -> str | None:
    """The standard name for one that is written in CSS, or `None` if there is no such property."""
    if name.startswith("--"):
        return name if len(name) > 2 else None
    table, name = properties(), name.lower()
    return name if name in table.initial or name in table.shorthands else table.aliases.get(name)


def longhands_of(name: str) -> tuple[str, ...]:
    return properties().shorthands.get(name) or (name,)


def grammar_of(name: str) -> str:
    """A shorthand that has no grammar of its own takes its longhands in any order."""
    table = properties()
    return table.grammars.get(name) or " || ".join(f"<'{longhand}'>" for longhand in table.shorthands[name])


def specified_initial(name: str) -> str:
    return _SPECIFIED_INITIALS.get(name) or properties().initial[name]


def is_line_width(name: str) -> bool:
    return bool(_LINE_WIDTH.fullmatch(name))


@lru_cache(maxsize=2048)
def physical(name: str) -> str:
    """The longhand that a logical one stands for, in text that runs from left to right."""
    candidate = _LOGICAL_PART.sub(lambda match: _LOGICAL[match[0]], name).removeprefix("inset-")
    return candidate if candidate in properties().initial else name
