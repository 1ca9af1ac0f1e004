"""Runs a scenario here and in Chromium, and compares the DOM after every step."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import TYPE_CHECKING, NamedTuple

from playwright.sync_api import Error as PlaywrightError

from ..dom.element import Element
from ..dom.node import Node
from ..errors import Error
from ..harness import Harness
from ..harness.locators import locate
from ..harness.vocabulary import Call
from ..scenario.model import Scenario
from ..snapshot.capture import capture
from ..snapshot.explain import explain_states
from ..snapshot.labels import label_of, step_title
from ..snapshot.options import SnapshotOptions
from ..snapshot.recorder import LOAD
from ..snapshot.report import Line, indented, text_lines
from ..snapshot.tree import Item
from .launch import first_line
from .mirror import capture_tab
from .steps import Paths, arguments_of, obstacle_to, take
from .tab import Tab
from .time_limit import time_limit
from .world import World

if TYPE_CHECKING:
    from playwright.sync_api import Browser

# Before a difference is believed, the browser gets this long for work that it cannot be asked about.
_PATIENCE_MS = (50, 400)


class Verdict(Enum):
    VERIFIED = "verified"
    DIFFERS = "differs"
    UNVERIFIED = "unverified"
    FAILED = "failed"


class Verification(NamedTuple):
    verdict: Verdict
    lines: Sequence[Line] = ()


class Observation(NamedTuple):
    """A page after one step."""

    state: Item
    script_errors: Sequence[str]


class _Expectation(NamedTuple):
    title: str
    # `None` for the load.
    call: Call | None
    paths: Paths
    ours: Observation


def verify(browser: Browser, scenario: Scenario) -> Verification:
    # Script errors are compared like everything else, instead of ending the run.
    options = {**scenario.page_options, "script_errors": "collect"}
    with Harness(**options) as ours, Harness(**options) as mocks:
        title = "setup"
        try:
            for step in scenario.setup:
                step.perform(ours)
                if reason := obstacle_to(step.call, is_setup=True):
                    return _unverified(f"setup: {label_of(step.call, str)}", reason)
                step.perform(mocks)
            title = LOAD
            scenario.load(ours)
            world = World(mocks, ours)
            expectations = [_expect(ours, scenario, title, None, {})]
            for number, step in enumerate(scenario.steps, 1):
                title = step_title(number, label_of(step.call, scenario.snapshot_options.redacted))
                paths = _paths(ours, step.call)
                step.perform(ours)
                expectations.append(_expect(ours, scenario, title, step.call, paths))
        except Error as error:
            return _at(Verdict.FAILED, title, text_lines(str(error)))
        with Tab(browser, world) as tab:
            outcomes = (_check(tab, scenario, expectation) for expectation in expectations)
            return next(filter(None, outcomes), Verification(Verdict.VERIFIED))


def _expect(ours: Harness, scenario: Scenario, title: str, call: Call | None, paths: Paths) -> _Expectation:
    state = capture(ours.page.document, scenario.snapshot_options)
    errors = ours.take_script_errors()
    if errors and scenario.page_options.get("script_errors") != "collect":
        raise errors[0]
    return _Expectation(title, call, paths, Observation(state, [str(error) for error in errors]))


def _check(tab: Tab, scenario: Scenario, expected: _Expectation) -> Verification | None:
    if expected.call and (reason := obstacle_to(expected.call)):
        return _unverified(expected.title, reason)
    try:
        with time_limit(tab):
            if expected.call:
                take(tab, expected.call, expected.paths)
            else:
                tab.load()
            theirs = observe(tab, scenario.snapshot_options, expected.ours.state)
    except PlaywrightError as error:
        reason = first_line(error).rpartition("Error: ")[2]
        return _at(
            Verdict.DIFFERS, expected.title, text_lines(f"Chromium could not take this step: {reason}")
        )
    lines = differences(theirs, expected.ours)
    return _at(Verdict.DIFFERS, expected.title, lines) if lines else None


def observe(tab: Tab, options: SnapshotOptions, awaited: Item | None) -> Observation:
    """What the tab shows. If that is not `awaited`, it gets a little longer."""
    state = capture_tab(tab, options)
    for patience in _PATIENCE_MS:
        if awaited is not None and state.digest != awaited.digest:
            tab.settle(patience)
            state = capture_tab(tab, options)
    errors, tab.errors = tab.errors, []
    return Observation(state, errors)


def differences(theirs: Observation, ours: Observation) -> list[Line]:
    lines = explain_states(theirs.state, ours.state) if theirs.state.digest != ours.state.digest else []
    if lines:
        lines.append([("faint", "Each change reads from Chromium's page to ours.")])
    if theirs.script_errors and not ours.script_errors:
        lines += text_lines(f"Only Chromium reports a script error: {theirs.script_errors[0]}")
    if ours.script_errors and not theirs.script_errors:
        lines += text_lines(f"Chromium does not report this script error: {ours.script_errors[0]}")
    return lines


def _at(verdict: Verdict, title: str, lines: Sequence[Line]) -> Verification:
    return Verification(verdict, [[("title", title)], *indented(lines)])


def _unverified(title: str, reason: str) -> Verification:
    text = f"This step cannot be reproduced in Chromium: {reason}.\nThe steps from here on were not compared."
    return _at(Verdict.UNVERIFIED, title, text_lines(text))


def _paths(ours: Harness, call: Call) -> Paths:
    names = ("source", "target") if call.name == "user.drag" else ("selector",)
    selectors = [value for name, value in arguments_of(call).items() if name in names and value]
    found = {selector: next(locate(ours.page.document, selector), None) for selector in selectors}
    return {selector: _path_to(element) for selector, element in found.items() if element}


def _path_to(element: Element) -> list[int]:
    """Positions among child elements from the document down, with -1 to enter a shadow root."""
    path: list[int] = []
    node: Node = element
    while parent := node.parent_node or node.fragment_host:
        path.append(parent.child_cache().element_positions()[node] if isinstance(node, Element) else -1)
        node = parent
    return path[::-1]
