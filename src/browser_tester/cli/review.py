"""`bt review`"""

from collections import Counter

import typer

from ..snapshot.report import Line, Style, indented, joined
from .arguments import Keywords, Paths
from .terminal import ask, show

EXAMPLES = {
    "bt review": "judge every change in the project",
    "bt review fixtures/cart.html": "those of one page",
}

_ANSWERS = {"accept": "accepted", "reject": "rejected", "skip": "skipped", "quit": "not reviewed"}
_STYLES: dict[str, Style] = {"accepted": "good", "passed": "good", "rejected": "bad", "failed": "bad"}


def command(paths: Paths = None, keywords: Keywords = None) -> None:
    """Show each change, and accept, reject or skip it.

    Accepting writes the baseline at once. The exit code is 0 if nothing is left to fail.
    """
    from ..scenario.outcome import target_of
    from ..upkeep.review import Proposal
    from .session import outcome_lines, selected

    scenarios, problems = selected(paths or (), keywords)
    counts: Counter[str] = Counter()
    rejected: list[Line] = []
    exit_code = 2 if problems else 0
    for scenario in scenarios:
        proposal = Proposal(scenario)
        outcome, word = proposal.outcome, proposal.outcome.status.word
        if proposal.change:
            show(outcome_lines(outcome._replace(lines=proposal.change)))
            word = _decision()
            if word == "accepted":
                outcome = proposal.accept()
                word = outcome.status.word if outcome.status.exit_code else word
            elif word == "rejected":
                rejected.append([("", target_of(scenario))])
        if outcome.status.exit_code and word not in _ANSWERS.values():
            show(outcome_lines(outcome))
        exit_code = max(exit_code, outcome.status.exit_code)
        if word == "not reviewed":
            counts[word] = len(scenarios) - counts.total()
            break
        counts[word] += 1
    if rejected:
        show([[("bad", "Rejected, so the page needs a fix:")], *indented(rejected)])
    show([joined((_STYLES.get(word, "warning"), f"{count:,} {word}") for word, count in counts.items())])
    raise typer.Exit(exit_code)


def _decision() -> str:
    while (answer := ask("[a]ccept, [r]eject, [s]kip or [q]uit? ")) is not None:
        for word, decision in _ANSWERS.items():
            if answer.strip().lower() in (word, word[0]):
                return decision
    return _ANSWERS["quit"]
