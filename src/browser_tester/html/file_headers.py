"""An image's size and a recording's length, read from the file's header. Nothing is decoded."""

from __future__ import annotations

import math
import re
import struct

from ..lazy import regex

_SVG_TAG = regex(rb"(?:\xef\xbb\xbf)?(?>\s|<!--.*?-->|<[?!][^>]*>|\]>)*(<svg\b[^>]*>)", re.DOTALL)
_JPEG_FRAMES = frozenset(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
# Layer III, in kbit/s, for MPEG-1 and for MPEG-2.
_MP3_BITRATES = (
    (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320),
    (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160),
)


def image_size(data: bytes) -> tuple[int, int] | None:
    """`None` for what is not a PNG, GIF, JPEG, WebP, AVIF, BMP, ICO or SVG image."""
    try:
        return _image_size(data)
    except (struct.error, IndexError):
        return None


def _image_size(data: bytes) -> tuple[int, int] | None:
    if data.startswith(b"\x89PNG\r\n\x1a\n"):
        return struct.unpack_from(">II", data, 16)
    if data.startswith((b"GIF87a", b"GIF89a")):
        return struct.unpack_from("<HH", data, 6)
    if data.startswith(b"\xff\xd8"):
        at = 2
        while data[at + 1] not in _JPEG_FRAMES:
            at += 1 if data[at + 1] == 0xFF else 2 + struct.unpack_from(">H", data, at + 2)[0]
        height, width = struct.unpack_from(">HH", data, at + 5)
        return width, height
    if data[8:16] == b"WEBPVP8L":
        [bits] = struct.unpack_from("<I", data, 21)
        return (bits & 0x3FFF) + 1, (bits >> 14 & 0x3FFF) + 1
    if data[8:16] == b"WEBPVP8X":
        return int.from_bytes(data[24:27], "little") + 1, int.from_bytes(data[27:30], "little") + 1
    if data[8:16] == b"WEBPVP8 ":
        width, height = struct.unpack_from("<HH", data, 26)
        return width & 0x3FFF, height & 0x3FFF
    if data[4:11] == b"ftypavi" and b"ispe" in data:
        return struct.unpack_from(">II", data, data.index(b"ispe") + 8)
    if data.startswith(b"BM"):
        width, height = struct.unpack_from("<ii", data, 18)
        return width, abs(height)
    if data.startswith(b"\0\0\1\0"):
        return data[6] or 256, data[7] or 256
    tag = _SVG_TAG.match(data)
    return (
        _svg_size(tag[1].decode("latin-1")) if tag and "http://www.w3.org/2000/svg" in str(tag[1]) else None
    )


def _svg_size(tag: str) -> tuple[int, int]:
    """https://drafts.csswg.org/css-images/#default-sizing"""
    number = r"(\d{1,9}(?:\.\d+)?)"
    sides = (re.search(rf"""\s{name}=["']{number}(?:px)?["']""", tag) for name in ("width", "height"))
    width, height = (float(side[1]) if side else 0 for side in sides)
    box = re.search(rf"""\sviewBox=["'][^"']*?{number}[ ,]+{number}\s*["']""", tag)
    if box and float(box[1]) and float(box[2]):
        ratio = float(box[1]) / float(box[2])
        width = width or (height * ratio if height else min(300, 150 * ratio))
        height = height or width / ratio
    return round(width or 300), round(height or 150)


def media_duration(data: bytes) -> float | None:
    """In seconds; infinite where the header does not say, and `None` for what is no known recording."""
    try:
        return _media_duration(data)
    except (struct.error, IndexError, ValueError, ZeroDivisionError):
        return None


def _media_duration(data: bytes) -> float | None:
    if data.startswith(b"RIFF") and data[8:12] == b"WAVE":
        [byte_rate] = struct.unpack_from("<I", data, data.index(b"fmt ") + 16)
        return float(struct.unpack_from("<I", data, data.index(b"data") + 4)[0] / byte_rate)
    if data[4:8] == b"ftyp":
        at = data.index(b"mvhd") + 4
        scale, length = struct.unpack_from(">20xIQ" if data[at] else ">12xII", data, at)
        return float(length / scale) or math.inf
    if data.startswith((b"OggS", b"fLaC", b"\x1a\x45\xdf\xa3")):
        return math.inf
    at = 10 + sum(byte << 7 * i for i, byte in enumerate(data[9:5:-1])) if data.startswith(b"ID3") else 0
    if data[at] != 0xFF or data[at + 1] < 0xE0:
        return math.inf if at else None
    # Exact only for a constant bit rate.
    return (len(data) - at) / (125 * _MP3_BITRATES[not data[at + 1] & 8][data[at + 2] >> 4])
