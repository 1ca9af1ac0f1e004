"""URLs that hold or name their own content: https://fetch.spec.whatwg.org/#scheme-fetch"""

from __future__ import annotations

import re
from urllib.parse import unquote_to_bytes

from ...dom.environment import Environment
from ..base64 import forgiving_decode
from ..object_urls import blob_for_url
from .messages import HttpReply, HttpRequest, NetworkError
from .mime import parse_mime_type


def data_reply(url: str) -> HttpReply:
    """https://fetch.spec.whatwg.org/#data-url-processor"""
    declared, comma, content = url.removeprefix("data:").partition(",")
    declared, is_base64 = re.subn(r"(?i); *base64$", "", declared.strip())
    body = unquote_to_bytes(content)
    decoded = forgiving_decode(body.decode("latin-1")) if is_base64 else body
    if not comma or decoded is None:
        raise NetworkError(f"the URL {url[:60]} is malformed")
    mime_type = parse_mime_type(f"text/plain{declared}" if declared.startswith(";") else declared)
    return HttpReply(url, 200, (("Content-Type", str(mime_type or "text/plain;charset=US-ASCII")),), decoded)


def blob_reply(environment: Environment, request: HttpRequest) -> HttpReply:
    blob = blob_for_url(environment, request.url)
    if blob is None:
        raise NetworkError(f"{request.url} was revoked, or never made")
    if request.method != "GET":
        raise NetworkError(f"a blob: URL answers GET only, not {request.method}")
    headers = (("Content-Length", str(len(blob.data))), ("Content-Type", blob.type))
    return HttpReply(request.url, 200, headers, blob.data)
