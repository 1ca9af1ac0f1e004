"""What a click on a link does: https://html.spec.whatwg.org/#links-created-by-a-and-area-elements"""

from __future__ import annotations

from ..dom.element import Element
from ..dom.event import Event
from ..dom.urls import origin_of
from ..html.element import is_editable
from ..html.elements.hyperlinks import Hyperlink
from ..html.svg.elements import SVGAElement
from ..html.window import Window
from ..script.idl import extends
from ..web.network import HttpRequest, Network, NetworkError
from ..web.object_urls import blob_for_url
from .documents import absolute_url, suggested_name
from .downloads import Downloads
from .navigation import Navigable
from .popups import Popups, effective_target, is_current_window


def _download(window: Window, url: str, filename: str) -> None:
    """At once, since pages revoke an object URL right after the click."""
    environment = window.environment
    downloads = environment.service(Downloads)
    if blob := blob_for_url(environment, url):
        downloads.save(filename, blob.type, blob.data)
        return
    try:
        reply = environment.service(Network).send(
            HttpRequest(url, destination="document", referrer=window.document.address)
        )
    except NetworkError:
        environment.effects.record("download_unanswered", url, filename=filename or None)
    else:
        name = reply.attachment_name or filename or suggested_name(reply.url)
        downloads.save(name, reply.header("content-type"), reply.body)


def _can_download(url: str, address: str) -> bool:
    """A browser ignores `download` on a link to another origin."""
    if url.startswith("http"):
        return address.startswith("about:") or origin_of(url) == origin_of(address)
    return url.startswith(("blob:", "data:"))


def _follow(link: Element, href: str | None, event: Event) -> None:
    document = link.node_document
    window = document.default_view
    url = None if href is None else absolute_url(href, document.base_url)
    if window is None or url is None or is_editable(link) or getattr(event, "button", 0) > 1:
        return
    target = effective_target(document, link.attrs.get("target"))
    if any(getattr(event, name, None) for name in ("ctrl_key", "shift_key", "button")):
        target = "_blank"
    if "download" in link.attrs and _can_download(url, document.address):
        _download(window, url, link.attrs["download"])
    elif is_current_window(window, target):
        referrer = None if "noreferrer" in link.attrs.get("rel", "").lower().split() else document.address
        window.environment.service(Navigable).navigate(HttpRequest(url, referrer=referrer))
    else:
        window.environment.service(Popups).open(url, target)


@extends(Hyperlink)
class _Activation(Hyperlink):
    def activation_behavior(self, event: Event) -> None:
        _follow(self, self.attrs.get("href"), event)


@extends(SVGAElement)
class _SvgActivation(SVGAElement):
    def activation_behavior(self, event: Event) -> None:
        _follow(self, self.link_address, event)
