"""`navigator.clipboard`: https://w3c.github.io/clipboard-apis/#async-clipboard-api"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ..dom.environment import Environment
from ..dom.event_target import EventTarget
from ..dom.scope import GlobalScope
from ..script.exceptions import DOMException
from ..script.idl import (
    Current,
    PlatformObject,
    attribute,
    constructor,
    extends,
    interface,
    method,
    replaceable,
)
from ..script.values import UNDEFINED, JsTypeError, Promise
from .blob import Blob
from .navigator import Navigator
from .payloads import describe_payload

_STANDARD_TYPES = ("text/plain", "text/html", "image/png", "image/svg+xml")


@dataclass(frozen=True)
class ClipboardPayloadArtifact:
    """One form of what was written to the clipboard."""

    mime_type: str
    bytes: bytes


@dataclass(frozen=True)
class ClipboardWriteArtifact:
    """One call of `navigator.clipboard.write`."""

    payloads: list[ClipboardPayloadArtifact]


def encode_text(text: str) -> bytes:
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").encode()


class SystemClipboard:
    """A service of the environment. The host's real clipboard is never touched."""

    def __init__(self, environment: Environment) -> None:
        self._effects = environment.effects
        self.content: dict[str, bytes] = {}
        self.writes: list[ClipboardWriteArtifact] = []
        # The names of the errors that `navigator.clipboard` rejects with.
        self.read_error: str | None = None
        self.write_error: str | None = None

    @property
    def text(self) -> str:
        return self.content.get("text/plain", b"").decode("utf-8", "replace")

    def write(self, content: dict[str, bytes]) -> None:
        self.content = content
        for mime_type, data in content.items():
            self._effects.record("clipboard.write", mime_type, **describe_payload(data))


@interface
class ClipboardItem(PlatformObject):
    @constructor
    def __init__(self, scope: Current[GlobalScope], items: dict[str, Any]) -> None:
        if not items:
            raise JsTypeError("Empty dictionary argument")
        self.blobs = {mime_type: _as_blob(scope, mime_type, value) for mime_type, value in items.items()}

    @attribute
    def types(self) -> list[str]:
        return list(self.blobs)

    @method
    def get_type(self, type: str) -> Promise[Blob]:
        if type not in self.blobs:
            raise DOMException("The type was not found", "NotFoundError")
        return self.blobs[type]

    @staticmethod
    @method
    def supports(type: str) -> bool:
        return type in _STANDARD_TYPES or type.startswith("web ")


def _as_blob(scope: GlobalScope, mime_type: str, value: object) -> Promise[Blob]:
    promise: Promise[Blob] = Promise()

    def accept(result: object) -> None:
        if isinstance(result, Blob | str):
            promise.resolve(result if isinstance(result, Blob) else Blob(encode_text(result), mime_type))
        else:
            promise.reject(JsTypeError(f"The data for {mime_type} is neither a string nor a Blob."))

    scope.realm.when_settled(value, accept, promise.reject)
    return promise


def _fail_with(name: str | None) -> None:
    if name is not None:
        raise DOMException(name, name)


@interface
class Clipboard(EventTarget):
    """Simplified: it needs no permission, focus or secure context, and a script may replace it."""

    def __init__(self, scope: GlobalScope) -> None:
        super().__init__(scope)
        self._system = scope.environment.service(SystemClipboard)

    @method
    def read_text(self) -> Promise[str]:
        _fail_with(self._system.read_error)
        return Promise.resolved(self._system.text)

    @method
    def read(self, scope: Current[GlobalScope]) -> Promise[list[ClipboardItem]]:
        _fail_with(self._system.read_error)
        blobs = {mime_type: Blob(data, mime_type) for mime_type, data in self._system.content.items()}
        return Promise.resolved([ClipboardItem(scope, blobs)] if blobs else [])

    @method
    def write_text(self, data: str) -> Promise[object]:
        _fail_with(self._system.write_error)
        self._system.write({"text/plain": encode_text(data)})
        return Promise.resolved(UNDEFINED)

    @method
    def write(self, data: list[ClipboardItem]) -> Promise[object]:
        _fail_with(self._system.write_error)
        if len(data) > 1:
            raise DOMException("Support for multiple ClipboardItems is not implemented.", "NotAllowedError")
        if not data:
            return Promise.resolved(UNDEFINED)
        blobs = data[0].blobs
        for mime_type in blobs:
            if not ClipboardItem.supports(mime_type):
                raise DOMException(f"Type {mime_type} not supported on write.", "NotAllowedError")
        done: Promise[object] = Promise()

        def advance(settled: Promise[Blob]) -> None:
            if settled.state == "rejected":
                done.reject(settled.result)
            elif done.state == "pending" and all(blob.state == "fulfilled" for blob in blobs.values()):
                self._store({mime_type: blob.result.data for mime_type, blob in blobs.items()})
                done.resolve(UNDEFINED)

        for blob in blobs.values():
            blob.when_settled(advance)
        return done

    def _store(self, content: dict[str, bytes]) -> None:
        self._system.write(content)
        payloads = [ClipboardPayloadArtifact(*pair) for pair in content.items()]
        self._system.writes.append(ClipboardWriteArtifact(payloads))


@extends(Navigator)
class _NavigatorClipboard(Navigator):
    @attribute
    @replaceable
    def clipboard(self) -> Clipboard:
        return self.scope.service(Clipboard)
