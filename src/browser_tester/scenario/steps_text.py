"""The text of a steps file, however it was saved."""

from __future__ import annotations

import re
import warnings
from pathlib import Path

import webencodings

from ..lazy import regex
from ..snapshot.storage import FileProblem, decode, read_bytes, shown_path, with_line_feeds
from ..web.text_codecs import decode_sniffing

MAX_STEPS_FILE_BYTES = 32 * 1024 * 1024

# As in a Python file: a comment on one of the first two lines.
_DECLARATION = regex(rb"(?:[^\r\n]*\r?\n)??#[^\r\n]*?(?:coding|charset)[:=][ \t]*([-\w.]+)", re.IGNORECASE)


def read_steps_text(path: Path) -> str:
    """Valid UTF-8 wins over a declaration, which an editor leaves in place when it converts a file."""
    data = read_bytes(path, MAX_STEPS_FILE_BYTES)
    try:
        return decode(data)
    except UnicodeDecodeError as error:
        line, failed = data.count(b"\n", 0, error.start) + 1, error.encoding.upper()
    label = match[1].decode() if (match := _DECLARATION.match(data)) else None
    encoding = webencodings.lookup(label or "windows-1252")
    if encoding is None:
        raise FileProblem(path, f"{label!r} is no encoding that browsers know: save the file as UTF-8", 1)
    if failed != "UTF-8" or data.startswith(b"\xef\xbb\xbf") or encoding.name.startswith("utf-"):
        raise FileProblem(path, f"this is not valid {failed}: save the file as UTF-8", line)
    if label is None:
        warnings.warn(
            f"{shown_path(path)} is not UTF-8 (see line {line}) and declares no encoding, so it was read as "
            "Windows-1252. Save it as UTF-8, or start it with a line such as `# encoding: shift_jis`",
            UnicodeWarning,
            stacklevel=2,
        )
    return with_line_feeds(decode_sniffing(data, encoding.name))
