"""Conversions from JavaScript values to the types in annotations.

https://webidl.spec.whatwg.org/#js-type-mapping. Values arrive raw: a primitive, a platform object, or
an engine `Value` (any other object, and also a long concatenated string).
"""

from __future__ import annotations

import math
import sys
import types
from collections import abc
from collections.abc import Callable
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, Literal, Required, Union, get_args, get_origin, is_typeddict

from ..lazy import regex
from .engine import Value
from .idl import PlatformObject, camel_case
from .members import resolve_annotation
from .values import UNDEFINED, JsObject, JsTypeError, UndefinedType

if TYPE_CHECKING:
    from .realm import Realm

Converter = Callable[["Realm", Any], Any]

_SURROGATE = regex("[\ud800-\udfff]")
_INTEGER_TYPES = {
    "short": (16, True),
    "unsigned short": (16, False),
    "long": (32, True),
    "unsigned long": (32, False),
    "long long": (64, True),
    "unsigned long long": (64, False),
}


def to_string(realm: Realm, value: Any) -> str:
    if type(value) is str:
        return value
    if type(value) is int and abs(value) < 2**31:
        return str(value)
    text: str = realm.use("string", realm.raw(value))
    return text


def to_boolean(_realm: Realm, value: Any) -> bool:
    return isinstance(value, PlatformObject) or (
        bool(value) and not (type(value) is float and value != value)
    )


def to_number(realm: Realm, value: Any) -> float:
    return float(value if type(value) in (int, float) else realm.use("number", realm.raw(value)))


def _to_finite(realm: Realm, value: Any) -> float:
    number = to_number(realm, value)
    if not math.isfinite(number):
        raise JsTypeError("The provided double value is non-finite.")
    return number


def _to_usv_string(realm: Realm, value: Any) -> str:
    return _SURROGATE.sub("\ufffd", to_string(realm, value))


def _to_byte_string(realm: Realm, value: Any) -> str:
    text = to_string(realm, value)
    if text and max(text) > "\xff":
        raise JsTypeError("String contains non ISO-8859-1 code point.")
    return text


def _to_bytes(realm: Realm, value: Any) -> bytes:
    view = realm.use("bytes", value) if type(value) is Value else None
    if view is None:
        raise JsTypeError("The provided value is not of type '(ArrayBuffer or ArrayBufferView)'.")
    data: bytes = view.to_bytes()
    return data


def _to_any(realm: Realm, value: Any) -> Any:
    return realm.from_js(value)


def _to_object(realm: Realm, value: Any) -> Any:
    if not _is_object(value):
        raise JsTypeError("The provided value is not an object.")
    return realm.from_js(value)


def _to_callback(realm: Realm, value: Any) -> Any:
    if type(value) is not Value or not value.is_function:
        raise JsTypeError("The provided value is not of type 'Function'.")
    return realm.from_js(value)


def _is_object(value: Any) -> bool:
    return value.is_object if type(value) is Value else isinstance(value, PlatformObject)


_SIMPLE: dict[Any, Converter] = {
    str: to_string,
    bool: to_boolean,
    float: to_number,
    bytes: _to_bytes,
    Any: _to_any,
    object: _to_any,
    JsObject: _to_object,
    "finite": _to_finite,
    "usv": _to_usv_string,
    "bytes": _to_byte_string,
    "null to empty": lambda realm, value: "" if value is None else to_string(realm, value),
}


@cache
def converter_for(annotation: Any) -> Converter:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        flavour = arguments[1]
        return _integer(*_INTEGER_TYPES[flavour]) if flavour in _INTEGER_TYPES else _SIMPLE[flavour]
    if annotation is int:
        return _integer(32, signed=True)
    if annotation in _SIMPLE:
        return _SIMPLE[annotation]
    if origin in (Union, types.UnionType):
        return _union(arguments)
    if origin is Literal:
        return _enumeration(arguments)
    if origin in (list, abc.Sequence):
        return _sequence(converter_for(arguments[0]))
    if origin is dict:
        return _record(converter_for(arguments[0]), converter_for(arguments[1]))
    if origin is abc.Callable:
        return _to_callback
    if is_typeddict(annotation):
        return _dictionary(annotation)
    if is_interface(annotation):
        return _instance(annotation)
    raise TypeError(f"scripts cannot pass a value of type {annotation!r}")


def is_interface(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, PlatformObject)


def _integer(bits: int, signed: bool) -> Converter:
    size = 1 << bits

    def convert(realm: Realm, value: Any) -> int:
        if type(value) is not int:
            number = to_number(realm, value)
            value = int(number) if math.isfinite(number) else 0
        wrapped: int = value % size
        return wrapped - size if signed and wrapped >= size // 2 else wrapped

    return convert


def _instance(cls: type[PlatformObject]) -> Converter:
    def convert(realm: Realm, value: Any) -> Any:
        found = realm.unwrap(value)
        if not isinstance(found, cls):
            raise JsTypeError(f"The provided value is not of type '{cls.__name__}'.")
        return found

    return convert


def _enumeration(choices: tuple[str, ...]) -> Converter:
    def convert(realm: Realm, value: Any) -> str:
        text = to_string(realm, value)
        if text not in choices:
            raise JsTypeError(f"The provided value '{text}' is not one of: {', '.join(choices)}.")
        return text

    return convert


def _sequence(convert_item: Converter) -> Converter:
    def convert(realm: Realm, value: Any) -> list[Any]:
        if not _is_object(value):
            raise JsTypeError("The provided value cannot be converted to a sequence.")
        items = realm.use("list", realm.raw(value))
        return [convert_item(realm, items[index]) for index in range(len(items))]

    return convert


def _record(convert_key: Converter, convert_value: Converter) -> Converter:
    def convert(realm: Realm, value: Any) -> dict[Any, Any]:
        if not _is_object(value):
            raise JsTypeError("The provided value is not an object.")
        entries = realm.use("entries", realm.raw(value))
        pairs = (entries[index] for index in range(len(entries)))
        return {convert_key(realm, pair[0]): convert_value(realm, pair[1]) for pair in pairs}

    return convert


def _dictionary(cls: Any) -> Converter:
    """A `TypedDict`. Keys stay in snake case; members that the script left out are absent."""
    members = []
    for name, reference in cls.__annotations__.items():
        module = getattr(reference, "__forward_module__", None) or cls.__module__
        source = getattr(reference, "__forward_arg__", reference)
        annotation = resolve_annotation(source, vars(sys.modules[module]))
        required = get_origin(annotation) is Required
        members.append(
            (name, camel_case(name), get_args(annotation)[0] if required else annotation, required)
        )
    js_names = " ".join(member[1] for member in members)

    def convert(realm: Realm, value: Any) -> dict[str, Any]:
        absent = value is None or value is UNDEFINED
        if not absent and not _is_object(value):
            raise JsTypeError(f"The provided value is not of type '{cls.__name__}'.")
        values = None if absent else realm.use("pick", realm.raw(value), js_names)
        result = {}
        for index, (name, js_name, annotation, required) in enumerate(members):
            member = UNDEFINED if values is None else values[index]
            if member is not UNDEFINED:
                result[name] = converter_for(annotation)(realm, member)
            elif required:
                raise JsTypeError(f"Required member '{js_name}' of '{cls.__name__}' is undefined.")
        return result

    return convert


def _category(annotation: Any) -> str:
    origin = get_origin(annotation)
    if origin is Annotated:
        return _category(get_args(annotation)[0])
    if is_interface(annotation):
        return "interface"
    if is_typeddict(annotation):
        return "dictionary"
    categories: dict[Any, str] = {
        Literal: "string",
        str: "string",
        bool: "boolean",
        int: "number",
        float: "number",
        list: "sequence",
        abc.Sequence: "sequence",
        dict: "record",
        abc.Callable: "function",
        bytes: "bytes",
        JsObject: "object",
    }
    return categories[origin or annotation]


def _union(options: tuple[Any, ...]) -> Converter:
    """https://webidl.spec.whatwg.org/#js-union. `UndefinedType` as an option keeps undefined apart."""
    nullable, keeps_undefined = type(None) in options, UndefinedType in options
    rest = [option for option in options if option not in (type(None), UndefinedType)]
    choose = converter_for(rest[0]) if len(rest) == 1 else _choice(rest)

    def convert(realm: Realm, value: Any) -> Any:
        if value is UNDEFINED and keeps_undefined:
            return value
        return None if nullable and (value is None or value is UNDEFINED) else choose(realm, value)

    return convert


def _choice(options: list[Any]) -> Converter:
    interfaces = tuple(filter(is_interface, options))
    by_category = {_category(option): converter_for(option) for option in options}
    fallback = next((by_category[key] for key in ("string", "number", "boolean") if key in by_category), None)
    tells_lists = "sequence" in by_category or "bytes" in by_category
    primitives = {
        bool: "boolean",
        int: "number",
        float: "number",
        str: "string",
        type(None): "dictionary",
        UndefinedType: "dictionary",
    }

    def convert(realm: Realm, value: Any) -> Any:
        if isinstance(value, interfaces):
            return value
        if not _is_object(value):
            chosen = by_category.get(primitives.get(type(value), "string"))
        elif interfaces and isinstance(found := realm.unwrap(value), interfaces):
            return found
        else:
            is_function = type(value) is Value and value.is_function
            category = "function" if is_function else tells_lists and realm.use("category", realm.raw(value))
            categories = (category or "dictionary", "dictionary", "record", "object")
            chosen = next((by_category[key] for key in categories if key in by_category), None)
        if (chosen := chosen or fallback) is None:
            names = " or ".join(getattr(option, "__name__", str(option)) for option in options)
            raise JsTypeError(f"The provided value is not of type '({names})'.")
        return chosen(realm, value)

    return convert
