"""What to put in a field: values that suit its type and constraints, and a few that do not."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...dom.element import Element
from ...harness.mock_file import MockFile
from ...html.accessible_name import accessible_name
from ...html.forms.input import HTMLInputElement
from ...html.forms.pattern import pattern_allows
from ...html.forms.scales import Limits
from ...web.network.mime import type_for_file
from ..naming import words_of
from .patterns import text_matching

# Two values for each type, so that a change from one to the other can be tried.
_BY_TYPE = {
    "email": ("taro@example.com", "hana@example.org"),
    "url": ("https://example.com/", "https://example.org/docs"),
    "tel": ("5550100123", "555-010-0123"),
    "password": ("Correct-horse-42", "Other-secret-77"),
    "number": ("5", "12"),
    "range": ("75", "20"),
    "date": ("2030-06-15", "2030-07-01"),
    "month": ("2030-06", "2030-07"),
    "week": ("2030-W24", "2030-W27"),
    "time": ("09:30", "17:45"),
    "datetime-local": ("2030-06-15T09:30", "2030-07-01T17:45"),
    "color": ("#3366cc", "#cc6633"),
}
# By the words of a field's label, name, id, placeholder and autocomplete. The first that fits wins.
_BY_HINT = {
    "e ?mail": _BY_TYPE["email"],
    "password|pass|pwd": _BY_TYPE["password"],
    "url|website|homepage|link": _BY_TYPE["url"],
    "phone|tel|telephone|mobile": _BY_TYPE["tel"],
    "zip|postal|postcode": ("94103", "100-0001"),
    "cvc|cvv|csc": ("123", "456"),
    "expiry|expiration|exp": ("06/30", "07/31"),
    "card number|cc number|credit card": ("4242424242424242", "5555555555554444"),
    "otp|pin|one time": ("123456", "654321"),
    "birth|birthday|birthdate|bday|dob": ("1990-04-12", "1985-11-30"),
    "date|deadline": _BY_TYPE["date"],
    "year": ("2030", "1990"),
    "age": ("34", "17"),
    "price|amount|cost|total|bill|weight|height|rate": ("42.5", "120"),
    "quantity|qty|count|number|num|seconds|minutes": _BY_TYPE["number"],
    "user ?name|login|handle|slug": ("taro", "hana"),
    "(last|family) name|surname": ("Yamada", "Sato"),
    "city|town": ("Osaka", "Lisbon"),
    "country": ("Japan", "Portugal"),
    "address|street": ("1 Main Street", "22 Hill Road"),
    "todo|task|item": ("Buy milk", "Walk the dog"),
    "name": ("Taro", "Hana"),
}
_PLAIN = ("Hello", "Good morning")
_NUMERIC_MODES = ("numeric", "decimal")
_WRONG = {"email": "not-an-email", "url": "not a url", "tel": "abc", "password": "x"}
_LONGEST = 1000
_FILE_NAMES = {"image/*": "sample.png", "audio/*": "sample.mp3", "video/*": "sample.mp4", "": "sample.txt"}
_FILE_CONTENT = {"csv": b"name,amount\nTaro,3\n", "json": b"{}"}


class Value(NamedTuple):
    text: str
    # A word for a scenario's name. Empty for an ordinary value.
    quality: str = ""


class Vocabulary(NamedTuple):
    """Words that a page may treat specially."""

    # Such as a coupon's, from its scripts.
    codes: Sequence[str]
    # From the queries of mocked URLs, and then from its lists and tables.
    queries: Sequence[str]
    shown: Sequence[str]


def hints_of(field: Element) -> str:
    names = ("name", "id", "placeholder", "autocomplete", "class")
    return " ".join(words_of(" ".join([accessible_name(field), *(field.attrs.get(n, "") for n in names)])))


def text_for(hints: str) -> tuple[str, str]:
    return next((texts for words, texts in _BY_HINT.items() if re.search(rf"\b(?:{words})\b", hints)), _PLAIN)


def good_values(field: Element, vocabulary: Vocabulary) -> list[str]:
    """One or two that meet the field's constraints, if any can be found."""
    kind, hints = _type_of(field), hints_of(field)
    usual = list(_BY_TYPE.get(kind) or text_for(hints))
    if isinstance(field, HTMLInputElement) and field.kind.scale:
        return _good_numbers(field, [*text_for(hints), *usual])
    if field.attrs.get("inputmode") in _NUMERIC_MODES and not usual[0][0].isdigit():
        usual = list(_BY_TYPE["number"])
    if kind == "search" or re.search(r"\b(search|filter|find|query|q)\b", hints):
        usual = [*vocabulary.queries[:1], *vocabulary.shown[:1], *usual]
    if isinstance(field, HTMLInputElement) and field.suggestions:
        usual = [*(str(getattr(option, "value", "")) for option in field.suggestions.children), *usual][:4]
    candidates = [_fitted(field, text) for text in usual]
    if pattern := field.attrs.get("pattern"):
        example = re.sub(
            r"^(e\.?g\.?|ex\.?|example)[:, ]+", "", field.attrs.get("placeholder", ""), flags=re.I
        )
        repeats = (3, _length(field, "minlength") or 8, 1)
        candidates += [
            *(text_matching(pattern, times) for times in repeats),
            example,
            "Abcdef12",
            "Abcdefgh12!@",
        ]
    good = [text for text in dict.fromkeys(candidates) if text and _allows(field, text)]
    return good[:2] or candidates[:1]


def other_values(field: Element, vocabulary: Vocabulary) -> Iterator[Value]:
    """Limits, wrong values and special words."""
    if isinstance(field, HTMLInputElement) and field.kind.scale:
        limits = Limits(field.kind.scale, field.attrs)
        for quality, limit, outward in (("lowest", limits.minimum, -1), ("highest", limits.maximum, 1)):
            if limit is not None:
                yield Value(limits.format(limit), quality)
                if field.type != "range":
                    yield Value(limits.format(limit + outward * (limits.step or 1)), "invalid")
        if field.type == "number" and limits.minimum is None:
            yield from (Value("0", "zero"), Value("-1", "negative"))
    elif _type_of(field) != "color":
        yield from _other_texts(field, vocabulary)


def wrong_value(field: Element) -> str | None:
    """Some text that the field's constraints refuse."""
    return next(
        (value.text for value in other_values(field, Vocabulary((), (), ())) if value.quality == "invalid"),
        None,
    )


def file_for(field: Element) -> MockFile:
    accepted = field.attrs.get("accept", "").partition(",")[0].strip().lower()
    suffix = re.split(r"[./]", accepted)[-1].replace("plain", "txt")
    name = _FILE_NAMES.get(accepted) or f"sample.{suffix or 'txt'}"
    content = _FILE_CONTENT.get(suffix, b"Hello")
    return MockFile(name, mime_type=type_for_file(name).partition(";")[0], bytes=content)


def _other_texts(field: Element, vocabulary: Vocabulary) -> Iterator[Value]:
    kind, hints = _type_of(field), hints_of(field)
    looks_like = next((name for name in _WRONG if name == kind or text_for(hints) == _BY_TYPE[name]), None)
    wrong = [_WRONG[looks_like]] if looks_like else [text for text in ("x", "?!") if not _allows(field, text)]
    yield from (Value(text, "invalid") for text in wrong[:1])
    yield from (Value(text, "-".join(words_of(text))) for text in vocabulary.queries[:4])
    if re.search(r"\b(code|coupon|promo|voucher|discount|key|token)\b", hints):
        for code in vocabulary.codes[:3]:
            yield from (Value(code.lower(), f"lower-case-{code.lower()}"), Value(code, code.lower()))
    if kind in ("text", "search") and not looks_like:
        yield Value("   ", "blank")
        if not wrong:
            yield Value("q", "one-letter")
        if 0 < (most := _length(field, "maxlength") or 0) < _LONGEST:
            yield Value(("Hello" * most)[:most], "longest")


def _good_numbers(field: HTMLInputElement, texts: list[str]) -> list[str]:
    assert field.kind.scale
    limits = Limits(field.kind.scale, field.attrs)
    low, high, step = limits.minimum, limits.maximum, limits.step
    numbers = [number for text in texts if (number := limits.scale.parse(text)) is not None]
    numbers += [
        limit + inward * (step or 1)
        for limit, inward in ((low, 1), (high, -1), (low, 0))
        if limit is not None
    ]
    on_step = (limits.base + (n - limits.base) // step * step if step else n for n in numbers)
    allowed = [limits.format(n) for n in on_step if (low is None or low <= n) and (high is None or n <= high)]
    return [text for text in dict.fromkeys(allowed) if text != field.attrs.get("value")][:2] or texts[-1:]


def _type_of(field: Element) -> str:
    return field.type if isinstance(field, HTMLInputElement) else "text"


def _length(field: Element, name: str) -> int | None:
    text = field.attrs.get(name, "").strip()
    return int(text) if re.fullmatch("[0-9]{1,9}", text) else None


def _fitted(field: Element, text: str) -> str:
    least = min(_length(field, "minlength") or 0, _LONGEST)
    return (text + "abcdefghij" * least)[: max(least, len(text))][: _length(field, "maxlength")]


def _allows(field: Element, text: str) -> bool:
    if not (_length(field, "minlength") or 0) <= len(text) <= (_length(field, "maxlength") or len(text)):
        return False
    pattern = field.attrs.get("pattern") if field.is_html("input") else None
    return not (pattern and field.scope) or pattern_allows(field.scope.realm, pattern, text)
