"""https://fetch.spec.whatwg.org/#body-mixin"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from ...dom.abort import AbortSignal
from ...dom.scope import GlobalScope
from ...html.forms.encoding import MULTIPART, URLENCODED, encode_multipart
from ...script.idl import Readonly, USVString, attribute, method, named
from ...script.values import JsTypeError, Promise, ScriptException, Thrown, Uint8Array
from ..blob import Blob, File
from ..form_data import FormData
from ..network.mime import parse_mime_type
from ..raw_values import parse_json
from ..streams.consumers import tee
from ..streams.readable import ReadableStream
from ..url import URLSearchParams, parse_urlencoded
from .headers import Headers

T = TypeVar("T")

PlainBody = Blob | FormData | URLSearchParams | bytes | USVString
BodyInit = ReadableStream | PlainBody


def extract(body: PlainBody) -> tuple[bytes, str | None]:
    """The bytes, and the content type that they imply."""
    if isinstance(body, str):
        return body.encode(), "text/plain;charset=UTF-8"
    if isinstance(body, Blob):
        return body.data, body.type or None
    if isinstance(body, FormData):
        return encode_multipart(body.pairs())
    if isinstance(body, URLSearchParams):
        return body.to_string().encode(), f"{URLENCODED};charset=UTF-8"
    return body, None


class Body:
    headers: Readonly[Headers]
    scope: GlobalScope
    # Bytes become a stream only when a script asks for one.
    content: bytes | ReadableStream | None = None
    # Aborting a fetch also ends the reading of its response.
    fetch_signal: AbortSignal | None = None
    _are_bytes_read = False

    def set_body(self, body: BodyInit) -> None:
        if isinstance(body, ReadableStream):
            if body.locked or body.is_disturbed:
                raise JsTypeError("The body's stream is disturbed or locked")
            self.content = body
            return
        self.content, content_type = extract(body)
        if content_type and not self.headers.has("content-type"):
            self.headers.entries += (("content-type", content_type),)

    @attribute
    def body(self) -> ReadableStream | None:
        if isinstance(self.content, bytes):
            self.content = stream = ReadableStream.of_bytes(self.scope, self.content)
            if self._are_bytes_read:
                stream.get_reader()
                stream.is_disturbed = True
            elif (signal := self.fetch_signal) and signal.aborted:
                stream.controller.error(signal.reason)
            elif signal:
                signal.algorithms.append(lambda: stream.controller.error(signal.reason))
        return self.content

    @attribute
    def body_used(self) -> bool:
        return self.content.is_disturbed if isinstance(self.content, ReadableStream) else self._are_bytes_read

    def check_usable(self) -> None:
        if self.body_used or (isinstance(self.content, ReadableStream) and self.content.locked):
            raise JsTypeError("body stream already read")

    def copy_content(self) -> bytes | ReadableStream | None:
        self.check_usable()
        if not isinstance(self.content, ReadableStream):
            return self.content
        self.content, copy = tee(self.content)
        return copy

    def take_content(self) -> bytes | ReadableStream | None:
        content = self.copy_content()
        self._are_bytes_read = content is not None
        if isinstance(self.content, ReadableStream):
            self.content.get_reader()
            self.content.is_disturbed = True
        return content

    def consume(self, convert: Callable[[bytes], T]) -> Promise[T]:
        self.check_usable()
        if self.fetch_signal and self.fetch_signal.aborted and self.content is not None:
            raise Thrown(self.fetch_signal.reason)
        result: Promise[T] = Promise()

        def finish(data: bytes) -> None:
            try:
                result.resolve(convert(data))
            except ScriptException as error:
                result.reject(error)

        if isinstance(self.content, ReadableStream):
            self.content.read_all(finish, result.reject)
        else:
            self._are_bytes_read = self.content is not None
            finish(self.content or b"")
        return result

    @method
    def text(self) -> Promise[str]:
        return self.consume(lambda data: data.decode("utf-8-sig", "replace"))

    @method
    def json(self) -> Promise[Any]:
        return self.consume(lambda data: parse_json(self.scope.realm, data))

    @method
    def array_buffer(self) -> Promise[bytes]:
        return self.consume(bytes)

    @method
    @named("bytes")
    def uint8_array(self) -> Promise[Uint8Array]:
        return self.consume(Uint8Array)

    @method
    def blob(self) -> Promise[Blob]:
        return self.consume(lambda data: Blob(data, self.headers.get("content-type") or ""))

    @method
    def form_data(self) -> Promise[FormData]:
        return self.consume(self._parse_form)

    def _parse_form(self, data: bytes) -> FormData:
        mime_type = parse_mime_type(self.headers.get("content-type") or "")
        if mime_type and mime_type.essence == URLENCODED:
            return FormData(parse_urlencoded(data))
        if mime_type and mime_type.essence == MULTIPART and "boundary" in mime_type.parameters:
            return FormData(
                _multipart_entries(data, mime_type.parameters["boundary"], self.scope.loop.now_ms)
            )
        raise JsTypeError("The body cannot be read as a form: its content type is not a form's")


def _multipart_entries(data: bytes, boundary: str, now: int) -> Iterator[tuple[str, str | File]]:
    _, *parts = (b"\r\n" + data).split(b"\r\n--" + boundary.encode("latin-1"))
    if not parts or not parts.pop().startswith(b"--"):
        raise JsTypeError("The multipart body has no closing boundary")
    for part in parts:
        raw_head, _, content = part.partition(b"\r\n\r\n")
        head = raw_head.decode("utf-8", "replace")
        fields = {
            key.lower(): quoted or bare
            for key, quoted, bare in re.findall(r'(?i);\s*(name|filename)=(?:"([^"]*)"|([^;\s]+))', head)
        }
        if "name" not in fields:
            raise JsTypeError("A part of the multipart body has no name")
        if "filename" in fields:
            type = re.search(r"(?im)^content-type:\s*([^\r]*)", head)
            yield fields["name"], File(content, fields["filename"], type[1] if type else "text/plain", now)
        else:
            yield fields["name"], content.decode("utf-8", "replace")
