"""Names a scenario after what it does, in words that the page uses."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from itertools import groupby

from ..dom.element import Element
from ..html.accessible_name import accessible_name
from .selectors import looks_generated, stable_classes

_MOST_WORDS = 3
_FILLERS = frozenset("a an as the of to for in me i you your is be my and or".split())
_VERBS = {
    **dict.fromkeys(("type", "fill", "type_text", "press_enter"), "enters"),
    **dict.fromkeys(("check", "set_checked"), "toggles"),
    **dict.fromkeys(("select", "set_select_value"), "selects"),
    **dict.fromkeys(("upload", "set_input_files"), "uploads"),
    **{verb: f"{verb}s" for verb in ("clear", "click", "drag", "submit")},
    "double_click": "double-clicks",
}


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).lower())


def noun_for(element: Element) -> str:
    """A few words, joined by hyphens."""
    attrs = element.attrs
    own = [text for name in ("id", "name", "data-testid") if not looks_generated(text := attrs.get(name, ""))]
    shown = accessible_name(element)
    if not (shown or element.is_html("form", "select", "textarea") or len(element.text_content) > 40):
        shown = element.text_content
    texts = [shown, *own] if len(words_of(shown)) <= _MOST_WORDS else [*own, shown]
    if shown.endswith("?"):
        texts = [*own, *stable_classes(element), shown]
    for text in (*texts, *stable_classes(element), attrs.get("type", "")):
        words = words_of(text)
        if len(words) > _MOST_WORDS:
            words = [word for word in words if word not in _FILLERS]
        if words:
            return "-".join(words[:_MOST_WORDS])[:30].strip("-")
    symbol = unicodedata.name(shown.strip()[0], "") if shown.strip() else ""
    return "-".join(word for word in words_of(symbol)[-_MOST_WORDS:] if word != "sign") or element.local_name


def phrase_for(step_name: str, element: Element) -> str:
    """As in `clicks-save`. Empty for a step that is no action."""
    verb = _VERBS.get(step_name.removeprefix("user."))
    return f"{verb}-{noun_for(element)}" if verb else ""


def name_from(phrases: Sequence[str]) -> str:
    """A phrase that is repeated is counted."""
    runs = [(phrase, len(list(run))) for phrase, run in groupby(phrases)]
    return (
        "-then-".join(phrase + {1: "", 2: "-twice"}.get(count, f"-{count}-times") for phrase, count in runs)
        or "load"
    )


def short_name_from(phrases: Sequence[str]) -> str:
    """For a recording of any length: its first action and its last."""
    actions = list(filter(None, phrases))
    return name_from(list(dict.fromkeys(actions[:1] + actions[-1:]))) if actions else "recorded"
