"""Whether ten times the work costs about ten times as much, and whether pages give their memory back."""

import gc
import resource
import tracemalloc
from pathlib import Path

from cases import all_cases
from timing import ms, print_row, seconds

from browser_tester import Harness
from browser_tester.snapshot.options import SnapshotOptions
from browser_tester.snapshot.recorder import Recorder

_FILL = "const fill = (to, tag) => { for (let i = 0; i < n; i++) to.append(document.createElement(tag)); };"
SCRIPTS = {
    "elements": "box.innerHTML = '<p class=a><b>x</b></p>'.repeat(n); box.querySelectorAll('.a b').length",
    "children[i]": "fill(box, 'p'); for (let i = 0; i < box.children.length; i++) box.children[i].title = i",
    "nextSibling": "fill(box, 'p'); for (let p = box.firstChild; p; p = p.nextSibling) p.append('x')",
    "removing": "fill(box, 'p'); while (box.children.length) box.children[0].remove()",
    ":nth-child": "fill(box, 'p'); box.querySelectorAll('p:nth-child(odd), p:nth-last-of-type(3n)').length",
    "select options": """for (let i = 0; i < n; i++) list.add(new Option(i, i));
        for (let i = 0; i < list.options.length; i++) list.options[i].selected; list.value = n - 1""",
    "radio group": """form.innerHTML = '<input type=radio name=g required>'.repeat(n);
        for (const radio of form.querySelectorAll('input')) radio.checked = true; form.checkValidity()""",
    "listeners": "for (let i = 0; i < n; i++) box.addEventListener('click', () => i); box.click()",
    "timers": "for (let i = 0; i < n; i++) setTimeout(() => i, n - i)",
}
PAGE = '<!doctype html><div id="box"></div><select id="list"></select><form id="form"></form>'
SMALL, LARGE = 1000, 10_000


def _run_script(script, n):
    with Harness.from_html(PAGE, time_limit=600) as page:
        page.evaluate(f"const n = {n}; {_FILL} {script}")
        page.flush()


def _take_steps(n):
    with Harness() as page:
        recorder = Recorder(page, SnapshotOptions())
        page.load_html('<p id="count" onclick="this.textContent++">0</p>')
        for _ in range(n // 10):
            page.click("#count")
        recorder.snapshot()


def _time(action, n):
    gc.collect()
    return seconds(lambda: action(n))


def _peak(action, n):
    """Of Python's heap, where the nodes are."""
    gc.collect()
    tracemalloc.start()
    action(n)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def report_growth():
    actions = {name: lambda n, script=script: _run_script(script, n) for name, script in SCRIPTS.items()}
    print_row("Of", f"{SMALL:,}", f"{LARGE:,}", "Time", "Memory")
    for name, action in {**actions, "steps (a tenth as many)": _take_steps}.items():
        small, large = map(
            min, zip(*([_time(action, n) for n in (SMALL, LARGE)] for _ in range(7)), strict=True)
        )
        memory = _peak(action, LARGE) / _peak(action, SMALL)
        print_row(name, ms(small), ms(large), f"{large / small:.1f}x", f"{memory:.1f}x")


def _resident_megabytes():
    return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize() / 2**20


def report_memory():
    case = all_cases()["form"]
    print_row("Pages", "After 1,000", "After 10,000")
    for closes in (True, False):
        sizes = []
        for number in range(1, 10_001):
            page = Harness.from_html(case["html"])
            page.click("#submit")
            if closes:
                page.close()
            if number in (1000, 10_000):
                sizes.append(f"{_resident_megabytes():.0f} MB")
        print_row("closed" if closes else "forgotten", *sizes)
