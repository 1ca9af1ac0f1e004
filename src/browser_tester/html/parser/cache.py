"""Keeps the edits of recently parsed markup, since tests load the same page again and again."""

from __future__ import annotations

import threading
from collections import OrderedDict

from .edits import Check, Context, Edit

_MAX_BYTES = 64 * 1024 * 1024
_BYTES_PER_EDIT = 300

_Key = tuple[str, bool, Context | None]
_entries: OrderedDict[_Key, list[Edit]] = OrderedDict()
_size = 0
_lock = threading.Lock()


def edits_for(
    source: str, scripting: bool, context: Context | None = None, check: Check | None = None
) -> list[Edit]:
    """The edits that build a document or, given a context, a fragment. They are shared: change nothing."""
    global _size
    key = (source, scripting, context)
    with _lock:
        if (edits := _entries.get(key)) is not None:
            _entries.move_to_end(key)
            return edits
    from ._parser import Parser

    edits = Parser(source, scripting, context).run_to_end(check)
    with _lock:
        if key not in _entries and _weight(key, edits) <= _MAX_BYTES:
            _entries[key] = edits
            _size += _weight(key, edits)
            while _size > _MAX_BYTES:
                _size -= _weight(*_entries.popitem(last=False))
    return edits


def _weight(key: _Key, edits: list[Edit]) -> int:
    """Roughly the memory that an entry holds: the source, the same text again in the edits, and the edits."""
    return 2 * len(key[0]) + _BYTES_PER_EDIT * (len(edits) + 1)
