"""`bt record`"""

from pathlib import Path

from .arguments import Keywords, Paths, Verbose
from .terminal import show

EXAMPLES = {
    "bt record fixtures/signup.html": "every scenario of one page",
    "bt record fixtures -k cart": "those with cart in their path or name",
}


def command(paths: Paths = None, keywords: Keywords = None, verbose: Verbose = False) -> None:
    """Write the baselines that are missing.

    A baseline that differs is shown and left as it is. A page without a steps file gets one.
    """
    from ..scenario.outcome import Mode
    from ..scenario.starting import lacks_steps_file, start_steps_file
    from .session import run_session

    for page in map(Path, paths or ()):
        if lacks_steps_file(page):
            created = start_steps_file(page)
            show([[("good", "CREATED "), ("title", str(created)), ("faint", ": add your steps to it")]])
    run_session(Mode.RECORD, paths or (), keywords, verbose=verbose)
