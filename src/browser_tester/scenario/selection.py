"""The scenarios that a command's paths and `-k` choose."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ..errors import InvalidArgument
from ..snapshot.storage import FileProblem
from .finding import default_folders, steps_files_at
from .model import Scenario
from .names import on_disk, suggestion
from .project import Project, project_of
from .steps_file import read_steps_file

# As in pytest, `fixtures/signup.html::agrees` is one scenario.
SEPARATOR = "::"


class Selection(NamedTuple):
    scenarios: list[Scenario]
    # A file that cannot be read does not stop the others.
    problems: list[FileProblem]


def select(targets: Sequence[str] = (), keywords: str | None = None) -> Selection:
    """Each target is a folder, a page or a steps file, perhaps with `::NAME`. The default is everything."""
    is_wanted = keyword_test(keywords or "")
    scenarios: dict[Path, Scenario] = {}
    problems: dict[str, FileProblem] = {}
    projects: dict[Path, Project] = {}
    files: dict[Path, list[Scenario]] = {}
    for target in targets or map(str, default_folders()):
        place, _, name = target.partition(SEPARATOR)
        try:
            paths = steps_files_at(Path(place))
        except FileProblem as problem:
            problems[str(problem)] = problem
            continue
        for path in paths:
            try:
                if path.parent not in projects:
                    projects[path.parent] = project_of(path)
                if path not in files:
                    files[path] = read_steps_file(path, projects[path.parent])
                for scenario in _named(files[path], name) if name else files[path]:
                    if not keywords or is_wanted(_keywords_of(scenario, projects[path.parent])):
                        scenarios[scenario.baseline] = scenario
            except FileProblem as problem:
                problems[str(problem)] = problem
    return Selection(list(scenarios.values()), list(problems.values()))


def _named(scenarios: list[Scenario], name: str) -> list[Scenario]:
    if found := [scenario for scenario in scenarios if name in (scenario.name, on_disk(scenario.name))]:
        return found
    hint = suggestion(name, (scenario.name for scenario in scenarios))
    raise FileProblem(scenarios[0].steps_file, f"there is no scenario {name!r}: {hint}")


def _keywords_of(scenario: Scenario, project: Project) -> str:
    page = scenario.page
    place = page.relative_to(project.root).as_posix() if page.is_relative_to(project.root) else page.name
    return f"{place}{SEPARATOR}{scenario.name}"


def keyword_test(expression: str) -> Callable[[str], bool]:
    """pytest's `-k`: words to look for, in any case, with `and`, `or`, `not` and brackets.

    Words with no operator between them must all be there.
    """
    tokens = re.findall(r"[()]|[^\s()]+", expression)

    def test(text: str) -> bool:
        rest, text = [*tokens, ""][::-1], text.casefold()

        def any_of() -> bool:
            results = [all_of()]
            while rest[-1] == "or":
                rest.pop()
                results.append(all_of())
            return any(results)

        def all_of() -> bool:
            results = [single()]
            while rest[-1] not in ("or", ")", ""):
                if rest[-1] == "and":
                    rest.pop()
                results.append(single())
            return all(results)

        def single() -> bool:
            token = rest.pop()
            if token == "not":
                return not single()
            if token in ("and", "or", ")", ""):
                raise ValueError
            if token != "(":
                return token.casefold() in text
            result = any_of()
            if rest.pop() != ")":
                raise ValueError
            return result

        result = any_of()
        if rest != [""]:
            raise ValueError
        return result

    if not tokens:
        return lambda _: True
    try:
        test("")
    except (ValueError, RecursionError):
        raise InvalidArgument(
            f"-k {expression!r} is incomplete: write it like 'cart and not empty'"
        ) from None
    return test
