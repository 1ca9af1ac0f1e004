"""JUnit XML, as CI services read it: a suite for each fixture, and a case for each scenario."""

from __future__ import annotations

from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..scenario.outcome import Results, Status
from ..snapshot.quoting import printable, shorten
from ..snapshot.report import render, text_lines
from ..snapshot.storage import shown_path

_TAGS = {
    Status.KNOWN_FAILURE: "skipped",
    Status.CHANGED: "failure",
    Status.MISSING: "failure",
    Status.FAILED: "failure",
    Status.BROKEN: "error",
}
_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_report(results: Results) -> str:
    root = Element("testsuites", name="bt")
    suites: dict[Path, Element] = {}

    def add_case(fixture: Path, name: str, file: Path, line: int, seconds: float) -> Element:
        if fixture not in suites:
            suites[fixture] = SubElement(root, "testsuite", name=_path(fixture))
        place = {"file": _path(file), "line": str(line), "time": f"{seconds:.3f}"}
        return SubElement(suites[fixture], "testcase", place, classname=_path(fixture), name=printable(name))

    for problem in results.problems:
        case = add_case(problem.path, "(unreadable)", problem.path, problem.line or 1, 0)
        _add_fault(case, Status.BROKEN, render(text_lines(problem.describe())))
    for scenario, status, lines, seconds, _ in results.outcomes:
        case = add_case(scenario.page, scenario.name, scenario.steps_file, scenario.line, seconds)
        if status in _TAGS:
            _add_fault(case, status, render(lines))
    for group in (root, *suites.values()):
        for attribute, tag in _COUNTS.items():
            group.set(attribute, str(sum(1 for _ in group.iter(tag))))
        group.set("time", f"{sum(float(case.attrib['time']) for case in group.iter('testcase')):.3f}")
    indent(root)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, "unicode")}\n'


def _add_fault(case: Element, status: Status, text: str) -> None:
    message = shorten(" ".join(line.strip() for line in text.split("\n")[:3]), 300)
    SubElement(case, _TAGS[status], type=status.key, message=message).text = text


def _path(path: Path) -> str:
    # `printable` escapes every character that XML forbids.
    return printable(Path(shown_path(path)).as_posix())
