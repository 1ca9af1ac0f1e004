"""Takes steps one line at a time on a live page, and says what each changed."""

from __future__ import annotations

import inspect
import re
import shlex
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple, Self

from ..errors import Error
from ..harness.locators import locate
from ..harness.vocabulary import STEPS, Call, parameters_of
from ..scenario.model import Scenario
from ..scenario.project import project_of
from ..scenario.steps import read_step
from ..scenario.values import Values
from ..snapshot.capture import capture
from ..snapshot.quoting import shorten
from ..snapshot.report import Line, counted, indented, text_lines
from ..snapshot.storage import shown_path
from ..snapshot.tree import tree_lines
from ..snapshot.yaml_nodes import YamlProblem, read_yaml
from .appending import Draft
from .exploring.moves import is_usable, kind_of
from .listeners import Hearing
from .live_page import LivePage
from .naming import phrase_for, short_name_from
from .selectors import selector_for
from .step_text import value_text

_CHANNELS = ("dom", "timers", "effects")
_MOST_LINES = 30
_MOST_CONTROLS = 100
_COMMANDS = {
    "undo": "take back the last step",
    "steps": "list the steps so far",
    "controls": "list the selectors of the controls that are shown",
    "show": "show the page as a snapshot holds it, or with a selector an element's markup",
    "help": "list these, or with a name describe a step",
    "done": "save and leave, as Ctrl-C and Ctrl-D do",
}
_ENDINGS = ("done", "exit", "quit", "save")
# A word ends at white space that is outside quotes.
_WORD = re.compile(r"""(?:"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|\S)+""")
_SELECTOR_PARAMETERS = ("selector", "source", "target")


class _Taken(NamedTuple):
    text: str
    call: Call
    phrase: str


class Prompt:
    def __init__(self, scenario: Scenario) -> None:
        self.is_finished = self.has_refused = False
        self._scenario = scenario
        self._taken: list[_Taken] = []
        self._page = self._replayed()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._page.harness.close()

    def greeting(self) -> list[Line]:
        return [
            [("", "Recording on "), ("title", shown_path(self._scenario.page)), ("", ".")],
            [("faint", "Type a step, as in `click #send`, or undo, controls, help or done. Tab completes.")],
        ]

    def draft(self) -> Draft:
        return Draft(
            short_name_from([step.phrase for step in self._taken]), [step.text for step in self._taken]
        )

    def answer(self, line: str) -> list[Line]:
        """A line that is refused, or a step that fails, changes nothing."""
        line = line.strip().removeprefix("- ")
        word, _, rest = line.partition(" ")
        if not line or line.startswith("#"):
            return []
        if line in _ENDINGS:
            self.is_finished = True
            return []
        commands: dict[str, Callable[[str], list[Line]]] = {
            "undo": self._undo,
            "steps": lambda _: (
                [[("", f"- {step.text}")] for step in self._taken] or text_lines("No steps yet.")
            ),
            "controls": lambda _: _bounded(
                [[("subject", text)] for text in self._selectors()], _MOST_CONTROLS
            ),
            "show": self._show,
            "help": _help,
        }
        try:
            return indented(commands[word](rest.strip()) if word in commands else self._take(line))
        except (Error, YamlProblem) as error:
            self.has_refused = True
            first, *others = _bounded(text_lines(str(error)), _MOST_LINES)
            return indented([[("bad", "not recorded: "), *first], *others])

    def completions(self, line: str) -> list[str]:
        """The whole lines that `line` may be the start of."""
        word, space, rest = line.partition(" ")
        name = word.removesuffix(":")
        if not space or word == "help":
            start = f"{word} " * bool(space)
            return [
                f"{start}{one} " for one in (*_COMMANDS, *sorted(STEPS)) if (start + one).startswith(line)
            ]
        parameters = [parameter.name for parameter in parameters_of(STEPS[name])] if name in STEPS else []
        if word != "show" and not (parameters and parameters[0] in _SELECTOR_PARAMETERS):
            return []
        if word == name:
            options = [
                text if _WORD.fullmatch(text) else shlex.quote(text) for text in self._selectors(ids=True)
            ]
        elif rest.startswith("["):
            options = [f"[{value_text(text)}," for text in self._selectors(ids=True)]
        else:
            options = [value_text(text) for text in self._selectors(ids=True)]
        return [f"{word} {text} " for text in options if text.startswith(rest) or text[1:].startswith(rest)]

    def _take(self, line: str) -> list[Line]:
        text = _as_yaml(line)
        folder, root = self._scenario.steps_file.parent, project_of(self._scenario.steps_file).root
        listed = f"- {text}"
        [node] = read_yaml(listed).value
        call = read_step(node, Values([listed], folder, root if folder.is_relative_to(root) else folder)).call
        has_selector = call.args and parameters_of(STEPS[call.name])[0].name in _SELECTOR_PARAMETERS
        element = next(locate(self._page.document, call.args[0]), None) if has_selector else None
        phrase = phrase_for(call.name, element) if element else ""
        if error := self._page.take(call):
            self._restart()
            raise error
        self._taken.append(_Taken(text, call, phrase))
        channels = self._page.frames[-1].channels
        lines: list[Line] = [
            [("faint", f"{name:<8}" if not index else " " * 8), ("", shorten(change, 200))]
            for name, changes in channels.items()
            for index, change in enumerate(changes)
        ]
        nothing = "holds" if call.name.startswith("assert_") else "nothing changed"
        return _bounded(lines, _MOST_LINES) or [[("faint", nothing)]]

    def _undo(self, _: str) -> list[Line]:
        if not self._taken:
            return text_lines("There is nothing to undo.")
        undone = self._taken.pop()
        self._restart()
        return [
            [
                ("faint", "undid "),
                ("", undone.text),
                ("faint", f" ({counted(len(self._taken), 'step')} left)"),
            ]
        ]

    def _show(self, selector: str) -> list[Line]:
        if selector:
            return _bounded(text_lines(self._page.harness.dump_dom(_unquoted(selector))), 10 * _MOST_LINES)
        state = capture(self._page.document, self._scenario.snapshot_options)
        return _bounded([[("", line)] for line in tree_lines(state.children)], 10 * _MOST_LINES)

    def _selectors(self, ids: bool = False) -> list[str]:
        hearing = Hearing(self._page.document)
        controls = (e for e in hearing.elements if (kind_of(e) or hearing.at(e)) and is_usable(e))
        others = (element for element in hearing.elements if ids and "id" in element.attrs)
        elements = dict.fromkeys((*islice(controls, _MOST_CONTROLS), *islice(others, _MOST_CONTROLS)))
        return [selector_for(element) for element in elements]

    def _restart(self) -> None:
        self._page.harness.close()
        self._page = self._replayed()

    def _replayed(self) -> LivePage:
        is_collecting = self._scenario.page_options.get("script_errors") == "collect"
        page = LivePage(self._scenario, _CHANNELS, "collect" if is_collecting else "raise")
        if error := page.load() or next(filter(None, (page.take(step.call) for step in self._taken)), None):
            page.harness.close()
            raise error
        return page


def _as_yaml(line: str) -> str:
    """`type_text #name Taro Yamada`, as a steps file has it. The last value takes the rest."""
    name, _, rest = line.partition(" ")
    if name not in STEPS:
        return line if ":" in name else value_text(name)
    if not (rest := rest.strip()):
        return name
    count = sum(not parameter.is_keyword_only for parameter in parameters_of(STEPS[name]))
    words = list(islice(_WORD.finditer(rest), max(count, 1)))
    texts = [*(word[0] for word in words[:-1]), rest[words[-1].start() :]]
    values = [text if text in ("true", "false", "null") else value_text(_unquoted(text)) for text in texts]
    return f"{name}: {values[0]}" if len(values) == 1 else f"{name}: [{', '.join(values)}]"


def _unquoted(text: str) -> str:
    is_quoted = re.fullmatch(r""""(?:[^"\\]|\\.)*"|'(?:[^']|'"'"')*'""", text)
    return shlex.split(text)[0] if is_quoted else text


def _help(name: str) -> list[Line]:
    if name in STEPS:
        words = (
            p.name.upper() if p.default is inspect.Parameter.empty else f"[{p.name.upper()}]"
            for p in parameters_of(STEPS[name])
        )
        return [
            [("title", " ".join([name, *words]))],
            *text_lines((inspect.getdoc(STEPS[name]) or "").partition("\n")[0]),
        ]
    rows: list[Line] = [[("title", f"{command:<10}"), ("", what)] for command, what in _COMMANDS.items()]
    usage = (
        'A step is written as in a steps file, `type_text: ["#name", Taro]`, or as `type_text #name Taro`.'
    )
    return [*rows, [("", usage)]]


def _bounded(lines: list[Line], most: int) -> list[Line]:
    more: list[Line] = [[("faint", f"… and {counted(len(lines) - most, 'more line')}")]]
    return lines[:most] + more * (len(lines) > most)
