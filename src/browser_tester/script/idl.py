"""How a class declares what scripts see. `docs/architecture.md` has an example.

Names turn from snake case to camel case, and annotations choose the conversions of
https://webidl.spec.whatwg.org/#js-type-mapping. Nothing here needs a running engine.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Generic, Literal, Self, TypeVar, overload

from .values import Wrappable

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])
C = TypeVar("C", bound=type)

# A field annotated with one of these is an attribute.
Readonly = Annotated[T, "readonly"]
Writable = Annotated[T, "writable"]
Constant = Annotated[int, "constant"]
# An event's field that its constructor takes, but that scripts cannot read.
InitOnly = Annotated[T, "init only"]
# The binder fills a parameter annotated `Current[Window]` with the caller's global object.
Current = Annotated[T, "current"]

# `int` is WebIDL's long, and `float` its unrestricted double.
Short = Annotated[int, "short"]
UnsignedShort = Annotated[int, "unsigned short"]
UnsignedLong = Annotated[int, "unsigned long"]
LongLong = Annotated[int, "long long"]
UnsignedLongLong = Annotated[int, "unsigned long long"]
Finite = Annotated[float, "finite"]
USVString = Annotated[str, "usv"]
ByteString = Annotated[str, "bytes"]
NullToEmpty = Annotated[str, "null to empty"]


@dataclass(frozen=True)
class Interface:
    cls: type[PlatformObject]
    name: str
    exposed: Literal["window", "worker", "all", "none"]
    aliases: tuple[str, ...]
    # "values" iterates like an array; "pairs" iterates over the list that the method `pairs()` returns.
    iterable: Literal["values", "pairs"] | None
    is_namespace: bool
    # [Unscopable]: members that a bare name in an `on*` attribute does not find.
    unscopables: tuple[str, ...]
    # [LegacyUnforgeable]: members that stand on each instance instead of the prototype.
    own: tuple[str, ...]


INTERFACES: dict[str, Interface] = {}


class PlatformObject(Wrappable):
    """The base of every class that scripts see.

    A class gets indexed or named properties by defining any of `get_index(index)` with `length`,
    `set_index(index, value)`, `get_named(name)` with `supported_names()`, `set_named(name, value)` and
    `delete_named(name)`. The getters return `None` for a property that does not exist.
    """

    idl: ClassVar[Interface]
    names_override_builtins: ClassVar[bool] = False
    names_are_enumerable: ClassVar[bool] = False
    # Whether wrappers start with a stand-in for their prototype: see `js/stand_ins.js`.
    uses_stand_ins: ClassVar[bool] = False

    def pair_at(self, index: int) -> object:
        """One step of a loop over an `iterable="pairs"`, whose list may change during the loop."""
        pairs = self.pairs()  # type: ignore[attr-defined]
        return pairs[index] if index < len(pairs) else None


@overload
def interface(cls: C, /) -> C: ...
@overload
def interface(
    *,
    name: str = ...,
    exposed: Literal["window", "worker", "all", "none"] = ...,
    aliases: tuple[str, ...] = ...,
    iterable: Literal["values", "pairs"] | None = ...,
    namespace: bool = ...,
    unscopables: tuple[str, ...] = ...,
    own: tuple[str, ...] = ...,
) -> Callable[[C], C]: ...
def interface(
    cls: Any = None,
    /,
    *,
    name: str = "",
    exposed: Literal["window", "worker", "all", "none"] = "window",
    aliases: tuple[str, ...] = (),
    iterable: Literal["values", "pairs"] | None = None,
    namespace: bool = False,
    unscopables: tuple[str, ...] = (),
    own: tuple[str, ...] = (),
) -> Any:
    """Make a class an interface. Members of undecorated base classes (mixins) count as its own.

    A namespace, such as `console`, is a plain object that holds the class's static members.
    """

    def register(cls: Any) -> Any:
        cls.idl = Interface(
            cls, name or cls.__name__, exposed, aliases, iterable, namespace, unscopables, own
        )
        INTERFACES[cls.idl.name] = cls.idl
        return cls

    return register if cls is None else register(cls)


def extends(*targets: type) -> Callable[[C], C]:
    """WebIDL's partial interface: add this class's members to interfaces of a lower layer.

    Derive the class from the target, so that `self` has its type. It is never instantiated.
    """

    def add_members(partial: C) -> C:
        for target in targets:
            for name, value in vars(partial).items():
                if not name.startswith("__"):
                    if name in vars(target):
                        raise TypeError(f"{target.__name__}.{name} is defined twice")
                    setattr(target, name, value)
        return partial

    return add_members


if TYPE_CHECKING:
    attribute = property
else:

    class attribute(property):
        """A property that scripts see."""


class Accessor(Generic[T]):
    """A descriptor that scripts see as an attribute: the base for those that come from a table."""

    value_type: Any = Any
    js_name: str | None = None
    name = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, instance: None, owner: type | None = None) -> Self: ...
    @overload
    def __get__(self, instance: object, owner: type | None = None) -> T: ...
    def __get__(self, instance: object, owner: type | None = None) -> Any:
        return self if instance is None else self.get(instance)

    def __set__(self, instance: Any, value: T) -> None:
        raise NotImplementedError

    def get(self, instance: Any) -> T:
        raise NotImplementedError


def _marker(**marks: object) -> Callable[[F], F]:
    def mark(function: F) -> F:
        vars(function).update(marks)
        return function

    return mark


def method(function: F) -> F:
    """A method that scripts see. Under `@staticmethod` or `@classmethod` it is static."""
    return _marker(idl_role="method")(function)


def constructor(function: F) -> F:
    """What `new` calls: `__init__`, or a function under `@classmethod`.

    A class method may take `new_target` as a keyword-only parameter, to receive the class after `new`.
    """
    return _marker(idl_role="constructor")(function)


def named(js_name: str) -> Callable[[F], F]:
    """Give a method, or an attribute's getter, a name that camel case does not produce.

    "Symbol.iterator" and "Symbol.asyncIterator" stand for those symbols.
    """
    return _marker(idl_name=js_name)


def forwards(target: str) -> Callable[[F], F]:
    """[PutForwards]: assigning to this attribute assigns to the attribute `target` of its value."""
    return _marker(idl_forwards=target)


def replaceable(getter: F) -> F:
    """[Replaceable]: assigning to this read-only attribute hides it."""
    return _marker(idl_replaceable=True)(getter)


def unforgeable(getter: F) -> F:
    """[LegacyUnforgeable]: a script cannot redefine this attribute of the global object."""
    return _marker(idl_unforgeable=True)(getter)


_ACRONYMS = frozenset(["cdata", "html", "json", "ns", "uri", "url", "uuid", "xml"])


def camel_case(name: str) -> str:
    first, *rest = name.rstrip("_").split("_")
    return first + "".join(word.upper() if word in _ACRONYMS else word.capitalize() for word in rest)
