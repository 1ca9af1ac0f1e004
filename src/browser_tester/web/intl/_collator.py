"""https://tc39.es/ecma402/#collator-objects"""

from __future__ import annotations

import icu

from ._request import Request, keyword_of, narrowed

COLLATIONS = "compat dict emoji eor phonebk pinyin searchjl stroke trad unihan zhuyin".split()
_LOCALES = frozenset(name.replace("_", "-") for name in icu.Collator.getAvailableLocales())
_ICU_NAMES = {"dictionary": "dict", "phonebook": "phonebk", "traditional": "trad"}
_Attribute, _Value = icu.UCollAttribute, icu.UCollAttributeValue
_STRENGTHS = {
    "variant": _Value.TERTIARY,
    "base": _Value.PRIMARY,
    "accent": _Value.SECONDARY,
    "case": _Value.PRIMARY,
}
_CASE_FIRST = {_Value.OFF: "false", _Value.UPPER_FIRST: "upper", _Value.LOWER_FIRST: "lower"}


class Collator:
    def __init__(self, request: Request) -> None:
        usage, numeric = request.choice("usage", "sort", "search"), request.flag("numeric")
        offered = icu.Collator.getKeywordValuesForLocale("collation", request.resolve()[1], False)
        collations = [name for value in offered if (name := _ICU_NAMES.get(value, value)) in COLLATIONS]
        tag, locale = request.resolve(
            co=(request.keyword("collation"), collations if usage == "sort" else ()),
            kf=(request.optional_choice("caseFirst", *_CASE_FIRST.values()), _CASE_FIRST.values()),
            kn=(None if numeric is None else str(numeric).lower(), ("true", "false")),
        )
        collation = keyword_of(locale, "co") or "default"
        if usage == "search":
            locale.setKeywordValue("collation", "search")
        self._collator = collator = icu.Collator.createInstance(locale)
        sensitivity = request.choice("sensitivity", *_STRENGTHS)
        collator.setAttribute(_Attribute.STRENGTH, _STRENGTHS[sensitivity])
        collator.setAttribute(_Attribute.NORMALIZATION_MODE, _Value.ON)
        if sensitivity == "case":
            collator.setAttribute(_Attribute.CASE_LEVEL, _Value.ON)
        if (ignores := request.flag("ignorePunctuation")) is not None:
            collator.setAttribute(
                _Attribute.ALTERNATE_HANDLING, _Value.SHIFTED if ignores else _Value.NON_IGNORABLE
            )
        self._options = {
            "locale": narrowed(tag, _LOCALES),
            "usage": usage,
            "sensitivity": sensitivity,
            "ignorePunctuation": collator.getAttribute(_Attribute.ALTERNATE_HANDLING) == _Value.SHIFTED,
            "collation": collation,
            "numeric": collator.getAttribute(_Attribute.NUMERIC_COLLATION) == _Value.ON,
            "caseFirst": _CASE_FIRST[collator.getAttribute(_Attribute.CASE_FIRST)],
        }

    def resolved_options(self) -> dict[str, object]:
        return self._options

    def compare(self, first: str, second: str) -> int:
        return int(self._collator.compare(first, second))
