"""https://encoding.spec.whatwg.org/#api"""

from __future__ import annotations

import codecs
from typing import Any, TypedDict

from ..dom.infra import join_surrogates, utf16_length
from ..dom.scope import GlobalScope
from ..script.idl import (
    Current,
    PlatformObject,
    Readonly,
    USVString,
    attribute,
    constructor,
    interface,
    method,
    named,
)
from ..script.values import JsObject, JsRangeError, JsTypeError, Uint8Array
from .raw_values import fill, typed_array_name
from .streams.transform import GenericTransformStream, TransformStreamDefaultController

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16le",
    codecs.BOM_UTF16_BE: "utf-16be",
}
# Where the codec that webencodings picks is narrower than the standard's encoding.
_WIDER_CODECS = {"gbk": "gb18030"}


def _encoding_for(label: str) -> Any:
    import webencodings

    encoding = webencodings.lookup(label) if label.isascii() else None
    return None if encoding is None or encoding.name == "replacement" else encoding


class _Decoder:
    def __init__(self, encoding: Any, is_fatal: bool, keeps_mark: bool) -> None:
        self.name: str = encoding.name
        self._codec = (
            codecs.lookup(_WIDER_CODECS[self.name]) if self.name in _WIDER_CODECS else encoding.codec_info
        )
        # Python's Windows code pages have gaps where the standard's have control characters.
        self._errors = "strict" if is_fatal else "replace"
        if self.name.startswith("windows-"):
            self._errors = f"browser_tester.controls.{self._errors}"
        self._strips_mark = not keeps_mark and self.name.startswith("utf-")
        self._reset()

    def _reset(self) -> None:
        self._decoder = self._codec.incrementaldecoder(self._errors)
        self._is_at_start = True

    def decode(self, data: bytes, is_last: bool) -> str:
        try:
            text: str = self._decoder.decode(data, is_last)
        except UnicodeError:
            self._reset()
            raise JsTypeError("The encoded data was not valid.") from None
        if text and self._is_at_start:
            text, self._is_at_start = text.removeprefix("\ufeff") if self._strips_mark else text, False
        if is_last:
            self._reset()
        return text


def _register_control_handler(fallback: str) -> None:
    def handle(error: Any) -> Any:
        if isinstance(error, UnicodeDecodeError) and (byte := error.object[error.start]) < 0xA0:
            return chr(byte), error.start + 1
        return codecs.lookup_error(fallback)(error)

    codecs.register_error(f"browser_tester.controls.{fallback}", handle)


_register_control_handler("strict")
_register_control_handler("replace")


def decode_sniffing(data: bytes, label: str | None) -> str:
    """https://encoding.spec.whatwg.org/#decode: a byte order mark wins, then the label, then UTF-8."""
    label = next((name for mark, name in _BYTE_ORDER_MARKS.items() if data.startswith(mark)), label)
    encoding = None if label is None or label.lower() == "utf-8" else _encoding_for(label)
    if encoding is None:
        return data.decode("utf-8-sig", "replace")
    return _Decoder(encoding, is_fatal=False, keeps_mark=False).decode(data, is_last=True)


TextDecoderOptions = TypedDict("TextDecoderOptions", {"fatal": bool, "ignoreBOM": bool}, total=False)  # noqa: UP013


class TextDecodeOptions(TypedDict, total=False):
    stream: bool


class _TextDecoderCommon:
    encoding: Readonly[str]
    fatal: Readonly[bool]

    def choose(self, label: str, options: TextDecoderOptions | None) -> None:
        encoding, options = _encoding_for(label), options or {}
        if encoding is None:
            raise JsRangeError(f"The encoding label provided ('{label}') is invalid.")
        self.encoding, self.fatal = encoding.name, options.get("fatal", False)
        self._keeps_mark = options.get("ignoreBOM", False)
        self._decoder = _Decoder(encoding, self.fatal, self._keeps_mark)

    @attribute
    @named("ignoreBOM")
    def ignore_bom(self) -> bool:
        return self._keeps_mark


@interface(exposed="all")
class TextDecoder(PlatformObject, _TextDecoderCommon):
    """Simplified: legacy multi-byte encodings use Python's tables, which differ on rare bytes."""

    @constructor
    def __init__(self, label: str = "utf-8", options: TextDecoderOptions | None = None) -> None:
        self.choose(label, options)

    @method
    def decode(self, input: bytes = b"", options: TextDecodeOptions | None = None) -> str:
        return self._decoder.decode(input, is_last=not (options or {}).get("stream"))


@interface(exposed="all")
class TextDecoderStream(PlatformObject, _TextDecoderCommon, GenericTransformStream):
    @constructor
    def __init__(
        self, scope: Current[GlobalScope], label: str = "utf-8", options: TextDecoderOptions | None = None
    ) -> None:
        def emit(data: bytes, controller: TransformStreamDefaultController, is_last: bool) -> None:
            if text := self._decoder.decode(data, is_last):
                controller.enqueue(text)

        def transform(chunk: object, controller: TransformStreamDefaultController) -> None:
            emit(scope.realm.convert(scope.realm.to_js(chunk), bytes), controller, False)

        self.choose(label, options)
        self.set_up(scope, {"transform": transform, "flush": lambda controller: emit(b"", controller, True)})


@interface(exposed="all")
class TextEncoder(PlatformObject):
    encoding: Readonly[str]

    @constructor
    def __init__(self) -> None:
        self.encoding = "utf-8"

    @method
    def encode(self, input: USVString = "") -> Uint8Array:
        return Uint8Array(input.encode())

    @method
    def encode_into(self, source: USVString, destination: JsObject) -> dict[str, int]:
        if not isinstance(destination, JsObject) or typed_array_name(destination) != "Uint8Array":
            raise JsTypeError("The provided value is not of type 'Uint8Array'.")
        room = destination.get("byteLength", int)
        fitting = source[:room].encode()[:room].decode(errors="ignore")
        if data := fitting.encode():
            fill(destination, data)
        return {"read": utf16_length(fitting), "written": len(data)}


@interface(exposed="all")
class TextEncoderStream(PlatformObject, GenericTransformStream):
    encoding: Readonly[str]

    @constructor
    def __init__(self, scope: Current[GlobalScope]) -> None:
        self.encoding = "utf-8"
        self._realm_scope = scope
        # The first half of a surrogate pair, until the next chunk brings the second.
        self._half = ""
        self.set_up(scope, {"transform": self._transform, "flush": lambda c: self._emit(self._half, c)})

    def _transform(self, chunk: object, controller: TransformStreamDefaultController) -> None:
        realm = self._realm_scope.realm
        text = join_surrogates(self._half + realm.convert(realm.to_js(chunk), str))
        self._half = text[-1] if text and "\ud800" <= text[-1] <= "\udbff" else ""
        self._emit(text.removesuffix(self._half), controller)

    def _emit(self, text: str, controller: TransformStreamDefaultController) -> None:
        if text:
            realm = self._realm_scope.realm
            controller.enqueue(
                realm.from_js(realm.to_js(Uint8Array(realm.convert(text, USVString).encode())))
            )
