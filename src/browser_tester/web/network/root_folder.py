"""Serves the files under the option `root`."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from urllib.parse import quote, unquote

from ...errors import InvalidArgument
from .addresses import resolve
from .messages import MAX_BODY_BYTES, HttpReply, HttpRequest, NetworkError
from .mime import type_for_file


def find_file(root: Path, url_path: str) -> Path | None:
    """The file at a URL's path, unless it is outside `root` or is, or is in, a dot-file."""
    parts = [part for part in unquote(url_path).replace("\\", "/").split("/") if part]
    try:
        root = root.resolve()
        path = root.joinpath(*parts).resolve()
        if not path.is_relative_to(root) or not path.is_file():
            return None
    except (OSError, RuntimeError, ValueError):
        return None
    is_hidden = any(part.startswith(".") for part in (*parts, *path.relative_to(root).parts))
    return None if is_hidden else path


def file_reply(root: Path, url_path: str, url: str) -> HttpReply | None:
    file = find_file(root, url_path + "index.html" if url_path.endswith("/") else url_path)
    if file is None:
        return None
    try:
        if file.stat().st_size > MAX_BODY_BYTES:
            raise NetworkError(f"{url} is larger than the limit of {MAX_BODY_BYTES // 2**20} MB")
        body = file.read_bytes()
    except OSError as error:
        raise NetworkError(f"the file for {url} cannot be read: {error.strerror}") from None
    return HttpReply(
        url, 200, (("Content-Type", type_for_file(file.name)), ("Content-Length", str(len(body)))), body
    )


def path_in_root(root: Path, path: str) -> str:
    """A path that a test gave, as a URL's path. Raises `InvalidArgument` unless it is under `root`."""
    if "\0" in path:
        raise InvalidArgument(f"{path!r} is not a path")
    given = Path(path)
    if given.is_absolute() and given.resolve().is_relative_to(root.resolve()):
        given = given.resolve().relative_to(root.resolve())
    is_outside = not (root / given).resolve().is_relative_to(root.resolve())
    if is_outside or given.is_absolute() or any(part.startswith(".") for part in given.parts):
        raise InvalidArgument(f"{path!r} must be a path under the option root, and not a dot-file")
    if not (root / given).exists():
        raise InvalidArgument(f"{path!r} does not exist under the root {root}")
    return "/" + quote("/".join(given.parts))


def mapped_path(url_map: Mapping[str, str], request: HttpRequest) -> tuple[str, str] | None:
    """The path of the longest matching URL or prefix, and the rest of the URL. Only a mapped query counts."""
    best, best_length = None, 0
    for given, path in url_map.items():
        prefix = resolve(given, request.referrer) or given
        url = request.url if "?" in prefix else request.url.partition("?")[0]
        if len(prefix) > best_length and (url == prefix or url.startswith(prefix.removesuffix("/") + "/")):
            best, best_length = (path, url[len(prefix.removesuffix("/")) :]), len(prefix)
    return best
