"""https://html.spec.whatwg.org/#import-maps"""

from __future__ import annotations

import json
from typing import Any

from ..dom.urls import resolve_url
from ..script.values import JsSyntaxError, JsTypeError

# From a specifier or a prefix to its URL; `None` blocks it.
_Specifiers = dict[str, str | None]
_SPECIAL_SCHEMES = ("http:", "https:", "ws:", "wss:", "ftp:", "file:")


class ImportMap:
    def __init__(self) -> None:
        # By the prefix of the importers that they apply to. The top-level imports have the empty prefix.
        self._scopes: dict[str, _Specifiers] = {}
        self._resolved: dict[tuple[str, str], str] = {}

    def merge(self, text: str, base_url: str) -> None:
        """Add a map. Where two have a rule for one specifier, the first stays."""
        try:
            parsed = _object(json.loads(text), "the import map")
        except (ValueError, RecursionError) as error:
            raise JsSyntaxError(f"the import map is not valid JSON: {error}") from None
        added = {"": _object(parsed.get("imports", {}), '"imports" in the import map')}
        for prefix, rules in _object(parsed.get("scopes", {}), '"scopes" in the import map').items():
            if url := resolve_url(prefix, base_url):
                added[url] = _object(rules, f'the scope "{prefix}" of the import map')
        for scope, rules in added.items():
            self._scopes[scope] = _normalize(rules, base_url) | self._scopes.get(scope, {})

    def resolve(self, specifier: str, base_url: str) -> str:
        """Raises `JsTypeError`. An answer once given stays, whatever maps come later."""
        key = (specifier, base_url)
        if key not in self._resolved:
            self._resolved[key] = self._look_up(specifier, base_url)
        return self._resolved[key]

    def _look_up(self, specifier: str, base_url: str) -> str:
        url = _url_like(specifier, base_url)
        for scope in sorted(self._scopes, reverse=True):
            applies = scope in ("", base_url) or (scope.endswith("/") and base_url.startswith(scope))
            if applies and (found := _match(url or specifier, url, self._scopes[scope])):
                return found
        if url:
            return url
        advice = 'Start it with "/", "./" or "../", or add it to a <script type="importmap">'
        if specifier.startswith(("/", "./", "../")):
            advice = "A module from a data: or blob: URL has no folder to start from"
        raise JsTypeError(f'Failed to resolve module specifier "{specifier}". {advice}')


def _object(value: object, what: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise JsTypeError(f"{what} must be a JSON object")
    return value


def _url_like(specifier: str, base_url: str) -> str | None:
    if specifier.startswith(("/", "./", "../")):
        return resolve_url(specifier, base_url)
    return resolve_url(specifier, "about:blank") if ":" in specifier and specifier[0] != "#" else None


def _normalize(rules: dict[str, Any], base_url: str) -> _Specifiers:
    normalized: _Specifiers = {}
    for key, value in rules.items():
        url = _url_like(value, base_url) if isinstance(value, str) else None
        if key:
            is_valid = url and (url.endswith("/") or not key.endswith("/"))
            normalized[_url_like(key, base_url) or key] = url if is_valid else None
    return normalized


def _match(specifier: str, url: str | None, rules: _Specifiers) -> str | None:
    allows_prefix = url is None or url.startswith(_SPECIAL_SCHEMES)
    keys = [
        k for k in rules if k == specifier or (allows_prefix and k.endswith("/") and specifier.startswith(k))
    ]
    if not keys:
        return None
    key = max(keys, key=len)
    target = rules[key]
    found = target if key == specifier else target and resolve_url(specifier[len(key) :], target)
    if not (target and found and found.startswith(target)):
        raise JsTypeError(f'The import map\'s entry "{key}" gives no valid URL for "{specifier}"')
    return found
