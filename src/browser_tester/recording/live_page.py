"""A fresh page of a scenario, which says what each step changed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Self

from ..dom.document import Document
from ..errors import Error
from ..harness import Harness
from ..harness.vocabulary import Call
from ..scenario.model import Scenario, Step
from ..snapshot.format import Frame
from ..snapshot.recorder import Recorder


def call(name: str, *arguments: object) -> Call:
    return Call(name, arguments, {})


class LivePage:
    def __init__(
        self, scenario: Scenario, channels: Sequence[str] = ("dom", "effects"), script_errors: str = "raise"
    ) -> None:
        self._scenario = scenario
        self.harness = Harness(**{**scenario.page_options, "script_errors": script_errors})
        self._recorder = Recorder(self.harness, scenario.snapshot_options._replace(capture=channels))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.harness.close()

    @property
    def document(self) -> Document:
        return self.harness.page.document

    @property
    def frames(self) -> list[Frame]:
        return self._recorder.frames

    def load(self) -> Error | None:
        try:
            for step in self._scenario.setup:
                step.perform(self.harness)
            self._scenario.load(self.harness)
        except Error as error:
            return error
        return None

    def take(self, step: Call) -> Error | None:
        try:
            Step(step, 0).perform(self.harness)
        except Error as error:
            return error
        return None
