"""Marks each public method of the harness as a step or a query, and runs it as one.

Steps files, their schema and the table in the docs all derive from `STEPS`.
"""

from __future__ import annotations

import functools
import inspect
import types
from collections import abc
from collections.abc import Callable
from typing import (
    TYPE_CHECKING,
    Any,
    Literal,
    NamedTuple,
    TypeVar,
    Union,
    cast,
    get_args,
    get_origin,
    get_type_hints,
)

from ..errors import InvalidArgument
from ..lazy import regex

if TYPE_CHECKING:
    from .core import HarnessCore

F = TypeVar("F", bound=Callable[..., Any])

STEPS: dict[str, Callable[..., Any]] = {}
QUERIES: dict[str, Callable[..., Any]] = {}

_MODULE = regex(r"(\w+\.)+")


class Call(NamedTuple):
    """A step as it was taken."""

    name: str
    args: tuple[Any, ...]
    kwargs: dict[str, Any]


class Parameter(NamedTuple):
    name: str
    annotation: Any
    # `inspect.Parameter.empty` for a required parameter.
    default: Any
    is_keyword_only: bool


@functools.cache
def parameters_of(function: Callable[..., Any]) -> tuple[Parameter, ...]:
    """A step's or a query's parameters, without `self`."""
    hints = get_type_hints(function)
    parameters = list(inspect.signature(function).parameters.values())[1:]
    return tuple(Parameter(p.name, hints[p.name], p.default, p.kind is p.KEYWORD_ONLY) for p in parameters)


def step(function: F) -> F:
    """A method that a steps file can call, and that a snapshot records.

    Its class is a `HarnessCore`, or has one as `harness` and a `step_prefix` such as "user.".
    """
    return cast("F", _Declaration(function, STEPS))


def query(function: F) -> F:
    """A method that only answers a question. It is no step."""
    return cast("F", _Declaration(function, QUERIES))


class _Declaration:
    """Stands in the class body until the class exists, and then replaces itself by the checked method."""

    def __init__(self, function: Callable[..., Any], table: dict[str, Callable[..., Any]]) -> None:
        self.function = function
        self.table = table

    def __set_name__(self, owner: type, attribute: str) -> None:
        function, is_step = self.function, self.table is STEPS
        name = getattr(owner, "step_prefix", "") + attribute
        self.table[name] = function

        @functools.wraps(function)
        def checked(instance: Any, /, *args: Any, **kwargs: Any) -> Any:
            __tracebackhide__ = True
            _check_arguments(name, function, args, kwargs)
            if not is_step:
                return function(instance, *args, **kwargs)
            harness: HarnessCore = instance.harness
            return harness._perform(Call(name, args, kwargs), lambda: function(instance, *args, **kwargs))

        setattr(owner, attribute, checked)


class _WrongCall(InvalidArgument, TypeError):
    """An argument is missing, surplus or unknown."""


def _check_arguments(
    name: str, function: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]
) -> None:
    __tracebackhide__ = True
    parameters = parameters_of(function)
    if kwargs or len(args) != len(parameters) or (parameters and parameters[-1].is_keyword_only):
        try:
            _signature_of(function).bind(None, *args, **kwargs)
        except TypeError as error:
            names = ", ".join(f"{p.name}=..." if p.is_keyword_only else p.name for p in parameters)
            raise _WrongCall(f"{name}: {error}. Call it as {name}({names})") from None
    for index, (parameter, annotation, *_) in enumerate(parameters):
        if index < len(args) or parameter in kwargs:
            _check_value(name, parameter, args[index] if index < len(args) else kwargs[parameter], annotation)


_signature_of = functools.cache(inspect.signature)
_hints_of = functools.cache(get_type_hints)


def check_fields(instance: object) -> None:
    """Check a dataclass that a step takes against its annotations."""
    cls: type = type(instance)
    for field, annotation in _hints_of(cls).items():
        _check_value(cls.__name__, field, getattr(instance, field), annotation)


def _check_value(owner: str, name: str, value: object, annotation: Any) -> None:
    __tracebackhide__ = True
    if type(value) is int and value.bit_length() > 64:
        raise InvalidArgument(f"{owner}: {name} must fit in 64 bits")
    if type(value) is not annotation and not _conforms(value, annotation):
        wanted = annotation.__name__ if isinstance(annotation, type) else str(annotation)
        raise InvalidArgument(f"{owner}: {name} must be {_MODULE.sub('', wanted)}, not {value!r:.200}")


def _conforms(value: object, annotation: Any) -> bool:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, types.UnionType):
        return any(_conforms(value, option) for option in arguments)
    if origin is Literal:
        return value in arguments
    if origin in (list, abc.Sequence):
        return isinstance(value, list | tuple) and all(_conforms(item, arguments[0]) for item in value)
    if origin in (dict, abc.Mapping):
        return isinstance(value, abc.Mapping) and all(
            _conforms(key, arguments[0]) and _conforms(item, arguments[1]) for key, item in value.items()
        )
    if annotation in (int, float):
        return isinstance(value, int | annotation) and not isinstance(value, bool)
    return annotation is Any or isinstance(value, origin or annotation)
