"""https://html.spec.whatwg.org/#atob"""

from __future__ import annotations

import binascii
import re

from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import extends, method


def forgiving_decode(text: str) -> bytes | None:
    """https://infra.spec.whatwg.org/#forgiving-base64-decode"""
    text = re.sub("[\t\n\f\r ]", "", text)
    if len(text) % 4 == 0:
        text = text.removesuffix("=").removesuffix("=")
    if len(text) % 4 == 1 or not re.fullmatch("[A-Za-z0-9+/]*", text):
        return None
    return binascii.a2b_base64(text + "==")


def encode(data: bytes) -> str:
    return binascii.b2a_base64(data, newline=False).decode()


@extends(GlobalScope)
class _Base64(GlobalScope):
    @method
    def btoa(self, data: str) -> str:
        if data and max(data) > "\xff":
            reason = "The string to be encoded contains characters outside of the Latin1 range."
            raise DOMException(reason, "InvalidCharacterError")
        return encode(data.encode("latin-1"))

    @method
    def atob(self, data: str) -> str:
        decoded = forgiving_decode(data)
        if decoded is None:
            reason = "The string to be decoded is not correctly encoded."
            if max(data) > "\xff":
                reason = "The string to be decoded contains characters outside of the Latin1 range."
            raise DOMException(reason, "InvalidCharacterError")
        return decoded.decode("latin-1")
