"""Recording a page without any files."""

from browser_tester import Harness
from browser_tester.snapshot.compare import divergences
from browser_tester.snapshot.explain import explain
from browser_tester.snapshot.format import read_snapshot, write_snapshot
from browser_tester.snapshot.options import SnapshotOptions
from browser_tester.snapshot.recorder import Recorder
from browser_tester.snapshot.report import render


def recorded(html, **options):
    """A loaded page and its recorder."""
    page = Harness()
    recorder = Recorder(page, SnapshotOptions.from_mapping(options))
    page.load_html(html)
    return page, recorder


def frames_of(html, *scripts, **options):
    """Each script is one step, whose name does not depend on it."""
    page, recorder = recorded(html, **options)
    with page:
        for script in scripts:
            page.evaluate(f"{{ {script} }}; 0")
    load, *steps = recorder.snapshot()
    return [load, *(frame._replace(step="act") for frame in steps)]


def body_of(html, **options):
    """The lines inside `body`."""
    lines = frames_of(f"<!doctype html><body>{html}", **options)[0].channels["dom"]
    return [line[4:] for line in lines[4:]]


def changes_of(html, script, **options):
    return frames_of(html, script, **options)[1].channels.get("dom", [])


def explanation(expected, actual):
    return render(explain(divergences(read_snapshot(write_snapshot(expected)), actual)))
