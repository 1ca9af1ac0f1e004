"""https://html.spec.whatwg.org/#the-location-interface"""

from __future__ import annotations

from pathlib import Path

from ..dom.document import Document
from ..dom.urls import origin_of, without_fragment
from ..html.url_parts import UrlPart
from ..html.window import Window
from ..script.exceptions import DOMException
from ..script.glue import Glue
from ..script.idl import (
    PlatformObject,
    USVString,
    attribute,
    extends,
    forwards,
    interface,
    method,
    unforgeable,
)
from ..web.network import HttpRequest
from .documents import absolute_url
from .navigation import LocationNavigationKind, Navigable

_UNFORGEABLE = Glue(Path(__file__).with_name("js") / "location.js")


@interface
class Location(PlatformObject):
    """Simplified: where nothing answers for a URL, the address changes and the document stays."""

    protocol = UrlPart()
    host = UrlPart()
    hostname = UrlPart()
    port = UrlPart()
    pathname = UrlPart()
    search = UrlPart()
    hash = UrlPart()

    def __init__(self, window: Window) -> None:
        self._document: Document = window.document
        self._environment = window.environment

    @property
    def parsed_url(self) -> str:
        return self._document.address

    def part_changed(self, name: str, url: str) -> None:
        if name != "hash":
            self.assign(url)
        elif url.partition("#")[2] != self.href.partition("#")[2]:
            self.assign(f"{without_fragment(url)}#{url.partition('#')[2]}")

    @attribute
    def href(self) -> str:
        return self._document.address

    @href.setter
    def href(self, url: USVString) -> None:
        self.assign(url)

    @attribute
    def origin(self) -> str:
        return origin_of(self.href)

    @method
    def assign(self, url: USVString) -> None:
        self._navigate(url, LocationNavigationKind.ASSIGN)

    @method
    def replace(self, url: USVString) -> None:
        self._navigate(url, LocationNavigationKind.REPLACE)

    @method
    def reload(self) -> None:
        self._environment.service(Navigable).reload()

    @method
    def to_string(self) -> str:
        return self.href

    def _navigate(self, url: str, kind: LocationNavigationKind) -> None:
        target = absolute_url(url, self._document.base_url)
        if target is None:
            raise DOMException(f"'{url}' is not a valid URL.", "SyntaxError")
        self._environment.service(Navigable).navigate(HttpRequest(target, referrer=self.href), kind)


def _location_of(window: Window) -> Location:
    location = Location(window)
    window.realm.exports(_UNFORGEABLE)(location)
    return location


@extends(Window)
class _WindowLocation(Window):
    @attribute
    @forwards("href")
    @unforgeable
    def location(self) -> Location:
        return self.service(_location_of)


@extends(Document)
class _DocumentLocation(Document):
    @attribute
    @forwards("href")
    def location(self) -> Location | None:
        return self.default_view.service(_location_of) if self.default_view else None
