"""The same cases here, in Playwright on a warm Chromium, and in jsdom and happy-dom in a warm Node.js."""

import json
import subprocess
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median

from cases import all_cases
from timing import ms, print_row, seconds

from browser_tester import Harness
from browser_tester.chromium.launch import open_browser

# The tools take turns, so that a slow spell of the machine falls on all of them.
ROUNDS = 5
RUNS_IN_A_ROUND = {"form": 40, "table": 6, "react": 20}


def run_here(case):
    with Harness.from_html(case["html"]) as page:
        for name, *arguments in case["steps"]:
            getattr(page, name)(*arguments)
        page.assert_text("#result", case["result"])


def run_in_playwright(browser, case):
    with browser.new_context() as context:
        page = context.new_page()
        page.set_content(case["html"])
        for name, *arguments in case["steps"]:
            getattr(page, {"type_text": "fill"}.get(name, name))(*arguments)
        assert page.text_content("#result") == case["result"]


@contextmanager
def node_peer(name):
    command = ["node", str(Path(__file__).with_name("peer.mjs")), name]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:

        def run(case, count):
            print(json.dumps([case, count]), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        yield run


def _measure(tools, name, case):
    """For each tool, the first run and the median of the warm ones."""
    first = {tool: run(case, 1)[0] for tool, run in tools.items()}
    times = {tool: [] for tool in tools}
    for round in range(ROUNDS + 1):
        for tool, run in tools.items():
            measured = run(case, 2 if tool == "Playwright" else RUNS_IN_A_ROUND[name])
            times[tool] += measured if round else []
    return {tool: (first[tool], median(times[tool])) for tool in tools}


def report():
    results = {name: {} for name in all_cases()}
    with ExitStack() as stack:
        tools = {
            "browser-tester": lambda case, count: [seconds(lambda: run_here(case)) for _ in range(count)],
            **{name: stack.enter_context(node_peer(name)) for name in ("jsdom", "happy-dom")},
        }
        for name, case in all_cases().items():
            results[name] |= _measure(tools, name, case)
    # Apart from the others, since Chromium goes on working after a case has ended.
    with open_browser() as browser:
        print(f"Chromium {browser.version}")
        tools = {
            "Playwright": lambda case, n: [
                seconds(lambda: run_in_playwright(browser, case)) for _ in range(n)
            ]
        }
        for name, case in all_cases().items():
            results[name] |= _measure(tools, name, case)
    print_row("Case", *results["form"])
    for name, by_tool in results.items():
        ours = by_tool["browser-tester"][1]
        print_row(name, *(f"{ms(warm)} ({warm / ours:.1f}x)" for _, warm in by_tool.values()))
        print_row(f"{name}, first run", *(ms(first) for first, _ in by_tool.values()))
