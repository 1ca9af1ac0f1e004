"""Reads a page for words and keys that it may treat specially."""

from __future__ import annotations

import re
from collections.abc import Iterable
from urllib.parse import parse_qsl

from ...page.input.keys import KEYS
from ...scenario.model import Scenario
from ..listeners import Hearing
from ..live_page import LivePage
from .values import Vocabulary

KEY_EVENTS = ("keydown", "keyup", "keypress")

# A larger script is a library or a bundle, whose words say little about this page.
_LARGEST_OWN_SCRIPT = 30_000
_CODE = re.compile(r"""["']([A-Z][A-Z0-9_-]{3,19})["']|[{,]\s*([A-Z][A-Z0-9]{3,19})\s*:""")
_NOT_CODES = ("POST", "PATCH", "DELETE", "HEAD", "INPUT", "BUTTON", "SELECT", "TEXTAREA", "UTF-8")
_NAMED_KEY = re.compile(
    r"\b(Enter|Escape|Arrow(?:Up|Down|Left|Right)|Home|End|Page(?:Up|Down)|Tab|Backspace|Space|F\d\d?|Key[A-Z])\b|['\"](Delete)['\"]"
)
_COMPARED_KEY = re.compile(r"""(?:\bkey(?:\.to\w+\(\))?\s*[=!]==?|\bcase)\s*["'](.)["']""")
_KEY_CODE = re.compile(r"(?:keyCode|which)\s*[=!]==?\s*(\d+)|\bcase\s+(\d\d)\s*:")
_BY_KEY_CODE = {key.key_code: key.key for key in reversed(KEYS.values())}
_MODIFIERS = {"ctrlKey": "Control", "metaKey": "Meta", "altKey": "Alt", "shiftKey": "Shift"}
_MOST_KEYS = 12


def vocabulary_of(page: LivePage, hearing: Hearing, scenario: Scenario) -> Vocabulary:
    found = ("".join(match) for source in _own_sources(page) for match in _CODE.findall(source))
    urls = (step.call.args[0] for step in scenario.setup if "mock" in step.call.name and step.call.args)
    queries = (
        value for url in urls for _, value in parse_qsl(str(url).partition("?")[2]) if "*" not in value
    )
    items = (
        element for element in hearing.elements if element.is_html("li", "td") and not element.closest("nav")
    )
    shown = (word for item in items for word in re.findall(r"[^\W\d_]{3,}", item.text_content[:200]))
    return Vocabulary(
        [code for code in dict.fromkeys(found) if code not in _NOT_CODES],
        list(dict.fromkeys(queries)),
        [word.lower() for word in [next(shown, "")] if word],
    )


def keys_of(page: LivePage, hearing: Hearing) -> list[str]:
    """The keys that the page's key listeners name, or else that its own scripts do."""
    return _keys_in(hearing.sources(*KEY_EVENTS)) or _keys_in(_own_sources(page)) or ["Enter", "Escape"]


def _keys_in(sources: Iterable[str]) -> list[str]:
    keys: list[str] = []
    for source in dict.fromkeys(sources):
        named = ["".join(match) for match in _NAMED_KEY.findall(source)]
        named += _COMPARED_KEY.findall(source)
        named += (_BY_KEY_CODE.get(int("".join(match)), "") for match in _KEY_CODE.findall(source))
        named = ["Space" if key == " " else key for key in named if key in KEYS]
        held = next((name for flag, name in _MODIFIERS.items() if flag in source), None)
        keys += [*named, *(f"{held}+{key}" for key in named if held)]
    return list(dict.fromkeys(keys))[:_MOST_KEYS]


def _own_sources(page: LivePage) -> list[str]:
    return [text for text in page.harness.environment.sources.values() if len(text) <= _LARGEST_OWN_SCRIPT]
