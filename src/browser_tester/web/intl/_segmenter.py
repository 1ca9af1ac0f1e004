"""https://tc39.es/ecma402/#segmenter-objects"""

from __future__ import annotations

import icu

from ._request import Request

_ITERATORS = {
    "grapheme": icu.BreakIterator.createCharacterInstance,
    "word": icu.BreakIterator.createWordInstance,
    "sentence": icu.BreakIterator.createSentenceInstance,
}
# ICU's UBRK_WORD_NONE_LIMIT: lower statuses mark spaces and punctuation.
_FIRST_WORD_STATUS = 100


class Segmenter:
    def __init__(self, request: Request) -> None:
        self._tag, self._locale = request.resolve()
        self._granularity = request.choice("granularity", *_ITERATORS)

    def resolved_options(self) -> dict[str, object]:
        return {"locale": self._tag, "granularity": self._granularity}

    def segment(self, text: str) -> list[dict[str, object]]:
        units, iterator = icu.UnicodeString(text), _ITERATORS[self._granularity](self._locale)
        iterator.setText(units)
        segments, start = [], 0
        for end in iterator:
            segment: dict[str, object] = {"segment": str(units[start:end]), "index": start}
            if self._granularity == "word":
                segment["isWordLike"] = iterator.getRuleStatus() >= _FIRST_WORD_STATUS
            segments.append(segment)
            start = end
        return segments
