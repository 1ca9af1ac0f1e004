"""Calls every member of every interface with odd arguments, to find Python exceptions that escape.

A long run: PYTHONPATH=tests python -m support.fuzzing FIRST_SEED LAST_SEED [INTERFACE ...]
"""

import json
import random
import re
import sys
import traceback
import types
from collections import abc
from functools import partial
from pathlib import Path
from typing import Annotated, Any, Literal, Required, Union, get_args, get_origin, is_typeddict

from browser_tester import Error, Harness, LimitExceeded
from browser_tester.discovery import load_web_platform
from browser_tester.script import members
from browser_tester.script.convert import is_interface
from browser_tester.script.idl import INTERFACES, camel_case
from browser_tester.snapshot.recorder import snapshot_of

_BATCH = 30
_PROPERTIES = Harness.from_html("").evaluate(
    "const names = []; for (const name in document.body.style) names.push(name); names"
)
PAGE = Path(__file__).with_name("fuzz_page.html").read_text(encoding="utf-8")


def _read_values():
    """The expressions in `fuzz_values.txt`, by the heading that they stand under."""
    groups = {}
    for line in Path(__file__).with_name("fuzz_values.txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("## "):
            group = groups[line[3:]] = []
        elif line:
            group += line.split("  ")
    return groups


VALUES = _read_values()
NUMBERS, TEXTS, FUNCTIONS, BUFFERS, OTHERS = map(VALUES.get, "number text function buffer other".split())


class Fuzzer:
    def __init__(self, seed):
        load_web_platform()
        self.random = random.Random(seed)
        self.page = None
        # The first script that caused each fault, by the fault's type and place.
        self.faults = {}

    def run(self, names=(), share=1.0):
        """Try the members of these interfaces, or of all. A `share` below 1 leaves out some of the calls."""
        is_partial = bool(names)
        names = names or [name for name, idl in INTERFACES.items() if idl.exposed != "worker"]
        for name in names:
            members.describe(name)
        operations = [op for op in members.OPERATIONS if op.cls.idl.name in names]
        # A stable order, as the numbering depends on what other pages have touched.
        operations.sort(key=lambda op: (op.cls.idl.name, op.js_name, op.kind))
        # Constructors and getters find most of the receivers.
        sources = [op for op in operations if op.kind == "new" or self._gives_object(op)]
        self.warm_up = "".join(f"attempt(() => {self.script_for(op)});" for op in sources)
        work = [op for op in operations for _ in range(self._weight(op))]
        work += [] if is_partial else VALUES["script"] * 20
        work = self.random.sample(work, int(len(work) * share))
        for start in range(0, len(work), _BATCH):
            if start % (30 * _BATCH) == 0:
                self.close()
            self.evaluate(
                [
                    self.filled(job) if type(job) is str else self.script_for(job)
                    for job in work[start : start + _BATCH]
                ]
            )
        self.close()
        return self.faults

    @staticmethod
    def _weight(operation):
        """Members that take arguments have more ways to fail."""
        if operation.function is None or operation.kind == "get":
            return 1
        return operation.function.__code__.co_argcount**2

    def filled(self, template):
        """Each `$name` in a script becomes one of the values of that name."""
        return re.sub(r"\$(\w+)", lambda found: self.filled_value(found[1]), template)

    def filled_value(self, name):
        if name == "property":
            return json.dumps(self.random.choice(_PROPERTIES))
        if name == "any":
            return self.value(Any)
        return self.filled(self.random.choice(VALUES[name])) if name in VALUES else self.instance(name)

    @staticmethod
    def _gives_object(operation):
        result = operation.function.__annotations__.get("return", "") if operation.function else "object"
        return operation.kind == "get" and not str(result).startswith(("str", "bool", "int", "float"))

    def close(self):
        if self.page:
            self.guarded("the snapshot", lambda: snapshot_of(self.page))
            self.page.close()
        self.page = None

    def evaluate(self, scripts):
        if self.page is None:
            self.page = Harness(url="https://app.local/dir/page.html", script_errors="collect", time_limit=20)
            self.page.set_request_mock("https://app.local/a*", body="{}")
            self.page.load_html(PAGE)
            self.window = self.page.page.window
            self.guarded("the warm-up", lambda: self.page.evaluate(self.warm_up))
        for script in scripts:
            self.guarded(script, partial(self.page.evaluate, f"attempt(() => {script})"))
        self.guarded("advance_time", lambda: self.page.advance_time(100))
        if self.page.page.window is not self.window:
            self.close()

    def guarded(self, script, action):
        try:
            action()
        except Exception as error:
            if isinstance(error, LimitExceeded) or not isinstance(error, Error):
                frames = [
                    f for f in traceback.extract_tb(error.__traceback__) if "browser_tester" in f.filename
                ]
                place = " < ".join(
                    f"{f.filename.split('browser_tester/')[-1]}:{f.lineno}" for f in frames[:-3:-1]
                )
                self.faults.setdefault(
                    (type(error).__name__, place), f"{script[:250]}\n  {ascii(str(error))[:120]}"
                )

    def script_for(self, operation):
        name, member = operation.cls.idl.name, f"[{json.dumps(operation.js_name)}]"
        receiver = self.instance(name)
        if (
            operation.python_name.endswith(("_index", "_named"))
            and operation.js_name == operation.python_name
        ):
            key = self.random.choice(TEXTS + NUMBERS)
            forms = ["{0}[{1}]", "{0}[{1}] = {2}", "delete {0}[{1}]", "Reflect.ownKeys({0})", "[...{0}]"]
            code = self.random.choice(forms).format(receiver, key, self.value(Any))
        elif operation.kind == "get":
            code = receiver + member
        elif operation.kind == "set":
            code = f"{receiver}{member} = {self.arguments(operation)}"
        else:
            callee = {"new": f"new {name}", "static": name + member, "call": receiver + member}[
                operation.kind
            ]
            code = f"{callee}({self.arguments(operation)})"
        return code

    def arguments(self, operation):
        function = operation.function
        if function is None:
            return self.value(operation.value_type())
        skip = 1 if operation.kind == "set" else members.leading_parameters(operation)
        parameters = list(members.parameters_of(function, skip))
        if function.__code__.co_flags & 4:
            rest = function.__code__.co_varnames[
                function.__code__.co_argcount + function.__code__.co_kwonlyargcount
            ]
            parameters += [(rest, function.__annotations__[rest], True)] * 9
        values = []
        for _, annotation, optional in parameters:
            if optional and self.random.random() < 0.25:
                break
            if not members.is_current(annotation):
                values.append(self.value(members.resolve_annotation(annotation, function.__globals__)))
        return ", ".join(values)

    def instance(self, name):
        return f"pick('{name}', {self.random.randrange(1000)})"

    def value(self, annotation):
        """JavaScript for a value that mostly has the type, so that it gets past the conversion."""
        choice, chance = self.random.choice, self.random.random()
        origin, arguments = get_origin(annotation), get_args(annotation)
        if chance < 0.06:
            return choice(OTHERS)
        if origin in (Annotated, Required):
            return self.value(arguments[0])
        if origin in (Union, types.UnionType):
            return self.value(choice(arguments))
        if origin is Literal:
            return json.dumps(choice(arguments))
        if origin in (list, abc.Sequence):
            return f"[{', '.join(self.value(arguments[0]) for _ in range(choice([0, 1, 2, 2, 6])))}]"
        if origin is dict:
            return f"({{ [{self.value(str)}]: {self.value(arguments[1])} }})"
        if is_typeddict(annotation):
            return self.dictionary(annotation)
        if is_interface(annotation):
            return self.instance(annotation.idl.name)
        known = {str: TEXTS, int: NUMBERS, float: NUMBERS, bool: ["true", "false"], bytes: BUFFERS}
        known |= {type(None): ["null"], abc.Callable: FUNCTIONS}
        anything = [TEXTS, NUMBERS, FUNCTIONS, BUFFERS, OTHERS, OTHERS, [self.instance("Node")]]
        return choice(known.get(origin or annotation) or choice(anything))

    def dictionary(self, cls):
        fields = []
        for name, reference in cls.__annotations__.items():
            module = sys.modules[getattr(reference, "__forward_module__", None) or cls.__module__]
            annotation = members.resolve_annotation(
                getattr(reference, "__forward_arg__", reference), vars(module)
            )
            if get_origin(annotation) is Required or self.random.random() < 0.4:
                fields.append(f"{camel_case(name)}: {self.value(annotation)}")
        return f"({{ {', '.join(fields)} }})"


if __name__ == "__main__":
    reported = set()
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        for key, script in Fuzzer(seed).run(sys.argv[3:]).items():
            if key not in reported:
                reported.add(key)
                print(f"{key[0]} at {key[1]} (seed {seed})\n  {script}", flush=True)
