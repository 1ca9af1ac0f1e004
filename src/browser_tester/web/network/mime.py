"""https://mimesniff.spec.whatwg.org/#understanding-mime-types"""

from __future__ import annotations

import re
from typing import NamedTuple

from ...lazy import regex

HTTP_WHITESPACE = "\t\n\r "
TOKEN = regex(r"[!#$%&'*+.^_`|~0-9A-Za-z-]+")
_PARAMETER = regex(r';[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.)*\\?)"?[^;]*|([^;]*)))?', re.DOTALL)
_QUOTABLE = regex("[\t -~\x80-\xff]*")

# The host's own table differs from machine to machine.
_EXTENSIONS = {
    "application/json": "json map",
    "application/manifest+json": "webmanifest",
    "application/pdf": "pdf",
    "application/wasm": "wasm",
    "application/xhtml+xml": "xhtml",
    "application/xml": "xml",
    "application/zip": "zip",
    "audio/mpeg": "mp3",
    "audio/ogg": "ogg",
    "audio/wav": "wav",
    "font/otf": "otf",
    "font/ttf": "ttf",
    "font/woff": "woff",
    "font/woff2": "woff2",
    "image/avif": "avif",
    "image/bmp": "bmp",
    "image/gif": "gif",
    "image/jpeg": "jpg jpeg",
    "image/png": "png",
    "image/svg+xml": "svg",
    "image/webp": "webp",
    "image/x-icon": "ico",
    "text/css": "css",
    "text/csv": "csv",
    "text/html": "html htm",
    "text/javascript": "js mjs cjs",
    "text/markdown": "md",
    "text/plain": "txt",
    "text/vtt": "vtt",
    "video/mp4": "mp4",
    "video/webm": "webm",
}
_TYPES = {extension: type for type, extensions in _EXTENSIONS.items() for extension in extensions.split()}


class MimeType(NamedTuple):
    essence: str
    parameters: dict[str, str]

    def __str__(self) -> str:
        def quoted(value: str) -> str:
            return value if TOKEN.fullmatch(value) else '"' + re.sub(r'(["\\])', r"\\\1", value) + '"'

        return ";".join(
            [self.essence, *(f"{name}={quoted(value)}" for name, value in self.parameters.items())]
        )

    @property
    def is_xml(self) -> bool:
        return self.essence.endswith("+xml") or self.essence in ("text/xml", "application/xml")


def parse_mime_type(text: str) -> MimeType | None:
    text = text.strip(HTTP_WHITESPACE)
    essence = text.partition(";")[0]
    type, _, subtype = essence.rstrip(HTTP_WHITESPACE).partition("/")
    if not TOKEN.fullmatch(type) or not TOKEN.fullmatch(subtype):
        return None
    parameters: dict[str, str] = {}
    for match in _PARAMETER.finditer(text, len(essence)):
        name, quoted, bare = match.groups()
        value = (
            (bare or "").rstrip(HTTP_WHITESPACE) if quoted is None else re.sub(r"(?s)\\(.)", r"\1", quoted)
        )
        if (value or quoted is not None) and TOKEN.fullmatch(name) and _QUOTABLE.fullmatch(value):
            parameters.setdefault(name.lower(), value)
    return MimeType(f"{type}/{subtype}".lower(), parameters)


def type_for_file(name: str) -> str:
    return _TYPES.get(name.rpartition(".")[2].lower(), "application/octet-stream")
