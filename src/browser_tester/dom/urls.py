"""Small questions about URLs, which every layer above has: https://url.spec.whatwg.org/"""

from __future__ import annotations

import ada_url

# Where files are served, and where relative URLs lead on a page with no address, such as `about:blank`.
DEFAULT_ORIGIN = "https://app.local"


def resolve_url(url: str, base: str) -> str | None:
    """The absolute form of `url`, or `None` if it is invalid."""
    try:
        return ada_url.join_url(base, url)
    except ValueError:
        return None


def origin_of(url: str) -> str:
    return ada_url.URL(url).origin


def without_fragment(url: str) -> str:
    return url.partition("#")[0]


def without_query(url: str) -> str:
    return without_fragment(url).partition("?")[0]
