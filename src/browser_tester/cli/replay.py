"""`bt replay`"""

from .arguments import ExitFirst, Keywords, Paths, Verbose

EXAMPLES = {
    "bt replay": "the whole project",
    "bt replay fixtures/signup.html::agrees": "one scenario",
    "bt replay -x -k 'cart and not empty'": "some, up to the first failure",
}


def command(
    paths: Paths = None, keywords: Keywords = None, exit_first: ExitFirst = False, verbose: Verbose = False
) -> None:
    """Compare each scenario with its baseline.

    It writes nothing. A missing baseline is a failure.
    """
    from ..scenario.outcome import Mode
    from .session import run_session

    run_session(Mode.REPLAY, paths or (), keywords, verbose=verbose, exit_first=exit_first)
