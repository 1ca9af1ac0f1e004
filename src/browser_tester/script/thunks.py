"""Writes the Python function that a script's call to one member lands in.

A thunk checks `this`, converts the arguments, calls the member and converts its result. It is generated
as source, the way `dataclasses` generates methods, because a loop over converters would cost more than
most members do.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable
from functools import cache
from time import monotonic
from typing import Any, get_args

from .convert import converter_for, is_interface
from .exceptions import DOMException
from .idl import NullToEmpty, UnsignedLong
from .members import (
    OPERATIONS,
    PROPERTY_HOOKS,
    Operation,
    is_current,
    leading_parameters,
    parameters_of,
    resolve_annotation,
)
from .values import UNDEFINED, JsError, JsTypeError, Promise, ScriptException, UndefinedType

_PRIMITIVE_RESULTS = frozenset(["str", "bool", "int", "float", "str | None", "int | None", "float | None"])
_MISSING = object()
_ACTIONS = {
    "call": "execute '{}' on",
    "new": "construct",
    "get": "read the '{}' property from",
    "set": "set the '{}' property on",
}
_WORDED = ("Failed to ", "Illegal ")


@cache
def thunk_for(number: int) -> Callable[..., Any]:
    """The thunk of `OPERATIONS[number]`. It takes the realm, `this` and the script's arguments."""
    return _ThunkWriter(OPERATIONS[number]).compile()


class _ThunkWriter:
    def __init__(self, operation: Operation) -> None:
        self.operation = operation
        self.parameters = ["realm", "this"]
        self.body: list[str] = []
        self.scope: dict[str, Any] = {
            "cls": operation.cls,
            "monotonic": monotonic,
            "MISSING": _MISSING,
            "UNDEFINED": UNDEFINED,
            "Promise": Promise,
            "ScriptException": ScriptException,
            "too_few": self._too_few,
            "worded": self._worded,
        }

    def compile(self) -> Callable[..., Any]:
        operation = self.operation
        if operation.kind in ("get", "set", "call"):
            self.body.append("if not isinstance(this, cls): this = realm.receiver(this, cls)")
        # The engine asks whether to stop only every 10,000 operations, which is too seldom for slow ones.
        if operation.kind != "get" or self._result_annotation() == "str":
            self.body.append("if monotonic() > realm.watchdog.next_check: realm.watchdog.check()")
        self._write_call()
        if operation.kind != "get":
            self.body.append("if realm.reactions: realm.run_reactions()")
        result = self._result_annotation()
        self.body.append(f"return {self._result_expression(result)}")
        lines = [f"def thunk({', '.join(self.parameters)}, *rest):", " try:"]
        lines += [f"  {line}" for line in self.body]
        if result.startswith("Promise["):
            lines += [" except ScriptException as error:", "  return realm.to_js(Promise.rejected(error))"]
        elif operation.python_name not in PROPERTY_HOOKS:
            lines += [
                " except ScriptException as error:",
                "  realm.pending = worded(error)",
                "  raise RuntimeError",
            ]
        lines += [" except BaseException as error:", "  realm.pending = error", "  raise RuntimeError"]
        label = f"<binding {operation.cls.__name__}.{operation.js_name}>"
        exec(compile("\n".join(lines), label, "exec"), self.scope)
        thunk: Callable[..., Any] = self.scope["thunk"]
        return thunk

    def _write_call(self) -> None:
        kind, name = self.operation.kind, self.operation.python_name
        if kind == "get":
            self.body.append(f"result = this.{name}")
        elif kind == "set":
            self.parameters.append("value")
            self.body += [self._conversion("value", self._setter_type()), f"this.{name} = value"]
        else:
            callee = f"this.{name}" if kind == "call" else "cls" if name == "__init__" else f"cls.{name}"
            self.body.append(f"result = {callee}({', '.join(self._write_arguments())})")

    def _setter_type(self) -> Any:
        operation = self.operation
        if operation.value_type:
            return operation.value_type()
        assert operation.function
        _, annotation, _ = next(parameters_of(operation.function, 1))
        return resolve_annotation(annotation, operation.function.__globals__)

    def _write_arguments(self) -> list[str]:
        function = self.operation.function
        assert function
        defaults = list(function.__defaults__ or ())
        arguments, conversions, required = [], [], []
        for name, annotation, optional in parameters_of(function, leading_parameters(self.operation)):
            default = defaults.pop(0) if optional else None
            if is_current(annotation):
                arguments.append("realm.scope")
                continue
            variable = f"{name}_"
            conversion = self._conversion(variable, resolve_annotation(annotation, function.__globals__))
            arguments.append(variable)
            if optional:
                self.scope[f"default_{name}"] = default
                self.parameters.append(f"{variable}=UNDEFINED")
                conversions += [f"if {variable} is UNDEFINED: {variable} = default_{name}", f"el{conversion}"]
            else:
                self.parameters.append(f"{variable}=MISSING")
                conversions.append(conversion)
                required.append(variable)
        if required:
            self.body.append(f"if {required[-1]} is MISSING: raise too_few({', '.join(required)})")
        self.body += conversions
        code = function.__code__
        if code.co_flags & inspect.CO_VARARGS:
            annotation = function.__annotations__[code.co_varnames[code.co_argcount + code.co_kwonlyargcount]]
            self.scope["convert_rest"] = converter_for(resolve_annotation(annotation, function.__globals__))
            arguments.append("*[convert_rest(realm, item) for item in rest]")
        if "new_target" in function.__annotations__:
            arguments.append("new_target=realm.from_js(this)")
        return arguments

    def _conversion(self, variable: str, annotation: Any) -> str:
        """An `if` statement that converts a variable unless it has the right type already."""
        self.scope[f"convert_{variable}"] = converter_for(annotation)
        options = get_args(annotation) or (annotation,)
        if interfaces := tuple(filter(is_interface, options)) if "[" not in repr(annotation) else ():
            self.scope[f"type_{variable}"] = interfaces
            test = f"not isinstance({variable}, type_{variable})"
        elif annotation in (str, str | None, NullToEmpty, bool, bool | UndefinedType):
            test = f"type({variable}) is not {options[0].__name__}"
        elif annotation in (int, UnsignedLong):
            test = f"type({variable}) is not int or not 0 <= {variable} < 0x80000000"
        else:
            test = "True"
        return f"if {test}: {variable} = convert_{variable}(realm, {variable})"

    def _result_annotation(self) -> str:
        operation = self.operation
        if operation.kind == "set":
            return "None"
        if operation.function:
            return str(operation.function.__annotations__.get("return"))
        assert operation.value_type
        value_type = operation.value_type()
        return value_type.__name__ if isinstance(value_type, type) else repr(value_type)

    def _result_expression(self, annotation: str) -> str:
        if self.operation.kind == "new":
            return "realm.wrap_constructed(result, this)"
        if annotation == "None":
            return "UNDEFINED"
        if annotation in _PRIMITIVE_RESULTS:
            return "result"
        return "w if (w := getattr(result, 'wrapper', None)) is not None else realm.to_js(result)"

    def _too_few(self, *required: object) -> JsTypeError:
        count, present = len(required), sum(value is not _MISSING for value in required)
        problem = f"{count} argument{'s' * (count > 1)} required, but only {present} present."
        return JsTypeError(self._failure() + problem)

    def _failure(self) -> str:
        operation = self.operation
        action = _ACTIONS.get(operation.kind, _ACTIONS["call"]).format(operation.js_name)
        return f"Failed to {action} '{operation.cls.__name__}': "

    def _worded(self, error: ScriptException) -> ScriptException:
        """Chromium starts the message with the member that failed, and pages show such messages."""
        if (
            isinstance(error, DOMException)
            and error.wrapper is None
            and not error.message.startswith(_WORDED)
        ):
            return DOMException(self._failure() + error.message, error.name)
        if isinstance(error, JsError) and not str(error).startswith(_WORDED):
            return type(error)(self._failure() + str(error), reason=error.reason)
        return error
