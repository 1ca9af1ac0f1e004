"""JavaScript's values and exceptions, as Python code sees them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from .engine import Undefined
from .engine import UndefinedType as UndefinedType

if TYPE_CHECKING:
    from .realm import Realm

T = TypeVar("T")

UNDEFINED: UndefinedType = Undefined


class Wrappable:
    """A Python object with a twin in JavaScript.

    `wrapper` is the one place where Python keeps an engine value. The engine's references are invisible
    to Python's collector, so the realm clears this field when it closes; a value kept anywhere else
    would leak the whole page.
    """

    wrapper: Any = None


class JsObject(Wrappable):
    """An object, function, symbol or BigInt of a script. One JavaScript value has one `JsObject`."""

    def __init__(self, realm: Realm, value: object) -> None:
        self.realm = realm
        self.wrapper = value

    @property
    def is_callable(self) -> bool:
        return bool(getattr(self.wrapper, "is_function", False))

    def get(self, key: str | int, as_type: Any = Any) -> Any:
        """Read a property and convert it as an argument annotated with `as_type` would be."""
        return self.realm.convert(self.realm.use("get", self.wrapper, key), as_type)

    def set(self, key: str | int, value: object) -> None:
        self.realm.use("set", self.wrapper, key, self.realm.to_js(value))

    def convert(self, as_type: Any) -> Any:
        return self.realm.convert(self.wrapper, as_type)

    def __call__(self, *arguments: object, this: object = UNDEFINED) -> Any:
        """Call the function. Raises `Thrown` with what it throws."""
        return self.realm.call(self, this, arguments)

    def construct(self, *arguments: object) -> Any:
        realm = self.realm
        return realm.from_js(realm.use("construct", self.wrapper, realm.to_js(arguments)))


Callback = Callable[..., Any]
"""A function argument: a `JsObject` from a script, or any callable from Python."""


class Uint8Array(bytes):
    """Bytes that reach a script as a `Uint8Array`. Plain `bytes` become an `ArrayBuffer`."""


class ScriptException(Exception):
    """An exception that a script can catch. Any other exception in a binding is a bug, and ends the call."""


class Thrown(ScriptException):
    """Carries a value that a script threw, or is to receive as thrown."""

    def __init__(self, value: object) -> None:
        super().__init__()
        self.value = value


class BadSyntax(Thrown):
    """A script did not compile."""


class JsError(ScriptException):
    """One of JavaScript's own errors. `reason` is added where it is reported, but no script sees it."""

    name = "Error"

    def __init__(self, message: str = "", *, reason: str | None = None) -> None:
        super().__init__(message)
        self.reason = reason


class JsTypeError(JsError):
    name = "TypeError"


class JsRangeError(JsError):
    name = "RangeError"


class JsSyntaxError(JsError):
    name = "SyntaxError"


class JsEvalError(JsError):
    name = "EvalError"


class Promise(Wrappable, Generic[T]):
    """A promise that Python settles. A method annotated to return one rejects where it would throw."""

    def __init__(self) -> None:
        self.state = "pending"
        self.result: Any = None
        self._reactions: list[Callable[[Promise[T]], None]] = []

    @classmethod
    def resolved(cls, value: T) -> Promise[T]:
        promise = cls()
        promise.resolve(value)
        return promise

    @classmethod
    def rejected(cls, reason: object) -> Promise[T]:
        promise = cls()
        promise.reject(reason)
        return promise

    def resolve(self, value: T) -> None:
        self._settle("fulfilled", value)

    def reject(self, reason: object) -> None:
        self._settle("rejected", reason)

    def when_settled(self, reaction: Callable[[Promise[T]], None]) -> None:
        """Call `reaction` as soon as there is a result, without waiting for a microtask."""
        if self.state == "pending":
            self._reactions.append(reaction)
        else:
            reaction(self)

    def _settle(self, state: str, result: object) -> None:
        if self.state == "pending":
            self.state, self.result = state, result
            while self._reactions:
                self._reactions.pop(0)(self)
