"""How requests and mocks name URLs."""

from __future__ import annotations

from functools import lru_cache

import ada_url

from ...dom.urls import DEFAULT_ORIGIN, origin_of, resolve_url

_NO_ADDRESS = ("about:", "data:", "null")


@lru_cache(maxsize=1024)
def resolve(url: str, base: str | None) -> str | None:
    """The absolute URL, also from a page that has no address, or `None` if it is not valid."""
    return resolve_url(url, DEFAULT_ORIGIN if base is None or base.startswith(_NO_ADDRESS) else base)


@lru_cache(maxsize=1024)
def effective_origin(url: str | None) -> str:
    origin = "null" if url in (None, "null") else origin_of(str(url))
    return DEFAULT_ORIGIN if origin == "null" else origin


def shortened(url: str, page_url: str | None) -> str:
    """As a mock would best name it: from the first slash, if it is at the page's origin."""
    origin = effective_origin(page_url)
    return url[len(origin) :] if url.startswith(origin + "/") and not url.startswith(origin + "//") else url


def matches_pattern(pattern: str, url: str) -> bool:
    """Each `*` stands for any text."""
    if "*" not in pattern:
        return pattern == url
    first, *middle, last = pattern.split("*")
    position = len(first)
    for part in middle:
        if (found := url.find(part, position)) < 0:
            return False
        position = found + len(part)
    return url.startswith(first) and url.endswith(last) and position <= len(url) - len(last)


def referrer_for(url: str, page_url: str, policy: str) -> str | None:
    """https://w3c.github.io/webappsec-referrer-policy/#determine-requests-referrer"""
    if not page_url.startswith("http") or policy == "no-referrer":
        return None
    page = ada_url.URL(page_url)
    origin = f"{page.origin}/"
    whole = page.origin + page.pathname + page.search
    is_same_origin = effective_origin(url) == page.origin
    policy = policy or "strict-origin-when-cross-origin"
    is_downgrade = page.protocol == "https:" and not url.startswith("https:")
    if is_downgrade and policy.startswith(("strict", "no-referrer")):
        return None
    if policy == "same-origin":
        return whole if is_same_origin else None
    if policy.endswith("when-cross-origin"):
        return whole if is_same_origin else origin
    return origin if policy.endswith("origin") else whole
