"""From bytes to text: https://html.spec.whatwg.org/#determining-the-character-encoding"""

from __future__ import annotations

import codecs
import re
import warnings
from functools import lru_cache
from typing import Any

from ..lazy import regex
from ..web.text_codecs import decode_sniffing

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16le",
    codecs.BOM_UTF16_BE: "utf-16be",
}
_PRESCAN_BYTES = 1024
_BODY = regex(rb"<body[\s>]", re.IGNORECASE)
_RAW_TEXT = regex(rb"<(script|style|title)[\s>].*?(?:</\1|\Z)", re.IGNORECASE | re.DOTALL)


class DecodedHtml(str):
    """A page's text, which remembers how it was encoded."""

    encoding: str


def decode_html(data: bytes, transport_charset: str | None = None, name: str = "the page") -> DecodedHtml:
    """A page that declares no encoding is UTF-8 if it can be. `name` is for the warning if it cannot."""
    encoding = _marked_encoding(data) or _known(transport_charset) or _declared_encoding(data)
    text, encoding = _decode(data, encoding, name)
    page = DecodedHtml(text)
    page.encoding = _canonical_name(encoding)
    return page


def decode_script(data: bytes, charset: str | None, name: str) -> str:
    return _decode(data, _marked_encoding(data) or _known(charset), name)[0]


def _decode(data: bytes, encoding: str | None, name: str) -> tuple[str, str]:
    if encoding is None:
        try:
            return data.decode(), "utf-8"
        except UnicodeDecodeError as error:
            line = data.count(b"\n", 0, error.start) + 1
            warnings.warn(
                f"{name} is not UTF-8 (see line {line}) and declares no encoding, so it was read as "
                "Windows-1252. Save it as UTF-8, or name its encoding in the page's <meta charset>",
                UnicodeWarning,
                stacklevel=2,
            )
            encoding = "windows-1252"
    return decode_sniffing(data, encoding), encoding


def _known(label: str | None) -> str | None:
    if not label or not label.isascii():
        return None
    import webencodings

    encoding = webencodings.lookup(label)
    return encoding.name if encoding else None


def _canonical_name(encoding: str) -> str:
    """https://encoding.spec.whatwg.org/#names-and-labels"""
    if encoding.startswith(("utf-", "iso-", "koi8-", "euc-", "ibm", "gbk")):
        return encoding.upper()
    return {"shift_jis": "Shift_JIS", "big5": "Big5"}.get(encoding, encoding)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # UTF-16 without its mark: the text starts in ASCII, so every other byte is zero.
    zeros = [byte == 0 for byte in data[:4]]
    if zeros == [False, True, False, True]:
        return "utf-16le"
    return "utf-16be" if zeros == [True, False, True, False] else None


def _declared_encoding(data: bytes) -> str | None:
    """Like Chromium, look through the whole head, and not only the first bytes."""
    if found := _prescan(_RAW_TEXT.sub(b"", data[:_PRESCAN_BYTES])):
        return found
    body = _BODY.search(data)
    head = _RAW_TEXT.sub(b"", data[: body.start()] if body else data)
    last = head.lower().rfind(b"charset")
    return None if last < 0 else _prescan(head[: last + _PRESCAN_BYTES])


@lru_cache(maxsize=32)
def _prescan(head: bytes) -> str | None:
    from html5lib import _inputstream

    scanner: Any = _inputstream.EncodingParser
    encoding = scanner(head).getEncoding()
    if encoding is None:
        return None
    # Bytes in which the declaration could be read as ASCII are not UTF-16, whatever it says.
    replaced = {"utf-16le": "utf-8", "utf-16be": "utf-8", "x-user-defined": "windows-1252"}
    return replaced.get(encoding.name) or str(encoding.name)
