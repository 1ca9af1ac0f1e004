"""Drives each page of a batch here and in Chromium, and compares them after every step as `bt verify` does.

Prints the first difference of each page that has one, and the share of pages that match throughout. The steps
are chosen from Chromium's page. They and its states are kept in `.chromium/` beside the batch, so that a
second run needs no browser.
"""

# ruff: noqa: E402

import argparse
import gzip
import hashlib
import json
import sys
import traceback
from contextlib import ExitStack
from functools import cache
from operator import attrgetter
from pathlib import Path

from playwright.sync_api import Error as PlaywrightError

sys.path[0] = str(Path(__file__).resolve().parents[1])

from browser_tester import Error, Harness
from browser_tester.chromium.launch import first_line, open_browser
from browser_tester.chromium.steps import take
from browser_tester.chromium.tab import Tab
from browser_tester.chromium.time_limit import time_limit
from browser_tester.chromium.verification import Observation, differences, observe
from browser_tester.chromium.world import World
from browser_tester.harness.vocabulary import Call
from browser_tester.snapshot.capture import capture
from browser_tester.snapshot.options import SnapshotOptions
from browser_tester.snapshot.report import render
from browser_tester.snapshot.tree import document_of, parse_tree, tree_lines
from pages.driving import Driver

OPTIONS = {"script_errors": "collect", "allow_eval": True, "now": 1_710_498_030_000}
LOAD = ["load"]


class Page:
    """A page of a collection, which is also the folder that it may read."""

    def __init__(self, sources, name):
        self.name = name
        self.file = sources / name
        self.options = OPTIONS | {"root": sources / Path(name).parts[0]}
        self.kept = sources / ".chromium" / f"{hashlib.sha256(name.encode()).hexdigest()[:16]}.json.gz"

    def take_here(self, harness, step):
        """An `Observation`, or the text of the exception that the step raised."""
        try:
            if step == LOAD:
                harness.load_file(self.file)
            else:
                attrgetter(step[0])(harness)(*step[1:])
        except Error as error:
            return f"{type(error).__name__}: {error}"
        except Exception:
            return "A crash: " + "".join(traceback.format_exc(-3).splitlines(True)[::-1])
        return Observation(capture(harness.page.document), list(map(str, harness.take_script_errors())))

    def record(self, browser):
        """Chromium's `[step, tree lines, script errors]` for the load and each step."""
        with Harness(**self.options) as ours, Harness(**self.options) as mocks:
            expected = self.take_here(ours, LOAD)
            with Tab(browser, World(mocks, ours)) as tab:
                with time_limit(tab):
                    tab.load()
                step, steps, frames = LOAD, Driver(self.name).steps(tab.page.evaluate), []
                while True:
                    awaited = expected.state if isinstance(expected, Observation) else None
                    state, errors = observe(tab, SnapshotOptions(), awaited)
                    frames.append([step, list(tree_lines(state.children)), errors])
                    if (step := next(steps, None)) is None:
                        return frames
                    with time_limit(tab):
                        step = _take_in_chromium(tab, step)
                    is_in_step = awaited is not None and awaited.digest == state.digest
                    expected = self.take_here(ours, step) if is_in_step else None

    def first_difference(self, browser):
        if not self.kept.exists():
            try:
                frames = self.record(browser())
            except PlaywrightError as error:
                return f"Chromium could not be driven: {first_line(error)}"
            self.kept.parent.mkdir(exist_ok=True)
            self.kept.write_bytes(gzip.compress(json.dumps(frames).encode()))
        with Harness(**self.options) as harness:
            for number, (step, lines, errors) in enumerate(
                json.loads(gzip.decompress(self.kept.read_bytes()))
            ):
                ours = self.take_here(harness, step)
                theirs = Observation(document_of(parse_tree(lines)), errors)
                if text := ours if isinstance(ours, str) else render(differences(theirs, ours)):
                    return f"step {number}: {json.dumps(step)}\n{text}"
        return None

    def first_error(self):
        """With no browser: the steps are chosen from our own page."""
        with Harness(**self.options) as harness:
            step, steps = LOAD, Driver(self.name).steps(harness.evaluate)
            while step:
                ours = self.take_here(harness, step)
                if isinstance(ours, str) or ours.script_errors:
                    return f"{json.dumps(step)}\n{ours if isinstance(ours, str) else ours.script_errors[0]}"
                step = next(steps, None)
        return None


def _take_in_chromium(tab, step):
    """Returns the step taken, which is a plain click where the mouse cannot reach the element."""
    try:
        take(tab, Call(step[0], tuple(step[1:]), {}), {})
    except PlaywrightError:
        if step[0] != "user.click":
            raise
        return _take_in_chromium(tab, ["click", step[1]])
    return step


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("batches", nargs="+", type=Path, help="lists of pages that choosing.py wrote")
    parser.add_argument("-k", default="", help="only pages whose path has this text")
    parser.add_argument("-n", type=int, default=8, help="lines to show for each page (default 8)")
    parser.add_argument("--alone", action="store_true", help="use no browser, and list errors and crashes")
    arguments = parser.parse_args()
    with ExitStack() as resources:
        browser = cache(lambda: resources.enter_context(open_browser()))
        for batch in arguments.batches:
            names = [name for name in batch.read_text("utf-8").splitlines() if arguments.k in name]
            good = 0
            for page in (Page(batch.parent, name) for name in names):
                problem = page.first_error() if arguments.alone else page.first_difference(browser)
                good += problem is None
                if problem:
                    shown = (line[:240] for line in problem.splitlines()[: arguments.n])
                    print(page.name, *shown, sep="\n    ", flush=True)
            if names:
                outcome = "have no error" if arguments.alone else "match throughout"
                print(
                    f"{batch.name}: {good} of {len(names)} pages {outcome} ({good / len(names):.1%})",
                    flush=True,
                )


if __name__ == "__main__":
    main()
