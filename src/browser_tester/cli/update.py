"""`bt update`"""

from .arguments import Jobs, Keywords, Paths, Verbose

EXAMPLES = {
    "bt update fixtures/signup.html::agrees": "accept one scenario's change",
    "bt update": "accept every change in the project",
}


def command(paths: Paths = None, keywords: Keywords = None, jobs: Jobs = 1, verbose: Verbose = False) -> None:
    """Rewrite the baselines that differ.

    Missing ones are written too. A scenario whose steps fail writes nothing.
    """
    from ..scenario.outcome import Mode
    from .session import run_session

    run_session(Mode.UPDATE, paths or (), keywords, verbose=verbose, jobs=jobs)
