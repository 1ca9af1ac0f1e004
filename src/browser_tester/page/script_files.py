"""Fetches the text of scripts, for script elements, modules and workers."""

from __future__ import annotations

from typing import NamedTuple
from urllib.parse import unquote

from ..dom.environment import Environment
from ..dom.scope import GlobalScope
from ..dom.urls import DEFAULT_ORIGIN
from ..web.network import HttpRequest, Network, NetworkError
from ..web.network.addresses import effective_origin
from .decoding import decode_script
from .files import MAX_FILE_BYTES, too_large


def script_base_url(scope: GlobalScope) -> str:
    """A page without an address finds its scripts where it finds what it fetches."""
    return f"{DEFAULT_ORIGIN}/" if scope.base_url.startswith("about:") else scope.base_url


class ScriptFile(NamedTuple):
    url: str
    # What stack traces and error reports call it.
    name: str
    text: str
    mime_type: str = ""


class ScriptFiles:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        self._names: dict[str, str] = {}
        self._urls: dict[str, str] = {}
        self._unnamed = 0

    def fetch(self, url: str, charset: str | None = None) -> ScriptFile:
        """Raises `NetworkError`. `charset` applies unless the file or its reply names another."""
        reply = self._environment.service(Network).send(HttpRequest(url, destination="script"))
        if not reply.ok:
            raise NetworkError(f"{url} was answered with status {reply.status}")
        if len(reply.body) > MAX_FILE_BYTES:
            raise NetworkError(too_large(url))
        name = self._name_for(url)
        text = decode_script(reply.body, reply.charset or charset, name)
        self._environment.sources[name] = text
        final = reply.url if reply.redirected else url
        self._urls[name], mime_type = final, reply.mime_type
        return ScriptFile(final, name, text, mime_type.essence if mime_type else "")

    def name_text(self, text: str) -> str:
        """A name for a script that is in no file."""
        name = self._next_name("inserted script")
        self._environment.sources[name] = text
        return name

    def url_of(self, name: str) -> str | None:
        return self._urls.get(name)

    def _name_for(self, url: str) -> str:
        """The path under the root where there is one. No two URLs share a name, which also names a module."""
        if url not in self._names:
            name = unquote(
                url.removeprefix(effective_origin(self._environment.service(Network).origin) + "/")
            )
            if url.startswith(("data:", "blob:")):
                name = self._next_name(f"{url[:5]} script")
            elif not name or not name.isprintable() or name in self._urls:
                name = url
            self._names[url] = name
        return self._names[url]

    def _next_name(self, kind: str) -> str:
        self._unnamed += 1
        return f"<{kind} {self._unnamed}>"
