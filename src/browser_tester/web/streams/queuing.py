"""What all streams share: queuing strategies, and calls to the algorithms of a source or a sink."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Required, TypedDict

from ...dom.scope import GlobalScope
from ...script.idl import Current, PlatformObject, Readonly, constructor, interface
from ...script.values import UNDEFINED, Callback, JsObject, JsRangeError, Promise, ScriptException

Algorithms = Mapping[str, Callable[..., object]]


class QueuingStrategy(TypedDict, total=False):
    high_water_mark: float
    size: Callback


class Queue:
    """https://streams.spec.whatwg.org/#queue-with-sizes"""

    def __init__(self, scope: GlobalScope, strategy: QueuingStrategy | None, default_mark: float) -> None:
        strategy = strategy or {}
        self._scope = scope
        self._measure = strategy.get("size")
        self._mark = strategy.get("high_water_mark", default_mark)
        if not self._mark >= 0:
            raise JsRangeError("A queuing strategy's highWaterMark must be a nonnegative, non-NaN number.")
        self._items: deque[tuple[Any, float]] = deque()
        self._total = 0.0

    def __len__(self) -> int:
        return len(self._items)

    @property
    def desired_size(self) -> float:
        return self._mark - self._total

    def size_of(self, chunk: object) -> float:
        realm = self._scope.realm
        size: float = realm.convert(realm.to_js(self._measure(chunk)), float) if self._measure else 1
        if not 0 <= size < math.inf:
            raise JsRangeError("A chunk's size must be a finite, nonnegative number.")
        return size

    def push(self, chunk: object, size: float) -> None:
        self._items.append((chunk, size))
        self._total += size

    def peek(self) -> Any:
        return self._items[0][0]

    def pop(self) -> Any:
        chunk, size = self._items.popleft()
        self._total = max(self._total - size, 0)
        return chunk

    def clear(self) -> None:
        self._items.clear()
        self._total = 0


def algorithms_of(owner: JsObject | None, names: str) -> Algorithms:
    """The methods that a script's source, sink or transformer has, bound to it."""
    if not isinstance(owner, JsObject):
        return {}
    found = {name: owner.get(name) for name in names.split()}
    convert = owner.realm.convert
    return {
        name: partial(convert(owner.realm.to_js(function), Callback), this=owner)
        for name, function in found.items()
        if function is not UNDEFINED
    }


def attempt(algorithm: Callable[..., object] | None, *arguments: object) -> object:
    """The algorithm's result, which may be a promise, or else a promise rejected with what it threw."""
    try:
        return algorithm(*arguments) if algorithm else UNDEFINED
    except ScriptException as error:
        return Promise.rejected(error)


def upon(
    scope: GlobalScope,
    value: object,
    fulfilled: Callable[[Any], object] = lambda _: None,
    rejected: Callable[[Any], object] = lambda _: None,
) -> None:
    """React in a microtask. With no reactions, this marks a promise as handled."""

    def dropping_result(reaction: Callable[[Any], object], result: object) -> None:
        reaction(result)

    scope.realm.when_settled(value, partial(dropping_result, fulfilled), partial(dropping_result, rejected))


def completion_of(scope: GlobalScope, value: object) -> Promise[Any]:
    """A promise that follows `value`, but is fulfilled with `undefined`."""
    promise: Promise[Any] = Promise()
    upon(scope, value, lambda _: promise.resolve(UNDEFINED), promise.reject)
    return promise


def quietly_rejected(scope: GlobalScope, promise: Promise[Any], reason: object) -> Promise[Any]:
    """The promise if it is pending, or else a new one: rejected, and marked as handled."""
    if promise.state != "pending":
        promise = Promise()
    upon(scope, promise)
    promise.reject(reason)
    return promise


def as_value(scope: GlobalScope, error: object) -> object:
    """An exception as one value of the script's, so that everyone who is told of it gets the same."""
    return scope.realm.from_js(scope.realm.to_js(error)) if isinstance(error, ScriptException) else error


class QueuingStrategyInit(TypedDict):
    high_water_mark: Required[float]


@interface(exposed="all")
class CountQueuingStrategy(PlatformObject):
    high_water_mark: Readonly[float]
    size: Readonly[Any]

    @constructor
    def __init__(self, scope: Current[GlobalScope], init: QueuingStrategyInit) -> None:
        self.high_water_mark = init["high_water_mark"]
        self.size = scope.realm.from_js(scope.realm.to_js(lambda *_: 1))


@interface(exposed="all")
class ByteLengthQueuingStrategy(PlatformObject):
    high_water_mark: Readonly[float]
    size: Readonly[Any]

    @constructor
    def __init__(self, scope: Current[GlobalScope], init: QueuingStrategyInit) -> None:
        def size(chunk: object = UNDEFINED, *_: object) -> object:
            return scope.realm.from_js(scope.realm.use("get", scope.realm.to_js(chunk), "byteLength"))

        self.high_water_mark = init["high_water_mark"]
        self.size = scope.realm.from_js(scope.realm.to_js(size))
