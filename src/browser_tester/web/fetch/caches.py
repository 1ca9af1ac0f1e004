"""https://w3c.github.io/ServiceWorker/#cache-objects"""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple, TypedDict

from ...dom.environment import Environment
from ...dom.scope import GlobalScope
from ...dom.urls import origin_of, without_fragment
from ...script.exceptions import DOMException
from ...script.idl import PlatformObject, USVString, attribute, extends, interface, method
from ...script.values import UNDEFINED, JsTypeError, Promise, UndefinedType
from ..network.messages import Headers as HeaderList
from ..network.messages import header_value
from ..origins import address_of, is_secure_url
from .fetching import fetch
from .headers import Headers
from .request import Request
from .response import FIELDS, Response


class CacheQueryOptions(TypedDict, total=False):
    ignore_method: bool
    ignore_search: bool
    ignore_vary: bool


class MultiCacheQueryOptions(CacheQueryOptions, total=False):
    cache_name: str


class _Entry(NamedTuple):
    """Plain data, since it outlives the document that stored it."""

    url: str
    request_headers: HeaderList
    fields: dict[str, Any]
    headers: HeaderList
    body: bytes | None

    def matches(self, request: Request, options: CacheQueryOptions) -> bool:
        urls = [without_fragment(url) for url in (self.url, request.url)]
        if options.get("ignore_search"):
            urls = [url.partition("?")[0] for url in urls]
        if urls[0] != urls[1] or (request.method != "GET" and not options.get("ignore_method")):
            return False
        return all(
            header_value(self.request_headers, name) == header_value(request.headers.entries, name)
            for name in ([] if options.get("ignore_vary") else _varying(self.headers))
        )


def _varying(headers: HeaderList) -> list[str]:
    return [name.strip().lower() for name in (header_value(headers, "vary") or "").split(",")]


class _StoredCaches(dict[str, dict[str, list[_Entry]]]):
    """A service of the environment: the entries of each cache of each origin."""

    def __init__(self, _environment: Environment) -> None:
        super().__init__()


@interface(exposed="all")
class Cache(PlatformObject):
    def __init__(self, scope: GlobalScope, name: str, entries: list[_Entry]) -> None:
        self._scope, self._name, self._entries = scope, name, entries

    @method
    def match(self, request: Request | USVString, options: CacheQueryOptions | None = None) -> Promise[Any]:
        found = self._find(request, options)
        return Promise.resolved(self._response(found[0]) if found else UNDEFINED)

    @method
    def match_all(
        self,
        request: Request | USVString | UndefinedType = UNDEFINED,
        options: CacheQueryOptions | None = None,
    ) -> Promise[list[Response]]:
        return Promise.resolved([self._response(entry) for entry in self._find(request, options)])

    @method
    def keys(
        self,
        request: Request | USVString | UndefinedType = UNDEFINED,
        options: CacheQueryOptions | None = None,
    ) -> Promise[list[Request]]:
        found = self._find(request, options)
        inits: list[Any] = [{"headers": entry.request_headers} for entry in found]
        return Promise.resolved(
            [Request(self._scope, e.url, init) for e, init in zip(found, inits, strict=True)]
        )

    @method
    def delete(self, request: Request | USVString, options: CacheQueryOptions | None = None) -> Promise[bool]:
        found = self._find(request, options)
        for entry in found:
            self._entries.remove(entry)
            self._scope.environment.effects.record("cache.delete", self._name, entry.url)
        return Promise.resolved(bool(found))

    @method
    def put(self, request: Request | USVString, response: Response) -> Promise[None]:
        key = self._storable(request)
        if response.status == 206 or "*" in _varying(response.headers.entries):
            raise JsTypeError("A partial response, or one with 'Vary: *', cannot be cached")
        return response.consume(lambda body: self._store(key, response, body))

    @method
    def add(self, request: Request | USVString) -> Promise[None]:
        return self.add_all([request])

    @method
    def add_all(self, requests: list[Request | USVString]) -> Promise[None]:
        """Stores all of them, or none."""
        keys = [self._storable(request) for request in requests]
        if len({(key.url, key.headers.entries) for key in keys}) < len(keys):
            raise DOMException("The list has duplicate requests.", "InvalidStateError")
        result: Promise[Any] = Promise()
        responses: dict[int, Response] = {}

        def arrived(index: int, fetched: Promise[Response]) -> None:
            if fetched.state == "rejected":
                result.reject(fetched.result)
            elif not fetched.result.ok or fetched.result.status == 206:
                result.reject(JsTypeError("Request failed"))
            else:
                responses[index] = fetched.result
                store_if_complete()

        def store_if_complete() -> None:
            if len(responses) == len(keys):
                for index, key in enumerate(keys):
                    responses[index].consume(partial(self._store, key, responses[index]))
                result.resolve(UNDEFINED)

        store_if_complete()
        for index, key in enumerate(keys):
            fetch(key).when_settled(partial(arrived, index))
        return result

    def _request(self, request: Request | str) -> Request:
        return request if isinstance(request, Request) else Request(self._scope, request)

    def _storable(self, given: Request | str) -> Request:
        request = self._request(given)
        if request.method != "GET" or not request.url.startswith(("http:", "https:")):
            raise JsTypeError("Only a GET request for an HTTP URL can be cached")
        return request

    def _find(self, given: Request | str | UndefinedType, options: CacheQueryOptions | None) -> list[_Entry]:
        if isinstance(given, UndefinedType):
            return list(self._entries)
        request = self._request(given)
        return [entry for entry in self._entries if entry.matches(request, options or {})]

    def _store(self, request: Request, response: Response, body: bytes) -> Any:
        self._entries[:] = [entry for entry in self._entries if not entry.matches(request, {})]
        fields = {name: getattr(response, name) for name in FIELDS}
        content = None if response.content is None else body
        self._entries.append(
            _Entry(request.url, request.headers.entries, fields, response.headers.entries, content)
        )
        self._scope.environment.effects.record("cache.put", self._name, request.url)
        return UNDEFINED

    def _response(self, entry: _Entry) -> Response:
        response = Response(self._scope)
        vars(response).update(entry.fields, content=entry.body, headers=Headers(entry.headers, "immutable"))
        return response


@interface(exposed="all")
class CacheStorage(PlatformObject):
    def __init__(self, scope: GlobalScope) -> None:
        self._scope = scope
        self._caches = scope.environment.service(_StoredCaches).setdefault(origin_of(address_of(scope)), {})

    @method
    def open(self, name: str) -> Promise[Cache]:
        return Promise.resolved(Cache(self._scope, name, self._caches.setdefault(name, [])))

    @method
    def has(self, name: str) -> Promise[bool]:
        return Promise.resolved(name in self._caches)

    @method
    def delete(self, name: str) -> Promise[bool]:
        existed = self._caches.pop(name, None) is not None
        if existed:
            self._scope.environment.effects.record("cache.delete", name)
        return Promise.resolved(existed)

    @method
    def keys(self) -> Promise[list[str]]:
        return Promise.resolved(list(self._caches))

    @method
    def match(
        self, request: Request | USVString, options: MultiCacheQueryOptions | None = None
    ) -> Promise[Any]:
        for name, entries in self._caches.items():
            if name == (options or {}).get("cache_name", name):
                found = Cache(self._scope, name, entries).match(request, options)
                if found.result is not UNDEFINED:
                    return found
        return Promise.resolved(UNDEFINED)


@extends(GlobalScope)
class _Caches(GlobalScope):
    @attribute
    def caches(self) -> CacheStorage | UndefinedType:
        return self.service(CacheStorage) if is_secure_url(address_of(self)) else UNDEFINED
