"""Finds the files in a page's folder that it may ask for."""

from __future__ import annotations

import re
from html import unescape
from pathlib import Path
from typing import NamedTuple

from ..dom.urls import DEFAULT_ORIGIN
from ..page.files import MAX_FILE_BYTES, url_of
from ..snapshot.storage import FileProblem, read_bytes
from ..web.network.addresses import resolve
from ..web.network.root_folder import find_file

MAX_ASSETS = 1000

# Anything in quotes, after `=` or in `url()` that ends like a file's name. Most of them name no file.
_REFERENCE = re.compile(r"""(?<=["'`(=])([^"'`()<>=?#\n\\]{1,300}\.\w{1,8})(?=["'`)>?#\s])""")
_REFERRING = (".html", ".htm", ".js", ".mjs", ".css", ".json", ".svg")


class Assets(NamedTuple):
    # By their path from the page's folder.
    files: dict[str, bytes]
    # What the page itself refers to above its folder.
    out_of_reach: list[str]


def assets_of(page: Path, markup: str) -> Assets:
    """Follows references. Like a page, it reads no dot-file and nothing above the folder."""
    root, page_url = page.parent, url_of(page.name)
    found = Assets({}, [])
    pending = [(page_url, unescape(markup))]
    while pending:
        base, text = pending.pop()
        for reference in dict.fromkeys(_REFERENCE.findall(text)):
            if base == page_url and reference.startswith("../"):
                found.out_of_reach.append(reference)
            # A script's imports start at the script, and its requests at the page.
            for url in dict.fromkeys(resolve(reference, start) or "" for start in (base, page_url)):
                file = (
                    find_file(root, url.removeprefix(DEFAULT_ORIGIN))
                    if url.startswith(f"{DEFAULT_ORIGIN}/")
                    else None
                )
                if file is None or file == page or (name := file.relative_to(root).as_posix()) in found.files:
                    continue
                if len(found.files) == MAX_ASSETS:
                    raise FileProblem(
                        page, f"it leads to over {MAX_ASSETS:,} files: move it into the project"
                    )
                data = found.files[name] = read_bytes(file, MAX_FILE_BYTES)
                if file.suffix.lower() in _REFERRING:
                    pending.append((url, data.decode(errors="replace")))
    return found
