"""`bt replay --json`. docs/reports.md specifies it."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..scenario.outcome import Outcome, Results, target_of
from ..snapshot.report import render
from ..snapshot.storage import shown_path


def json_report(results: Results) -> str:
    """ASCII only, so that it holds no control code and suits any terminal's encoding."""
    counts = {status.key: count for status, count in results.counts().items()}
    report = {
        "exit_code": results.exit_code,
        "seconds": round(results.seconds, 3),
        "counts": {**counts, "not_run": results.not_run},
        "scenarios": list(map(_scenario, results.outcomes)),
        "unreadable_files": [
            {"file": _path(problem.path), "line": problem.line, "message": problem.problem}
            for problem in results.problems
        ],
    }
    return json.dumps(report, indent=2)


def _scenario(outcome: Outcome) -> dict[str, Any]:
    scenario = outcome.scenario
    return {
        "target": target_of(scenario),
        "name": scenario.name,
        "page": _path(scenario.page),
        "steps_file": _path(scenario.steps_file),
        "line": scenario.line,
        "baseline": _path(scenario.baseline),
        "bug": scenario.bug,
        "status": outcome.status.key,
        "message": render(outcome.lines),
        "seconds": round(outcome.seconds, 3),
    }


def _path(path: Path) -> str:
    return Path(shown_path(path)).as_posix()
