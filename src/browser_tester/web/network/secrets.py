"""Keeps an app's CSRF tokens and session keys, which differ at each run, out of snapshots and saved files."""

from __future__ import annotations

import re
import string
from collections.abc import Iterator
from urllib.parse import quote, unquote

from ...dom.environment import Environment
from .messages import HttpReply

# Neither changes when it is escaped for a URL, for HTML or for JSON.
CSRF_MASK = "redacted-csrf-token"
COOKIE_MASK = "redacted-cookie"

_SHORTEST = 16
_TOKEN = rf"[\w.+/=~:%-]{{{_SHORTEST},512}}"
_QUOTE = r"""(?:\\?["'`]|&quot;|&#34;|&#39;|&#x27;)"""
# The patterns are compiled on first use, since most pages have no app.
_CSRF_NAME = r"(?i)csrf|xsrf"
_PRIVATE_HEADER = r"(?i)cookie|authorization|csrf|xsrf|api-?key|token|secret"
_FIELD = r"(?i)<(?:input|meta)\b[^<>]*>"
_FIELD_VALUE = rf"""(?i)\b(?:value|content)\s*=\s*["']?({_TOKEN})"""
# A key and its value in JSON, a script or an attribute, or a header's name and its value in a call.
_NAMED_VALUE = rf"(?i)[cx]srf[\w-]{{0,24}}{_QUOTE}?\]?\s*[:=,]\s*{_QUOTE}({_TOKEN}){_QUOTE}"
# A template can put these anywhere, so they are known by their shape.
_FLASK_WTF_TOKEN = r"\bI[jm][\w-]{54}\.[\w-]{6,7}\.[\w-]{27,}"
_DJANGO_TOKEN = r"\b[A-Za-z0-9]{64}\b"
_DJANGO_ALPHABET = string.ascii_letters + string.digits


def is_private_header(name: str) -> bool:
    return re.search(_PRIVATE_HEADER, name) is not None


class Secrets:
    """A service of the environment."""

    def __init__(self, _environment: Environment | None = None) -> None:
        self._masks: dict[str, str] = {}
        self._longest_first: list[str] = []

    def redact(self, text: str) -> str:
        for secret in self._longest_first:
            text = text.replace(secret, self._masks[secret])
        return text

    def redact_bytes(self, data: bytes) -> bytes:
        return self.redact(data.decode("latin-1")).encode("latin-1") if self._masks else data

    def learn_from(self, reply: HttpReply) -> None:
        for name, value in reply.headers:
            if name.lower() == "set-cookie":
                pair, _, attributes = value.partition(";")
                name, _, value = pair.partition("=")
                if "httponly" in attributes.lower() or re.search(r"(?i)[cx]srf|sess|token|auth", name):
                    self._add(value.strip('" '), CSRF_MASK if re.search(_CSRF_NAME, name) else COOKIE_MASK)
            elif re.search(_CSRF_NAME, name):
                self._add(value, CSRF_MASK)
        essence = reply.mime_type.essence if reply.mime_type else "text/plain"
        if essence.startswith("text/") or essence.endswith(("json", "xml", "javascript")):
            for token in list(self._tokens_in(reply.body.decode("latin-1"))):
                self._add(token, CSRF_MASK)

    def _tokens_in(self, text: str) -> Iterator[str]:
        yield from re.findall(_FLASK_WTF_TOKEN, text)
        yield from (token for token in re.findall(_DJANGO_TOKEN, text) if _unmasked(token) in self._masks)
        if re.search(_CSRF_NAME, text):
            fields = (field for field in re.findall(_FIELD, text) if re.search(_CSRF_NAME, field))
            values = [value for field in fields for value in re.findall(_FIELD_VALUE, field)]
            yield from filter(_looks_random, values + re.findall(_NAMED_VALUE, text))

    def _add(self, secret: str, mask: str) -> None:
        if len(secret) >= _SHORTEST and secret not in self._masks and secret.isascii():
            self._masks.update(dict.fromkeys((secret, quote(secret, safe=""), unquote(secret)), mask))
            self._longest_first = sorted(self._masks, key=len, reverse=True)


def _looks_random(text: str) -> bool:
    """Tells a token from the name of a field or a header, and from the path where a token is to be had."""
    if re.search(_CSRF_NAME, text):
        return False
    return len(text) >= 32 or any(character.isdigit() for character in text)


def _unmasked(token: str) -> str:
    """Django's token is a random mask, then its cookie's secret added to that mask."""
    index = _DJANGO_ALPHABET.index
    return "".join(_DJANGO_ALPHABET[index(c) - index(m)] for m, c in zip(token[:32], token[32:], strict=True))
