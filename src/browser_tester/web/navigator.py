"""`navigator`: https://html.spec.whatwg.org/#the-navigator-object"""

from __future__ import annotations

from typing import Any

from ..dom.scope import GlobalScope
from ..html.window import Window
from ..script.idl import PlatformObject, Readonly, attribute, extends, interface, method, replaceable

_VERSION = "5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0.0.0 Safari/537.36"
USER_AGENT = f"Mozilla/{_VERSION}"


@interface(exposed="all")
class Navigator(PlatformObject):
    """Simplified: always Chrome on a Linux desktop that is online. The language is the option `locale`."""

    app_code_name: Readonly[str] = "Mozilla"
    app_name: Readonly[str] = "Netscape"
    app_version: Readonly[str] = _VERSION
    cookie_enabled: Readonly[bool] = True
    device_memory: Readonly[int] = 8
    do_not_track: Readonly[str | None] = None
    hardware_concurrency: Readonly[int] = 4
    max_touch_points: Readonly[int] = 0
    on_line: Readonly[bool] = True
    pdf_viewer_enabled: Readonly[bool] = False
    platform: Readonly[str] = "Linux x86_64"
    product: Readonly[str] = "Gecko"
    product_sub: Readonly[str] = "20030107"
    user_agent: Readonly[str] = USER_AGENT
    vendor: Readonly[str] = "Google Inc."
    vendor_sub: Readonly[str] = ""
    webdriver: Readonly[bool] = False
    language: Readonly[str]
    languages: Readonly[Any]
    mime_types: Readonly[Any]
    plugins: Readonly[Any]

    def __init__(self, scope: GlobalScope) -> None:
        self.scope = scope
        self.language = scope.environment.options.locale
        realm = scope.realm
        self.languages = realm.from_js(realm.to_js([self.language]))
        self.mime_types, self.plugins = realm.from_js(realm.to_js([])), realm.from_js(realm.to_js([]))

    @method
    def java_enabled(self) -> bool:
        return False

    @method
    def vibrate(self, pattern: list[int] | int) -> bool:
        self.scope.environment.effects.record("vibrate", pattern)
        return True


@extends(GlobalScope)
class _Navigator(GlobalScope):
    @attribute
    def navigator(self) -> Navigator:
        return self.service(Navigator)


@extends(Window)
class _ClientInformation(Window):
    @attribute
    @replaceable
    def client_information(self) -> Navigator:
        return self.service(Navigator)
