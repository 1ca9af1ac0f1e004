"""Web Crypto's algorithms that are built on hashes: HMAC, PBKDF2 and HKDF."""

from __future__ import annotations

from typing import Any, Literal, Required, TypedDict

from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import Current, PlatformObject, Readonly, UnsignedLong, extends, interface, method
from ..script.values import JsTypeError, Promise
from .crypto import Algorithm, Crypto, SubtleCrypto, digest_name

_USAGES = {
    "HMAC": ("sign", "verify"),
    "PBKDF2": ("deriveKey", "deriveBits"),
    "HKDF": ("deriveKey", "deriveBits"),
}


class KeyAlgorithm(TypedDict, total=False):
    name: Required[str]
    hash: Algorithm | str
    length: UnsignedLong
    salt: bytes
    info: bytes
    iterations: UnsignedLong


@interface(exposed="all")
class CryptoKey(PlatformObject):
    type: Readonly[str] = "secret"
    extractable: Readonly[bool]
    algorithm: Readonly[dict[str, Any]]
    usages: Readonly[list[str]]

    def __init__(self, given: KeyAlgorithm | str, data: bytes, extractable: bool, usages: list[str]) -> None:
        name = _name_of(given)
        if not usages or not set(usages) <= set(_USAGES[name]):
            raise DOMException("Cannot create a key using the specified key usages.", "SyntaxError")
        self.data, self.extractable, self.usages = data, extractable, usages
        self.algorithm = {"name": name}
        if name == "HMAC":
            if not data:
                raise DOMException("HMAC key data must not be empty", "DataError")
            self.digest = digest_name(_member(given, "hash"))
            self.algorithm |= {"hash": {"name": f"SHA-{self.digest[3:]}"}, "length": 8 * len(data)}

    def require(self, given: KeyAlgorithm | str, usage: str) -> None:
        if _name_of(given) != self.algorithm["name"]:
            raise DOMException("key.algorithm does not match that of operation", "InvalidAccessError")
        if usage not in self.usages:
            raise DOMException("key.usages does not permit this operation", "InvalidAccessError")


def _name_of(given: KeyAlgorithm | str) -> str:
    name = given if isinstance(given, str) else given["name"]
    if name.upper() not in _USAGES:
        message = f"This runtime lacks the algorithm {name}. It has {', '.join(_USAGES)}."
        raise DOMException(message, "NotSupportedError")
    return name.upper()


def _member(given: Any, name: str) -> Any:
    if isinstance(given, str) or name not in given:
        raise JsTypeError(f"{name}: Missing required property")
    return given[name]


def _mac(digest: str, key: bytes, data: bytes) -> bytes:
    import hmac

    return hmac.digest(key, data, digest)


def _derive(given: KeyAlgorithm | str, key: CryptoKey, bits: int) -> bytes:
    import hashlib

    digest, salt, size = digest_name(_member(given, "hash")), _member(given, "salt"), bits // 8
    if bits % 8 or size > 255 * hashlib.new(digest).digest_size:
        raise DOMException(f"{bits} bits cannot be derived.", "OperationError")
    if _name_of(given) == "PBKDF2":
        if not 0 < (iterations := _member(given, "iterations")) < 2**31:
            raise DOMException(f"PBKDF2 cannot run {iterations} iterations.", "OperationError")
        return hashlib.pbkdf2_hmac(digest, key.data, salt, iterations, size) if size else b""
    # https://www.rfc-editor.org/rfc/rfc5869#section-2
    extracted, info, blocks = _mac(digest, salt, key.data), _member(given, "info"), [b""]
    while sum(map(len, blocks)) < size:
        blocks.append(_mac(digest, extracted, blocks[-1] + info + bytes([len(blocks)])))
    return b"".join(blocks)[:size]


def _new_key_bits(given: KeyAlgorithm | str) -> int:
    if _name_of(given) != "HMAC" or isinstance(given, str):
        raise DOMException("Only a key for HMAC, with a hash, can be made.", "NotSupportedError")
    return given.get("length", 1024 if digest_name(_member(given, "hash")) in ("sha384", "sha512") else 512)


@extends(SubtleCrypto)
class _Keys(SubtleCrypto):
    @method
    def import_key(
        self,
        format: Literal["raw"],
        data: bytes,
        algorithm: KeyAlgorithm | str,
        extractable: bool,
        usages: list[str],
    ) -> Promise[CryptoKey]:
        return Promise.resolved(CryptoKey(algorithm, data, extractable, usages))

    @method
    def export_key(self, format: Literal["raw"], key: CryptoKey) -> Promise[bytes]:
        if not key.extractable:
            raise DOMException("key is not extractable", "InvalidAccessError")
        return Promise.resolved(key.data)

    @method
    def generate_key(
        self, scope: Current[GlobalScope], algorithm: KeyAlgorithm | str, extractable: bool, usages: list[str]
    ) -> Promise[CryptoKey]:
        data = scope.service(Crypto).random_bytes(_new_key_bits(algorithm) // 8)
        return Promise.resolved(CryptoKey(algorithm, data, extractable, usages))

    @method
    def sign(self, algorithm: KeyAlgorithm | str, key: CryptoKey, data: bytes) -> Promise[bytes]:
        key.require(algorithm, "sign")
        return Promise.resolved(_mac(key.digest, key.data, data))

    @method
    def verify(
        self, algorithm: KeyAlgorithm | str, key: CryptoKey, signature: bytes, data: bytes
    ) -> Promise[bool]:
        key.require(algorithm, "verify")
        return Promise.resolved(_mac(key.digest, key.data, data) == signature)

    @method
    def derive_bits(
        self, algorithm: KeyAlgorithm | str, key: CryptoKey, length: UnsignedLong
    ) -> Promise[bytes]:
        key.require(algorithm, "deriveBits")
        return Promise.resolved(_derive(algorithm, key, length))

    @method
    def derive_key(
        self,
        algorithm: KeyAlgorithm | str,
        key: CryptoKey,
        kind: KeyAlgorithm | str,
        extractable: bool,
        usages: list[str],
    ) -> Promise[CryptoKey]:
        key.require(algorithm, "deriveKey")
        return Promise.resolved(
            CryptoKey(kind, _derive(algorithm, key, _new_key_bits(kind)), extractable, usages)
        )
