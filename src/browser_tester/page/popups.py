"""Other windows, which are recorded and never loaded: https://html.spec.whatwg.org/#dom-open"""

from __future__ import annotations

from typing import Any

from ..dom.document import Document
from ..dom.environment import Environment
from ..dom.event_target import EventTarget
from ..dom.infra import HTML_NS, ascii_lower
from ..html.document import HTMLDocument
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.idl import Readonly, USVString, Writable, attribute, extends, forwards, interface, method
from ..web.dialogs import Prompts
from ..web.network import HttpRequest
from .documents import absolute_url
from .location import Location
from .navigation import Navigable


def effective_target(document: Document, target: str | None) -> str:
    """https://html.spec.whatwg.org/#get-an-element's-target"""
    if target is None:
        target = document.base_attribute("target") or ""
    return "_blank" if any(character in target for character in "\t\n\r<") else target


def is_current_window(window: Window, target: str) -> bool:
    return ascii_lower(target) in ("", "_self", "_parent", "_top", "_unfencedtop") or target == window.name


class Popups:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self._effects = environment.effects
        self.urls: list[str] = []

    def open(self, url: str, target: str) -> None:
        self.urls.append(url)
        self._effects.record("window.open", url, target=target)


class _PopupLocation(Location):
    def __init__(self, opener: Window, document: Document, name: str) -> None:
        super().__init__(opener)
        self._opener, self._document, self._name = opener, document, name

    def _navigate(self, url: str, kind: object) -> None:
        self._document.address = _parse(self._opener, url)
        self._environment.service(Popups).open(self._document.address, self._name)

    def reload(self) -> None:
        self.assign(self.href)


@interface(exposed="none")
class PopupWindow(EventTarget):
    """Simplified: what `window.open` returns. It loads nothing and runs no scripts, but takes markup."""

    closed: Readonly[bool] = False
    document: Readonly[Document]
    name: Readonly[str]
    opener: Writable[Any]

    def __init__(self, opener: Window, url: str, name: str) -> None:
        super().__init__(opener)
        self.opener = opener
        self.name = "" if name == "_blank" else name
        self.document = document = HTMLDocument(opener, url)
        root = document.append_child(document.new_element(HTML_NS, "html"))
        for tag in ("head", "body"):
            root.append_child(document.new_element(HTML_NS, tag))
        self._environment = opener.environment
        self._location = _PopupLocation(opener, document, name)

    @attribute
    @forwards("href")
    def location(self) -> Location:
        return self._location

    @method
    def close(self) -> None:
        self.closed = True

    @method
    def focus(self) -> None:
        self._environment.effects.record("popup.focus")

    @method
    def print(self) -> None:
        self._environment.service(Prompts).print()

    @method
    def post_message(self, message: Any) -> None:
        self._environment.effects.record("popup.post_message")


def _parse(window: Window, url: str) -> str:
    address = absolute_url(url, window.base_url) if url else "about:blank"
    if address is None:
        raise DOMException(f"Unable to open a window with invalid URL '{url}'.", "SyntaxError")
    return address


@extends(Window)
class _Open(Window):
    @method
    def open(self, url: USVString = "", target: str = "_blank", features: str = "") -> EventTarget | None:
        address, target = _parse(self, url), target or "_blank"
        if is_current_window(self, target):
            if url:
                self.environment.service(Navigable).navigate(
                    HttpRequest(address, referrer=self.document.address)
                )
            return self
        self.environment.service(Popups).open(address, target)
        is_cut_off = "noopener" in features.lower() or "noreferrer" in features.lower()
        return None if is_cut_off else PopupWindow(self, address, target)
