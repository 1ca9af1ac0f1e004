"""Valid image files with nothing on them, written bit by bit since zlib's output differs between builds."""

from __future__ import annotations

import struct
import zlib


def blank_image(type: str, width: int, height: int) -> tuple[str, bytes]:
    """The media type and the file. An unknown type gives PNG."""
    writers = {"image/jpeg": _jpeg, "image/webp": _webp}
    type = type if type in writers and max(width, height) < 2**14 else "image/png"
    return type, writers.get(type, _png)(width, height)


def _png(width: int, height: int) -> bytes:
    """One bit of grey to a pixel, with black as the transparent colour."""
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", width, height, 1, 0, 0, 0, 0),
        b"tRNS": b"\0\0",
        b"IDAT": _deflated_zeros(((width + 7) // 8 + 1) * height),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(body)) + name + body + struct.pack(">I", zlib.crc32(name + body))
        for name, body in chunks.items()
    )


def _deflated_zeros(count: int) -> bytes:
    """One block with the fixed codes of https://www.rfc-editor.org/rfc/rfc1951#section-3.2.6"""
    last_fixed_block, zero, repeat_258, end = "110", "00110000", "1100010100000", "0000000"
    runs, rest = divmod(count - 1, 258)
    bits = last_fixed_block + zero + repeat_258 * runs + zero * rest + end
    adler = (count % 65521) << 16 | 1
    return (
        b"\x78\x01" + int(bits[::-1], 2).to_bytes((len(bits) + 7) // 8, "little") + struct.pack(">I", adler)
    )


def _jpeg(width: int, height: int) -> bytes:
    """Black, in one grey channel: the first block sets the level, and each other block repeats it."""
    segments = (
        (0xDB, b"\0" + b"\x80" * 64),
        (0xC0, struct.pack(">BHH", 8, height, width) + b"\1\1\x11\0"),
        (0xC4, b"\x00\1\1" + bytes(14) + b"\0\4"),
        (0xC4, b"\x10\1" + bytes(15) + b"\0"),
        (0xDA, b"\1\1\0\0\x3f\0"),
    )
    bits = "1001110" + "00" * (((width + 7) // 8) * ((height + 7) // 8) - 1)
    bits += "1" * (-len(bits) % 8)
    header = b"".join(struct.pack(">BBH", 0xFF, marker, len(body) + 2) + body for marker, body in segments)
    return b"\xff\xd8" + header + int(bits, 2).to_bytes(len(bits) // 8, "big") + b"\xff\xd9"


def _webp(width: int, height: int) -> bytes:
    """Lossless, with five codes of one symbol each, so that a pixel takes no bits."""
    bits = (width - 1) | (height - 1) << 14 | 1 << 28 | 0x11111 << 35
    body = b"\x2f" + bits.to_bytes(9, "little")
    return b"RIFF" + struct.pack("<I", len(body) + 12) + b"WEBPVP8L" + struct.pack("<I", len(body)) + body
