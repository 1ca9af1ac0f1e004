"""https://w3c.github.io/webcrypto/, on the page's seeded random numbers."""

from __future__ import annotations

from typing import Any, Required, TypedDict

from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import PlatformObject, Readonly, attribute, extends, interface, method
from ..script.values import JsObject, Promise
from .raw_values import fill, typed_array_name

_MAX_RANDOM_BYTES = 65536
_DIGESTS = {"SHA-1": "sha1", "SHA-256": "sha256", "SHA-384": "sha384", "SHA-512": "sha512"}


class Algorithm(TypedDict):
    name: Required[str]


def digest_name(algorithm: Algorithm | str) -> str:
    """As hashlib has it."""
    name = (algorithm if isinstance(algorithm, str) else algorithm["name"]).upper()
    if name not in _DIGESTS:
        raise DOMException("Algorithm: Unrecognized name", "NotSupportedError")
    return _DIGESTS[name]


@interface(exposed="all")
class SubtleCrypto(PlatformObject):
    """Simplified: digests, and HMAC, PBKDF2 and HKDF with raw keys. No ciphers and no key pairs."""

    @method
    def digest(self, algorithm: Algorithm | str, data: bytes) -> Promise[bytes]:
        import hashlib

        return Promise.resolved(hashlib.new(digest_name(algorithm), data).digest())


@interface(exposed="all")
class Crypto(PlatformObject):
    """Simplified: values follow from the option `random_seed`. It also works in insecure contexts."""

    subtle: Readonly[SubtleCrypto]

    def __init__(self, scope: GlobalScope) -> None:
        self.subtle = SubtleCrypto()
        self._random = scope.environment.random

    @method
    def get_random_values(self, array: JsObject) -> Any:
        size = len(array.realm.convert(array.wrapper, bytes)) if isinstance(array, JsObject) else 0
        name = typed_array_name(array) if isinstance(array, JsObject) else None
        if name is None or name.startswith("Float"):
            raise DOMException(
                "The provided ArrayBufferView is not an integer array type.", "TypeMismatchError"
            )
        if size > _MAX_RANDOM_BYTES:
            message = f"The ArrayBufferView's byte length ({size}) exceeds {_MAX_RANDOM_BYTES}."
            raise DOMException(message, "QuotaExceededError")
        fill(array, self.random_bytes(size))
        return array

    @method
    def random_uuid(self) -> str:
        data = bytearray(self.random_bytes(16))
        data[6], data[8] = data[6] & 0x0F | 0x40, data[8] & 0x3F | 0x80
        return "-".join(data[start:end].hex() for start, end in ((0, 4), (4, 6), (6, 8), (8, 10), (10, 16)))

    def random_bytes(self, count: int) -> bytes:
        return bytes(self._random.next_uint32() & 0xFF for _ in range(count))


@extends(GlobalScope)
class _Crypto(GlobalScope):
    @attribute
    def crypto(self) -> Crypto:
        return self.service(Crypto)
