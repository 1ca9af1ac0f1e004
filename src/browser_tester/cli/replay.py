"""`bt replay`"""

import sys
import time
from contextlib import nullcontext, redirect_stdout
from functools import partial
from pathlib import Path
from typing import Annotated, NoReturn

import typer

from ..errors import Error
from ..snapshot.storage import shown_path, write_atomically
from .arguments import ExitFirst, Jobs, Keywords, Paths, Verbose
from .terminal import show, show_error, show_text

EXAMPLES = {
    "bt replay": "the whole project",
    "bt replay fixtures/signup.html::agrees": "one scenario",
    "bt replay -x -k 'cart and not empty'": "some, up to the first failure",
    "bt replay --html report.html": "see the pages side by side",
    "bt replay -j 0 --shard 2/4 --junit bt.xml": "one job of a CI matrix",
}

Share = Annotated[str | None, typer.Option(metavar="I/N", help="Run the Ith of N equal shares, as in 2/4.")]
Html = Annotated[Path | None, typer.Option(metavar="FILE", dir_okay=False, help="Write an HTML report.")]
Junit = Annotated[Path | None, typer.Option(metavar="FILE", dir_okay=False, help="Write JUnit XML.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print the results as JSON.")]
Watch = Annotated[bool, typer.Option("--watch", help="Run again whenever a file changes, until Ctrl-C.")]


def command(
    paths: Paths = None,
    keywords: Keywords = None,
    exit_first: ExitFirst = False,
    jobs: Jobs = 1,
    shard: Share = None,
    html: Html = None,
    junit: Junit = None,
    as_json: AsJson = False,
    watch: Watch = False,
    verbose: Verbose = False,
) -> None:
    """Compare each scenario with its baseline.

    It writes no baseline. A missing one is a failure.
    """
    from ..scenario.finding import is_page, is_steps_file
    from ..scenario.outcome import Mode, Results, check, target_of
    from ..scenario.selection import select
    from ..scenario.sharding import Shard
    from .session import nothing_found, run_all

    paths, share = paths or [], None if shard is None else Shard.parse(shard)
    if junit and (is_page(junit) or is_steps_file(junit)):
        raise Error(f"--junit takes the file to write, such as bt.xml, and would overwrite {junit}")
    if watch:
        values = {"-k": keywords, "-j": jobs, "--shard": shard, "--html": html, "--junit": junit}
        flags = {"-x": exit_first, "--json": as_json, "-v": verbose}
        words = [str(word) for pair in values.items() if pair[1] is not None for word in pair]
        _watch([*words, *(flag for flag in flags if flags[flag])], paths, [p for p in (html, junit) if p])

    started = time.perf_counter()
    scenarios, problems = select(paths, keywords)
    for problem in problems:
        show_error(problem.describe())
    if not scenarios and not problems:
        raise Error(nothing_found(paths, keywords))
    if share:
        scenarios = share.share_of(scenarios, lambda scenario: target_of(scenario).replace("\\", "/"))
    work = partial(check, mode=Mode.REPLAY)
    if html:
        from ..reports.html import html_report, refuse_other_page
        from ..reports.timeline import check_with_timeline

        refuse_other_page(html)
        work = partial(check_with_timeline)
    # What an app prints must not get into the JSON.
    with redirect_stdout(sys.stderr) if as_json else nullcontext():
        outcomes = run_all(scenarios, work, jobs, verbose, exit_first, is_silent=as_json)
    results = Results(outcomes, problems, len(scenarios), time.perf_counter() - started)

    if as_json:
        from ..reports.json import json_report

        show_text(json_report(results))
    else:
        show([results.summary()])
    if junit:
        from ..reports.junit import junit_report

        write_atomically(junit, junit_report(results))
    if html:
        write_atomically(html, html_report(results))
        show([[("faint", "report: "), ("", shown_path(html))]], sys.stderr if as_json else sys.stdout)
    raise typer.Exit(results.exit_code)


def _watch(options: list[str], paths: list[str], outputs: list[Path]) -> NoReturn:
    """Each run is a new process, so that it imports an app as that is now."""
    import subprocess

    from ..scenario.watching import changes

    coming = changes(paths, outputs)
    while True:
        if changed := next(coming):
            more = f" and {len(changed) - 1:,} more" if len(changed) > 1 else ""
            show([[], [("title", f"{shown_path(changed[0])}{more} changed")]], sys.stderr)
        subprocess.run([sys.executable, "-P", "-m", "browser_tester", "replay", *options, "--", *paths])
        show([[("faint", "Watching for changes. Ctrl-C ends it.")]], sys.stderr)
