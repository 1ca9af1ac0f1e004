"""Reads one step: a harness method with one value, a list of arguments, or a mapping of named ones."""

from __future__ import annotations

import difflib
import inspect
import json
from collections.abc import Sequence

from ..harness.vocabulary import QUERIES, STEPS, Call, Parameter, parameters_of
from ..snapshot.quoting import shorten
from ..snapshot.yaml_nodes import YamlNode, YamlProblem
from .model import Step
from .names import suggestion
from .values import Values, takes_mapping


def read_step(node: YamlNode, values: Values) -> Step:
    if isinstance(node.value, str) and not node.is_empty:
        name, given = node.value, None
    elif isinstance(node.value, dict) and len(node.value) == 1:
        [(name, given)] = node.value.items()
    elif isinstance(node.value, dict) and node.value:
        first, second, *_ = node.value
        fix = f"put `- ` before {second}" if second in STEPS else f"indent {second} further, under {first}"
        raise YamlProblem(node.keys[second].line, f"a step has one name: {fix}")
    else:
        raise YamlProblem(
            node.line, 'a step is a name, as in `- flush`, or has arguments, as in `- click: "#go"`'
        )
    if name not in STEPS:
        raise YamlProblem(node.line, _unknown(name))

    parameters = parameters_of(STEPS[name])
    nodes = _argument_nodes(name, parameters, given, values)
    args, kwargs = [], {}
    for parameter in parameters:
        is_required = parameter.default is inspect.Parameter.empty
        if parameter.name in nodes:
            value = values.convert(
                nodes[parameter.name], parameter.annotation, f"the {parameter.name} of {name}"
            )
            if is_required and not parameter.is_keyword_only:
                args.append(value)
            else:
                kwargs[parameter.name] = value
        elif is_required:
            raise YamlProblem(
                node.line, f"{name} needs its {parameter.name}: write {_usage(name, parameters)}"
            )
    return Step(Call(name, tuple(args), kwargs), node.line)


def _argument_nodes(
    name: str, parameters: Sequence[Parameter], given: YamlNode | None, values: Values
) -> dict[str, YamlNode]:
    if given is None:
        return {}
    positional = [parameter.name for parameter in parameters if not parameter.is_keyword_only]
    if given.is_empty:
        if positional:
            values.refuse_lost_hash(given, f"the {positional[0]} of {name}")
        return {}
    if isinstance(given.value, dict):
        names = {parameter.name.removesuffix("_"): parameter.name for parameter in parameters}
        unknown = [key for key in given.value if key not in names]
        if not unknown:
            return {names[key]: member for key, member in given.value.items()}
        if parameters and not (len(unknown) == len(given.value) and takes_mapping(parameters[0].annotation)):
            problem = f"{name} has no argument {unknown[0]!r}: {suggestion(unknown[0], names)}"
            raise YamlProblem(given.keys[unknown[0]].line, problem)
    members = given.value if isinstance(given.value, list) else [given]
    if len(members) > len(positional):
        hint = ". Text with a comma in it needs quotes" if len(members) > 1 else ""
        raise YamlProblem(
            given.line, f"too many arguments for {name}: write {_usage(name, parameters)}{hint}"
        )
    if members and members[0] is not given and members[0].is_plain and positional[0] == "selector":
        text = members[0].value
        if len(members) == 1 and "=" in text:
            fixed = json.dumps(f"[{text}]", ensure_ascii=False)
            raise YamlProblem(
                given.line, f"YAML reads [...] as a list, so the selector needs quotes: write {fixed}"
            )
    return dict(zip(positional, members, strict=False))


def _usage(name: str, parameters: Sequence[Parameter]) -> str:
    required = [parameter for parameter in parameters if parameter.default is inspect.Parameter.empty]
    if any(parameter.is_keyword_only for parameter in required):
        return f"`{name}: {{{', '.join(f'{p.name}: {p.name.upper()}' for p in required)}}}`"
    words = [parameter.name.upper() for parameter in required]
    if not words:
        return f"`{name}`"
    return f"`{name}: {words[0]}`" if len(words) == 1 else f"`{name}: [{', '.join(words)}]`"


def _unknown(name: str) -> str:
    first_word = name.replace(":", " ").replace("(", " ").partition(" ")[0]
    if first_word in STEPS:
        usage = _usage(first_word, parameters_of(STEPS[first_word]))
        return f"a colon and a space must follow {first_word}: write {usage}"
    if name in QUERIES:
        return (
            f"{name} only answers a question, so it is no step: use an assert_ step, or rely on the snapshot"
        )
    near = difflib.get_close_matches(name[:100], sorted(STEPS), 1, 0.5)
    return f"unknown step {shorten(name, 60)!r}" + (f": did you mean {near[0]}?" if near else "")
