"""Origins and secure contexts: https://html.spec.whatwg.org/#origin"""

from __future__ import annotations

import ada_url

from ..dom.document import Document
from ..dom.scope import GlobalScope
from ..dom.urls import origin_of
from ..html.window import Window
from ..script.idl import attribute, extends, replaceable


def address_of(scope: GlobalScope) -> str:
    return scope.document.address if isinstance(scope, Window) else scope.base_url


def is_secure_url(url: str) -> bool:
    """https://w3c.github.io/webappsec-secure-contexts/#is-url-trustworthy"""
    parsed = ada_url.URL(url)
    host = parsed.hostname
    is_local = host in ("localhost", "127.0.0.1", "[::1]") or host.endswith(".localhost")
    return is_local or parsed.origin.startswith(("https:", "wss:")) or parsed.protocol == "file:"


@extends(GlobalScope)
class _Origin(GlobalScope):
    @attribute
    @replaceable
    def origin(self) -> str:
        return origin_of(address_of(self))

    @attribute
    def is_secure_context(self) -> bool:
        return is_secure_url(address_of(self))


@extends(Document)
class _Domain(Document):
    @attribute
    def domain(self) -> str:
        return ada_url.URL(self.address).hostname

    @domain.setter
    def domain(self, value: str) -> None:
        """Chromium ignores this too."""
