"""Makes a small, new fixture of a failing scenario."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ..errors import Error, LimitExceeded
from ..options import PageOptions
from ..page.files import path_under_root, read_page, url_of
from ..scenario.finding import STEPS_SUFFIX, stem_of
from ..scenario.model import Scenario
from ..scenario.outcome import Mode, Outcome, check, target_of
from ..scenario.project import project_of
from ..scenario.running import Run, run
from ..scenario.steps_file import parse_steps
from ..scenario.steps_text import read_steps_text
from ..snapshot.quoting import quote
from ..snapshot.storage import with_line_feeds, write_all_or_none
from ..snapshot.yaml_nodes import YamlNode, read_yaml
from .reduction import Case, Reduction
from .symptoms import Symptom, symptom_of

_PLAIN = re.compile(r"[-+]?[\w~/.]([-+\w~/.@]| (?=\w))*")
_ABSENCE = (
    "It fails in this way even without its scripts and earlier steps, so a run cannot tell which matter.\n"
    "The scripts and the last action were kept. Check that the small fixture passes once the bug is fixed."
)
_CUT_SHORT = "The search was cut short. Shrink the new fixture to go on."


class Shrunk(NamedTuple):
    # Of replaying the new fixture.
    outcome: Outcome
    files: list[Path]
    # Before and after.
    sizes: dict[str, tuple[int, int]]
    runs: int
    notes: list[str]


def shrink(scenarios: Sequence[Scenario], seconds: float) -> Shrunk:
    """Shrink the first scenario that fails."""
    for scenario in scenarios:
        result = run(scenario)
        if symptom := symptom_of(scenario, result):
            return _shrink(scenario, result, symptom, seconds)
    what = f"{target_of(scenarios[0])} has no" if len(scenarios) == 1 else "no scenario here has a"
    raise Error(f"nothing to shrink: {what} failed step or difference from its baseline")


def _shrink(scenario: Scenario, result: Run, symptom: Symptom, seconds: float) -> Shrunk:
    markup, url, options = "", None, dict(scenario.page_options)
    if scenario.start is None:
        markup = with_line_feeds(source := read_page(scenario.page))
        options["root"] = root = Path(options["root"] or scenario.page.resolve().parent)
        options["url"] = url = options.get("url") or url_of(path_under_root(scenario.page, root))
    if not (result.failure and isinstance(result.failure.error, LimitExceeded)):
        # A page that lacks some of its markup may loop for ever.
        limit = options.get("time_limit", PageOptions.time_limit)
        options["time_limit"] = min(limit, max(1.0, 10 * result.seconds))
    reduction = Reduction(scenario._replace(page_options=options), markup, symptom, seconds)
    if not reduction.shows(reduction.best):
        raise Error(f"{target_of(scenario)} does not fail in the same way twice, so it cannot be shrunk")
    reduction.reduce()
    best = reduction.best

    page, steps_file = _free_names(scenario)
    text = _steps_text(scenario, best, url)
    [small] = parse_steps(text, steps_file, page if url else None, project_of(steps_file))
    files: dict[Path, str | bytes] = {}
    sizes = {"steps": (len(scenario.setup + scenario.steps), len(best.setup + best.steps))}
    if url:
        # A byte order mark overrules whatever other encoding the markup declares.
        is_plain = getattr(source, "encoding", None) == "UTF-8"
        files[page] = best.markup if is_plain else f"\ufeff{best.markup}"
        sizes["characters of markup"] = (len(markup), len(best.markup))
    if baseline := symptom.baseline_for(reduction.run(best)[1]):
        files[small.baseline] = baseline
    write_all_or_none({**files, steps_file: text})
    notes = [_ABSENCE] * reduction.is_an_absence + [_CUT_SHORT] * reduction.is_cut_short
    return Shrunk(check(small, Mode.REPLAY), [*files, steps_file], sizes, reduction.runs, notes)


def _free_names(scenario: Scenario) -> tuple[Path, Path]:
    """Beside the original, so that relative paths in its steps hold."""
    base, project = stem_of(scenario.steps_file), project_of(scenario.steps_file)
    name = re.sub(r"\.shrunk(-\d+)?$", "", base.name)
    stems = (base.with_name(f"{name}.shrunk" + (f"-{number}" if number > 1 else "")) for number in count(1))
    names = ((Path(f"{s}.html"), Path(f"{s}{STEPS_SUFFIX}"), project.baseline_folder(s)) for s in stems)
    return next(paths[:2] for paths in names if not any(map(os.path.lexists, paths)))


def _steps_text(scenario: Scenario, case: Case, url: str | None) -> str:
    """From the nodes of the original's steps file, so that each value stays as it was given."""
    root = read_yaml(read_steps_text(scenario.steps_file)).value
    node = root["scenarios"].value[scenario.name]
    own = node.value if isinstance(node.value, dict) else {"steps": node}
    lines = [f"# Shrunk from {quote(f'{scenario.page.name}::{scenario.name}')}"]
    texts = {"bug": scenario.bug, "app": scenario.app, "start": scenario.start}
    lines += (f"{key}: {quote(text)}" for key, text in texts.items() if text is not None)
    for key in ("page", "snapshot"):
        merged = {name: value for s in (root, own) if key in s for name, value in dict(s[key].value).items()}
        if key == "page" and url:
            merged["url"] = YamlNode(url, 0)
        lines += [f"{key}: {_flow(YamlNode(merged, 0))}"] if merged else []
    setup = [step for settings in (root, own) if "setup" in settings for step in settings["setup"].value]
    if case.setup:
        lines += ["setup:", *(f"  - {_step(setup[index])}" for index in case.setup)]
    lines += ["scenarios:", f"  {_flow(YamlNode(scenario.name, 0, True))}:" + ("" if case.steps else " []")]
    lines += (f"    - {_step(own['steps'].value[index])}" for index in case.steps)
    return "\n".join([*lines, ""])


def _step(node: YamlNode) -> str:
    return _flow(node)[1:-1].rstrip() if isinstance(node.value, dict) else _flow(node)


def _flow(node: YamlNode) -> str:
    if isinstance(node.value, list):
        return f"[{', '.join(map(_flow, node.value))}]"
    if isinstance(node.value, dict):
        pairs = (f"{_flow(YamlNode(key, 0, True))}: {_flow(item)}" for key, item in node.value.items())
        return f"{{{', '.join(pairs)}}}"
    is_plain = node.is_empty or (node.is_plain and _PLAIN.fullmatch(node.value))
    return str(node.value) if is_plain else quote(node.value)
