"""`bt verify`"""

from .arguments import ExitFirst, Keywords, Paths, Verbose

EXAMPLES = {
    "bt verify": "the whole project",
    "bt verify fixtures/signup.html": "one page",
    "BT_CHROMIUM=/opt/chrome/chrome bt verify": "a browser that is not on PATH",
}


def command(
    paths: Paths = None, keywords: Keywords = None, exit_first: ExitFirst = False, verbose: Verbose = False
) -> None:
    """Run each scenario in real Chromium too, and compare the DOM after every step.

    It reads and writes no baseline. A scenario that differs, or has a step that Chromium cannot reproduce,
    makes the exit code 1.
    """
    import time
    from collections import Counter

    import typer

    from ..chromium.launch import open_browser
    from ..scenario.outcome import target_of
    from ..snapshot.report import indented
    from .session import selected
    from .terminal import show

    started = time.perf_counter()
    scenarios, problems = selected(paths or (), keywords)
    counts: Counter[str] = Counter()
    with open_browser() as browser:
        from ..chromium.verification import Verdict, verify

        for scenario in scenarios:
            verdict, lines = verify(browser, scenario)
            counts[verdict.value] += 1
            if verdict is not Verdict.VERIFIED:
                show([[("bad", verdict.name), ("title", f" {target_of(scenario)}")], *indented(lines), []])
                if exit_first:
                    break
            elif verbose:
                show([[("good", verdict.name), ("title", f" {target_of(scenario)}")]])
        version = browser.version
    is_good = set(counts) == {Verdict.VERIFIED.value}
    tally = ", ".join(f"{count:,} {word}" for word, count in counts.items())
    ending = f" against Chromium {version} in {time.perf_counter() - started:.1f} s"
    show([[("good" if is_good else "bad", tally), ("faint", ending)]])
    raise typer.Exit(2 if problems else 0 if is_good else 1)
