"""Element and attribute names: https://dom.spec.whatwg.org/#namespaces"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Self

from ..lazy import regex
from ..script.exceptions import DOMException
from .infra import XML_NS, XMLNS_NS, ascii_lower

# https://www.w3.org/TR/xml/#NT-Name
_NAME_START = (
    r":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f"
    r"\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
_NAME_REST = r"\-.0-9\xb7\u0300-\u036f\u203f\u2040"
# Compiled on first use, as the wide character classes are slow to compile.
_PATTERNS = {
    "element": r"[A-Za-z][^\0\t\n\f\r />]*|[:_\x80-\U0010ffff][-.:\w\x80-\U0010ffff]*",
    "attribute": r"[^\0\t\n\f\r /=>]+",
    "doctype": r"[^\0\t\n\f\r >]*",
    "processing instruction": rf"[{_NAME_START}][{_NAME_START}{_NAME_REST}]*",
    "prefix": r"[^\0\t\n\f\r />]+",
}


class NamespacedKey(str):
    """The key in `Element.attrs` of an attribute with a namespace. Any other attribute's key is its name."""

    namespace: str
    prefix: str | None
    local_name: str

    def __new__(cls, namespace: str, prefix: str | None, local_name: str) -> Self:
        key = super().__new__(cls, f"{namespace}\0{local_name}")
        key.namespace, key.prefix, key.local_name = namespace, prefix, local_name
        return key


_CUSTOM_NAME = regex(r"[a-z][^\0\t\n\f\r />A-Z]*")
_RESERVED_NAMES = frozenset(
    """annotation-xml color-profile font-face font-face-src font-face-uri font-face-format font-face-name
    missing-glyph""".split()
)


def is_valid_custom_element_name(name: str) -> bool:
    return "-" in name and name not in _RESERVED_NAMES and bool(_CUSTOM_NAME.fullmatch(name))


def attribute_key(namespace: str | None, local_name: str, prefix: str | None = None) -> str:
    return NamespacedKey(namespace, prefix, local_name) if namespace else local_name


def attribute_name(key: str) -> str:
    """The qualified name of a key in `Element.attrs`."""
    return qualify(key.prefix, key.local_name) if isinstance(key, NamespacedKey) else key


def qualify(prefix: str | None, local_name: str) -> str:
    return f"{prefix}:{local_name}" if prefix else local_name


@lru_cache(maxsize=4096)
def valid_name(name: str, kind: str, lower: bool = False) -> str:
    if not re.fullmatch(_PATTERNS[kind], name):
        raise DOMException(f"'{name}' is not a valid {kind} name.", "InvalidCharacterError")
    return ascii_lower(name) if lower else name


def validate_and_extract(namespace: str | None, name: str, kind: str) -> tuple[str | None, str | None, str]:
    """The namespace, the prefix and the local name."""
    namespace, prefix, local_name = namespace or None, None, name
    if ":" in name:
        prefix, local_name = name.split(":")[:2]
        valid_name(prefix, "prefix")
    valid_name(local_name, kind)
    if (
        (prefix and not namespace)
        or (prefix == "xml" and namespace != XML_NS)
        or ("xmlns" in (name, prefix)) != (namespace == XMLNS_NS)
    ):
        raise DOMException(f"The name '{name}' does not suit the namespace '{namespace}'.", "NamespaceError")
    return namespace, prefix, local_name
