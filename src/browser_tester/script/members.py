"""Reads the members of an interface from its class, once for the whole process."""

from __future__ import annotations

import json
import sys
import threading
from collections import ChainMap
from collections.abc import Callable, Iterator
from functools import cache
from types import FunctionType
from typing import Any, Literal, NamedTuple

from .idl import INTERFACES, Accessor, Interface, attribute, camel_case

Kind = Literal["get", "set", "call", "static", "new"]

PROPERTY_HOOKS = ("get_index", "set_index", "get_named", "set_named", "delete_named", "supported_names")


class Operation(NamedTuple):
    """One way in from a script: a getter, a setter, a method or a constructor."""

    kind: Kind
    cls: type
    python_name: str
    js_name: str
    # The function whose annotations give the conversions, or else a function that returns the value's type.
    function: Any
    value_type: Callable[[], Any] | None = None


OPERATIONS: list[Operation] = []
_lock = threading.Lock()


def resolve_annotation(annotation: Any, namespace: dict[str, Any]) -> Any:
    """Evaluate an annotation. An interface is found by name even if it was imported for typing only."""
    if not isinstance(annotation, str):
        return annotation
    return eval(annotation, namespace, ChainMap(namespace, _classes_by_name(len(INTERFACES))))


@cache
def _classes_by_name(_count: int) -> dict[str, Any]:
    return {base.__name__: base for idl in INTERFACES.values() for base in idl.cls.__mro__}


def parent_of(idl: Interface) -> Interface | None:
    return next((vars(base)["idl"] for base in idl.cls.__mro__[1:] if "idl" in vars(base)), None)


def parameters_of(function: FunctionType, skip: int) -> Iterator[tuple[str, Any, bool]]:
    """The name, annotation and optionality of each positional parameter after the first `skip`."""
    code = function.__code__
    first_optional = code.co_argcount - len(function.__defaults__ or ())
    for index in range(skip, code.co_argcount):
        name = code.co_varnames[index]
        yield name, function.__annotations__.get(name, Any), index >= first_optional


def leading_parameters(operation: Operation) -> int:
    """How many parameters Python itself fills: `self` or `cls`."""
    owner = next(base for base in operation.cls.__mro__ if operation.python_name in vars(base))
    return 0 if isinstance(vars(owner)[operation.python_name], staticmethod) else 1


@cache
def description_of(name: str) -> dict[str, Any]:
    with _lock:
        return _Description(INTERFACES[name]).data


@cache
def describe(name: str) -> str:
    """What `js/interfaces.js` needs to define an interface, as JSON."""
    return json.dumps(description_of(name), separators=(",", ":"))


class _Description:
    def __init__(self, idl: Interface) -> None:
        self.cls = idl.cls
        parent = parent_of(idl)
        # Flat lists, as the engine parses these much faster than one small array for each member.
        self.data: dict[str, Any] = {
            "parent": parent and parent.name,
            "iterable": idl.iterable,
            "isNamespace": idl.is_namespace,
            "isError": issubclass(idl.cls, BaseException) and parent is None,
            "construct": None,
            **{group: [] for group in ("readonly", "writable", "seldom", "special", "methods", "statics")},
            "constants": {},
            "unscopables": idl.unscopables,
            "own": idl.own,
        }
        inherited = parent.cls.__mro__ if parent else (object,)
        seen: set[str] = set()
        for base in idl.cls.__mro__:
            if base not in inherited:
                self._add_class(base, seen)
        self._add_hooks(idl)

    def _add_class(self, base: type, seen: set[str]) -> None:
        for name, annotation in vars(base).get("__annotations__", {}).items():
            if name not in seen and self._add_field(base, name, str(annotation)):
                seen.add(name)
        for name, value in vars(base).items():
            if name not in seen and self._add_member(name, value):
                seen.add(name)

    def _add_field(self, base: type, name: str, annotation: str) -> bool:
        if annotation == "Constant":
            self.data["constants"][name] = getattr(base, name)
        elif annotation.startswith(("Readonly[", "Writable[")):
            namespace = vars(sys.modules[base.__module__])
            group = annotation[:8].lower()
            self._add_typed(name, None, lambda: resolve_annotation(annotation[9:-1], namespace), group)
        else:
            return False
        return True

    def _add_member(self, name: str, value: Any) -> bool:
        function = getattr(value, "__func__", value)
        if isinstance(value, Accessor):
            self._add_typed(name, value.js_name, lambda: value.value_type, "seldom")
        elif isinstance(value, attribute):
            self._add_attribute(name, value)
        elif not isinstance(function, FunctionType) or "idl_role" not in vars(function):
            return False
        elif vars(function)["idl_role"] == "constructor":
            self.data["construct"] = self._callable("new", name, self.cls.idl.name, function)
        else:
            js_name = vars(function).get("idl_name") or camel_case(name)
            if function is value:
                self.data["methods"] += self._callable("call", name, js_name, function)
            else:
                self.data["statics"] += self._callable("static", name, js_name, function)
        return True

    def _add_typed(self, name: str, js_name: str | None, value_type: Callable[[], Any], group: str) -> None:
        js_name = js_name or camel_case(name)
        self.data[group] += js_name, len(OPERATIONS)
        OPERATIONS.append(Operation("get", self.cls, name, js_name, None, value_type))
        if group != "readonly":
            OPERATIONS.append(Operation("set", self.cls, name, js_name, None, value_type))

    def _add_attribute(self, name: str, value: Any) -> None:
        marks = vars(value.fget)
        js_name = marks.get("idl_name") or camel_case(name)
        # A setter's number follows its getter's.
        number = self._register("get", name, js_name, value.fget)
        if value.fset:
            self._register("set", name, js_name, value.fset)
        special = {key[4:]: mark for key, mark in marks.items() if key != "idl_name"}
        if special:
            self.data["special"].append({"name": js_name, "id": number, "set": bool(value.fset), **special})
        else:
            self.data["writable" if value.fset else "readonly"] += js_name, number

    def _add_hooks(self, idl: Interface) -> None:
        names = [name for name in PROPERTY_HOOKS if hasattr(self.cls, name)]
        if names:
            hooks: dict[str, object] = {camel_case(name): self._hook(name) for name in names}
            if "get_index" in names:
                hooks["length"] = len(OPERATIONS)
                OPERATIONS.append(Operation("get", self.cls, "length", "length", None, lambda: int))
            hooks["overrides"] = self.cls.names_override_builtins
            hooks["enumerable"] = self.cls.names_are_enumerable
            self.data["hooks"] = hooks
        if idl.iterable == "pairs":
            self.data["pairs"] = self._hook("pair_at")

    def _hook(self, name: str) -> int:
        return self._register("call", name, name, getattr(self.cls, name))

    def _callable(self, kind: Kind, name: str, js_name: str, function: FunctionType) -> list[object]:
        number = self._register(kind, name, js_name, function)
        parameters = parameters_of(function, leading_parameters(OPERATIONS[number]))
        required = sum(not optional and not is_current(annotation) for _, annotation, optional in parameters)
        return [js_name, number, required]

    def _register(self, kind: Kind, name: str, js_name: str, function: FunctionType) -> int:
        OPERATIONS.append(Operation(kind, self.cls, name, js_name, function))
        return len(OPERATIONS) - 1


def is_current(annotation: object) -> bool:
    return isinstance(annotation, str) and annotation.startswith("Current[")


def member_names(name: str) -> set[str]:
    """The names that an interface and its ancestors give to scripts."""
    idl = INTERFACES[name]
    description_of(name)
    own = {operation.js_name for operation in OPERATIONS if operation.cls is idl.cls}
    return own | member_names(parent.name) if (parent := parent_of(idl)) else own
