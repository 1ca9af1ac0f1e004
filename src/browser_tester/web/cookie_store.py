"""https://cookiestore.spec.whatwg.org/"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal, Required, TypedDict

from ..dom.event import Event
from ..dom.event_handlers import EventHandler
from ..dom.event_target import EventTarget
from ..html.window import Window
from ..script.idl import Finite, Readonly, USVString, attribute, extends, interface, method
from ..script.values import UNDEFINED, JsTypeError, Promise
from .cookies import Cookie, CookieJar
from .origins import is_secure_url


class CookieStoreGetOptions(TypedDict, total=False):
    name: USVString


class CookieStoreDeleteOptions(TypedDict, total=False):
    name: Required[USVString]
    domain: USVString | None
    path: USVString


class CookieInit(CookieStoreDeleteOptions, total=False):
    value: Required[USVString]
    expires: Finite | None
    same_site: Literal["strict", "lax", "none"]


@interface
class CookieChangeEvent(Event):
    changed: Readonly[Sequence[Any]] = ()
    deleted: Readonly[Sequence[Any]] = ()


def _describe(cookie: Cookie) -> dict[str, object]:
    return {
        "domain": None if cookie.is_host_only else cookie.domain,
        "expires": cookie.expires,
        "name": cookie.name,
        "partitioned": False,
        "path": cookie.path,
        "sameSite": cookie.same_site or "lax",
        "secure": cookie.secure,
        "value": cookie.value,
    }


@interface
class CookieStore(EventTarget):
    onchange = EventHandler()

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._window = window
        self._jar = window.environment.service(CookieJar)
        self._jar.observer = self._changed

    @method
    def get(self, name: CookieStoreGetOptions | USVString | None = None) -> Promise[object]:
        if name is None or name == {}:
            raise JsTypeError("CookieStoreGetOptions must not be empty")
        return Promise.resolved(next(iter(self._find(name)), None))

    @method
    def get_all(self, name: CookieStoreGetOptions | USVString | None = None) -> Promise[object]:
        return Promise.resolved(self._find({} if name is None else name))

    @method
    def set(self, name: CookieInit | USVString, value: USVString | None = None) -> Promise[object]:
        if not isinstance(name, str):
            return self._store(name)
        if value is None:
            raise JsTypeError("A cookie needs a value.")
        return self._store({"name": name, "value": value})

    @method
    def delete(self, name: CookieStoreDeleteOptions | USVString) -> Promise[object]:
        options: CookieStoreDeleteOptions = {"name": name} if isinstance(name, str) else name
        expired = CookieInit(name=options["name"], value="deleted", expires=self._window.loop.now_ms)
        expired["domain"], expired["path"] = options.get("domain"), options.get("path", "/")
        return self._store(expired)

    def _find(self, wanted: CookieStoreGetOptions | str) -> list[dict[str, object]]:
        name = wanted if isinstance(wanted, str) else wanted.get("name")
        cookies = self._jar.cookies_for(self._window.document.address, from_script=True)
        return [_describe(cookie) for cookie in cookies if name in (None, cookie.name)]

    def _store(self, init: CookieInit) -> Promise[object]:
        name, value, path, domain = (
            init["name"],
            init["value"],
            init.get("path", "/"),
            init.get("domain") or "",
        )
        same_site = init.get("same_site", "strict")
        header = f"{name}={value}; Path={path}; Domain={domain}; Secure; SameSite={same_site}"
        if (expires := init.get("expires")) is not None:
            header += f"; Max-Age={-int((self._window.loop.now_ms - expires) // 1000)}"
        is_valid = "=" not in name and ";" not in name + value + path + domain and path.startswith("/")
        if not is_valid or not self._jar.store(self._window.document.address, header, from_script=True):
            raise JsTypeError(f"The cookie '{name}' is malformed, or may not be set by this page.")
        done: Promise[object] = Promise()
        self._window.queue_task(lambda: done.resolve(UNDEFINED))
        return done

    def _changed(self, cookie: Cookie, is_deleted: bool) -> None:
        if not cookie.http_only and cookie.is_sent_to(self._window.document.address):
            item = _describe(cookie)
            if is_deleted:
                del item["value"], item["expires"]
            event = CookieChangeEvent("change", **{"deleted" if is_deleted else "changed": [item]})
            self._window.queue_task(lambda: self.dispatch(event))


@extends(Window)
class _WindowCookieStore(Window):
    @attribute
    def cookie_store(self) -> object:
        return self.service(CookieStore) if is_secure_url(self.document.address) else UNDEFINED
