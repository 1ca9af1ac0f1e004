"""How the content of a download or of the clipboard appears in a snapshot."""

from __future__ import annotations

from contextlib import suppress

_MAX_TEXT_BYTES = 2000


def describe_payload(data: bytes) -> dict[str, object]:
    """Short text as it is, and anything else by size and digest."""
    with suppress(UnicodeDecodeError):
        if len(data) <= _MAX_TEXT_BYTES and b"\0" not in data:
            return {"text": data.decode()}
    from hashlib import sha256

    return {"size": len(data), "sha256": sha256(data).hexdigest()[:16]}
