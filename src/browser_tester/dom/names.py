"""Element and attribute names: https://dom.spec.whatwg.org/#namespaces"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Self

from ..script.exceptions import DOMException
from .infra import XML_NS, XMLNS_NS, ascii_lower

_PATTERNS = {
    "element": re.compile(r"[A-Za-z][^\0\t\n\f\r />]*|[:_\x80-\U0010ffff][-.:\w\x80-\U0010ffff]*"),
    "attribute": re.compile(r"[^\0\t\n\f\r /=>]+"),
    "prefix": re.compile(r"[^\0\t\n\f\r />]+"),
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


def attribute_key(namespace: str | None, local_name: str, prefix: str | None = None) -> str:
    return NamespacedKey(namespace, prefix, local_name) if namespace else local_name


def attribute_name(key: str) -> str:
    """The qualified name of a key in `Element.attrs`."""
    return qualify(key.prefix, key.local_name) if isinstance(key, NamespacedKey) else key


def qualify(prefix: str | None, local_name: str) -> str:
    return f"{prefix}:{local_name}" if prefix else local_name


@lru_cache(maxsize=4096)
def valid_name(name: str, kind: str, lower: bool = False) -> str:
    if not _PATTERNS[kind].fullmatch(name):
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
