"""The JSON Schema of steps files, from the same signatures that reading one goes by.

An editor gives YAML's scalars their types before it validates, so text may look like a number or a boolean.
"""

from __future__ import annotations

import dataclasses
import inspect
import types
from collections.abc import Mapping, Sequence
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from ..harness.vocabulary import STEPS, Parameter, parameters_of
from ..options import PageOptions
from ..snapshot.options import CHANNELS
from .steps_file import MAX_STEPS
from .values import DECIMAL, INTEGER, LISTS, MAPPINGS, is_record, takes_mapping

Schema = dict[str, Any]

_TEXT: Schema = {"type": ["string", "number", "boolean"]}
_NULL: Schema = {"type": "null"}
_STEPS: Schema = {"$ref": "#/definitions/steps"}
_SCALARS: dict[Any, Schema] = {
    int: {"type": ["integer", "string"], "pattern": f"^{INTEGER.pattern}$"},
    float: {"type": ["number", "string"], "pattern": f"^{DECIMAL.pattern}$"},
    bool: {"enum": [True, False, "true", "false"]},
    type(None): _NULL,
    Any: {},
    object: {},
}


def steps_file_schema() -> Schema:
    texts, channels = _schema_of(list[str]), _one_or_many({"enum": list(CHANNELS)})
    snapshot = {
        "ignore": _described(texts, "Selectors of elements to leave out."),
        "within": _described(texts, "Selectors of the only elements to record."),
        "redact": _described(texts, "Regular expressions whose matches are masked."),
        "capture": _described(channels, "The channels to record."),
    }
    page = {name: _schema_of(annotation) for name, annotation in get_type_hints(PageOptions).items()}
    settings = {
        "app": _described(_TEXT, "A WSGI or ASGI app, as package.module:app."),
        "start": _described(_TEXT, "The path of the app to load."),
        "bug": _described(_TEXT, "The past bug that this pins. A failure prints it."),
        "page": _described(_any_of(_object(page), _NULL), "The page's options."),
        "setup": _described(_any_of(_STEPS), "Steps that run before the page loads, such as mocks."),
        "snapshot": _described(_any_of(_object(snapshot), _NULL), "What a snapshot records."),
    }
    shared = {name: {"$ref": f"#/definitions/{name}"} for name in settings}
    known_failure = _described(_TEXT, "Why it is expected to fail. It fails once it passes.")
    scenario = _object({**shared, "known_failure": known_failure, "steps": _STEPS}, ["steps"])
    scenarios = {
        "description": "Names, each with its steps. Each scenario starts on a fresh page.",
        "type": "object",
        "minProperties": 1,
        "additionalProperties": _any_of(_STEPS, scenario),
    }
    steps = {"type": ["array", "null"], "maxItems": MAX_STEPS, "items": _step()}
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "A steps file of browser-tester (*.bt.yaml)",
        **_object({**shared, "scenarios": scenarios}, ["scenarios"]),
        "definitions": {**settings, "steps": steps},
    }


def _step() -> Schema:
    bare, with_arguments = [], {}
    for name, function in sorted(STEPS.items()):
        parameters = parameters_of(function)
        if not any(map(_is_required, parameters)):
            bare.append(name)
        summary = " ".join((inspect.getdoc(function) or name).partition("\n\n")[0].split())
        with_arguments[name] = _described(_arguments(parameters), summary)
    return _any_of({"enum": bare}, {**_object(with_arguments), "minProperties": 1, "maxProperties": 1})


def _arguments(parameters: Sequence[Parameter]) -> Schema:
    """By name, in order, one alone, or none."""
    required = [parameter for parameter in parameters if _is_required(parameter)]
    named = {parameter.name.removesuffix("_"): _schema_of(parameter.annotation) for parameter in parameters}
    forms = [_object(named, [parameter.name.removesuffix("_") for parameter in required])]
    if not any(parameter.is_keyword_only for parameter in required):
        items = [
            _schema_of(parameter.annotation) for parameter in parameters if not parameter.is_keyword_only
        ]
        listed = {"type": "array", "minItems": len(required), "maxItems": len(items)}
        forms.append({**listed, "items": items} if items else listed)
        if items and len(required) <= 1:
            other_forms = ["array"] if takes_mapping(parameters[0].annotation) else ["array", "object"]
            forms.append({**items[0], "not": {"type": other_forms}})
    return _any_of(*forms, *([] if required else [_NULL]))


def _schema_of(annotation: Any) -> Schema:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, types.UnionType):
        return _any_of(*map(_schema_of, arguments))
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin in MAPPINGS:
        return {"type": "object", "additionalProperties": _schema_of(arguments[1])}
    if origin is tuple and arguments[-1] is not ...:
        items = list(map(_schema_of, arguments))
        return {"type": "array", "items": items, "minItems": len(items), "maxItems": len(items)}
    if origin in LISTS:
        return _one_or_many(_schema_of(arguments[0]))
    if annotation is bytes:
        return _any_of(_TEXT, *(_object({key: _TEXT}, [key]) for key in ("base64", "file")))
    if is_record(annotation):
        hints = get_type_hints(annotation)
        fields = {
            field.name.removesuffix("_"): field for field in dataclasses.fields(annotation) if field.init
        }
        required = [key for key, f in fields.items() if f.default is f.default_factory is dataclasses.MISSING]
        return _object({key: _schema_of(hints[field.name]) for key, field in fields.items()}, required)
    return _SCALARS.get(annotation, _TEXT)


def _is_required(parameter: Parameter) -> bool:
    return parameter.default is inspect.Parameter.empty


def _object(properties: Mapping[str, Schema], required: Sequence[str] = ()) -> Schema:
    schema = {"type": "object", "properties": dict(properties), "additionalProperties": False}
    return {**schema, "required": list(required)} if required else schema


def _one_or_many(item: Schema) -> Schema:
    return _any_of(item, {"type": "array", "items": item})


def _any_of(*schemas: Schema) -> Schema:
    return {"anyOf": list(schemas)}


def _described(schema: Schema, description: str) -> Schema:
    return {"description": description, **schema}
