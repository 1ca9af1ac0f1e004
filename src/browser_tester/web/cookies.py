"""The page's one cookie jar, and `document.cookie`: https://httpwg.org/specs/rfc6265.html"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import NamedTuple

import ada_url

from ..dom.document import Document
from ..dom.environment import Environment
from ..lazy import regex
from ..script.idl import USVString, attribute, extends
from .origins import is_secure_url

_MAX_PAIR_BYTES = 4096
_MAX_AGE_MS = 400 * 86_400_000
_CONTROL = regex(r"[\x00-\x1f\x7f]")
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()
_DATE_DELIMITERS = regex(r"[\t -/;-@\[-`{-~]+")


class Cookie(NamedTuple):
    name: str
    value: str
    # Empty for a cookie of `about:blank`.
    domain: str
    is_host_only: bool
    path: str
    expires: int | None
    secure: bool
    http_only: bool
    same_site: str

    @property
    def pair(self) -> str:
        return f"{self.name}={self.value}" if self.name else self.value

    def is_sent_to(self, url: str) -> bool:
        return _Site.of(url).receives(self)


class _Site(NamedTuple):
    host: str
    path: str
    is_secure: bool

    @classmethod
    def of(cls, url: str) -> _Site:
        parsed = ada_url.URL(url)
        if not parsed.hostname:
            return cls("", "/", True)
        return cls(parsed.hostname, parsed.pathname, is_secure_url(url))

    def is_in_domain(self, domain: str) -> bool:
        return self.host == domain or (self.host.endswith(f".{domain}") and not self.host[-1].isdigit())

    def receives(self, cookie: Cookie) -> bool:
        is_ours = self.host == cookie.domain if cookie.is_host_only else self.is_in_domain(cookie.domain)
        is_on_path = self.path == cookie.path or self.path.startswith(cookie.path.removesuffix("/") + "/")
        return is_ours and is_on_path and (self.is_secure or not cookie.secure)


class CookieJar:
    """A service of the environment. Cookies expire on the fake clock."""

    def __init__(self, environment: Environment) -> None:
        self._environment = environment
        self._cookies: dict[tuple[str, str, bool, str], Cookie] = {}
        # Is told of each change, and whether it was a deletion.
        self.observer: Callable[[Cookie, bool], None] | None = None

    def cookies_for(self, url: str, *, from_script: bool = False) -> list[Cookie]:
        if not self._cookies:
            return []
        site = _Site.of(url)
        found = (c for c in self._cookies.values() if site.receives(c) and not self._has_expired(c))
        return sorted((c for c in found if not (from_script and c.http_only)), key=lambda c: -len(c.path))

    def header_for(self, url: str, *, from_script: bool = False) -> str:
        """The value of the `Cookie` header, which is empty if there are none."""
        return "; ".join(cookie.pair for cookie in self.cookies_for(url, from_script=from_script))

    def store(self, url: str, set_cookie_header: str, *, from_script: bool = False) -> bool:
        """Returns false for a cookie that a browser would refuse."""
        cookie = _parse(set_cookie_header, _Site.of(url), self._environment.loop.now_ms)
        if cookie is None:
            return False
        key = (cookie.name, cookie.domain, cookie.is_host_only, cookie.path)
        old = self._cookies.get(key)
        if old and self._has_expired(old):
            old = None
        if from_script and (cookie.http_only or (old and old.http_only)):
            return False
        is_deleted = self._has_expired(cookie)
        # Cookies are listed by age, and Chromium counts that from the last change of value.
        if is_deleted or old is None or old.value != cookie.value:
            self._cookies.pop(key, None)
        if not is_deleted:
            self._cookies[key] = cookie
        # A server's cookies hold session keys, which do not belong in a snapshot.
        if from_script:
            self._record(cookie, is_deleted)
        if self.observer and (old is not None if is_deleted else old != cookie):
            self.observer(cookie, is_deleted)
        return True

    def hand_over(self, url: str) -> None:
        """Give the cookies of `about:blank` to the host that the page moves to."""
        host = _Site.of(url).host
        moved = (cookie._replace(domain=cookie.domain or host) for cookie in self._cookies.values())
        self._cookies = {(c.name, c.domain, c.is_host_only, c.path): c for c in moved}

    def _has_expired(self, cookie: Cookie) -> bool:
        return cookie.expires is not None and cookie.expires <= self._environment.loop.now_ms

    def _record(self, cookie: Cookie, is_deleted: bool) -> None:
        record = self._environment.effects.record
        domain = None if cookie.is_host_only else cookie.domain
        if is_deleted:
            record("cookie.delete", cookie.name, domain=domain, path=cookie.path)
        else:
            flags = {"secure": cookie.secure or None, "same_site": cookie.same_site or None}
            place = {"domain": domain, "path": cookie.path}
            record("cookie.set", cookie.name, cookie.value, **place, expires=cookie.expires, **flags)


def _parse(header: str, site: _Site, now: int) -> Cookie | None:
    pair, *parts = header.split(";")
    name, value = (text.strip(" \t") for text in (pair.split("=", 1) if "=" in pair else ("", pair)))
    size = len((name + value).encode("utf-8", "replace"))
    if not 0 < size <= _MAX_PAIR_BYTES or _CONTROL.search(name + value) or (not name and "=" in value):
        return None
    settings = {key.strip().lower(): text.strip() for key, _, text in (p.partition("=") for p in parts)}
    domain = settings.get("domain", "").removeprefix(".").lower() if site.host else ""
    if domain and not (site.is_in_domain(domain) and ("." in domain or domain == site.host)):
        return None
    path = settings.get("path", "")
    if not path.startswith("/"):
        path = site.path.rpartition("/")[0] or "/"
    secure, same_site = "secure" in settings, settings.get("samesite", "").lower()
    needs_secure = same_site == "none" or name.lower().startswith(("__secure-", "__host-"))
    if (secure and not site.is_secure) or (needs_secure and not secure):
        return None
    if name.lower().startswith("__host-") and (domain or path != "/"):
        return None
    same_site = same_site if same_site in ("strict", "lax", "none") else ""
    expires, http_only = _expiry(settings, now), "httponly" in settings
    return Cookie(name, value, domain or site.host, not domain, path, expires, secure, http_only, same_site)


def _expiry(settings: dict[str, str], now: int) -> int | None:
    if re.fullmatch(r"[-+]?[0-9]{1,30}", settings.get("max-age", "")):
        return now + min(int(settings["max-age"]) * 1000, _MAX_AGE_MS)
    date = _parse_date(settings.get("expires", ""))
    if date is None:
        return None
    # Pages delete a cookie with a date such as 00:00:01 on 1 January 1970, and the clock starts before that.
    return min(date, now) if date <= 1000 else min(date, now + _MAX_AGE_MS)


def _parse_date(text: str) -> int | None:
    """https://httpwg.org/specs/rfc6265.html#cookie-date"""
    from datetime import UTC, datetime

    time = day = month = year = None
    for token in _DATE_DELIMITERS.split(text):
        if time is None and (match := re.match(r"([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2})(?![0-9])", token)):
            time = int(match[1]), int(match[2]), int(match[3])
        elif day is None and (match := re.match(r"[0-9]{1,2}(?![0-9])", token)):
            day = int(match[0])
        elif month is None and token[:3].lower() in _MONTHS:
            month = _MONTHS.index(token[:3].lower()) + 1
        elif year is None and (match := re.match(r"[0-9]{2,4}(?![0-9])", token)):
            year = int(match[0])
    if time is None or day is None or month is None or year is None:
        return None
    year += 2000 if year < 70 else 1900 if year < 100 else 0
    try:
        return int(datetime(year, month, day, *time, tzinfo=UTC).timestamp()) * 1000
    except ValueError:
        return None


@extends(Document)
class _DocumentCookie(Document):
    @attribute
    def cookie(self) -> str:
        if self.default_view is None:
            return ""
        return self.default_view.environment.service(CookieJar).header_for(self.address, from_script=True)

    @cookie.setter
    def cookie(self, value: USVString) -> None:
        if self.default_view is not None:
            self.default_view.environment.service(CookieJar).store(self.address, value, from_script=True)
