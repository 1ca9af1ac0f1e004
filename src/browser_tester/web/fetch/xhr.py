"""https://xhr.spec.whatwg.org/#interface-xmlhttprequest"""

from __future__ import annotations

import re
from typing import Any

from ...dom.document import Document
from ...dom.event_handlers import add_event_handlers
from ...dom.event_target import EventTarget
from ...dom.scope import GlobalScope
from ...html.window import Window
from ...script.exceptions import DOMException
from ...script.idl import (
    ByteString,
    Constant,
    Current,
    Readonly,
    UnsignedLong,
    USVString,
    attribute,
    constructor,
    interface,
    method,
)
from ...script.values import UNDEFINED, ScriptException
from ..blob import Blob
from ..network import HttpReply, HttpRequest, NetworkError
from ..network.addresses import resolve
from ..network.mime import HTTP_WHITESPACE, TOKEN, MimeType, parse_mime_type
from ..origins import address_of
from ..progress_event import fire_progress
from ..raw_values import array_buffer, parse_json
from ..text_codecs import decode_sniffing
from .body import PlainBody, extract
from .headers import Headers, is_forbidden_request_header, is_header_value
from .request import FORBIDDEN_METHODS, normalized_method
from .transfer import Outcome, Transfer, outcome_of
from .xhr_documents import document_body, parse_response

_NO_REPLY = HttpReply("", 0)
_RESPONSE_TYPES = ("", "arraybuffer", "blob", "document", "json", "text")


@interface(exposed="all")
class XMLHttpRequestEventTarget(EventTarget):
    pass


@interface(exposed="all")
class XMLHttpRequestUpload(XMLHttpRequestEventTarget):
    trace_label = "xhr.upload"


@interface(exposed="all")
class XMLHttpRequest(XMLHttpRequestEventTarget):
    """Simplified: CORS is not enforced. Each body moves in one piece, with one `progress` event. The user
    name and password of `open` are not sent.
    """

    UNSENT: Constant = 0
    OPENED: Constant = 1
    HEADERS_RECEIVED: Constant = 2
    LOADING: Constant = 3
    DONE: Constant = 4

    ready_state: Readonly[int] = 0
    upload: Readonly[XMLHttpRequestUpload]
    trace_label = "xhr"

    @constructor
    def __init__(self, scope: Current[GlobalScope]) -> None:
        super().__init__(scope)
        self.upload = XMLHttpRequestUpload(scope)
        self._global = scope
        self._request = HttpRequest("")
        self._reply = _NO_REPLY
        self._response: Any = UNDEFINED
        self._response_type = ""
        self._override: MimeType | None = None
        self._transfer: Transfer | None = None
        self._timeout = self._timer = self._sent_at = 0
        self._is_sync = self._is_sent = self._is_uploading = self._with_credentials = False
        # Changes when a request ends, since any listener may abort it or open another.
        self._attempt = 0

    @method
    def open(self, verb: ByteString, url: USVString, *rest: Any) -> None:
        address = resolve(url, self._global.base_url)
        if not TOKEN.fullmatch(verb) or address is None:
            raise DOMException(
                "Invalid URL" if address is None else f"'{verb}' is not a valid HTTP method.", "SyntaxError"
            )
        if verb.upper() in FORBIDDEN_METHODS:
            raise DOMException(f"'{verb}' HTTP method is unsupported.", "SecurityError")
        # An explicit `undefined` asks for a synchronous request.
        realm = self._global.realm
        is_sync = bool(rest) and not realm.convert(realm.to_js(rest[0]), bool)
        if is_sync and (self._timeout or self._response_type):
            self._refuse_if_blocking(True)
        self._stop()
        self._request = HttpRequest(address, normalized_method(verb), destination="xhr", written_url=url)
        self._is_sync, self._is_sent, self._is_uploading = is_sync, False, False
        self._reply, self._response = _NO_REPLY, UNDEFINED
        if self.ready_state != self.OPENED:
            self._enter(self.OPENED)

    @method
    def set_request_header(self, name: ByteString, value: ByteString) -> None:
        self._require_unsent()
        value = value.strip(HTTP_WHITESPACE)
        if not TOKEN.fullmatch(name) or not is_header_value(value):
            raise DOMException(f"'{name}: {value}' is not a valid HTTP header.", "SyntaxError")
        if not is_forbidden_request_header(name.lower()):
            self._request = self._request._replace(headers=(*self._request.headers, (name.lower(), value)))

    @attribute
    def timeout(self) -> int:
        return self._timeout

    @timeout.setter
    def timeout(self, value: UnsignedLong) -> None:
        self._refuse_if_blocking(self._is_sync)
        self._timeout = value
        self._arm_timeout()

    @attribute
    def with_credentials(self) -> bool:
        return self._with_credentials

    @with_credentials.setter
    def with_credentials(self, value: bool) -> None:
        if self.ready_state != self.UNSENT:
            self._require_unsent()
        self._with_credentials = value

    @method
    def send(self, body: Document | PlainBody | None = None) -> None:
        self._require_unsent()
        request = self._request = self._completed(body)
        self._is_sent, attempt = True, self._attempt
        if self._is_sync:
            self._receive(outcome_of(self._global, request))
            return
        self._is_uploading = request.body is not None and bool(self.upload.listeners)
        fire_progress(self, "loadstart")
        if self._is_uploading and attempt == self._attempt:
            fire_progress(self.upload, "loadstart", 0, len(request.body or b""))
        if attempt == self._attempt:
            self._sent_at = self._global.loop.now_ms
            self._transfer = Transfer(self._global, request, self._receive)
            self._arm_timeout()

    @method
    def abort(self) -> None:
        if self._is_sent:
            self._fail("abort")
        if self.ready_state == self.DONE:
            self.ready_state, self._reply, self._response = self.UNSENT, _NO_REPLY, UNDEFINED

    @attribute
    def response_url(self) -> str:
        return self._reply.url

    @attribute
    def status(self) -> int:
        return self._reply.status

    @attribute
    def status_text(self) -> str:
        return self._reply.status_text

    @method
    def get_response_header(self, name: ByteString) -> str | None:
        return None if name.lower().startswith("set-cookie") else self._reply.header(name.lower())

    @method
    def get_all_response_headers(self) -> str:
        return "".join(
            f"{name}: {value}\r\n" for name, value in Headers.of_reply(self._reply.headers).pairs()
        )

    @method
    def override_mime_type(self, mime: str) -> None:
        self._require_not_loading()
        self._override = parse_mime_type(mime) or MimeType("application/octet-stream", {})

    @attribute
    def response_type(self) -> str:
        return self._response_type

    @response_type.setter
    def response_type(self, value: str) -> None:
        if value in _RESPONSE_TYPES and (value != "document" or isinstance(self._global, Window)):
            self._require_not_loading()
            self._refuse_if_blocking(self._is_sync)
            self._response_type = value

    @attribute
    def response(self) -> Any:
        return (
            self.response_text if self._response_type in ("", "text") else self._object(self._response_type)
        )

    @attribute
    def response_text(self) -> str:
        self._require_type("text")
        return decode_sniffing(self._reply.body, self._charset) if self.ready_state >= self.LOADING else ""

    @attribute
    def response_xml(self) -> Document | None:
        self._require_type("document")
        document: Document | None = self._object("document")
        return document

    @property
    def _charset(self) -> str | None:
        return (self._override.parameters.get("charset") if self._override else None) or self._reply.charset

    def _object(self, kind: str) -> Any:
        if self.ready_state != self.DONE or self._reply is _NO_REPLY:
            return None
        if self._response is UNDEFINED:
            self._response = self._new_object(kind)
        return self._response

    def _new_object(self, kind: str) -> object:
        realm, body = self._global.realm, self._reply.body
        mime_type = self._override or self._reply.mime_type or MimeType("text/xml", {})
        if kind == "arraybuffer":
            return array_buffer(realm, body)
        if kind == "blob":
            return Blob(body, mime_type.essence)
        if kind == "document":
            is_wanted = mime_type.is_xml or (mime_type.essence == "text/html" and self._response_type)
            text = decode_sniffing(body, self._charset)
            return parse_response(self._global, text, mime_type, self._reply.url) if is_wanted else None
        try:
            return parse_json(realm, body)
        except ScriptException:
            return None

    def _completed(self, body: Document | PlainBody | None) -> HttpRequest:
        request = self._request._replace(
            referrer=address_of(self._global),
            credentials="include" if self._with_credentials else "same-origin",
        )
        if body is None or request.method in ("GET", "HEAD"):
            return request
        data, implied = document_body(body) if isinstance(body, Document) else extract(body)
        content_type = request.header("content-type") or implied
        if content_type and isinstance(body, str | Document):
            content_type = re.sub(r"(?i)(;\s*charset=)[\w-]+", r"\1UTF-8", content_type)
        headers = tuple(header for header in request.headers if header[0] != "content-type")
        return request._replace(
            body=data, headers=headers + ((("content-type", content_type),) if content_type else ())
        )

    def _arm_timeout(self) -> None:
        scope = self._global
        scope.loop.cancel(self._timer)
        if self._timeout and self._transfer and self._transfer.is_delayed:
            remaining = self._sent_at + self._timeout - scope.loop.now_ms
            self._timer = scope.loop.schedule(
                lambda: self._fail("timeout"), remaining, "request_timeout", scope
            )

    def _receive(self, outcome: Outcome) -> None:
        if isinstance(outcome, NetworkError):
            self._fail("error", str(outcome))
            return
        self._stop()
        attempt, size = self._attempt, len(outcome.body)
        if self._is_uploading:
            self._is_uploading, sent = False, len(self._request.body or b"")
            for type in ("progress", "load", "loadend"):
                fire_progress(self.upload, type, sent, sent)
        states = (self.HEADERS_RECEIVED, self.LOADING) if size else (self.HEADERS_RECEIVED,)
        for state in () if self._is_sync else states:
            if attempt == self._attempt:
                self._reply = outcome
                self._enter(state)
        if size and not self._is_sync and attempt == self._attempt:
            fire_progress(self, "progress", size, size)
        if attempt == self._attempt:
            self._reply, self._is_sent = outcome, False
            self._enter(self.DONE)
        if attempt == self._attempt and self.ready_state == self.DONE:
            fire_progress(self, "load", size, size)
            fire_progress(self, "loadend", size, size)

    def _fail(self, type: str, reason: str = "") -> None:
        """https://xhr.spec.whatwg.org/#request-error-steps"""
        self._stop()
        self._reply, self._is_sent = _NO_REPLY, False
        if self._is_sync:
            self.ready_state = self.DONE
            raise DOMException(f"Failed to load '{self._request.url}': {reason}", "NetworkError")
        was_uploading, self._is_uploading = self._is_uploading, False
        self._enter(self.DONE)
        for target in (self.upload, self) if was_uploading else (self,):
            fire_progress(target, type)
            fire_progress(target, "loadend")

    def _stop(self) -> None:
        self._attempt += 1
        self._global.loop.cancel(self._timer)
        if self._transfer:
            self._transfer.cancel()
            self._transfer = None

    def _enter(self, state: int) -> None:
        self.ready_state = state
        self.fire("readystatechange")

    def _require_unsent(self) -> None:
        if self.ready_state != self.OPENED or self._is_sent:
            raise DOMException("The object's state must be OPENED.", "InvalidStateError")

    def _require_not_loading(self) -> None:
        if self.ready_state >= self.LOADING:
            raise DOMException("The object's state must not be LOADING or DONE.", "InvalidStateError")

    def _require_type(self, wanted: str) -> None:
        if self._response_type not in ("", wanted):
            message = f"The value is only accessible if the object's 'responseType' is '' or '{wanted}'."
            raise DOMException(message, "InvalidStateError")

    def _refuse_if_blocking(self, is_sync: bool) -> None:
        if is_sync and isinstance(self._global, Window):
            message = "A synchronous request from a document can have no timeout or response type."
            raise DOMException(message, "InvalidAccessError")


add_event_handlers(XMLHttpRequestEventTarget, "loadstart progress abort error load timeout loadend")
add_event_handlers(XMLHttpRequest, "readystatechange")
