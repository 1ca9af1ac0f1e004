"""Evaluates media queries: https://drafts.csswg.org/mediaqueries-5/"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from ..dom.environment import Environment
from ..lazy import regex
from .calc import Metrics, simplify
from .tokens import PIXELS, Token, flatten, significant, split_commas, tokenize

if TYPE_CHECKING:
    from ..html.window import Window

# A desktop screen with a mouse, and a user with no preferences.
_DISCRETE = {
    "any-hover": "hover",
    "any-pointer": "fine",
    "color-gamut": "srgb",
    "display-mode": "browser",
    "dynamic-range": "standard",
    "forced-colors": "none",
    "hover": "hover",
    "overflow-block": "scroll",
    "overflow-inline": "scroll",
    "pointer": "fine",
    "prefers-color-scheme": "light",
    "prefers-contrast": "no-preference",
    "prefers-reduced-motion": "no-preference",
    "prefers-reduced-transparency": "no-preference",
    "scripting": "enabled",
    "update": "fast",
}
_NUMERIC = {"color": 8, "color-index": 0, "monochrome": 0, "grid": 0, "resolution": 1}
_NUMERIC |= {"-webkit-device-pixel-ratio": 1, "-webkit-transform-3d": 1}
_UNITS = PIXELS | {"em": 16, "rem": 16, "ex": 8, "ch": 8, "dppx": 1, "x": 1, "dpi": 1 / 96, "dpcm": 2.54 / 96}
_COMPARISONS = {"<": operator.lt, "<=": operator.le, "=": operator.eq, ">=": operator.ge, ">": operator.gt}
_COMPARISON = regex(r"\s*(<=|>=|[<>=])\s*")

# True, false, or `None` for a condition that is not understood.
Answer = bool | None


class Conditions(NamedTuple):
    """All that the answer to a media query depends on."""

    viewport: tuple[int, int]
    mocks: tuple[tuple[str, bool], ...]

    def matches(self, query: str) -> bool:
        return not query or _evaluate(query, *self)


class MediaState:
    """A service of the environment: the viewport, and the answers that a test has chosen."""

    def __init__(self, environment: Environment) -> None:
        width, height = environment.options.viewport
        self.conditions = Conditions((width, height), ())
        # What `matchMedia` answers where no mock does. With `None`, it evaluates the query.
        self.default: bool | None = None
        self.calls: list[str] = []

    @property
    def viewport(self) -> tuple[int, int]:
        return self.conditions.viewport

    def set_mock(self, query: str, matches: bool) -> None:
        mocks = dict(self.conditions.mocks) | {mock_key(query): matches}
        self.conditions = self.conditions._replace(mocks=tuple(mocks.items()))

    def answer_script(self, query: str) -> bool:
        if self.default is None:
            return self.conditions.matches(query)
        return dict(self.conditions.mocks).get(mock_key(query), self.default)


def media_matches(window: Window, query: str) -> bool:
    """The answer for `@media` and `media` attributes."""
    return window.environment.service(MediaState).conditions.matches(query)


def mock_key(query: str) -> str:
    """Spellings of one query share a mock. Invalid queries all read "not all", so they keep their text."""
    normalized = normalize_query(query)
    return query if normalized == "not all" else normalized


@lru_cache(maxsize=1024)
def normalize_query(text: str) -> str:
    queries = _queries(text)
    return "" if queries == [[]] else ", ".join(_serialize_query(query) for query in queries)


def _queries(text: str) -> list[list[Token]]:
    tokens = tokenize(text)
    return split_commas(tokenize("not all") if flatten(tokens) is None else tokens)


def _serialize_query(tokens: list[Token]) -> str:
    if _query(tokens, lambda _: True, lambda _: None) is None:
        return "not all"
    return _serialize(tokens).removeprefix("all and ")


def _serialize(tokens: list[Token]) -> str:
    words = (
        f"({_serialize(significant(token.content))})"
        if token.type == "() block"
        else token.serialize().lower()
        for token in tokens
    )
    return " ".join(words).replace(" :", ":").replace("< =", "<=").replace("> =", ">=")


@lru_cache(maxsize=2048)
def _evaluate(text: str, viewport: tuple[int, int], mock_pairs: tuple[tuple[str, bool], ...]) -> bool:
    mocks, text = dict(mock_pairs), mock_key(text)
    if not text or text in mocks:
        return mocks.get(text, True)

    def mocked(tokens: list[Token]) -> Answer:
        return mocks.get(_serialize(tokens))

    def feature(token: Token) -> Answer:
        answer = mocked([token])
        if answer is None and token.type == "() block":
            return _feature(_serialize(significant(token.content)), viewport)
        return answer

    return any(_query(query, feature, mocked) for query in _queries(text))


def _query(
    tokens: list[Token], feature: Callable[[Token], Answer], mocked: Callable[[list[Token]], Answer]
) -> Answer:
    if (answer := mocked(tokens)) is not None:
        return answer
    words = [token.lower_value if token.type == "ident" else "" for token in tokens]
    start = int(words[:1] in (["not"], ["only"]))
    if len(words) <= start or not words[start]:
        return evaluate_condition(tokens, feature)
    if words[start] in ("and", "or", "not", "only") or words[start + 1 : start + 2] not in ([], ["and"]):
        return None
    answer = mocked([tokens[start]])
    answer = words[start] in ("all", "screen") if answer is None else answer
    if len(words) > start + 1:
        rest = evaluate_condition(tokens[start + 2 :], feature)
        answer = None if rest is None else answer and rest
    return answer if answer is None or words[0] != "not" else not answer


def evaluate_condition(tokens: list[Token], test: Callable[[Token], Answer]) -> Answer:
    """The logic of `not`, `and` and `or`, which `@supports` shares."""

    def operand(token: Token) -> Answer:
        if token.type not in ("() block", "function"):
            return None
        inner = significant(token.content) if token.type == "() block" else []
        is_nested = inner and (inner[0].type in ("() block", "function") or inner[0].serialize() == "not")
        return evaluate_condition(inner, test) if is_nested else test(token)

    if len(tokens) == 2 and tokens[0].serialize().lower() == "not":
        answer = operand(tokens[1])
        return None if answer is None else not answer
    joiners = {token.serialize().lower() for token in tokens[1::2]}
    if len(tokens) % 2 == 0 or joiners not in (set(), {"and"}, {"or"}):
        return None
    answers, decisive = [operand(token) for token in tokens[::2]], joiners == {"or"}
    return decisive if decisive in answers else None if None in answers else not decisive


def _feature(text: str, viewport: tuple[int, int]) -> Answer:
    width, height = viewport
    sizes = {"width": width, "height": height, "aspect-ratio": width / height}
    numeric: dict[str, float] = {**_NUMERIC, **sizes, **{f"device-{k}": v for k, v in sizes.items()}}
    discrete = _DISCRETE | {"orientation": "portrait" if height >= width else "landscape"}
    name, _, wanted = text.partition(": ")
    if name in discrete:
        return discrete[name] == wanted if wanted else discrete[name] not in ("none", "no-preference")
    if name in numeric and not wanted:
        return bool(numeric[name])
    parts = _COMPARISON.split(text)
    if wanted:
        comparison = ">=" if "min-" in name else "<=" if "max-" in name else "="
        parts = [re.sub("m(in|ax)-", "", name), comparison, wanted]
    feature = next((part for part in parts if part in numeric), None)
    if feature is None or len(parts) < 3:
        return None
    is_length = feature.endswith(("width", "height"))
    values = [numeric[part] if part == feature else _quantity(part, is_length) for part in parts[::2]]
    if None in values:
        return None
    return all(_COMPARISONS[sign](*values[i : i + 2]) for i, sign in enumerate(parts[1::2]))


def _quantity(text: str, is_length: bool) -> Any:
    tokens = tokenize(text)
    match [token.type for token in tokens]:
        case ["number"] if not (is_length and tokens[0].value):
            return tokens[0].value
        case ["dimension"] if tokens[0].lower_unit in _UNITS:
            return tokens[0].value * _UNITS[tokens[0].lower_unit]
        case ["function"] if (result := simplify(tokens[0], Metrics())) and result.single:
            return result.single[0]
        case ["number", "literal", "number"] if tokens[2].value:
            return tokens[0].value / tokens[2].value
    return None
