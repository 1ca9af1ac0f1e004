"""The three ways to write a form's entries: https://html.spec.whatwg.org/#form-submission-algorithm"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from urllib.parse import quote_plus

from .control import Entry, Upload

URLENCODED = "application/x-www-form-urlencoded"
MULTIPART = "multipart/form-data"
TEXT_PLAIN = "text/plain"
ENCTYPES = f"{URLENCODED} {MULTIPART} {TEXT_PLAIN}"

_BOUNDARY = "----WebKitFormBoundary"
_HEADER_ESCAPES = str.maketrans({"\n": "%0A", "\r": "%0D", '"': "%22"})


def scalar_values(text: str) -> str:
    """With U+FFFD for each lone surrogate."""
    return text if text.isascii() else re.sub("[\ud800-\udfff]", "\ufffd", text)


def _crlf(text: str) -> str:
    return re.sub("\r\n?|\n", "\r\n", text)


def _text_pairs(entries: Iterable[Entry]) -> Iterator[tuple[str, str]]:
    for name, value in entries:
        yield _crlf(name), _crlf(value if isinstance(value, str) else value.name)


def encode_urlencoded(entries: Iterable[Entry]) -> str:
    pairs = ("=".join(quote_plus(part, safe="*") for part in pair) for pair in _text_pairs(entries))
    return "&".join(pairs).replace("~", "%7E")


def encode_text_plain(entries: Iterable[Entry]) -> str:
    return "".join(f"{name}={value}\r\n" for name, value in _text_pairs(entries))


def encode_multipart(entries: Iterable[Entry]) -> tuple[bytes, str]:
    """The body and its content type. The boundary is the first of a fixed series that no part holds."""
    parts = [_part(_crlf(name), value) for name, value in entries]
    taken = {found for part in parts for found in re.findall(f"{_BOUNDARY}([0-9]{{16}})".encode(), part)}
    number = next(number for number in range(len(taken) + 1) if b"%016d" % number not in taken)
    boundary = f"{_BOUNDARY}{number:016}"
    dashes = f"--{boundary}".encode()
    body = b"".join(dashes + b"\r\n" + part + b"\r\n" for part in parts) + dashes + b"--\r\n"
    return body, f"{MULTIPART}; boundary={boundary}"


def _part(name: str, value: str | Upload) -> bytes:
    head = f'Content-Disposition: form-data; name="{name.translate(_HEADER_ESCAPES)}"'
    if isinstance(value, str):
        return f"{head}\r\n\r\n{_crlf(value)}".encode()
    head += f'; filename="{value.name.translate(_HEADER_ESCAPES)}"'
    return f"{head}\r\nContent-Type: {value.type or 'application/octet-stream'}\r\n\r\n".encode() + value.data


def encode(entries: Iterable[Entry], enctype: str) -> tuple[bytes, str]:
    """The body of a POST, and its content type."""
    if enctype == MULTIPART:
        return encode_multipart(entries)
    encoder = encode_text_plain if enctype == TEXT_PLAIN else encode_urlencoded
    return encoder(entries).encode(), enctype
