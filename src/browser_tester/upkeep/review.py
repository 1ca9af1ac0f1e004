"""A run that waits for a person to say whether it becomes the baseline."""

from __future__ import annotations

from ..scenario.model import Scenario
from ..scenario.outcome import Mode, Outcome, Status, conclude, with_bug
from ..scenario.running import run
from ..snapshot.baseline import judge
from ..snapshot.format import write_snapshot
from ..snapshot.quoting import shorten
from ..snapshot.report import Line, counted
from ..snapshot.storage import FileProblem

_MOST_NEW_LINES = 60


class Proposal:
    def __init__(self, scenario: Scenario) -> None:
        self._run = run(scenario)
        self.outcome = conclude(scenario, self._run, Mode.REPLAY)
        # What accepting would change. Empty if there is nothing to accept.
        self.change: list[Line] = []
        if self.outcome.status is not Status.PASSED and not (self._run.failure or scenario.known_failure):
            self.change = self._change()

    def accept(self) -> Outcome:
        """Write the very run that was shown, whatever has become of the page since."""
        return conclude(self.outcome.scenario, self._run, Mode.UPDATE)

    def _change(self) -> list[Line]:
        try:
            verdict = judge(self.outcome.scenario.baseline, self._run.frames)
        except FileProblem:
            return []
        if verdict.kind not in Mode.UPDATE.value:
            return []
        lines = list(verdict.lines)
        if verdict.kind != "differs":
            texts = write_snapshot(self._run.frames).splitlines()
            lines += ([("new", f"+ {shorten(text, 200)}")] for text in texts[:_MOST_NEW_LINES])
            if len(texts) > _MOST_NEW_LINES:
                lines.append([("faint", f"… and {counted(len(texts) - _MOST_NEW_LINES, 'more line')}")])
        return list(with_bug(self.outcome._replace(lines=lines)).lines)
