"""Gets linked and imported style sheets from the page's network. One that nothing answers is no error."""

from __future__ import annotations

from ..css.style_sheet import LOADERS
from ..dom.scope import GlobalScope
from .network import HttpRequest, Network, NetworkError


def _load(scope: GlobalScope, url: str, destination: str) -> str | None:
    try:
        reply = scope.environment.service(Network).send(HttpRequest(url, destination=destination))
    except NetworkError:
        return None
    return reply.body.decode("utf-8-sig", "replace") if 200 <= reply.status < 300 else None


LOADERS.append(_load)
