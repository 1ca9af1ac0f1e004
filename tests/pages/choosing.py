"""Chooses public pages by a rule that takes no account of whether they pass, and deals them into batches.

Each folder in SOURCES is one collection. Writes `batch-N.txt`, a list of pages, beside the collections.
Batches that are there stay, so a later run deals only the pages that are new.
"""

import argparse
import hashlib
import itertools
import random
import re
from pathlib import Path
from urllib.parse import unquote

MOST_BYTES = 150_000
_SCRIPT_SOURCE = re.compile(r"""<script\b[^>]*?\bsrc\s*=\s*["']?([^"'>]+)""", re.IGNORECASE)
_CONTROL = re.compile(r"<(button|input|select|textarea)\b|\bonclick\s*=", re.IGNORECASE)
_LISTENER = re.compile(r"addEventListener|\bon(click|input|change|submit|key\w+)\s*=")
_NETWORK = re.compile(
    r"""\bfetch\s*\(|XMLHttpRequest|WebSocket|EventSource|\.ajax\b|axios|\.src\s*=\s*["'`]http.*\.js"""
    r"""|\b(import\s*\(?|from)\s*["'](https?:)?//|"imports"\s*:"""
)


def code_of(page, root):
    """The page and its scripts, if it has a control and a listener, is small, and needs no network."""
    code = page.read_text("utf-8", "replace")
    if "<script" not in code.lower() or not _CONTROL.search(code):
        return None
    for source in _SCRIPT_SOURCE.findall(code):
        path = unquote(source.partition("?")[0].strip())
        file = root / path.lstrip("/") if path.startswith("/") else page.parent / path
        if "//" in source or len(path) > 200 or not file.is_file():
            return None
        code += file.read_text("utf-8", "replace")
    is_fit = len(code.encode()) <= MOST_BYTES and _LISTENER.search(code) and not _NETWORK.search(code)
    return code if is_fit else None


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", type=Path)
    parser.add_argument("--size", type=int, default=70, help="pages in a batch (default 70)")
    parser.add_argument("--most", type=int, default=90, help="pages from one collection (default 90)")
    arguments = parser.parse_args()
    shuffler, seen, chosen = random.Random(0), set(), []
    batches = list(arguments.sources.glob("batch-*.txt"))
    dealt = {name for batch in batches for name in batch.read_text("utf-8").splitlines()}
    for root in sorted(filter(Path.is_dir, arguments.sources.iterdir())):
        fit = []
        for page in sorted(filter(Path.is_file, root.rglob("*.html"))):
            if (code := code_of(page, root)) and (key := hashlib.sha256(code.encode()).digest()) not in seen:
                seen.add(key)
                fit.append(page.relative_to(arguments.sources).as_posix())
        print(f"{len(fit):5} {root.name}")
        new = [name for name in fit if name not in dealt]
        chosen += shuffler.sample(new, max(0, min(len(fit), arguments.most) - (len(fit) - len(new))))
    shuffler.shuffle(chosen)
    for number, start in zip(itertools.count(len(batches) + 1), range(0, len(chosen), arguments.size)):
        batch = chosen[start : start + arguments.size]
        (arguments.sources / f"batch-{number}.txt").write_text("\n".join(batch) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
