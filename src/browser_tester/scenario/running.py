"""Takes a scenario's steps on a fresh page."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import NamedTuple

from ..harness import Harness
from ..snapshot.format import Frame
from ..snapshot.labels import label_of, step_title
from ..snapshot.recorder import LOAD, Recorder
from .model import Scenario


class Failure(NamedTuple):
    """The error that ended a run. One that is not an `Error` is a bug of ours."""

    title: str
    # In the steps file.
    line: int | None
    error: Exception


class Run(NamedTuple):
    # Without that of a step that failed.
    frames: list[Frame]
    failure: Failure | None
    seconds: float


def run(scenario: Scenario, load: Callable[[Scenario, Harness], None] = Scenario.load) -> Run:
    started = time.perf_counter()
    number, step = 0, None
    recorder = None
    try:
        with Harness(**scenario.page_options) as harness:
            recorder = Recorder(harness, scenario.snapshot_options)
            for step in scenario.setup:
                step.perform(harness)
            step = None
            load(scenario, harness)
            for step in scenario.steps:
                number += 1
                step.perform(harness)
        number, step = 0, None
        return Run(recorder.snapshot(), None, time.perf_counter() - started)
    except Exception as error:
        if step is None:
            failure = Failure(LOAD, None, error)
        else:
            label = label_of(step.call, scenario.snapshot_options.redacted)
            failure = Failure(step_title(number, label) if number else f"setup: {label}", step.line, error)
        return Run(recorder.frames[:number] if recorder else [], failure, time.perf_counter() - started)
