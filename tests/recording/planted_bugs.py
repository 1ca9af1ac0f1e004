"""Measures how many planted bugs the baselines from exploring catch.

    python tests/recording/planted_bugs.py [--seed N] [--bugs N] [PAGE ...]

Each example page is copied without its steps file and given to `bt record`. A seeded generator then changes
one line of its script at a time. Whether that changes behaviour is decided without the explorer: by the
committed scenarios, and by random sessions of plain actions, both with the committed mocks. If any of those
gives another snapshot, it does. A bug that only the explored baselines catch is counted on neither side.
"""

import argparse
import contextlib
import io
import random
import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from browser_tester import Harness, cli
from browser_tester.css.visibility import is_visible
from browser_tester.harness.vocabulary import Call
from browser_tester.scenario.model import Step
from browser_tester.scenario.outcome import Mode, Status, check
from browser_tester.scenario.running import run
from browser_tester.scenario.steps_file import read_steps_file
from browser_tester.snapshot.format import write_snapshot

FIXTURES = Path(__file__).parents[2] / "fixtures"
PAGES = ["cart", "countdown", "search", "signup", "table", "wizard"]
SESSIONS, SESSION_LENGTH = 30, 14
TEXTS = [
    "",
    " ",
    "0",
    "1",
    "2",
    "3",
    "4",
    "40",
    "100",
    "-3",
    "1.5",
    "ab",
    " Ann ",
    "a@b.example",
    "long enough",
]
EDITS = [
    (r"===", "!=="),
    (r"!==", "==="),
    (r" < ", " <= "),
    (r" <= ", " < "),
    (r" > ", " >= "),
    (r" >= ", " > "),
    (r" \+ ", " - "),
    (r" - ", " + "),
    (r" \* ", " / "),
    (r" / ", " * "),
    (r"\+=", "-="),
    (r"-=", "+="),
    (r"&&", "||"),
    (r"\|\|", "&&"),
    (r"!(?=[a-z])", ""),
    (r"\btrue\b", "false"),
    (r"\bfalse\b", "true"),
    (r"(?<![\w.#-])\d+\b", lambda number: str(int(number) + 1)),
    (r"(?<=[\"`])[A-Z][a-z]+", lambda word: word + "x"),
    (r"\.trim\(\)|\.to(?:Upper|Lower)Case\(\)", ""),
    (r"^ +(?!const |let |return|else|if |for |\})[^{}]*;$", ""),
]


class Bug(NamedTuple):
    page: str
    line: int
    text: str


class Result(NamedTuple):
    bug: Bug
    changes_behaviour: bool
    is_caught: bool


def possible_bugs(page):
    lines = (FIXTURES / f"{page}.html").read_text().split("\n")
    start, end = (next(i for i, line in enumerate(lines) if tag in line) for tag in ("<script>", "</script>"))
    for index, line in list(enumerate(lines))[start + 1 : end]:
        for pattern, change in EDITS:
            for match in re.finditer(pattern, line):
                new = change(match[0]) if callable(change) else change
                yield Bug(page, index + 1, line[: match.start()] + new + line[match.end() :])


def random_session(scenario, texts, chance):
    steps = []
    with Harness(**scenario.page_options) as page:
        for step in scenario.setup:
            step.perform(page)
        scenario.load(page)
        for _ in range(SESSION_LENGTH):
            controls = [e for e in page.query_all("a, button, input, select, form") if is_visible(e)]
            call = random_call(chance.choice([*controls, None]), texts, chance)
            steps.append(Step(call, 0))
            steps[-1].perform(page)
    return scenario._replace(steps=tuple(steps))


def random_call(element, texts, chance):
    if element is None:
        return Call("advance_time", (chance.choice([100, 300, 1000, 5000]),), {})
    path, node = [], element
    while node.parent_element:
        path.insert(0, f":nth-child({list(node.parent_element.children).index(node) + 1})")
        node = node.parent_element
    selector = " > ".join([":root", *path])
    if element.local_name == "form":
        return Call("submit", (selector,), {})
    if element.local_name == "select":
        return Call("set_select_value", (selector, chance.choice(list(element.children)).value), {})
    if element.local_name == "input" and not element.is_checkable:
        return Call("type_text", (selector, chance.choice(chance.choice(texts))), {})
    return Call("click", (selector,), {})


def observed(scenario):
    result = run(scenario)
    return write_snapshot(result.frames), result.failure is None


def project_with(folder, page, *suffixes):
    (folder / "fixtures").mkdir(parents=True)
    (folder / "pyproject.toml").touch()
    for suffix in suffixes:
        shutil.copy(FIXTURES / f"{page}{suffix}", folder / "fixtures")
    return folder / "fixtures" / f"{page}.html"


def measure_page(page, bugs, folder, seed):
    explored = project_with(folder / "explored", page, ".html")
    judged = project_with(folder / "judged", page, ".html", ".bt.yaml")
    with contextlib.redirect_stdout(io.StringIO()), contextlib.suppress(SystemExit):
        cli.main(["record", str(explored)])
    generated = read_steps_file(explored.with_suffix(".bt.yaml"))
    assert all(check(scenario, Mode.REPLAY).status is Status.PASSED for scenario in generated)

    judges = read_steps_file(judged.with_suffix(".bt.yaml"))
    typed = [s.call.args[1] for one in judges for s in one.steps if s.call.name == "type_text"]
    chance = random.Random(seed)
    judges += [random_session(judges[0], [TEXTS, typed or TEXTS], chance) for _ in range(SESSIONS)]
    expected = [observed(scenario) for scenario in judges]

    lines = explored.read_text().split("\n")
    for bug in bugs:
        for file in (explored, judged):
            file.write_text("\n".join([*lines[: bug.line - 1], bug.text, *lines[bug.line :]]))
        changes = any(observed(one) != before for one, before in zip(judges, expected, strict=True))
        yield Result(
            bug, changes, any(check(one, Mode.REPLAY).status is not Status.PASSED for one in generated)
        )


def measure(pages, count, seed):
    everything = [bug for page in pages for bug in possible_bugs(page)]
    bugs = sorted(random.Random(seed).sample(everything, min(count, len(everything))))
    with tempfile.TemporaryDirectory() as folder:
        return [
            result
            for page in pages
            for result in measure_page(page, [b for b in bugs if b.page == page], Path(folder, page), seed)
        ]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("pages", nargs="*", default=PAGES)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument(
        "--bugs", type=int, default=10_000, help="default: every one that the generator knows"
    )
    options = parser.parse_args()
    results = measure(options.pages, options.bugs, options.seed)
    real = [result for result in results if result.changes_behaviour]
    for bug in (result.bug for result in real if not result.is_caught):
        print(f"missed {bug.page}.html:{bug.line}: {bug.text.strip() or '(line deleted)'}")
    for page in options.pages:
        own = [result.is_caught for result in real if result.bug.page == page]
        print(f"{page}: {sum(own)} of {len(own)}")
    caught = sum(result.is_caught for result in real)
    extra = sum(result.is_caught for result in results) - caught
    print(f"{len(results)} planted, {len(real)} change behaviour, {caught} caught ({caught / len(real):.1%})")
    print(f"{extra} more were caught, in which the judging runs saw no change")


if __name__ == "__main__":
    main()
