"""`<meta http-equiv="refresh">`: https://html.spec.whatwg.org/#shared-declarative-refresh-steps"""

from __future__ import annotations

import re

from ..html.element import HTMLElement
from ..html.elements import interfaces  # noqa: F401  (It declares the element.)
from ..html.window import Window
from ..script.idl import INTERFACES, extends
from ..web.network import HttpRequest
from .documents import absolute_url
from .navigation import LocationNavigationKind, Navigable

_CONTENT = r"""\s*(\d{1,9})[\d.]*(?:(?:\s*[;,]|\s)\s*(?:url\s*=\s*)?(?:'([^']*).*|"([^"]*).*|(.*)))?"""


def _refresh(window: Window, url: str, seconds: int) -> None:
    navigable, address = window.environment.service(Navigable), window.document.address
    target = absolute_url(url, window.base_url) if url else address
    if target == address:
        navigable.reload()
    elif target and not target.startswith("javascript:"):
        kind = LocationNavigationKind.REPLACE if seconds <= 1 else LocationNavigationKind.ASSIGN
        navigable.navigate(HttpRequest(target, referrer=address), kind)


@extends(INTERFACES["HTMLMetaElement"].cls)
class _Refresh(HTMLElement):
    tracks_connection = True

    def connected_steps(self) -> None:
        window = self.node_document.default_view
        if window is None or self.attrs.get("http-equiv", "").lower() != "refresh":
            return
        if match := re.fullmatch(_CONTENT, self.attrs.get("content", ""), re.IGNORECASE | re.ASCII):
            seconds, url = int(match[1]), (match[2] or match[3] or match[4] or "").strip()
            window.loop.schedule(lambda: _refresh(window, url, seconds), seconds * 1000, "refresh", window)
